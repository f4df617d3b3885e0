# What several of the CSJ rule files use.
set: csj
format: csj

define:
  # For `about`: how far off a header or a position is, which stays the same when all of them shift.
  header_gaps(one, other): (one[0] - other[0], one[1] - other[1], one[2] - other[2], one[3] == other[3])
  step(row): >-
    (0, row.byte - row.previous.byte - row.previous.width) if row.previous and row.previous.line_number == row.line_number
    else (row.line_number - (row.previous.line_number if row.previous else 0), row.byte)
  letters(text): substitute(text, "[\\W_ー]", "")
  is_katakana(text): matches(text, "[ァ-ヶー・×]*")
  in_jis(text): encodable(text, "shift_jis") and not search(text, "[｡-ﾟ¥‾]")
  # What is left of a field that is not a well-formed opening or point tag.
  bad_brackets(text): search(substitute(text, "[(][?][)]|<[^<>]*>|[(]R×|[(][^ 　()<>;,]+ ", ""), "[(<>]")
  range_tags: options.common_tags + options.surface_tags + options.pronunciation_tags

  # A conjugation type or form may end in one digit, and then in Ａ.
  base(label): substitute(label, "[0-9０-９]?Ａ?$", "")
  digit(label): nfkc(label.removeprefix(base(label)).removesuffix("Ａ"))
  type_digit(label): '"" if matches(label, "文語形容詞型[1-3１-３]Ａ?") else digit(label)'
  conj_types: >-
    options.labels["types"] + [old + row + kind for old in ["", "文語"] for row in [""] + options.labels["rows"] for kind in options.labels["classes"]]

  # A finding says that this very field is wrong, so the field is no measure for anything else.
  # These ask what is reported, since a rule that is off explains nothing.
  bad_tag(row, number): >-
    any(tag.number == number and reported_in(tag, "tag-unbalanced", "tag-unknown", "tag-field", "tag-choice") for tag in row.tags)
    or reported_in(row, "tag-syntax") and (row.mistyped_r or bad_brackets(row.field(number).value))
  bad_character(row, text): reported_in(row, "charset") and not in_jis(text)
  bad_surface(row): >-
    bad_tag(row, 6) or bad_character(row, row.surface) or reported_in(row, "plain-surface", "plain-surface-tagged")
    or reported_in(row, "r-unmasked") and leaking_field(row) == 6
  bad_pronunciation(row): >-
    bad_tag(row, 11) or bad_character(row, row.pronunciation) or reported_in(row, "pronunciation-kana", "noise-row", "r-unmasked")
  # The same for rows that are lost or cannot be read, and for a position.
  rows_missing_before(row): row.gap_before and (row.before is None or reported_in(row.before, "next-id"))
  rows_missing_after(row): row.after is None and not row.is_last or reported_in(row, "next-id")
  bad_position(row): >-
    row.astray and reported_in(row.utterance, "position-order", "line-position", "byte-position", "byte-position-tagged", "utterance-header")

rules: []
