- first: [empty-sentence]
  silences: [sid-missing]
  because: A stray EOS is not a sentence that needs an S-ID.
- first: [sid-missing]
  silences: [rel-sid]
  because: The sentence that lost its S-ID still shows it, or has the very phrase that the rel names. Only while that loss is reported.
- first: [date-format]
  silences: [date-order]
  because: A date that is not real cannot be compared.
- first: [root-last]
  silences: [dep-cycle, head-backward]
  because: Any head on the last unit points leftward, and closes a cycle.
- first: [dep-type, root-multiple]
  silences: [root-type]
  because: The label is unknown anyway, or the unit is not the root.
- first: [dep-agree, dep-type]
  silences: [dep-type-agree]
  because: The two labels belong to different dependencies, or one is unknown.
- first: [dep-agree, phrase-escapes]
  silences: [dep-crossing]
  because: The one arc that is in doubt is left out. The others may still cross.
- first: [ne-syntax, ne-category, tag-repeated, feature-syntax, semantics-quote]
  silences: [ne-morpheme]
  because: One of the tags to be compared cannot be read.
- first: [semantics-quote]
  silences: [semantics-required]
  because: The field is there, but its end cannot be found.
- first: [semantics-quote, feature-syntax]
  silences: [content-word]
  because: The mark may be in the part of that morpheme's line that cannot be read.
- first: [pos-name]
  silences: [pos-number, conj-pos]
  because: An unknown tag has no number and no conjugation types.
- first: [conj-name]
  silences: [star-number, conj-number, inflection, lemma-surface]
  because: An unknown or missing name has no number and no ending.
- first: [conj-pos]
  silences: [inflection, lemma-surface]
  because: The word has another word's conjugation type, or none.
- first: [conj-number]
  silences: [inflection]
  because: Only where the numbers give the surface, so that it is a name that is wrong.
- first: [reading]
  silences: [reading-kana]
  because: Both are about the one reading.
- first: [rel-sid-id]
  silences: [rel-exophora]
  because: The rel has an id, so it is the sid that is missing.
- first: [rel-required, rel-sid-id]
  silences: [rel-duplicate]
  because: What the two rels are compared by is missing.
- first: [feature-syntax, rel-syntax, rel-required, rel-type, tag-misspelt]
  silences: [rel-none, mode-stray]
  because: The partner that seems to be missing may be the faulty tag on the same line.
- first: [rel-none, mode-value]
  silences: [mode-stray]
  because: Both are about the mode of the one rel.
- first: [rel-duplicate, rel-none, rel-required]
  silences: [mode-missing]
  because: That very rel must be deleted or rewritten first.
- first: [feature-syntax, mode-syntax, tag-misspelt]
  silences: [mode-missing]
  because: The mode may be in the faulty tag on the same line.
- first: [mode-value]
  silences: [mode-spelling]
  because: The help would offer the unknown value again.
- first: [rel-duplicate]
  silences: [rel-sid, rel-id, rel-self]
  because: The earlier rel has the same sid and id, and draws the finding.
- first: [rel-id]
  silences: [rel-target]
  because: There is no phrase to hold the target to.
- first: [rel-target]
  silences: [rel-target-partial, rel-self]
  because: The rel already points at the wrong phrase.
- first: [rel-target-partial]
  silences: [rel-self]
  because: The rel may already point at the wrong phrase.
- first: [rel-moved]
  silences: [rel-id, rel-target, rel-target-partial, rel-self]
  because: The id is stale, and the earlier version shows where it should point. Only while that is reported.
- first: [layout]
  silences: [layer-lost]
  because: Both would report that the heads are gone. Only while the layout is reported.
