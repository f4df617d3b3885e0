"""Write `schemas/` and `docs/reference/`. Run `python -m tools.generate`; a test fails while they are out of date."""

from __future__ import annotations

from pathlib import Path

from tools import reference, schemas

ROOT = Path(__file__).parent.parent


def files() -> dict[str, str]:
    return schemas.files() | reference.files()


if __name__ == "__main__":
    for name, text in files().items():
        (ROOT / name).parent.mkdir(exist_ok=True)
        (ROOT / name).write_bytes(text.encode())
