"""`annolint rules`."""

from __future__ import annotations

from argparse import Namespace

from validator.cli import request
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.reports import rule_page
from validator.reports.json_report import to_json
from validator.reports.layout import paint, width
from validator.wording import visible


def main(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    settings, language = setup.settings_for(None), setup.language
    chosen = setup.catalog.ids(arguments.select)
    listed = [
        rule for rule_set in setup.catalog.all_sets() for rule in rule_set.rules if not chosen or rule.id in chosen
    ]
    rows = [(rule, settings.severity(rule) or "off") for rule in sorted(listed, key=lambda rule: rule.id)]
    in_review = Setup(setup.request._replace(review="draft"), setup.config).settings_for(None).severity
    if arguments.format == "json":
        data = [
            {"id": rule.id, "severity": level, "summary": rule.summary.pick(language), "fix": rule.fix}
            | ({"layer": rule.layer, "review": bool(in_review(rule))} if rule.layer else {})
            for rule, level in rows
        ]
        terminal.write(to_json(data), as_utf8=True)
        return 0
    longest, lines = max(len(rule.id) for rule in listed), []
    for rule, level in rows:
        word = (rule_page.IN_REVIEW if level == "off" and in_review(rule) else rule_page.LEVELS[level]).pick(language)
        painted = paint(word, level, level != "off" and terminal.colour()) + " " * (7 - width(word))
        lines.append(
            f"{rule.id:<{longest}}  {painted}  {'fix' if rule.fix else '   '}  {visible(rule.summary.pick(language))}\n"
        )
    terminal.write("".join(lines))
    return 0
