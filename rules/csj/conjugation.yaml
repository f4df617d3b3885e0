# A word's conjugation labels against the word itself.
set: csj
format: csj

options:
  endings:
    file: data/endings.yaml
    doc: {en: "How verbs and adjectives end: lemmas, kana, forms.", ja: 動詞と形容詞の語尾の一覧(lemmas、kana、forms)。}
  inflections:
    file: data/inflections.yaml
    doc: {en: The conjugation forms that a surface allows., ja: 出現形の語尾ごとの、ありうる活用形の一覧。}
  follows:
    default: {ます: 連用形, た: 連用形, たい: 連用形, て: 連用形, ながら: 連用形, ない: 未然形, れる: 未然形, られる: 未然形, せる: 未然形, させる: 未然形, ば: 仮定形}
    doc: {en: "By the lemma of an auxiliary or a 接続助詞, the form of a verb before it.", ja: 助動詞と接続助詞の代表表記ごとの、直前の動詞の活用形。}

define:
  # The lemma of a potential verb may be the plain one, as 書く for 書け.
  is_potential(type, reading, plain): >-
    type.endswith("下一段") and any(
    reading.endswith(katakana(kana[2])) and search(plain, kana[3] + "(る|れ|ん)?$")
    for name, kana in options.endings["kana"].items() if type[0] in name)
  fits_lemma(pos, type, reading, plain): >-
    pos not in ("動詞", "形容詞") or not matches(reading, "[ァ-ヶー・]+") or is_potential(type, reading, plain)
    or any(reading.endswith(ending) for ending in options.endings["lemmas"].get(type, [""]))
  fits_godan(kana, form, last): >-
    last not in kana or form not in options.endings["forms"] or kana.find(last) in options.endings["forms"][form]
    or last == "う" and form == "連用形"
  fits_ichidan(form, plain, lemma): >-
    plain + "る" != lemma if form in ("終止形", "連体形") else plain != lemma or form not in ("未然形", "連用形")
  inflection(row): >-
    row.lemma if row.pos == "助動詞" and row.lemma in options.inflections
    else "形容詞型" if row.pos == "助動詞" and row.lemma in ("ない", "無い", "たい", "らしい")
    else substitute(base(row.conj_type), "^(ワア|.)行[上下]?", "")
  # The sound change that a 五段 verb or an adjective shows by its last kana.
  sound_shown(type, plain): >-
    "促音便" if plain.endswith("っ") and matches(type, "(カ|タ|ラ|ワア)行五段") or plain.endswith("かっ") and type == "形容詞型"
    else "撥音便" if plain.endswith("ん") and matches(type, "[ナバマラ]行五段")
    else "ウ音便" if type == "形容詞型" and matches(plain, ".*[^ろ]う")
    else "イ音便" if plain.endswith("い") and matches(type, "[カガ]行五段") else ""
  # A ラ行 verb has ん in any form, as in 分かんない and あんの.
  forms_shown(row): >-
    ["連用形"] if sound_shown(base(row.conj_type), row.plain) and not (row.plain.endswith("ん") and "ラ行" in row.conj_type)
    else first((forms for pattern, forms in options.inflections.get(inflection(row), {}).items() if matches(row.plain, pattern)), [])
  sound_kana: '{"促音便": "っ", "撥音便": "ん", "イ音便": "い", "ウ音便": "[うー]"}'
  # A verb changes its last kana. In other words the change may be anywhere, as in すっごい.
  has_sound(row, name): >-
    search(hiragana(row.plain), sound_kana[name] + ("$" if row.pos == "動詞" or name == "イ音便" else ""))
    and not (name in ("イ音便", "ウ音便") and row.plain == row.lemma and base(row.conj_form) in ("終止形", "連体形"))
    or name in ("促音便", "撥音便") and search(hiragana(row.pronunciation_text), sound_kana[name] + "$")
  # Field 8 is the whole word, in modern Japanese, and its end was not dropped or fused.
  shows_ending(row): >-
    row.conj_form and row.plain and not (row.masked or false_start(row) or "文語" in row.conj_type or search(row.analysis[8], "省略|融合"))
    and row.pos in ("動詞", "形容詞", "助動詞", "接尾辞") and row.plain in [row.surface_text] + find_all(row.surface, "[^ ()<>;,]+")

rules:
  - id: conjugation-lemma
    severity: warning
    summary: {en: The lemma of a verb or adjective ends as its conjugation type requires., ja: 動詞と形容詞の代表形の語尾が、活用の種類と合っている。}
    why: {en: The type was chosen for another word. Literary types are not checked., ja: 活用の種類か代表形の選び間違いの可能性があります。文語の活用は検査しません。}
    source: {en: "inferred", ja: "推定"}
    given: row
    unless: reported_in(row, "ldb-mismatch")
    at: row.field(pair[0])
    message:
      en: '{row.field(pair[0]).title} is "{row.field(pair[0]).value}", which does not fit the lemma "{row.field(pair[1]).value}"'
      ja: "{row.field(pair[0]).title}が「{row.field(pair[0]).value}」になっています。代表形「{row.field(pair[1]).value}」の語尾と合いません"
    checks:
      - when: row.conj_type
        let: {pair: "(13, 9)"}
        assert: fits_lemma(row.pos, base(row.conj_type), row.reading, row.plain)
      - when: row.analysis[11]
        let: {pair: "(19, 24)"}
        assert: fits_lemma(row.long_pos, base(row.analysis[11]), row.long_reading, row.plain)
        unless: row.members and is_potential(base(row.analysis[11]), row.long_reading, row.members[-1].plain)
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\t⟦バ行五段→ラ行五段⟧\t終止形\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: conjugation-ending
    severity: warning
    summary: {en: A 五段 or 一段 verb ends as its conjugation form requires., ja: 五段・一段活用の動詞の語尾が、活用形と合っている。}
    why: {en: A word with a sound change or a remark in fields 16 and 17 is not checked., ja: 第16・17フィールドに音便などの情報がある語は検査しません。}
    source: {en: "inferred", ja: "推定"}
    given: row
    when: row.pos == "動詞" and row.plain and not (row.analysis[8] or row.analysis[9] or row.masked)
    let: {type: base(row.conj_type), form: base(row.conj_form)}
    assert: >-
      fits_godan(options.endings["kana"].get(type, ""), form, row.plain[-1])
      and (fits_ichidan(form, row.plain, row.lemma) or not matches(type, ".行[上下]一段"))
    silent_after: conjugation-lemma
    unless: reported_in(row, "ldb-mismatch", "plain-surface")
    at: row.conj_form
    message:
      en: '{row.field(14).title} is "{row.conj_form}", which does not fit the ending of "{row.plain}"'
      ja: "{row.field(14).title}が「{row.conj_form}」になっています。「{row.plain}」の語尾と合いません"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t⟦連用形→終止形⟧\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: conjugation-surface
    severity: warning
    summary: {en: "A word has a conjugation form that its surface allows.", ja: 活用形が、出現形の語尾からありうるものである。}
    why:
      en: It covers what `conjugation-ending` leaves out, such as adjectives, irregular verbs, auxiliaries and verbs with a sound change.
      ja: "`conjugation-ending` が検査しない、形容詞、変格活用の動詞、助動詞、音便のある動詞などが対象です。"
    source: {en: "inferred", ja: "推定"}
    given: row
    when: shows_ending(row) and base(row.conj_form) != "語幹"
    let: {forms: forms_shown(row), kana: 'options.endings["kana"].get(base(row.conj_type), "")'}
    assert: base(row.conj_form) in forms if forms else fits_godan(kana, base(row.conj_form), row.plain[-1])
    # In speech, あるから becomes あっから.
    unless: >-
      labels_reported(row) or reported_in(row, "plain-surface")
      or row.plain.endswith("っ") and base(row.conj_form) in ("終止形", "連体形") and row.after and matches(row.after.plain, "[かけしすぞとぺ].*")
    at: row.conj_form
    message:
      en: '{row.field(14).title} is "{row.conj_form}", which does not fit the ending of "{row.plain}"'
      ja: "{row.field(14).title}が「{row.conj_form}」になっています。「{row.plain}」の語尾と合いません"
    help: {when: forms, en: "that ending is usually {forms[0]}", ja: "この語尾は、普通は{forms[0]}です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t走っ\t\t走っ\tハシル\t走る\tハシッ\t動詞\tラ行五段\t⟦終止形⟧\t\t促音便\t\t動詞\tラ行五段\t終止形\t\t促音便\t\tハシル\t走る\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t走っ\t\t走っ\tハシル\t走る\tハシッ\t動詞\tラ行五段\t連用形\t\t促音便\t\t動詞\tラ行五段\t連用形\t\t促音便\t\tハシル\t走る\n"}

  - id: conjugation-context
    severity: warning
    summary: {en: A verb has the conjugation form that the next word requires., ja: 動詞の活用形が、直後の助動詞や接続助詞と合っている。}
    why: {en: "The surface alone does not tell 見 in 見ない from 見 in 見た.", ja: 「見ない」と「見た」の「見」は、出現形だけでは区別できません。}
    source: {en: "inferred", ja: "推定"}
    given: row
    when: row.pos == "動詞" and row.after and row.after.lemma in options.follows
    let: {next: row.after, form: "options.follows[row.after.lemma]"}
    assert: row.conj_form.replace("已然形", "仮定形").startswith(form)
    unless: >-
      next.previous is not row or next.pos != "助動詞" and next.analysis[7] != "接続助詞" or false_start(next) or not shows_ending(row)
      or labels_reported(row) or reported_in(row, "conjugation-surface")
    at: row.conj_form
    message:
      en: '{row.field(14).title} is "{row.conj_form}", but a verb before "{next.plain}" is {form}'
      ja: "{row.field(14).title}が「{row.conj_form}」になっています。「{next.plain}」の前の動詞は{form}です"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t見\t\t見\tミル\t見る\tミ\t動詞\tマ行上一段\t⟦未然形⟧\t\t\t\t動詞\tマ行上一段\t未然形\t\t\t\tミル\t見る\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\tた\t\tた\tタ\tた\tタ\t助動詞\t\t終止形\t\t\t\t助動詞\t\t終止形\t\t\t\tタ\tた\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t見\t\t見\tミル\t見る\tミ\t動詞\tマ行上一段\t連用形\t\t\t\t動詞\tマ行上一段\t連用形\t\t\t\tミル\t見る\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\tた\t\tた\tタ\tた\tタ\t助動詞\t\t終止形\t\t\t\t助動詞\t\t終止形\t\t\t\tタ\tた\n"}

  - id: sound-change
    severity: warning
    summary: {en: "A verb or adjective has the sound change (音便) that its surface shows, and no other.", ja: 動詞と形容詞の音便の情報が、出現形の語尾と合っている。}
    why: {en: "A search for a sound change misses the word, or finds a wrong one.", ja: 音便での検索から漏れたり、誤って検索にかかったりします。}
    source: {en: "manual 3.2, inferred", ja: "マニュアル 3.2、推定"}
    given: row
    when: shows_ending(row)
    let: {shown: 'sound_shown(base(row.conj_type), row.plain)'}
    unless: labels_reported(row) or reported_in(row, "plain-surface", "conjugation-surface")
    at: row.field(16)
    help: {when: shown, en: "write {shown}", ja: "「{shown}」と書いてください"}
    checks:
      - assert: all(name not in row.analysis[8] or has_sound(row, name) for name in sound_kana)
        message:
          en: '{row.field(16).title} is "{row.analysis[8]}", but "{row.plain}" has no such sound change'
          ja: "{row.field(16).title}が「{row.analysis[8]}」になっています。「{row.plain}」にその音便はありません"
      - assert: row.analysis[8] or not shown
        message:
          en: '{row.field(16).title} is empty, but "{row.plain}" has a sound change'
          ja: "「{row.plain}」は音便形ですが、{row.field(16).title}が空です"
      - when: row.analysis[8] != row.analysis[14] and row.long_pos == row.pos
        assert: '"音便" not in row.analysis[8] + row.analysis[14]'
        unless: len(row.members) > 1 or row.cut
        at: row.field(22)
        message:
          en: '{row.field(22).title} is "{row.analysis[14]}", but {row.field(16).title} is "{row.analysis[8]}"'
          ja: "{row.field(22).title}が「{row.analysis[14]}」になっています。{row.field(16).title}は「{row.analysis[8]}」です"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t走っ\t\t走っ\tハシル\t走る\tハシッ\t動詞\tラ行五段\t連用形\t\t⟦撥音便→促音便⟧\t\t動詞\tラ行五段\t連用形\t\t促音便\t\tハシル\t走る\n"}
