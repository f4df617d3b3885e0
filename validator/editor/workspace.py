"""What an editor asks about its open files, without the protocol."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import NamedTuple

from validator import formats
from validator.config.model import find_config
from validator.config.setup import Request, Setup
from validator.diagnostic import Diagnostic, Report, Span
from validator.engine import Inspector, Overlay, RunOptions, run
from validator.errors import Problem, SetupError
from validator.formats.file_type import FileType
from validator.gate.run import run_gate
from validator.language.compiled import Rule
from validator.reports import rule_page
from validator.reports.concise import with_help


def holds(span: Span, line: int, column: int) -> bool:
    return span[:2] <= (line, column) <= span[2:]


class CheckedFile(NamedTuple):
    diagnostics: list[Diagnostic]
    problems: list[Problem]


def _gate(setup: Setup, path: str, options: RunOptions) -> Report:
    """Check one file against the baseline. A baseline that cannot be read, as during a merge, hides nothing."""
    try:
        return run_gate(setup, [path], options, setup.config.baseline).report()
    except SetupError as error:
        report = run(setup, [path], options)
        report.problems.append(error.problem)
        return report


def _is_about_storage(found: Diagnostic, rule: Rule) -> bool:
    """Tell whether a finding is about the encoding, BOM or line ends. Its fix shows that, if it has one."""
    if found.fix:
        return bool(found.fix.save_as)
    return rule.fix is not None and all(check.subject == "file" for check in rule.checks)


def _is_other_file(setup: Setup, path: str, text: str) -> bool:
    """Tell whether a file is to be left alone: neither its name nor its content is that of corpus data."""
    extension = formats.extension(path)
    name = setup.request.input_format or setup.settings_for(path).input_format
    is_named = extension in formats.EXTENSIONS or (name and extension not in formats.SHARED_EXTENSIONS)
    return not (is_named or FileType(text).format)


class Workspace:
    def __init__(self, request: Request) -> None:
        self._request = request._replace(show_private=True)  # the editor has the file open
        self.texts: dict[str, str] = {}
        """The unsaved text of each open file, by absolute path."""
        self.diagnostics: dict[str, list[Diagnostic]] = {}

    def setup(self, path: str) -> Setup:
        """Set up a check by the file's nearest configuration. Reading the whole corpus would slow typing."""
        setup = Setup(self._request._replace(config=self._request.config or find_config(os.path.dirname(path))))
        return setup.with_corpus(())

    def check(self, path: str, texts: Mapping[str, str], checkpoint: Callable[[], None]) -> CheckedFile:
        """Check an open file. `texts` is a copy of the open texts, since those may change while this runs."""
        try:
            setup = self.setup(path)
            if _is_other_file(setup, path, texts[path]):
                return CheckedFile([], [])
            saved = as_saved(path, texts[path], setup)
            overlay: Overlay = texts if saved is None else {**texts, path: saved}
            report = _gate(setup, path, RunOptions(overlay=overlay, progress=lambda _: checkpoint()))
        except SetupError as error:
            return CheckedFile([], [error.problem])
        own = [found for found in report if os.path.abspath(found.path) == path]
        if saved is None:
            own = [found for found in own if not _is_about_storage(found, setup.catalog.rule(found.rule))]
        return CheckedFile(own, report.problems)

    def explanation(self, path: str, line: int, column: int) -> tuple[Span, str] | None:
        here = [found for found in self.diagnostics.get(path, ()) if holds(found.span, line, column)]
        if not here:
            return None
        setup = self.setup(path)
        pages = [
            f"    {with_help(found, '; ')}\n\n"
            + rule_page.markdown(setup.catalog.rule(found.rule), setup.language, level=3)
            for found in here
        ]
        return here[0].span, "\n---\n\n".join(pages)

    def definitions(self, path: str, line: int, column: int) -> list[Span]:
        inspector = Inspector(self.setup(path), dict(self.texts))
        targets = [target for target in inspector.targets([path]) if os.path.abspath(target.path) == path]
        parsed = inspector.read(targets[0]) if targets else None
        kinds = parsed.tree.nodes.values() if parsed else ()
        references = [
            pair for nodes in kinds if isinstance(nodes, list) for node in nodes for pair in node.references()
        ]
        under_cursor = [(span, target) for span, target in references if holds(span, line, column)]
        exact = [target for span, target in under_cursor if span[2:] != (line, column)]
        on_line = [target for span, target in references if span.line == line]
        return list(
            dict.fromkeys(target.span() for target in exact or [target for _, target in under_cursor] or on_line)
        )


def as_saved(path: str, text: str, setup: Setup) -> bytes | None:
    """Encode the text as the file on disk is encoded. Return None if that cannot be told, or cannot be done."""
    settings, extension = setup.settings_for(path), formats.extension(path)
    name = formats.EXTENSIONS.get(extension) or settings.input_format or formats.SHARED_EXTENSIONS.get(extension)
    format = formats.get(name or formats.ANY)
    try:
        if not os.path.isfile(path):
            return None
        with open(path, "rb") as file:
            old = file.read(setup.limits.document_size)
        disk = format.decode(path, old, settings.encoding)
        if disk.undecodable or (disk.text.isascii() and disk.encoding == "utf-8" and not text.isascii()):
            return None
        text = text.removeprefix("\ufeff")
        if text in (disk.text, disk.stored_text):
            return old
        text = text if "\r" in text else text.replace("\n", disk.usual_line_ending)
        data = (f"\ufeff{text}" if disk.bom else text).encode(disk.encoding)
    except (OSError, UnicodeError):
        return None
    saved = format.decode(path, data, settings.encoding)
    return data if len(saved.stored_text) == len(text) and not saved.undecodable else None
