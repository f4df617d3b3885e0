# There is no `types: [text]`, because pre-commit takes UTF-16 for binary and would skip it unseen.
- id: annolint
  name: annolint
  description: Check KNP, CaboCha, GDA and CSJ corpus files.
  entry: annolint check --skip-other-xml
  language: python
  files: (?i)\.(knp|num|cabocha|gda|sdb|ldb|trn|xml|xhtml|html?)(\.gz)?$
  require_serial: true

- id: annolint-fix
  name: annolint --fix
  description: Apply the safe fixes, then check.
  entry: annolint check --skip-other-xml --fix
  language: python
  files: (?i)\.(knp|num|cabocha|gda|sdb|ldb|trn|xml|xhtml|html?)(\.gz)?$
  require_serial: true
