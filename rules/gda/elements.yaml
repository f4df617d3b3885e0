# Tags, their nesting, and what an element must hold.
set: gda
format: gda

options:
  tags:
    file: data/tags.yaml
    doc: {en: "The tags, each with its class.", ja: タグとその分類。}
  nesting:
    file: data/nesting.yaml
    doc: {en: "By tag or class, the tags and classes that it may hold.", ja: タグや分類ごとに、子にできるタグや分類。}
  operators:
    default: [fo, fbo, bo, bfo, io]
    doc: {en: The tags that join peers without being one., ja: 並列などをつなぐ演算子のタグ。}
  predicates:
    default: [v, vp, aj, ajp]
    doc: {en: The tags of predicates., ja: 用言のタグ。}
  nominals:
    default: [n, np, address, date, datep, time, timep, period, periodp, name, namep, persname, persnamep,
              orgname, orgnamep, placename, placenamep, geogname, geognamep, num, nump, addr, addrp]
    doc: {en: The tags of nominals., ja: 体言のタグ。}

define:
  is_virtual(element): element.is_empty and has_any(element, ["content", "sbu"])
  peers(element): "[child for child in element.children if child.tag not in options.operators]"

rules:
  - id: unknown-tag
    summary: {en: The tag is in the inventory., ja: タグが GDA のタグ集合にある。}
    why: {en: "Each name is reported once. If the corpus adds tags of its own, extend the option.", ja: 同じ名前は 1 回だけ報告します。独自のタグを使うコーパスでは、オプションを拡張してください。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    depends_on: [tags]
    given: element
    assert: element.category
    once_per: element.tag
    let: {guess: "did_you_mean(element.tag, options.tags)"}
    message: {en: "unknown tag <{element.tag}>", ja: "<{element.tag}> というタグは GDA にありません"}
    help:
      - {when: guess, en: "did you mean <{guess}>?", ja: "<{guess}> の誤りではありませんか"}
      - {en: "use a tag of the manual's §4, or add this one to the option tags", ja: マニュアル §4 のタグを使うか、オプション tags にこのタグを加えてください}
    examples:
      invalid: '<gda><su>⟦<ancor id="a"/>→<anchor id="a"/>⟧雨だ。</su></gda>'

  - id: full-width-tag
    severity: warning
    summary: {en: No tag is typed with a full-width `＜`., ja: タグを全角の `＜` で書かない。}
    why:
      en: XML takes it for text, so the annotation is lost and the text is spoilt.
      ja: 全角で書いたタグは本文として読まれるため、注釈が失われ、本文も変わってしまいます。
    source: {en: "inferred from manual §1", ja: "マニュアル §1 からの推定"}
    given: wide_tag
    assert: wide_tag.tag not in options.tags
    unless: wide_tag.element.get("dtp") in ("mt", "vi")
    once_per: wide_tag.element, wide_tag.tag
    message:
      en: '"{wide_tag.text}" has a full-width ＜, so it is text and not a tag'
      ja: 「{wide_tag.text}」は ＜ が全角のため、タグとして読まれません
    help: {en: type the start tag and the end tag in ASCII, ja: 開始タグも終了タグも半角で書いてください}
    examples:
      invalid: <gda><su>⟦＜anchor id="a"/＞→<anchor id="a"/>⟧雨だ。</su></gda>
      valid: <gda><su>＜速報＞雨だ。</su></gda>

  - id: nesting
    summary: {en: The parent may hold the element., ja: 要素が、置いてよい親の直下にある。}
    why: {en: "Documents hold paragraphs, paragraphs sentences, and sentences phrases. Insertions and virtual elements are exempt.", ja: 文書は段落を、段落は文を、文は句を含みます。挿入文と仮想の要素は例外です。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    depends_on: [tags]
    given: element
    assert: table_allows(element.parent_tag, element.parent_category, element.tag, element.category)
    unless: is_virtual(element) or may_interrupt(element, element.parent) or element.parent_category == "ambiguity"
    about: [element.tag, element.parent_tag]
    message: {en: "<{element.tag}> cannot stand directly in <{element.parent_tag}>", ja: "<{element.tag}> は <{element.parent_tag}> の直下に置けません"}
    help:
      - {when: element.tag == "su" and element.parent_category in phrasal, en: "put a quoted sentence in <q>; give an inserted one dep or who", ja: "引用文は <q> で囲み、挿入文には dep か who を付けます"}
      - {when: element.category == "intrasentential" and element.parent_category == "block", en: put it inside a <su>, ja: <su> の中に入れてください}
      - en: "move it out of <{element.parent_tag}>, or correct one of the two tags"
        ja: "<{element.parent_tag}> の外に移すか、どちらかのタグを直してください"
    related: {at: element.parent, message: {en: the parent, ja: 親の要素}}
    examples:
      invalid: "<gda><p>⟦<np>⟧雨</np></p></gda>"
      valid: <gda><p><su><np>雨</np></su></p></gda>

  - id: must-be-empty
    summary: {en: "`anchor`, `alt` and elements with `content` are empty.", ja: "`anchor`・`alt` と、`content` のある要素は空である。"}
    why: {en: They stand for a place or for text elsewhere., ja: これらは位置や、別の場所の文字列を表します。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: element
    when: element.category == "ambiguity" or "content" in element.attribute_names
    assert: element.is_empty or not checked(element.category)
    unless: element.category in ("root", "span", "marker")  # where content is no attribute at all
    message: {en: "<{element.tag}> must be empty here", ja: "この <{element.tag}> に中身があります。正しくは空の要素です"}
    help: {en: "end its start tag with />, and delete its end tag", ja: 開始タグを /> で閉じ、終了タグを削除してください}
    examples:
      invalid: '<gda><su>⟦<anchor id="a">⟧雨</anchor>だ。</su></gda>'
      valid: <gda><su><anchor id="a"/>雨だ。</su></gda>

  - id: empty-element
    severity: warning
    summary: {en: "An empty element has `id`, `ed`, `opr`, `sem` or a reference.", ja: "空の要素には `id`・`ed`・`opr`・`sem` か参照の属性がある。"}
    why: {en: Otherwise it says nothing., ja: どれもなければ、何も表していません。}
    source: {en: "manual §5.10, §7.6", ja: "マニュアル §5.10、§7.6"}
    given: element
    when: not element.children and not element.first_text.strip() and element.is_empty
    assert: >-
      element.category in (None, "unchecked", "root", "span", "marker", "ambiguity")
      or any(name in ("id", "ed", "opr", "sem") or element.reference(name) for name in element.attribute_names)
    message: {en: "<{element.tag}> is empty and stands for nothing", ja: "<{element.tag}> に中身がなく、何も表していません"}
    examples:
      invalid: '<gda><su>⟦<np/>→<np opr="agt"/>⟧濡れた。</su></gda>'

  - id: anchor-id
    summary: {en: An anchor has an id., ja: anchor に id がある。}
    why: {en: It exists only to be named., ja: anchor は参照されるための要素です。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: element
    when: element.tag == "anchor"
    assert: '"id" in element.attribute_names'
    message: {en: the anchor has no id, ja: anchor に id がありません}
    help: {en: 'add one, as in <anchor id="a1"/>, or delete the anchor', ja: '<anchor id="a1"/> のように id を付けるか、anchor を削除してください'}
    examples:
      invalid: '<gda><su>⟦<anchor/>→<anchor id="a"/>⟧雨だ。</su></gda>'

  - id: peer-count
    summary: {en: "An element with `syn` c, a, r or e has two or more peers.", ja: "`syn` が c・a・r・e の要素には、対等項が 2 つ以上ある。"}
    why: {en: "Coordination, apposition, repair and error relate at least two things.", ja: 並列・同格・言い直し・言い誤りは、2 つ以上のものの関係です。}
    source: {en: "manual §3, §5.4", ja: "マニュアル §3、§5.4"}
    given: attribute
    when: attribute.name == "syn" and attribute.value in peer_syn
    assert: len(peers(attribute.element)) > 1 or has_word(attribute.element.own_text)
    silent_after: {self: [forbidden-attribute], element: [empty-element]}
    # Above the sentence, c is the default, and writing it out says nothing.
    unless: >-
      attribute.value == "c" and attribute.category not in phrasal
      or any(child.tag == "segs" for child in attribute.element.children)
      or has_any(attribute.element, ["sbu", "content", "cp", "next", "prev"])
    message: {en: 'syn="{attribute.value}" needs two or more peers, but there are fewer', ja: 'syn="{attribute.value}" の要素には、対等項が 2 つ以上必要です'}
    help: {en: "move its tags so that they hold all the peers, or delete syn", ja: 対等項をすべて含むようにタグの位置を直すか、syn を削除してください}
    examples:
      invalid: '<gda><su><np ⟦syn="c"⟧><n>雨</n><io>と</io></np></su></gda>'
      valid: &peers <gda><su><np syn="c"><n>雨</n><io>と</io><n>風</n></np></su></gda>

  - id: peer-category
    severity: warning
    summary: {en: Peers are of the category of the element that holds them., ja: 対等項は、親と同じ種類の句である。}
    why: {en: "A modifier or particle here is read as one more peer.", ja: 修飾語や助詞をここに置くと、対等項の 1 つとして読まれます。}
    source: {en: "inferred from manual §3, §5.4", ja: "マニュアル §3、§5.4 からの推定"}
    given: attribute
    when: attribute.name == "syn" and attribute.value in peer_syn
    let:
      others: "[child.index for child in peers(attribute.element) if child.tag not in adverbials]"
      stranger: >-
        first(child for child in attribute.element.children
        if child.tag in options.predicates and attribute.tag in options.nominals
        or child.tag in adverbials and (attribute.tag in options.nominals or attribute.tag in options.predicates
        or attribute.value in ("r", "e") and others and others[0] < child.index < others[-1]))
    assert: stranger is None
    silent_after: [forbidden-attribute, peer-count]
    message:
      en: '<{stranger.tag}> ("{stranger.text}") would be read as a peer in this <{attribute.tag}>'
      ja: "<{stranger.tag}>「{stranger.text}」が、この <{attribute.tag}> の対等項として読まれてしまいます"
    help: {en: "put it inside a peer, or tag a connective as <io>", ja: どれかの対等項の中に入れるか、項をつなぐ語なら <io> にしてください}
    related: {at: stranger, message: {en: that child, ja: その子の要素}}
    examples:
      invalid: '<gda><su><np ⟦syn="c"⟧><n>雨</n><ad>と</ad><n>風</n></np></su></gda>'
      valid: *peers

  - id: coordination-syn
    severity: warning
    summary: {en: 'An `io` that means "and" or "or" stands in an element with `syn="c"`.', ja: '「と」や「か」を表す `io` は、`syn="c"` の要素の中に置く。'}
    why:
      en: Otherwise the first term is read as depending on the second.
      ja: '`syn="c"` がないと、前の項が後ろの項に係る構造として読まれます。'
    source: {en: "inferred from manual §3, §6.5", ja: "マニュアル §3、§6.5 からの推定"}
    given: attribute
    when: attribute.tag == "io" and attribute.name == "opr" and attribute.value in ("and", "or", "xor")
    let: {operator: attribute.element, parent: attribute.element.parent}
    assert: operator.parent_category not in phrasal or parent.get("syn") not in (None, "d", "f")
    # At the start of a sentence, it joins that sentence to the one before.
    unless: parent.words[:1] == [operator] or parent.tag == "segs"
    once_per: parent
    about: []
    message:
      en: '"{operator.text}" joins peers, but the <{parent.tag}> around it has no syn="c"'
      ja: '「{operator.text}」は並列の演算子ですが、外側の <{parent.tag}> に syn="c" がありません'
    related: {at: parent, message: {en: the parent, ja: 親の要素}}
    examples:
      invalid: '<gda><su><np><n>雨</n><io ⟦opr="and"⟧>と</io><n>風</n></np></su></gda>'
      valid: <gda><su><np syn="c"><n>雨</n><io opr="and">と</io><n>風</n></np></su></gda>

  - id: redundant-wrapper
    severity: off
    summary: {en: "No bare `ss` holds all of a `p`, and no `q` all of a name.", ja: "`p` の全体を囲むだけの `ss` や、名前の全体を囲む `q` がない。"}
    why: {en: The outer element already says as much., ja: 外側の要素が同じことを表しています。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: element
    when: >-
      element.tag == "ss" and element.parent_tag == "p" and not element.attribute_names
      or element.tag == "q" and element.parent_tag in ("name", "namep")
    assert: len(element.parent.children) > 1 or element.parent.own_text.strip()
    message: {en: "<{element.tag}> adds nothing to the <{element.parent_tag}> around it", ja: "<{element.tag}> は外側の <{element.parent_tag}> と重複しています"}
    examples:
      invalid: "<gda><p>⟦<ss>⟧<su>雨だ。</su></ss></p></gda>"
      valid: <gda><p><su>雨だ。</su></p></gda>

  - id: layout-whitespace
    severity: off
    summary: {en: No line break is added inside a sentence., ja: 文の中に、整形のための改行がない。}
    why: {en: Removing the tags should give back the original text., ja: タグを除けば元の文章に戻るようにします。}
    source: {en: "manual, preface", ja: "マニュアルの前書き"}
    given: element
    when: '"\n" in element.own_text'
    assert: all(outer.tag != "su" for outer in [element] + element.ancestors)
    at: element.own_text
    about: []
    message: {en: a line break is added inside a sentence, ja: 文の中に改行があります}
    examples:
      invalid: "<gda><su><np>雨</np>⟦\n  だ。→だ。⟧</su></gda>"
