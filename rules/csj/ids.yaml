# The chain of ids: fields 1 and 2.
set: csj
format: csj

rules:
  - id: id-format
    summary: {en: "The id and the next id are eight ASCII digits, and the id is not zero.", ja: ID と後続 ID は半角数字 8 桁で、ID は 0 でない。}
    why: {en: They are compared as text., ja: ID は文字列として照合されます。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.id and row.next_id is not None
    let: {field: row.field(2 if row.id else 1)}
    at: field
    message:
      - {when: not field.value.isascii(), en: "{field.title} has a full-width character", ja: "{field.title}に全角の文字があります"}
      - {when: field.value == "00000000", en: "{field.title} is zero", ja: "{field.title}が 0 になっています。ID は 1 から数えます"}
      - {en: '{field.title} is "{field.value}", not eight digits', ja: "{field.title}が「{field.value}」になっています。正しくは 8 桁の数字です"}
    help:
      - when: field.value == "00000000"
        en: "give the row its serial number; the first is 00000001"
        ja: "この行の通し番号を書いてください。最初の行は 00000001 です"
      - en: "write eight ASCII digits, with zeros in front, as in 00000012"
        ja: "00000012 のように、先頭を 0 で埋めた半角数字 8 桁で書いてください"
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦0000001→00000001⟧\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: id-duplicate
    summary: {en: Each id occurs once., ja: ID が重複しない。}
    why: {en: Usually the row was pasted twice. The later row is not read., ja: 多くは行の二重の貼り付けです。後ろの行は読み込みません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    syntax: repeated-id
    about: field.number
    message: {en: "{field.title} {id} is already on line {first}", ja: "{field.title}が {id} になっています。同じ ID が {first} 行目にもあります"}
    help:
      en: "if the row was pasted twice, delete it; otherwise renumber fields 1 and 2 from here on"
      ja: "同じ行を二重に貼り付けたのなら削除してください。別の単位なら、この行以降の ID と後続 ID を振り直してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n⟦00000001→00000002⟧\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: id-mistyped
    summary: {en: A row has the id that the rows around it leave for it., ja: 行の ID が、前後の行の ID の間の番号である。}
    why: {en: "If the row above and its own next id agree on the number, the id itself is what is wrong.", ja: 前の行の後続 ID とこの行の後続 ID のつじつまが合うなら、誤っているのは ID のほうです。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: row.id and row.before and row.before.next_id != row.id
    assert: row.chained_id is None
    at: row.id
    about: row.id - row.chained_id
    message: {en: "{row.field(1).title} is {row.id}, but between its neighbours comes {row.chained_id}", ja: "{row.field(1).title}が {row.id} になっています。正しくは {row.chained_id} です"}
    fix: {replace: "{pad(row.chained_id, 8)}"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n⟦00000022→00000002⟧\t00000003\tA01F0001\t0001 00000.500-00001.200 L:-002-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000003\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-003-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: next-id
    summary: {en: The next id is the id of the next row., ja: 後続 ID が、次の行の ID と一致する。}
    why: {en: "A break in the chain is how a lost row shows, so there is no automatic fix.", ja: 行の欠落はこの食い違いで分かるため、自動では修正しません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: row.after and row.next_id != row.after.id
    assert: >-
      row.next_id is None or row.after.id is None
      or row.header[3] != row.after.header[3] and row.channel_next_id in (None, row.next_id)
    unless: reported_in(row.after, "id-mistyped")
    at: row.next_id
    about: row.next_id - row.after.id
    message: {en: "{row.field(2).title} is {row.next_id}, but the next row has the id {row.after.id}", ja: "{row.field(2).title}が {row.next_id} になっています。次の行の ID は {row.after.id} です"}
    help: {en: "if a row is missing after this one, restore it; otherwise write the next row's id here", ja: この行の後に欠けた行があれば戻してください。なければ、次の行の ID をここに書いてください}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t⟦00000003→00000002⟧\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: last-next-id
    severity: warning
    summary: {en: The last row's next id is zero., ja: 最後の行の後続 ID は 0 である。}
    why: {en: "Otherwise the file is cut short, or is an excerpt.", ja: 0 でなければ、ファイルが途中で切れているか、抜粋です。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: not (row.is_last and row.next_id)
    at: row.next_id
    about: []
    message: {en: "{row.field(2).title} is {row.next_id}, but this is the last row", ja: "最後の行の{row.field(2).title}が {row.next_id} になっています。正しくは 00000000 です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t⟦00000002→00000000⟧\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: id-sequence
    severity: warning
    summary: {en: Ids rise by one., ja: ID は 1 ずつ増える。}
    why: {en: They number the rows., ja: ID は行の通し番号です。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: row.id and row.before and row.before.id
    assert: row.id == row.before.id + 1
    silent_after: {self: [id-mistyped], row.before: [next-id, id-mistyped], row.before.before: [next-id]}
    at: row.id
    about: row.id - row.before.id
    message: {en: "{row.field(1).title} goes from {row.before.id} to {row.id}", ja: "{row.field(1).title}が {row.before.id} から {row.id} に飛んでいます"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000005\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n⟦00000005⟧\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: id-start
    severity: off
    summary: {en: The first id is 1., ja: 最初の ID は 1 である。}
    why: {en: Whether each talk starts again at 1 is not documented., ja: 講演ごとに 1 から始まるかどうかは、資料では確認できていません。}
    source: {en: "inferred", ja: "推定"}
    given: table
    assert: not table.rows or table.rows[0].id in (None, 1) or table.rows[0].gap_before
    at: table.rows[0].id
    about: []
    message: {en: "the first {table.rows[0].field(1).title} is {table.rows[0].id}, not 1", ja: "最初の行の{table.rows[0].field(1).title}が {table.rows[0].id} になっています。正しくは 1 です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "⟦00000007→00000001⟧\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
