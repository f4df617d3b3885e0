"""The review rules that were turned on by id, and the errors for rules that a run cannot use."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal

from validator.config.catalog import Catalog
from validator.errors import Problem, SetupError
from validator.language.compiled import Rule
from validator.paths import shown
from validator.wording import Text

Review = Literal["finished", "draft"]
_ONLY_REVIEW_RULES = Text(
    "not used: this set has only review rules; use `annolint review`, or name each by its id",
    "この規則集には見直し規則しかないため、使っていません。`annolint review` を使うか、規則名で指定してください",
)


class ReviewRules:
    def __init__(self, catalog: Catalog, review: Review | None, select: Sequence[str], named: Iterable[str]) -> None:
        self._catalog, self._review, self._select = catalog, review, select
        self.named = {rule_id: catalog.rule(rule_id) for rule_id in named}

    @property
    def need_reference(self) -> bool:
        return bool(self._review) or any(check.comparison for rule in self.named.values() for check in rule.checks)

    def refuse_unusable(self) -> None:
        """Raise an error if a rule was asked for that this kind of run leaves out. It must not pass in silence."""
        for name in (*(() if self._review else self.named), *self._select):
            if reason := _why_unusable(name, self._catalog.select(name), self._review):
                raise SetupError(reason)

    def unused_in(self, rule_files: Iterable[str]) -> list[Problem]:
        """Return a note for each set in these files that `check` does not use, since it has only review rules."""
        paths = set(map(shown, rule_files))
        return [
            Problem(_ONLY_REVIEW_RULES, rule_set.place)
            for rule_set in self._catalog.user_sets
            if rule_set.rules and rule_set.place.path in paths
            if all(rule.layer and rule.id not in self.named for rule in rule_set.rules)
        ]


def _why_unusable(name: str, rules: list[Rule], review: Review | None) -> Text | None:
    advice = [rule for rule in rules if rule.layer]
    if review and not advice:
        return Text(
            f'"{name}" names no review rule; use it with `annolint check`',
            f"「{name}」は見直し規則ではありません。`annolint check` で使ってください",
        )
    if not review and len(advice) < len(rules):
        return None
    if review != "draft" and all(check.draft_only for rule in advice for check in rule.checks):
        return Text(
            f'"{name}" is only for drafts; use it with `annolint review --draft`',
            f"「{name}」は解析器の出力専用の規則です。`annolint review --draft` で使ってください",
        )
    if not review and name != rules[0].id:
        return Text(
            f'"{name}" names only review rules; use `annolint review`, or name each by its id',
            f"「{name}」には見直し規則しかありません。`annolint review` を使うか、規則名を 1 つずつ指定してください",
        )
    return None
