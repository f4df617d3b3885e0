# What every namespace checks. A set includes this file and fills in the options.
# In a table of tags, "name#" also matches the name with digits after it, and "*" matches any tag.

options:
  segments:
    default: {}
    type: schemas
    doc: {en: "The tags of segments, each with a JSON Schema of its attributes.", ja: セグメントのタグと、その属性の JSON Schema。}
  links:
    default: {}
    type: schemas
    doc: {en: The same for links., ja: リンクのタグと、その属性の JSON Schema。}
  groups:
    default: {}
    type: schemas
    doc: {en: The same for groups., ja: グループのタグと、その属性の JSON Schema。}
  endpoints:
    default: {}
    doc: {en: "By link tag, the segment tags that it may go `from` and `to`.", ja: リンクのタグごとに、始点(from)と終点(to)になれるセグメントのタグ。}
  members:
    default: {}
    doc: {en: "By group tag, the segment tags that may be its members.", ja: グループのタグごとに、要素になれるセグメントのタグ。}
  other_tags:
    default: false
    doc: {en: Whether tags that no table lists are left alone., ja: どの表にもないタグを検査の対象外にするか。}

define:
  entry_name(tag, table): >-
    tag if tag in table
    else tag.rstrip("0123456789") + "#" if tag.rstrip("0123456789") + "#" in table
    else "*" if "*" in table else None
  tags_for(element): options.segments if element.type == "SEGMENT" else options.links if element.type == "LINK" else options.groups
  schema_for(element): tags_for(element).get(entry_name(element.tag, tags_for(element)))
  ours(element): >-
    not options.other_tags or any(entry_name(element.tag, table) for table in (options.segments, options.links, options.groups))
  tag_refused(element): fired(element, "element-kind", "tag")
  accepted(element): ours(element) and not tag_refused(element)
  # The tags that the tables spell out for its kind of element.
  named_tags(element): >-
    [tag.removesuffix("#") for tag in list(tags_for(element)) + (list(options.endpoints) if element.type == "LINK" else [])]
  # A link or group whose members are beyond doubt.
  resolved(relation): >-
    accepted(relation)
    and not fired(relation, "cabocha/segment-ref", "cabocha/link-self", "cabocha/group-repeat", "cabocha/duplicate-element")
    and not reported_in(relation, "cabocha/link-moved") and all(member and not tag_refused(member) for member in relation.members)
  # A segment whose text is beyond doubt.
  placed(segment): >-
    not segment.in_doubt and not reported_in(segment, "cabocha/segment-moved")
    and not fired(segment, "cabocha/offset-unit", "cabocha/segment-range", "cabocha/segment-empty",
    "cabocha/segment-shifted", "cabocha/segment-boundary", "cabocha/segment-crosses-sentence")
  # Whether a bad link or group could be why a segment of the scope is named by none.
  relations_in_doubt(scope): >-
    scope.lost_relation or any(fired(relation, "cabocha/segment-ref", "cabocha/forward-ref", "cabocha/link-self",
    "cabocha/group-size", "cabocha/group-repeat", "cabocha/duplicate-element", "element-kind", "tag", "attr-required",
    "link-endpoint", "group-member") or reported_in(relation, "cabocha/link-moved") for relation in scope.relations)
  is_one_of(segment, tags, relation): segment and segment.namespace == relation.namespace and entry_name(segment.tag, tags)
  ends_for(link): options.endpoints.get(entry_name(link.tag, options.endpoints))
  checks_members(group): true

rules:
  - id: element-kind
    summary: {en: The namespace has this kind of element., ja: その名前空間に、この種類の要素がある。}
    why: {en: "Usually the prefix or the directive is wrong.", ja: 多くは名前空間か、SEGMENT・LINK・GROUP の書き誤りです。}
    source: {en: "specification, table 2", ja: "仕様書 表 2"}
    given: element
    assert: tags_for(element) or not ours(element)
    at: element.directive
    message: {en: "{element.namespace or element.tag} has no {element.type} elements", ja: "{element.namespace or element.tag} では {element.type} を使いません"}
    help: {en: "correct the word after #!, or the tag's prefix", ja: "#! の後の語か、タグの名前空間を直してください"}
    examples:
      invalid:
        options: {segments: {X: {}}, links: {}}
        text: "* 0 -1D\nれ\t助動詞\nる\t助動詞\n#! SEGMENT_S $ns:X 0 2\n#! SEGMENT_S $ns:X 1 2\n#! ⟦LINK_S→SEGMENT_S⟧ $ns:X 0 1\nEOS\n"

  - id: tag
    severity: warning
    summary: {en: The tag is one of the namespace's., ja: タグがその名前空間のものである。}
    why: {en: A misspelt tag is left out of every search. Letter case matters., ja: 綴りの違うタグは検索から漏れます。大文字と小文字も区別されます。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: element
    silent_after: element-kind
    at: element.tag
    let: {entry: "entry_name(element.tag, tags_for(element))"}
    message: {en: 'unknown {element.type} tag "{element.full_tag}"', ja: "「{element.full_tag}」という {element.type} のタグはありません"}
    checks:
      - assert: entry or not ours(element)
        help: {en: "use one of: {tags_for(element)}", ja: "使えるのは {tags_for(element)} です"}
      # Where any tag is allowed, one that is nearly a listed one would escape that one's rules.
      - when: entry in (None, "*")
        let: {meant: "misspelling_of(element.tag, named_tags(element))"}
        assert: meant is None
        help: {en: 'did you mean "{meant}"?', ja: "「{meant}」の誤りではありませんか"}
    examples:
      invalid:
        - {options: {segments: {X: {}}, other_tags: false}, text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S ⟦$ns:x→$ns:X⟧ 0 1\nEOS\n"}
        - {options: {segments: {Voice: {}}, other_tags: true}, text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S ⟦$ns:Vioce→$ns:Voice⟧ 0 1\nEOS\n"}

  - id: attr-required
    severity: warning
    summary: {en: An element has the attributes that carry its annotation., ja: 要素に、必要な属性がそろっている。}
    why: {en: Without them it marks a place but says nothing. An empty value counts as missing., ja: 属性がないと、位置だけで中身のないアノテーションになります。空の値は、ないものとして扱います。}
    given: element
    schema: schema_for(element)
    unless: problem.key and problem.keyword != "required" or element.lost_attr
    once_per: element
    at: element.tag
    message:
      - {when: problem.key, en: '{element.full_tag} needs the attribute "{problem.key}"', ja: "{element.full_tag} には属性「{problem.key}」が必要です"}
      - {en: "{element.full_tag} needs {problem.expected}", ja: "{element.full_tag} には{problem.expected}が必要です"}
    examples:
      invalid: {options: &required {segments: {X: {required: [by]}}}, text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S ⟦$ns:X⟧ 0 1\nEOS\n"}
      valid: {options: *required, text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! ATTR $ns:by \"甲\"\nEOS\n"}

  - id: attr-value
    severity: warning
    summary: {en: Each attribute has a value that its schema allows., ja: 属性の値が、決められたものである。}
    why: {en: A misspelt value is left out of every count., ja: 綴りの違う値は集計から漏れます。}
    given: element
    schema: schema_for(element)
    unless: not problem.key or problem.keyword in ("required", "additionalProperties", "propertyNames")
    help:
      when: did_you_mean(problem.value, problem.allowed)
      en: 'did you mean "{did_you_mean(problem.value, problem.allowed)}"?'
      ja: "「{did_you_mean(problem.value, problem.allowed)}」の誤りではありませんか"
    examples:
      invalid:
        options: {segments: {X: {properties: {by: {enum: [甲, 乙]}}}}}
        text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! ATTR $ns:by \"⟦丙→甲⟧\"\nEOS\n"

  - id: attr-key
    severity: warning
    summary: {en: Each attribute has a key that its schema lists., ja: 属性のキーが、決められたものである。}
    why: {en: "The BCCWJ sets leave it off, as the specification omits some keys. They have `attr-misspelt` for slips.", ja: "仕様書は一部のキーを省いているため、BCCWJ の規則集では無効です。綴りの誤りは `attr-misspelt` が見つけます。"}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: element
    schema: schema_for(element)
    unless: problem.keyword not in ("additionalProperties", "propertyNames")
    message: {en: '{element.full_tag} has no attribute "{problem.key}"', ja: "{element.full_tag} に属性「{problem.key}」はありません"}
    help:
      when: did_you_mean(problem.key, problem.allowed)
      en: 'did you mean "{did_you_mean(problem.key, problem.allowed)}"?'
      ja: "「{did_you_mean(problem.key, problem.allowed)}」の誤りではありませんか"
    examples:
      invalid:
        options: {segments: {X: {properties: {by: {}}, additionalProperties: false}}}
        text: "* 0 -1D\nれ\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! ATTR ⟦$ns:bye→$ns:by⟧ \"甲\"\nEOS\n"

  - id: link-endpoint
    summary: {en: A link joins the kinds of segment that it is for., ja: リンクが、決められた種類のセグメントを結んでいる。}
    why: {en: "Segment numbers count all namespaces, so they shift when layers are overlaid.", ja: セグメントの番号は名前空間をまたいで数えるため、アノテーションを重ねるとずれます。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: link
    when: ends_for(link) and ours(link)
    unless: reported_in(link, "cabocha/link-moved")
    silent_after: [element-kind, cabocha/segment-ref, cabocha/duplicate-element]
    let:
      sources: ends_for(link).get("from", ["*"])
      targets: ends_for(link).get("to", ["*"])
      is_reversed: is_one_of(link.target, sources, link) and is_one_of(link.source, targets, link)
    checks:
      - assert: not link.source or is_one_of(link.source, sources, link)
        silent_after: {source: [element-kind, tag]}
        unless: fired(link, "cabocha/link-self") and is_one_of(link.target, targets, link)
        at: link.numbers
        message:
          en: '{link.full_tag} cannot start at {link.source.full_tag} ("{link.source.text}")'
          ja: "{link.full_tag} の始点が {link.source.full_tag}「{link.source.text}」になっています"
        help:
          - {when: is_reversed, en: swap the two numbers, ja: 2 つの番号を入れ替えてください}
          - {when: '"*" in sources', en: start it at a segment of its own namespace, ja: 同じ名前空間のセグメントを始点にしてください}
          - {en: "start it at one of these segments of its own namespace: {sources}", ja: "同じ名前空間の {sources} を始点にしてください"}
        related: {at: link.source, message: {en: the segment that it names, ja: 指しているセグメント}}
      - assert: not link.target or is_one_of(link.target, targets, link)
        silent_after: {target: [element-kind, tag]}
        unless: fired(link, "cabocha/link-self") and is_one_of(link.source, sources, link)
        at: link.numbers
        message:
          en: '{link.full_tag} cannot end at {link.target.full_tag} ("{link.target.text}")'
          ja: "{link.full_tag} の終点が {link.target.full_tag}「{link.target.text}」になっています"
        help:
          - {when: is_reversed, en: swap the two numbers, ja: 2 つの番号を入れ替えてください}
          - {when: '"*" in targets', en: end it at a segment of its own namespace, ja: 同じ名前空間のセグメントを終点にしてください}
          - {en: "end it at one of these segments of its own namespace: {targets}", ja: "同じ名前空間の {targets} を終点にしてください"}
        related: {at: link.target, message: {en: the segment that it names, ja: 指しているセグメント}}
    examples:
      invalid:
        options: {segments: {X: {}, Y: {}}, links: {To: {}}, endpoints: {To: {from: [X], to: [Y]}}}
        text: "* 0 -1D\nれ\t助動詞\nる\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! SEGMENT_S $ns:Y 1 2\n#! LINK_S $ns:To ⟦1 0→0 1⟧\nEOS\n"

  - id: group-member
    summary: {en: A group holds the kinds of segment that it is for., ja: グループの要素が、決められた種類のセグメントである。}
    why: {en: "Segment numbers count all namespaces, so they shift when layers are overlaid.", ja: セグメントの番号は名前空間をまたいで数えるため、アノテーションを重ねるとずれます。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: group
    let:
      tags: options.members.get(entry_name(group.tag, options.members))
      stranger: first(member for member in group.members if member and not is_one_of(member, tags, group) and not tag_refused(member))
    when: tags and ours(group)
    assert: stranger is None
    silent_after: [element-kind, cabocha/segment-ref, cabocha/duplicate-element]
    unless: not checks_members(group) or reported_in(group, "cabocha/link-moved")
    at: group.numbers
    message:
      en: 'segment {stranger.number} is {stranger.full_tag} ("{stranger.text}"), which {group.full_tag} cannot hold'
      ja: "セグメント {stranger.number} は {stranger.full_tag}「{stranger.text}」で、{group.full_tag} の要素にはなれません"
    help: {en: "correct the number; segments are counted from 0, across all namespaces", ja: 番号を直してください。セグメントは、名前空間をまたいで 0 から数えます}
    related: {at: stranger, message: {en: that segment, ja: そのセグメント}}
    examples:
      invalid:
        options: {segments: {X: {}}, groups: {Set: {}}, members: {Set: [X]}}
        text: "* 0 -1D\nれ\t助動詞\nる\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! SEGMENT_S other:X 1 2\n#! SEGMENT_S $ns:X 1 2\n#! GROUP_S $ns:Set ⟦0 1→0 2⟧\nEOS\n"
