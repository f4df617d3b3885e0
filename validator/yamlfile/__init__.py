"""Load YAML files with the position of each value. This is slow to import, so an ordinary run must not need it."""

from validator.yamlfile.parser import load
from validator.yamlfile.positions import Located
from validator.yamlfile.tables import load_table, table_path
from validator.yamlfile.validation import StrictModel, Version, validate

__all__ = ["Located", "StrictModel", "Version", "load", "load_table", "table_path", "validate"]
