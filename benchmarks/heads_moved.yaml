# Would a rule for stale heads be right often enough? `benchmarks.edits` tries this one on real commits.
set: trial
format: knp
rules:
  - id: head-moved
    given: unit
    when: unit.edited and unit.earlier and unit.earlier.parent and unit.earlier.parent.now and unit.head == unit.earlier.head
    assert: unit.parent in unit.earlier.parent.parts_now
    message: "{[other.index for other in unit.earlier.parent.parts_now]}"
