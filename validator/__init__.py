"""annolint: a validator and linter for Japanese annotated corpora.

The names in `__all__` are the public API. Every submodule is internal.
This file, `__main__.py` and `cli/__init__.py` parse on any Python, so that too old a one can be named.
"""

import sys

from validator.version import __version__

__all__ = ["Diagnostic", "Report", "SetupError", "__version__", "check_paths", "check_text"]

_OLDEST_PYTHON = (3, 11)

TYPE_CHECKING = False  # not from `typing`: until the command line runs, Ctrl-C in an import would show a traceback
if TYPE_CHECKING:
    from validator.api import check_paths, check_text
    from validator.diagnostic import Diagnostic, Report
    from validator.errors import SetupError
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError("module 'validator' has no attribute " + repr(name))
        if sys.version_info < _OLDEST_PYTHON:
            raise ImportError("annolint needs Python {}.{} or later".format(*_OLDEST_PYTHON))
        from validator import api

        return getattr(api, name)

    def __dir__():
        return sorted(set(globals()) | set(__all__))
