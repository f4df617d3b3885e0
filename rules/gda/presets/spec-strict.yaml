# The manual to the letter.
options:
  gda: {published_names: []}
rules:
  gda/apposition-eq: warning
  gda/attribute-quotes: warning
  gda/chain-one-sided: warning
  gda/dv-type: warning
  gda/err-format: warning
  gda/layout-whitespace: warning
  gda/nr-on-name: warning
  gda/redundant-wrapper: warning
