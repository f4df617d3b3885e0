# Japanese FrameNet. The specification uses both sets of tag names.
set: bccwj-jfn
format: cabocha
namespace: bccwj-jfn
include: [namespace]
severities: {attr-key: off}

options:
  segments:
    SEG: &segment
      dependentRequired: {FE-feID: [FE-name], FE-name: [FE-feID]}
      additionalProperties: false
      properties:
        FE-feID: {pattern: "^[0-9]+$", description: a number, description_ja: 番号}
        FE-name: {}
        GF-name: {}
        Lemma-name: {}
        PT-name: {}
        Postpos-name: {}
        Target-name: {}
    JFN: *segment
  groups: {Frame: *segment, JFN: *segment}
  members: {"*": ["*"]}

rules:
  - id: frame-target
    severity: warning
    summary: {en: "Some member of a frame has `Target-name`.", ja: "フレームの要素のいずれかに `Target-name` がある。"}
    why: {en: That is the word that evokes the frame., ja: それがフレームを喚起する語です。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: group
    assert: any(member and (member.get("Target-name") or member.lost_attr) for member in group.members)
    silent_after: group-member
    unless: not resolved(group)
    at: group.numbers
    message: {en: no member of the frame has Target-name, ja: Target-name のある要素がフレームにありません}
    examples:
      invalid: "* 0 -1D\n降る\t動詞\n#! SEGMENT_S $ns:SEG 0 2\n#! GROUP_S $ns:Frame ⟦0⟧\nEOS\n"
      valid: "* 0 -1D\n降る\t動詞\n#! SEGMENT_S $ns:SEG 0 2\n#! ATTR $ns:Target-name \"Target\"\n#! GROUP_S $ns:Frame 0\nEOS\n"
