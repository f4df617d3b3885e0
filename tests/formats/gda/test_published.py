"""What GSK's newspaper and dictionary corpora are known to write."""

import pytest

import validator
from tests.helpers import check, rules_of, write


def with_attribute(name):
    words = (
        f'<n id="ID-1" sem="no_ws">姉</n><ad sem="iwa:12.0.1*">の</ad><n {name}="ID-1" mph="名詞" sem="jpn:本">本</n>'
    )
    return f"<su>{words}。</su>"


@pytest.mark.parametrize("name", ["arg.sloppy", "sbm.sloppy", "obj.mt.sloppy", "eq.ab", "ctl.res.mt"])
def test_the_names_of_the_newspaper_corpus_pass(name):
    assert check(f"<gda>{with_attribute(name)}</gda>", "gda") == []


@pytest.mark.parametrize("name", ["agt.spt", "arg.rpc", "ctl.pbj", "agt.spt.sloppy", "arg.ab", "arg.sloppy.in"])
def test_its_slips_do_not(name):
    assert rules_of(check(f"<gda>{with_attribute(name)}</gda>", "gda")) == ["gda/relation-unknown"]


def test_spec_strict_holds_it_to_the_manual():
    write(".annolint.yaml", "extends: [spec-strict]")
    report = validator.check_paths(write("a.gda", f"<gda>{with_attribute('arg.sloppy')}</gda>"))
    assert sorted(rules_of(report.diagnostics)) == ["gda/relation-unknown", "gda/unknown-attribute"]


@pytest.mark.parametrize("outside", ["{}", "<gda>{}</gda>"])
def test_the_preset_for_the_dictionary(outside):
    write(".annolint.yaml", 'extends: [iwanami]\ninclude: ["*.dict"]')
    entry = '<entry id="e1"><hd><orth>本</orth><pos>名</pos></hd><sense n="1"><eg>{}</eg></sense></entry>'
    for number, name in enumerate(["exp.uba", "exp.uab"]):
        write(f"{number}.dict", outside.format(entry.format(with_attribute(name))))
    write("2.dict", outside.format("<entry><hd>本</hd></entry>"))
    report = validator.check_paths(".")
    found = [(found.path, found.rule) for found in report.diagnostics]
    assert (report.files, found) == (3, [("1.dict", "gda/relation-unknown")])
