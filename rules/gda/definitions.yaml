# Definitions that several files of this set use.
set: gda
format: gda

options:
  published_names:
    default: [mph, eq.ab, .sloppy]
    doc:
      en: The attributes that published corpora use beyond the manual. One that starts with `.` may end any relational attribute.
      ja: マニュアルにはないが、公開されたコーパスが使っている属性。`.` で始まるものは、どの関係属性の末尾にも付けられる。

define:
  phrasal: '["sentence", "intrasentential"]'
  peer_syn: '["c", "a", "r", "e"]'
  adverbials: '["ad", "adp"]'
  closers: options.brackets.values()
  checked(category): category is not None and category != "unchecked"
  has_word(text): search(text, "[^\\W_]")
  is_number(text): float(text) is not None or matches(text, "[+-]?[0-9]+/0*[1-9][0-9]*")
  has_any(element, names): any(name in element.attribute_names for name in names)
  table_allows(parent_tag, parent_category, tag, category): >-
    not (checked(parent_category) and checked(category)) or category == "ambiguity"
    or any(item in (tag, category) for item in options.nesting.get(parent_tag, options.nesting.get(parent_category, [])))
  is_peer(element): element.parent and element.parent.get("syn") in peer_syn
  is_insertion(element): element.tag == "su" and has_any(element, ["dep", "who"])
  may_interrupt(element, parent): parent.category in phrasal and element.tag == "su" and has_any(element, ["dep", "who", "sb"])
  next_element(element): None if element.text_after.strip() else element.next_sibling
  within(element, outers): any(outer.holds(element) for outer in outers)
  # The elements that an attribute names, as far as they can be found.
  named_by(element, name): element.reference(name).targets if element.reference(name) else []
  has_right_count(reference): reference.count == 1 or reference.count and "one" not in options.references.get(reference.name, [])
  # Whether all that a reference names is known: it holds no deictic index, and no id that is missing or repeated.
  is_complete(reference): reference and len(reference.targets) == reference.count and has_right_count(reference)
