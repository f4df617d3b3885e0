version: 1
extends: [kyoto-strict]
lang: ja
limits: {line_length: 5000, diagnostics_per_file: 500, rule_seconds: 5}
