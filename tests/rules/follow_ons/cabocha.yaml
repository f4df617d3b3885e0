# The reader hides findings too, and lists the sentence as skipped:
# - A malformed line is not checked further, nor are the ATTRs of a malformed element.
# - A malformed morpheme hides findings on the segments that end after it, and on the long unit beside it.

- first: [layout]
  silences: [column-lost]
  because: It is the same lost column.
- first: [chunk-missing]
  silences: [chunk-id]
  because: With its start lost, all chunks of a sentence are numbered too high by the same amount. Other numbers are reported.
- first: [chunk-syntax]
  silences: [chunk-empty]
  because: A malformed line that starts with a star may be no chunk at all.
- first: [chunk-id, chunk-missing]
  silences: [head-range, head-cycle, label-b-adjacent, extra-root, head-backward, head-crossing]
  because: An arc from or to a misnumbered chunk could mean its number or its position. Other arcs are checked.
- first: [head-range]
  silences: [label-b-adjacent]
  because: It is the same head of the same chunk.
- first: [chunk-empty]
  silences: [head-func-range, head-func-strict]
  because: No offset fits a chunk that has no morpheme.
- first: [head-func-range]
  silences: [head-func-strict]
  because: They are the same offsets of the same chunk.
- first: [column-count]
  silences: [feature-count, luw-surface, luw-chunk, bunsetsu-flag, ne-sequence]
  because: The rule would read a column of that very line, and the column is missing or has moved.

- first: [offset-unit]
  silences: [segment-range, segment-empty, segment-shifted, segment-boundary, segment-crosses-sentence, segment-text]
  because: Read in the other unit, the offsets of that segment pass all of these.
- first: [segment-range]
  silences: [segment-empty, segment-shifted, segment-boundary, segment-crosses-sentence, segment-text]
  because: &offsets One pair of offsets gets the first finding that applies.
- first: [segment-empty]
  silences: [segment-shifted, segment-boundary, segment-crosses-sentence, segment-text]
  because: *offsets
- first: [segment-shifted]
  silences: [segment-boundary, segment-crosses-sentence, segment-text]
  because: *offsets
- first: [segment-boundary]
  silences: [segment-crosses-sentence, segment-text]
  because: *offsets
- first: [segment-crosses-sentence]
  silences: [segment-text]
  because: *offsets
- first: [offset-unit, segment-range, segment-empty, segment-shifted, segment-boundary, segment-crosses-sentence]
  silences: [target, group-overlap]
  because: These read what the segment covers, which its wrong offsets do not tell.

- first: [unknown-namespace]
  silences: [misspelt-namespace]
  because: It says the same of the same prefix, and counts only when it is on.
- first: [duplicate-element, coref-overlap]
  silences: [group-shared]
  because: They report the same shared segment of the same group.
- first: [element-kind]
  silences: [tag]
  because: There is no table of tags for that kind of element.
- first: [element-kind, tag]
  silences: [target, scope, level-gap, exophora-owner, userid, ungrouped, unlinked, group-overlap, frame-target,
             coref-overlap, exophora-conflict]
  because: These warnings hold for elements of a given tag, and the tag is in doubt.
- first: [element-kind, tag]
  silences: [link-endpoint, group-member]
  because: Whether that one segment fits is decided by its tag. The other end and the other members are checked.
- first: [scope]
  silences: [group-member, group-overlap]
  because: The numbers of a GROUP that should be a GROUP_S name the segments of the wrong scope.
- first: [segment-ref]
  silences: [link-self, link-endpoint, group-member, id-ref, group-overlap, frame-target, coref-overlap, exophora-conflict]
  because: If one number of a line is too high, its other numbers were usually counted in the same wrong way.
- first: [duplicate-element]
  silences: [link-endpoint, group-member, id-ref, group-overlap, frame-target, coref-overlap, exophora-conflict]
  because: The line that it repeats gets the finding.
- first: [link-self]
  silences: [link-endpoint, id-ref]
  because: One of the two numbers is mistyped. A segment that fits neither end is reported.
- first: [link-self, group-repeat]
  silences: [group-overlap, frame-target, coref-overlap, exophora-conflict]
  because: A mistyped number on that line explains these warnings.
- first: [link-endpoint]
  silences: [id-ref, exophora-conflict]
  because: The link names the wrong segment, whose ids and attributes then say nothing.
- first: [group-member]
  silences: [group-overlap, frame-target, coref-overlap]
  because: The group names the wrong segment.
- first: [segment-ref, forward-ref, link-self, group-size, group-repeat, duplicate-element, attr-required, link-endpoint,
          group-member]
  silences: [ungrouped, unlinked]
  because: &meant A faulty link or group of the same scope may have been meant to name the segment.
- first: [group-overlap]
  silences: [ungrouped]
  because: *meant
- first: [segment-moved]
  silences: [offset-unit, segment-range, segment-empty, segment-shifted, segment-boundary, segment-crosses-sentence, segment-text]
  because: The offsets are stale, and the earlier version shows the right ones. Only while that is reported.
- first: [link-moved]
  silences: [segment-ref, forward-ref, group-shared, link-endpoint, group-member, id-ref]
  because: The numbers are stale, and the earlier version shows the right ones. Only while that is reported.
- first: [layout]
  silences: [layer-lost]
  because: Both would report that the heads are gone. Only while the layout is reported.
- first: [segment-moved]
  silences: [group-overlap, target]
  because: These look at the words of a segment, which stale offsets do not give.
- first: [link-moved]
  silences: [coref-overlap, exophora-conflict, frame-target, group-overlap, ungrouped, unlinked]
  because: These look at what a link or group joins, which stale numbers do not give.

- first: [attr-key]
  silences: [attr-misspelt]
  because: It says the same of the same key, and counts only when it is on.
- first: [attr-required, level-gap]
  silences: [attr-misspelt]
  because: The misspelt key is usually the one that is reported as missing.
- first: [attr-required]
  silences: [attr-owner]
  because: An element with the wrong tag both lacks its own keys and has those of the other.
- first: [attr-value]
  silences: [sense-parts, category-conflict]
  because: They would report the same value, or the same wrong tag.
- first: [element-kind, tag]
  silences: [segment-overlap, sense-parts, case-name, case-repeated, role-repeated, link-repeated, focus-link]
  because: These warnings hold for elements of a given tag, and the tag is in doubt.
- first: [offset-unit, segment-range, segment-empty, segment-shifted, segment-boundary, segment-crosses-sentence, segment-moved]
  silences: [segment-overlap]
  because: It compares offsets that are already known to be wrong.
- first: [segment-ref, link-self, group-repeat, duplicate-element, link-moved, link-endpoint]
  silences: [case-repeated, role-repeated, link-repeated, focus-link]
  because: These compare what links join, and the numbers of one are already known to be wrong.
- first: [group-member]
  silences: [case-repeated]
  because: Only a sound Coref group excuses a second argument.
- first: [id-ref]
  silences: [link-repeated]
  because: The link names the wrong segment.
- first: [forward-ref, group-size, attr-required, group-member]
  silences: [focus-link]
  because: *meant
- first: [frame-target]
  silences: [ungrouped]
  because: *meant
- first: [role-repeated]
  silences: [unlinked]
  because: *meant
