set: knp-review
format: knp
define:
  # The guidelines of the Kyoto corpora leave the subdivisions of particles uncorrected.
  word_class(m): joined(m.pos, "*" if m.pos == "助詞" else m.subpos, m.conj_type, m.conj_form)
  # A short noun is often a name too, and a symbol has many uses.
  settled(m): len(m.surface) > 2 if m.pos == "名詞" else m.pos not in ["助詞", "判定詞", "助動詞", "特殊"]
  by_use(m): m.subpos in ["副詞的名詞", "時相名詞", "形式名詞"]
  likely_name(m): m.subpos == "組織名" and matches(m.surface, "[A-ZＡ-Ｚ]+") or m.subpos == "人名" and script(m.surface) == "字"
  content(m): m != None and m.pos not in ["助詞", "助動詞", "判定詞", "特殊"]
  run_lengths(m): '[1] if not content(m.next) else [1, 2] if not content(m.next.next) else [1, 2, 3]'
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
      when: usual.written.count(" ") == morpheme.analysis.count(" ")
      replace: "{usual.written}"
    checks:
      - when: morpheme.lemma not in ["ある", "ない"] and morpheme.surface != "で" and morpheme.pos != "特殊"
        consistent:
          key: (surface(morpheme.previous), morpheme.surface, surface(morpheme.next))
          usual: 5
          share: 0.15
          draft: {usual: 2, share: 0.34}
      - draft_only: true
        consistent:
          key: (tag(morpheme.previous), morpheme.surface, tag(morpheme.next))
          share: 0.1
      - when: settled(morpheme)
        consistent:
          key: (morpheme.surface, morpheme.pos)
          usual: 20
          own: 2
          share: 0.05
        message: &tagged_elsewhere
          en: '"{morpheme.surface}" is {word_class(morpheme)} here, but {usual.value} in {documents(usual.documents)}'
          ja: "「{morpheme.surface}」が「{word_class(morpheme)}」になっています。この語は {usual.documents} 文書で「{usual.value}」です"
      - draft_only: true
        when: morpheme.pos in ["名詞", "形容詞", "接頭辞", "未定義語"]
        consistent:
          key: (morpheme.surface, morpheme.pos)
          usual: 1
          share: 0.5
        unless: by_use(morpheme) or matches(morpheme.surface, "[一-鿿]") or morpheme.subpos == "地名" and usual.documents < 3
        message: *tagged_elsewhere
      - draft_only: true
        consistent:
          key: morpheme.surface
          share: 0.02
        message: *tagged_elsewhere
      - draft_only: true
        when: morpheme.pos == "名詞"
        consistent:
          key: (script(morpheme.surface), morpheme.entity.category if morpheme.entity else "")
          share: 0.1
        message:
          en: '"{morpheme.surface}" is {word_class(morpheme)}, which few documents have for a noun of this script and entity; {usual.documents} have {usual.value}'
          ja: "「{morpheme.surface}」が「{word_class(morpheme)}」になっています。文字の種類と固有表現が同じ名詞は、{usual.documents} 文書で「{usual.value}」です"
        unless: by_use(morpheme) or likely_name(morpheme)
        fix: []
      - draft_only: true
        when: morpheme.pos != "特殊" and matches(morpheme.sentence.text, "[ぁ-ゖー　・、]+")
        consistent:
          key: "'kana'"
          value: morpheme.pos
          share: 0.15
        unless: morpheme.pos in ["接尾辞", "接頭辞"]
        message:
          en: '"{morpheme.surface}" is {morpheme.pos} in a sentence that is all kana, such as a gloss; {usual.documents} documents have {usual.value} there'
          ja: "仮名だけの文(読み仮名など)の「{morpheme.surface}」が{morpheme.pos}になっています。このような文の語は、{usual.documents} 文書で{usual.value}です"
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
      ja: "語の区切りが「{'|'.join(parts)}」になっています。{usual.documents} 文書では「{usual.value}」です"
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
    summary: {en: A 連用形 before a case particle is a noun., ja: 格助詞の前の連用形は名詞である。}
    why:
      en: A verb's 連用形 that takes が or を has become a noun, and the corpora tag it as one.
      ja: 「が」や「を」が付く連用形は名詞になったもので、コーパスでは名詞として扱います。
    given: morpheme
    when: morpheme.conj_form == "基本連用形" and morpheme.pos == "動詞" and morpheme.next != None
    assert: morpheme.next.pos != "助詞" or morpheme.next.surface not in ["が", "を", "の", "で", "から", "へ", "と", "や"]
    silent_after: part-of-speech
    at: morpheme.pos
    message:
      en: '"{morpheme.surface}" is a verb here, but before "{morpheme.next.surface}" it is usually a noun'
      ja: "「{morpheme.surface}」が動詞になっています。「{morpheme.next.surface}」の前では、ふつう名詞です"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        流れ ながれ 流れる ⟦動詞⟧ 2 * 0 母音動詞 1 基本連用形 8
        を を を 助詞 9 格助詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        流れ ながれ 流れ 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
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
      ja: "「{morpheme.surface}」が未然形になっています。「{morpheme.next.surface}」({morpheme.next.pos})は未然形に続きません"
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
      ja: "「{morpheme.lemma}」の活用型が「{morpheme.conj_type}」になっています。語幹「{stem}」の最後の音と合いません"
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
