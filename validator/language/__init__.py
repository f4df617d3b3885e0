"""The compiler of the rule language: it checks YAML rule sets and turns them into Python source."""
