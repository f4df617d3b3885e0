"""Validate a document against the DTD or RELAX NG schema that the configuration names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache, reduce
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from lxml import etree

from validator.errors import Place
from validator.formats.gda.nodes import Document, Element
from validator.formats.gda.schema_modules import (
    INCLUDING_TAGS,
    RELAX_NG,
    XML,
    Inclusions,
    Module,
    is_relax_ng,
    joined,
    unusable,
)
from validator.model import Node
from validator.paths import shown
from validator.source import Source

_ATTRIBUTE = re.compile(r"[Aa]ttribute ([^\s,]+)|^(ID) \S+ already")
_STEP = re.compile(r"([^/\[]+)(?:\[([0-9]+)])?")

_LABEL = re.compile(r"""\A(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"'>]*""")
_ALIAS = re.compile(r"[^\s\"'(]*annolint-module-([0-9]+)")
_BASE = f"{{{XML}}}base"


def violations(document: Document, companions: Mapping[str, Source]) -> Iterator[tuple[Node, str]]:
    schema = _validator_for(companions)
    root, elements = document.xml_view(default_namespace=True)
    if schema.validate(root):
        return
    finder, found = _Finder(root), dict[Node, str]()
    redundant: set[Node] = set()
    for error in schema.error_log:
        if error.path is None and found:
            continue  # it only summarises the previous error
        element: Element = elements[finder.find(error.path)]
        if error.type_name == "RELAXNG_ERR_EXTRACONTENT" and element.parent in redundant:
            continue  # libxml2 blames the first of several siblings for a fault in a later one
        named = _ATTRIBUTE.search(error.message)
        attribute = element.attribute_named(named[1] or "id") if named else None
        found.setdefault(attribute or element, error.message.strip())
        if isinstance(schema, etree.RelaxNG):  # it also rejects each ancestor of a faulty node
            redundant.update(element.ancestors)
            if attribute:
                redundant.add(element)
    yield from ((node, reason) for node, reason in found.items() if node not in redundant)


class _Finder:
    """Finds the node for a path in a libxml2 error. Line numbers are missing here, and unreliable anyway."""

    def __init__(self, root: Any) -> None:
        self._root = root
        self._children: dict[tuple[Any, str], list[Any]] = {}

    def find(self, path: str | None) -> Any:
        node = self._root
        for name, position in _STEP.findall(path or "")[1:]:
            if (node, name) not in self._children:
                wanted = name.rpartition(":")[2]
                self._children[node, name] = [child for child in node if wanted in ("*", child.tag.rpartition("}")[2])]
            candidates = self._children[node, name][int(position or 1) - 1 :][:1]
            if not candidates:
                break
            node = candidates[0]
        return node


def _validator_for(companions: Mapping[str, Source]) -> Any:
    """Compile the schema from the texts that were already read, so that lxml never opens the original files."""
    schema = companions["schema"]
    sources = [schema, *(source for source in companions.values() if source is not schema)]
    return _compiled(tuple(map(_SourceKey, sources)))


class _SourceKey:
    """A source that equals another of the same path and text, so that a schema is compiled once for many files."""

    def __init__(self, source: Source) -> None:
        self.source = source

    def __hash__(self) -> int:
        return hash(self.source.path)

    def __eq__(self, other: Any) -> bool:
        ours, theirs = self.source, other.source
        return bool((ours.path, ours.text, ours.undecodable) == (theirs.path, theirs.text, theirs.undecodable))


@lru_cache(maxsize=8)
def _compiled(texts: tuple[_SourceKey, ...]) -> Any:
    schema, sources = texts[0].source, {text.source.path: text.source for text in texts}
    modules = Inclusions(schema, sources.get).follow()
    # Plain names, since libxml2 passes over an address with a space or a kanji in it.
    aliases = {path: f"annolint-module-{number}" for number, path in enumerate(modules)}
    try:
        return (_relax_ng if is_relax_ng(schema.path) else _dtd)(modules, aliases)
    except (etree.LxmlError, OSError) as error:
        paths = [shown(path) for path in modules]
        reason = _ALIAS.sub(lambda alias: "".join(paths[int(alias[1]) :][:1]), str(error))
        raise unusable(reason, Place(paths[0])) from None


def _as_utf8(text: str) -> bytes:
    return _LABEL.sub(r"\1UTF-8", text).encode()


class _Resolver(etree.Resolver):
    def __init__(self, texts: Mapping[str, bytes]) -> None:
        super().__init__()
        self._texts = texts

    def resolve(self, url: str, _: object, context: Any) -> Any:  # type: ignore[override]
        if url not in self._texts:
            raise OSError(f"cannot include {url}")
        return self.resolve_string(self._texts[url] or b" ", context, base_url=url)


def _dtd(modules: Mapping[str, Module], aliases: Mapping[str, str]) -> Any:
    texts = {}
    for path, (source, links) in modules.items():
        text = source.text
        for address, target in links.items():
            for quote in "\"'":
                text = text.replace(quote + address + quote, quote + aliases[target] + quote)
        texts[aliases[path]] = _as_utf8(text)
    parser = etree.XMLParser(resolve_entities=False, load_dtd=True, no_network=True)
    parser.resolvers.add(_Resolver(texts))
    holder: Any = etree.fromstring(f'<!DOCTYPE schema SYSTEM "{next(iter(texts))}"><schema/>', parser)
    return holder.getroottree().docinfo.externalDTD


def _relax_ng(modules: Mapping[str, Module], aliases: Mapping[str, str]) -> Any:
    """Compile a RELAX NG schema. lxml has no resolver for these, so it reads copies in a temporary folder."""
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)
    with TemporaryDirectory(prefix="annolint-") as scratch:
        for path, (source, links) in modules.items():
            root = etree.fromstring(_as_utf8(source.text), parser, base_url=aliases[path])
            for element in root.iter(*(f"{{{RELAX_NG}}}{tag}" for tag in INCLUDING_TAGS)):
                bases = [outer.get(_BASE, "") for outer in (element, *element.iterancestors())]
                address = reduce(joined, [*reversed(bases), element.get("href", "")])
                element.set("href", aliases[links[address]] if address in links else "missing")
            etree.strip_attributes(root, _BASE)
            Path(scratch, aliases[path]).write_bytes(etree.tostring(root.getroottree()))
        first = Path(scratch, next(iter(aliases.values())))
        return etree.RelaxNG(etree.fromstring(first.read_bytes(), parser, base_url=str(first)))
