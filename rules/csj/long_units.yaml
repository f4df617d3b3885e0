# The long-unit fields of an .sdb, and how they go with its short units.
set: csj
format: csj

define:
  repeats_long_unit(row): >-
    row.before and not row.gap_before and row.long_lemma == row.before.long_lemma and row.analysis[10:] == row.before.analysis[10:]
    and len(row.long_lemma) > max(len(row.lemma), len(row.before.lemma)) and "×" not in row.long_lemma
  in_repeated_unit(row): repeats_long_unit(row) and reported_in(row.utterance, "long-unit-repeated")
  earlier_members(row): row.long_start.members[:row.long_start.members.index(row)]
  false_start(row): row.pos == "言いよどみ" or "D" in row.surface_tags or "D2" in row.surface_tags
  # Inflection and spelling may change a word inside a long unit's lemma, but seldom both its lemma's and its own first letter,
  # unless the word is in kana there, as 為る is in 測定する.
  stem(member): member.reading[:-1] if member.conj_form else member.reading
  left_out(member, lemma): >-
    letters(member.lemma) and member.plain and not (member.surface_tags or member.masked or false_start(member))
    and member.pos not in ("記号", "助動詞") and "数詞" not in member.analysis[7] and member.lemma[0] not in lemma and member.plain[0] not in lemma
    and not (stem(member) and stem(member) in katakana(lemma))
  is_kana(text): matches(text, "[ぁ-ヶー・]+")
  # The two lemmas are spellings of one word: する and 為る, 三 and ３, た and だ, or a potential verb and its plain one.
  respelt(row): >-
    row.reading == row.long_reading and (is_kana(row.lemma) != is_kana(row.long_lemma) or "数詞" in row.analysis[7] or is_kana(row.plain) and not is_kana(row.lemma))
    or row.lemma != row.long_lemma and unvoiced(row.lemma.replace("ー", "")) == unvoiced(row.long_lemma.replace("ー", ""))
    or row.lemma != row.long_lemma and row.long_lemma == row.plain and row.lemma == row.reading and "固有名詞" in row.analysis[7]
    or row.lemma[:-1] == row.long_lemma[:-2] and is_potential(base(row.conj_type), row.reading, row.long_lemma)
  bad_labels(row): >-
    reported_in(row, "pos-value", "pos-subclass", "conjugation-unexpected", "conjugation-missing", "conjugation-type", "conjugation-form",
    "conjugation-lemma", "conjugation-ending", "info-value", "info-separator", "long-unit-partial")
  labels_reported(row): bad_labels(row) or reported_in(row, "ldb-mismatch", "long-unit-differs") or reported_in(row.long_start, "ldb-mismatch", "long-unit-differs")
  # Joining words may voice a part's first kana, and change its last one.
  unvoiced(kana): substitute(nfd(kana), "[\u3099\u309a・]", "")
  least_kana(member): min(len(member.reading), len(member.pronunciation_text))
  is_read(member): member.reading and not (member.masked or false_start(member) or "F" in member.surface_tags or member.pos == "記号")
  unread(members, reading): >-
    [member for member in members if is_read(member) and "数詞" not in member.analysis[7]
    and unvoiced(member.reading) not in unvoiced(reading) and unvoiced(member.pronunciation_text) not in unvoiced(reading)]

rules:
  - id: long-unit-start
    summary: {en: A channel's first word belongs to a long unit., ja: チャンネルの最初の語が、長単位に属している。}
    why: {en: Empty long-unit fields mean that the row continues the unit before., ja: 長単位のフィールドが空の行は、前の長単位の続きを表します。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.long_start or row.table.long or not row.pos or row.after_gap or row.noise
    # An excerpt that starts at a later line may start inside a long unit.
    unless: row.utterance.before is None and row.table.rows[0].byte == 1 and bad_position(row.table.rows[0])
    once_per: row.utterance.channel
    at: row.long_pos
    message: {en: "{row.field(18).title} is empty, but no long unit comes before", ja: "{row.field(18).title}が空ですが、前に長単位がありません"}
    help:
      en: "a long unit starts here, so fill in fields 18 to 25"
      ja: "この行から長単位が始まるので、第18〜25フィールドを書いてください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t⟦⟧\t\t\t\t\t\t\t\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: long-unit-partial
    summary: {en: "If field 18 is empty, so are fields 19 to 25.", ja: 長単位の品詞が空なら、長単位のほかのフィールドも空である。}
    why: {en: Otherwise it is unclear whether a long unit starts here., ja: そうでないと、ここで長単位が始まるのかどうか分かりません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.long_pos or row.noise or not any(row.analysis[11:])
    at: row.long_pos
    message: {en: "{row.field(18).title} is empty, but later long-unit fields are filled", ja: "{row.field(18).title}が空ですが、長単位のほかのフィールドに値があります"}
    help:
      en: "if a long unit starts here, fill in field 18; otherwise empty fields 19 to 25"
      ja: "この行から長単位が始まるなら第18フィールドに品詞を書き、前の長単位の続きなら第19〜25フィールドを空にしてください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t⟦→名詞⟧\t\t\t\t\t\tアメ\t雨\n"}

  - id: long-unit-repeated
    severity: warning
    summary: {en: A long unit is written only on its first row., ja: 長単位の情報は、その先頭の行にだけ書く。}
    why: {en: "On each of its rows, it would be counted once for each.", ja: すべての行に書くと、行の数だけ数えられてしまいます。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: len(row.long_lemma) > len(row.lemma) and row.before
    assert: not repeats_long_unit(row) or repeats_long_unit(row.before)
    at: row.long_lemma
    message: {en: '{row.field(25).title} repeats "{row.long_lemma}" from the row before', ja: "{row.field(25).title}「{row.long_lemma}」が前の行の繰り返しです"}
    help: {en: leave fields 18 to 25 empty where a long unit continues, ja: 長単位の続きの行では、第18〜25フィールドを空にします}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアマグモ\t雨雲\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアマグモ\t⟦雨雲⟧\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアマグモ\t雨雲\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t\t\t\t\t\t\t\t\n"}

  - id: long-unit-missing
    severity: warning
    summary: {en: A row without long-unit fields is part of the long unit before it., ja: 長単位のフィールドが空の行は、直前の長単位の一部である。}
    why: {en: "If that unit's lemma is complete without the row, the row's own long unit was forgotten.", ja: 直前の長単位の代表表記がこの行の前で終わっているなら、この行の長単位の書き忘れです。}
    source: {en: "manual 3.2, inferred", ja: "マニュアル 3.2、推定"}
    given: row
    when: not row.members and row.long_start and row.lemma and len(row.long_start.members) <= 100
    let: {start: row.long_start}
    assert: start.long_lemma != "".join([member.lemma for member in earlier_members(row)])
    unless: false_start(row) or not letters(start.long_lemma) and (row.masked or is_automatic(row.table)) or reported_in(row, "ldb-mismatch") or reported_in(start, "ldb-mismatch")
    at: row.long_pos
    message:
      en: '{row.field(18).title} is empty, but the long unit "{start.long_lemma}" of line {start.line} ends before this row'
      ja: "{row.field(18).title}が空ですが、{start.line} 行目の長単位「{start.long_lemma}」はこの行の前で終わっています"
    help: {en: "fill in fields 18 to 25, or add this word to that long unit's lemma", ja: 第18〜25フィールドを書くか、その長単位の代表形と代表表記にこの語を含めてください}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-002-001\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t⟦⟧\t\t\t\t\t\t\t\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-002-001\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: long-unit-differs
    severity: warning
    summary:
      en: "A long unit of one short unit has that unit's lemma and labels, and a longer one all its units and the last one's conjugation form."
      ja: 短単位 1 つからなる長単位は、その短単位と代表形・代表表記・品詞・活用が同じである。複数からなる長単位は、代表表記にすべての短単位を含み、最後の短単位と活用形が同じである。
    why:
      en: One was corrected and the other forgotten. Another spelling of the same word, such as する for 為る, is not reported.
      ja: 片方だけを直して、もう片方を直し忘れた可能性があります。「為る」と「する」のような表記の違いは報告しません。
    source: {en: "manual's examples, inferred", ja: "マニュアルの例、推定"}
    given: row
    when: row.members and not (row.same_as_long or row.cut)
    let: {last: "row.members[-1]", alone: len(row.members) == 1}
    unless: >-
      reported_in(row, "ldb-mismatch") or reported_in(last, "ldb-mismatch") or reported_in(row.after, "ldb-mismatch", "long-unit-partial", "long-unit-repeated")
      or row.before and row.before.pos and not row.before.long_start or repeats_long_unit(row) or any(reported_in(member, "long-unit-missing") for member in row.members)
    at: row.field(pair[1])
    message:
      en: '{row.field(pair[1]).title} is "{row.field(pair[1]).value}", but {last.field(pair[0]).title} on line {last.line} is "{last.field(pair[0]).value}"'
      ja: "{row.field(pair[1]).title}が「{row.field(pair[1]).value}」になっています。{last.line} 行目の{last.field(pair[0]).title}は「{last.field(pair[0]).value}」です"
    checks:
      - when: alone and row.pos != row.long_pos
        let: {pair: "(12, 18)"}
        about: ['row.field(pair[1])', 'last.field(pair[0])']
        # These become other words when they stand alone, and a noun may be used as an adverb or with な.
        assert: row.pos in ("", "接頭辞", "接尾辞", "記号", "言いよどみ") or row.pos == "名詞" and row.long_pos in ("副詞", "形状詞")
        unless: bad_labels(row)
      - when: row.analysis[12] and last.conj_form and last.pos == row.long_pos
        let: {pair: "(14, 20)"}
        about: ['row.field(pair[1])', 'last.field(pair[0])']
        assert: base(last.conj_form) == base(row.analysis[12])
        unless: bad_labels(row) or bad_labels(last)
      - when: alone and row.conj_type and row.analysis[11]
        let: {pair: "(13, 19)"}
        about: ['row.field(pair[1])', 'last.field(pair[0])']
        assert: base(row.conj_type) == base(row.analysis[11])
        unless: bad_labels(row)
      - when: alone and row.pos == "助詞" and row.long_pos == "助詞"
        let: {pair: "(15, 21)"}
        about: ['row.field(pair[1])', 'last.field(pair[0])']
        assert: row.analysis[7] == row.analysis[13]
        unless: bad_labels(row)
      - when: alone and (row.reading != row.long_reading or row.lemma != row.long_lemma) and not row.masked
        let: {pair: "(10, 25) if row.lemma != row.long_lemma else (9, 24)"}
        about: ['row.field(pair[1])', 'last.field(pair[0])']
        assert: not (row.reading and row.long_reading and row.lemma and row.long_lemma) or respelt(row)
        unless: reported_in(row, "reading-kana", "charset", "conjugation-lemma", "r-unmasked")
      - when: not alone and letters(row.long_lemma)
        let: {pair: "(10, 25)", lost: "first(member for member in row.members if member.lemma not in row.long_lemma and left_out(member, row.long_lemma))"}
        assert: lost is None
        unless: reported_in(row, "charset", "r-unmasked") or any(reported_in(member, "ldb-mismatch") for member in row.members)
        message:
          en: '{row.field(25).title} is "{row.long_lemma}", which has nothing of the short unit "{lost.lemma}" on line {lost.line}'
          ja: "{row.field(25).title}が「{row.long_lemma}」になっています。{lost.line} 行目の短単位「{lost.lemma}」が含まれていません"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t終止形\t\t\t\t動詞\tラ行五段\t⟦連体形→終止形⟧\t\t\t\tフル\t降る\n"}

  - id: long-unit-reading
    severity: warning
    summary: {en: A long unit's reading has a part for each of its short units., ja: 長単位の代表形は、すべての短単位の読みを含む。}
    why: {en: "A part may sound different in a compound, so it is reported only if the reading is too short as well.", ja: 複合語では音が変わることがあるため、代表形の長さも足りない場合にだけ報告します。}
    source: {en: "manual's examples, inferred", ja: "マニュアルの例、推定"}
    given: row
    when: row.members and not row.same_as_long and len(row.members) > 1
    let:
      lacking: >-
        sum(len(member.reading) if member is row.members[-1] else least_kana(member) for member in row.members if is_read(member))
        - len(row.long_reading)
      lost: first(member for member in unread(row.members, row.long_reading) if lacking >= min(2, least_kana(member)))
    assert: row.long_reading == "".join([member.reading for member in row.members]) or lacking < 1 or lost is None
    unless: >-
      not letters(row.long_reading) or row.cut or labels_reported(row) or repeats_long_unit(row)
      or any(reported_in(member, "reading-kana", "charset", "r-unmasked", "long-unit-missing", "ldb-mismatch") for member in row.members)
    at: row.long_reading
    message:
      en: '{row.field(24).title} is "{row.long_reading}", which lacks the short unit "{lost.reading}" on line {lost.line}'
      ja: "{row.field(24).title}が「{row.long_reading}」になっています。{lost.line} 行目の短単位の読み「{lost.reading}」が含まれていません"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t⟦アメ→アマグモ⟧\t雨雲\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t\t\t\t\t\t\t\t\n"}
