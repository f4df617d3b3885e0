# There is no `types: [text]`, because pre-commit takes UTF-16 for binary and would skip it unseen.
# `always_run`, because a commit that only deletes a file or edits the configuration passes no name.
# `verbose`, because pre-commit would hide the warnings of a run that passes.
- id: annolint
  name: annolint
  description: Check KNP, CaboCha, GDA and CSJ corpus files.
  entry: annolint check --hook
  language: python
  files: (?i)\.(knp|num|cabocha|gda|sdb|ldb|trn|xml|xhtml|html?)(\.gz)?$
  require_serial: true
  always_run: true
  verbose: true

- id: annolint-fix
  name: annolint --fix
  description: Apply the safe fixes, then check.
  entry: annolint check --hook --fix
  language: python
  files: (?i)\.(knp|num|cabocha|gda|sdb|ldb|trn|xml|xhtml|html?)(\.gz)?$
  require_serial: true
  always_run: true
  verbose: true
