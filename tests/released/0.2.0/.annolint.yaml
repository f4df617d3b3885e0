# annolint configuration. Files found: csj 1, knp 1, cabocha 1, gda 1.
version: 1

# Corpus-wide rules look here, even if only one file is named.
corpus: ["corpus"]

# Findings recorded by `annolint baseline` do not fail a run.
baseline: .annolint-baseline.json
# Any other finding does, a warning too.
strict: true

rules:
  # How the files are stored. A rule is on only if all that were read agree.
  # file/house-encoding: {severity: warning, encoding: utf-8}
  # file/house-line-ending: {severity: warning, line_ending: lf}

# What fits most of the data.
options:
  knp:
    edition: current
    scope: file

rule_sets: [house.yaml, senses.yaml]
reference: corpus.ref
