# The focus of negation.
set: bccwj-wsb
format: cabocha
namespace: bccwj-wsb
include: [namespace, slips]
severities: {attr-key: off}

options:
  segments:
    Negation: &element
      additionalProperties: false
      properties:
        morphID: {pattern: "^[0-9]+$", description: a number, description_ja: 番号}
        morphIDs:
          pattern: "^[0-9]+([.,][0-9]+)*$"
          description: numbers joined by . or ,
          description_ja: 「.」か「,」でつないだ番号
        POS: {examples: [否定複合辞]}
        argTypes: {}
        class: {examples: [付加-連用修飾, 付加-連体修飾]}
        description: {}
    Focus: *element
    Clue: *element
  links: {FocusOfNegation: *element, Clue: *element}
  endpoints:
    FocusOfNegation: {from: [Negation], to: [Focus]}
    Clue: {from: [Focus], to: [Clue]}

rules:
  - id: unlinked
    severity: warning
    summary: {en: A link names each Focus and Clue., ja: Focus と Clue は、いずれかのリンクから指されている。}
    why: {en: Alone it belongs to no negation., ja: 単独では、どの否定のものか分かりません。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: segment
    assert: segment.relations or segment.tag not in ("Focus", "Clue")
    unless: not accepted(segment) or relations_in_doubt(segment.scope)
    at: segment.tag
    message: {en: 'no link names this {segment.tag} ("{segment.text}")', ja: "{segment.tag}「{segment.text}」を指すリンクがありません"}
    help: {en: "its number is {segment.number}", ja: "このセグメントの番号は {segment.number} です"}
    examples:
      invalid: "* 0 -1D\nない\t形容詞\n#! SEGMENT_S ⟦$ns:Focus→$ns:Negation⟧ 0 2\nEOS\n"

  - id: focus-link
    severity: warning
    summary: {en: "A Focus has a Negation, and a Negation has at most one Focus.", ja: Focus には Negation からのリンクがあり、1 つの Negation の Focus は 1 つまでである。}
    why: {en: A link to its Clue does not say which negation it belongs to., ja: Clue へのリンクだけでは、どの否定の焦点なのか分かりません。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    checks:
      - given: segment
        when: segment.tag == "Focus" and segment.relations
        assert: any(link.tag == "FocusOfNegation" for link in segment.relations)
        unless: not accepted(segment) or relations_in_doubt(segment.scope)
        at: segment.tag
        message: {en: 'no FocusOfNegation link ends at this Focus ("{segment.text}")', ja: "Focus「{segment.text}」を指す FocusOfNegation のリンクがありません"}
        help: {en: "add one from its Negation to segment {segment.number}", ja: "対応する Negation からセグメント {segment.number} へのリンクを加えてください"}
      - given: link
        when: link.tag == "FocusOfNegation" and link.source
        unless: not resolved(link) or fired(link, "link-endpoint")
        unique: link.scope, link.numbers[0]
        at: link.numbers
        message: {en: '"{link.source.text}" already has a focus, on line {first.line}', ja: "「{link.source.text}」の焦点は {first.line} 行目にすでにあります"}
        help: {en: "delete one of the two links, or start it at its own Negation", ja: どちらかのリンクを削除するか、始点を本来の Negation にしてください}
    examples:
      invalid:
        - "* 0 -1D\n雨\t名詞\nない\t形容詞\n#! SEGMENT_S ⟦$ns:Focus⟧ 0 1\n#! SEGMENT_S $ns:Clue 1 3\n#! LINK_S $ns:Clue 0 1\nEOS\n"
        - "* 0 -1D\n朝\t名詞\n雨\t名詞\nない\t形容詞\n#! SEGMENT_S $ns:Focus 0 1\n#! SEGMENT_S $ns:Focus 1 2\n#! SEGMENT_S $ns:Negation 2 4\n#! LINK_S $ns:FocusOfNegation 2 0\n#! LINK_S $ns:FocusOfNegation ⟦2 1⟧\nEOS\n"
      valid: "* 0 -1D\n雨\t名詞\nない\t形容詞\n#! SEGMENT_S $ns:Focus 0 1\n#! SEGMENT_S $ns:Negation 1 3\n#! LINK_S $ns:FocusOfNegation 1 0\nEOS\n"
