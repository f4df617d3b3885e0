# Definitions that several files of this set use.
set: gda
format: gda

define:
  phrasal: '["sentence", "intrasentential"]'
  peer_syn: '["c", "a", "r", "e"]'
  checked(category): category is not None and category != "unchecked"
  table_allows(parent_tag, parent_category, tag, category): >-
    not (checked(parent_category) and checked(category)) or category == "ambiguity"
    or any(item in (tag, category) for item in options.nesting.get(parent_tag, options.nesting.get(parent_category, [])))
  is_insertion(element): element.tag == "su" and ("dep" in element.attribute_names or "who" in element.attribute_names)
  may_interrupt(element, parent): parent.category in phrasal and (is_insertion(element) or element.tag == "su" and "sb" in element.attribute_names)
  faulty(attribute): >-
    fired_in(attribute, "forbidden-attribute", "unknown-attribute", "relation-syntax", "relation-unknown", "relation-position",
    "ref-count", "ref-unresolved", "ref-self")
  # The elements that a reference names, or nothing if it is faulty, holds a deictic or names a repeated id.
  followed(reference): reference.targets if reference and len(reference.targets) == reference.count and not faulty(reference) else []
  within(element, outers): any(outer.holds(element) for outer in outers)
