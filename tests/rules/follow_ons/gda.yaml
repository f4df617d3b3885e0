# The reader hides findings too:
# - A file that is not XML has no tree, so it gets that one finding and never passes.
# - The attributes of an unknown tag are not checked, and an unread entity is not seen. The sentence is listed as skipped.
# A rule about the element that an attribute names has nothing to judge where the id is missing or repeated.

- first: [forbidden-attribute]
  silences: [unknown-attribute, peer-count, peer-category]
  because: That very attribute may not be there, and removing it mends both.
- first: [id-duplicate]
  silences: [id-syntax, id-reserved]
  because: The first use of the same id is reported for its form.
- first: [relation-syntax]
  silences: [relation-unknown, relation-position, relation-copy, relation-suspect, fit-split]
  because: That one compound cannot be split into its parts. The others of the attribute are checked.
- first: [relation-unknown]
  silences: [relation-position, relation-copy, relation-suspect, fit-split]
  because: What that one compound means is not known until its parts are.
- first: [relation-position]
  silences: [relation-copy, relation-suspect, fit-split]
  because: The parts of that one compound must be rearranged anyway.
- first: [ref-count, ref-unresolved]
  silences: [alt-targets, cp-recursive]
  because: The list of targets, or of what the copy leaves out, is not known.
- first: [nc-target]
  silences: [cp-recursive]
  because: The copy was meant to be left out, and nc names the wrong part.
- first: [ref-self]
  silences: [sb-target, nc-target, plg-target]
  because: It is the same wrong id, seen from another side.
- first: [sb-context]
  silences: [sb-target]
  because: With no copy or peer around it, no target could be right.
- first: [chain-order, chain-mismatch]
  silences: [chain-tag, chain-one-sided]
  because: The link itself is wrong, so its other end should not be made to fit it.
- first: [alt-weights]
  silences: [alt-weights-sum]
  because: Weights that are no percentages, or too many, have no meaningful total.
- first: [content-anchor]
  silences: [content-range]
  because: Only anchors have an order to keep.
- first: [empty-element]
  silences: [peer-count]
  because: The element has nothing in it at all, which is one fault.
- first: [peer-count]
  silences: [peer-category]
  because: With fewer than two peers, the syn is wrong rather than a child.
- first: [opr-on-wrapper]
  silences: [opr-own-text]
  because: Both say that this opr belongs on the head.
- first: [opr-own-text]
  silences: [opr-conflicts-with-head]
  because: Both are mended by removing this opr from the phrase.
- first: [num-value]
  silences: [num-type]
  because: A value that is no number has no type.
- first: [date-value, time-value, period-value, num-value, num-type]
  silences: [value-differs-from-text]
  because: That very value is already reported as wrong.
- first: [relation-syntax, relation-unknown, relation-position]
  silences: [mt-position]
  because: That one name must be written again anyway.
- first: [bracket-outside]
  silences: [title-bracket-outside]
  because: They are the same brackets.
