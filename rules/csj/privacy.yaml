# Names under an R tag. The engine shows no word of a talk that has such a tag, whatever a message asks for.
set: csj
format: csj

define:
  leaks(text, fully): letters(text) if fully else text and "×" not in text
  # Half a name: letters next to the ×, where the unmasked parts of the word, which `pattern` spells, have none.
  before_mask(text): letters(text.partition("×")[0])
  after_mask(text): letters(text.rpartition("×")[2])
  leaks_before(text, expected): text != expected and text.startswith(expected)
  leaks_after(text, expected): text.find(expected[:2]) > 0 if expected else text
  leaks_between(text, pattern): search(text, "×[^\\W_ー]+×") and not search(pattern, "×[^×]+×")
  half_masked(text, pattern): >-
    "×" in text and "×" in pattern
    and (leaks_before(before_mask(text), before_mask(pattern)) or leaks_after(after_mask(text), after_mask(pattern)) or leaks_between(text, pattern))
  short_leaks(row, text, pattern): row.masked and (leaks(text, row.fully_masked) or half_masked(text, pattern))
  only_sound_is_masked(row): row.pronunciation_under_r and row.pronunciation_under_r == row.pronunciation_text and not row.masked
  sound_pattern(row): row.reading if letters(row.reading) and not row.pronunciation_under_r else ""
  leaking_field(row): >-
    first(number for number, leaking in [
    (6, bool(letters(row.surface_under_r) or only_sound_is_masked(row) and letters(row.surface_text))),
    (8, bool(short_leaks(row, row.plain, row.surface_text))),
    (9, bool(short_leaks(row, row.reading, row.pronunciation_text))),
    (10, bool(short_leaks(row, row.lemma, row.surface_text))),
    (11, bool(short_leaks(row, row.pronunciation_text, sound_pattern(row)) or letters(row.pronunciation_under_r)))] if leaking)
  masked_unit(row): any(member.masked for member in row.members)
  long_leaks(row, text, parts): >-
    leaks(text, not row.cut and all(member.fully_masked or not member.surface_text for member in row.members))
    or not row.cut and half_masked(text, "".join(parts))
  long_reading_leaks(row): long_leaks(row, row.long_reading, [member.reading or member.pronunciation_text for member in row.members])
  long_lemma_leaks(row): long_leaks(row, row.long_lemma, [member.lemma or member.surface_text for member in row.members])
  # A proper noun in a tag that has no name, or an unknown one.
  may_be_r(row): >-
    "固有名詞" in row.analysis[7] and letters(row.surface_text)
    and any(tag.number == 6 and (tag.shape == "range" and tag.name not in range_tags or tag.shape == "malformed" and not tag.name) for tag in row.tags)
  shows_name(field): letters(field.text_under_r) or search(field.written + "\t", "[(]R [^×(<]")
  # A name under an R tag is trn-unmasked's affair.
  names_in(spoken, utterance): >-
    not letters(spoken.text_under_r) and letters(
    utterance.table.unmasked("".join([row.surface for row in utterance.rows]), spoken.bare_text)
    + utterance.table.unmasked("".join([row.pronunciation for row in utterance.rows]), "".join([line[1] for line in spoken.lines])))
  is_automatic(table): >-
    options.analysis == "automatic" or options.analysis == "auto"
    and any(type_digit(type) and base(type) in conj_types or digit(form) in ("1", "2", "3", "4") and base(form) in ("未然形", "連用形")
    for type, form in table.conjugations)

rules:
  - id: r-unmasked
    summary: {en: "What stands under an R tag is masked with × in every field.", ja: R タグの範囲は、すべてのフィールドで × に伏せられている。}
    why:
      en: It is a personal name or the like. A mistyped R tag counts too. Reports show the name only with --show-private.
      ja: 人名などの個人情報です。書き誤った R タグも対象です。--show-private を付けない限り、報告にその内容は表示しません。
    source: {en: "manual 4.3", ja: "マニュアル 4.3"}
    report: all
    help: {en: replace each character with ×, ja: 1 文字ずつ × に置き換えてください}
    message: {en: "{field.title} has text under an R tag that is not masked", ja: "{field.title}に、× で伏せられていない R タグの内容があります"}
    checks:
      - given: row
        when: row.masked or row.pronunciation_under_r
        assert: leaking_field(row) is None
        let: {field: row.field(leaking_field(row))}
        once_per: row
        at: field
        help:
          - {when: row.mistyped_r, en: 'replace each character with ×, and write the tag as "(R ××)"', ja: "1 文字ずつ × に置き換え、タグは半角で「(R ××)」の形に書いてください"}
          - {en: replace each character with ×, ja: 1 文字ずつ × に置き換えてください}
      - given: row
        when: '"固有名詞" in row.analysis[7]'
        assert: not may_be_r(row)
        once_per: row
        message: {en: "{row.field(6).title} has a proper noun in what may be a mistyped R tag", ja: "{row.field(6).title}の固有名詞に、R の書き誤りかもしれないタグが付いています"}
        help:
          en: if it is an R tag, mask the name; if it is a tag of your own, add it to the option common_tags
          ja: R タグなら名前を × で伏せてください。独自のタグなら、設定の common_tags に加えてください
      - given: row
        when: row.members and row.table.has_masks and masked_unit(row)
        assert: not (long_reading_leaks(row) or long_lemma_leaks(row))
        let: {field: row.field(24 if long_reading_leaks(row) else 25)}
        once_per: row
        at: field
      - given: dropped
        let: {field: 'first(dropped.field(n + 1) for n in range(min(50, dropped.text.count("\t") + 1)) if shows_name(dropped.field(n + 1)))'}
        assert: field is None
        unless: not shows_name(dropped.field(6)) and letters(dropped.table.text_under_r)
        at: field
      - given: row
        when: row.unspelt
        let: {field: first(context.field for context in row.unspelt if shows_name(context.field))}
        assert: field is None
        # Contexts only repeat an unmasked surface.
        unless: letters(row.table.text_under_r) or any(shows_name(dropped.field(6)) for dropped in row.table.dropped)
        once_per: row
        at: field
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ××)\t\t××\t×××\t⟦某→××⟧\t(R ×××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t×××\t××\n"}

  - id: r-long-style
    severity: warning
    summary: {en: "In automatically analysed data, the lemma of a masked long unit is all ×.", ja: 自動解析のデータでは、伏せ字を含む長単位の代表形と代表表記をすべて × にする。}
    why: {en: Data analysed by hand masks only the name., ja: 人手解析のデータでは、名前の部分だけを伏せます。}
    source: {en: "manual 4.3, 5", ja: "マニュアル 4.3、5"}
    given: row
    when: row.members and row.table.has_masks and masked_unit(row)
    assert: not letters(row.long_reading + row.long_lemma)
    unless: not is_automatic(row.table) or any(fired_in(member, "r-unmasked") for member in row.members)
    let: {field: row.field(24 if letters(row.long_reading) else 25)}
    at: field
    message: {en: "{field.title} of a masked long unit is not all ×", ja: "伏せ字を含む長単位の{field.title}が、すべて × になっていません"}
    fix:
      safe: options.analysis == "automatic"  # one stray digit makes a talk look automatic
      title: {en: mask all of it, ja: すべて伏せる}
      each: "[row.field(24), row.field(25)]"
      at: item
      replace: "{substitute(item.value, '.', '×')}"
    examples:
      invalid: {path: A01F0001.sdb, options: {"analysis": "automatic"}, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ××)\t\t××\t×××\t××\t(R ×××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t⟦×××サン→×××××⟧\t××××\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-009\t\tさん\t\tさん\tサン\tさん\tサン\t接尾辞\t\t\t\t\t\t\t\t\t\t\t\t\t\n"}

  - id: trn-unmasked
    summary: {en: "What stands under an R tag is masked in the transcription too.", ja: R タグの範囲は、転記ファイルでも × に伏せられている。}
    why: {en: The transcription is shipped along with the tables., ja: 転記ファイルは表と一緒に配布されます。}
    source: {en: "manual 4.3", ja: "マニュアル 4.3"}
    depends_on: [sibling_folders]
    checks:
      - given: utterance
        when: utterance.spoken
        let: {spoken: "first(one for one in [utterance.spoken, utterance.second_form] if one and letters(one.text_under_r))"}
        assert: spoken is None
        unless: reported_in(utterance, "r-unmasked", "trn-text")
        message:
          en: "the utterance at line {spoken.line} of the .trn has text under an R tag that is not masked"
          ja: ".trn の {spoken.line} 行目からの転記基本単位に、× で伏せられていない R タグの内容があります"
      - given: table
        let: {numbers: "[number for number, text in table.unaligned_r if letters(text)]"}
        assert: not numbers
        message:
          en: "the .trn has text under an R tag that is not masked, at or just after line {numbers}"
          ja: ".trn の {numbers} 行目かその直後に、× で伏せられていない R タグの内容があります"
    help: {en: replace each character with ×, ja: 1 文字ずつ × に置き換えてください}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n(R ×) & (R ボー)\n"}, text: "00000001\t00000000\tA01F0001\t⟦0001 00000.500-00001.200 L:-001-001⟧\t\t(R ×)\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n"}
      valid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n(R ×) & (R ××)\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ×)\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n"}

  - id: context-unmasked
    summary: {en: A name that is masked in its own row is masked in the contexts too., ja: 自分の行で伏せられている名前は、ほかの行の文脈でも伏せられている。}
    why: {en: The contexts copy each word into 15 rows either way., ja: 文脈には、前後 15 行の出現形が写されています。}
    source: {en: "manual 3.2, 4.3", ja: "マニュアル 3.2、4.3"}
    given: row
    when: row.unspelt and row.table.has_masks
    let: {leaking: "[context for context in row.unspelt if letters(context.unmasked)]"}
    assert: not leaking
    unless: reported_in(row, "r-unmasked") and all(shows_name(context.field) for context in leaking)
    at: leaking[0]
    about: leaking[0].number
    message: {en: "{leaking[0].field.title} has an unmasked name, which its own row masks", ja: "{leaking[0].field.title}に、× で伏せられていない名前が残っています"}
    help: {en: "replace the name with the masked surface of its own row", ja: その名前を、伏せ字にした出現形に置き換えてください}
    fix:
      title: {en: rebuild the context, ja: 文脈を作り直す}
      each: leaking
      at: item
      replace: "{item.rebuilt(options.context_units)}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ×)\tが\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-007\t⟦某→(R ×)⟧\tが\t\tが\tガ\tが\tガ\t助詞\t\t\t格助詞\t\t\t助詞\t\t\t格助詞\t\t\tガ\tが\n"}

  - id: trn-name-left
    summary: {en: "A name that the table masks does not stand in the transcription without its R tag.", ja: 表で伏せられている名前が、R タグのないまま転記ファイルに残っていない。}
    why: {en: The transcription is shipped along with the tables., ja: 転記ファイルは表と一緒に配布されます。}
    source: {en: "manual 4.3", ja: "マニュアル 4.3"}
    depends_on: [sibling_folders]
    given: row
    when: row.masked and row.utterance.spoken
    let: {own: row.utterance, spoken: "first(one for one in [own.spoken, own.second_form] if one and names_in(one, own))"}
    assert: row is not first(other for other in own.rows if other.masked) or spoken is None
    unless: mistaken_in_trn(own)
    message:
      - when: spoken is own.spoken
        en: "the utterance at line {spoken.line} of the .trn has an unmasked name, which the table masks"
        ja: ".trn の {spoken.line} 行目からの転記基本単位に、× で伏せられていない名前が残っています"
      - en: "line {spoken.line} of the Form2 transcription has an unmasked name, which the table masks"
        ja: "Form2 の転記ファイルの {spoken.line} 行目に、× で伏せられていない名前が残っています"
    help: {en: "mask it there as in this row, with the R tag", ja: この行と同じように、R タグを付けて × で伏せてください}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n某 & ボー\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(R ×)⟧\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n"}
      valid: {path: A01F0001.sdb, companions: {"A01F0001.trn": "0001 00000.500-00001.200 L:\n(R ×) & (R ××)\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ×)\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n"}

  - id: ldb-name-left
    summary: {en: "A name that the `.sdb` masks does not stand in the `.ldb` without its R tag.", ja: "`.sdb` で伏せられている名前が、R タグのないまま `.ldb` に残っていない。"}
    why: {en: "Nothing in the `.ldb` alone shows that it is a name.", ja: "`.ldb` だけを見ても、伏せるべき名前だとは分かりません。"}
    source: {en: "manual 3.3, 4.3", ja: "マニュアル 3.3、4.3"}
    depends_on: [sibling_folders]
    given: row
    when: row.masked and row.table.differs_from_ldb and row.long_start and row.long_start.counterpart
    let: {start: row.long_start, other: row.long_start.counterpart}
    assert: not letters(row.table.unmasked("".join([member.surface for member in start.members]), other.surface))
    unless: leaking_field(other)
    once_per: start
    message:
      en: "line {other.row_number} of the .ldb has an unmasked name, which this row masks"
      ja: ".ldb の {other.row_number} 行目に、× で伏せられていない名前が残っています"
    help: {en: "mask it there as in this row, and in the contexts of the rows around it", ja: この行と同じように × で伏せてください。.ldb の前後の行の文脈も直します}
    examples:
      invalid: {path: A01F0001.sdb, companions: {"A01F0001.ldb": "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t某\t\t某\tボウ\t某\tボー\t名詞\t\t\t\t\t\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(R ×)⟧\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n"}
      valid: {path: A01F0001.sdb, companions: {"A01F0001.ldb": "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ×)\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\n"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(R ×)\t\t×\t××\t×\t(R ××)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\t××\t×\n"}
