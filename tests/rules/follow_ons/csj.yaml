- first: [tag-unbalanced, tag-unknown, tag-field, tag-choice, tag-syntax, charset, plain-surface, plain-surface-tagged, r-unmasked]
  silences: [context-mismatch, byte-position, byte-position-tagged, trn-text, ldb-surface]
  because: The finding says that this very surface is wrong, so its copies and its length differ too. Only while it is reported.
- first: [tag-unbalanced, tag-unknown, tag-field, tag-choice, tag-syntax, charset, pronunciation-kana, noise-row, r-unmasked]
  silences: [trn-pronunciation, ldb-surface]
  because: The same for this very pronunciation.
- first: [r-unmasked]
  silences: [tag-unbalanced, tag-syntax, tag-unknown, plain-surface-tagged, pronunciation-kana]
  because: The mistyped R tag on this row is the tag that they would report, and the name in it matters more.
- first: [r-unmasked]
  silences: [r-long-style]
  because: The letters in this long unit's lemma are the name.
- first: [r-unmasked, trn-text]
  silences: [trn-unmasked]
  because: An error already leads to this utterance's text, and the name is reported if it outlives the repair.
- first: [tag-unbalanced, tag-syntax, tag-unknown, tag-field, r-unmasked]
  silences: [tag-parallel]
  because: A damaged tag on this row has no twin in the other field.
- first: [tag-syntax]
  silences: [plain-surface-tagged, pronunciation-kana]
  because: The name of a malformed tag in that field is read as text.
- first: [charset]
  silences: [reading-kana, pronunciation-kana]
  because: The character outside JIS X 0208 is in that field, and is no katakana either.
- first: [file-name]
  silences: [talk-id-format]
  because: Either the name or the talk id is wrong, which is already an error.
- first: [id-mistyped]
  silences: [next-id, id-sequence]
  because: The row above rightly names the id that this row should have.
- first: [next-id]
  silences: [id-sequence]
  because: Ids jump where a row is lost or moved.
- first: [utterance-order, time-range]
  silences: [time-order]
  because: An utterance that is out of place, or whose times are impossible, is no measure of time.
- first: [utterance-header]
  silences: [position-order, line-position, byte-position, byte-position-tagged]
  because: A row whose header differs from that of the row above may belong to another utterance.
- first: [utterance-header, utterance-order, time-range]
  silences: [trn-utterance, ldb-mismatch]
  because: This utterance's header is reported as wrong, so it finds no twin. The analysis of rows that do pair up is still compared.
- first: [utterance-order, trn-utterance]
  silences: [trn-text, trn-coverage, trn-pronunciation]
  because: Both times differ from those of the utterance with this id, so its text is probably another utterance's.
- first: [byte-position]
  silences: [trn-text, ldb-surface]
  because: The next row starts where a surface of another length would end.
- first: [position-order, line-position, byte-position, byte-position-tagged, utterance-header]
  silences: [trn-coverage, ldb-mismatch]
  because: A row at a wrong position is not found there in a sibling. Only from that row to the end of its line, or of its utterance for a wrong line.
- first: [position-order, line-position, byte-position, byte-position-tagged, utterance-header]
  silences: [long-unit-start]
  because: The file starts in the middle of an utterance, as an excerpt does, and so perhaps inside a long unit.
- first: [last-next-id]
  silences: [trn-coverage]
  because: The speech after the last row is what was cut off. An .ldb that goes on is still an error.
- first: [next-id]
  silences: [trn-coverage, ldb-mismatch]
  because: What the sibling has at this very gap is the rows that are reported as lost.
- first: [trn-text]
  silences: [trn-coverage]
  because: Text that differs leaves some of this utterance over.
- first: [trn-text, trn-pronunciation]
  silences: [ldb-surface]
  because: The .ldb differs from this row for the reason that the transcription does.
- first: [trn-unmasked]
  silences: [trn-pronunciation]
  because: The name in the transcription is the difference.
- first: [trn-utterance, trn-text, trn-coverage, trn-unmasked]
  silences: [trn-form2]
  because: Form1 is the one that is out of line in this utterance.
- first: [trn-utterance]
  silences: [ldb-mismatch]
  because: The .ldb has the times that the transcription has.
- first: [noise-row, long-unit-repeated, long-unit-start, long-unit-partial]
  silences: [ldb-mismatch]
  because: Whether a long unit starts on this row is the very thing that they report.
- first: [pos-value, pos-subclass, conjugation-unexpected, conjugation-missing, conjugation-type, conjugation-form, subclass-number,
          info-separator, charset, morph-missing, reading-kana, r-unmasked, r-long-style]
  silences: [ldb-mismatch]
  because: The long-unit field that differs on this row is the one that they report, so mending it ends the difference.
- first: [ldb-mismatch]
  silences: [conjugation-lemma, conjugation-ending, long-unit-missing, long-unit-differs]
  because: The .ldb shows what this long unit should be, where these only infer it.
- first: [conjugation-lemma, plain-surface]
  silences: [conjugation-ending]
  because: The ending is judged by this row's type and field 8.
- first: [long-unit-partial, long-unit-repeated, long-unit-missing]
  silences: [long-unit-differs]
  because: The extent of this long unit is in doubt.
- first: [pos-value, pos-subclass, conjugation-unexpected, conjugation-missing, conjugation-type, conjugation-form, conjugation-lemma,
          conjugation-ending, info-value, info-separator, reading-kana, charset, r-unmasked]
  silences: [long-unit-differs]
  because: They have already told which of the two values on this row is wrong.
- first: [conjugation-unexpected]
  silences: [conjugation-type, conjugation-form, subclass-number, subclass-in-manual]
  because: The labels should not be there at all.
- first: [conjugation-type, conjugation-form]
  silences: [subclass-number, subclass-in-manual]
  because: The number of an unknown label cannot be judged.
- first: [subclass-number]
  silences: [subclass-in-manual]
  because: It is the same number.
- first: [r-unmasked]
  silences: [context-unmasked]
  because: It has reported the name in this very context.
- first: [context-unmasked]
  silences: [context-mismatch]
  because: The name is what differs from the masked row.
- first: [trn-name-left]
  silences: [trn-text, trn-coverage, trn-pronunciation, trn-form2]
  because: The name is what differs in this utterance, and it must not be copied into the table.
- first: [ldb-name-left]
  silences: [ldb-mismatch, ldb-surface]
  because: The name is what differs in this long unit, and it must not be copied into the .sdb.
- first: [utterance-order, trn-utterance]
  silences: [trn-name-left, trn-noise]
  because: The utterance may have been paired with another one of the transcription.
- first: [next-id, last-next-id]
  silences: [trn-noise]
  because: The noise row is among those that are reported as lost.
- first: [plain-surface-tagged]
  silences: [plain-surface-empty]
  because: It has reported this very field.
- first: [pos-value, pos-subclass, conjugation-unexpected, conjugation-missing, conjugation-type, conjugation-form, conjugation-lemma,
          conjugation-ending, info-value, info-separator, long-unit-partial, long-unit-differs, ldb-mismatch]
  silences: [conjugation-surface, conjugation-context, sound-change, particle-subclass, tag-pos, long-unit-reading]
  because: They have already told that this word's analysis is wrong, and these would judge by it.
- first: [plain-surface]
  silences: [conjugation-surface, sound-change]
  because: The ending is judged by field 8.
- first: [conjugation-surface]
  silences: [conjugation-context, sound-change]
  because: The form is already reported, and whether the word has a sound change depends on it.
- first: [tag-parallel]
  silences: [tag-pos]
  because: The tag may be what is wrong.
- first: [reading-kana, charset, r-unmasked, long-unit-missing]
  silences: [long-unit-reading]
  because: One of the readings, or the extent of this long unit, is in doubt.
