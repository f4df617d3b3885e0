"""Load YAML files with the position of each value. This is slow to import, so an ordinary run must not need it."""

from importlib import import_module
from typing import TYPE_CHECKING

from validator.yamlfile.positions import Located

if TYPE_CHECKING:
    from validator.yamlfile.parser import load
    from validator.yamlfile.tables import load_table, table_path
    from validator.yamlfile.validation import StrictModel, Version, validate
else:

    def __getattr__(name):
        """Import the rest when it is used: a search compiles an expression, but needs neither YAML nor pydantic."""
        if name not in __all__:
            raise AttributeError(name)
        home = {"load": "parser", "load_table": "tables", "table_path": "tables"}.get(name, "validation")
        return getattr(import_module(f"{__name__}.{home}"), name)


__all__ = ["Located", "StrictModel", "Version", "load", "load_table", "table_path", "validate"]
