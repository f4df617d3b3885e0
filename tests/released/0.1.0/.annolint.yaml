# Every key of configuration 1.
version: 1
extends: [base.yaml]
rule_sets: [house.yaml, opinion.yaml]
include: ["*.txt"]
exclude: [drafts/]
corpus: [corpus]
baseline: baseline.json
strict: true
input_format: knp
rules:
  knp/dep-crossing: off
  knp/reading: error
  knp/rel-target: {severity: error, match: core}
  gda/bracket-*: warning
options:
  knp:
    types: {extend: [ニオウジテ]}
    edition: current
  house:
    longest: 2
  gda:
    relations: {extend: [reason]}
overrides:
  - paths: [corpus/*.txt]
    encoding: euc-jp
    rules: {knp/rel-*: warning}
