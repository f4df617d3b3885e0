"""What an editor asks about its open files, without the protocol."""

from __future__ import annotations

import os

from validator import formats
from validator.config.model import find_config
from validator.config.setup import Request, Setup
from validator.diagnostic import Diagnostic, Report, Span
from validator.engine import Inspector, RunOptions, run
from validator.reports import rule_page
from validator.reports.concise import with_help


def holds(span: Span, line: int, column: int) -> bool:
    return span[:2] <= (line, column) <= span[2:]


class Workspace:
    def __init__(self, request: Request) -> None:
        self._request = request
        self.texts: dict[str, str] = {}
        """The unsaved text of each open file, by absolute path."""
        self.diagnostics: dict[str, list[Diagnostic]] = {}

    def setup(self, path: str) -> Setup:
        """Each file follows its own nearest configuration. Reading the rest of the corpus would slow typing."""
        setup = Setup(self._request._replace(config=self._request.config or find_config(os.path.dirname(path))))
        setup.config.corpus = []
        return setup

    def check(self, path: str) -> Report:
        setup = self.setup(path)
        report = run(setup, [path], RunOptions(overlay=self.texts))
        # An editor opens all kinds of files, and only those named as corpus files must be corpus files.
        foreign = formats.extension(path) not in formats.EXTENSIONS and self._is_foreign(setup, path)
        self.diagnostics[path] = [found for found in report if os.path.abspath(found.path) == path and not foreign]
        return report

    def _is_foreign(self, setup: Setup, path: str) -> bool:
        name = setup.request.input_format or setup.settings_for(path).input_format
        shared = formats.SHARED_EXTENSIONS.get(formats.extension(path))
        text = self.texts.get(path, "")
        return not (formats.recognise(text) or (name and not shared))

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
        inspector = Inspector(self.setup(path), self.texts)
        targets = [target for target in inspector.targets([path]) if os.path.abspath(target.path) == path]
        reading = inspector.read(targets[0]) if targets else None
        kinds = reading.tree.nodes.values() if reading else ()
        references = [
            pair for nodes in kinds if isinstance(nodes, list) for node in nodes for pair in node.references()
        ]
        under_cursor = [(span, target) for span, target in references if holds(span, line, column)]
        exact = [target for span, target in under_cursor if span[2:] != (line, column)]
        on_line = [target for span, target in references if span.line == line]
        return list(
            dict.fromkeys(target.span() for target in exact or [target for _, target in under_cursor] or on_line)
        )
