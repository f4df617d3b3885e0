"""`annolint explain`."""

from __future__ import annotations

from argparse import Namespace

from validator.cli import request
from validator.cli.terminal import Terminal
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
    pages = [
        rule_page.markdown(rule, setup.language, catalog.options_of(rule)) for rule in short or catalog.select(name)
    ]
    terminal.write("\n".join(map(visible, "\n".join(pages).split("\n"))))
    return 0
