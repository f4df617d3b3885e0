"""Tests of the rule language, written as a user would write rules."""

import textwrap

import pytest

import validator
from tests.helpers import EXAMPLES, check, rel, rules_of, sentence, underlined, write

TEXT = sentence("a-1", "猫", "魚", rels=rel("猫", "a-1", 0, "デ"))


def rule_set(body, head="", format="knp"):
    rule = textwrap.indent(textwrap.dedent(body).strip("\n"), "    ")
    return write("house.yaml", f"set: house\nformat: {format}\n{head}rules:\n  - id: mine\n{rule}\n")


def refusal(body, head=""):
    with pytest.raises(validator.SetupError) as caught:
        validator.check_paths("never-read.knp", rules=[rule_set(body, head)])
    return str(caught.value)


def on_rels(expression):
    return f"given: rel\nassert: >-\n  {expression}\nmessage: m"


def test_house_rule_needs_no_python(cli):
    write("a.knp", TEXT)
    result = cli("check", "--rules", EXAMPLES / "rules" / "house.yaml", "--format", "concise")
    assert result.status == 1
    assert result.out.startswith("a.knp:6:18: error[house/known-case] this project does not use the relation デ\n")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("given: rell\nassert: true\nmessage: m", 'house.yaml:5:12: unknown node kind "rell"; did you mean "rel"?'),
        (
            "given: rel\nassert: rel.tyep == 'ガ'\nmessage: m",
            'house.yaml:6:17: unknown rel field "tyep"; did you mean "type"?',
        ),
        (
            "given: rel\nassert: lne(rel.type)\nmessage: m",
            'house.yaml:6:13: unknown function "lne"; did you mean "len"?',
        ),
        ("given: rel\nasert: true\nmessage: m", 'house.yaml:6:5: unknown key "asert"; did you mean "assert"?'),
        (
            "given: rel\nassert: true\nmessage: 'あ {rel.targt}'",
            'house.yaml:7:22: unknown rel field "targt"; did you mean "target"?',
        ),
        (
            "given: rel\nassert: >-\n  rel.type == 'ガ' or\n  rel.sidd\nmessage: m",
            'house.yaml:8:11: unknown rel field "sidd"',
        ),
        ("given: rel\nassert: true\nassert: false\nmessage: m", 'house.yaml:7:5: the key "assert" is repeated'),
        ("given: rel\nassert: rel.id == '1'\nmessage: m", "house.yaml:6:23: this compares number with text"),
        ("given: rel\nassert: options.x\nmessage: m", 'house.yaml:6:21: unknown option "x"'),
        ("given: rel\nassert: matches(rel.type, '(')\nmessage: m", "house.yaml:6:31: not a valid pattern"),
        ("given: rel\nassert: true", 'house.yaml:4:5: a "message" without a condition is needed'),
        ("given: rel\nmessage: m", "a check needs exactly one of"),
        ("severity: eror", 'house.yaml:5:15: unknown severity "eror"; did you mean "error"?'),
        (
            "given: rel\nassert: true\nsilent_after: [knp/rel-sin]\nmessage: m",
            'house.yaml:7:20: unknown rule "knp/rel-sin"; did you mean',
        ),
        ("given: rel\nassert: true\nsilent_after: [mine]\nmessage: m", "wait for each other"),
        ("given: rel\nassert: true\nmessage: '{rel}'", "a node cannot be shown"),
        ("given: rel\nschema: {$ref: 'https://example.invalid/s'}", "$ref must start with #"),
        ("given: rel\nschema: {requird: [a]}", 'did you mean "required"?'),
        ("given: rel\nassert: true\nmessage: {rel.type} is bad", "house.yaml:7:25: not valid YAML"),
    ],
)
def test_a_mistake_is_refused_with_its_place(body, message):
    assert message in refusal(body)


@pytest.mark.parametrize(
    "expression",
    [
        "__import__('os')",
        "open('x')",
        "rel.__class__",
        "rel.owner.raw",
        "rel.locate('type')",
        "rel.type.format(rel)",
        "rel.type.encode()",
        "(lambda: 1)()",
        "(x := 1)",
        "9 ** 9 ** 9",
        "1 << 99",
        "'a' * 9",
        "'%999999999s' % 1",
        "f'{1:>999999999}'",
        "[x for x in rel.owner.rels][0].position",
        "first([rel, 1]).owner",
        "(x for x in [1]).gi_frame",
        "len(*[1])",
        "+".join(["1"] * 3000),
        "(" * 300 + "1" + ")" * 300,
    ],
    ids=lambda text: text[:30],
)
def test_an_impure_expression_is_refused(expression):
    assert refusal(on_rels(expression)).startswith("house.yaml:")


def test_a_rule_file_reads_only_tables_in_its_own_folder(tmp_path):
    write("secret.yaml", "[1]")
    for name, reason in (("../secret.yaml", "outside the folder"), ("talk.sdb", "CSJ talk")):
        path = write("rules/r.yaml", f"set: house\nformat: knp\noptions:\n  t: {{file: {name}}}\n")
        with pytest.raises(validator.SetupError, match=reason):
            validator.check_text(TEXT, rules=[path])


def test_yaml_words_stay_words():
    head = "options:\n  words: [off, =, no, 010, 1:30]\n"
    path = rule_set("given: sentence\nassert: false\nmessage: '{options.words}'", head)
    assert check(TEXT, rules=[path])[0].message == "off, =, no, 010, 1:30"
    assert check(TEXT, rules=[rule_set("severity: off\ngiven: rel\nassert: false\nmessage: m")]) == []


def test_alias_bombs_and_deep_nesting_are_refused():
    bomb = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
        f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 12)
    )
    for text, reason in (
        (bomb, "aliases are expanded"),
        ("a: " + "[" * 500 + "]" * 500, "nested deeper"),
        ("#" * 5_000_000, "larger than"),
    ):
        with pytest.raises(validator.SetupError, match=reason):
            validator.check_text(TEXT, rules=[write("r.yaml", text)])


def test_definitions_lets_tables_and_help():
    write("cases.yaml", "{デ: place}")
    head = "options:\n  cases: {file: cases.yaml}\ndefine:\n  role(rel): options.cases.get(rel.type)\n"
    body = """
        given: rel
        let: {found: role(rel)}
        assert: found is None
        at: rel.phrase.morphemes[0].lemma
        message: {en: "{found} {{x}}", ja: "役割 {found}"}
        help: [{when: found == "time", en: never}, {en: "phrase {rel.id}"}]
    """
    (found,) = check(TEXT, rules=[rule_set(body, head)])
    assert (found.message, found.help, found.span) == ("place {x}", "phrase 0", (4, 5, 4, 6))
    assert check(TEXT, rules=["house.yaml"], lang="ja")[0].message == "役割 place"


@pytest.mark.parametrize(("within", "count"), [("sentence", 1), ("document", 2), ("file", 2), ("corpus", 3)])
def test_unique(within, count):
    write("a.knp", sentence("a-1", "猫", "猫") + sentence("a-2", "猫"))
    write("b.knp", sentence("b-1", "猫"))
    key = (
        "given: morpheme\nunique: {key: morpheme.lemma, within: "
        + within
        + "}\nmessage: 'see {first.path}:{first.line}'"
    )
    report = validator.check_paths(".", rules=[rule_set(key)])
    assert [found.message for found in report] == ["see a.knp:4"] * count


def test_silencing_holds_even_if_the_first_rule_is_off():
    broken = sentence("a-1", "猫", "魚", rels=rel("猫", "a-1", 9))
    for silencer in ("[knp/rel-id]", "{sentence: [knp/rel-id]}"):
        path = rule_set(f"given: rel\nassert: false\nsilent_after: {silencer}\nmessage: m")
        assert rules_of(check(broken, rules=[path])) == ["knp/rel-id"]
        assert check(broken, rules=[path], ignore=["knp/rel-id"]) == []
        assert rules_of(check(TEXT, rules=[path])) == ["house/mine"]


@pytest.mark.parametrize(
    ("expression", "reason"),
    [
        ("rel.mode.startswith('A')", "guard it with `when`"),
        ("1 // rel.id", "ZeroDivisionError"),
        ("matches(pad('', 60) + 'x', '(0|00)+')", "takes too long"),
        ("all(a + b + c >= 0 for a in range(999) for b in [1, 2, 3] for c in range(9999))", "too"),
        ("[pad(a, 9000000) for a in range(999)]", "too large"),
        ("range(99999999999)", "too large"),
        ("pad('', 99999).replace('0', pad('', 99999))", "too large"),
    ],
)
def test_a_failing_rule_is_named_and_the_others_go_on(cli, expression, reason):
    write(".annolint.yaml", "limits: {rule_seconds: 1}")
    for name in "abc":
        write(f"{name}.knp", TEXT.replace("a-1", name).replace("* -1D", "* -1P"))
    result = cli("check", "--rules", rule_set(on_rels(expression)), "--format", "json")
    assert result.status == 2
    (error,) = (line for line in result.err.splitlines() if not line.startswith("note:"))
    assert "house.yaml:4:9: the rule house/mine failed on a.knp:6" in error
    assert reason in result.err
    assert [rule for _, _, rule in result.findings] == ["knp/root-type"] * 3


def test_doubling_through_lets_is_stopped():
    lets = "".join(f"  v{n}: v{n - 1} + v{n - 1}\n" for n in range(1, 60))
    report = validator.check_text(
        TEXT, rules=[rule_set(f"given: rel\nlet:\n  v0: rel.type\n{lets}assert: v59\nmessage: m")]
    )
    assert "too large" in report.problems[0].describe()


def test_a_configured_pattern_cannot_run_away():
    config = write("c.yaml", "limits: {rule_seconds: 1}\nrules:\n  knp/reading: {kana: '(あ|ああ)+'}")
    report = validator.check_text(TEXT.replace(" あ ", f" {'あ' * 70}い "), config=config)
    assert "the rule knp/reading failed" in report.problems[0].describe()


def test_a_lab_adds_a_namespace():
    report = validator.check_paths(EXAMPLES / "rules" / "opinion.cabocha", rules=[EXAMPLES / "rules" / "opinion.yaml"])
    assert [(found.rule, underlined(found)) for found in report] == [
        ("opinion/attr-value", "positiv"),
        ("opinion/link-endpoint", "0 1"),
    ]
    assert report.diagnostics[0].message == 'polarity is "positiv"; expected one of positive, negative'


def test_a_namespace_set_sees_only_its_namespace():
    path = rule_set("given: segment\nassert: false\nmessage: '{segment.full_tag}'", "namespace: lab\n", "cabocha")
    text = "* 0 -1D\n雨\t名詞\n#! SEGMENT_S lab:A 0 1\n#! SEGMENT_S other:A 0 1\n#! SEGMENT_S A 0 1\nEOS\n"
    assert [found.message for found in check(text, rules=[path])] == ["lab:A"]


def test_the_test_command(cli):
    assert cli("test", *(EXAMPLES / "rules").glob("*.yaml")).status == 0
    block = textwrap.indent(TEXT, "    ")
    result = cli("test", rule_set(f"given: rel\nassert: rel.sid\nmessage: m\nexamples:\n  invalid: |\n{block}"))
    assert (result.status, result.out.splitlines()[-1]) == (1, "0 passed, 1 failed")
    assert "an invalid example draws nothing" in result.out
    assert cli("test", rule_set(on_rels("true"))).status == 2
