"""Run the examples of a rule as tests."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import ceil

from validator import formats
from validator.config.model import Config, Layer, OptionSetting, RuleSetting
from validator.config.options import unknown_encoding
from validator.config.setup import Request, Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import EarlierFiles, RunOptions, collect, run
from validator.errors import SetupError
from validator.language.compiled import Example, Rule, RuleSet
from validator.limits import Limits
from validator.paths import below, real_path
from validator.source import canonical_encoding, decode
from validator.wording import Language, Text

_SPECIAL_NAME = re.compile(r"(?i)^(\.git|git~|head[. ]*$|(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$))|\x00")
"""Names that an example may not use: git would read such a file as its own, and Windows would open a device."""
_REFERENCE_FOLDER = "reference"
_MOST_COPIES = 1_000


def stored(example: Example, text: str | None = None) -> bytes:
    """Return the bytes of the example's file. In its text, U+FFFD stands for a byte that does not decode."""
    text = example.text if text is None else text
    return b"\xff".join(part.encode(example.encoding or "utf-8", "replace") for part in text.split("\ufffd"))


def lay_out(rule_set: RuleSet, example: Example, folder: str) -> str:
    """Write the example and its companions, and return its path."""
    if example.reference:
        _lay_out_reference(rule_set, example, folder)
    *parents, name = _path_parts(example.path or f"example{_extension(rule_set)}", example)
    texts = {}
    for companion, text in example.companions.items():
        *own, file_name = _path_parts(companion, example)
        texts[os.path.join(folder, *(own if own and parents else parents), file_name)] = text
    path = os.path.join(folder, *parents, name)
    for place, text in {**texts, path: example.text}.items():
        try:
            os.makedirs(os.path.dirname(place), exist_ok=True)
            with open(place, "wb") as file:
                file.write(stored(example, text))
        except OSError:  # such as one name for a file and for a folder
            raise SetupError(
                Text("the example's files cannot be written", "例のファイルを書き出せません"), example.place
            ) from None
    return path


def options_for(example: Example, path: str) -> RunOptions:
    """Return the options of a run on the example's file."""
    earlier = example.earlier is not None and EarlierFiles({real_path(path): stored(example, example.earlier)})
    return RunOptions(earlier=earlier or None)


def _lay_out_reference(rule_set: RuleSet, example: Example, folder: str) -> None:
    os.makedirs(folder := os.path.join(folder, _REFERENCE_FOLDER))
    for number, text in enumerate(example.reference, 1):
        with open(os.path.join(folder, f"{number}{_extension(rule_set)}"), "wb") as file:
            file.write(stored(example, text))


def _extension(rule_set: RuleSet) -> str:
    return next((suffix for suffix, name in formats.EXTENSIONS.items() if name == rule_set.format), ".txt")


def _enough_copies(rule: Rule, example: Example) -> int:
    """Return how many documents each reference text must count as, so that every check reaches its thresholds."""
    comparisons = filter(None, (check.comparison for check in rule.checks))
    wanted = [comparison.draft if example.draft else comparison.finished for comparison in comparisons]
    return min(_MOST_COPIES, max((max(one.usual, ceil(1 / one.share) - 1) for one in wanted), default=1))


def _path_parts(path: str, example: Example) -> list[str]:
    """Split a path into names, and drop those that would lead out of the example's folder."""
    steps = [step for step in re.split(r"[/\\]", re.sub("^[A-Za-z]:", "", path)) if step.strip(". ")]
    if not steps or any(map(_SPECIAL_NAME.search, steps)):
        text = Text(f'"{path}" cannot name the file of an example', f"「{path}」は例のファイル名に使えません")
        raise SetupError(text, example.place)
    return steps


def _check_settings(rule_set: RuleSet, example: Example, folder: str) -> None:
    """Refuse settings that reach outside the example's folder, since its author may not be trusted."""
    if example.encoding and canonical_encoding(example.encoding) in (None, "punycode", "idna"):
        raise SetupError(unknown_encoding(example.encoding), example.place)
    for name, value in example.options.items():
        if name in rule_set.options and rule_set.options[name].type in ("path", "paths"):
            value = value.get("extend", value) if isinstance(value, dict) else value
            for path in value if isinstance(value, list | dict) else [value]:
                if below(str(path), os.path.abspath(folder)) is None:
                    text = Text(
                        f'in an example, "{name}" can name only the example and its companions',
                        f"例の中では、「{name}」に指定できるのは例のファイルと companions だけです",
                    )
                    raise SetupError(text, example.place)


def setup_for(rule: Rule, example: Example, rule_files: Sequence[str], folder: str, language: Language = "en") -> Setup:
    """Set up a run of the example: the default rules, with this one turned on."""
    place, set_name = example.place, rule.id.partition("/")[0]
    beside = os.path.join(folder, *_path_parts(example.path, example)[:-1]) if example.path else folder
    options = tuple(
        OptionSetting(set_name, name, value, beside, place, place) for name, value in example.options.items()
    )
    limits = {name: min(value, getattr(Limits(), name)) for name, value in example.limits.items()}
    config = Config(layers=(Layer(None, (RuleSetting(rule.id, None, place),), options),), limits=Limits(**limits))
    request = Request(rules=tuple(rule_files), lang=language, root=folder)
    if rule.layer:
        request = request._replace(review="draft" if example.draft else "finished")
    if example.reference:
        reference = os.path.join(folder, _REFERENCE_FOLDER)
        request = request._replace(reference=reference, reference_copies=_enough_copies(rule, example))
    return Setup(request, config)


@contextmanager
def own_folder(rule_set: RuleSet, example: Example) -> Iterator[str]:
    """Make a temporary folder some levels deep, since a format may look for companion files in the folders above."""
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="annolint-") as top:
        os.makedirs(folder := os.path.join(top, "a", "b", "c"))
        _check_settings(rule_set, example, folder)
        yield folder


def check_example(
    rule_set: RuleSet, rule: Rule, example: Example, rule_files: Sequence[str], language: Language
) -> Report:
    with own_folder(rule_set, example) as folder:
        path = lay_out(rule_set, example, folder)
        return run(setup_for(rule, example, rule_files, folder, language), [path], options_for(example, path))


def with_repair(rule_set: RuleSet, rule: Rule, rule_files: Sequence[str]) -> Rule:
    """Return the rule with a corrected example made by its own fix, unless one of its examples already has that."""
    from validator.fixing.run import FixRun

    wrong = [example for example in rule.examples if not example.valid]
    if not rule.fix or {one.place for one in wrong} & {one.place for one in rule.examples if one.valid}:
        return rule
    for example in wrong:
        with own_folder(rule_set, example) as folder:
            path, setup = lay_out(rule_set, example, folder), setup_for(rule, example, rule_files, folder)
            fixing = FixRun(setup, collect(setup, [path], options_for(example, path)), unsafe=True)
            for name, repair in fixing.repairs([path]):
                fixing.write(name, repair)
                source = decode(name, repair.after)
                encoding = source.encoding if source.encoding != "utf-8" else None
                corrected = example._replace(valid=True, text=source.stored_text, marks=(), encoding=encoding)
                if why_failed(rule, corrected, run(setup, [path], options_for(example, path))) is None:
                    return rule._replace(examples=(*rule.examples, corrected))
    return rule


def why_failed(rule: Rule, example: Example, report: Report) -> Text | None:
    """Return why the example failed, or None if it passed."""
    if report.problems:
        return report.problems[0].text
    found = [diagnostic for diagnostic in report if diagnostic.rule == rule.id]
    if example.valid and found:
        described = _described(found[0])
        return Text(f"a valid example draws {described}", f"正しい例に指摘が出ました: {described}")
    # A valid example that cannot be read would pass every rule.
    blocker = next((diagnostic for diagnostic in report if diagnostic.rule.startswith("file/") and not found), None)
    if blocker and blocker.severity == "error":
        return Text(f"the example cannot be read: {_described(blocker)}", f"例を読めません: {_described(blocker)}")
    if not (example.valid or found):
        others = ", ".join(dict.fromkeys(diagnostic.rule for diagnostic in report))
        text = Text("an invalid example draws nothing from this rule", "誤りの例に、この規則の指摘が出ません")
        return text.plus(Text(f" (only {others})", f"({others} だけ)")) if others else text
    if example.marks and [tuple(diagnostic.span) for diagnostic in found] != list(example.marks):
        marked, got = (
            ", ".join("{}:{}-{}:{}".format(*span) for span in spans)
            for spans in (example.marks, [d.span for d in found])
        )
        return Text(
            f"the example marks {marked}, but the rule underlines {got}", f"印は {marked} ですが、指摘は {got} です"
        )
    return None


def _described(diagnostic: Diagnostic) -> str:
    return f"{diagnostic.line}:{diagnostic.column} {diagnostic.rule} {diagnostic.message}"
