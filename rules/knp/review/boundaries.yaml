set: knp-review
format: knp
define:
  starts_en: '{"*": "a bunsetsu", "+": "a basic phrase", "": "no unit"}'
  starts_ja: '{"*": "文節の区切り", "+": "基本句の区切り", "": "区切りなし"}'
  kind(m): joined(m.pos, m.subpos, m.lemma if m.pos in attached else "*", m.conj_form)
rules:
  - id: boundary
    layer: boundary
    summary:
      en: Two words are parted into phrases and bunsetsu as in other documents.
      ja: 語と語の間の文節・基本句の区切りが、ほかの文書と一致する。
    why:
      en: The two words at a boundary nearly always decide it, and a boundary is easily forgotten when a word is mended.
      ja: 区切りは前後の語でほぼ決まります。語を直したときに、区切りを直し忘れることがよくあります。
    given: morpheme
    when: morpheme.index > 0 and morpheme.phrase != None
    let: {before: morpheme.previous}
    consistent: {value: morpheme.boundary}
    at: morpheme.surface
    message:
      en: '"{morpheme.surface}" starts {starts_en[morpheme.boundary]} after "{before.surface}", but {starts_en[usual.value]} in {usual.documents} documents with like words'
      ja: "「{before.surface}」と「{morpheme.surface}」の間が「{starts_ja[morpheme.boundary]}」になっています。同じような語の並びは、{usual.documents} 文書で「{starts_ja[usual.value]}」です"
    checks:
      - draft_only: true
        consistent:
          key: (outline(before), morpheme.surface)
          share: 0.03
      - draft_only: true
        consistent:
          key: (before.surface, outline(morpheme))
          share: 0.03
      - draft_only: true
        consistent:
          key: (outline(before.previous), outline(before), outline(morpheme))
          share: 0.01
      - consistent:
          key: (tag(before), morpheme.surface)
          usual: 15
          own: 2
          share: 0.05
          draft: {usual: 2, own: null, share: 0.2}
      - consistent:
          key: (kind(before), kind(morpheme))
          usual: 30
          own: 2
          share: 0.03
    examples:
      invalid:
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          が が が 助詞 9 格助詞 1 * 0 * 0
          ⟦降る⟧ ふる 降る 動詞 2 * 0 子音動詞ラ行 10 基本形 2
          EOS
        reference:
          - &rain |
            # S-ID:b-1
            * 1D
            + 1D
            雪 ゆき 雪 名詞 6 普通名詞 1 * 0 * 0
            が が が 助詞 9 格助詞 1 * 0 * 0
            * -1D
            + -1D
            積もる つもる 積もる 動詞 2 * 0 子音動詞ラ行 10 基本形 2
            EOS
      valid:
        text: |
          # S-ID:a-1
          * 1D
          + 1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          が が が 助詞 9 格助詞 1 * 0 * 0
          * -1D
          + -1D
          降る ふる 降る 動詞 2 * 0 子音動詞ラ行 10 基本形 2
          EOS
        reference: [*rain]
