# Elements in several pieces (next, prev), and spans (bspan, espan).
set: gda
format: gda

define:
  is_link(reference): reference.name in ["next", "prev"] and reference.category != "marker" and is_complete(reference)
  earlier(link): link.element if link.name == "next" else link.targets[0]
  later(link): link.targets[0] if link.name == "next" else link.element
  in_order(link): later(link).index > earlier(link).last_index
  # Of an element's own attribute `own` and the attributes `theirs` that name it, the first that runs the way `like` does.
  first_link(element, own, theirs, like): >-
    first(link for _, link in sorted([(link.index, link) for link in distinct([element.reference(own)]
    + [other for other in element.incoming if other.name == theirs]) if link and is_link(link) and in_order(link) == in_order(like)]))
  named_espan(bspan): bspan.reference("next") and first(target for target in bspan.reference("next").targets if target.tag == "espan")

rules:
  - id: chain-order
    severity: warning
    summary: {en: "`next` names a later element, and `prev` an earlier one.", ja: "`next` は後ろの要素を、`prev` は前の要素を指す。"}
    why: {en: "The manual's example has it so, though its text says the opposite.", ja: マニュアルの例はこの向きです(本文の説明は逆になっています)。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: is_link(reference)
    assert: in_order(reference)
    once_per: earlier(reference), later(reference)
    message:
      - {when: reference.name == "next", en: next names an element that does not come after this one, ja: next の指す要素が、この要素より後ろにありません}
      - {en: prev names an element that does not come before this one, ja: prev の指す要素が、この要素より前にありません}
    related: &named {at: "reference.targets[0]", message: {en: the element that it names, ja: 指している要素}}
    examples:
      invalid: '<gda><q id="a">「雨が」</q><q ⟦next="a"→prev="a"⟧>「降る」</q></gda>'

  - id: chain-mismatch
    summary: {en: An element has at most one successor and one predecessor., ja: 要素の続きと前の部分は、それぞれ 1 つまでである。}
    why: {en: The pieces make one element only if they form a single chain., ja: 1 本につながっていなければ、1 つの要素になりません。}
    source: {en: "manual §1, §3", ja: "マニュアル §1、§3"}
    given: reference
    when: is_link(reference)
    let:
      rival: >-
        first(link for link in [first_link(earlier(reference), "next", "prev", reference), first_link(later(reference), "prev", "next", reference)]
        if earlier(link) is not earlier(reference) or later(link) is not later(reference))
    assert: rival is None
    once_per: earlier(reference), later(reference)
    message:
      en: '{reference.name}="{reference.value}" conflicts with {rival.name}="{rival.value}" on line {rival.line}'
      ja: '{reference.name}="{reference.value}" が、{rival.line} 行目の {rival.name}="{rival.value}" と矛盾しています'
    help: {en: "correct one of the two, so that each piece names only its neighbours", ja: 各部分が直前と直後の部分だけを指すように、どちらかを直してください}
    related: {at: rival, message: {en: the other link, ja: もう一方の指定}}
    examples:
      invalid: '<gda><q id="a" next="b">「雨が」</q><q id="b">「また」</q><q ⟦prev="a"→prev="b"⟧>「降る」</q></gda>'

  - id: chain-tag
    severity: warning
    summary: {en: The pieces of one element have one tag., ja: "`next` や `prev` でつないだ要素は、同じタグである。"}
    why:
      en: Usually the id of an inner or outer element was taken. Phrases pass, since only one piece has the head.
      ja: 多くは、内側か外側の要素の id との取り違えです。文内の句どうしは、主辞が片方にしかないため比べません。
    source: {en: "inferred from manual §1, §3", ja: "マニュアル §1、§3 からの推定"}
    given: reference
    when: is_link(reference)
    let: {other: "reference.targets[0]"}
    assert: other.tag == reference.tag or not checked(other.category) or other.category == reference.category == "intrasentential"
    silent_after: [chain-order, chain-mismatch]
    once_per: earlier(reference), later(reference)
    message: {en: "{reference.name} joins this <{reference.tag}> to a <{other.tag}>", ja: "{reference.name} が、この <{reference.tag}> を <{other.tag}> につないでいます"}
    related: *named
    examples:
      invalid: '<gda><q ⟦next="s"→next="q"⟧>「雨が」</q><q id="q">「<su id="s">降る</su>」</q></gda>'

  - id: chain-one-sided
    severity: off
    summary: {en: "Each `next` has its `prev`, and the reverse.", ja: "`next` と `prev` が対になっている。"}
    why: {en: "One side is enough, but the manual's example gives both.", ja: 片方でも足りますが、マニュアルの例は両方を書いています。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: is_link(reference)
    let:
      opposite: '"prev" if reference.name == "next" else "next"'
      other: reference.targets[0]
    assert: opposite in other.attribute_names
    silent_after: [chain-order, chain-mismatch]
    message: {en: 'the element "{reference.value}" has no {opposite} in return', ja: "id が「{reference.value}」の要素に、対になる {opposite} がありません"}
    related: *named
    fix:
      when: matches(reference.element.get("id") or "", "[A-Za-z0-9.-]+") and other.start_tag and checked(other.category)
      # Not if another element claims the same place, or has the same id.
      safe: >-
        sum(link.name == reference.name for link in other.incoming) == 1 and other.tag == reference.tag
        and not any(link.name == opposite for link in reference.element.incoming)
        and len(other.document.ids[reference.element.get("id")]) == 1
      title: {en: "add {opposite} there", ja: "相手の要素に {opposite} を加える"}
      at: other.tag
      insert_after: " {opposite}=\"{reference.element.get('id')}\""
    examples:
      invalid: '<gda><q id="a" ⟦next="b"⟧>「雨が」</q><q id="b">「降る」</q></gda>'
      valid: <gda><q id="a" next="b">「雨が」</q><q id="b" prev="a">「降る」</q></gda>

  - id: span-unclosed
    summary: {en: "An `espan` comes after each `bspan`.", ja: "`bspan` の後に `espan` がある。"}
    why: {en: Otherwise the span has no end., ja: espan がないと範囲の終わりが決まりません。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: element
    when: element.tag == "bspan"
    assert: '"next" in element.attribute_names or element.following("espan")'
    message: {en: no <espan> ends this span, ja: この <bspan> の後に、範囲を閉じる <espan> がありません}
    help: {en: add <espan/> where the span ends, ja: 範囲の終わりに <espan/> を加えてください}
    examples:
      invalid: "<gda><su>雨⟦<bspan/>⟧だ。</su></gda>"
      valid: &span <gda><su>雨<bspan/>だ<espan/>。</su></gda>

  - id: span-link
    summary: {en: "`next` on a `bspan` names a later `espan`.", ja: "`bspan` の `next` は、後ろの `espan` を指す。"}
    why: {en: It says where the span ends., ja: 範囲の終わりを示す属性です。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: reference
    when: reference.tag == "bspan" and reference.name == "next"
    assert: all(target.tag == "espan" and target.index > reference.element.index for target in reference.targets)
    unless: not is_complete(reference)
    message: {en: '"{reference.value}" is not an <espan> after this <bspan>', ja: "next の指す「{reference.value}」が、この <bspan> より後ろの <espan> になっていません"}
    help: {en: write the id of the <espan> that ends this span, ja: この範囲を閉じる <espan> の id を書いてください}
    related: *named
    examples:
      invalid: '<gda><su id="s">雨<bspan ⟦next="s"→next="e"⟧/>だ<espan id="e"/>。</su></gda>'

  - id: span-unopened
    severity: warning
    summary: {en: "Each `espan` ends some `bspan`.", ja: "`espan` には、対応する `bspan` がある。"}
    why: {en: Otherwise it ends nothing., ja: 対応する bspan がなければ、何も閉じていません。}
    source: {en: "inferred from manual §4", ja: "マニュアル §4 からの推定"}
    given: element
    when: element.tag == "espan"
    assert: >-
      any(link.tag == "bspan" and link.name == "next" for link in element.incoming)
      or any(not named_espan(bspan) for bspan in element.since_previous("bspan"))
    message: {en: no <bspan> starts this span, ja: この <espan> の前に、範囲を始める <bspan> がありません}
    examples:
      invalid: "<gda><su>雨だ⟦<espan/>⟧。</su></gda>"
      valid: *span
