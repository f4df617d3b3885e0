"""The Language Server Protocol over standard input and output."""

from __future__ import annotations

import os
import re
from functools import partial
from typing import Any

from lsprotocol import types
from pygls import uris
from pygls.lsp.server import LanguageServer

from validator.config.setup import Request
from validator.diagnostic import Diagnostic, Span
from validator.editor.scheduler import Scheduler
from validator.editor.workspace import Verdict, Workspace
from validator.errors import SetupError
from validator.reports.concise import with_help
from validator.version import __version__

_TYPING_PAUSE_SECONDS = 0.15
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class _Positions:
    """Code points from 1 on our side; the client's own units from 0 on the other."""

    def __init__(self, text: str, encoding: str) -> None:
        self._lines = re.split("\r\n|\r|\n", text)  # not splitlines, which also breaks at U+2028
        self._codec, self._unit = _CODECS[encoding]
        self.line_ending = "\r\n" if "\r\n" in text else "\n"

    def _line(self, index: int) -> tuple[str, int]:
        line = self._lines[index] if index < len(self._lines) else ""
        return line, len(line) - len(line.lstrip("\ufeff"))

    def _position(self, line: int, column: int) -> types.Position:
        text, marks = self._line(line - 1)
        return types.Position(line - 1, len(text[: marks + column - 1].encode(self._codec, "replace")) // self._unit)

    def range(self, span: Span) -> types.Range:
        return types.Range(self._position(*span[:2]), self._position(*span[2:]))

    def ours(self, position: types.Position) -> tuple[int, int]:
        text, marks = self._line(position.line)
        before = text.encode(self._codec, "replace")[: position.character * self._unit].decode(self._codec, "ignore")
        return position.line + 1, max(1, len(before) - marks + 1)


class _Session:
    def __init__(self, server: LanguageServer, request: Request) -> None:
        self.server = server
        self.workspace = Workspace(request)
        self.scheduler = Scheduler()
        self.is_shut_down = False
        self.uris: dict[str, str] = {}
        self.last_trouble: str | None = None
        self.language = request.lang or request.default_lang

    def path(self, uri: str) -> str:
        return os.path.abspath(uris.to_fs_path(uri) or uri.rpartition(":")[2])

    def positions(self, path: str) -> _Positions:
        encoding: Any = self.server.workspace.position_encoding or "utf-16"
        return _Positions(self.workspace.texts.get(path, ""), getattr(encoding, "value", encoding))

    def remember(self, uri: str) -> str:
        path = self.path(uri)
        self.uris[path] = uri
        self.workspace.texts[path] = self.server.workspace.get_text_document(uri).source
        return path

    def check(self, path: str, pause: float = 0) -> None:
        work = partial(self.workspace.check, path, dict(self.workspace.texts))
        self.scheduler.schedule(path, pause, work, partial(self.publish, path))

    def publish(self, path: str, verdict: Verdict) -> None:
        self.workspace.diagnostics[path], problems = verdict
        trouble = problems[0].describe(self.language) if problems else None
        if trouble and trouble != self.last_trouble:
            self.server.window_show_message(types.ShowMessageParams(types.MessageType.Error, f"annolint: {trouble}"))
        self.last_trouble = trouble
        positions = self.positions(path)
        found = [self.diagnostic(one, positions, self.uris[path]) for one in self.workspace.diagnostics[path]]
        version = self.server.workspace.get_text_document(self.uris[path]).version
        self.server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(self.uris[path], found, version))

    def diagnostic(self, found: Diagnostic, positions: _Positions, uri: str) -> types.Diagnostic:
        related = [
            types.DiagnosticRelatedInformation(types.Location(uri, positions.range(other.span)), other.message)
            for other in found.related
            if other.path == found.path
        ]
        return types.Diagnostic(
            range=positions.range(found.span),
            message=with_help(found),
            severity=types.DiagnosticSeverity.Error if found.severity == "error" else types.DiagnosticSeverity.Warning,
            code=found.rule,
            source="annolint",
            related_information=related or None,
        )

    def opened(self, params: types.DidOpenTextDocumentParams) -> None:
        self.check(self.remember(params.text_document.uri))

    def changed(self, params: types.DidChangeTextDocumentParams) -> None:
        path = self.remember(params.text_document.uri)
        self.workspace.diagnostics.pop(path, None)  # their places and fixes are for the old text
        self.check(path, _TYPING_PAUSE_SECONDS)

    def saved(self, params: types.DidSaveTextDocumentParams) -> None:
        for path in self.uris:  # the saved file may be a companion or the configuration
            self.check(path)

    def closed(self, params: types.DidCloseTextDocumentParams) -> None:
        path = self.path(params.text_document.uri)
        self.scheduler.cancel(path)
        for known in (self.uris, self.workspace.texts, self.workspace.diagnostics):
            known.pop(path, None)
        self.server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))

    def shut_down(self, params: None) -> None:
        self.is_shut_down = True

    async def hover(self, params: types.HoverParams) -> types.Hover | None:
        await self.scheduler.settled(path := self.path(params.text_document.uri))
        positions = self.positions(path)
        found = self.workspace.explanation(path, *positions.ours(params.position))
        return found and types.Hover(
            types.MarkupContent(types.MarkupKind.Markdown, found[1]), positions.range(found[0])
        )

    async def definition(self, params: types.DefinitionParams) -> list[types.Location]:
        positions = self.positions(path := self.path(params.text_document.uri))
        try:
            spans = await self.scheduler.run(
                partial(self.workspace.definitions, path, *positions.ours(params.position))
            )
        except SetupError:
            spans = []
        return [types.Location(params.text_document.uri, positions.range(span)) for span in spans]

    async def code_actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        uri, only = params.text_document.uri, params.context.only
        if only and not any(kind in (types.CodeActionKind.QuickFix, types.CodeActionKind.Empty) for kind in only):
            return []
        await self.scheduler.settled(path := self.path(uri))
        positions = self.positions(path)
        lines = range(params.range.start.line + 1, params.range.end.line + 2)
        return [
            types.CodeAction(
                title=found.fix.title,
                kind=types.CodeActionKind.QuickFix,
                diagnostics=[self.diagnostic(found, positions, uri)],
                is_preferred=found.fix.safe,
                edit=types.WorkspaceEdit(
                    changes={
                        uri: [
                            types.TextEdit(positions.range(span), text.replace("\n", positions.line_ending))
                            for span, text in found.fix.edits
                        ]
                    }
                ),
            )
            for found in self.workspace.diagnostics.get(path, ())
            if found.fix and found.fix.edits and found.line in lines
        ]


def serve(request: Request) -> int:
    """The exit status, which the protocol sets at 1 unless the client asked for a shutdown."""
    # Whole texts, because pygls counts lines with splitlines when it applies a partial change.
    server = LanguageServer("annolint", __version__, text_document_sync_kind=types.TextDocumentSyncKind.Full)
    session = _Session(server, request)
    handlers: dict[str, Any] = {
        types.TEXT_DOCUMENT_DID_OPEN: session.opened,
        types.TEXT_DOCUMENT_DID_CHANGE: session.changed,
        types.TEXT_DOCUMENT_DID_SAVE: session.saved,
        types.TEXT_DOCUMENT_DID_CLOSE: session.closed,
        types.TEXT_DOCUMENT_HOVER: session.hover,
        types.TEXT_DOCUMENT_DEFINITION: session.definition,
        types.TEXT_DOCUMENT_CODE_ACTION: session.code_actions,
        types.SHUTDOWN: session.shut_down,
    }
    for method, handler in handlers.items():
        server.feature(method)(partial(handler))  # pygls sets attributes on a handler, which a method forbids
    server.start_io()
    return 0 if session.is_shut_down else 1
