"""`annolint explain`."""

from __future__ import annotations

from argparse import Namespace
from contextlib import suppress

from validator import examples
from validator.cli import request
from validator.cli.terminal import Terminal
from validator.errors import SetupError
from validator.reports import rule_page
from validator.wording import visible


def main(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    catalog, name = setup.catalog, arguments.rule
    short = (
        []
        if "/" in name
        else [rule for one in catalog.all_sets() for rule in one.rules if rule.id.endswith(f"/{name}")]
    )
    rule_files = [*setup.config.rule_sets, *setup.request.rules]
    pages = []
    for rule in short or catalog.select(name):
        if rule_set := catalog.find_set(rule.id.partition("/")[0]):
            with suppress(SetupError):  # `annolint test` is the place to hear of an example that cannot run
                rule = examples.with_repair(rule_set, rule, rule_files)
        pages.append(rule_page.markdown(rule, setup.language, catalog.options_of(rule)))
    terminal.write("\n".join(map(visible, "\n".join(pages).split("\n"))))
    return 0
