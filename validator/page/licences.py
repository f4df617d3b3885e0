"""The notices for all that the page carries."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path
from zipfile import ZipFile

from validator import resources
from validator.page.downloads import Pin
from validator.version import __version__

MPL_BEARER = "pathspec"
"""Pinned only for its copy of the licence that Pyodide has too, and whose text Pyodide's package leaves out."""
_NOTICE = Path(__file__).parent / "assets" / "pyodide-notice.txt"


def notices(pyodide: Pin, wheels: Mapping[Pin, ZipFile]) -> Iterator[tuple[str, str]]:
    """Each is a name and a text."""
    yield f"annolint {__version__}", _own_licence()
    yield " ".join(pyodide.release), _NOTICE.read_text(encoding="utf-8")
    for pin, wheel in wheels.items():
        names = [entry.filename for entry in wheel.filelist if ".dist-info/licenses/" in entry.filename]
        title = "Mozilla Public License 2.0" if pin.release[0] == MPL_BEARER else " ".join(pin.release)
        yield title, "\n".join(wheel.read(name).decode() for name in names).strip()


def _own_licence() -> str:
    beside = Path(resources.PACKAGE).parent
    if (beside / "pyproject.toml").exists() and (beside / "LICENSE").exists():
        return (beside / "LICENSE").read_text(encoding="utf-8")
    with contextlib.suppress(metadata.PackageNotFoundError):
        if text := metadata.distribution("annolint").read_text("licenses/LICENSE"):
            return text
    return "MIT License"
