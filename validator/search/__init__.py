"""`annolint search`: run one expression over a corpus, and write it out as a rule."""
