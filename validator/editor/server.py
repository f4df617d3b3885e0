"""The Language Server Protocol over standard input and output."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import partial
from typing import Any

from lsprotocol import types
from pygls import uris
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from validator.config.setup import Request
from validator.diagnostic import Diagnostic
from validator.editor.document import OpenDocument
from validator.editor.scheduler import Scheduler
from validator.editor.workspace import CheckedFile, Workspace
from validator.errors import SetupError
from validator.reports.concise import with_help
from validator.version import __version__

_TYPING_PAUSE_SECONDS = 0.15


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Iterator[Any]:
        """Pass a change on unapplied. pygls would copy the whole text for each, and split lines at the wrong places."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


def _path(uri: str) -> str:
    return os.path.abspath(uris.to_fs_path(uri) or uri.rpartition(":")[2])


def _diagnostic(found: Diagnostic, document: OpenDocument) -> types.Diagnostic:
    related = [
        types.DiagnosticRelatedInformation(types.Location(document.uri, document.range(other.span)), other.message)
        for other in found.related
        if other.path == found.path
    ]
    return types.Diagnostic(
        range=document.range(found.span),
        message=with_help(found),
        severity=types.DiagnosticSeverity.Error if found.severity == "error" else types.DiagnosticSeverity.Warning,
        code=found.rule,
        source="annolint",
        related_information=related or None,
    )


class _Session:
    def __init__(self, server: LanguageServer, request: Request) -> None:
        self.server = server
        self.workspace = Workspace(request)
        self.scheduler = Scheduler()
        self.documents: dict[str, OpenDocument] = {}
        self.last_problem: str | None = None
        self.language = request.lang or request.default_lang
        self.is_shut_down = False

    def check(self, path: str, pause: float = 0) -> None:
        work = partial(self.workspace.check, path, dict(self.workspace.texts))
        self.scheduler.schedule(path, pause, work, partial(self.publish, path))

    def publish(self, path: str, checked: CheckedFile) -> None:
        self.workspace.diagnostics[path], problems = checked
        problem = problems[0].describe(self.language) if problems else None
        if problem and problem != self.last_problem:
            self.server.window_show_message(types.ShowMessageParams(types.MessageType.Error, f"annolint: {problem}"))
        self.last_problem = problem
        document = self.documents[path]
        found = [_diagnostic(one, document) for one in checked.diagnostics]
        params = types.PublishDiagnosticsParams(document.uri, found, document.version)
        self.server.text_document_publish_diagnostics(params)

    def opened(self, params: types.DidOpenTextDocumentParams) -> None:
        encoding: Any = self.server.workspace.position_encoding or "utf-16"
        path = _path(params.text_document.uri)
        self.documents[path] = OpenDocument(params.text_document, getattr(encoding, "value", encoding))
        self.workspace.texts[path] = params.text_document.text
        self.check(path)

    def changed(self, params: types.DidChangeTextDocumentParams) -> None:
        document = self.documents[path := _path(params.text_document.uri)]
        for change in params.content_changes:
            document.apply(change)
        document.version, self.workspace.texts[path] = params.text_document.version, document.text
        self.workspace.diagnostics.pop(path, None)  # their places and fixes are for the old text
        self.check(path, _TYPING_PAUSE_SECONDS)

    def saved(self, params: types.DidSaveTextDocumentParams) -> None:
        for path in self.documents:  # the saved file may be a companion, the configuration or the baseline
            self.check(path)

    def closed(self, params: types.DidCloseTextDocumentParams) -> None:
        self.scheduler.cancel(path := _path(params.text_document.uri))
        for known in (self.documents, self.workspace.texts, self.workspace.diagnostics):
            known.pop(path, None)
        self.server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))

    def shut_down(self, params: None) -> None:
        self.is_shut_down = True

    async def hover(self, params: types.HoverParams) -> types.Hover | None:
        await self.scheduler.settled(path := _path(params.text_document.uri))
        if (document := self.documents.get(path)) is None:
            return None
        found = self.workspace.explanation(path, *document.line_and_column(params.position))
        return found and types.Hover(types.MarkupContent(types.MarkupKind.Markdown, found[1]), document.range(found[0]))

    async def definition(self, params: types.DefinitionParams) -> list[types.Location]:
        if (document := self.documents.get(path := _path(params.text_document.uri))) is None:
            return []
        try:
            spans = await self.scheduler.run(
                partial(self.workspace.definitions, path, *document.line_and_column(params.position))
            )
        except SetupError:
            spans = []
        return [types.Location(document.uri, document.range(span)) for span in spans]

    async def code_actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        only = params.context.only
        if only and not any(kind in (types.CodeActionKind.QuickFix, types.CodeActionKind.Empty) for kind in only):
            return []
        await self.scheduler.settled(path := _path(params.text_document.uri))
        if (document := self.documents.get(path)) is None:
            return []
        lines = range(params.range.start.line + 1, params.range.end.line + 2)
        return [
            types.CodeAction(
                title=found.fix.title,
                kind=types.CodeActionKind.QuickFix,
                diagnostics=[_diagnostic(found, document)],
                is_preferred=found.fix.safe,
                edit=types.WorkspaceEdit(
                    changes={
                        document.uri: [
                            types.TextEdit(document.range(span), text.replace("\n", document.line_ending))
                            for span, text in found.fix.edits
                        ]
                    }
                ),
            )
            for found in self.workspace.diagnostics.get(path, ())
            if found.fix and found.fix.edits and found.line in lines
        ]


def serve(request: Request) -> int:
    """Serve an editor, and return the exit status: 1 unless the client asked for a shutdown, as the protocol says."""
    # Changes only: Emacs takes seconds to send a whole large file.
    sync = types.TextDocumentSyncKind.Incremental
    server = LanguageServer("annolint", __version__, text_document_sync_kind=sync, protocol_cls=_Protocol)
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
