# The file, its rows and their fields.
set: csj
format: csj

options:
  talk_id:
    default: "[ASRDM][0-9]{2}[MF][0-9]{4}"
    doc: {en: The pattern of a talk id., ja: 講演 ID の正規表現。}

define:
  # All its fields are there, and the last is empty or confirmed by the short unit.
  is_whole(row): row.field_count >= row.table.width and (row.same_as_long or not row.field(row.table.width).value)

rules:
  - id: spreadsheet
    summary: {en: The table has not been through a spreadsheet., ja: 表が表計算ソフトで保存し直されていない。}
    why: {en: "Excel drops leading zeros and adds quotes; people add a header row.", ja: Excel は先頭の 0 を落とし、引用符を加えます。見出しの行が足されることもあります。}
    help: {en: "start again from the original; in Excel, import every column as text", ja: 元のファイルからやり直してください。Excel ではすべての列を文字列として読み込みます}
    checks:
      - syntax: lost-zeros
        message:
          en: "the ids have lost their leading zeros, as in a spreadsheet, so the file was not checked"
          ja: 表計算ソフトで保存したときのように ID の先頭の 0 が落ちているため、このファイルは検査していません
      - syntax: quoted
        message:
          en: "fields are in quotes, as a spreadsheet writes them, so the file was not checked"
          ja: 表計算ソフトで保存したときのようにフィールドが引用符で囲まれているため、このファイルは検査していません
      - syntax: header-row
        message: {en: "this is a header row, which the table must not have", ja: 見出しの行があります。この表に見出しは付けません}
        help: {en: delete it, ja: この行を削除してください}
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦1⟧\t0\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: &clean {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: empty-file
    severity: warning
    summary: {en: The table has a row., ja: 表に行が 1 つ以上ある。}
    why: {en: A lost talk would go unnoticed., ja: 講演が失われても気づけません。}
    given: table
    assert: table.rows or table.dropped
    message: {en: the table has no rows, ja: 表に行がありません}
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦→00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n⟧"}

  - id: blank-line
    severity: warning
    summary: {en: There is no blank line., ja: 空行がない。}
    why: {en: Readers take every line for a row., ja: 表を読み込むツールは、空行も 1 つの単位として扱います。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    syntax: blank-line
    message: {en: blank line, ja: 空行があります}
    fix: {when: table.rows, safe: true, delete: line, title: {en: delete the line, ja: 行を削除する}}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n⟦⟧\n"}
      valid: *clean

  - id: line-ending
    severity: warning
    summary: {en: All lines end the same way., ja: 改行コードがそろっている。}
    why: {en: Otherwise a CR stays in the last field of some rows., ja: そろっていないと、一部の行の最後のフィールドに CR が残ります。}
    source: {en: "manual 3.1", ja: "マニュアル 3.1"}
    given: file
    let:
      usual: last(ending for _, _, ending in sorted([(count, ending != "lf", ending) for ending, count in file.line_endings.items()]))
      odd: first(line for line in file.lines if line.ending not in (usual, ""))
    assert: len(file.line_endings) < 2
    at: odd.ending
    about: odd.ending
    message: {en: "this line ends in {odd.ending}, but most end in {usual}", ja: "この行の改行コードが {odd.ending} になっています。正しくは、ほかの行と同じ {usual} です"}
    fix: {safe: true, save_as: {line_ending: usual}, title: {en: "use {usual} throughout", ja: "{usual} にそろえる"}}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\r\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲⟦→\r⟧\n"}
      valid: *clean

  - id: final-newline
    severity: warning
    summary: {en: The file ends with a line end., ja: ファイルが改行で終わる。}
    why: {en: "Some tools lose the last utterance otherwise, and the file may have been cut off.", ja: 改行がないと、最後の転記基本単位を読み落とすツールがあります。ファイルが途中で切れている可能性もあります。}
    given: table
    assert: table.file.final_newline
    at: table.file.last_line.ending
    about: []
    message: {en: the last line has no line end, ja: 最後の行に改行がありません}
    fix:
      # Otherwise the file may be cut off, and this finding the only sign of it.
      safe: table.rows and not table.gap_at_end and is_whole(table.rows[-1])
      title: {en: add one, ja: 改行を加える}
      insert_after: "\n"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨⟦→\n⟧"}

  - id: strict-encoding
    severity: off
    summary: {en: The file is Shift_JIS with CRLF., ja: ファイルが Shift_JIS・CRLF である。}
    why: {en: That is the form in which the corpus is delivered., ja: コーパスはこの形で配布されます。}
    source: {en: "manual 3.1", ja: "マニュアル 3.1"}
    given: file
    assert: (file.encoding == "cp932" or file.is_ascii and file.encoding == "utf-8") and all(name == "crlf" for name in file.line_endings)
    about: [file.encoding, sorted(file.line_endings)]
    message: {en: "the file is {file.encoding} with {file.line_endings}, not Shift_JIS with CRLF", ja: "文字コードと改行コードが {file.encoding}・{file.line_endings} になっています。正しくは Shift_JIS・CRLF です"}
    fix:
      when: all(encodable(line.text, "cp932") for line in file.lines)
      # CP932 gives these back as other characters.
      safe: not any(search(line.text, "[〜‖−¢£¬¥‾]") for line in file.lines)
      title: {en: convert it, ja: Shift_JIS・CRLF に変換する}
      save_as: {encoding: '"cp932"', line_ending: '"crlf"'}
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦⟧00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: {path: A01F0001.sdb, encoding: "cp932", text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\r\n"}

  - id: field-count
    summary: {en: "A row has 25 fields, or 17 in an `.ldb`. Empty ones at the end may be left out.", ja: "行のフィールドは 25 個(`.ldb` は 17 個)である。末尾の空のフィールドは省いてもよい。"}
    why: {en: "With one too few or too many, every later field is misread.", ja: 数が違うと、後ろのフィールドがすべてずれて読まれます。}
    source: {en: "manual 3.2, 3.3", ja: "マニュアル 3.2、3.3"}
    checks:
      - syntax: field-count
        about: count
        message:
          - {when: count == 1, en: "the row has no TAB; it should have {expected} fields", ja: "タブのない行です。フィールドは {expected} 個必要です"}
          - {en: "the row has {count} fields, not {expected}", ja: "この行のフィールドが {count} 個になっています。正しくは {expected} 個です"}
        help:
          - &throughout {when: rows > 1, en: "{rows} rows cannot be read, so the file was not checked; look for a column that is missing or moved", ja: "{rows} 行が読めないため、このファイルは検査していません。列の欠落や入れ替わりを確かめてください"}
          - {when: count == 1, en: "separate the fields with TABs, or delete the line if it is not a row", ja: フィールドをタブで区切ってください。データの行でなければ削除してください}
          - {when: count > expected, en: "delete the extra TABs, or split the line if two rows were joined", ja: 余分なタブを削除してください。2 つの行がつながっているなら、改行で分けてください}
          - {en: "compare with a neighbouring row and add the missing TABs; an empty field needs its TAB too", ja: 前後の行と見比べて、足りないタブを補ってください。空のフィールドにもタブが必要です}
      - syntax: no-tabs
        message:
          - {when: spaces, en: "the TABs have been turned into spaces, so the file was not checked", ja: タブが空白に変わっているため、このファイルは検査していません}
          - {en: "the table was saved as CSV instead of with TABs, so it was not checked", ja: 表が CSV で保存されているため、このファイルは検査していません。正しくはタブ区切りです}
        help: {en: "start again from the original, and save it with TABs between the fields", ja: 元のファイルからやり直し、タブ区切りで保存してください}
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨→00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨⟧\n"}

  - id: extra-columns
    severity: warning
    summary: {en: A column that every row adds is empty., ja: すべての行にある余分な列は空である。}
    why: {en: Its content is not checked., ja: その列の内容は検査されません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: table
    when: table.surplus
    assert: not any(row.field(number + 1).value for row in table.rows for number in range(table.width, row.field_count))
    about: table.surplus
    message: {en: "the rows have {table.surplus} more than the {table.width} fields, and those are not checked", ja: "{table.width} 個を超えるフィールドが {table.surplus} 個あり、その内容は検査していません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦⟧00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\t済\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\t済\n"}
      valid: *clean

  - id: trailing-fields
    severity: off
    summary: {en: Every row writes all its fields., ja: どの行も、すべてのフィールドを書いている。}
    why: {en: Editors strip the TABs at the end of a line., ja: エディターは行末のタブを削ってしまうことがあります。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.field_count >= row.table.width
    at: row.field_count
    let: {tabs: '"".join(["\t" for _ in range(row.field_count, row.table.width)])'}
    message: {en: "the row stops after {row.field_count} of {row.table.width} fields", ja: "この行のフィールドが {row.field_count} 個になっています。正しくは、末尾の空のものも含めて {row.table.width} 個です"}
    fix: {safe: row.table.file.final_newline or not row.is_last, insert_after: "{tabs}", title: {en: add the TABs, ja: タブを補う}}
    examples:
      invalid: {path: A01F0001.ldb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞⟦→\t\t\t\t\t⟧\n"}

  - id: empty-field
    summary: {en: The surface and the pronunciation are filled., ja: 出現形と発音形が空でない。}
    why: {en: Even a noise row has both., ja: 雑音の行にも、この 2 つはあります。}
    source: {en: "manual 3.2, 4.2", ja: "マニュアル 3.2、4.2"}
    syntax: empty-field
    about: field.number
    message: {en: "{field.title} is empty", ja: "{field.title}が空です"}
    help:
      - *throughout
      - {en: "copy it from the transcription, or check whether a TAB has shifted the fields", ja: 転記テキストから写してください。タブの位置がずれていないかも確かめてください}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦→アメ⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: stray-space
    severity: warning
    summary: {en: No field has a control character or an outer space., ja: フィールドに制御文字や前後の空白がない。}
    why: {en: It is invisible but makes the value another one., ja: 目に見えないのに、別の値として扱われます。}
    source: {en: "inferred", ja: "推定"}
    given: row
    assert: not row.untidy
    let: {field: "row.field(row.untidy[0])"}
    at: field
    about: field.number
    message: {en: "{field.title} has a control character or an outer space", ja: "{field.title}に制御文字か前後の空白があります"}
    fix:
      safe: field.number != 6  # the surface is the text of the corpus
      title: {en: remove it, ja: 取り除く}
      replace: "{field.value}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t⟦雨 →雨⟧\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: charset
    severity: warning
    summary: {en: Fields hold only ASCII and JIS X 0208., ja: フィールドの文字は ASCII と JIS X 0208 だけである。}
    why: {en: "Readers decode strict Shift_JIS, and stop at ① or 髙.", ja: 表を読み込むツールは厳密な Shift_JIS として読むため、① や 髙 で停止します。}
    source: {en: "manual 3.1", ja: "マニュアル 3.1"}
    given: row
    assert: in_jis(row.surface + "".join(row.analysis))
    let:
      field: row.field(first(index + 8 for index, text in enumerate(row.analysis) if not in_jis(text)) if in_jis(row.surface) else 6)
      character: first(char for char in row.surface + "".join(row.analysis) if not in_jis(char))
    at: field
    about: [field.number, character]
    message: {en: '{field.title} has "{character}", which is not in JIS X 0208', ja: "{field.title}の「{character}」は JIS X 0208 にありません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t⟦①→雨⟧\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: file-name
    summary: {en: The file is named after its talk id of eight characters., ja: ファイル名が、8 文字の講演 ID と一致する。}
    why: {en: Tools find a talk and its siblings by that name., ja: ツールはこの名前で講演と関連ファイルを探します。}
    source: {en: "manual 3.1, 4.1", ja: "マニュアル 3.1、4.1"}
    given: table
    when: table.rows and table.file.has_name
    assert: table.file.stem == table.talk_id and len(table.talk_id) == 8
    about: table.talk_id
    message:
      - {when: table.file.stem == table.talk_id, en: "the talk id and file name have {len(table.talk_id)} characters, not 8", ja: "講演 ID とファイル名が {len(table.talk_id)} 文字になっています。正しくは 8 文字です"}
      - {en: 'the file is not named after its talk id "{table.talk_id}"', ja: "ファイル名が講演 ID「{table.talk_id}」と一致しません"}
    help:
      - when: len(table.talk_id) != 8
        en: "use a talk id like A01M0001, in field 3 and as the file name"
        ja: "第3フィールドとファイル名を、A01M0001 のような 8 文字の講演 ID にしてください"
      - en: "rename the file after the talk id, or correct field 3 if the name is right"
        ja: "ファイル名を講演 ID に合わせてください。ファイル名のほうが正しければ、第3フィールドを直してください"
    examples:
      invalid: {path: A01F0002.sdb, text: "⟦⟧00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: *clean

  - id: talk-id
    summary: {en: All rows have the same talk id., ja: 講演 ID がすべての行で同じである。}
    why: {en: A file holds one talk., ja: 1 つのファイルは 1 つの講演です。}
    source: {en: "manual 3.1", ja: "マニュアル 3.1"}
    given: row
    assert: row.talk_id == row.table.talk_id or row.before and row.before.talk_id == row.talk_id
    at: row.talk_id
    message: {en: '{row.field(3).title} is "{row.talk_id}", but most rows have "{row.table.talk_id}"', ja: "{row.field(3).title}が「{row.talk_id}」になっています。正しくは、ほかの行と同じ「{row.table.talk_id}」です"}
    help:
      en: "correct the talk id, or move the rows if they belong to another talk"
      ja: "講演 ID を直してください。別の講演の行なら、その講演のファイルに移してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\t⟦A01F0002→A01F0001⟧\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: talk-id-format
    severity: warning
    summary: {en: "A talk id is a type letter, two digits, M or F, and four digits.", ja: 講演 ID は、種別の英字、数字 2 桁、M か F、数字 4 桁である。}
    why: {en: Scripts read the type and the speaker's sex from it. Change the pattern for a corpus of your own., ja: 講演の種別や話者の性別はここから読み取られます。独自のコーパスでは正規表現を変えてください。}
    given: table
    assert: not table.rows or matches(table.talk_id, options.talk_id)
    silent_after: file-name
    about: table.talk_id
    message: {en: 'the talk id "{table.talk_id}" is not like A01M0001', ja: "講演 ID が「{table.talk_id}」になっています。正しくは A01M0001 のような形です"}
    examples:
      invalid: {path: a01f0001.sdb, text: "⟦⟧00000001\t00000000\ta01f0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
      valid: *clean
