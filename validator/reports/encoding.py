"""Write JSON that is safe to print to a terminal or a CI log."""

from __future__ import annotations

import json
import re
from typing import Any


def to_json(data: Any, indent: int | None = 1) -> str:
    """Return JSON with Japanese unescaped, but escape what would upset a terminal, a CI runner or a UTF-8 encoder."""
    text = json.dumps(data, ensure_ascii=False, indent=indent)
    risky = "[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]|(?<=##)\\["
    return re.sub(risky, lambda match: f"\\u{ord(match[0]):04x}", text) + "\n"
