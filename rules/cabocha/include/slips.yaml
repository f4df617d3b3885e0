# Slips in open lists: an unknown key or value is allowed, unless it is very close to a known one. Include it after `namespace`.

define:
  has_same_letters(text, name): >-
    len(name) < 4 and len(text) <= len(name) + 1
    and all(name[i] in text for i in range(len(name))) and all(text[i] in name for i in range(len(text)))
  slip_for(text, names): misspelling_of(text, names) or first(name for name in names if has_same_letters(text, name))
  is_cut_from(text, name): len(text) > 3 and name.startswith(text) and name[len(text)] != "_"
  # A Japanese name is short, so one character is a slip in it, if that leaves no doubt which name was meant.
  value_meant(text, names): >-
    None if text in names
    else slip_for(text, names) or first(name for name in names if is_cut_from(text, name))
    or first(name for name in [did_you_mean(text, names)] if name and not name.isascii() and abs(len(name) - len(text)) < 2)
  # A schema may also be true, false or left out.
  is_mapping(schema): schema and not any(schema == other for other in [True, {}])
  keyword_of(schema, name, default): schema.get(name, default) if is_mapping(schema) else default
  # These take only texts, so their results are kept and most lines cost one look-up.
  schema_of(directive, tag): >-
    first(table.get(entry_name(tag, table))
    for table in [options.segments if "SEGMENT" in directive else options.links if "LINK" in directive else options.groups])
  listed_keys(directive, tag): keyword_of(schema_of(directive, tag), "properties", {})
  lists_all(directive, tag, keys): all(key in listed_keys(directive, tag) for key in keys.split(" "))
  listed_values(directive, tag, key): keyword_of(listed_keys(directive, tag).get(key), "examples", [])
  known_values(directive, tag, key): listed_values(directive, tag, key)
  value_slip(directive, tag, key, value): value_meant(value, known_values(directive, tag, key)) if known_values(directive, tag, key) else None
  schema_for(element): schema_of(element.directive, element.tag)
  # Whether another rule of the set has reported that a key is missing.
  lacks_key(element): fired(element, "attr-required")

rules:
  - id: attr-misspelt
    severity: warning
    summary: {en: No key is a slip away from a known one., ja: 属性のキーに、既知のキーの書き誤りがない。}
    why: {en: "No reader finds the value under such a key. Other unknown keys pass, as the specification omits some.", ja: キーの綴りが違うと、その値は読まれません。仕様書は一部のキーを省いているため、ほかの未知のキーは認めます。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: element
    when: element.attrs and not lists_all(element.directive, element.tag, " ".join([attr.key for attr in element.attrs]))
    schema: schema_for(element)
    let: {meant: "slip_for(problem.key, [key for key in problem.allowed if key not in element.attributes])"}
    unless: problem.keyword != "additionalProperties" or not meant or lacks_key(element) or reported_in(element, "attr-key")
    message: {en: 'the key "{problem.key}" looks like a slip for "{meant}"', ja: "キー「{problem.key}」は「{meant}」の誤りではありませんか"}
    help: {en: "correct it; or, if it is meant, list it in this set's options", ja: 綴りを直してください。このままでよければ、この規則集のオプションにキーを加えてください}
    examples:
      invalid:
        options: {segments: {X: {properties: {agent: {}}, additionalProperties: false}}}
        text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! ATTR ⟦$ns:agnet→$ns:agent⟧ \"甲\"\nEOS\n"

  - id: value-misspelt
    severity: warning
    summary: {en: No value is a slip away from a known one., ja: 属性の値に、既知の値の書き誤りがない。}
    why: {en: "A misspelt value is left out of every count. The known ones are the `examples` of the key's schema.", ja: "綴りの違う値は集計から漏れます。既知の値は、そのキーのスキーマの `examples` に並べます。"}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: attr
    when: attr.owner
    let: {meant: "value_slip(attr.owner.directive, attr.owner.tag, attr.key, attr.value)"}
    assert: meant is None
    unless: not attr.counts
    at: attr.value
    message: {en: '{attr.key} is "{attr.value}", which looks like a slip for "{meant}"', ja: "{attr.key} の値「{attr.value}」は「{meant}」の誤りではありませんか"}
    help: {en: "correct it; or, if it is meant, list it in this set's options", ja: 綴りを直してください。このままでよければ、この規則集のオプションに値を加えてください}
    examples:
      invalid:
        options: {segments: {X: {properties: {by: {examples: [Writer]}}}}}
        text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! ATTR $ns:by \"⟦Writter→Writer⟧\"\nEOS\n"
