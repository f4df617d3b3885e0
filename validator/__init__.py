"""annolint: a validator and linter for Japanese annotated corpora.

The names in `__all__` are the public API. Every submodule is internal.
"""

from validator.version import __version__

__all__ = ["Diagnostic", "Report", "SetupError", "__version__", "check_paths", "check_text"]

TYPE_CHECKING = False  # not from `typing`: until the command line runs, Ctrl-C in an import would show a traceback
if TYPE_CHECKING:
    from validator.api import check_paths, check_text
    from validator.diagnostic import Diagnostic, Report
    from validator.errors import SetupError
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from validator import api

        return getattr(api, name)

    def __dir__():
        return sorted({*globals(), *__all__})
