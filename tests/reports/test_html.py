"""The HTML report, in a real browser."""

import pytest

from benchmarks.browsing import OFF_SCREEN
from tests.helpers import CASES, EXAMPLES, noun, rel, sentence, write


@pytest.fixture
def report(cli, open_file):
    def open_(*arguments, **settings):
        cli("check", *arguments, "--format", "html", "--output", "report.html")
        return open_file("report.html", **settings)

    return open_


def texts(tab, selector):
    return tab.locator(selector).all_text_contents()


def count(tab, selector="article"):
    return tab.locator(selector).count()


def with_heads(heads):
    lines = [f"* {head}D\n+ {head}D\n{noun(f'語{number}')}\n" for number, head in enumerate(heads)]
    return f"# S-ID:a-1\n{''.join(lines)}EOS\n"


def test_each_format_is_drawn(report):
    tab = report(EXAMPLES / "corpus")
    assert count(tab) == 6
    assert texts(tab, ".word.named") + texts(tab, ".word.meant") == ["市立2", "美術館に3"]
    assert count(tab, ".arc.fault") == 1
    assert texts(tab, ".segment.fault") == ["0 bccwj-timebank:TIMEX3"]
    assert texts(tab, ".nest.fault")[0].startswith('adp opr="obj"')
    assert not count(tab, "[src], [href]")


def test_filters_and_search(report):
    tab, counts = report(EXAMPLES / "corpus"), []
    for value in ("error", "knp/rel-target", "knp/rel-target", "error", "day1.knp"):
        tab.click(f'[data-value$="{value}"]')
        counts.append(count(tab))
    tab.fill("#search", "ﾎﾟｽﾀｰ hiragana")
    assert [*counts, count(tab)] == [3, 1, 3, 6, 3, 1]


def test_corpus_text_is_escaped_and_names_are_withheld(report):
    markup = "</script><img/src=x/onerror=document.title='run'>"
    write("a.knp", sentence("a-1", markup).replace(" あ ", " ア "))
    tab = report("a.knp", CASES / "csj" / "r-unmasked")
    assert not count(tab, "img")
    assert any(markup in text for text in texts(tab, "article pre"))
    assert "may hold names" in tab.inner_text("main")
    assert "架空" not in tab.content()


@pytest.mark.parametrize("width", [420, 1280])
def test_every_case_can_be_drawn(report, width):
    tab = report(CASES, viewport={"width": width, "height": 900})
    tab.evaluate("view.draw(Infinity)")
    assert count(tab, "figure") > 100
    assert "NaN" not in tab.inner_html("main")
    assert tab.evaluate(OFF_SCREEN) == 0


def test_printing_gives_every_selected_finding_and_the_list_has_every_file(report):
    for number in range(230):
        write(f"corpus/{number}.knp", sentence(f"s{number}-1").replace(" あ ", " ア " if number < 44 else " a "))
    tab = report("corpus")
    assert count(tab, "#files .choice") == 230
    tab.fill("#search", "ア")
    assert tab.inner_text("#counter") == "44 / 230 findings"
    tab.evaluate("addEventListener('beforeprint', () => (window.printed = view.list.children.length))")
    assert count(tab) < 44
    tab.pdf()
    assert tab.evaluate("printed") == 44
    assert count(tab) < 44


def test_far_ends_are_both_in_view_and_the_rest_is_folded(report):
    words = [f"名詞{number}" for number in range(90)]
    write("a.knp", sentence("a-1", *words, rels=rel("名詞1", "a-1", 50)))
    tab = report("a.knp", "--select", "knp/rel-target")
    assert texts(tab, ".word:is(.meant, .named, .source) text:not(.number)") == ["名詞1", "名詞50", "名詞89"]
    assert count(tab, ".fold") >= 2
    assert tab.evaluate(OFF_SCREEN) == 0
    natural = float(tab.get_attribute("svg", "width"))
    assert tab.locator("svg").bounding_box()["width"] == pytest.approx(natural, abs=1), "not scaled down"
    folded = count(tab, ".word")
    tab.click("figcaption button")
    assert count(tab, ".word") > folded


def test_both_ends_of_a_long_segment_are_in_view(report):
    words = "".join(f"語{number % 10}\t名詞,一般\n" for number in range(100))
    write("a.cabocha", f'* 0 -1D 0/0\n{words}#! SEGMENT_S Note 3 181 ""\nEOS\n')
    tab = report("a.cabocha")
    assert {"2", "180"} <= set(texts(tab, ".word .number"))
    assert count(tab, ".segment.fault") == 1
    assert tab.evaluate(OFF_SCREEN) == 0


def test_every_arc_of_a_cycle_is_stressed(report):
    heads = [1, 30, *range(3, 31), 55, *range(32, 56), 1, -1]
    write("a.knp", with_heads(heads))
    chunks = "".join(f"* {number} {head}D 0/0\n語\t名詞,一般\n" for number, head in enumerate(heads))
    write("a.cabocha", f"{chunks}EOS\n")
    tab = report("a.knp", "a.cabocha", "--select", "knp/dep-cycle,cabocha/head-cycle")
    assert {figure.locator(".arc.fault polygon").count() for figure in tab.locator("figure").all()} == {3}
    assert tab.evaluate(OFF_SCREEN) == 0


def test_the_sidebar_says_what_is_wrong(report):
    write("a.knp", with_heads([1, 0, -1]))
    note = report("a.knp", "--lang", "ja").inner_text('[data-value="knp/dep-cycle"] small')
    assert "循環しています" in note


def test_ticks_hide_findings_and_outlive_a_reload(report):
    tab = report(EXAMPLES / "corpus")
    first = texts(tab, "article h3")[0]
    tab.locator(".tick input").first.check()
    tab.reload()
    assert texts(tab, "article.ticked h3") == [first]
    tab.check("#ticked input")
    assert count(tab) == 5
    assert first not in texts(tab, "article h3")
    assert tab.evaluate("JSON.stringify(localStorage)").isascii()


def test_dark_mode_is_for_the_screen_only(report):
    tab = report(EXAMPLES / "corpus", color_scheme="dark")
    red = "Number(getComputedStyle(document.querySelector('article')).backgroundColor.match(/[0-9]+/)[0])"
    assert tab.evaluate(red) < 60
    tab.emulate_media(media="print")
    assert tab.evaluate(red) == 255


def test_a_large_report_draws_only_what_is_in_view_and_nothing_stressed_is_off_the_screen(report, wikipedia):
    tab = report(wikipedia)
    assert 0 < count(tab) <= 50
    tab.evaluate("view.draw(Infinity)")
    assert count(tab, "figure") > 1000
    assert tab.evaluate(OFF_SCREEN) == 0


def test_a_rule_that_fails_on_most_sentences_is_folded_until_asked_for(report):
    write("a.knp", "".join(sentence(f"a-{number}") for number in range(20)).replace(" あ ", " ア "))
    tab = report("a.knp")
    assert count(tab) == 3
    assert "fails in 20 of 20 sentences" in tab.inner_text(".flood")
    tab.fill("#search", "a-17")
    assert count(tab) == 1
    tab.fill("#search", "")
    tab.click(".flood button")
    assert (count(tab), count(tab, ".flood")) == (20, 0)
    assert count(report("a.knp", "--show-all")) == 20
