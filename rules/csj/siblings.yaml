# An .sdb against its transcription and its .ldb. Findings go on the .sdb.
# A difference goes unreported only if a finding on the very field or row accounts for it.
set: csj
format: csj

options:
  sibling_folders:
    default: []
    type: paths
    doc: {en: "Further folders, searched with all below them, that hold a talk's .sdb, .ldb and .trn.", ja: 講演の .sdb・.ldb・.trn を探すフォルダー(下の階層も探す)。}

define:
  bad_header(utterance): reported_in(utterance, "utterance-header", "utterance-order", "time-range")
  # With other times at both ends, the two may well be different utterances.
  mistaken(utterance, other): >-
    other and other[1] != utterance.start and other[2] != utterance.end and reported_in(utterance, "utterance-order", "trn-utterance")
  mistaken_in_trn(utterance): mistaken(utterance, utterance.spoken.header)
  # A line too many or too few shifts all the later ones.
  trn_line(row): (row.utterance, row.line_number if len(row.utterance.spoken.lines) == row.utterance.rows[-1].line_number else 0)
  # A surface of another length puts the next row out of step.
  bad_length(row): row.after and row.after.previous is row and not row.after.in_step and reported_in(row.utterance, "byte-position")
  # If the .ldb has a unit at that position too, the position is right and rows are missing.
  unconfirmed(row): row and bad_position(row) and not row.counterpart
  misplaced_near(row): unconfirmed(row) or unconfirmed(row.after)
  # The fields that the .ldb has for fields 18 to 25.
  ldb_field: "{18: 12, 19: 13, 20: 14, 21: 15, 22: 16, 23: 17, 24: 9, 25: 10}"
  first_difference(row, numbers): >-
    first(number for number in numbers if row.analysis[number - 8] != row.counterpart.analysis[ldb_field[number] - 8])
  long_labels(row): first(labels for labels in row.labels if labels.long)
  # The .ldb shows a name that the .sdb masks, which is reported there or here.
  named_in_ldb(row): masked_unit(row) and (leaking_field(row.counterpart) or any(reported_in(member, "ldb-name-left") for member in row.members))
  bad_lemma(row, text): >-
    bad_character(row, text) or not text and reported_in(row, "morph-missing") or reported_in(row, "r-unmasked", "r-long-style") or named_in_ldb(row)
  ends_alike(last): not (last.unpaired or last.after and last.after.long_pos and not last.after.counterpart)
  same_extent(row): >-
    not row.cut and ends_alike(row.members[-1])
    and not any(member.unpaired or member.astray or member is not row and member.counterpart for member in row.members)

rules:
  - id: trn-unreadable
    severity: warning
    summary: {en: The talk's transcription can be read., ja: 講演の転記ファイルが読める。}
    why: {en: "If not, the table is not compared with it.", ja: 読めない場合、表との照合は行いません。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    depends_on: [sibling_folders]
    syntax: bad-transcript
    about: []
    message: {en: "line {trn_line} of the .trn cannot be read, so the two were not compared", ja: ".trn の {trn_line} 行目が読めないため、照合していません"}
    help: {en: 'each line is a header or "basic form & pronunciation"; in Form2, a header and its text', ja: 各行は、見出しの行か「基本形 & 発音形」の形で書きます。Form2 では、見出しに続けて基本形を書きます}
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
    assert: utterance.spoken and utterance.spoken.header == utterance.header
    unless: bad_header(utterance)
    about: header_gaps(utterance.header, utterance.spoken.header) if utterance.spoken else None
    message:
      - when: utterance.spoken
        en: "{title} differs from line {utterance.spoken.line} of the .trn, which has {utterance.spoken.heading}"
        ja: "{title}が {utterance.heading} になっています。.trn の {utterance.spoken.line} 行目では {utterance.spoken.heading} です"
      - {en: "the .trn has no utterance {utterance.id}, which {title} names", ja: "{title}の転記基本単位 {utterance.id} が .trn にありません"}
    help:
      - when: utterance.spoken
        en: "correct the id, times or channel in whichever file is wrong; all rows of the utterance need the same change"
        ja: "誤っているほうのファイルで、ID・時刻・チャンネルを直してください。表では、この転記基本単位のすべての行を直します"
      - en: "correct the id and times in field 4, or restore the utterance to the .trn"
        ja: "第4フィールドの ID と時刻を直すか、.trn にこの転記基本単位を戻してください"
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n"}, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.600-00001.200 L:-001-001→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: trn-text
    summary: {en: The transcription has the surface at that line and byte., ja: 転記ファイルのその行・バイト位置に、出現形がある。}
    why: {en: One was corrected and the other forgotten., ja: 片方だけを直して、もう片方を直し忘れた可能性があります。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: row
    assert: row.transcribed == row.surface or not row.utterance.spoken
    unless: bad_surface(row) or bad_length(row) or mistaken_in_trn(row.utterance) or reported_in(row.utterance, "trn-name-left")
    once_per: trn_line(row)
    about: [row.surface, row.transcribed]
    message:
      - {when: not row.transcribed, en: "the .trn has nothing at line {row.line_number}, byte {row.byte} for {row.field(6).title}", ja: "{row.field(6).title}の位置({row.line_number} 行目の {row.byte} バイト目)に当たる文字が、.trn にありません"}
      - {en: '{row.field(6).title} is "{row.surface}", but the .trn has "{row.transcribed}" there', ja: "{row.field(6).title}が「{row.surface}」になっています。.trn では「{row.transcribed}」です"}
    help:
      - when: row.masked or '×' in (row.transcribed or '')
        en: "mask the name in the same way in this row and in the utterance at line {row.utterance.spoken.line} of the .trn"
        ja: "この行と、.trn の {row.utterance.spoken.line} 行目からの転記基本単位とで、名前を同じように × で伏せてください"
      - &compare
        en: "compare with the utterance at line {row.utterance.spoken.line} of the .trn, and correct whichever is wrong"
        ja: ".trn の {row.utterance.spoken.line} 行目からの転記基本単位と見比べて、誤っているほうを直してください"
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n(A ワン;１) & ワン\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(A ワン;一)→(A ワン;１)⟧\t\tワン\tワン\tワン\tワン\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tワン\tワン\n"}

  - id: trn-coverage
    severity: warning
    summary: {en: All the speech of the transcription has rows., ja: 転記ファイルの発話に、すべて対応する行がある。}
    why: {en: "Rows may have been deleted, and the ids renumbered.", ja: 行を削除して ID を振り直した可能性があります。}
    source: {en: "manual 4.2, inferred", ja: "マニュアル 4.2、推定"}
    given: omission
    assert: not substitute(omission.text, "<[^<>]*>| ", "")
    unless: >-
      (rows_missing_before(after) or bad_position(after) if after else not last.is_last or reported_in(last, "last-next-id"))
      or (reported_in(own, "trn-text", "trn-name-left", "utterance-order") or mistaken_in_trn(own) or bad_position(omission.row) if omission.line_number
      else any(not utterance.spoken or mistaken_in_trn(utterance) for utterance in omission.row.table.utterances))
    let: {own: omission.row.utterance, after: omission.following, last: "omission.row.table.rows[-1]"}
    once_per: own
    message:
      en: 'no row has "{omission.text}" of utterance {omission.spoken.header[0]} (line {omission.spoken.line} of the .trn)'
      ja: "転記基本単位 {omission.spoken.header[0]}(.trn の {omission.spoken.line} 行目)の「{omission.text}」に対応する行がありません"
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨だ & アメダ\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦雨⟧\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: *with-trn

  - id: trn-noise
    severity: warning
    summary: {en: An utterance that is only a noise tag has a row., ja: 雑音などのタグだけの転記基本単位にも、対応する行がある。}
    why: {en: It counts as one short unit., ja: そのタグは 1 つの短単位として扱います。}
    source: {en: "manual 4.2", ja: "マニュアル 4.2"}
    depends_on: [sibling_folders, noise_tags]
    given: omission
    when: not omission.line_number
    assert: not any(omission.text == f"<{name}>" for name in options.noise_tags)
    unless: >-
      (rows_missing_before(after) if after else not last.is_last or reported_in(last, "last-next-id"))
      or any(not utterance.spoken or mistaken_in_trn(utterance) for utterance in omission.row.table.utterances)
    let: {after: omission.following, last: "omission.row.table.rows[-1]"}
    message:
      en: 'no row has the noise "{omission.text}" of utterance {omission.spoken.header[0]} (line {omission.spoken.line} of the .trn)'
      ja: "転記基本単位 {omission.spoken.header[0]}(.trn の {omission.spoken.line} 行目)の「{omission.text}」に対応する行がありません"
    help: {en: add a row with the tag in fields 6 and 11, ja: 第6・第11フィールドにそのタグを書いた行を加えてください}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n0002 00001.500-00002.200 L:<咳>\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦雨⟧\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: *with-trn

  - id: trn-pronunciation
    severity: warning
    summary: {en: The pronunciations of a line's rows add up to the transcription's., ja: 発音形をつなぐと、転記ファイルのその行の発音形になる。}
    why: {en: "Spaces, point tags and `(?)` are not compared.", ja: "空白、範囲を持たないタグ、`(?)` は比べません。"}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: row.pronounced is not None and row.pronounced != row.pronunciation
    assert: row.pronounced == row.bare_pronunciation
    unless: >-
      bad_pronunciation(row) or row.transcribed != row.surface or mistaken_in_trn(row.utterance) or reported_in(row.utterance, "trn-unmasked", "trn-name-left")
    once_per: trn_line(row)
    at: row.pronunciation
    about: [row.pronunciation, row.pronounced]
    message: {en: '{row.field(11).title} is "{row.pronunciation}", but the .trn has "{row.pronounced}" there', ja: "{row.field(11).title}が「{row.pronunciation}」になっています。.trn では「{row.pronounced}」です"}
    help: *compare
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦アマ→アメ⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: trn-form2
    severity: warning
    summary: {en: "If a talk has both forms of the transcription, Form2 says what Form1 says.", ja: 転記ファイルが 2 つの形式であるとき、Form2 の内容が Form1 と一致する。}
    why: {en: "The table is compared with Form1, so a correction is easily forgotten in Form2.", ja: 表の照合には Form1 を使うため、Form2 の直し忘れは見落とされがちです。}
    source: {en: "inferred", ja: "推定"}
    given: utterance
    when: utterance.table.has_second_form and utterance.spoken
    let: {other: utterance.second_form}
    assert: other and other.header == utterance.spoken.header and other.bare_text == utterance.spoken.bare_text
    unless: reported_in(utterance, "trn-utterance", "trn-text", "trn-coverage", "trn-unmasked", "trn-name-left")
    message:
      - when: other
        en: "line {other.line} of the Form2 transcription differs from the utterance at line {utterance.spoken.line} of Form1"
        ja: "Form2 の転記ファイルの {other.line} 行目が、Form1 の {utterance.spoken.line} 行目からの転記基本単位と一致しません"
      - {en: "the Form2 transcription has no utterance {utterance.id}", ja: "Form2 の転記ファイルに、転記基本単位 {utterance.id} がありません"}
    examples:
      invalid: {path: SDB/A01F0001.sdb, companions: {"TRN/Form1/A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n", "TRN/Form2/A01F0001.trn": "0001 00000.500-00001.200 L:飴\n"}, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: {path: SDB/A01F0001.sdb, companions: {"TRN/Form1/A01F0001.trn": "0001 00000.500-00001.200 L:\n雨 & アメ\n", "TRN/Form2/A01F0001.trn": "0001 00000.500-00001.200 L:雨\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: ldb-mismatch
    summary: {en: "The long units of the `.sdb` and the rows of the `.ldb` pair up and agree.", ja: "`.sdb` の長単位と `.ldb` の行が 1 対 1 に対応し、内容が一致する。"}
    why: {en: They are two copies of one analysis., ja: どちらも同じ解析結果を表しています。}
    source: {en: "manual 3.3", ja: "マニュアル 3.3"}
    depends_on: [sibling_folders]
    given: row
    when: row.table.differs_from_ldb
    let: {other: row.counterpart}
    message:
      en: '{row.field(number).title} is "{row.field(number).value}", but line {other.row_number} of the .ldb has "{other.field(ldb_field[number]).value}"'
      ja: "{row.field(number).title}が「{row.field(number).value}」になっています。.ldb の {other.row_number} 行目では「{other.field(ldb_field[number]).value}」です"
    checks:
      - assert: other or not row.long_pos
        unless: row.ldb_gap or bad_position(row) or row.after and bad_position(row.after) or bad_header(row.utterance) or reported_in(row, "noise-row") or in_repeated_unit(row)
        once_per: &stretch (row.utterance, "place")  # a shift in one table unpairs all that follows
        at: row.long_pos
        message: {en: "{row.field(18).title} starts a long unit here, but the .ldb has none", ja: "この行で長単位が始まっていますが、.ldb には対応する行がありません"}
      - assert: row.long_pos or not other
        unless: reported_in(row, "long-unit-start", "long-unit-partial") or bad_position(row)
        once_per: *stretch
        let: {extra: other}
        at: row.long_pos
        message: &extra
          en: "line {extra.row_number} of the .ldb starts a long unit here, but no {row.field(18).title} does"
          ja: ".ldb の {extra.row_number} 行目の長単位に対応する{row.field(18).title}がありません"
      - assert: not row.unpaired
        unless: rows_missing_after(row) or row is row.table.rows[0] and rows_missing_before(row) or misplaced_near(row) or bad_header(row.utterance)
        once_per: *stretch
        let: {extra: "row.unpaired[0]"}
        at: row.long_pos
        message: *extra
      - when: other and other.header != row.header
        assert: any(member.utterance is not row.utterance for member in row.members)
        unless: bad_header(row.utterance) or reported_in(row.utterance, "trn-utterance") and row.utterance.spoken and other.header == row.utterance.spoken.header
        once_per: (row.utterance, "times")
        at: row.info
        about: header_gaps(row.header, other.header)
        message:
          en: "{row.field(4).title} has {row.heading}, but line {other.row_number} of the .ldb has {other.heading}"
          ja: "{row.field(4).title}が {row.heading} になっています。.ldb の {other.row_number} 行目では {other.heading} です"
      - when: &paired other and row.long_pos and not (bad_position(row) and not other.surface.startswith(row.surface))
        let: {number: "first_difference(row, [18])"}
        assert: number is None
        unless: reported_in(long_labels(row), "pos-value", "pos-subclass", "conjugation-unexpected", "conjugation-missing")
        about: [row.field(number), 'other.field(ldb_field[number]).value']
        at: row.field(number)
      - when: *paired
        let: {number: "first_difference(row, [19, 20])"}
        assert: number is None
        unless: reported_in(long_labels(row), "conjugation-unexpected", "conjugation-missing", "conjugation-type", "conjugation-form", "subclass-number")
        about: [row.field(number), 'other.field(ldb_field[number]).value']
        at: row.field(number)
      - when: *paired
        let: {number: "first_difference(row, [21, 22, 23])"}
        assert: number is None
        unless: reported_in(long_labels(row), "pos-subclass", "info-separator")
        about: [row.field(number), 'other.field(ldb_field[number]).value']
        at: row.field(number)
      - when: *paired
        let: {number: "first_difference(row, [24])"}
        assert: number is None
        unless: bad_lemma(row, row.long_reading) or reported_in(row, "reading-kana") and not is_katakana(row.long_reading)
        about: [row.field(number), 'other.field(ldb_field[number]).value']
        at: row.field(number)
      - when: *paired
        let: {number: "first_difference(row, [25])"}
        assert: number is None
        unless: bad_lemma(row, row.long_lemma)
        about: [row.field(number), 'other.field(ldb_field[number]).value']
        at: row.field(number)
    help:
      en: "decide which table is right, and correct the other to match"
      ja: ".sdb と .ldb のどちらが正しいかを確かめて、もう一方をそれに合わせてください"
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.ldb": "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t⟦飴→雨⟧\n"}

  - id: ldb-surface
    severity: warning
    summary: {en: A long unit's surface and pronunciation are those of its short units joined., ja: 長単位の出現形と発音形は、短単位のものをつないだものである。}
    why: {en: "Spaces, point tags and `(?)` are not compared.", ja: "空白、範囲を持たないタグ、`(?)` は比べません。"}
    source: {en: "manual 3.3", ja: "マニュアル 3.3"}
    given: row
    when: row.table.differs_from_ldb and row.counterpart and row.members and same_extent(row)
    unless: named_in_ldb(row)
    let: {other: row.counterpart}
    message:
      en: 'joined over the long unit, {field.title} is "{joined}", but line {other.row_number} of the .ldb has "{other.field(field.number).value}"'
      ja: "この長単位の{field.title}をつなぐと「{joined}」になります。.ldb の {other.row_number} 行目では「{other.field(field.number).value}」です"
    at: field
    checks:
      - let: {field: row.field(6), joined: '"".join([member.bare_surface for member in row.members])'}
        when: len(row.members) > 1 or row.surface != other.surface
        about: [field.number, joined, other.field(field.number).value]
        assert: joined == other.bare_surface
        unless: any(bad_surface(member) or bad_length(member) or reported_in(member, "trn-text") for member in row.members)
      - let: {field: row.field(11), joined: '"".join([member.bare_pronunciation for member in row.members])'}
        when: len(row.members) > 1 or row.pronunciation != other.pronunciation
        about: [field.number, joined, other.field(field.number).value]
        assert: joined == other.bare_pronunciation
        unless: any(bad_pronunciation(member) or reported_in(member, "trn-text", "trn-pronunciation") for member in row.members)
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.ldb": "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦アマ→アメ⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
