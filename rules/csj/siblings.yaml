# An .sdb against its transcription and its .ldb. Findings go on the .sdb, at most one for each utterance.
set: csj
format: csj

options:
  sibling_folders:
    default: []
    type: paths
    doc: {en: "Further folders, searched with all below them, that hold a talk's .sdb, .ldb and .trn.", ja: 講演の .sdb・.ldb・.trn を探すフォルダー(下の階層も探す)。}

define:
  # A fault of its own rows would explain any difference from a sibling.
  troubled(utterance): >-
    utterance and (utterance.touches_gap or fired_in(utterance.table, "utterance-order")
    or fired_in(utterance, "utterance-header", "position-order", "line-position", "byte-position", "byte-position-tagged")
    or reported_in(utterance, "charset", "stray-space", "talk-id", "id-format", "id-sequence", "time-range", "time-order",
    "context-mismatch", "tag-unbalanced", "tag-syntax", "tag-unknown", "tag-field", "tag-choice", "plain-surface",
    "plain-surface-tagged", "reading-kana", "pronunciation-kana", "morph-missing", "pos-value", "pos-subclass",
    "conjugation-unexpected", "conjugation-missing", "conjugation-type", "conjugation-form", "subclass-number",
    "info-separator", "noise-row", "long-unit-start", "long-unit-partial", "long-unit-repeated", "r-unmasked", "r-long-style"))
  incomparable(utterance): troubled(utterance) or troubled(utterance.partner)
  unfit_for_ldb(utterance): >-
    incomparable(utterance) or utterance.partner_gap or fired_in(utterance.table.long_table, "utterance-order")
    or reported_in(utterance, "trn-utterance", "trn-text", "trn-coverage", "trn-pronunciation")

rules:
  - id: trn-unreadable
    severity: warning
    summary: {en: The talk's transcription can be read., ja: 講演の転記ファイルが読める。}
    why: {en: "If not, the table is not compared with it.", ja: 読めない場合、表との照合は行いません。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    depends_on: [sibling_folders]
    syntax: bad-transcript
    message: {en: "line {trn_line} of the .trn cannot be read, so the two were not compared", ja: ".trn の {trn_line} 行目が読めないため、照合していません"}
    help: {en: 'each line is a header, or "basic form & pronunciation"', ja: 各行は、見出しの行か「基本形 & 発音形」です}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 アメ\n"}, text: "⟦⟧00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: &with-trn {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: trn-utterance
    summary: {en: "Each utterance is in the transcription, with the same times and channel.", ja: 転記基本単位が転記ファイルにあり、時刻とチャンネルが一致する。}
    why: {en: The table is made from the transcription., ja: 表は転記ファイルから作られます。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    depends_on: [sibling_folders]
    given: utterance
    when: utterance.table.has_transcript
    let: {title: "utterance.rows[0].field(4).title"}
    assert: utterance.spoken and utterance.spoken.header == (utterance.id, utterance.start, utterance.end, utterance.channel)
    unless: incomparable(utterance)
    message:
      - when: utterance.spoken
        en: "{title} differs from line {utterance.spoken.line} of the .trn, which has {utterance.spoken.header[1:]}"
        ja: "{title}が、.trn の {utterance.spoken.line} 行目({utterance.spoken.header[1:]})と一致しません"
      - {en: "the .trn has no utterance {utterance.id}, which {title} names", ja: "{title}の転記基本単位 {utterance.id} が .trn にありません"}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n"}, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.600-00001.200 L:-001-001→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: trn-text
    summary: {en: The transcription has the surface at that line and byte., ja: 転記ファイルのその行・バイト位置に、出現形がある。}
    why: {en: One was corrected and the other forgotten., ja: 片方だけを直した跡です。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: row
    assert: row.transcribed == row.surface or not row.utterance.spoken
    silent_after: {utterance: [trn-utterance]}
    unless: incomparable(row.utterance)
    once_per: row.utterance
    message:
      - {when: not row.transcribed, en: "the .trn has nothing at line {row.line_number}, byte {row.byte} for {row.field(6).title}", ja: "{row.field(6).title}の位置({row.line_number} 行 {row.byte} バイト)が .trn にありません"}
      - {en: '{row.field(6).title} is "{row.surface}", but the .trn has "{row.transcribed}" there', ja: "{row.field(6).title}は「{row.surface}」ですが、.trn では「{row.transcribed}」です"}
    help: &see {en: "see the utterance at line {row.utterance.spoken.line} of the .trn", ja: ".trn の {row.utterance.spoken.line} 行目からの転記基本単位を見てください"}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n飴 & アメ\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦雨⟧\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: *with-trn

  - id: trn-coverage
    severity: warning
    summary: {en: All the speech of the transcription has rows., ja: 転記ファイルの発話に、すべて対応する行がある。}
    why: {en: "Rows may have been deleted, and the ids renumbered.", ja: 行を削除して ID を振り直した跡かもしれません。}
    source: {en: "manual 4.2, inferred", ja: "マニュアル 4.2、推定"}
    given: omission
    assert: not substitute(omission.text, "<[^<>]*>| ", "")
    silent_after: {omission.row.utterance: [trn-utterance, trn-text]}
    unless: >-
      incomparable(omission.row.utterance)
      or not omission.line_number and any(not utterance.spoken for utterance in omission.row.table.utterances)
    once_per: omission.row.utterance
    message:
      en: 'no row has "{omission.text}" of utterance {omission.spoken.header[0]} (line {omission.spoken.line} of the .trn)'
      ja: "転記基本単位 {omission.spoken.header[0]}(.trn の {omission.spoken.line} 行目)の「{omission.text}」に対応する行がありません"
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨だ & アメダ\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦雨⟧\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: *with-trn

  - id: trn-pronunciation
    severity: warning
    summary: {en: The pronunciations of a line's rows add up to the transcription's., ja: 発音形をつなぐと、転記ファイルのその行の発音形になる。}
    why: {en: "Spaces, point tags and `(?)` are not compared.", ja: "空白、範囲を持たないタグ、`(?)` は比べません。"}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: row.pronounced is not None and row.pronounced != row.pronunciation
    assert: row.pronounced == row.bare_pronunciation
    silent_after: {utterance: [trn-utterance, trn-text, trn-coverage]}
    unless: incomparable(row.utterance)
    once_per: row.utterance
    at: row.pronunciation
    message: {en: '{row.field(11).title} is "{row.pronunciation}", but the .trn has "{row.pronounced}" there', ja: "{row.field(11).title}は「{row.pronunciation}」ですが、.trn では「{row.pronounced}」です"}
    help: *see
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦アマ→アメ⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: ldb-mismatch
    summary: {en: "The long units of the `.sdb` and the rows of the `.ldb` pair up and agree.", ja: "`.sdb` の長単位と `.ldb` の行が 1 対 1 に対応し、内容が一致する。"}
    why: {en: They are two copies of one analysis., ja: どちらも同じ解析結果を表しています。}
    source: {en: "manual 3.3", ja: "マニュアル 3.3"}
    depends_on: [sibling_folders]
    given: row
    when: row.table.long_table
    unless: unfit_for_ldb(row.utterance)
    once_per: row.utterance
    let: {other: row.counterpart}
    checks:
      - assert: other or not row.long_pos
        at: row.long_pos
        message: {en: "{row.field(18).title} starts a long unit here, but the .ldb has none", ja: "{row.field(18).title}で長単位が始まっていますが、.ldb にはありません"}
      - assert: not row.unpaired and (row.long_pos or not other)
        let: {extra: "row.unpaired[0] if row.unpaired else other"}
        unless: troubled(extra.utterance)
        at: row.long_pos
        message:
          en: "line {extra.row_number} of the .ldb starts a long unit here, but no {row.field(18).title} does"
          ja: ".ldb の {extra.row_number} 行目の長単位に対応する{row.field(18).title}がありません"
      - when: other and other.header != row.header
        assert: any(member.utterance is not row.utterance for member in row.members)
        at: row.info
        message: {en: "{row.field(4).title} has other times than line {other.row_number} of the .ldb", ja: "{row.field(4).title}の時刻が、.ldb の {other.row_number} 行目と一致しません"}
      - when: other and row.long_pos
        assert: row.analysis[10:16] == other.analysis[4:10] and row.long_reading == other.reading and row.long_lemma == other.lemma
        let:
          pair: >-
            first((here, there) for here, there in zip(range(18, 26), [12, 13, 14, 15, 16, 17, 9, 10])
            if row.analysis[here - 8] != other.analysis[there - 8])
          field: row.field(pair[0])
        at: field
        message:
          en: '{field.title} is "{field.value}", but line {other.row_number} of the .ldb has "{other.field(pair[1]).value}"'
          ja: "{field.title}は「{field.value}」ですが、.ldb の {other.row_number} 行目では「{other.field(pair[1]).value}」です"
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.ldb": "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t⟦飴→雨⟧\n"}

  - id: ldb-surface
    severity: warning
    summary: {en: A long unit's surface and pronunciation are those of its short units joined., ja: 長単位の出現形と発音形は、短単位のものをつないだものである。}
    why: {en: "Spaces, point tags and `(?)` are not compared.", ja: "空白、範囲を持たないタグ、`(?)` は比べません。"}
    source: {en: "manual 3.3", ja: "マニュアル 3.3"}
    given: row
    when: row.counterpart and row.members
    silent_after: {utterance: [ldb-mismatch]}
    unless: row.cut or any(unfit_for_ldb(member.utterance) or fired_in(member.utterance, "ldb-mismatch") for member in row.members)
    once_per: row.utterance
    let: {other: row.counterpart}
    message:
      en: 'joined over the long unit, {field.title} is "{joined}", but line {other.row_number} of the .ldb has "{other.field(field.number).value}"'
      ja: "{field.title}を長単位の分つなぐと「{joined}」ですが、.ldb の {other.row_number} 行目では「{other.field(field.number).value}」です"
    at: field
    checks:
      - let: {field: row.field(6), joined: '"".join([member.bare_surface for member in row.members])'}
        when: len(row.members) > 1 or row.surface != other.surface
        assert: joined == other.bare_surface
      - let: {field: row.field(11), joined: '"".join([member.bare_pronunciation for member in row.members])'}
        when: len(row.members) > 1 or row.pronunciation != other.pronunciation
        assert: joined == other.bare_pronunciation
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.ldb": "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦アマ→アメ⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
