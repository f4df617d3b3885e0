# What the rule language gained in 0.2.0, for CaboCha.
version: 1
set: senses
format: cabocha
rules:
  - id: one-sense
    given: segment
    when: segment.namespace == "bccwj-wsd"
    consistent: {key: segment.text, value: segment.get("sense"), usual: 3, share: 0.25}
    message: '"{segment.text}" has the sense {usual.value} in {usual.documents} other documents'
  - id: namespace
    given: segment
    assert: misspelling_of(segment.namespace, namespaces()) is None
    message: a misspelt namespace
