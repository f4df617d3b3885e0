"""Which XML is GDA, which was GDA before it was damaged, and which never was."""

import pytest

from validator import formats

GDA = formats.get("gda")


@pytest.mark.parametrize(
    "text",
    [
        "<!-- memo ->\n<gda><su>雨だ。</su></gda>",
        "<!-- memo ->\n<gda>rain</gda><!-- end -->",
        "<![CDATA[ memo\n<gda>rain</gda>",
        "rain</gda>",
        '<?xml version="1.0"?>\n<p><su id="a">雨だ。</su></p>',
        "<su>\n <np>雨</np></su>",
        '<!DOCTYPE gda SYSTEM "gda.dtd">\n',
        '<?xml version="1.0"?>\n<gda',
        "<GDA>rain</GDA>",
        "＜gda＞rain＜/gda＞",
    ],
)
def test_damaged_gda_resembles_gda(text):
    assert GDA.resembles(text) and not GDA.recognises(text)


@pytest.mark.parametrize(
    "text",
    [
        "<project><name>雨の記録</name></project>",
        "<!DOCTYPE html><p>これは &lt;gda&gt; の説明。<sup>1</sup><summary>まとめ</summary>",
        "<week><sa>土曜</sa><su>日曜</su><note>やすみ</note></week>",
        "<doc><!-- <gda><su>雨だ。</su></gda> --></doc>",
        "<doc><![CDATA[ <!-- <gda><su>雨だ。</su></gda> ]]></doc>",
        "<gdal><gda-x/></gdal>",
    ],
)
def test_other_markup_does_not(text):
    assert not GDA.resembles(text)


def test_whole_gda_does():
    assert GDA.resembles("<gda/>")
