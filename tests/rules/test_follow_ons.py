"""A finding may hide another only if both have the same cause. `follow_ons/` lists each such pair and the reason."""

import pytest
import yaml

from tests.helpers import ROOT
from validator import formats
from validator.config.catalog import builtin_sets

FOLDER = ROOT / "tests" / "rules" / "follow_ons"


def short(rule_id):
    """The sets that include one library have the same pairs, which are listed once."""
    return rule_id.partition("/")[2]


@pytest.mark.parametrize("name", [formats.ANY, *formats.NAMES])
def test_every_silencing_pair_has_a_reason(name):
    groups = yaml.safe_load((FOLDER / f"{name}.yaml").read_bytes())
    assert all(len(group["because"].split()) > 3 for group in groups)
    listed = {(first, second) for group in groups for first in group["first"] for second in group["silences"]}
    rules = [rule for rule_set in builtin_sets(name) for rule in rule_set.rules]
    assert {(short(first), short(rule.id)) for rule in rules for first in rule.after} == listed
