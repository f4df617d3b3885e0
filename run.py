"""Run annolint or its tests from a clone, with nothing installed but Python.

    python3 run.py check examples/corpus    any annolint command
    python3 run.py pytest                   the tests; likewise ruff and mypy

What a command needs is installed on first use into `.venv`, or into the folder that ANNOLINT_VENV names.
"""

import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
TOO_OLD = """\
error: annolint needs Python {} or later, and this is Python {}.
Install a newer one from python.org or with your package manager, and run this script with that.
"""

# The rest of this file parses on Python 3.6, but its annotations would fail there.
if sys.version_info < OLDEST_PYTHON:
    sys.stderr.write(TOO_OLD.format(".".join(map(str, OLDEST_PYTHON)), sys.version.split()[0]))
    sys.exit(2)

ROOT = Path(__file__).resolve().parent
VENV = Path(os.environ.get("ANNOLINT_VENV") or ROOT / ".venv").absolute()
PYTHON = VENV / "Scripts" / "python.exe" if sys.platform == "win32" else VENV / "bin" / "python"
INSTALLED = VENV / "annolint-installed.json"
UNFINISHED = VENV / "annolint-unfinished"
"""This file exists while an install runs, so it stays if the install is interrupted."""

EXTRAS = {"pytest": "test", "ruff": "dev", "mypy": "dev", "lsp": "lsp"}
"""The extra in pyproject.toml that each command needs."""
TOOLS = ("pytest", "ruff", "mypy")
NO_PIP = """\
this Python has neither ensurepip nor pip 22.3 or later, so it cannot install packages.
On Debian and Ubuntu, run `sudo apt install python3-venv`, and then this command again."""


class InstallError(Exception):
    pass


def fingerprint() -> str:
    """It changes when pyproject.toml is edited, the clone is moved, or Python is upgraded."""
    facts = ((ROOT / "pyproject.toml").read_bytes(), str(ROOT), sys.version_info[:2])
    return hashlib.sha256(ascii(facts).encode()).hexdigest()


def installed_extras() -> set[str] | None:
    """None if the environment is missing, incomplete or out of date."""
    try:
        record = json.loads(INSTALLED.read_bytes())
    except (OSError, ValueError):
        return None
    is_usable = PYTHON.exists() and not UNFINISHED.exists() and record["fingerprint"] == fingerprint()
    return set(record["extras"]) if is_usable else None


def succeeds(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).returncode == 0
    except OSError:
        return False


def find_pip() -> list[str | Path]:
    """Make the environment if need be, and return the command of a pip that installs into it."""
    own: list[str | Path] = [PYTHON, "-m", "pip"]
    if succeeds(*own, "--version"):
        return own
    try:
        import venv
    except ImportError:
        raise InstallError(NO_PIP) from None

    is_damaged = (VENV / "pyvenv.cfg").exists() and (UNFINISHED.exists() or not PYTHON.exists())
    venv.create(VENV, clear=is_damaged, symlinks=sys.platform != "win32")
    UNFINISHED.touch()
    # Debian leaves ensurepip to another package, but its own pip can install into the environment.
    outer: list[str | Path] = [sys.executable, "-m", "pip", "--python", PYTHON]
    if succeeds(PYTHON, "-m", "ensurepip"):
        return own
    if succeeds(*outer, "list"):
        return outer
    raise InstallError(NO_PIP)


def install(extras: set[str]) -> None:
    requirement = f".[{','.join(sorted(extras))}]" if extras else "."
    print(f"Installing {requirement} into {VENV}; this is done once.", file=sys.stderr, flush=True)
    was_interrupted = UNFINISHED.exists()
    command = [*find_pip(), "install", "--quiet", "--disable-pip-version-check", "--editable", requirement]
    if was_interrupted:
        command.append("--force-reinstall")  # pip takes a package that was half written for a whole one
    UNFINISHED.touch()
    status = subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr)
    if status == 0:
        INSTALLED.write_text(json.dumps({"fingerprint": fingerprint(), "extras": sorted(extras)}), encoding="utf-8")
    # When pip gives up by itself, as it does offline, what was installed before still works.
    if status == 0 or (status == 1 and not was_interrupted):
        UNFINISHED.unlink()
    if status != 0:
        raise InstallError("pip failed, as it says above. It needs to reach a package index; then run this again.")


def start(module: str, arguments: list[str]) -> int:
    """`-P` keeps a Python file in the current folder from being imported in the place of a package."""
    command = [str(PYTHON), "-P", "-m", module, *arguments]
    os.environ["PATH"] = os.pathsep.join([str(PYTHON.parent), *os.get_exec_path()])
    if sys.platform == "win32":
        return subprocess.call(command)
    os.execv(PYTHON, command)


def main(arguments: list[str]) -> int:
    if not arguments:
        print(__doc__, file=sys.stderr)
        return 2
    command, installed = arguments[0], installed_extras()
    needed = {EXTRAS[command]} if command in EXTRAS else set()
    try:
        if installed is None or not needed <= installed:
            install(needed | (installed or set()))
        return start(command, arguments[1:]) if command in TOOLS else start("validator", arguments)
    except (InstallError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
