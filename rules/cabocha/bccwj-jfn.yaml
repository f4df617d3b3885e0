# Japanese FrameNet. The specification uses both sets of tag names.
set: bccwj-jfn
format: cabocha
namespace: bccwj-jfn
include: [namespace, slips]
severities: {attr-key: off}

options:
  segments:
    SEG: &segment
      dependentRequired: {FE-feID: [FE-name], FE-name: [FE-feID]}
      additionalProperties: false
      properties:
        FE-feID: {pattern: "^[0-9]+$", description: a number, description_ja: 番号}
        FE-name: {}
        GF-name: {examples: [Target]}
        Lemma-name: {}
        PT-name: {examples: [Target]}
        Postpos-name: {examples: [Target]}
        Target-name: {examples: [Target]}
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
      valid: &clean "* 0 -1D\n降る\t動詞\n#! SEGMENT_S $ns:SEG 0 2\n#! ATTR $ns:Target-name \"Target\"\n#! GROUP_S $ns:Frame 0\nEOS\n"

  - id: ungrouped
    severity: warning
    summary: {en: Each segment is in a group., ja: セグメントは、いずれかのグループに属する。}
    why: {en: Alone it belongs to no frame., ja: 単独では、どのフレームのものか分かりません。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: segment
    assert: segment.relations
    unless: not accepted(segment) or relations_in_doubt(segment.scope) or any(fired(r, "frame-target") for r in segment.scope.relations)
    at: segment.tag
    message: {en: 'no group names this segment ("{segment.text}")', ja: "セグメント「{segment.text}」がどのグループにも属していません"}
    help: {en: "add its number, {segment.number}, to the group of its frame", ja: "フレームのグループに、番号 {segment.number} を加えてください"}
    examples:
      invalid: "* 0 -1D\n降る\t動詞\n#! SEGMENT_S ⟦$ns:SEG⟧ 0 2\n#! ATTR $ns:Target-name \"Target\"\nEOS\n"
      valid: *clean
