"""Put the runtime, annolint and a project into one HTML file."""

from __future__ import annotations

import base64
import gzip
import io
import json
import os
import tarfile
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from validator import formats, resources
from validator.page import licences, phrases
from validator.page.downloads import Pin
from validator.page.project import PageProject
from validator.reports import html_document, html_report
from validator.version import __version__
from validator.wording import Language, Text

_ASSETS = os.path.join(os.path.dirname(__file__), "assets")
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip")
_LIBRARIES = "/annolint"
"""Where Python finds the packages, in the browser's file system."""
_SCRIPTS = ("intake.js", "engine.js", "panels.js", "page.js")
# The worker comes from a data: URL, as a page on file:// may start no other module worker. It inherits the policy.
_WORKER_POLICY = " blob: 'wasm-unsafe-eval'; worker-src data: blob:"
_NO_SCRIPT = Text("This page needs JavaScript.", "このページには JavaScript が必要です。")
_LANGUAGES: tuple[Language, ...] = ("en", "ja")


def build(project: PageProject, runtime: Mapping[Pin, bytes], not_checked: list[Text]) -> str:
    """`not_checked` say what the page cannot check."""
    pyodide = next(pin for pin in runtime if pin.client == "npm")
    wheels = {pin: ZipFile(io.BytesIO(data)) for pin, data in runtime.items() if pin != pyodide}
    parts = dict(_pyodide_parts(runtime[pyodide]))
    parts["files.zip"] = _archive({**dict(_libraries(wheels)), **dict(_annolint()), **project.contents})
    data = {
        "version": __version__,
        "words": {language: html_report.words(language) | _words(language) for language in _LANGUAGES},
        "gaps": {language: [text.pick(language) for text in not_checked] for language in _LANGUAGES},
        "licences": list(licences.notices(pyodide, wheels)),
        "worker": html_document.read_assets(_ASSETS, "worker.js"),
        "libraries": _LIBRARIES,
        "formats": _likely_formats(project),
        "manifest": project.manifest,
    }
    return html_document.assemble(
        language="ja",
        title=" / ".join(phrases.WORDS["page_title"]),
        without_script=" ".join(_NO_SCRIPT),
        data=data,
        style=html_report.asset("report.css") + html_document.read_assets(_ASSETS, "page.css"),
        script=html_report.asset(*html_report.LIST_SCRIPTS) + html_document.read_assets(_ASSETS, *_SCRIPTS),
        script_policy=_WORKER_POLICY,
        appendix="".join(map(_embedded, parts, parts.values())),
    )


def _likely_formats(project: PageProject) -> list[str]:
    """The commonest first."""
    names = Counter(formats.EXTENSIONS.get(formats.extension(path)) for path in project.manifest["data"])
    return [name for name, _ in names.most_common() if name] or list(formats.NAMES)


def _words(language: Language) -> dict[str, str]:
    return {name: text.pick(language) for name, text in phrases.WORDS.items()}


def _embedded(name: str, content: bytes) -> str:
    packed = base64.b64encode(gzip.compress(content, compresslevel=6, mtime=0)).decode()
    return f'<script type="application/gzip" data-part="{name}">{packed}</script>\n'


def _pyodide_parts(package: bytes) -> Iterator[tuple[str, bytes]]:
    with tarfile.open(fileobj=io.BytesIO(package)) as archive:
        for member in archive:
            name = member.name.removeprefix("package/")
            if name in (*_PYODIDE_FILES, "pyodide-lock.json") and (stream := archive.extractfile(member)):
                content = stream.read()
                # The lock file lists packages to download, and the page downloads none.
                is_lock = name not in _PYODIDE_FILES
                yield name, json.dumps(json.loads(content) | {"packages": {}}).encode() if is_lock else content


def _libraries(wheels: Mapping[Pin, ZipFile]) -> Iterator[tuple[str, bytes]]:
    for pin, wheel in wheels.items():
        for name in wheel.namelist() if pin.release[0] != licences.MPL_BEARER else ():
            is_for_linux = name.endswith(".so") and "wasm32" not in name
            if not (is_for_linux or name.endswith(("/", ".pyi")) or "/tests/" in name or "/sboms/" in name):
                yield f"{_LIBRARIES}/{name}", wheel.read(name)
    yield f"{_LIBRARIES}/rpds.py", Path(_ASSETS, "rpds.py").read_bytes()


def _annolint() -> Iterator[tuple[str, bytes]]:
    """The package as a wheel lays it out, whether this is a wheel or a checkout."""
    for source, target in ((resources.PACKAGE, "validator"), (resources.RULES, "validator/bundled/rules")):
        for path in Path(source).rglob("*"):
            parts = path.relative_to(source).parts
            if path.is_file() and "__pycache__" not in parts and parts[0] != "bundled":
                yield "/".join((_LIBRARIES, target, *parts)), path.read_bytes()


def _archive(contents: Mapping[str, bytes | None]) -> bytes:
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for path, content in sorted(contents.items()):
            if name := path.lstrip("/"):
                archive.writestr(ZipInfo(name + "/" if content is None else name), content or b"")
    return buffer.getvalue()
