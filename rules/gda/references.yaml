# Ids that attributes name, and what must hold between the two elements.
set: gda
format: gda

options:
  deictics:
    default: [p0, p1, p1p, p1i, p1x, p2, p2p, nil, top, self, fwd, bwd, mcn]
    doc: {en: The indices that need no id., ja: id なしで使える直示指標。}
  persons:
    default: [p0, p1, p1p, p1i, p1x, p2, p2p]
    doc: {en: "The deictic indices that stand for people, and so for no element.", ja: 直示指標のうち、人を指すもの。要素の代わりにはなりません。}
  references:
    default:
      next: [one]
      prev: [one]
      dep: [one, place]
      sb: [one, place]
      sbu: []
      targets: []
      content: []
      cocu: [place]
      coiu: [place]
      cp: [place]
      nc: [place]
      sce: [place]
      pco: [place]
      sloppy: [place]
    doc:
      en: "The attributes that hold ids, besides relations. `one`: a single item. `deictic`: a deictic index will do. `place`: one that is no person will do."
      ja: "関係子のほかに id を値とする属性。`one` は項目が 1 つだけ、`deictic` は直示指標も可、`place` は人を指さない直示指標なら可。"

define:
  # Untagged text may hide a noun, unless it is only particles, endings and punctuation.
  may_hide_noun(text): not matches(text, "(ない|なかっ|ま[すし]|ません|で[すし]|[てで]いる?|ら?れる?|[たてだで])*[がをにへとはもかねよ]?\\W*")
  may_have_noun(element): >-
    any(inner.tag not in options.predicates + adverbials or inner.text == "の"
    or (inner.children or inner.tag.endswith("p")) and may_hide_noun(inner.own_text) for inner in [element] + element.descendants)
  # Whether a noun may head the element's parent or follow in it, or the element has its head elsewhere.
  may_depend_on_noun(element): >-
    element.parent_tag not in options.predicates + adverbials + ["su"] or element.parent.get("syn") not in (None, "d", "f", "c")
    or has_any(element, ["dep", "next", "prev"]) or may_hide_noun(element.text_after)
    or any(may_have_noun(later) or may_hide_noun(later.text_after) for later in element.parent.children if later.index > element.index)
  in_pieces(sentence): has_any(sentence, ["next", "prev"]) or any(link.name in ("next", "prev") for link in sentence.incoming)

rules:
  - id: ref-count
    summary: {en: "A reference is not empty, and `next`, `prev`, `dep` and `sb` hold one item.", ja: "参照の属性は空でなく、`next`・`prev`・`dep`・`sb` の項目は 1 つである。"}
    why: {en: "An element has one successor, one head and one original.", ja: 続きの部分、係り先、置き換える相手は、それぞれ 1 つだけです。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: reference
    assert: reference.count == 1 or has_right_count(reference)
    message:
      - {when: reference.count, en: "{reference.name} takes one id, but has {reference.count}", ja: "{reference.name} の id が {reference.count} 個になっています。正しくは 1 個です"}
      - {en: "{reference.name} is empty", ja: "{reference.name} が空です"}
    help:
      - {when: reference.count, en: keep only the id that is meant, ja: 指したい要素の id だけを残してください}
      - {en: "write the id of the element that is meant, or delete the attribute", ja: 指したい要素の id を書くか、属性を削除してください}
    examples:
      invalid: '<gda><su><v ⟦agt=""→agt="p1"⟧>帰る</v>。</su></gda>'

  - id: ref-unresolved
    summary: {en: "Each item of a reference is an id of the file, or a deictic index where one is allowed.", ja: 参照の各項目が、ファイルにある id か、使える直示指標である。}
    why: {en: Otherwise the relation points at nothing., ja: 指す要素がなければ、関係の相手が分かりません。}
    source: {en: "manual §1, §6.1", ja: "マニュアル §1、§6.1"}
    depends_on: [deictics, persons, references]
    given: reference
    assert: not reference.unresolved
    # One id with a space typed into it is one fault, which ref-count reports.
    unless: not has_right_count(reference) and "".join(reference.items) in ids
    let:
      item: reference.unresolved[0]
      ids: reference.element.document.ids
      # Comparing with every id of a huge document would be slow.
      guess: did_you_mean(item, list(ids) + options.deictics) if len(ids) < 300 else first(name for name in [nfkc(item), item.lower()] if name in ids)
    about: [reference.name, reference.unresolved]
    message:
      - {when: item in options.deictics, en: '{reference.name} cannot hold the deictic index "{item}"', ja: "{reference.name} に直示指標「{item}」は使えません"}
      - {en: 'no element has the id "{item}"', ja: "id が「{item}」の要素はありません"}
    help:
      - when: item in options.persons
        en: '"{item}" stands for a person; write the id of an element'
        ja: 「{item}」は人を指します。{reference.name} には要素の id を書いてください
      - {when: 'search(item, "[　,、]")', en: separate ids with an ASCII space, ja: id は半角空白で区切ります}
      - {when: guess and guess != item, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
      - {en: "write the id of the element that is meant; if it has none, give it one", ja: 指したい要素の id を書いてください。その要素に id がなければ付けてください}
    examples:
      invalid: '<gda><su><np id="kasa">傘</np>を<v ⟦obj="ksa"→obj="kasa"⟧>差す</v>。</su></gda>'

  - id: ref-self
    severity: warning
    summary: {en: A relation does not name its own element., ja: 関係の属性が、その要素自身を指していない。}
    why: {en: "Usually the id was copied from the wrong place. With `mt` it is meant.", ja: "多くは id の写し間違いです。`mt` を含む関係では自分自身を指せます。"}
    source: {en: inferred, ja: 推定}
    given: reference
    when: reference.element in reference.targets
    assert: >-
      search(reference.name, "(^|[.-])mt($|[.-])")
      or not (reference.relational or reference.name in ("sb", "nc", "pco", "cocu", "coiu"))
    message: {en: "{reference.name} names its own element", ja: "{reference.name} がその要素自身を指しています"}
    examples:
      invalid: '<gda><su><v id="go" ⟦agt="go"→agt="p1"⟧>帰る</v>。</su></gda>'

  - id: mcn-without-noun
    severity: warning
    summary: {en: "A noun governs an element that names `mcn`.", ja: "`mcn` を指す要素は、名詞に係っている。"}
    why:
      en: "`mcn` is the nearest such noun. The rule is silent if untagged text or a later phrase may hold one."
      ja: "`mcn` は、その要素を統率する最も近い名詞を指します。後ろの句やタグのない部分に名詞がありうる場合は報告しません。"
    source: {en: "inferred from manual §1, §5.7", ja: "マニュアル §1、§5.7 からの推定"}
    given: reference
    when: '"mcn" in reference.value and "mcn" in reference.items and reference.element.sentence'
    let: {sentence: reference.element.sentence}
    assert: any(may_depend_on_noun(inner) for inner in [reference.element] + reference.element.ancestors if inner.index > sentence.index)
    unless: >-
      "mcn" in reference.element.document.ids or has_any(sentence, ["dep", "sb"]) or in_pieces(sentence)
      or any(outer.category in phrasal for outer in sentence.ancestors)
    message: {en: '{reference.name} names mcn, but no noun governs "{reference.element.text}"', ja: "{reference.name} が mcn になっていますが、「{reference.element.text}」が係る名詞がありません"}
    help: {en: "write the id of what is meant, or another index such as p1", ja: 指したい要素の id か、p1 などの別の直示指標を書いてください}
    examples:
      invalid: '<gda><su><adp><n>傘</n><ad>を</ad></adp><v ⟦agt="mcn"→agt="p1"⟧>差し</v>た。</su></gda>'
      valid:
        - <gda><su><v agt="mcn">走る</v><n>犬</n>だ。</su></gda>
        - <gda><su><v obj="mcn">読む</v>ものがない。</su></gda>

  - id: plg-target
    severity: warning
    summary: {en: "What `plg` names has an `opr`.", ja: "`plg` が指す要素に `opr` がある。"}
    why: {en: "`plg` takes its relation from there.", ja: "`plg` は、その要素の関係を引き継ぎます。"}
    source: {en: "manual §6.5", ja: "マニュアル §6.5"}
    given: reference
    when: '"plg" in reference.name'
    assert: all("opr" in target.attribute_names or any("opr" in inner.attribute_names for inner in target.descendants) for target in reference.targets)
    silent_after: ref-self
    message: {en: "what {reference.name} names has no opr to take a relation from", ja: "{reference.name} が指す要素に、引き継ぐ opr がありません"}
    related: &named {at: "reference.targets[0]", message: {en: the element that it names, ja: 指している要素}}
    examples:
      invalid: '<gda><su><adp id="a">駅まで</adp><v ⟦plg="a"⟧>歩く</v>。</su></gda>'
      valid: <gda><su><adp id="a" opr="gol">駅まで</adp><v plg="a">歩く</v>。</su></gda>

  - id: dep-cycle
    summary: {en: "`dep` links form no cycle.", ja: "`dep` が循環しない。"}
    why: {en: A script that follows heads never returns from a cycle., ja: 係り先をたどるプログラムが止まらなくなります。}
    source: {en: "manual §5.1, §5.2", ja: "マニュアル §5.1、§5.2"}
    given: reference
    when: reference.name == "dep"
    let: {cycle: 'reference.element.cycle("dep")'}
    assert: not cycle or cycle[0] is not reference.element
    unless: not all(is_complete(member.reference("dep")) for member in cycle)
    message:
      - {when: len(cycle) == 1, en: the element depends on itself, ja: 要素が自分自身に係っています}
      - {en: "the dep links of {[member.get('id') for member in cycle]} form a cycle", ja: "{[member.get('id') for member in cycle]} の dep が循環しています"}
    help: {en: correct or delete the dep of the element that heads the others, ja: 主辞に当たる要素の dep を直すか、削除してください}
    examples:
      invalid: '<gda><su><adp id="a" ⟦dep="a"→dep="b"⟧>駅まで</adp><v id="b">歩く</v>。</su></gda>'

  - id: dep-descendant
    severity: warning
    summary: {en: "`dep` does not name something inside its own element.", ja: "`dep` が、その要素の内側を指していない。"}
    why: {en: "What is inside already depends on the element's head, unless it has a `dep` of its own.", ja: "内側の要素は、自分の `dep` がない限り、すでにその要素の主辞に係っています。"}
    source: {en: "inferred from manual §5.2", ja: "マニュアル §5.2 からの推定"}
    given: reference
    when: reference.name == "dep" and reference.targets
    let: {target: "reference.targets[0]"}
    assert: not reference.element.holds(target) or target is reference.element
    unless: >-
      not is_complete(reference)
      or any("dep" in inner.attribute_names and inner.index > reference.element.index for inner in [target] + target.ancestors)
    message: {en: 'dep names "{target.text}", which is inside this element', ja: "dep が、この要素の内側の「{target.text}」を指しています"}
    related: *named
    examples:
      invalid: '<gda><su><adp ⟦dep="a"→dep="b"⟧><n id="a">駅</n>まで</adp><v id="b">歩く</v>。</su></gda>'

  - id: dep-target
    severity: warning
    summary: {en: "`dep` does not name a quotation.", ja: "`dep` が引用を指していない。"}
    why: {en: "`q` and `cit` are never heads.", ja: "`q` と `cit` は主辞になりません。"}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: reference
    when: reference.name == "dep"
    assert: not any(target.category == "quote" and not target.holds(reference.element) for target in reference.targets)
    unless: not is_complete(reference)
    message: {en: "dep names a <{reference.targets[0].tag}>, which cannot be a head", ja: "dep が、係り先になれない <{reference.targets[0].tag}> を指しています"}
    related: *named
    examples:
      invalid: '<gda><su><adp ⟦dep="a"→dep="b"⟧>姉が</adp><q id="a">「雨」</q>と<v id="b">言う</v>。</su></gda>'

  - id: dep-other-sentence
    severity: warning
    summary: {en: A phrase depends on something in its own sentence., ja: 句の係り先は、同じ文の中にある。}
    why:
      en: Only sentences depend on other sentences. An insertion into a quotation and a sentence in pieces pass.
      ja: 文をまたいで係るのは文だけです。引用への挿入と、分断された文は例外です。
    source: {en: "inferred from manual §3, §4, §5.2", ja: "マニュアル §3、§4、§5.2 からの推定"}
    given: reference
    when: reference.name == "dep" and reference.category == "intrasentential" and is_complete(reference)
    let:
      target: reference.targets[0]
      ours: reference.element.sentence
      theirs: target.sentence
    assert: ours is None or theirs is None or ours.holds(theirs) or theirs.holds(ours)
    unless: >-
      in_pieces(ours) and in_pieces(theirs)
      or any(outer.category == "quote" and not outer.holds(target) for outer in reference.element.ancestors)
    message: {en: 'dep names "{target.text}", which is in another sentence', ja: "dep が、別の文にある「{target.text}」を指しています"}
    related: *named
    examples:
      invalid: '<gda><su><v id="a">起きる</v>。</su><su><adp ⟦dep="a"→dep="b"⟧>駅まで</adp><v id="b">歩く</v>。</su></gda>'

  - id: apposition-eq
    severity: off
    summary: {en: "Peers in apposition are not also joined by `eq`.", ja: "同格の子どうしを、さらに `eq` で結ばない。"}
    why: {en: Apposition already says that they are the same., ja: 同格は、それだけで同一であることを表します。}
    source: {en: "manual §7.3", ja: "マニュアル §7.3"}
    given: reference
    when: reference.name == "eq" and reference.element.parent and reference.element.parent.get("syn") == "a"
    assert: all(target.parent is not reference.element.parent for target in reference.targets)
    unless: not is_complete(reference)
    message: {en: eq repeats what the apposition says, ja: eq が同格の関係と重複しています}
    examples:
      invalid: '<gda><su><np syn="a"><np id="a">古都</np><np ⟦eq="a"→id="b"⟧>奈良</np></np></su></gda>'
