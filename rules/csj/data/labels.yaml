# The values of the part-of-speech fields. A line marked "unconfirmed" rests on no source that could be checked.
pos: [名詞, 代名詞, 動詞, 助動詞, 助詞, 感動詞, 言いよどみ,
      形状詞, 連体詞, 副詞, 接続詞, 形容詞, 接頭辞, 接尾辞, 記号]  # unconfirmed
conjugating: [動詞, 形容詞, 助動詞, 接尾辞]  # unconfirmed
# A conjugation type is one of `types`, or an optional 文語, an optional row and a class.
types: [文語, 形容詞型, 文語形容詞型]
rows: [カ行, ラ行, ワア行,
       ア行, ガ行, サ行, ザ行, タ行, ダ行, ナ行, ハ行, バ行, マ行, ヤ行, ワ行]  # unconfirmed
classes: [五段,
          四段, 上一段, 下一段, 上二段, 下二段, 変格]  # unconfirmed
forms: [未然形, 連用形, 終止形, 連体形, 語幹,
        仮定形, 已然形, 命令形]  # unconfirmed
info1: [固有名詞, 格助詞, 係助詞, 準体助詞,
        数詞, 副助詞, 接続助詞, 終助詞]  # unconfirmed
info2: [促音便, 省略,
        撥音便, イ音便, ウ音便, 融合]  # unconfirmed
info3: [言いよどみ, メタ]
