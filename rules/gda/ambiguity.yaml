# Several analyses of one text: alt, anchors, and virtual elements.
set: gda
format: gda

define:
  stand_ins(elements): >-
    [inner for element in elements for inner in (named_by(element, "targets") if element.tag == "alt" else [element])]

rules:
  - id: alt-targets
    severity: warning
    summary: {en: "An `alt` has two or more different targets.", ja: "`alt` には、異なる候補が 2 つ以上ある。"}
    why: {en: One analysis is no ambiguity., ja: 候補が 1 つでは曖昧さになりません。}
    source: {en: "inferred from manual §4", ja: "マニュアル §4 からの推定"}
    given: element
    when: element.tag == "alt"
    assert: element.reference("targets") and len(distinct(element.reference("targets").items)) > 1
    silent_after: {'element.reference("targets")': [ref-count, ref-unresolved]}
    message: {en: alt needs two or more different targets, ja: <alt> の targets には、異なる候補が 2 つ以上必要です}
    examples:
      invalid: '<gda><n id="a">雨</n><n id="b">飴</n>⟦<alt targets="a a"/>→<alt targets="a b"/>⟧</gda>'

  - id: alt-weights
    summary: {en: "`weights` has one percentage for each target.", ja: "`weights` には、候補ごとに百分率が 1 つある。"}
    why: {en: They are matched by position., ja: 候補と重みは、並び順で対応します。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    when: attribute.name == "weights" and attribute.tag == "alt"
    let: {targets: 'attribute.element.reference("targets")'}
    checks:
      - assert: all(matches(item, "[0-9]+([.][0-9]*)?|[.][0-9]+") and float(item) <= 100 for item in attribute.items)
        message: {en: 'the weights "{attribute.value}" are not all plain numbers from 0 to 100', ja: "weights「{attribute.value}」に、0〜100 の数でないものがあります"}
        help: {en: 'write ASCII numbers without %, as in weights="70 30"', ja: weights="70 30" のように、% を付けずに半角の数を書いてください}
      - when: targets and targets.count
        assert: len(attribute.items) == targets.count
        unless: targets.count == 1 and attribute.items  # a target is missing, which alt-targets reports
        message: {en: "there are {len(attribute.items)} weights for {targets.count} targets", ja: "重みの数が {len(attribute.items)} 個になっています。正しくは候補と同じ {targets.count} 個です"}
        help: {en: "write one weight for each id in targets, in the same order", ja: targets の id ごとに 1 つずつ、同じ順に重みを書いてください}
    examples:
      invalid: '<gda><n id="a">雨</n><n id="b">飴</n><alt targets="a b" ⟦weights="70"→weights="70 30"⟧/></gda>'

  - id: alt-weights-sum
    severity: warning
    summary: {en: "The weights total at most 100, give or take rounding.", ja: 重みの合計が、丸めの誤差を除いて 100 以下である。}
    why: {en: They are percentages of one whole., ja: 重みは全体に対する百分率です。}
    source: {en: "inferred from manual §4", ja: "マニュアル §4 からの推定"}
    given: attribute
    when: attribute.name == "weights" and attribute.tag == "alt"
    let: {total: "sum(float(item) or 0 for item in attribute.items)"}
    assert: total <= 100 + len(attribute.items) / 2
    silent_after: alt-weights
    message: {en: "the weights total {total}, which is over 100", ja: "重みの合計が {total} で、100 を超えています"}
    examples:
      invalid: '<gda><n id="a">雨</n><n id="b">飴</n><alt targets="a b" ⟦weights="70 40"→weights="70 30"⟧/></gda>'

  - id: content-anchor
    summary: {en: "`content` names only anchors.", ja: "`content` は anchor だけを指す。"}
    why: {en: The text between them is the element's content., ja: anchor に挟まれた文字列が、その要素の中身になります。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: reference
    when: reference.name == "content"
    let: {stranger: 'first(target for target in reference.targets if target.tag != "anchor" and target.category)'}
    assert: stranger is None
    about: stranger
    message: {en: "\"{stranger.get('id')}\" is a <{stranger.tag}>, not an anchor", ja: "content の指す「{stranger.get('id')}」が <{stranger.tag}> になっています。正しくは <anchor> です"}
    help: {en: "put an <anchor> with an id at each end of the text, and name those", ja: 文字列の両端に id 付きの <anchor> を置き、その id を書いてください}
    related: {at: stranger, message: {en: that element, ja: 指している要素}}
    examples:
      invalid: '<gda><su id="s"><anchor id="a"/>雨<anchor id="b"/></su><n ⟦content="s b"→content="a b"⟧/></gda>'

  - id: content-range
    severity: warning
    summary: {en: "The anchors of `content` come in pairs, in document order.", ja: "`content` の anchor は、出現順に対で並ぶ。"}
    why: {en: Each pair is the start and end of a stretch., ja: 各対が、範囲の始まりと終わりを表します。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: reference
    when: reference.name == "content"
    let: {order: "[target.index for target in reference.targets]"}
    assert: len(order) % 2 == 0 and order == sorted(order)
    silent_after: content-anchor
    unless: not is_complete(reference)
    message:
      - {when: len(order) % 2, en: "content has {len(order)} anchors, which make no pairs", ja: "content の anchor が {len(order)} 個で、対になりません"}
      - {en: the anchors of content are not in document order, ja: content の anchor が出現順に並んでいません}
    examples:
      invalid: '<gda><su><anchor id="a"/>雨<anchor id="b"/></su><n ⟦content="b a"→content="a b"⟧/></gda>'

  - id: sbu-cycle
    summary: {en: "`sbu` and `targets` links form no cycle.", ja: "`sbu` と `targets` が循環しない。"}
    why: {en: An element cannot be a part of itself., ja: 要素が自分自身の一部になることはありません。}
    source: {en: "manual §3, §4", ja: "マニュアル §3、§4"}
    given: reference
    when: reference.name in ["sbu", "targets"]
    let: {cycle: 'reference.element.cycle("sbu targets")'}
    assert: not cycle or cycle[0] is not reference.element or not any(target.cycle("sbu targets") == cycle for target in reference.targets)
    once_per: reference.element
    message: {en: "{[member.get('id') for member in cycle]} would be part of itself", ja: "sbu や targets が循環し、id が {[member.get('id') for member in cycle]} の要素が自分自身の一部になっています"}
    help: {en: delete the id that leads back to the element that holds it, ja: 自分を含む要素に戻ってしまう id を削除してください}
    examples:
      invalid: '<gda><n id="a">雨</n><np id="b" ⟦sbu="b"→sbu="a"⟧/></gda>'

  - id: sbu-nesting
    summary: {en: "The children that `sbu` names obey the nesting table.", ja: "`sbu` で指定した子も、入れ子の決まりに従う。"}
    why: {en: "They are children like any other; an `alt` stands for its targets.", ja: "これらも普通の子と同じです。`alt` は各候補として扱います。"}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: reference
    when: reference.name == "sbu"
    let:
      parent: reference.element
      stranger: >-
        first(child for child in stand_ins(stand_ins(stand_ins(reference.targets)))
        if child.parent is not parent and child is not parent and not may_interrupt(child, parent)
        and not table_allows(parent.tag, parent.category, child.tag, child.category))
    assert: stranger is None
    message: {en: "sbu makes <{stranger.tag}> a child of <{parent.tag}>, which cannot hold it", ja: "sbu が <{stranger.tag}> を <{parent.tag}> の子にしていますが、この入れ子は許されません"}
    help: {en: "correct the id in sbu, or one of the two elements' tags", ja: sbu の id か、どちらかの要素のタグを直してください}
    related: {at: stranger, message: {en: that child, ja: その子の要素}}
    examples:
      invalid: '<gda><p id="a">雨だ。</p><n id="b">雨</n><np ⟦sbu="a"→sbu="b"⟧/></gda>'
