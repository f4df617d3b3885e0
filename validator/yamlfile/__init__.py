"""YAML files that remember where each value stood. Slow to import: keep it off an ordinary run."""

from validator.yamlfile.document import Located
from validator.yamlfile.parser import load
from validator.yamlfile.tables import beside, load_table
from validator.yamlfile.validation import StrictModel, Version, validate

__all__ = ["Located", "StrictModel", "Version", "beside", "load", "load_table", "validate"]
