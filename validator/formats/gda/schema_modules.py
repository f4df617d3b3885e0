"""Find the files that a DTD or a RELAX NG schema really includes."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import suppress
from operator import attrgetter
from typing import Any, NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from validator.errors import Place, SetupError
from validator.formats.gda.detection import decode_xml
from validator.model import FileView
from validator.paths import shown
from validator.source import Source
from validator.wording import Text

RELAX_NG = "http://relaxng.org/ns/structure/1.0"
XML = "http://www.w3.org/XML/1998/namespace"
INCLUDING_TAGS = ("include", "externalRef")
_MAX_INCLUSIONS = 5_000
_MAX_DEPTH = 50
_FILE_URL = re.compile(r"(?i)file:(?://(?:localhost)?(?=/))?(?:/(?=[a-z]:))?")
_REMOTE = re.compile(r"(?i)[a-z][a-z0-9+.-]+:|[/\\]{2}")


class Module(NamedTuple):
    source: Source
    links: dict[str, str]
    """The path of each module that it includes, by the address as written."""


def is_relax_ng(path: str) -> bool:
    return path.lower().endswith(".rng")


def unusable(reason: object, place: Place) -> SetupError:
    text = Text(f"not a usable DTD or RELAX NG schema: {reason}", f"DTD や RELAX NG として読めません: {reason}")
    return SetupError(text, place)


class Inclusions:
    """Follows a schema as a validator would, so a module that is commented out, ignored or overridden is left out."""

    def __init__(self, schema: Source, load: Callable[[str], Source | None]) -> None:
        self.modules = {schema.path: Module(schema, {})}
        self._schema, self._load = schema, load
        self._inclusions_left = _MAX_INCLUSIONS
        self._open: list[tuple[str, Any]] = []
        """The parsers that are running. Nothing else may hold one: expat crashes if a parser outlives its parent."""

    def follow(self) -> dict[str, Module]:
        """Return the modules by path, the schema first. Raise `SetupError` at the first one that cannot be used."""
        if is_relax_ng(self._schema.path):
            self._parse(self._schema)
            return self.modules
        holder = expat.ParserCreate("utf-8")
        holder.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
        holder.ExternalEntityRefHandler, holder.SkippedEntityHandler = self._external_entity, self._undeclared
        self._open.append((self._schema.path, holder))
        holder.Parse(b'<!DOCTYPE schema SYSTEM "schema"><schema/>', True)
        return self.modules

    def _place(self) -> Place:
        line, column = attrgetter("CurrentLineNumber", "CurrentColumnNumber")(self._open[-1][1])
        return Place(shown(self._open[-1][0]), line, column + 1)

    def _parse(self, source: Source) -> None:
        for span in source.undecodable.values():
            text = Text(f"the schema is not valid {source.encoding}", f"スキーマを {source.encoding} として読めません")
            raise SetupError(text, Place(shown(source.path), span.line, span.column))
        make_parser = self._relax_ng_parser if is_relax_ng(self._schema.path) else self._dtd_parser
        self._open.append((source.path, make_parser(source.path)))
        try:
            self._open[-1][1].Parse(source.text.encode(), True)
        except expat.ExpatError as error:
            raise unusable(expat.ErrorString(error.code), self._place()) from None
        finally:
            self._open.pop()

    def _dtd_parser(self, path: str) -> Any:
        parser = self._open[-1][1].ExternalEntityParserCreate(None, "utf-8")
        parser.SetBase(str(list(self.modules).index(path)))  # a number, since a path may not be encodable
        return parser

    def _external_entity(self, _: object, declared_in: str | None, address: str | None, __: object) -> int:
        if declared_in is None:
            self._parse(self._schema)
        else:
            self._include(list(self.modules)[int(declared_in)], address or "")
        return 1

    def _undeclared(self, name: str, _: bool) -> None:
        text = Text(f"the schema uses %{name}; without declaring it", f"スキーマの %{name}; が宣言されていません")
        raise SetupError(text, self._place())

    def _relax_ng_parser(self, path: str) -> Any:
        bases: list[str | None] = [""]
        """The `xml:base` in force at each open element; None inside an annotation."""

        def start(name: str, attributes: dict[str, str]) -> None:
            namespace, _, tag = name.rpartition(" ")
            if (base := bases[-1]) is None or namespace != RELAX_NG:
                bases.append(None)
                return
            bases.append(base := joined(base, attributes.get(f"{XML} base", "")))
            if tag in INCLUDING_TAGS and "href" in attributes:
                self._include(path, joined(base, attributes["href"]))

        parser = expat.ParserCreate("utf-8", " ")
        parser.StartElementHandler, parser.EndElementHandler = start, lambda _: bases.pop()
        return parser

    def _include(self, including: str, address: str) -> None:
        local = address[match.end() :] if (match := _FILE_URL.match(address)) else address
        if _REMOTE.match(local := unquote(local)):
            text = Text("a schema may include only local files", "スキーマが読み込めるのはローカルのファイルだけです")
            raise SetupError(text, self._place())
        path = os.path.normpath(os.path.join(os.path.dirname(including), local.replace("\\", "/")))
        self._inclusions_left -= 1
        if self._inclusions_left < 0 or len(self._open) > _MAX_DEPTH:
            text = Text("the schema's modules include each other without end", "スキーマの読み込みが循環しています")
            raise SetupError(text, self._place())
        if path not in self.modules:
            if "\0" in path or (source := self._load(path)) is None:
                text = Text(
                    f'the schema includes "{address}", which is missing or cannot be read',
                    f"スキーマが読み込む「{address}」が見つからないか、読めません",
                )
                raise SetupError(text, self._place())
            self.modules[path] = Module(source, {})
        self.modules[including].links[address] = path
        self._parse(self.modules[path].source)


def joined(base: str, address: str) -> str:
    if not address:
        return base
    return address if address.startswith("/") or _REMOTE.match(address) else base[: base.rfind("/") + 1] + address


_Contents = dict[str, bytes | str | None]
_last_read: dict[str, _Contents] = {}
"""For each schema, the files that the last search read. The search is repeated only if one has changed."""


def module_paths(schema: str, files: FileView) -> list[str]:
    """Return the paths of the modules that exist. Errors in the schema are reported later, during validation."""

    def content(path: str) -> bytes | str | None:
        try:
            return files.read(path)
        except OSError:
            return None

    def load(path: str) -> Source | None:
        read[path] = data = content(path)
        return None if data is None else decode_xml(path, data, None)

    read = _last_read.get(schema, {})
    if not read or any(content(path) != data for path, data in read.items()):
        read = {}
        if source := load(schema):
            with suppress(SetupError):
                Inclusions(source, load).follow()
        _last_read[schema] = read
    return [path for path, data in read.items() if data is not None and path != schema]
