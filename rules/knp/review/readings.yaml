set: knp-review
format: knp
rules:
  - id: reading
    layer: reading
    summary: {en: A word is read as other documents read it., ja: 語の読みが、ほかの文書での読みと一致する。}
    why:
      en: An analyser gives a word its dictionary's first reading, or none. The words around it often settle which is meant.
      ja: 解析器は辞書の最初の読みを付けるか、読みを付けられずに表記を写します。どの読みが正しいかは、多くの場合、前後の語で決まります。
    given: morpheme
    when: morpheme.pos not in ["助詞", "判定詞", "助動詞", "特殊"] and script(morpheme.surface) != "あ"
    consistent: {value: morpheme.reading}
    at: morpheme.reading
    message:
      en: '"{morpheme.surface}" is read "{morpheme.reading}" here, but "{usual.value}" in {usual.documents} document{"s" if usual.documents > 1 else ""} with a like context'
      ja: "「{morpheme.surface}」の読みが「{morpheme.reading}」になっています。同じような文脈では、{usual.documents} 文書で「{usual.value}」と読まれています"
    fix: {replace: "{usual.value}"}
    checks:
      - draft_only: true
        consistent:
          key: (surface(morpheme.previous), morpheme.surface, surface(morpheme.next))
          draft: {usual: 1, share: 0.5}
      - consistent:
          key: (surface(morpheme.previous), morpheme.surface)
          usual: 5
          share: 0.15
          draft: {usual: 2, share: 0.4}
      - draft_only: true
        consistent:
          key: (script_of(morpheme.previous), morpheme.surface, script_of(morpheme.next))
          draft: {usual: 3, share: 0.4}
      - draft_only: true
        consistent:
          key: (morpheme.surface, morpheme.pos, morpheme.boundary)
          draft: {usual: 2, share: 0.34}
      - draft_only: true
        consistent:
          key: morpheme.surface
          draft: {usual: 1, share: 0.5}
        message:
          en: '"{morpheme.surface}" is read "{morpheme.reading}" here, but "{usual.value}" in {usual.documents} document{"s" if usual.documents > 1 else ""}'
          ja: "「{morpheme.surface}」の読みが「{morpheme.reading}」になっています。この語は {usual.documents} 文書で「{usual.value}」と読まれています"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + 1D
        魚 うお 魚 名詞 6 普通名詞 1 * 0 * 0
        + -1D
        市場 ⟦しじょう→いちば⟧ 市場 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: reading-spelt-out
    layer: reading
    summary:
      en: Numbers and foreign words are given a reading if the corpus gives them one.
      ja: 数字や外国語に読みを付けるコーパスでは、同じ種類の語に読みが付いている。
    why:
      en: An analyser copies such a word into its reading. Some corpora leave it so, and others spell it out.
      ja: 解析器は、数字や外国語の表記をそのまま読みに写します。そのままにするか仮名に直すかは、コーパスごとに違います。
    given: morpheme
    when: morpheme.pos != "特殊" and not search(script(morpheme.surface), "[あア字]")
    consistent:
      key: (script_of(morpheme.previous), script(morpheme.surface))
      value: flag(morpheme.reading == morpheme.surface)
      usual: 30
      share: 0.05
      draft: {usual: 3, share: 0.34}
    unless: morpheme.reading != morpheme.surface
    silent_after: reading
    at: morpheme.reading
    message:
      en: '"{morpheme.surface}" is its own reading here, but {usual.documents} documents spell out the reading of such a word'
      ja: "「{morpheme.surface}」の読みが表記のままになっています。同じ種類の語には、{usual.documents} 文書で読みが付けられています"
    examples:
      invalid:
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          47 ⟦47⟧ 47 名詞 6 数詞 7 * 0 * 0
          EOS
        reference: &spelt_out
          - |
            # S-ID:b-1
            * -1D
            + -1D
            12 じゅうに 12 名詞 6 数詞 7 * 0 * 0
            EOS
      valid:
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          47 よんじゅうなな 47 名詞 6 数詞 7 * 0 * 0
          EOS
        reference: *spelt_out
