# How modern verbs and adjectives end.
# By conjugation type, how the reading of the lemma may end. A type that is not listed is not checked.
lemmas:
  カ行五段: [ク]
  ガ行五段: [グ]
  タ行五段: [ツ]
  ナ行五段: [ヌ]
  バ行五段: [ブ]
  マ行五段: [ム]
  ラ行五段: [ル]
  サ行五段: [ス, スル]
  ワア行五段: [ウ]
  ア行上一段: [イル]
  カ行上一段: [キル]
  ガ行上一段: [ギル]
  タ行上一段: [チル]
  ナ行上一段: [ニル]
  ハ行上一段: [ヒル]
  バ行上一段: [ビル]
  マ行上一段: [ミル]
  ラ行上一段: [リル]
  ザ行上一段: [ジル, ズル]
  カ行下一段: [ケル]
  ガ行下一段: [ゲル]
  サ行下一段: [セル]
  ザ行下一段: [ゼル]
  タ行下一段: [テル]
  ダ行下一段: [デル]
  ナ行下一段: [ネル]
  ハ行下一段: [ヘル]
  バ行下一段: [ベル]
  マ行下一段: [メル]
  ラ行下一段: [レル]
  ア行下一段: [エル, ウル]
  カ行変格: [クル]
  サ行変格: [スル, ズル, ス]
  ザ行変格: [ズル, ジル]
  形容詞型: [イ]
# By conjugation type, the last kana of a 五段 verb, in the order a, i, u, e, o.
kana:
  カ行五段: かきくけこ
  ガ行五段: がぎぐげご
  サ行五段: さしすせそ
  タ行五段: たちつてと
  ナ行五段: なにぬねの
  バ行五段: ばびぶべぼ
  マ行五段: まみむめも
  ラ行五段: らりるれろ
  ワア行五段: わいうえお
# By conjugation form, the positions in that order that it may have.
forms: {未然形: [0, 4], 連用形: [1], 終止形: [2], 連体形: [2], 仮定形: [3], 已然形: [3], 命令形: [3]}
