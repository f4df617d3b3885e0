"""What a project's rule sets and options say that is valid, but probably not what was meant."""

from __future__ import annotations

import os
from collections.abc import Iterator

from validator.config.model import OptionChoice
from validator.config.setup import Setup
from validator.errors import Problem
from validator.language.compiled import RuleSet
from validator.lists import TABLE_SUFFIXES, looks_like_a_list, searched_text
from validator.wording import Text


def notes_on(setup: Setup) -> list[Problem]:
    notes = [note for rule_set in setup.catalog.user_sets for note in rule_set.notes]
    for choice in (choice for layer in setup.config.layers for choice in layer.options):
        if rule_set := setup.catalog.find_set(choice.owner.partition("/")[0]):
            notes += [Problem(text, choice.place) for text in _on_choice(rule_set, choice)]
    return notes


def _on_choice(rule_set: RuleSet, choice: OptionChoice) -> Iterator[Text]:
    """One text where a list was meant."""
    option, value = rule_set.options[choice.name], choice.value
    if isinstance(value, dict) and list(value) == ["extend"]:
        value = value["extend"]
    is_list = isinstance(option.default, list)
    if not isinstance(value, str) or option.type or not (is_list or choice.name in rule_set.searched_options):
        return
    if value.lower().endswith(TABLE_SUFFIXES) and os.path.isfile(os.path.join(choice.folder, value)):
        yield Text(
            f'"{value}" is taken as a word; to read the list in that file, write {{file: {value}}}',
            f"「{value}」が語として扱われます。このファイルのリストを読むには {{file: {value}}} と書きます",
        )
    elif looks_like_a_list(value) and not is_list:
        yield searched_text(choice.name)
    elif looks_like_a_list(value) and not any(map(looks_like_a_list, option.default)):
        yield Text(
            f"{choice.name} is taken as one item; write several as [a, b], or one as [a]",
            f"{choice.name} の値は、全体で 1 つの項目として扱われます。複数なら [a, b]、1 つなら [a] と書きます",
        )
