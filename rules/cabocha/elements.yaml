# The lines of elements and ATTRs, and what links and groups name, in every namespace.
set: cabocha
format: cabocha

options:
  single_member_namespaces:
    default: [bccwj-jfn]
    doc: {en: The namespaces in which a group may have one member., ja: 要素が 1 つのグループを認める名前空間。}

define:
  # A last line that was cut short can look like a repeat or a slip, and mending that would hide the loss.
  ends_whole(file): file.final_newline or file.last_line.text == "EOS"
  # No word, comment or damaged line stands between an element and its ATTRs.
  in_one_block(element): element.block == len(element.attrs) + 1
  known_namespaces(document): namespaces() + document.declared_namespaces
  meant_namespace(element): misspelling_of(element.namespace, known_namespaces(element.document))

rules:
  - id: segment-syntax
    summary: {en: 'A segment is `#! SEGMENT[_S] tag start end "comment"`.', ja: 'セグメントは `#! SEGMENT[_S] タグ 開始 終了 "コメント"` の形である。'}
    why: {en: "A reader that drops it numbers every later segment wrongly.", ja: 読み飛ばされると、以降のセグメントの番号がすべてずれます。}
    source: {en: "specification, table 1", ja: "仕様書 表 1"}
    checks:
      - syntax: bad-segment
        message: &malformed
          - {when: wide, en: 'the {directive} line has the full-width character "{wide}"', ja: "{directive} の行に全角の「{wide}」があります"}
          - {en: "the {directive} line is malformed", ja: "{directive} の行の形が正しくありません"}
        help: {en: 'write #! {directive} tag start end "comment"', ja: '#! {directive} タグ 開始 終了 "コメント" の形で書きます'}
      - syntax: wide-gap
        when: directive.startswith("SEGMENT")
        about: []
        message: &gap {en: "the {directive} line has two or more spaces between fields", ja: "{directive} の行で、区切りの空白が 2 つ以上になっています。正しくは 1 つです"}
        help: &split {en: ChaKi and cabocha2ud split the line at every space, ja: ChaKi や cabocha2ud は空白 1 つごとに行を区切るため、この行を読めません}
        fix: &one-space {safe: true, replace: "{tidy}", title: {en: leave one space, ja: 空白を 1 つにする}}
    examples:
      invalid:
        - "* 0 -1D\n雨\t名詞\n⟦#! SEGMENT_S Note 0 \"雨\"→#! SEGMENT_S Note 0 1 \"雨\"⟧\nEOS\n"
        - "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note⟦  → ⟧0 1 \"雨\"\nEOS\n"

  - id: link-syntax
    summary: {en: 'A link is `#! LINK[_S] tag from to "comment"`.', ja: 'リンクは `#! LINK[_S] タグ 始点 終点 "コメント"` の形である。'}
    why: &dropped {en: Readers drop any other., ja: この形でない行は読み捨てられます。}
    source: {en: "specification, table 1", ja: "仕様書 表 1"}
    checks:
      - syntax: bad-link
        message: *malformed
        help: {en: 'write #! {directive} tag from to "comment"', ja: '#! {directive} タグ 始点 終点 "コメント" の形で書きます'}
      - {syntax: wide-gap, when: directive.startswith("LINK"), about: [], message: *gap, help: *split, fix: *one-space}
    examples:
      invalid:
        - "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n⟦#! LINK_S To 0→#! LINK_S To 0 1⟧\nEOS\n"
        - "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! LINK_S To 0⟦  → ⟧1\nEOS\n"

  - id: group-syntax
    summary: {en: 'A group is `#! GROUP[_S] tag number… "comment"`.', ja: 'グループは `#! GROUP[_S] タグ 番号… "コメント"` の形である。'}
    why: *dropped
    source: {en: "specification, table 1", ja: "仕様書 表 1"}
    checks:
      - syntax: bad-group
        message: *malformed
        help: {en: 'write #! {directive} tag, the segment numbers with spaces between, then "comment"', ja: '#! {directive} タグ の後に番号を空白で区切って並べ、"コメント" を続けます'}
      - {syntax: wide-gap, when: directive.startswith("GROUP"), about: [], message: *gap, help: *split, fix: *one-space}
    examples:
      invalid:
        - "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n⟦#! GROUP_S Set 0,1→#! GROUP_S Set 0 1⟧\nEOS\n"
        - "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! GROUP_S Set⟦  0  → 0 ⟧1  \"\"\nEOS\n"

  - id: attr-syntax
    summary: {en: 'An attribute is `#! ATTR key "value"`.', ja: '属性は `#! ATTR キー "値"` の形である。'}
    why: *dropped
    source: {en: "specification §3", ja: "仕様書 §3"}
    checks:
      - syntax: bad-attr
        message: *malformed
        help: {en: 'write #! ATTR key "value"', ja: '#! ATTR キー "値" の形で書きます'}
      - {syntax: wide-gap, when: directive.startswith("ATTR"), about: [], message: *gap, help: *split, fix: *one-space}
    examples:
      invalid:
        - "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1\n⟦#! ATTR by \"甲→#! ATTR by \"甲\"⟧\nEOS\n"
        - "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! ATTR by⟦  → ⟧\"甲  乙\"\nEOS\n"

  - id: name-syntax
    summary: {en: "A tag or key is `name` or `namespace:name`.", ja: "タグとキーは `名前` か `名前空間:名前` である。"}
    why: {en: Otherwise its namespace cannot be told., ja: そうでないと名前空間が決まりません。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    syntax: bad-name
    message: {en: '"{name}" is not name or namespace:name', ja: "名前が「{name}」になっています。「名前」か「名前空間:名前」の形で書きます"}
    help: {en: "fill in the missing part, or delete the extra colon", ja: 欠けている部分を補うか、余分なコロンを削除してください}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S ⟦lab:→lab:Note⟧ 0 1\nEOS\n"

  - id: element-position
    severity: warning
    summary: {en: "The `_S` lines stand inside their sentence, before `EOS`.", ja: "`_S` の行は文の中、`EOS` の前に書く。"}
    why:
      en: ChaKi gives one after an EOS to the next sentence. It is checked there too, unless it plainly speaks of the one before.
      ja: EOS の後の行は、ChaKi では次の文のものになります。明らかに前の文を指す場合を除き、次の文の行として検査します。
    source: {en: "specification §2, §4", ja: "仕様書 §2、§4"}
    syntax: misplaced
    message: {en: "{directive} stands outside any sentence", ja: "{directive} が文の外にあります"}
    help: {en: move it to just above the EOS of its sentence, ja: 対象の文の EOS の直前に移してください}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\nEOS\n#! ⟦SEGMENT_S→SEGMENT⟧ Note 0 1\n"

  - id: segment-ref
    summary: {en: Each number of a link or group names a segment of the same scope., ja: リンクやグループの番号が、同じ範囲のセグメントを指している。}
    why: {en: "Segments are numbered from 0 across all namespaces; SEGMENT_S and SEGMENT count apart.", ja: セグメントは名前空間によらず 0 から数え、SEGMENT_S と SEGMENT は別々に数えます。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: relation
    let:
      count: len(relation.scope.segments)
      wanted: '"SEGMENT_S" if relation.sentence else "SEGMENT"'
    assert: max(relation.numbers) < count
    unless: reported_in(relation, "link-moved")
    at: relation.numbers
    message:
      en: "there is no {wanted} number {[number for number in relation.numbers if number >= count]}"
      ja: "番号 {[number for number in relation.numbers if number >= count]} の {wanted} はありません"
    help:
      - when: count
        en: "write a number from 0 to {count - 1}; {wanted} lines are counted across all namespaces"
        ja: "0〜{count - 1} の番号を書いてください。{wanted} の行は、名前空間をまたいで数えます"
      - en: "add the segments as {wanted} lines; {relation.directive} can name no others"
        ja: "セグメントを {wanted} の行で書いてください。{relation.directive} が指せるのは {wanted} だけです"
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! LINK_S To ⟦1 2→0 1⟧\nEOS\n"

  - id: forward-ref
    severity: warning
    summary: {en: A link or group stands below its segments., ja: リンクやグループは、そのセグメントより後に書く。}
    why: {en: ChaKi drops one that does not., ja: 先に書かれたものは ChaKi に取り込まれません。}
    given: relation
    let: {later: "[member for member in relation.members if member and member.line > relation.line]"}
    assert: not later
    unless: reported_in(relation, "link-moved")
    at: relation.numbers
    message: {en: "segment {later[0].number} comes only later, on line {later[0].line}", ja: "セグメント {later[0].number} が、この行より後の {later[0].line} 行目に書かれています"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! LINK_S To ⟦0 1⟧\n#! SEGMENT_S Note 1 2\nEOS\n"
      valid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! LINK_S To 0 1\nEOS\n"

  - id: link-self
    severity: warning
    summary: {en: A link joins two different segments., ja: リンクは別々のセグメントを結ぶ。}
    why: {en: Usually one number is mistyped., ja: 多くは番号の入力の誤りです。}
    given: link
    assert: link.numbers[0] != link.numbers[1]
    silent_after: segment-ref
    at: link.numbers
    message: {en: "the link starts and ends at segment {link.numbers[0]}", ja: "リンクの始点と終点がどちらもセグメント {link.numbers[0]} です"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! LINK_S To ⟦1 1→0 1⟧\nEOS\n"

  - id: group-size
    severity: warning
    summary: {en: A group has two or more members., ja: グループには要素が 2 つ以上ある。}
    why: {en: A group of one relates nothing., ja: 要素が 1 つでは関係を表せません。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: group
    assert: len(group.numbers) > 1 or group.namespace in options.single_member_namespaces
    at: group.numbers
    message: {en: the group has only one member, ja: グループの要素が 1 つしかありません}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! GROUP_S Set ⟦0→0 1⟧\nEOS\n"

  - id: group-repeat
    severity: warning
    summary: {en: No segment is in a group twice., ja: グループに同じセグメントが 2 回現れない。}
    why: {en: A group is a set., ja: グループは集合です。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: group
    assert: len(distinct(group.numbers)) == len(group.numbers)
    at: group.numbers
    message: {en: "segment {commonest(group.numbers)} is in the group more than once", ja: "このグループに、セグメント {commonest(group.numbers)} が 2 回以上書かれています"}
    fix: {safe: ends_whole(group.document.file), replace: "{' '.join([str(number) for number in distinct(group.numbers)])}"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! GROUP_S Set ⟦0 1 1→0 1⟧\nEOS\n"

  - id: duplicate-element
    severity: warning
    summary: {en: No link or group is repeated., ja: まったく同じリンクやグループがない。}
    why: {en: It would be counted twice. Segments may repeat., ja: 同じ関係が二重に数えられます。セグメントは重複してもかまいません。}
    given: relation
    unique: >-
      relation.scope, relation.type, relation.full_tag, relation.comment,
      sorted(relation.numbers) if relation.type == "GROUP" else relation.numbers,
      sorted([(attr.full_key, attr.value) for attr in relation.attrs])
    unless: relation.lost_attr
    message: {en: "the same {relation.type} is on line {first.line}", ja: "同じ {relation.type} が {first.line} 行目にあります"}
    fix:
      when: in_one_block(relation)
      # With a word between the two, a lost DOC or EOS line may be all that makes them alike.
      safe: >-
        ends_whole(relation.document.file) and not relation.between_sentences and not any(attr.comment for attr in relation.attrs)
        and not any(first.line < morpheme.line < relation.line for morpheme in relation.scope.morphemes)
      title: {en: delete it with its ATTRs, ja: ATTR ごと削除する}
      at: relation.block
      delete: text
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! LINK_S To 0 1\n⟦#! LINK_S To 0 1⟧\nEOS\n"
      valid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! LINK_S To 0 1\n#! LINK_S To 1 0\nEOS\n"

  - id: attr-orphan
    summary: {en: "An ATTR follows its segment, link, group or DOC.", ja: ATTR は、セグメント・リンク・グループ・DOC の後に書く。}
    why:
      en: "An ATTR belongs to the nearest element above it, unless an `EOS` stands between. ChaKi drops one that has none."
      ja: ATTR は、EOS を挟まない範囲で、上にある最も近い要素に付きます。付く先のない ATTR は ChaKi に取り込まれません。
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: attr
    assert: attr.on != "nothing"
    once_per: attr.run
    about: attr.key
    message: {en: 'the attribute "{attr.full_key}" belongs to nothing', ja: "属性「{attr.full_key}」が、どの要素にも付いていません"}
    help: {en: put it directly below its element, ja: その要素の行のすぐ下に移してください}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1\nEOS\n⟦#! ATTR by \"甲\"⟧\n"
      valid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1\n#! ATTR by \"甲\"\nEOS\n"

  - id: attr-duplicate
    severity: warning
    summary: {en: An element has each key once., ja: 1 つの要素に同じキーは 1 つだけである。}
    why: {en: "Some readers keep the first value, others the last.", ja: 最初の値と最後の値のどちらを使うかは、ツールによって違います。}
    given: attr
    when: attr.owner
    unique: attr.owner, attr.prefix, attr.key
    at: attr.key
    message: {en: 'the key "{attr.full_key}" is already on line {first.line}', ja: "キー「{attr.full_key}」は {first.line} 行目にすでにあります"}
    fix:
      when: all(other.value == attr.value for other in attr.owner.attrs if other.full_key == attr.full_key)
      safe: ends_whole(attr.document.file) and in_one_block(attr.owner) and not attr.comment
      title: {en: delete the repeat, ja: 重複した行を削除する}
      delete: line
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1\n#! ATTR by \"甲\"\n#! ATTR ⟦by⟧ \"甲\"\nEOS\n"
      valid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1\n#! ATTR by \"甲\"\n#! ATTR checked \"甲\"\nEOS\n"

  - id: attr-namespace
    severity: warning
    summary: {en: The keys of an element with a prefix have that prefix., ja: 名前空間のある要素では、属性のキーも同じ名前空間である。}
    why: {en: Otherwise the attribute is lost when layers are separated., ja: 名前空間が違うと、アノテーションを分離したときに属性が失われます。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: attr
    assert: not attr.namespace or attr.prefix == attr.namespace
    unless: attr.prefix and attr.prefix == meant_namespace(attr.owner)
    at: attr.key
    about: [attr.key, attr.namespace]
    message: {en: 'the key "{attr.full_key}" is on an element of {attr.namespace}', ja: "{attr.namespace} の要素に、キー「{attr.full_key}」が付いています"}
    help: {en: 'write "{attr.namespace}:{attr.key}", or move it below its own element', ja: "「{attr.namespace}:{attr.key}」にするか、本来の要素の下に移してください"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S lab:Note 0 1\n#! ATTR ⟦by→lab:by⟧ \"甲\"\nEOS\n"

  - id: misspelt-namespace
    severity: warning
    summary: {en: No prefix is a slip for one that has a rule set or a NAMESPACE line., ja: 名前空間の綴りに誤りがない。}
    why:
      en: "A misspelt prefix escapes all its rules. If the name is meant, declare it in a `#! NAMESPACE` line."
      ja: "綴りを誤ると、その名前空間の規則がまったく適用されません。意図した名前なら `#! NAMESPACE` の行で宣言します。"
    source: {en: "specification, table 2", ja: "仕様書 表 2"}
    given: element
    at: element.tag
    checks:
      - when: element.namespace and not has_rule_set(element.namespace)
        assert: meant_namespace(element) is None
        unless: reported_in(element, "unknown-namespace")
        message: {en: 'unknown namespace "{element.namespace}", so its rules were not applied', ja: "「{element.namespace}」という名前空間はないため、その規則を適用できません"}
        help: {en: 'did you mean "{meant_namespace(element)}"?', ja: "「{meant_namespace(element)}」の誤りではありませんか"}
      - when: not element.namespace
        let: {parts: 'groups(element.tag, "([^：;；]+)([：;；]).+")'}
        assert: not parts or parts[0] not in known_namespaces(element.document)
        message:
          en: '"{parts[1]}" stands where ":" belongs, so the rules of {parts[0]} were not applied'
          ja: "名前空間 {parts[0]} の後の区切りが「{parts[1]}」になっています。正しくは半角の「:」です"
    examples:
      invalid:
        - "* 0 -1D\n雨\t名詞\n#! SEGMENT_S ⟦bccwj-pass:Np→bccwj-pas:Np⟧ 0 1\nEOS\n"
        - "* 0 -1D\n雨\t名詞\n#! SEGMENT_S ⟦bccwj-pas：Np→bccwj-pas:Np⟧ 0 1\nEOS\n"

  - id: unknown-namespace
    severity: off
    summary: {en: Each prefix has a rule set or a NAMESPACE line., ja: 名前空間に、規則集か NAMESPACE の行がある。}
    why: {en: "Namespaces are open, but nothing checks the tags of an unknown one.", ja: 名前空間は自由に作れますが、定義のない名前空間のタグは検査されません。}
    source: {en: "specification, table 2", ja: "仕様書 表 2"}
    given: element
    when: element.namespace
    assert: has_rule_set(element.namespace) or element.document.declares_namespace(element.namespace)
    at: element.tag
    message: {en: 'unknown namespace "{element.namespace}"', ja: "名前空間「{element.namespace}」は定義されていません"}
    help:
      when: meant_namespace(element)
      en: 'did you mean "{meant_namespace(element)}"?'
      ja: "「{meant_namespace(element)}」の誤りではありませんか"
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S ⟦lab:Np→bccwj-pas:Np⟧ 0 1\nEOS\n"

  - id: comment-missing
    severity: off
    summary: {en: "A segment, link or group ends in a quoted comment, even an empty one.", ja: セグメント・リンク・グループの行は、空でもよいので引用符付きのコメントで終わる。}
    why: {en: "The specification gives every element one, but readers do without.", ja: 仕様ではどの要素にもコメントがありますが、なくても読み込めます。}
    source: {en: "specification, table 1", ja: "仕様書 表 1"}
    given: element
    assert: element.has_comment
    about: []
    message: {en: "the {element.directive} line has no comment at its end", ja: "{element.directive} の行の最後にコメントがありません"}
    fix: {safe: ends_whole(element.document.file), insert_after: ' ""', title: {en: add an empty comment, ja: 空のコメントを加える}}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n⟦#! SEGMENT_S Note 0 1→#! SEGMENT_S Note 0 1 \"\"⟧\nEOS\n"

  - id: attr-quotes
    severity: off
    summary: {en: The value of an ATTR stands in quotation marks., ja: ATTR の値は二重引用符で囲む。}
    why: {en: "The specification writes it so, but readers take one bare word too.", ja: 仕様ではそう定められていますが、1 語なら引用符がなくても読み込めます。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: attr
    assert: attr.quoted
    at: attr.value
    about: attr.key
    message: {en: 'the value of "{attr.full_key}" has no quotation marks', ja: "属性「{attr.full_key}」の値が二重引用符で囲まれていません"}
    # Inside quotation marks a backslash starts an escape.
    fix: {safe: 'ends_whole(attr.document.file) and "\\" not in attr.value', replace: '"{attr.value}"'}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1 \"\"\n#! ATTR by ⟦甲→\"甲\"⟧\nEOS\n"

  - id: group-shared
    severity: off
    summary: {en: Groups with one tag share no segment., ja: 同じタグのグループどうしは、セグメントを共有しない。}
    why: {en: "A group is an equivalence class, so two that share a member are one.", ja: グループは同値類なので、要素を共有する 2 つは 1 つのはずです。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: group
    let:
      earlier: >-
        first(other for member in group.members if member for other in member.relations
        if other.line < group.line and other.type == "GROUP" and other.full_tag == group.full_tag)
    assert: earlier is None
    silent_after: duplicate-element
    unless: reported_in(group, "bccwj-pas/coref-overlap", "link-moved")
    at: group.numbers
    message: {en: "this group shares a segment with the one on line {earlier.line}", ja: "このグループは、{earlier.line} 行目のグループとセグメントを共有しています"}
    help: {en: "merge the two, or give each a segment of its own", ja: 2 つを 1 つにまとめるか、グループごとに別のセグメントを書いてください}
    related: {at: earlier, message: {en: the other group, ja: もう一方のグループ}}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! SEGMENT_S Note 0 2\n#! SEGMENT_S Note 1 2\n#! GROUP_S Set 0 1\n#! GROUP_S Set ⟦1 2→3 2⟧\nEOS\n"
