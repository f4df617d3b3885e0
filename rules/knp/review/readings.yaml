set: knp-review
format: knp
define:
  spelt(m): m.pos in ["名詞", "接頭辞", "接尾辞"] and m.subpos != "数詞"
  japanese: '"[ぁ-ヺー一-鿿々]"'
  unread(m): m.reading == m.surface
  read_ja(m): '"表記のまま" if unread(m) else "「" + m.reading + "」"'
rules:
  - id: reading
    layer: reading
    summary: {en: A word is read as other documents read it., ja: 語の読みが、ほかの文書での読みと一致する。}
    why:
      en: A longer word seldom has two readings, and in a compound the word before it settles the reading.
      ja: 2 文字以上の語の読みはたいてい 1 つで、複合語の中では直前の語で読みが決まります。
    given: morpheme
    when: spelt(morpheme)
    let: {before: morpheme.previous}
    consistent: {value: morpheme.reading}
    unless: usual.value == morpheme.surface or any(text in usual.value.split("/") for text in morpheme.reading.split("/"))
    at: morpheme.reading
    fix: {replace: "{usual.value}"}
    checks:
      - draft_only: true
        consistent:
          key: (surface(before), morpheme.surface, surface(morpheme.next))
          usual: 1
          share: 0.5
        message: &read_in_context
          en: '"{morpheme.surface}" is read "{morpheme.reading}" here, but "{usual.value}" in {documents(usual.documents)} with a like context'
          ja: "「{morpheme.surface}」の読みが{read_ja(morpheme)}になっています。同じような文脈では、{usual.documents} 文書で「{usual.value}」と読まれています"
      - when: morpheme.boundary != "*" and before != None and spelt(before)
        consistent:
          key: (before.surface, morpheme.surface)
          usual: 5
          share: 0.15
        message:
          en: '"{morpheme.surface}" is read "{morpheme.reading}" here, but "{usual.value}" after "{before.surface}" in {usual.documents} documents'
          ja: "「{morpheme.surface}」の読みが{read_ja(morpheme)}になっています。「{before.surface}」の後では、{usual.documents} 文書で「{usual.value}」と読まれています"
      - when: len(morpheme.surface) > 1
        consistent:
          key: morpheme.surface
          usual: 3
          own: 2
          share: 0.25
        unless: not unread(morpheme) and usual.documents < 8 * usual.own
        message: &read_elsewhere
          en: '"{morpheme.surface}" is read "{morpheme.reading}" here, but "{usual.value}" in {documents(usual.documents)}'
          ja: "「{morpheme.surface}」の読みが{read_ja(morpheme)}になっています。この語は {usual.documents} 文書で「{usual.value}」と読まれています"
        fix: &in_the_same_context
          when: same_context(morpheme, usual.text)
          replace: "{usual.value}"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + 1D
        魚 うお 魚 名詞 6 普通名詞 1 * 0 * 0
        + -1D
        市場 ⟦しじょう→いちば⟧ 市場 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: reading-in-context
    layer: reading
    summary: {en: A word is read as other documents read it in a like context., ja: 語の読みが、ほかの文書の同じような文脈での読みと一致する。}
    why:
      en: An analyser gives a word its dictionary's first reading, or none. The words around it often settle which is meant.
      ja: 解析器は辞書の最初の読みを付けるか、読みを付けられずに表記を写します。どの読みが正しいかは、多くの場合、前後の語で決まります。
    given: morpheme
    when: morpheme.pos not in ["助詞", "判定詞", "助動詞", "特殊"] and script(morpheme.surface) != "あ"
    draft_only: true
    consistent: {value: morpheme.reading}
    silent_after: reading
    at: morpheme.reading
    message: *read_in_context
    fix: {replace: "{usual.value}"}
    checks:
      - consistent:
          key: (surface(morpheme.previous), morpheme.surface, surface(morpheme.next))
          usual: 1
          share: 0.5
      - consistent:
          key: (surface(morpheme.previous), morpheme.surface)
      - consistent:
          key: (script_of(morpheme.previous), morpheme.surface, script_of(morpheme.next))
      - consistent:
          key: (script_of(morpheme.previous), morpheme.surface, morpheme.boundary, boundary(morpheme.next))
          usual: 1
          share: 0.5
        unless: not unread(morpheme) and usual.documents < 2 * usual.own
        fix: *in_the_same_context
      - consistent:
          key: morpheme.surface
          usual: 1
          share: 0.5
        unless: not unread(morpheme) and usual.documents < 5 * usual.own
        message: *read_elsewhere
        fix: *in_the_same_context
    examples:
      invalid:
        draft: true
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          3 ⟦さん→みっ⟧ 3 名詞 6 数詞 7 * 0 * 0
          日 か 日 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0
          EOS

  - id: reading-spelt-out
    layer: reading
    summary:
      en: Numbers, foreign words and unknown words are given a reading if the corpus gives them one.
      ja: 数字・外国語・未知語に読みを付けるコーパスでは、同じ種類の語に読みが付いている。
    why:
      en: An analyser copies such a word into its reading. Some corpora leave it so, and others spell it out.
      ja: 解析器は、数字・外国語・未知語の表記をそのまま読みに写します。そのままにするか仮名に直すかは、コーパスごとに違います。
    given: morpheme
    consistent:
      key: (script_of(morpheme.previous), script(morpheme.surface))
      value: flag(unread(morpheme))
      usual: 10
      share: 0.1
    unless: not unread(morpheme)
    silent_after: [reading, reading-in-context]
    at: morpheme.reading
    message:
      en: '"{morpheme.surface}" is its own reading here, but {usual.documents} documents spell out the reading of a word in {written_en(morpheme)}'
      ja: "「{morpheme.surface}」の読みが表記のままになっています。{written_ja(morpheme)}の語には、{usual.documents} 文書でひらがなの読みが付いています"
    checks:
      - when: not search(morpheme.surface, japanese) and morpheme.pos != "特殊"
        consistent: {draft: {usual: 2, share: 0.34}}
      # knp/reading reports any other Japanese word that is its own reading.
      - draft_only: true
        when: search(morpheme.surface, "[ァ-ヺ一-鿿]")
        unless: morpheme.pos != "未定義語" and not search(morpheme.semantics, "自動獲得|未知語|品詞推定|品詞変更")
    examples:
      invalid:
        - text: |
            # S-ID:a-1
            * -1D
            + -1D
            47 ⟦47→よんじゅうなな⟧ 47 名詞 6 数詞 7 * 0 * 0
            EOS
          reference:
            - |
              # S-ID:b-1
              * -1D
              + -1D
              12 じゅうに 12 名詞 6 数詞 7 * 0 * 0
              EOS
        - draft: true
          text: |
            # S-ID:a-1
            * -1D
            + -1D
            葛籠 ⟦葛籠→つづら⟧ 葛籠 名詞 6 普通名詞 1 * 0 * 0 "未知語:その他"
            EOS
          reference:
            - |
              # S-ID:b-1
              * -1D
              + -1D
              行李 こうり 行李 名詞 6 普通名詞 1 * 0 * 0
              EOS
