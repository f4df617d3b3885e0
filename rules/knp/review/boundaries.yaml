set: knp-review
format: knp
define:
  parted_en: '{"*": "in two bunsetsu", "+": "in two phrases of one bunsetsu", "": "in one phrase"}'
  here_ja: '{"*": "間が文節の区切りになっています", "+": "間が基本句だけの区切りになっています", "": "間に区切りがありません"}'
  usual_ja: '{"*": "文節を区切っています", "+": "基本句だけを区切っています", "": "区切っていません"}'
  kind(m): joined(m.pos, m.subpos, m.lemma if m.pos in attached else "*", m.conj_form) if m else ""
  # Annotators go by sense around symbols and in glosses, and keep a name in one bunsetsu.
  free(m, usual_boundary): >-
    m.subpos in ["空白", "記号"] or m.previous.subpos in ["空白", "記号"] or in_kana(m)
    or usual_boundary == "*" and m.entity != None and m.previous.entity == m.entity
  # A common noun ends a bunsetsu if it is adverbial or in apposition, which its tag does not show.
  after_bare_noun(m, usual_boundary): >-
    m.boundary == "*" and usual_boundary == "+" and m.previous.pos == "名詞"
    and m.previous.subpos not in ["固有名詞", "地名", "人名", "組織名"]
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
      en: '"{before.surface}" and "{morpheme.surface}" are {parted_en[morpheme.boundary]} here, but like words are {parted_en[usual.value]} in {usual.documents} documents'
      ja: "「{before.surface}」と「{morpheme.surface}」の{here_ja[morpheme.boundary]}。同じような語の並びは、{usual.documents} 文書で{usual_ja[usual.value]}"
    checks:
      - draft_only: true
        consistent:
          key: (outline(before), morpheme.surface)
          share: 0.03
      - draft_only: true
        consistent:
          key: (outline(before.previous), outline(before), outline(morpheme))
          share: 0.03
      - consistent:
          key: (before.surface, morpheme.surface)
          own: 1
          share: 0.17
        unless: free(morpheme, usual.value)
      - draft_only: true
        consistent:
          key: (tag(before), morpheme.surface)
          usual: 3
          share: 0.25
      - consistent:
          key: (tag(before), morpheme.surface)
          usual: 15
          own: 5
          share: 0.05
        unless: free(morpheme, usual.value) or usual.own > 2 and usual.documents < 30 * usual.own
      - consistent:
          key: (before.surface, tag(morpheme))
          usual: 10
          own: 2
          share: 0.1
        unless: free(morpheme, usual.value)
      - consistent:
          key: (kind(before), kind(morpheme))
          usual: 10
          own: 5
          share: 0.1
        unless: >-
          free(morpheme, usual.value) or after_bare_noun(morpheme, usual.value)
          or usual.own > 2 and usual.documents < 100 * usual.own
      - consistent:
          key: (tag(before), tag(morpheme))
          usual: 30
          own: 3
          share: 0.02
        unless: free(morpheme, usual.value) or after_bare_noun(morpheme, usual.value)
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
