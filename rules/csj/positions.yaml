# Field 4: the utterance, its times, and the place of the unit in the transcription.
set: csj
format: csj

define:
  # Why a row is out of step. One wrong position often shifts the rest, so each rule reports an utterance's first.
  goes_back(row): >-
    not (row.line_number and row.byte)
    or row.previous and (row.line_number, row.byte) <= (row.previous.line_number, row.previous.byte)
  starts_line(row): row.previous is None or row.line_number > row.previous.line_number
  wrong_byte(row): not (goes_back(row) or starts_line(row) or bad_surface(row.previous))
  next_to_tag(row): search(row.previous.surface + row.surface, "[()<>;,×]")
  # Its header is reported already, and may be that of another utterance.
  intrudes(row): row.previous and row.header != row.previous.header and reported_in(row.utterance, "utterance-header")
  misplaced(utterance): "[row for row in utterance.out_of_step if not intrudes(row)]"
  usual_widths(row): row.header_digits == (4, 5, 3, 5, 3) and row.position_digits == (3, 3)
  seconds(text): pad(int(text.partition(".")[0]), 5) + "." + (text.partition(".")[2] + "00")[:max(3, len(text.partition(".")[2].rstrip("0")))]
  padded(row, times): >-
    f"{pad(row.header[0], 4)} {seconds(times[0])}-{seconds(times[1])} {row.header[3]}:-{pad(row.line_number, 3)}-{pad(row.byte, 3)}"
  doubtful(utterance): fired(utterance, "utterance-order", "time-range")

rules:
  - id: transcript-info
    summary: {en: "Field 4 is the utterance id, its times, the channel, the line and the byte.", ja: 転記情報は、転記基本単位の ID、時刻、チャンネル、行、バイト位置からなる。}
    why: {en: Readers cut the audio by it. The row is not read., ja: 音声の切り出しに使われます。この行は読み込みません。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    syntax: bad-info
    about: field
    message:
      - {when: wide, en: "{field.title} has a full-width character", ja: "{field.title}に全角の文字があります"}
      - {en: "{field.title} is malformed", ja: "{field.title}の形が正しくありません"}
    help:
      - {when: rows > 1, en: "{rows} rows cannot be read, so the file was not checked; look for a column that is missing or moved", ja: "{rows} 行が読めないため、このファイルは検査していません。列の欠落や入れ替わりを確かめてください"}
      - {en: 'write it like "0012 00034.560-00037.890 L:-002-005"', ja: "「0012 00034.560-00037.890 L:-002-005」のように書きます"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.500 L:-001-001→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: transcript-info-width
    severity: warning
    summary: {en: "The numbers of field 4 have 4, 5.3, 5.3, 3 and 3 digits.", ja: 転記情報の桁数は 4、5.3、5.3、3、3 である。}
    why: {en: Some readers cut the field at fixed places. Reported once., ja: 固定の位置で切り出すツールがあります。1 回だけ報告します。}
    given: row
    assert: usual_widths(row)
    once_per: row.table
    at: row.info
    about: []
    message: {en: "{row.field(4).title} is not padded to its usual widths", ja: "{row.field(4).title}の桁数がそろっていません"}
    fix:
      # In a file that is padded otherwise, a short number may have lost a digit, unless another row confirms it.
      safe: >-
        not any(usual_widths(other) for other in row.table.rows)
        or all(usual_widths(other) or len(other.utterance.rows) > 1 and other.header == other.utterance.header for other in row.table.rows)
      title: {en: pad it in every row, ja: すべての行で桁をそろえる}
      each: "[other for other in row.table.rows if not usual_widths(other)]"
      at: item.info
      replace: "{padded(item, item.info.split(' ')[1].split('-'))}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t⟦1 0.5-1.2 L:-1-1→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: utterance-header
    summary: {en: "The rows of an utterance share its id, times and channel.", ja: 同じ転記基本単位の行では、ID・時刻・チャンネルが同じである。}
    why: {en: Readers take them from whichever row comes first or last., ja: どの行の値が使われるかは、ツールによって違います。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: row
    assert: row.header == row.utterance.header or row.previous and row.previous.header == row.header
    at: row.info
    about: header_gaps(row.header, row.utterance.header)
    message:
      en: "{row.field(4).title} has {row.heading}, but the utterance's other rows have {row.utterance.heading}"
      ja: "{row.field(4).title}が {row.heading} になっています。同じ転記基本単位のほかの行では {row.utterance.heading} です"
    help:
      en: "copy the utterance's id, times and channel from the transcription to all its rows"
      ja: "転記テキストの ID・時刻・チャンネルを、この転記基本単位のすべての行に写してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t⟦0001 00000.500-00001.300 L:-001-003→0001 00000.500-00001.200 L:-001-003⟧\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: utterance-order
    summary: {en: Utterance ids rise within a channel., ja: 転記基本単位の ID は、チャンネルの中で増えていく。}
    why: {en: Otherwise rows were moved or pasted twice., ja: 減っていれば、行の移動か二重の貼り付けです。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: utterance
    assert: utterance.previous is None or utterance.id > utterance.previous.id
    about: utterance.id - utterance.previous.id
    message:
      en: "in {utterance.rows[0].field(4).title}, utterance {utterance.id} comes after utterance {utterance.previous.id}"
      ja: "{utterance.rows[0].field(4).title}で、転記基本単位 {utterance.id} が {utterance.previous.id} の後にあります"
    help:
      en: "correct the utterance id, or put the rows back in the order of the transcription"
      ja: "転記基本単位の ID を直すか、行を転記テキストの順に並べ直してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0003 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t⟦0002 00001.500-00002.200 L:-001-001→0004 00001.500-00002.200 L:-001-001⟧\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: utterance-gap
    severity: off
    summary: {en: "The utterance ids of an `.sdb` have no holes.", ja: "`.sdb` の転記基本単位の ID に抜けがない。"}
    why: {en: A hole may be a lost utterance., ja: 抜けは、失われた転記基本単位かもしれません。}
    source: {en: "inferred", ja: "推定"}
    given: utterance
    when: utterance.before and not utterance.table.long and utterance.id > utterance.before.id + 1
    assert: utterance.rows[0].gap_before or any(other.id == utterance.id - 1 for other in utterance.table.utterances)
    message:
      en: "in {utterance.rows[0].field(4).title}, no utterance {utterance.id - 1} comes before {utterance.id}"
      ja: "{utterance.rows[0].field(4).title}で、転記基本単位 {utterance.id} の前の {utterance.id - 1} がありません"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t⟦0003 00001.500-00002.200 L:-001-001→0002 00001.500-00002.200 L:-001-001⟧\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: time-range
    summary: {en: An utterance does not end before it starts., ja: 転記基本単位の終了時刻が、開始時刻より前でない。}
    why: {en: No audio can be cut for it., ja: 音声を切り出せません。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: utterance
    assert: utterance.start <= utterance.end
    about: utterance.end - utterance.start
    message:
      en: "{utterance.rows[0].field(4).title} starts at {utterance.start} but ends at {utterance.end}"
      ja: "{utterance.rows[0].field(4).title}の開始時刻 {utterance.start} が終了時刻 {utterance.end} より後です"
    help:
      en: "copy the times from the transcription, with the start first"
      ja: "転記テキストの時刻を「開始時刻-終了時刻」の順に写してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t⟦0001 00001.500-00001.200 L:-001-001→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: time-order
    severity: warning
    summary: {en: "Within a channel, times go forward and speech does not overlap speech.", ja: 同じチャンネルでは時刻が戻らず、発話どうしが重ならない。}
    why: {en: One speaker says one thing at a time. Noise may overlap., ja: 1 人の話者が同時に 2 つの発話をすることはありません。雑音は重なってもかまいません。}
    source: {en: "inferred", ja: "推定"}
    given: utterance
    when: utterance.previous
    silent_after: [utterance-order, time-range]
    let: {title: "utterance.rows[0].field(4).title"}
    checks:
      - assert: utterance.start >= utterance.previous.start
        unless: doubtful(utterance.previous)
        about: utterance.start - utterance.previous.start
        message:
          en: "{title} starts at {utterance.start}, before the previous utterance at {utterance.previous.start}"
          ja: "{title}の開始時刻 {utterance.start} が、前の転記基本単位の開始時刻 {utterance.previous.start} より前です"
      - when: utterance.previous_speech and not utterance.noise
        assert: utterance.start >= utterance.previous_speech.end
        unless: doubtful(utterance.previous_speech)
        about: utterance.start - utterance.previous_speech.end
        message:
          en: "{title} starts at {utterance.start}, before the previous speech ends at {utterance.previous_speech.end}"
          ja: "{title}の開始時刻 {utterance.start} が、前の発話の終了時刻 {utterance.previous_speech.end} より前です"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t⟦0002 00001.000-00002.200 L:-001-001→0002 00001.500-00002.200 L:-001-001⟧\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: channel
    severity: warning
    summary: {en: Only a dialogue has the channel R., ja: チャンネル R があるのは対話だけである。}
    why: {en: Readers look at the right channel only in D talks. Reported once., ja: 右チャンネルは、D で始まる講演でしか読まれません。1 回だけ報告します。}
    given: utterance
    assert: utterance.channel == "L" or utterance.table.talk_id.startswith("D")
    once_per: utterance.table
    about: []
    message:
      en: "{utterance.rows[0].field(4).title} has the channel R, but the talk is no dialogue"
      ja: "{utterance.rows[0].field(4).title}のチャンネルが R になっています。対話以外の講演では、正しくは L です"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 R:-001-001→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: position-order
    summary: {en: Line and byte start at 1 and rise within an utterance., ja: 行とバイト位置は 1 から始まり、転記基本単位の中で増えていく。}
    why: {en: They give the order of the units., ja: これが単位の並び順を表します。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: utterance
    when: utterance.out_of_step
    let: {row: first(row for row in misplaced(utterance) if goes_back(row))}
    assert: row is None
    at: row.info
    about: [row, step(row)]
    message:
      - {when: not (row.line_number and row.byte), en: "{row.field(4).title} has line {row.line_number}, byte {row.byte}; both count from 1", ja: "{row.field(4).title}の位置が {row.line_number} 行目の {row.byte} バイト目になっています。どちらも 1 から数えます"}
      - en: "{row.field(4).title} has line {row.line_number}, byte {row.byte}, which is not after the row before"
        ja: "{row.field(4).title}の位置が {row.line_number} 行目の {row.byte} バイト目になっています。正しくは、直前の単位({row.previous.line_number} 行目の {row.previous.byte} バイト目)より後ろの位置です"
    help:
      en: "write the line and byte at which the unit starts in the transcription, or put the rows back in order"
      ja: "転記テキストでこの単位が始まる行とバイト位置を書くか、行の順序を元に戻してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 L:-001-001→0001 00000.500-00001.200 L:-001-003⟧\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: line-position
    severity: warning
    summary: {en: "In an `.sdb`, lines count 1, 2, 3 … and each starts at byte 1.", ja: "`.sdb` では、行は 1 から順に並び、各行は 1 バイト目から始まる。"}
    why: {en: "Otherwise units are missing, as in an excerpt.", ja: そうでなければ、抜粋のように単位が欠けています。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: utterance
    when: utterance.out_of_step
    let: {row: first(row for row in misplaced(utterance) if starts_line(row) and not goes_back(row))}
    assert: row is None
    at: row.info
    about: [row, step(row)]
    message:
      en: "{row.field(4).title} has line {row.line_number}, byte {row.byte}; expected line {row.previous.line_number + 1 if row.previous else 1}, byte 1"
      ja: "{row.field(4).title}の位置が {row.line_number} 行目の {row.byte} バイト目になっています。正しくは {row.previous.line_number + 1 if row.previous else 1} 行目の 1 バイト目です"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 L:-001-003→0001 00000.500-00001.200 L:-001-001⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: byte-position
    summary: {en: A unit starts where the one before it on the line ends., ja: 単位は、同じ行の直前の単位が終わる位置から始まる。}
    why: {en: "Positions count Shift_JIS bytes, even in a file converted to UTF-8.", ja: UTF-8 に変換したファイルでも、位置は Shift_JIS のバイト数で数えます。}
    source: {en: "manual 4.1", ja: "マニュアル 4.1"}
    given: utterance
    when: utterance.out_of_step
    let: {row: first(row for row in misplaced(utterance) if wrong_byte(row) and not next_to_tag(row))}
    assert: row is None
    at: row.info
    about: [row, step(row)]
    message: &byte
      en: "{row.field(4).title} has byte {row.byte}, but after the unit before comes byte {row.previous.byte + row.previous.width}"
      ja: "{row.field(4).title}のバイト位置が {row.byte} になっています。正しくは {row.previous.byte + row.previous.width} です"
    help:
      en: "correct the byte, or the surface of the row before; a full-width character counts as 2 bytes"
      ja: "バイト位置か、直前の行の出現形を直してください。全角文字は 2 バイトと数えます"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 L:-001-004→0001 00000.500-00001.200 L:-001-003⟧\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: byte-position-tagged
    severity: warning
    summary: {en: "Next to a tag too, a unit starts where the one before ends. The characters of a tag count as bytes.", ja: タグの隣の単位も、直前の単位が終わる位置から始まる。タグの文字もバイト数に含める。}
    why: {en: "The manual has no example with a tag, so this is a warning.", ja: マニュアルにタグを含む例がないため、警告にしています。}
    source: {en: "inferred", ja: "推定"}
    given: utterance
    when: utterance.out_of_step
    let: {row: first(row for row in misplaced(utterance) if wrong_byte(row) and next_to_tag(row))}
    assert: row is None
    at: row.info
    about: [row, step(row)]
    message: *byte
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(F えー)\t\tえー\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n00000002\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 L:-001-005→0001 00000.500-00001.200 L:-001-009⟧\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
