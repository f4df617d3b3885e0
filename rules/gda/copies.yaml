# Ellipsis: copies (cp), what they leave out (nc), and what they replace (sb).
set: gda
format: gda

define:
  copies_around(element): '[outer for outer in element.ancestors if "cp" in outer.attribute_names]'
  peers_around(element): '[outer for outer in element.ancestors if is_peer(outer)]'
  # Whether a syn that is misspelt would, if it were c, set the element beside what its sb names.
  peer_syn_misspelt(reference): >-
    any(outer.get("syn") not in [None] + options.syn_values and all(outer.holds(target) for target in reference.targets)
    for outer in reference.element.ancestors[1:])

rules:
  - id: cp-coreference
    summary: {en: "A copy and its source are not joined by `eq`.", ja: "複写とその元を `eq` で結ばない。"}
    why: {en: A copy stands for another thing of the same description., ja: 複写が表すのは、元と同じ言葉で言える別のものです。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: reference.name == "cp"
    let: {copy: reference.element}
    assert: >-
      not any(source in named_by(copy, "eq") or copy in named_by(source, "eq") for source in reference.targets)
    message: {en: the copy and its source are also joined by eq, ja: 複写とその元が eq でも結ばれています}
    help: {en: "keep eq for the same thing, or cp for another of its kind", ja: 同じものなら eq、同種の別のものなら cp だけにします}
    related: &named {at: "reference.targets[0]", message: {en: the element that it names, ja: 指している要素}}
    examples:
      invalid: '<gda><su><np id="a">傘</np>と<np ⟦cp="a"→id="b"⟧ eq="a">それ</np></su></gda>'

  - id: cp-recursive
    severity: warning
    summary: {en: The source of a copy does not hold the copy., ja: 複写の元が、複写自身を含まない。}
    why: {en: "It would be copied without end, unless that part is cut out.", ja: その部分を除外しないと、複写が無限に続きます。}
    source: {en: "inferred from manual §3", ja: "マニュアル §3 からの推定"}
    given: reference
    when: reference.name == "cp"
    let: {copy: reference.element}
    assert: not within(copy, reference.targets)
    silent_after: {'copy.reference("nc")': [ref-count, ref-unresolved, nc-target]}
    unless: >-
      within(copy, named_by(copy, "nc"))
      or any(outer.get("sb") == "nil" and within(outer, reference.targets) for outer in [copy] + copy.ancestors)
    message: {en: the source of this copy holds the copy itself, ja: 複写の元が、この複写自身を含んでいます}
    help: {en: name the part around the copy in nc, ja: 複写を含む部分を nc で除外してください}
    related: *named
    examples:
      invalid: '<gda><su id="s">姉は<adp id="a"><vp ⟦cp="s"→cp="s" nc="a"⟧>私</vp>より</adp>速い。</su></gda>'

  - id: sb-context
    summary: {en: "An element with `sb` lies in a copy or in a peer.", ja: "`sb` のある要素は、複写か対等項の中にある。"}
    why: {en: Only there is something to replace., ja: 置き換える相手があるのは、そのような場合だけです。}
    source: {en: "manual §3, §5.4", ja: "マニュアル §3、§5.4"}
    given: reference
    when: reference.name == "sb" and reference.items != ["nil"]
    assert: copies_around(reference.element) or peers_around(reference.element)
    unless: peer_syn_misspelt(reference)
    about: []
    message: {en: "sb stands outside any copy (cp) or peer", ja: sb のある要素が、cp のある要素の中にも、対等項の中にもありません}
    help: {en: "add cp to the element around it that repeats another, or delete sb", ja: ほかの要素の繰り返しに当たる外側の要素に cp を付けるか、sb を削除してください}
    examples:
      invalid: '<gda><su><adp id="a">姉は</adp>帰る。</su><su><adp ⟦sb="a"⟧>私も</adp>だ。</su></gda>'
      valid: <gda><su id="s"><adp id="a">姉は</adp>帰る。</su><su cp="s"><adp sb="a">私も</adp>だ。</su></gda>

  - id: sb-target
    severity: warning
    summary: {en: "What `sb` replaces lies in the source of the copy, or in another peer.", ja: "`sb` が置き換えるものは、複写の元か、ほかの対等項の中にある。"}
    why: {en: Nothing else is copied., ja: それ以外の部分は複写されません。}
    source: {en: "manual §3, §5.4", ja: "マニュアル §3、§5.4"}
    given: reference
    when: reference.name == "sb" and is_complete(reference)
    let:
      target: reference.targets[0]
      copies: copies_around(reference.element)
      originals: >-
        [source for copy in copies for source in named_by(copy, "cp")]
        + [peer for own in peers_around(reference.element) for peer in own.parent.children if peer is not own]
    assert: within(target, originals) or any(link.relational and within(link.element, originals) for link in target.incoming)
    silent_after: [sb-context, ref-self]
    unless: not all(is_complete(copy.reference("cp")) for copy in copies) or peer_syn_misspelt(reference)
    message: {en: '"{target.text}" is not in what is copied, so it cannot be replaced', ja: "「{target.text}」は複写される部分にないため、置き換えられません"}
    related: *named
    examples:
      invalid: '<gda><su id="r">雨だ。</su><su id="s"><adp id="a">姉は</adp>帰る。</su><su cp="s"><adp ⟦sb="r"→sb="a"⟧>私も</adp>だ。</su></gda>'

  - id: sb-same-target
    severity: warning
    summary: {en: "In one copy or peer, no two elements replace the same one.", ja: 1 つの複写や対等項の中で、同じ要素を 2 回置き換えない。}
    why:
      en: Only one can take its place; usually an id was pasted twice.
      ja: 1 つの場所に入れる要素は 1 つだけです。多くは id の写し間違いです。
    source: {en: "inferred from manual §3, §5.4", ja: "マニュアル §3、§5.4 からの推定"}
    given: reference
    when: reference.name == "sb" and is_complete(reference) and scope
    let:
      own: reference.element
      scope: own if is_peer(own) else first(outer for outer in own.ancestors if is_peer(outer) or "cp" in outer.attribute_names)
    unique: {key: "(scope.index, reference.value)"}
    message:
      en: '"{reference.targets[0].text}" is already replaced by another element here'
      ja: 「{reference.targets[0].text}」は、すでに別の要素の sb で置き換えられています
    examples:
      invalid: '<gda><su id="s"><adp id="a">姉は</adp><adp id="b">駅へ</adp>行く。</su><su cp="s"><adp sb="a">私は</adp><adp ⟦sb="a"→sb="b"⟧>港へ</adp>。</su></gda>'

  - id: nc-without-cp
    summary: {en: "`nc` comes with `cp`.", ja: "`nc` は `cp` と一緒に使う。"}
    why: {en: It names what a copy leaves out., ja: nc は複写から除く部分を示します。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    assert: reference.name != "nc" or "cp" in reference.element.attribute_names
    about: []
    message: {en: nc has no cp on the same element, ja: nc がありますが、同じ要素に cp がありません}
    help: {en: "add cp with the id of what is copied, or delete nc", ja: 複写元の id を cp に書くか、nc を削除してください}
    examples:
      invalid: '<gda><su id="s"><adp id="a">今</adp>帰る。</su><su ⟦nc="a"→cp="s" nc="a"⟧>私もだ。</su></gda>'

  - id: nc-target
    severity: warning
    summary: {en: "What `nc` leaves out lies inside the source of the copy.", ja: "`nc` が除く部分は、複写の元の内側にある。"}
    why: {en: Nothing else is copied., ja: それ以外の部分は、もともと複写されません。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    when: reference.name == "nc" and is_complete(reference.element.reference("cp"))
    assert: all(any(source.holds(part) and source is not part for source in named_by(reference.element, "cp")) for part in reference.targets)
    silent_after: ref-self
    message: {en: nc names something that is not inside the source of the copy, ja: nc が、複写の元の内側にない要素を指しています}
    related: *named
    examples:
      invalid: '<gda><su id="s"><adp id="a">今</adp>帰る。</su><su cp="s" ⟦nc="s"→nc="a"⟧>私もだ。</su></gda>'
