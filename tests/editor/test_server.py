"""`--watch`, and the language server with a real client over stdio."""

import asyncio
import signal
import subprocess

import pytest
from lsprotocol import types
from pygls.lsp.client import LanguageClient

from tests.helpers import ANNOLINT, CASES, rel, sample_text, sentence, write

TEXT = sentence("a-1", "𠮷田\u2028", "家", "建つ", rels=rel("𠮷田\u2028", "a-1", 0) + rel("家", "a-1", 0, "ヲ"))


class Editor:
    def __init__(self):
        self.client = LanguageClient("test", "1")
        self.published, self.messages = asyncio.Queue(), []
        self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda params: self.published.put_nowait(params))
        self.client.feature(types.WINDOW_SHOW_MESSAGE)(lambda params: self.messages.append(params.message))

    async def open(self, path, text):
        self.document = types.TextDocumentIdentifier(path.absolute().as_uri())
        self.client.text_document_did_open(
            types.DidOpenTextDocumentParams(types.TextDocumentItem(self.document.uri, "text", 1, text))
        )
        return (await self.published.get()).diagnostics

    async def change(self, text):
        document = types.VersionedTextDocumentIdentifier(version=2, uri=self.document.uri)
        self.client.text_document_did_change(
            types.DidChangeTextDocumentParams(document, [types.TextDocumentContentChangeWholeDocument(text)])
        )
        return (await self.published.get()).diagnostics

    async def definition(self, line, character):
        found = await self.client.text_document_definition_async(
            types.DefinitionParams(self.document, types.Position(line, character))
        )
        return [location.range.start.line for location in found]


def in_editor(session, encoding="utf-16"):
    async def run():
        editor = Editor()
        await editor.client.start_io(*ANNOLINT, "lsp")
        try:
            general = types.GeneralClientCapabilities(position_encodings=[encoding])
            await editor.client.initialize_async(types.InitializeParams(types.ClientCapabilities(general=general)))
            await asyncio.wait_for(session(editor), 60)
        finally:
            await editor.client.shutdown_async(None)
            editor.client.exit(None)
            await editor.client.stop()

    asyncio.run(run())


@pytest.mark.parametrize(
    ("encoding", "codec", "unit"), [("utf-16", "utf-16-le", 2), ("utf-8", "utf-8", 1), ("utf-32", "utf-32-le", 4)]
)
def test_diagnostics_hover_fix_and_definition(encoding, codec, unit):
    line = TEXT.split("\n")[8]

    def units(text):
        return len(text.encode(codec)) // unit

    async def session(editor):
        (found,) = await editor.open(write("猫.knp", "on disk"), TEXT)
        assert (found.code, found.range.start) == ("knp/rel-target", types.Position(8, units(line[: line.index("家")])))
        hover = await editor.client.text_document_hover_async(types.HoverParams(editor.document, found.range.start))
        assert "commonest real fault" in hover.contents.value
        request = types.CodeActionParams(editor.document, found.range, types.CodeActionContext([found]))
        (action,) = await editor.client.text_document_code_action_async(request)
        (edit,) = action.edit.changes[editor.document.uri]
        assert (edit.new_text, edit.range.start.character) == ("1", units(line[:-4]))
        assert list(await editor.change(TEXT.replace(line, line[:-4] + '1"/>'))) == []
        assert [await editor.definition(8, column) for column in (10, found.range.start.character)] == [[2], [5]]

    in_editor(session, encoding)


def test_definitions_in_other_formats_privacy_and_a_bad_configuration():
    (table,) = (CASES / "csj" / "r-unmasked").glob("*.sdb")

    async def session(editor):
        await editor.open(write("a.cabocha", ""), sample_text("cabocha"))
        assert await editor.definition(16, len("#! LINK_S bccwj-timebank:TLINK 0 ")) == [14]
        await editor.open(write("a.gda", ""), sample_text("gda"))
        assert await editor.definition(3, sample_text("gda").split("\n")[3].index("ane")) == [2]
        (found,) = await editor.open(write(table.name, ""), table.read_bytes().decode("cp932"))
        assert found.code == "csj/r-unmasked"
        write("bad/.annolint.yaml", "rule: {}")
        assert list(await editor.open(write("bad/a.knp", ""), TEXT)) == []
        assert 'unknown key "rule"' in editor.messages[0]

    in_editor(session)


def test_watch_rechecks_on_save():
    write("a.knp", TEXT)
    command = [*ANNOLINT, "check", "--watch", "--format", "concise"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as watcher:

        def one_round():
            lines = []
            while "Watching" not in (line := watcher.stdout.readline()) and line:
                lines.append(line)
            return "".join(lines)

        try:
            assert "Found 1 error" in one_round()
            write("new.tmp", sentence("a-1")).replace("a.knp")
            assert "no findings" in one_round()
        finally:
            watcher.send_signal(signal.SIGINT)
    assert watcher.returncode == 0
