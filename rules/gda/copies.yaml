# Ellipsis: copies (cp), what they leave out (nc), and what they replace (sb).
set: gda
format: gda

define:
  sources(element): followed(element.reference("cp"))
  copies_around(element): '[outer for outer in element.ancestors if "cp" in outer.attribute_names]'
  peers_around(element): '[outer for outer in element.ancestors if outer.parent and outer.parent.get("syn") in peer_syn]'
  under_bad_syn(element): any(fired(outer.attributes.get("syn"), "syn-value") for outer in element.ancestors[1:])

rules:
  - id: cp-coreference
    summary: {en: "A copy and its source are not joined by `eq`.", ja: "複写とその元を `eq` で結ばない。"}
    why: {en: A copy stands for another thing of the same description., ja: 複写は、同じ記述を持つ別のものを表します。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: reference.name == "cp"
    let: {copy: reference.element}
    assert: >-
      not any(source in followed(copy.reference("eq")) or copy in followed(source.reference("eq")) for source in sources(copy))
    message: {en: the copy and its source are also joined by eq, ja: 複写とその元が eq でも結ばれています}
    help: {en: "keep eq for the same thing, or cp for another of its kind", ja: 同じものなら eq、同種の別のものなら cp だけにします}
    related: &named {at: "reference.targets[0]", message: {en: the element that it names, ja: 指している要素}}
    examples:
      invalid: '<gda><su><np id="a">傘</np>と<np ⟦cp="a"⟧ eq="a">それ</np></su></gda>'
      valid: &copy <gda><su id="s"><adp id="a">姉は</adp>帰る。</su><su cp="s"><adp sb="a">私も</adp>だ。</su></gda>

  - id: cp-recursive
    severity: warning
    summary: {en: The source of a copy does not hold the copy., ja: 複写の元が、複写自身を含まない。}
    why: {en: "It would be copied without end, unless that part is cut out.", ja: その部分を除外しないと、複写が無限に続きます。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: reference.name == "cp"
    let: {copy: reference.element}
    assert: not within(copy, reference.targets)
    unless: >-
      not followed(reference)
      or "nc" in copy.attribute_names and (not followed(copy.reference("nc")) or fired(copy.reference("nc"), "nc-target"))
      or within(copy, followed(copy.reference("nc")))
      or any(outer.get("sb") == "nil" and within(outer, reference.targets) for outer in [copy] + copy.ancestors)
    message: {en: the source of this copy holds the copy itself, ja: 複写の元が、この複写自身を含んでいます}
    help: {en: name the part around the copy in nc, ja: 複写を含む部分を nc で除外してください}
    related: *named
    examples:
      invalid: '<gda><su id="s">姉は<adp id="a"><vp ⟦cp="s"→cp="s" nc="a"⟧>私</vp>より</adp>速い。</su></gda>'

  - id: sb-context
    summary: {en: "An element with `sb` lies in a copy or in a peer.", ja: "`sb` のある要素は、複写か対等な子の中にある。"}
    why: {en: Only there is something to replace., ja: 置き換える相手があるのは、そのような場合だけです。}
    source: {en: "manual §3, §5.4", ja: "マニュアル §3、§5.4"}
    given: reference
    when: reference.name == "sb" and reference.items != ["nil"]
    assert: copies_around(reference.element) or peers_around(reference.element)
    unless: faulty(reference) or under_bad_syn(reference.element)
    message: {en: "sb stands outside any copy (cp) or peer", ja: sb が、複写(cp)や対等な子の外にあります}
    examples:
      invalid: '<gda><su><adp id="a">姉は</adp>帰る。</su><su><adp ⟦sb="a"⟧>私も</adp>だ。</su></gda>'
      valid: *copy

  - id: sb-target
    severity: warning
    summary: {en: "What `sb` replaces lies in the source of the copy, or in another peer.", ja: "`sb` が置き換えるものは、複写の元か、ほかの対等な子の中にある。"}
    why: {en: Nothing else is copied., ja: それ以外の部分は複写されません。}
    source: {en: "manual §3, §5.4", ja: "マニュアル §3、§5.4"}
    given: reference
    when: reference.name == "sb" and followed(reference)
    let:
      target: reference.targets[0]
      copies: copies_around(reference.element)
      originals: >-
        [source for copy in copies for source in sources(copy)]
        + [peer for own in peers_around(reference.element) for peer in own.parent.children if peer is not own]
    assert: within(target, originals) or any(link.relational and within(link.element, originals) for link in target.incoming)
    silent_after: sb-context
    unless: not all(sources(copy) for copy in copies) or under_bad_syn(reference.element)
    message: {en: '"{target.text}" is not in what is copied, so it cannot be replaced', ja: "「{target.text}」は複写される部分にないため、置き換えられません"}
    related: *named
    examples:
      invalid: '<gda><su id="r">雨だ。</su><su id="s"><adp id="a">姉は</adp>帰る。</su><su cp="s"><adp ⟦sb="r"→sb="a"⟧>私も</adp>だ。</su></gda>'

  - id: nc-without-cp
    summary: {en: "`nc` comes with `cp`.", ja: "`nc` は `cp` と一緒に使う。"}
    why: {en: It names what a copy leaves out., ja: nc は複写から除く部分を示します。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    assert: reference.name != "nc" or "cp" in reference.element.attribute_names
    unless: faulty(reference)
    message: {en: nc has no cp on the same element, ja: nc がありますが、同じ要素に cp がありません}
    examples:
      invalid: '<gda><su id="s"><adp id="a">今</adp>帰る。</su><su ⟦nc="a"→cp="s" nc="a"⟧>私もだ。</su></gda>'

  - id: nc-target
    severity: warning
    summary: {en: "What `nc` leaves out lies inside the source of the copy.", ja: "`nc` が除く部分は、複写の元の内側にある。"}
    why: {en: Nothing else is copied., ja: それ以外の部分は、もともと複写されません。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: reference.name == "nc" and sources(reference.element)
    assert: all(any(source.holds(part) and source is not part for source in sources(reference.element)) for part in followed(reference))
    message: {en: nc names something that is not inside the source of the copy, ja: nc が、複写の元の内側にない要素を指しています}
    related: *named
    examples:
      invalid: '<gda><su id="s"><adp id="a">今</adp>帰る。</su><su cp="s" ⟦nc="s"→nc="a"⟧>私もだ。</su></gda>'
