"""From arguments and `.annolint.yaml` to the rules and options that hold for each file."""
