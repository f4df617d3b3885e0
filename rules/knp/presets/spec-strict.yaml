# The specification to the letter.
rules:
  knp/comment-fields: warning
  knp/content-word-required: warning
  knp/mod-required: warning
  knp/semantics-required: warning
options:
  knp:
    match: lemma
    other_date_forms: false
    other_layouts: false
