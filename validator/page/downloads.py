"""The pinned runtime: Pyodide from npm and the libraries from pip, checked against their hashes and cached."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from validator import cache
from validator.errors import Place, SetupError
from validator.storage import write_atomically
from validator.wording import Text

_PINS = Path(__file__).parent / "assets" / "runtime.sha256"
_NPM_ARGUMENTS = "pack --ignore-scripts --loglevel=error"
# PyYAML has no wheel for browsers or for every system. The Python files of its Linux wheel run anywhere.
_PIP_ARGUMENTS = (
    "download --quiet --disable-pip-version-check --no-deps --only-binary=:all: --python-version=3.14 "
    "--implementation=cp --platform=pyemscripten_2026_0_wasm32 --platform=manylinux2014_x86_64"
)
_PATIENCE_SECONDS = 900
_OFFLINE = Text(
    ". Without a network, pass --runtime FOLDER: a copy of the runtime folder of a machine that has built a page",
    "。ネットワークが使えないときは、ページを作成済みの計算機からランタイムのフォルダーをコピーし、"
    "--runtime フォルダー で指定します",
)
_NO_CLIENT = {
    "npm": Text(
        "npm is needed once, to get Pyodide, and was not found. Install Node.js, which brings it",
        "Pyodide を取得するために npm が一度だけ必要ですが、見つかりません。Node.js をインストールしてください",
    ),
    "pip": Text(
        "pip is needed once, to get the page's libraries, and was not found. Install it (`python -m ensurepip`, or "
        "your system's python3-pip)",
        "ライブラリを取得するために pip が一度だけ必要ですが、見つかりません。`python -m ensurepip` を実行するか、"
        "OS の python3-pip をインストールしてください",
    ),
}


class Pin(NamedTuple):
    file: str
    sha256: str

    @property
    def client(self) -> str:
        return "pip" if self.file.endswith(".whl") else "npm"

    @property
    def release(self) -> tuple[str, str]:
        name, version, *_ = self.file.removesuffix(".tgz").split("-")
        return name, version

    def is_in(self, folder: Path) -> bool:
        return self.content(folder) is not None

    def content(self, folder: Path) -> bytes | None:
        """None if the file is missing or is not the pinned one."""
        try:
            data = (folder / self.file).read_bytes()
        except OSError:
            return None
        return data if hashlib.sha256(data).hexdigest() == self.sha256 else None


def pins() -> list[Pin]:
    return [Pin(*line.split()[::-1]) for line in _PINS.read_text(encoding="ascii").splitlines()]


def cached_folder() -> Path:
    if (folder := cache.folder()) is None:
        text = Text(
            "there is no cache folder to keep the runtime in; set ANNOLINT_CACHE_DIR",
            "ランタイムを置くキャッシュのフォルダーがありません。環境変数 ANNOLINT_CACHE_DIR で指定してください",
        )
        raise SetupError(text.plus(_OFFLINE))
    return Path(folder, "page-runtime")


def read(folder: Path) -> dict[Pin, bytes]:
    """Every pinned file of a folder. Nothing is fetched."""
    found = {pin: data for pin in pins() if (data := pin.content(folder)) is not None}
    missing = [pin for pin in pins() if pin not in found]
    for pin in missing:
        if (folder / pin.file).exists():
            text = Text(
                "this is not the pinned file: its SHA-256 differs. Get it again",
                "ファイルの内容が想定と違います(SHA-256 が一致しません)。ファイルを取得し直してください",
            )
            raise SetupError(text, Place(str(folder / pin.file)))
    if missing:
        commands = " ; ".join(f"`{' '.join([client, *_arguments(client, missing)])}`" for client in _clients(missing))
        text = Text(
            f"{len(missing)} of the runtime's files are missing. On a machine with a network, run in this folder: ",
            f"ランタイムのファイルが {len(missing)} 個足りません。ネットワークが使える計算機で、"
            "このフォルダーに移動して次を実行してください: ",
        )
        raise SetupError(text.plus(Text(commands, commands)), Place(str(folder)))
    return found


def fetch(folder: Path, announce: Callable[[Text], None]) -> None:
    """Get what the folder lacks, or holds damaged."""
    missing = [pin for pin in pins() if not pin.is_in(folder)]
    programs = {client: _program(client) for client in _clients(missing)}
    for client, program in programs.items():
        announce(Text(f"getting the runtime with {client}, once", f"{client} でランタイムを取得します(初回のみ)"))
        with TemporaryDirectory(prefix="annolint-") as scratch:  # no project's own .npmrc applies there
            _run(client, [*program, *_arguments(client, missing)], scratch)
            for pin in (pin for pin in missing if pin.client == client):
                if (data := pin.content(Path(scratch))) is None:
                    text = Text(
                        f"what {client} gave for {pin.file} does not have the pinned SHA-256, and is not used",
                        f"{client} で取得した {pin.file} は SHA-256 が一致しないため、使いません",
                    )
                    raise SetupError(text.plus(_OFFLINE))
                os.makedirs(folder.parent, mode=0o700, exist_ok=True)
                folder.mkdir(exist_ok=True)
                write_atomically(str(folder / pin.file), data)


def _clients(wanted: Sequence[Pin]) -> list[str]:
    return sorted({pin.client for pin in wanted})


def _arguments(client: str, wanted: Sequence[Pin]) -> list[str]:
    flags, joint = (_NPM_ARGUMENTS, "@") if client == "npm" else (_PIP_ARGUMENTS, "==")
    return [*flags.split(), *(joint.join(pin.release) for pin in wanted if pin.client == client)]


def _program(client: str) -> list[str]:
    if client == "pip" and find_spec("pip"):
        return [sys.executable, "-m", "pip"]
    if found := shutil.which(client) or (client == "pip" and shutil.which("pip3")):
        return [found]
    raise SetupError(_NO_CLIENT[client].plus(_OFFLINE))


def _run(client: str, command: list[str], folder: str) -> None:
    try:
        done = subprocess.run(
            command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=_PATIENCE_SECONDS
        )
        if not done.returncode:
            return
        lines = done.stderr.decode(errors="replace").strip().splitlines()
        said = " / ".join([line for line in lines if "error" in line.lower()][:3] or lines[-1:])[:500]
    except (OSError, subprocess.TimeoutExpired) as error:
        said = type(error).__name__
    text = Text(f"{client} could not get the runtime ({said})", f"{client} でランタイムを取得できませんでした({said})")
    raise SetupError(text.plus(_OFFLINE))
