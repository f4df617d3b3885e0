# The manual to the letter.
rules:
  csj/context-short: warning
  csj/strict-encoding: warning
  csj/subclass-in-manual: warning
  csj/trailing-fields: warning
