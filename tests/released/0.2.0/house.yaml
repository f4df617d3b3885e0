# What the rule language gained in 0.2.0, for KNP.
version: 1
set: house
format: knp
options:
  banned: {file: banned.txt}
rules:
  - id: banned
    given: morpheme
    when: morpheme.sentence.document.file.path.startswith("corpus/") and matches(morpheme.surface, r"\p{Han}+")
    assert: morpheme.lemma not in options.banned or asked_for("house/any-reading")
    at: morpheme.lemma
    message: '"{morpheme.lemma}" is banned'
  - id: reading
    layer: reading
    given: morpheme
    when: morpheme.pos == "名詞"
    consistent: {value: morpheme.reading, usual: 3, own: 1, share: 0.25}
    at: morpheme.reading
    message: '"{usual.value}" in {usual.documents} documents and this in {usual.own}: {usual.path}:{usual.line} {usual.text}'
    fix: {replace: "{usual.written}"}
    checks:
      - consistent: {key: "(morpheme.surface, morpheme.subpos)"}
      - consistent: {key: morpheme.surface}
    examples:
      invalid:
        text: "# S-ID:a-1\n* -1D\n+ -1D\n雨 ⟦あま⟧ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"
        reference: ["# S-ID:b-1\n* -1D\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"]
  - id: any-reading
    layer: word
    given: sentence
    checks:
      - draft_only: true
        consistent:
          each: '[one for one in sentence.morphemes if one.pos == "名詞"]'
          key: item.surface
          value: item.reading
          draft: {usual: 2, own: 1, share: 0.34}
        message: a word is usually read "{usual.value}"
    examples:
      invalid:
        draft: true
        text: "# S-ID:a-1\n* -1D\n+ -1D\n雨 あま 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"
        reference: ["# S-ID:b-1\n* -1D\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"]
      valid:
        draft: true
        text: "# S-ID:a-1\n* -1D\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"
        reference: ["# S-ID:b-1\n* -1D\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"]
  - id: short-sentence
    layer: boundary
    draft_only: true
    given: sentence
    assert: len(sentence.morphemes) > 1
    message: a sentence of one word
