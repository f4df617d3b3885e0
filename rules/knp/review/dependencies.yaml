set: knp-review
format: knp
define:
  to_next(p): p.label if p.parent == p.next else ""
  relation: '{"D": "depends on", "P": "is P to", "A": "is A to", "I": "is I to", "": "passes over"}'
  reach(p): >-
    "next" if p.parent == p.next else "inside" if p.parent.bunsetsu == p.bunsetsu
    else "near" if p.parent.bunsetsu.index == p.bunsetsu.index + 1 else "far"
  counts(u): any(m.subpos == "数詞" for m in u.morphemes)
  coordinators: '["および", "及び", "または", "又は", "もしくは", "あるいは", "ならびに", "並びに"]'
rules:
  - id: head
    layer: dependency
    summary:
      en: A phrase depends on the next one where other documents have it so.
      ja: 基本句が直後の基本句に係るかどうかが、ほかの文書と一致する。
    why:
      en: Inside dates, names and lists, a parser makes the same mistakes again and again.
      ja: 日付・名前・列挙の中の係り受けでは、解析器が同じ誤りを繰り返します。
    given: phrase
    when: phrase.parent != None and phrase.next != None and phrase.label in ["D", "P", "A", "I"]
    draft_only: true
    let:
      after: phrase.next
      place: flag(closes(phrase))
    consistent: {value: to_next(phrase)}
    unless: phrase.label == "I"
    at: phrase.dependency
    message:
      en: '"{phrase.text}" {relation[to_next(phrase)]} "{after.text}" here, but {relation[usual.value]} such a phrase in {documents(usual.documents)}'
      ja: "「{phrase.text}」から直後の「{after.text}」への係り受けが「{to_next(phrase) or 'なし'}」になっています。同じような並びは、{usual.documents} 文書で「{usual.value or 'なし'}」です"
    checks:
      - consistent:
          key: (ending(phrase), place, after.text)
          usual: 10
          share: 0.1
      - consistent:
          key: (ending(phrase), place, main(after).lemma, main(after.next).lemma if after.next else "")
          usual: 2
          share: 0.34
      - consistent:
          key: (script_of(main(phrase)), ending(phrase), place, script_of(main(after)), ending(after), flag(closes(after)))
          share: 0.03
      - consistent:
          key: (script_of(main(phrase)), form(phrase), place, form(after), flag(closes(after)), flag(predicate(after)))
          share: 0.04
    examples:
      invalid:
        draft: true
        text: |
          # S-ID:a-1
          * -1D
          + ⟦2D→1D⟧
          市立 しりつ 市立 名詞 6 普通名詞 1 * 0 * 0
          + 2D
          病院 びょういん 病院 名詞 6 普通名詞 1 * 0 * 0
          + -1D
          前 まえ 前 名詞 6 時相名詞 10 * 0 * 0
          EOS

  - id: label
    layer: dependency
    summary: {en: An arc has the label that other documents give to such an arc., ja: 係り受けの種類が、ほかの文書の同じような係り受けと一致する。}
    why:
      en: A parser finds a coordination by how alike its parts are, and gives D when they are not.
      ja: 解析器は語句が似ているかどうかで並列を判断するため、似ていない並列には D を付けます。
    given: phrase
    when: phrase.parent != None
    let: {head: phrase.parent}
    consistent: {value: phrase.label}
    unless: phrase.label == "I" or phrase.label == "P" and (not predicate(phrase) or usual.documents < 30 * usual.own)
    silent_after: head
    at: phrase.label
    message:
      en: '"{phrase.text}" is {phrase.label} to "{head.text}" here, but such an arc is {usual.value} in {documents(usual.documents)}'
      ja: "「{phrase.text}」から「{head.text}」への係り受けが {phrase.label} になっています。同じような係り受けは、{usual.documents} 文書で {usual.value} です"
    fix:
      replace: "{usual.value}"
      edits:
        - each: "[phrase.bunsetsu] if closes(phrase) and phrase.bunsetsu.label == phrase.label else []"
          at: item.label
          replace: "{usual.value}"
      title: {en: "write {usual.value}", ja: "{usual.value} にする"}
    checks:
      - draft_only: true
        consistent:
          key: (phrase.text, main(head).lemma)
          usual: 2
          share: 0.34
      - consistent:
          key: (form(phrase), flag(predicate(phrase)), flag(predicate(head)), flag(head.is_last))
          usual: 50
          own: 2
          share: 0.02
          draft: {usual: 2, own: null, share: 0.1}
      - draft_only: true
        consistent:
          key: (script_of(main(phrase)), ending(phrase), script_of(main(head)), reach(phrase))
          share: 0.1
      - draft_only: true
        when: phrase.morphemes[-1].pos == "特殊"
        consistent:
          key: (phrase.tail.subpos, phrase.morphemes[-1].surface, flag(phrase.parent == phrase.next), flag(closes(phrase)))
          share: 0.15
    examples:
      invalid:
        draft: true
        text: |
          # S-ID:a-1
          * -1D
          + 2⟦D→P⟧
          本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
          ・ ・ ・ 特殊 1 記号 5 * 0 * 0
          + 2D
          週刊 しゅうかん 週刊 名詞 6 普通名詞 1 * 0 * 0
          + -1D
          雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: coordinator-label
    layer: dependency
    summary: {en: "A phrase that ends in や, および or または is P to its head.", ja: 「や」「および」「または」で終わる基本句は、P で係る。}
    why: {en: These words do nothing but coordinate., ja: これらの語には、並列を示す働きしかありません。}
    given: phrase
    when: phrase.tail.lemma == "や" or phrase.tail.lemma in coordinators
    assert: not (arc(phrase, "D") and nominal(phrase)) or phrase.tail.lemma == "や" and (phrase.tail.pos != "助詞" or predicate(phrase))
    silent_after: &compared [head, label]
    at: phrase.label
    message:
      en: '"{phrase.text}" ends in "{phrase.tail.surface}", but is D to "{phrase.parent.text}"; it is usually P'
      ja: "「{phrase.text}」から「{phrase.parent.text}」への係り受けが D になっています。「{phrase.tail.surface}」で終わる句は、ふつう P です"
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1⟦D⟧
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        や や や 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D
        雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * 1P
        + 1P
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        や や や 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D
        雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: coordinated-case
    layer: dependency
    summary: {en: "A phrase with が, を or で is P only to one with the same particle.", ja: 「が」「を」「で」の付いた基本句が P で係る先には、同じ助詞がある。}
    why:
      en: Such a phrase is an argument of a predicate, or I if the predicate is left out.
      ja: 格助詞の付いた句は述語の項です。述語が省略されているときは I にします。
    given: phrase
    when: arc(phrase, "P") and case(phrase) in ["が", "を", "で"] and not predicate(phrase)
    assert: any(m.lemma == case(phrase) for m in phrase.parent.morphemes)
    silent_after: *compared
    at: phrase.label
    message:
      en: '"{phrase.text}" has the case particle "{case(phrase)}", but is P to "{phrase.parent.text}"'
      ja: "「{phrase.text}」から「{phrase.parent.text}」への係り受けが P になっています。格助詞「{case(phrase)}」の付いた句は、ふつう並列になりません"
    help:
      - when: case(phrase) == "で"
        en: if で is the copula, P is right and its part of speech should be 判定詞
        ja: この「で」が「だ」の連用形なら、P のままにして、品詞を判定詞に直します
    examples:
      invalid: |
        # S-ID:a-1
        * 1P
        + 1⟦P⟧
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 1D
        + 1D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: incomplete-alone
    layer: dependency
    summary: {en: An I arc lies inside a coordination., ja: I の係り受けは、並列の中にある。}
    why:
      en: I joins the parts of a conjunct whose predicate is left out, so a P must be near.
      ja: I は述語が省略された並列要素の中をつなぐもので、必ず P と一緒に使います。
    given: phrase
    when: arc(phrase, "I")
    assert: phrase.parent.label in ["P", "I"] or any(other.label == "P" for other in phrase.parent.dependents)
    silent_after: *compared
    at: phrase.label
    message:
      en: '"{phrase.text}" is I to "{phrase.parent.text}", which is in no coordination'
      ja: "「{phrase.text}」から「{phrase.parent.text}」への係り受けが I になっていますが、係り先は並列になっていません"
    examples:
      invalid: |
        # S-ID:a-1
        * 1I
        + 1⟦I⟧
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 1D
        + 1D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: needs-predicate
    layer: dependency
    summary: {en: "A phrase with が, を, は or a te-form depends on a predicate.", ja: 「が」「を」「は」やテ形で終わる基本句は、述語に係る。}
    why:
      en: A plain noun that is itself an argument takes no such phrase. The head is usually a step further on.
      ja: 述語の項になっている普通の名詞に、このような句は係りません。正しい係り先は、たいていその先の述語です。
    given: phrase
    when: phrase.tail.surface in ["が", "を", "は"] or phrase.tail.conj_form in ["タ系連用テ形", "基本条件形", "タ系条件形"]
    let: {head: phrase.parent.bunsetsu}
    silent_after: *compared
    at: phrase.head
    message:
      en: '"{phrase.text}" needs a predicate, but depends on "{head.text}"'
      ja: "「{phrase.text}」の係り先が「{head.text}」になっています。この句は、ふつう述語に係ります"
    checks:
      - when: case(phrase) in ["が", "を"] and arc(phrase, "D")
        assert: head.parent == None or head.tail.pos != "助詞" or case(head) in ["に", "と"] or not plain_noun(head)
        unless: counts(head) or any(r.phrase == phrase and r.type in ["ガ", "ヲ", "ガ２", "判ガ"] for r in phrase.parent.rels)
      - when: (phrase.tail.surface == "は" and phrase.tail.pos == "助詞" or phrase.tail.conj_form != "*") and arc(phrase, "D")
        assert: not (case(head) in ["が", "を"] and head.parent != None and plain_noun(head))
        unless: phrase.tail.pos != "助詞" and (counts(head) or any(m.lemma == "まで" for m in head.morphemes))
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + ⟦1⟧D
        姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
        が が が 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 2D
        + 2D
        姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
        が が が 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: needs-noun
    layer: dependency
    summary: {en: An adnominal phrase depends on a noun., ja: 連体修飾の基本句は、名詞に係る。}
    why:
      en: In a relative clause it is easily attached to the verb, and not to the noun after it.
      ja: 連体修飾節の前にある句は、その先の名詞ではなく、節の動詞に誤って係ることがあります。
    given: phrase
    let:
      tail: phrase.tail
      relative: phrase.parent.tail.conj_form in ["基本形", "タ形", "ダ列基本連体形", "文語連体形"] and phrase.parent.parent != None
      genitive: tail.surface == "の" and tail.pos == "助詞" and case(phrase.parent) == "" and not phrase.text.rstrip("、").endswith("ものの")
    when: >-
      (tail.surface == "の" or tail.pos == "連体詞" or tail.subpos == "連体詞形態指示詞" or tail.conj_form == "ダ列基本連体形")
      and arc(phrase, "D") and any(m.pos == "動詞" for m in phrase.parent.morphemes) and not nominal(phrase.parent.bunsetsu)
    assert: tail.conj_form != "ダ列基本連体形" and (relative or tail.surface == "の" and not genitive)
    unless: any(m.lemma in ["の", "のだ", "んだ", "ようだ"] for m in phrase.parent.morphemes)
    silent_after: *compared
    at: phrase.head
    message:
      en: '"{phrase.text}" needs a noun, but depends on the verb "{phrase.parent.text}"'
      ja: "「{phrase.text}」の係り先が動詞「{phrase.parent.text}」になっています。この句は、ふつう名詞に係ります"
    examples:
      invalid: |
        # S-ID:a-1
        * 2D
        + ⟦2⟧D
        この この この 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 1D
        + 1D
        この この この 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
