"""What the machine-readable reports share."""

from __future__ import annotations

import json
import os
import re
from functools import cache
from typing import Any

from validator.paths import relative, repository_root


def to_json(data: Any, indent: int | None = 1) -> str:
    """Japanese stays readable. What a terminal, a CI runner or a UTF-8 encoder would trip over is escaped."""
    text = json.dumps(data, ensure_ascii=False, indent=indent)
    risky = "[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]|(?<=##)\\["
    return re.sub(risky, lambda match: f"\\u{ord(match[0]):04x}", text) + "\n"


@cache
def _root(folder: str) -> str:
    return repository_root(folder) or folder


def from_root(path: str) -> str:
    """Code hosts want paths from the root of the repository, with links resolved."""
    root, real = _root(os.path.realpath(os.curdir)), os.path.realpath(path)
    return relative(real if real.startswith(os.path.join(root, "")) else path, root)
