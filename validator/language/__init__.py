"""The rule language: YAML in, checked Python source out. Nothing here runs on corpus data."""
