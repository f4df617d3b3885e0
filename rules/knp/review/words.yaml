set: knp-review
format: knp
define:
  # The guidelines of the Kyoto corpora leave the subdivisions of particles uncorrected.
  word_class(m): joined(m.pos, "*" if m.pos == "助詞" else m.subpos, m.conj_type, m.conj_form)
  # Without a context, only this much of a word is compared: its form depends on what follows.
  part(m): joined(m.pos, m.subpos, "*", "*")
  ambiguous(m): m.lemma in ["ある", "ない"] or m.surface == "で" or m.pos == "特殊"
  counter(m): m.subpos == "名詞性名詞助数辞" and m.previous != None and m.previous.subpos == "数詞"
  # A short noun is often a name too, and a symbol has many uses.
  settled(m): len(m.surface) > 2 if m.pos == "名詞" else m.pos not in ["助詞", "判定詞", "助動詞", "特殊"]
  by_use(m): m.subpos in ["副詞的名詞", "時相名詞", "形式名詞"]
  likely_name(m): m.subpos == "組織名" and matches(m.surface, "[A-ZＡ-Ｚ]+") or m.subpos == "人名" and script(m.surface) == "字"
  content(m): m != None and m.pos not in ["助詞", "助動詞", "判定詞", "特殊"]
  run_lengths(m): '[1] if not content(m.next) else [1, 2] if not content(m.next.next) else [1, 2, 3]'
  adnominal(m): m.surface == "の" and m.pos == "助詞" or m.pos == "連体詞" or m.subpos == "連体詞形態指示詞"
  vowel_i: '"いきぎしじちぢにひびぴみり"'
rules:
  - id: part-of-speech
    layer: word
    summary: {en: A word has the part of speech that other documents give it., ja: 語の品詞と活用が、ほかの文書での付け方と一致する。}
    why:
      en: An analyser guesses at words that it does not know, and takes names for common nouns.
      ja: 解析器は、知らない語の品詞を推測で付けたり、固有名詞を普通名詞と取り違えたりします。
    given: morpheme
    consistent: {value: word_class(morpheme)}
    at: morpheme.analysis
    message:
      en: '"{morpheme.surface}" is {word_class(morpheme)} here, but {usual.value} in {documents(usual.documents)} with a like context'
      ja: "「{morpheme.surface}」が「{word_class(morpheme)}」になっています。同じような文脈では、{usual.documents} 文書で「{usual.value}」です"
    fix:
      # With the same part of speech and another lemma, it is another word: 通った is 通う or 通る.
      when: >-
        usual.written.count(" ") == morpheme.analysis.count(" ")
        and (usual.written.startswith(morpheme.lemma + " ") or not usual.value.startswith(morpheme.pos))
      replace: "{usual.written}"
    checks:
      - when: not ambiguous(morpheme)
        consistent:
          key: (surface(morpheme.previous), morpheme.surface, surface(morpheme.next))
          usual: 5
          share: 0.15
          draft: {usual: 2, share: 0.34}
      - when: not ambiguous(morpheme)
        consistent:
          key: (outline(morpheme.previous), morpheme.surface, outline(morpheme.next))
          usual: 10
          own: 2
          share: 0.1
        unless: counter(morpheme) or in_kana(morpheme)
      - draft_only: true
        consistent:
          key: (tag(morpheme.previous), morpheme.surface, tag(morpheme.next))
      - when: settled(morpheme) and morpheme.subpos != "*"
        consistent:
          key: (morpheme.surface, morpheme.pos)
          value: part(morpheme)
          usual: 20
          own: 2
          share: 0.05
        unless: counter(morpheme) or morpheme.conj_form != "*"
        message: &tagged_elsewhere
          en: '"{morpheme.surface}" is {part(morpheme)} here, but {usual.value} in {documents(usual.documents)}'
          ja: "「{morpheme.surface}」が「{part(morpheme)}」になっています。この語は {usual.documents} 文書で「{usual.value}」です"
        fix: &in_the_same_context
          when: >-
            same_context(morpheme, usual.text) and usual.written.count(" ") == morpheme.analysis.count(" ")
            and usual.written.startswith(morpheme.lemma + " ")
          replace: "{usual.written}"
      - draft_only: true
        when: morpheme.pos in ["名詞", "接頭辞", "未定義語"]
        consistent:
          key: (morpheme.surface, morpheme.pos)
          value: part(morpheme)
          usual: 1
          share: 0.5
        unless: by_use(morpheme) or matches(morpheme.surface, "[一-鿿]") or morpheme.subpos == "地名" and usual.documents < 3
        message: *tagged_elsewhere
        fix: *in_the_same_context
      - draft_only: true
        when: morpheme.pos == "名詞"
        consistent:
          key: (script(morpheme.surface), category(morpheme))
          usual: 30
        message:
          - when: morpheme.entity == None
            en: '"{morpheme.surface}" is {part(morpheme)} here, but outside a name, a noun in {written_en(morpheme)} is {usual.value} in {usual.documents} documents'
            ja: "「{morpheme.surface}」が「{part(morpheme)}」になっています。固有表現の外にある{written_ja(morpheme)}の名詞は、{usual.documents} 文書で「{usual.value}」です"
          - en: '"{morpheme.surface}" is {part(morpheme)} here, but inside {category(morpheme)}, a noun in {written_en(morpheme)} is {usual.value} in {usual.documents} documents'
            ja: "「{morpheme.surface}」が「{part(morpheme)}」になっています。固有表現 {category(morpheme)} の中にある{written_ja(morpheme)}の名詞は、{usual.documents} 文書で「{usual.value}」です"
        unless: by_use(morpheme) or likely_name(morpheme)
        fix: []
      - draft_only: true
        when: morpheme.pos != "特殊" and in_kana(morpheme)
        consistent:
          key: "'kana'"
          value: morpheme.pos
          share: 0.2
        unless: morpheme.pos in ["接尾辞", "接頭辞"]
        message:
          en: '"{morpheme.surface}" is {morpheme.pos} in a sentence that is all kana, such as a gloss; {usual.documents} documents have {usual.value} there'
          ja: "「{morpheme.surface}」が{morpheme.pos}になっています。読み仮名のような仮名だけの文の語は、ふつう{usual.value}です({usual.documents} 文書)"
        fix: []
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + 1D
        青葉 あおば ⟦青葉 名詞 6 普通名詞 1 * 0 * 0→青葉 名詞 6 地名 4 * 0 * 0⟧
        + -1D
        駅 えき 駅 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: conjugation-type
    layer: word
    summary: {en: A lemma conjugates as it does in other documents., ja: 同じ原形の語の活用型が、ほかの文書と一致する。}
    why:
      en: Few lemmas have two types, and the wrong one is easily picked from the tool's list.
      ja: 活用型が 2 つある語はまれで、ツールの一覧から別の型を選び間違えることがあります。
    given: morpheme
    when: morpheme.conj_type != "*"
    consistent:
      key: (morpheme.lemma, morpheme.pos)
      value: morpheme.conj_type
      usual: 10
      own: 2
      share: 0.1
    silent_after: part-of-speech
    at: morpheme.conj_type
    message:
      en: '"{morpheme.lemma}" conjugates as {morpheme.conj_type} here, but as {usual.value} in {usual.documents} documents'
      ja: "「{morpheme.lemma}」の活用型が「{morpheme.conj_type}」になっています。この語は {usual.documents} 文書で「{usual.value}」です"
    examples:
      invalid:
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          走る はしる 走る 動詞 2 * 0 ⟦母音動詞⟧ 1 基本形 2
          EOS
        reference: &runs
          - |
            # S-ID:b-1
            * -1D
            + -1D
            走った はしった 走る 動詞 2 * 0 子音動詞ラ行 10 タ形 10
            EOS
      valid:
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          走る はしる 走る 動詞 2 * 0 子音動詞ラ行 10 基本形 2
          EOS
        reference: *runs

  - id: split
    layer: split
    summary: {en: A compound is split as in other documents., ja: 複合語の区切り方が、ほかの文書と一致する。}
    why:
      en: Where a compound is split is a convention, and a search for it finds only one of two spellings.
      ja: 複合語をどこで区切るかは取り決めによります。区切り方が 2 通りあると、検索しても片方しか見つかりません。
    given: morpheme
    when: content(morpheme) and script(morpheme.surface) != "あ"
    let:
      parts: "[m.surface for m in morpheme.sentence.morphemes[morpheme.index:morpheme.index + item]]"
    consistent:
      each: run_lengths(morpheme)
      key: '"".join(parts)'
      value: '"|".join(parts)'
      usual: 5
      own: 2
      share: 0.15
      draft: {usual: 3, own: null, share: 0.2}
    at: morpheme.surface
    message:
      en: 'the words are "{"|".join(parts)}" here, but "{usual.value}" in {usual.documents} documents'
      ja: "「{''.join(parts)}」が{'「' + '|'.join(parts) + '」と分かれています' if item > 1 else ' 1 語になっています'}。{usual.documents} 文書では{'「' + usual.value + '」と分けています' if '|' in usual.value else ' 1 語です'}"
    examples:
      invalid:
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          ⟦図書館⟧ としょかん 図書館 名詞 6 普通名詞 1 * 0 * 0
          EOS
        reference:
          - &library |
            # S-ID:b-1
            * -1D
            + 1D
            図書 としょ 図書 名詞 6 普通名詞 1 * 0 * 0
            + -1D
            館 かん 館 名詞 6 普通名詞 1 * 0 * 0
            EOS
      valid: {text: *library, reference: [*library]}

  - id: verb-as-noun
    layer: word
    summary: {en: A 連用形 that is used as a noun is tagged as one., ja: 名詞として使われた連用形は、名詞にする。}
    why:
      en: A verb's 連用形 that takes が or を, or follows の or この, has become a noun, and the corpora tag it as one.
      ja: 「が」や「を」が付く連用形や、「の」「この」に続く連用形は名詞になったもので、コーパスでは名詞として扱います。
    given: morpheme
    when: morpheme.conj_form == "基本連用形" and morpheme.pos == "動詞"
    silent_after: part-of-speech
    at: morpheme.pos
    checks:
      - when: morpheme.next != None
        assert: morpheme.next.pos != "助詞" or morpheme.next.surface not in ["が", "を", "の", "で", "から", "へ", "と", "や"]
        message:
          en: '"{morpheme.surface}" is a verb here, but before "{morpheme.next.surface}" it is usually a noun'
          ja: "「{morpheme.surface}」が動詞になっています。「{morpheme.next.surface}」の前では、ふつう名詞です"
      - when: morpheme.phrase != None and used_as_noun(morpheme.phrase) and main(morpheme.phrase) == morpheme
        let:
          modifier: first(p for p in morpheme.phrase.dependents if arc(p, "D") and adnominal(p.tail) and not predicate(p))
        assert: modifier == None
        message:
          en: '"{morpheme.surface}" is a verb here, but what "{modifier.text}" modifies is usually a noun'
          ja: "「{morpheme.surface}」が動詞になっています。「{modifier.text}」が係る語は、ふつう名詞です"
    examples:
      invalid:
        - |
          # S-ID:a-1
          * -1D
          + -1D
          流れ ながれ 流れる ⟦動詞⟧ 2 * 0 母音動詞 1 基本連用形 8
          を を を 助詞 9 格助詞 1 * 0 * 0
          EOS
        - |
          # S-ID:a-1
          * 1D
          + 1D
          川 かわ 川 名詞 6 普通名詞 1 * 0 * 0
          の の の 助詞 9 接続助詞 3 * 0 * 0
          * -1D
          + -1D
          流れ ながれ 流れる ⟦動詞⟧ 2 * 0 母音動詞 1 基本連用形 8
          EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        流れ ながれ 流れ 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        EOS

  - id: place-suffix
    layer: word
    summary: {en: "市, 区, 町 or 村 that ends a place name is a suffix.", ja: 地名の末尾の「市」「区」「町」「村」は接尾辞である。}
    why:
      en: The same words are nouns when they stand alone, and an analyser takes them so after a name that it does not know.
      ja: これらの語は単独では名詞のため、解析器は知らない地名の後でも名詞にすることがあります。
    given: morpheme
    when: morpheme.surface in ["市", "区", "町", "村"] and morpheme.boundary != "*" and morpheme.previous != None
    assert: morpheme.pos == "接尾辞" or morpheme.previous.subpos != "地名"
    unless: morpheme.next != None and morpheme.next.pos == "名詞" and morpheme.next.subpos != "地名"
    silent_after: part-of-speech
    at: morpheme.pos
    message:
      en: '"{morpheme.surface}" is {morpheme.pos} here, but after the place name "{morpheme.previous.surface}" it is usually a suffix'
      ja: "「{morpheme.surface}」が{morpheme.pos}になっています。地名「{morpheme.previous.surface}」の後では、ふつう接尾辞です"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + 1D
        青葉 あおば 青葉 名詞 6 地名 4 * 0 * 0
        + -1D
        村 むら 村 ⟦名詞⟧ 6 普通名詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        青葉 あおば 青葉 名詞 6 地名 4 * 0 * 0
        村 むら 村 接尾辞 14 名詞性特殊接尾辞 4 * 0 * 0
        EOS

  - id: irrealis-alone
    layer: word
    summary: {en: A 未然形 is followed by a suffix or an auxiliary., ja: 未然形の後には接尾辞か助動詞が続く。}
    why:
      en: The 未然形 and 連用形 of a 母音動詞 are spelt alike, and only the second stands alone.
      ja: 母音動詞の未然形と連用形は同じ形ですが、単独で使えるのは連用形だけです。
    given: morpheme
    when: morpheme.conj_form == "未然形" and morpheme.next != None
    assert: morpheme.next.pos in ["接尾辞", "助動詞"] or morpheme.next.surface in ["ば", "ず", "ない"]
    silent_after: part-of-speech
    at: morpheme.conj_form
    message:
      en: '"{morpheme.surface}" is a 未然形, but "{morpheme.next.surface}" ({morpheme.next.pos}) does not follow one'
      ja: "「{morpheme.surface}」が未然形になっています。{morpheme.next.pos if morpheme.next.pos != '特殊' else morpheme.next.subpos}の「{morpheme.next.surface}」の前では、ふつう連用形などです"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        食べ たべ 食べる 動詞 2 * 0 母音動詞 1 ⟦未然形⟧ 3
        、 、 、 特殊 1 読点 2 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        食べ たべ 食べる 動詞 2 * 0 母音動詞 1 基本連用形 8
        、 、 、 特殊 1 読点 2 * 0 * 0
        EOS

  - id: adjective-class
    layer: word
    summary: {en: An adjective is イ形容詞イ段 just when its stem ends in i., ja: 語幹がイ段で終わる形容詞だけが、イ形容詞イ段である。}
    why:
      en: The two types differ in no modern form, so a mix-up does not show in the text.
      ja: 2 つの活用型は現代語の語形では区別がつかないため、取り違えても見た目ではわかりません。
    given: morpheme
    when: morpheme.conj_type in ["イ形容詞アウオ段", "イ形容詞イ段"] and morpheme.surface.startswith(morpheme.lemma[:-1])
    let:
      stem: morpheme.reading.split("/")[0].removesuffix(morpheme.surface.removeprefix(morpheme.lemma[:-1]))
    assert: >-
      not morpheme.lemma.endswith("い") or not matches(stem, "[ぁ-ゖ]+")
      or (stem[-1] in vowel_i) == (morpheme.conj_type == "イ形容詞イ段")
    silent_after: [part-of-speech, conjugation-type]
    at: morpheme.conj_type
    message:
      en: '"{morpheme.lemma}" is {morpheme.conj_type}, which does not fit its stem "{stem}"'
      ja: "「{morpheme.lemma}」の活用型が「{morpheme.conj_type}」になっていますが、語幹「{stem}」はイ段で{'終わります' if stem[-1] in vowel_i else '終わりません'}"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        涼しい すずしい 涼しい 形容詞 3 * 0 ⟦イ形容詞アウオ段⟧ 18 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        涼しい すずしい 涼しい 形容詞 3 * 0 イ形容詞イ段 19 基本形 2
        EOS
