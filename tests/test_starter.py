"""`annolint init`."""

import json
from pathlib import Path

import jsonschema
import pytest

import validator
from tests.gate.corpus import faulty
from tests.helpers import EXAMPLES, ROOT, sentence, write
from validator import yamlfile
from validator.cache import Inputs


def test_init_describes_the_corpus_and_overwrites_nothing(cli):
    copula = "EOS", "で で だ 判定詞 4 * 0 判定詞 25 デアル列基本形 19\nEOS"
    write("資料/a.knp", sentence("a-1").replace(*copula).replace("\n", "\r\n").encode("cp932"))
    write("xml/b.gda", (EXAMPLES / "corpus" / "day3.gda").read_bytes())
    result = cli("init")
    written = Path(".annolint.yaml").read_text(encoding="utf-8")
    for part in ('corpus: ["xml", "資料"]', "edition: tool", "# file/house-encoding", "gda 1"):
        assert part in written
    assert "id: annolint" in result.out and "runs-on" in result.out
    assert validator.check_paths(".").problems == []
    write(".annolint.yaml", "lang: en")
    assert "left alone" in cli("init").out
    assert Path(".annolint.yaml").read_text() == "lang: en"


def test_a_strict_run_says_that_warnings_fail_it(cli):
    write("a.knp", faulty("a-1"))
    assert "fails for its warnings" not in cli("check").out
    cli("init")
    result = cli("check")
    assert result.status == 1 and "fails for its warnings" in result.out


@pytest.mark.parametrize(
    "name",
    ["\udc8e\udc91", "a[1]*?", "\"a\" 'b': #c", "a\nb", "a\x7f", "a\x85b", "a\u2028b", "\ufffe", "a\\b", "𠮷　", "~"],
)
def test_what_init_writes_opens_whatever_the_folders_are_called(cli, name):
    try:
        write(f"{name}/a.knp", sentence("a-1").replace("+ -1D\n", ""))
    except (OSError, UnicodeError):
        pytest.skip("this disk refuses the name")
    write("other/b.knp", sentence("a-1"))
    assert cli("init").status == 0
    report = validator.check_paths("other/b.knp")
    assert (report.problems, [found.rule for found in report]) == ([], ["knp/sid-duplicate"])


def test_init_links_the_configuration_to_a_copy_of_its_schema(cli):
    write("a.knp", sentence("a-1"))
    cli("init")
    config, copy = Path(".annolint.yaml").read_text(encoding="utf-8"), Path(".annolint.schema.json")
    assert config.startswith("# yaml-language-server: $schema=./.annolint.schema.json\n")
    jsonschema.validate(yamlfile.load(".annolint.yaml", Inputs())[0], json.loads(copy.read_bytes()))
    write(copy, "of an older release")
    cli("init")
    assert copy.read_bytes() == (ROOT / "schemas" / "config.schema.json").read_bytes()
    copy.unlink()
    write(".annolint.yaml", "strict: true")
    assert cli("init").status == 0 and not copy.exists()
