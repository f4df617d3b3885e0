# Extended named entities.
set: bccwj-ene
format: cabocha
namespace: bccwj-ene
include: [namespace]
severities: {attr-key: off}

options:
  segments:
    Name:
      required: [ENE]
      additionalProperties: false
      properties: {ENE: {}, level1: {const: 名前}, level2: {}, level3: {}, level4: {}}
    Numex:
      required: [ENE]
      additionalProperties: false
      properties: {ENE: {}, level1: {const: 数値表現}, level2: {}, level3: {}, level4: {}}
    Timex:
      required: [ENE]
      additionalProperties: false
      properties: {ENE: {}, level1: {}, level2: {}, level3: {}, level4: {}}

rules:
  - id: level-gap
    severity: warning
    summary: {en: "Each `levelN` has all the levels above it.", ja: "`levelN` には、それより上の階層がすべてある。"}
    why: {en: The levels are one path through the hierarchy., ja: 各階層は、分類をたどる 1 本の経路を表します。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: segment
    let:
      deepest: max([0] + [int(key[5:]) for key in segment.attributes if matches(key, "level[0-9]{1,2}")])
      missing: '[f"level{n}" for n in range(1, deepest) if f"level{n}" not in segment.attributes]'
    assert: not missing
    unless: segment.lost_attr or not accepted(segment)
    at: segment.tag
    about: missing
    message: {en: "the segment has level{deepest}, but no {missing}", ja: "このセグメントには level{deepest} がありますが、{missing} がありません"}
    examples:
      invalid: "* 0 -1D\n奈良\t名詞\n#! SEGMENT_S ⟦$ns:Name⟧ 0 2\n#! ATTR $ns:ENE \"City\"\n#! ATTR $ns:level2 \"地名\"\nEOS\n"
      valid: "* 0 -1D\n奈良\t名詞\n#! SEGMENT_S $ns:Name 0 2\n#! ATTR $ns:ENE \"City\"\n#! ATTR $ns:level1 \"名前\"\n#! ATTR $ns:level2 \"地名\"\nEOS\n"
