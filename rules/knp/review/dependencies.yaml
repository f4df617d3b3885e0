set: knp-review
format: knp
define:
  to_next(p): p.label if p.parent == p.next else ""
  labels_ja: '{"D": "通常の係り受け(D)", "P": "並列(P)", "A": "同格(A)", "I": "部分並列(I)"}'
  reach(p): >-
    "next" if p.parent == p.next else "inside" if p.parent.bunsetsu == p.bunsetsu
    else "near" if p.parent.bunsetsu.index == p.bunsetsu.index + 1 else "far"
  counts(u): any(m.subpos == "数詞" for m in u.morphemes)
  listed(p): >-
    p.label == "P" and closes(p) and p.tail.pos in ["名詞", "接尾辞"] and not predicate(p)
    and p.morphemes[-1].surface in ["、", "，", "・"]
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
      - when: to_next(phrase) == ""
        en: '"{phrase.text}" passes over "{after.text}" here, but is {usual.value} to such a phrase in {documents(usual.documents)}'
        ja: "「{phrase.text}」が直後の「{after.text}」に係っていません。同じような並びでは、{usual.documents} 文書で直後の句に{'' if usual.value == 'D' else labels_ja[usual.value] + 'で'}係っています"
      - when: not usual.value
        en: '"{phrase.text}" depends on "{after.text}" here, but passes over such a phrase in {documents(usual.documents)}'
        ja: "「{phrase.text}」が直後の「{after.text}」に係っています。同じような並びでは、{usual.documents} 文書でもっと後ろに係っています"
      - en: '"{phrase.text}" is {phrase.label} to "{after.text}" here, but {usual.value} to such a phrase in {documents(usual.documents)}'
        ja: "「{phrase.text}」と「{after.text}」の関係が{labels_ja[phrase.label]}になっています。同じような並びは、{usual.documents} 文書で{labels_ja[usual.value]}です"
    checks:
      - consistent:
          key: (ending(phrase), place, after.text)
          share: 0.1
      - consistent:
          key: (main(phrase).pos, main(phrase).subpos, form(phrase), place, main(after).lemma)
          share: 0.01
      - consistent:
          key: (ending(phrase), place, main(after).lemma, main(after.next).lemma if after.next else "")
          usual: 1
          share: 0.5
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

  - id: head-kind
    layer: dependency
    summary:
      en: A phrase depends on the kind of phrase that other documents choose for its ending.
      ja: 基本句の係り先の種類が、同じ終わり方の句についてのほかの文書と一致する。
    why:
      en: A parser often stops inside a compound, or passes over the predicate that a phrase belongs to.
      ja: 解析器は、複合語の途中に係り先を付けたり、係るべき述語を飛び越えたりします。
    given: phrase
    when: phrase.parent != None and phrase.label in ["D", "P", "A"]
    draft_only: true
    consistent:
      # The phrases that it passes over, and its head. The limit keeps a very long sentence quick.
      each: phrase.sentence.phrases[phrase.index + 1:min(phrase.parent.index, phrase.index + 20) + 1]
      key: (form(phrase), flag(closes(phrase)), flag(closes(item)), flag(predicate(item)), flag(item.is_last))
      value: flag(item == phrase.parent)
      share: 0.03
    silent_after: head
    at: phrase.head
    message:
      - when: item != phrase.parent
        en: '"{phrase.text}" passes over "{item.text}" here, but a phrase that ends so depends on such a one in {usual.documents} documents'
        ja: "「{phrase.text}」が「{item.text}」を越えて「{phrase.parent.text}」に係っています。同じ終わり方の句は、{usual.documents} 文書で「{item.text}」のような句に係っています"
      - when: not closes(item)
        en: '"{phrase.text}" depends on "{item.text}", inside "{item.bunsetsu.text}", but a phrase that ends so goes further in {usual.documents} documents'
        ja: "「{phrase.text}」が「{item.bunsetsu.text}」の途中の「{item.text}」に係っています。同じ終わり方の句は、{usual.documents} 文書でもっと後ろに係っています"
      - en: '"{phrase.text}" depends on "{item.text}" here, but a phrase that ends so passes over such a one in {usual.documents} documents'
        ja: "「{phrase.text}」が「{item.text}」に係っています。同じ終わり方の句は、{usual.documents} 文書でこのような句を越えて後ろに係っています"
    examples:
      invalid:
        draft: true
        text: |
          # S-ID:a-1
          * 2D
          + ⟦2→3⟧D
          古い ふるい 古い 形容詞 3 * 0 イ形容詞アウオ段 18 基本形 2
          * 2D
          + 2D
          村 むら 村 名詞 6 普通名詞 1 * 0 * 0
          の の の 助詞 9 接続助詞 3 * 0 * 0
          * -1D
          + 3D
          木造 もくぞう 木造 名詞 6 普通名詞 1 * 0 * 0
          + -1D
          校舎 こうしゃ 校舎 名詞 6 普通名詞 1 * 0 * 0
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
    silent_after: [head, head-kind]
    at: phrase.label
    message:
      en: '"{phrase.text}" is {phrase.label} to "{head.text}" here, but such an arc is {usual.value} in {documents(usual.documents)}'
      ja: "「{phrase.text}」と「{head.text}」の関係が{labels_ja.get(phrase.label, phrase.label)}になっています。同じような組み合わせは、{usual.documents} 文書で{labels_ja.get(usual.value, usual.value)}です"
    checks:
      - draft_only: true
        consistent:
          key: (phrase.text, main(head).lemma)
          usual: 2
          share: 0.34
        fix:
          replace: "{usual.value}"
          edits:
            - each: "[phrase.bunsetsu] if closes(phrase) and phrase.bunsetsu.label == phrase.label else []"
              at: item.label
              replace: "{usual.value}"
          title: {en: "write {usual.value}", ja: "{usual.value} にする"}
      - draft_only: true
        consistent:
          key: (ending(phrase), flag(predicate(head)), reach(phrase))
          usual: 3
          share: 0.25
      - draft_only: true
        consistent:
          key: (script_of(main(phrase)), ending(phrase), script_of(main(head)), reach(phrase))
          usual: 3
          share: 0.25
      # On finished work, a rare P or a rare label on a predicate is more often a choice than a slip.
      - when: not predicate(phrase)
        consistent:
          key: (form(phrase), flag(closes(phrase)), flag(predicate(head)))
          usual: 20
          own: 2
          share: 0.06
        unless: phrase.label == "P" or phrase.label == "A" and usual.documents < 50 * usual.own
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
    silent_after: &compared [head, head-kind, label]
    at: phrase.label
    message:
      en: '"{phrase.text}" ends in "{phrase.tail.surface}", but is D to "{phrase.parent.text}"; it is usually P'
      ja: "「{phrase.text}」と「{phrase.parent.text}」が並列(P)になっていません。「{phrase.tail.surface}」で終わる句は、ふつう並列です"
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
      ja: "「{phrase.text}」と「{phrase.parent.text}」が並列(P)になっています。格助詞「{case(phrase)}」の付いた句は、ふつう並列になりません"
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
      ja: "「{phrase.text}」が「{phrase.parent.text}」に部分並列(I)で係っていますが、対になる並列(P)がありません"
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
      ja: "「{phrase.text}」が名詞の「{head.text}」に係っています。この形の句は、ふつう述語に係ります"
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

  - id: argument-elsewhere
    layer: dependency
    summary: {en: A phrase with a particle depends on the phrase whose argument it is., ja: 助詞の付いた基本句は、それを項にとる基本句に係る。}
    why:
      en: An annotator who gives the rel to the right predicate easily leaves the parser's head on a noun.
      ja: 正しい述語に rel を付けても、係り先は解析器が付けた名詞のまま残ることがあります。
    given: phrase
    when: >-
      phrase.tail.pos == "助詞" and (case(phrase) in cases or phrase.tail.surface in ["は", "も"]) and arc(phrase, "D")
      and not any(r.type in ["ガ", "ヲ", "ニ", "判ガ"] for r in phrase.parent.rels) and plain_noun(phrase.parent)
      and not any(names(p, phrase) for p in phrase.parent.bunsetsu.phrases)
    let:
      fitting: '[cases[case(phrase)]] if case(phrase) else ["ガ", "ヲ"]'
      rel: first(r for r in phrase.sentence.rels if r.phrase == phrase and r.family in fitting and r.owner.index > phrase.index)
    assert: rel == None
    # "AからBまで" and "AからBにかけて" are one span.
    unless: case(phrase) == "から" and ("まで" in phrase.parent.bunsetsu.text or rel.owner.text.startswith("かけ"))
    silent_after: [head, head-kind, label, needs-predicate]
    at: phrase.head
    related: {at: rel, message: {en: the rel that names it, ja: この句を指す rel}}
    message:
      en: '"{phrase.text}" depends on the noun "{phrase.parent.text}", but is the {rel.type} argument of "{rel.owner.text}"'
      ja: "「{phrase.text}」が名詞の「{phrase.parent.text}」に係っていますが、rel では「{rel.owner.text}」の{rel.type}格になっています"
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + ⟦1⟧D
        駅 えき 駅 名詞 6 普通名詞 1 * 0 * 0
        で で で 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="デ" target="駅" sid="a-1" id="0"/><rel type="ヲ" target="本" sid="a-1" id="1"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 2D
        + 2D
        駅 えき 駅 名詞 6 普通名詞 1 * 0 * 0
        で で で 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="デ" target="駅" sid="a-1" id="0"/><rel type="ヲ" target="本" sid="a-1" id="1"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: conjunct-skipped
    layer: dependency
    summary: {en: Each item of a list is P to the next., ja: 列挙の各項目は、次の項目に P で係る。}
    why:
      en: The items of a flat list form a chain. Two that are P to the same phrase make a list within a list.
      ja: 同列の項目は、順に次の項目へ係ります。2 つの項目が同じ句に P で係ると、入れ子の並列を表すことになります。
    given: phrase
    when: listed(phrase) and phrase.parent != None
    let:
      following: first(p for p in phrase.parent.dependents if p.index > phrase.index and p.label == "P")
    assert: following == None or not listed(following) or following.morphemes[-1].surface != phrase.morphemes[-1].surface
    # What stood in brackets is mostly a mixed list of glosses, and I marks whole clauses.
    unless: '"括弧始" in phrase.sentence.comment or any(p.label == "I" for p in following.dependents)'
    silent_after: *compared
    at: phrase.head
    related: {at: following, message: {en: the next item, ja: 次の項目}}
    message:
      en: '"{phrase.text}" is P to "{phrase.parent.text}", and skips the next item, "{following.text}"'
      ja: "「{phrase.text}」が次の項目「{following.text}」を飛ばして、「{phrase.parent.text}」に並列(P)で係っています"
    examples:
      invalid: |
        # S-ID:a-1
        * 2P
        + ⟦2⟧P
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        、 、 、 特殊 1 読点 2 * 0 * 0
        * 2P
        + 2P
        雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
        、 、 、 特殊 1 読点 2 * 0 * 0
        * -1D
        + -1D
        新聞 しんぶん 新聞 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * 1P
        + 1P
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        、 、 、 特殊 1 読点 2 * 0 * 0
        * 2P
        + 2P
        雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
        、 、 、 特殊 1 読点 2 * 0 * 0
        * -1D
        + -1D
        新聞 しんぶん 新聞 名詞 6 普通名詞 1 * 0 * 0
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
    # verb-as-noun reports a head that is only tagged as a verb.
    unless: used_as_noun(phrase.parent) or any(m.lemma in ["の", "のだ", "んだ", "ようだ"] for m in phrase.parent.morphemes)
    silent_after: *compared
    at: phrase.head
    message:
      en: '"{phrase.text}" needs a noun, but depends on the verb "{phrase.parent.text}"'
      ja: "「{phrase.text}」が動詞の「{phrase.parent.text}」に係っています。この形の句は、ふつう名詞に係ります"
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
