"""The file paths and finding ids that code hosts and review tools expect."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from validator import cache
from validator.diagnostic import Diagnostic, Report
from validator.paths import real_path, relative, repository_root


class ReportPaths:
    """Converts paths for a code host. A link is resolved, as findings are shown on its target, unless it leaves git."""

    def __init__(self) -> None:
        self._here = real_path(os.curdir)
        self._root = lru_cache(maxsize=None)(repository_root)
        self._locate = lru_cache(maxsize=None)(self._find)

    def from_root(self, path: str) -> str:
        """Return the path relative to the root of the file's repository, or else to the current folder."""
        return relative(*self._locate(path))

    def from_here(self, path: str) -> str:
        return relative(self._locate(path)[0], self._here)

    def _find(self, path: str) -> tuple[str, str]:
        named = os.path.abspath(path)
        real = real_path(path) if os.path.exists(path) else named
        for candidate in (real, named):
            if root := self._root(os.path.dirname(candidate)):
                return candidate, root
        return real if real.startswith(os.path.join(self._here, "")) else named, self._here


def with_ids(report: Report, paths: ReportPaths) -> Iterator[tuple[Diagnostic, str]]:
    """Yield each finding with a unique id, which stays the same when its line moves."""
    seen: Counter[tuple[str, str]] = Counter()
    for found in report:
        key = (paths.from_root(found.path), found.fingerprint)
        seen[key] += 1
        yield found, cache.digest(ascii((key, seen[key])).encode()).hex()
