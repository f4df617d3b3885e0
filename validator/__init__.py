"""annolint: a validator and linter for Japanese annotated corpora.

The names in `__all__` are the public API. Every submodule is internal.
"""

from validator.api import check_paths, check_text
from validator.diagnostic import Diagnostic, Report
from validator.errors import SetupError
from validator.version import __version__

__all__ = ["Diagnostic", "Report", "SetupError", "__version__", "check_paths", "check_text"]
