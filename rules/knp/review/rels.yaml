set: knp-review
format: knp
define:
  same_as(a, b): any(r.family == "=" and r.phrase == b for r in a.rels)
  coreferent(a, b): same_as(a, b) or same_as(b, a) or any(r.family == "=" and r.phrase != None and same_as(b, r.phrase) for r in a.rels)
rules:
  - id: argument-unlinked
    layer: rel
    summary: {en: A が or を phrase is an argument of the predicate that it depends on., ja: 「が」「を」の付いた基本句は、係り先の述語の項になっている。}
    why:
      en: If the predicate has other arguments but not this one, a rel is missing or the head is wrong.
      ja: 述語にほかの項があるのにこの句がないときは、rel の付け忘れか、係り先の誤りです。
    given: phrase
    when: >-
      phrase.tail.surface in ["が", "を"] and case(phrase) in ["が", "を"] and arc(phrase, "D")
      and not names(phrase.parent, phrase) and predicate(phrase.parent)
      and any(r.type in ["ガ", "ヲ", "ニ"] for r in phrase.parent.rels)
    assert: >-
      any(r.family == cases[case(phrase)] or r.phrase in phrase.bunsetsu.phrases
      for other in phrase.parent.bunsetsu.phrases for r in other.rels)
    at: phrase.dependency
    related: {at: phrase.parent, message: {en: the predicate, ja: 係り先の述語}}
    message:
      en: '"{phrase.text}" depends on "{phrase.parent.text}", which has no {cases[case(phrase)]} argument'
      ja: "「{phrase.text}」は「{phrase.parent.text}」に係っていますが、この述語に{cases[case(phrase)]}格の rel がありません"
    examples:
      invalid: |
        # S-ID:a-1
        * 2D
        + 2D
        姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
        が が が 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + ⟦2D⟧
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="ガ" target="姉" sid="a-1" id="0"/>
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
        + -1D <rel type="ガ" target="姉" sid="a-1" id="0"/><rel type="ヲ" target="本" sid="a-1" id="1"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: argument-twin
    layer: rel
    summary: {en: "A rel names the predicate's own dependent, not another phrase with the same words.", ja: rel は、同じ表記の別の基本句ではなく、その述語に係る基本句を指す。}
    why:
      en: When a word occurs twice, the wrong one is easily clicked. That does no harm if the two are marked as coreferent.
      ja: 同じ語が 2 回出てくると、別のほうを選んでしまうことがあります。2 つに共参照が付いていれば問題ありません。
    given: rel
    when: rel.phrase != None and rel.phrase.parent != rel.owner and rel.family in ["ガ", "ヲ", "ニ", "ヘ", "カラ", "ヨリ", "デ", "ト"]
    let:
      own: >-
        first(p for p in rel.owner.dependents if p.core == rel.phrase.core and arc(p, "D")
        and cases.get(case(p)) == rel.family and not names(rel.owner, p))
    assert: own == None
    unless: rel.phrase.label == "P" and rel.phrase.parent == own or coreferent(own, rel.phrase)
    at: rel.id
    related: {at: own, message: {en: the dependent, ja: この述語に係る基本句}}
    message:
      en: '{rel.type} names another "{rel.target}" than phrase {own.index}, which depends on "{rel.owner.text}"'
      ja: "「{rel.owner.text}」の{rel.type}格が、この述語に係る「{own.text}」(基本句 {own.index})ではなく、別の位置の「{rel.target}」を指しています"
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * 2D
        + 2D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="ヲ" target="本" sid="a-1" id="⟦0→1⟧"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: conjunct-unlinked
    layer: rel
    summary: {en: A rel that names one conjunct names the others too., ja: 並列の一方を指す rel は、もう一方も指す。}
    why: {en: Each of the coordinated nouns is an argument of the predicate., ja: 並列された名詞は、どれも述語の項です。}
    given: rel
    when: rel.type in ["ガ", "ヲ"] and rel.phrase != None and rel.phrase.parent == rel.owner and case(rel.phrase) != ""
    let:
      lost: >-
        first(p for p in rel.phrase.dependents if p.label == "P" and p.bunsetsu != rel.phrase.bunsetsu
        and (p.tail.lemma in ["と", "や", "か"] or p.tail.lemma in coordinators) and not predicate(p)
        and not any(other.label == "I" for other in p.dependents) and not names(rel.owner, p))
    assert: lost == None
    unless: any(r.phrase != None and coreferent(r.phrase, lost) for r in rel.owner.rels)
    at: rel.target
    related: {at: lost, message: {en: the other conjunct, ja: 並列のもう一方}}
    message:
      en: '"{lost.text}" is coordinated with "{rel.phrase.text}", but is no argument of "{rel.owner.text}"'
      ja: "「{lost.text}」は「{rel.phrase.text}」と並列ですが、「{rel.owner.text}」の{rel.type}格に入っていません"
    examples:
      invalid: |
        # S-ID:a-1
        * 1P
        + 1P
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        と と と 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + 2D
        雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="ヲ" target="⟦雑誌⟧" sid="a-1" id="1"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 1P
        + 1P
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        と と と 助詞 9 格助詞 1 * 0 * 0
        * 2D
        + 2D
        雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
        を を を 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="ヲ" target="雑誌" sid="a-1" id="1"/><rel type="ヲ" mode="AND" target="本" sid="a-1" id="0"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS

  - id: own-argument
    layer: rel
    summary: {en: A predicate is not its own argument., ja: 述語は、自分自身を項にとらない。}
    why:
      en: The predicate is easily clicked in place of its neighbour. A phrase with a particle may stand for a predicate that is left out.
      ja: 隣の句のつもりで、述語そのものを選んでしまうことがあります。助詞で終わる句は省略された述語を兼ねることがあるため、対象にしません。
    given: rel
    when: rel.phrase == rel.owner and rel.type in ["ガ", "ヲ", "ニ", "ノ", "トイウ", "外の関係"]
    assert: rel.owner.tail.pos == "助詞" or not predicate(rel.owner)
    at: rel.target
    message:
      en: '"{rel.owner.text}" names itself as its {rel.type}'
      ja: "「{rel.owner.text}」の rel「{rel.type}」が、この句自身を指しています"
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D <rel type="ヲ" target="⟦読む⟧" sid="a-1" id="0"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        * -1D
        + -1D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * 1D
        + 1D <rel type="ヲ" target="本" sid="a-1" id="1"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        * -1D
        + -1D
        本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: time-with-case
    layer: rel
    summary: {en: "A time with から, まで or より has that case, not 時間.", ja: 「から」「まで」「より」の付いた時間表現は、時間格ではなくその助詞の格にする。}
    why:
      en: 時間 says when something happens, and would lose that this time is its start or its end.
      ja: 時間格は出来事の時を表すもので、始点か終点かという区別が失われます。
    given: rel
    when: rel.type == "時間" and rel.phrase != None and rel.phrase.parent == rel.owner
    let: {particle: rel.phrase.tail.surface}
    assert: rel.phrase.tail.pos != "助詞" or particle not in ["から", "まで", "より"]
    unless: any(r.phrase == rel.phrase and r.type == katakana(particle) for r in rel.owner.rels)
    at: rel.type
    message:
      en: '"{rel.phrase.text}" is the 時間 of "{rel.owner.text}", but with "{particle}" it is usually {katakana(particle)}'
      ja: "「{rel.phrase.text}」が「{rel.owner.text}」の時間格になっています。「{particle}」の付いた句は、ふつう{katakana(particle)}格です"
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0
        から から から 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="⟦時間⟧" target="朝" sid="a-1" id="0"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * 1D
        + 1D
        朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0
        から から から 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="カラ" target="朝" sid="a-1" id="0"/>
        読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
