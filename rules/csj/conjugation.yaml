# A word's conjugation labels against the word itself.
set: csj
format: csj

options:
  endings:
    file: data/endings.yaml
    doc: {en: "How verbs and adjectives end: lemmas, kana, forms.", ja: 動詞と形容詞の語尾の一覧(lemmas、kana、forms)。}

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
