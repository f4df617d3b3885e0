"""How many rel ids that are off by one does `--unsafe-fixes` put right?

python -m benchmarks.stale_ids WIKIPEDIA_KNP_FOLDER
"""

from __future__ import annotations

import random
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

_ID = re.compile(r'(?<=" id=")[0-9]+(?="/>)')
_SHARE_SHIFTED = 0.05


class Tally(NamedTuple):
    shifted: int
    restored: int
    misdirected: int
    """Moved by the fix to a phrase that is not the original one, whether it had been shifted or not."""


def measure(corpus: Path, scratch: Path, step: int = 1, seed: int = 0) -> Tally:
    """Uses every `step`th file."""
    rng = random.Random(seed)

    def shift(match: re.Match[str]) -> str:
        number = int(match[0])
        return str(number + rng.choice((-1, 1) if number else (1,))) if rng.random() < _SHARE_SHIFTED else match[0]

    scratch.mkdir(parents=True)
    texts = {}
    for path in sorted(corpus.rglob("*.knp"))[::step]:
        original = path.read_bytes().decode()
        texts[path.name] = original, _ID.sub(shift, original)
        (scratch / path.name).write_bytes(texts[path.name][1].encode())
    subprocess.run(
        [sys.executable, "-m", "validator", "check", str(scratch), "--fix", "--unsafe-fixes"], capture_output=True
    )
    shifted = restored = misdirected = 0
    for name, versions in texts.items():
        for right, stale, now in zip(
            *map(_ID.findall, (*versions, (scratch / name).read_bytes().decode())), strict=True
        ):
            shifted += right != stale
            restored += right != stale and now == right
            misdirected += now not in (right, stale)
    return Tally(shifted, restored, misdirected)


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        tally = measure(Path(sys.argv[1]), Path(folder, "copy"))
    restored, misdirected = tally.restored / tally.shifted, tally.misdirected / tally.shifted
    print(f"{tally.shifted:,} shifted: {restored:.1%} restored, {misdirected:.2%} sent to a wrong phrase")
