# Names under an R tag. The engine shows no text of a talk that has such a tag, whatever a message asks for.
set: csj
format: csj

define:
  has_letter(text): search(substitute(text, "<[^<>]*>|[(][A-Z?][0-9]? ", ""), "[^\\W_ー]")
  leaks(text, fully): has_letter(text) if fully else text and "×" not in text
  leaking_field(row): >-
    6 if has_letter(row.surface_under_r)
    else first(number for number in [8, 9, 10, 11] if row.masked and leaks(row.analysis[number - 8], row.fully_masked))
    or (11 if has_letter(row.pronunciation_under_r) else None)
  shows_name(text): '"(R " in text and search(text, "[(]R [^×(<]")'
  masked_unit(row): any(member.masked for member in row.members)

rules:
  - id: r-unmasked
    summary: {en: "What stands under an R tag is masked with × in every field.", ja: R タグの範囲は、すべてのフィールドで × に伏せられている。}
    why: {en: It is a personal name or the like. No report ever shows it., ja: 人名などの個人情報です。どの報告にも、その内容は表示しません。}
    source: {en: "manual 4.3", ja: "マニュアル 4.3"}
    report: all
    help: {en: replace each character with ×, ja: 1 文字ずつ × に置き換えてください}
    message: {en: "{field.title} has text under an R tag that is not masked", ja: "{field.title}に、伏せられていない R タグの内容があります"}
    checks:
      - given: row
        when: row.masked or row.pronunciation_under_r
        assert: leaking_field(row) is None
        let: {field: row.field(leaking_field(row))}
        once_per: row
        at: field
      - given: row
        when: row.members and row.table.has_masks and masked_unit(row)
        let:
          fully: not row.cut and all(member.fully_masked or not member.surface_text for member in row.members)
          field: row.field(24 if leaks(row.long_reading, fully) else 25)
        assert: not (leaks(row.long_reading, fully) or leaks(row.long_lemma, fully))
        once_per: row
        at: field
      - given: dropped
        assert: not shows_name(dropped.text)
        let: {field: 'dropped.field(first(n + 1 for n, text in enumerate(dropped.text.split("\t")) if shows_name(text + "\t")))'}
        unless: not shows_name(dropped.field(6).written) and has_letter(dropped.table.text_under_r)
        at: field
      - given: context
        assert: '"(R " not in context.text or not shows_name(context.text)'
        # Contexts only repeat an unmasked surface.
        unless: has_letter(context.row.table.text_under_r) or any(shows_name(row.field(6).written) for row in context.row.table.dropped)
        let: {field: context.field}
        once_per: context.row
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ××)\t\t××\t×××\t⟦某→××⟧\t(R ×××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t×××\t××\n"}

  - id: r-long-style
    severity: warning
    summary: {en: "In automatically analysed data, the lemma of a masked long unit is all ×.", ja: 自動解析のデータでは、伏せ字を含む長単位の代表形と代表表記をすべて × にする。}
    why: {en: Data analysed by hand masks only the name., ja: 人手解析のデータでは、名前の部分だけを伏せます。}
    source: {en: "manual 4.3, 5", ja: "マニュアル 4.3、5"}
    given: row
    when: row.members and row.table.has_masks and masked_unit(row)
    assert: not has_letter(row.long_reading + row.long_lemma)
    unless: not is_automatic(row.table) or any(fired_in(member, "r-unmasked") for member in row.members)
    let: {field: row.field(24 if has_letter(row.long_reading) else 25)}
    at: field
    message: {en: "{field.title} of a masked long unit is not all ×", ja: "伏せ字を含む長単位の{field.title}が、すべて × になっていません"}
    fix:
      safe: true
      title: {en: mask all of it, ja: すべて伏せる}
      each: "[row.field(24), row.field(25)]"
      at: item
      replace: "{substitute(item.value, '.', '×')}"
    examples:
      invalid: {path: A01F0001.sdb, options: {"analysis": "automatic"}, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ××)\t\t××\t×××\t××\t(R ×××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t⟦×××サン→×××××⟧\t××××\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-009\t\tさん\t\tさん\tサン\tさん\tサン\t接尾辞\t\t\t\t\t\t\t\t\t\t\t\t\t\n"}
