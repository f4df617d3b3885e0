# The specification to the letter.
rules:
  cabocha/attr-quotes: warning
  cabocha/comment-missing: warning
  cabocha/doc-origin: warning
  cabocha/group-shared: warning
  cabocha/unknown-namespace: warning
  bccwj-auxv/attr-key: warning
  bccwj-deppara/attr-key: warning
  bccwj-eme/attr-key: warning
  bccwj-ene/attr-key: warning
  bccwj-jfn/attr-key: warning
  bccwj-pas/attr-key: warning
  bccwj-pth/attr-key: warning
  bccwj-timebank/attr-key: warning
  bccwj-wsb/attr-key: warning
  bccwj-wsd/attr-key: warning
