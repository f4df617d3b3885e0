"""Name a package that the installation lacks, with the command that installs it in this kind of installation."""

from __future__ import annotations

import os
import sys
import sysconfig
from importlib.util import find_spec

from validator.wording import Text

PACKAGES = {"yaml": "PyYAML"} | {name: name for name in ("jsonschema", "lxml", "pydantic", "regex")}
"""The name of each required package, by the module that it provides."""
_BROUGHT_BY = {
    "jsonschema": ("attr", "attrs", "jsonschema_specifications", "referencing", "rpds"),
    "pydantic": ("annotated_types", "pydantic_core", "typing_extensions", "typing_inspection"),
    "pygls": ("pygls", "lsprotocol", "cattrs"),
}


def missing_package(error: ImportError) -> Text | None:
    module = (error.name or "").partition(".")[0]
    package = PACKAGES.get(module) or next((name for name, modules in _BROUGHT_BY.items() if module in modules), None)
    if package is None:
        return None
    packages = sorted({package, *(name for module, name in PACKAGES.items() if not _is_there(module))})
    names, command = ", ".join(packages), _install_command(packages)
    if package == "pygls":
        return Text(
            f'the language server needs the extra "lsp" ({names}); run: {command}',
            f"エディター連携には、追加のパッケージ({names})が必要です。次を実行してください: {command}",
        )
    return Text(
        f"a Python package that annolint needs is missing or damaged ({names}); run: {command}",
        f"annolint に必要な Python パッケージ({names})が、入っていないか壊れています。次を実行してください: {command}",
    )


def _is_there(module: str) -> bool:
    try:
        return find_spec(module) is not None
    except (ImportError, ValueError):
        return False


def _install_command(packages: list[str]) -> str:
    source = '"PATH_TO_ANNOLINT[lsp]"' if "pygls" in packages else "PATH_TO_ANNOLINT"
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    if os.path.exists(os.path.join(sys.prefix, "uv-receipt.toml")):
        return f"uv tool install --reinstall {source}"
    if os.path.exists(os.path.join(sys.prefix, "pipx_metadata.json")):
        return "pipx inject --force annolint pygls" if "pygls" in packages else "pipx reinstall annolint"
    if sys.prefix == sys.base_prefix and os.path.exists(
        os.path.join(sysconfig.get_path("stdlib"), "EXTERNALLY-MANAGED")
    ):
        return f"pipx install {source}"  # the system keeps pip out of its own Python
    installer = f"{python} -m pip install" if _is_there("pip") else f"uv pip install --python {python}"
    return f"{installer} --force-reinstall {' '.join(packages)}"
