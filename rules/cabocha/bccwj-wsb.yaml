# The focus of negation.
set: bccwj-wsb
format: cabocha
namespace: bccwj-wsb
include: [namespace]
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
        POS: {}
        argTypes: {}
        class: {}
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
