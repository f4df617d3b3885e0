"""YAML files that remember where each value stood. Slow to import: keep it off an ordinary run."""

from validator.yamlfile.document import Located
from validator.yamlfile.parser import load
from validator.yamlfile.validation import StrictModel, validate

__all__ = ["Located", "StrictModel", "load", "validate"]
