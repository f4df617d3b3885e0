"""Where the bundled data is: inside the package in a wheel, beside it in a checkout."""

import os

PACKAGE = os.path.dirname(os.path.abspath(__file__))
_IN_WHEEL = os.path.join(PACKAGE, "bundled")
_ROOT = _IN_WHEEL if os.path.isdir(_IN_WHEEL) else os.path.dirname(PACKAGE)

RULES = os.path.join(_ROOT, "rules")
SCHEMAS = os.path.join(_ROOT, "schemas")
