"""Trace the expressions of a check, each under the conditions that hold whenever it runs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from pydantic import BaseModel

from validator.language.scope import Uses
from validator.language.syntax import MergedCheck, Setting
from validator.language.tracing import NOTHING, Facts, TooLong, Tracer
from validator.language.translator import Translator


def trace_check(spec: MergedCheck, expressions: Sequence[Translator], uses: Uses) -> None:
    """Add to `uses` the labels that a check names, and a note for each unguarded field that can be None."""
    with suppress(TooLong, RecursionError):
        _CheckTracer(spec, [one for one in expressions if one.codes], uses).run()


class _CheckTracer:
    def __init__(self, spec: MergedCheck, expressions: Sequence[Translator], uses: Uses) -> None:
        self._spec, self._expressions = spec, expressions
        lets = {
            name: next(self._written_in(Setting(text, where.child(name))))
            for values, where in spec.all_values("let")
            for name, text in values.items()
        }
        self._tracer = Tracer(lets, uses)

    def run(self) -> None:
        spec, known = self._spec, NOTHING
        for setting in spec.all_values("when"):
            known |= self._trace(setting, known)[0]
        for setting in (*map(spec.get, ("unique", "schema", "of")), *spec.all_values("consistent")):
            self._trace(setting, known)
        known |= self._trace(spec.get("assert"), known)[1]
        for holders, where in spec.all_values("silent_after"):
            self._trace(Setting(list(holders), where), known)
        for setting in spec.all_values("unless"):
            known |= self._trace(setting, known)[1]
        for key in ("once_per", "at", "about", "about_each"):
            self._trace(spec.get(key), known)
        for key in ("message", "help", "fix", "related"):
            self._trace_entries(spec.get(key), known, only_first=key != "related")

    def _trace_entries(self, entries: Setting, known: Facts, only_first: bool) -> None:
        """Trace a list whose entries may each have a `when`."""
        for index, entry in enumerate(entries.value or ()):
            where = entries.where.child(index)
            if_true, if_false = self._trace(Setting(entry.when, where), known)
            self._trace(Setting([value for key, value in entry if key != "when"], where), known | if_true)
            known |= if_false if only_first else NOTHING

    def _trace(self, setting: Setting, known: Facts) -> tuple[Facts, Facts]:
        """Trace the expressions of a setting. Return what is known if the last is true, and if it is false."""
        values = [self._tracer.trace(expression, known) for expression in self._written_in(setting)]
        return (values[-1].if_true, values[-1].if_false) if values else (NOTHING, NOTHING)

    def _written_in(self, setting: Setting) -> Iterator[Translator]:
        """The position alone cannot tell, as all that a YAML alias stands for has the alias's position."""
        texts, path = set(_texts(setting.value)), setting.where.key_path
        return (
            one for one in self._expressions if one.text.strip() in texts and one.where.key_path[: len(path)] == path
        )


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value.strip()
    elif isinstance(value, list | dict | BaseModel):
        for item in value if isinstance(value, list) else dict(value).values():
            yield from _texts(item)
