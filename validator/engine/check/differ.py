"""Compare a file with its earlier version, for `annolint diff`. No word of a private file gets into the result."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from validator.alignment.changes import ChangeFinder, Found
from validator.alignment.versions import NEW, OLD, Alignment, TextPair
from validator.config.setup import Request
from validator.diff import Change, FileDiff, SentenceDiff, SentenceKey, Value
from validator.engine.check.checker import SAID_BY_CHECK, Outcome
from validator.engine.inputs.jobs import Job
from validator.engine.inputs.reader import ParsedFile, Reader, earlier_sentences
from validator.errors import Place, Problem
from validator.model.listing import AnnotatedText
from validator.paths import shown
from validator.wording import Label, Text

_SENTENCE = Text("sentence", "文")
_NOT_COMPARED = Text("not compared: ", "比較していません: ")
_BAD_EARLIER = Text("its earlier version cannot be read", "編集前の版を読み込めません")
_NOT_IN_DRAWINGS = ("sentence", "text", "word", "reading")
_LONGEST_TEXT = 1_000


def outcome(reader: Reader, job: Job, parsed: ParsedFile | None) -> Outcome:
    today = [parsed] if parsed else []
    earlier = reader.read_earlier(job) if job.earlier else today
    if not (today or earlier):
        return Outcome()
    name, path = (today or earlier)[0].format.name, job.target.path
    if unread := next((one for one in (*today, *earlier) if one.tree.abandoned), None):
        text = _NOT_COMPARED.plus(SAID_BY_CHECK if unread is parsed else _BAD_EARLIER)
        return Outcome(name, problems=[(path, Problem(text, Place(shown(path))))])
    diff = _Differ(parsed, earlier, reader.setup.request).compare(job)
    for one in earlier if job.earlier else ():  # the checker frees today's
        one.format.break_cycles(one.tree)
    return Outcome(name, unresolved=sorted(parsed.tree.unresolved) if parsed else (), diff=diff)


class _Differ:
    def __init__(self, today: ParsedFile | None, earlier: Sequence[ParsedFile], request: Request) -> None:
        self._today, self._earlier, self._request = today, earlier, request
        self._private = not request.show_private and any(one.private for one in (today, *earlier) if one)

    def compare(self, job: Job) -> FileDiff:
        today = self._today
        new = today.annotated_sentences() if today else []
        listings = [new if one is today else earlier_sentences(job, one, new) for one in self._earlier]
        keys = {sentence: key for pair in zip(self._earlier, listings, strict=True) for sentence, key in _keys(*pair)}
        alignment = Alignment([sentence for listing in listings for sentence in listing], new)
        finder = ChangeFinder(alignment)
        result = FileDiff([], {}, set(), finder.tally)
        for pair, found in finder.by_sentence().items():
            assert today and pair.new
            finder.tally.add("sentence", bool(pair.old), 1, bool(pair.old))
            result.kept.update([keys[pair.old]] if pair.old in keys else ())
            if not pair.comparable or found or not pair.old:
                result.sentences.append(self._sentence(today.source.path, pair, pair.new, found))
        for pair in alignment.sentences:
            if pair.old in keys and not pair.new:
                result.removed[keys[pair.old]] = self._sentence(shown(keys[pair.old][0]), pair, pair.old, [])
        for parsed in (today, *self._earlier):
            if parsed:
                path = parsed.source.path if parsed is today else shown(parsed.source.path)
                lines = _damage_outside_sentences(parsed, parsed.annotated_sentences()) if parsed.tree.skipped else ()
                result.sentences.extend(SentenceDiff(path, line, None, "", ()) for line in lines)
        alignment.break_cycles()
        return result

    def _sentence(self, path: str, pair: TextPair, sentence: AnnotatedText, found: list[Found]) -> SentenceDiff:
        line, text = sentence.lines[0], sentence.text[:_LONGEST_TEXT]
        changes = [one.change for one in found]
        if not (pair.old and pair.new):
            whole = Value("", (text,))
            before, after = (whole, None) if pair.old else (None, whole)
            changes.insert(0, Change("sentence", _SENTENCE, line, "", before, after))
        if not pair.comparable:
            changes = []
        if self._private:
            hidden = (Change(one.layer, one.what, one.line) for one in changes)
            return SentenceDiff(
                path, line, sentence.id if isinstance(sentence.id, Label) else None, "", (*hidden,), True
            )
        pictures = (*self._pictures(pair, found),) if self._request.pictures and changes else ()
        return SentenceDiff(path, line, sentence.id and sentence.id[:200], text, (*changes,), False, pictures)

    def _pictures(self, pair: TextPair, found: list[Found]) -> Iterator[tuple[str, Any, Any]]:
        """Draw both versions once for each layer, with its changes marked. A sentence gets at least one pair."""
        layers = [*dict.fromkeys(one.change.layer for one in found)]
        for layer in [layer for layer in layers if layer not in _NOT_IN_DRAWINGS] or layers[:1]:
            drawings = []
            for side, text in ((OLD, pair.old), (NEW, pair.new)):
                nodes = [node for one in found if one.change.layer == layer and (node := one.nodes[side])]
                drawings.append(self._today and text and self._today.format.picture([*nodes, text.node][0], nodes[1:]))
            if any(drawings):
                yield layer, drawings[OLD], drawings[NEW]


def _keys(parsed: ParsedFile, sentences: Sequence[AnnotatedText]) -> Iterator[tuple[AnnotatedText, SentenceKey]]:
    on_line: Counter[int] = Counter()
    for sentence in (one for one in sentences if not one.is_elsewhere):
        on_line[line := sentence.lines[0]] += 1
        yield sentence, (parsed.source.path, line, on_line[line])


def _damage_outside_sentences(parsed: ParsedFile, sentences: Sequence[AnnotatedText]) -> Iterator[int]:
    """Yield the lines that could not be read and that no sentence accounts for, as in a document's own annotations."""
    damaged = [one.lines for one in sentences if one.damaged and not one.is_elsewhere]
    for first, last in parsed.tree.skipped if parsed.format.line_based else ():
        index = bisect_right(damaged, last + 1, key=lambda lines: lines[0]) - 1
        if index < 0 or damaged[index][1] + 1 < first:
            yield first
