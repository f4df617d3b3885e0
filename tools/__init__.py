"""Scripts for working on annolint. They are not installed."""
