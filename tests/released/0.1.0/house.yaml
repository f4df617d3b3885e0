# Every kind of check and key of rule set 1 that suits KNP.
version: 1
set: house
format: knp
include: [shared.yaml]
options:
  longest: {default: 12, doc: {en: The longest lemma., ja: 原形の長さの上限。}}
  preferred: {姉: 姉さん}
rules:
  - id: long-lemma
    severity: warning
    summary: Lemmas are short.
    why: {en: Long ones hide compounds., ja: 長い原形は複合語かもしれません。}
    source: house guidelines
    given: morpheme
    when: is_noun(morpheme)
    let: {size: len(morpheme.lemma)}
    assert: size <= options.longest
    unless: fired(morpheme, "knp/reading") or reported_in(morpheme.sentence, "knp/head-range")
    silent_after: {morpheme.sentence: [knp/sid-missing]}
    once_per: morpheme.lemma
    at: morpheme.lemma
    message:
      - {when: size > 20, en: far too long, ja: 長すぎます}
      - {en: '"{morpheme.lemma}" has {size} characters', ja: "「{morpheme.lemma}」は {size} 文字です"}
    help: split it
    related: {at: morpheme.sentence, message: its sentence}
    examples:
      invalid: {options: {longest: 1}, text: "# S-ID:a-1\n* -1D\n+ -1D\n駅前 えきまえ ⟦駅前→駅⟧ 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"}
  - id: spelling
    given: morpheme
    report: all
    checks:
      - assert: morpheme.lemma not in options.preferred
        at: morpheme.lemma
        message: write {options.preferred[morpheme.lemma]}
        fix: {safe: true, title: respell, replace: "{options.preferred[morpheme.lemma]}"}
      - when: morpheme.pos == "動詞"
        unique: {key: morpheme.lemma, within: corpus}
        message: also on line {first.line}
