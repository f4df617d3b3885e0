# BCCWJ-DepPara: parallel structures and apposition. Its tags have no prefix.
set: bccwj-deppara
format: cabocha
namespace: ""
include: [namespace]
severities: {attr-key: off}

options:
  other_tags: true
  segments: {Parallel: &bare {additionalProperties: false}, Apposition: *bare, Generic: *bare}
  groups: {Parallel: *bare, Apposition: *bare, Generic: *bare}
  members: {Parallel: [Parallel], Apposition: [Apposition], Generic: [Generic]}

define:
  checks_members(group): not fired(group, "scope")

rules:
  - id: scope
    severity: warning
    summary: {en: A parallel or apposition group is a GROUP_S., ja: 並列・同格のグループは GROUP_S で書く。}
    why: {en: Such a structure lies within one sentence., ja: 並列や同格は 1 つの文の中で閉じます。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: group
    assert: group.sentence or not accepted(group)
    at: group.directive
    message: {en: "{group.tag} is a GROUP_S, not a GROUP", ja: "{group.tag} のグループが GROUP になっています。正しくは GROUP_S です"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n風\t名詞\nEOS\n#! SEGMENT Parallel 0 1\n#! SEGMENT Parallel 1 2\n#! ⟦GROUP⟧ Parallel 0 1\n"
      valid: &clean "* 0 -1D\n雨\t名詞\n風\t名詞\n#! SEGMENT_S Parallel 0 1\n#! SEGMENT_S Parallel 1 2\n#! GROUP_S Parallel 0 1\nEOS\n"

  - id: group-overlap
    severity: warning
    summary: {en: The members of one group do not overlap., ja: 1 つのグループの要素どうしは重ならない。}
    why: {en: Conjuncts follow each other. Groups may nest., ja: 並列の要素は順に並びます。グループの入れ子はかまいません。}
    source: {en: "BCCWJ-DepPara guideline", ja: "BCCWJ-DepPara の作業基準"}
    given: group
    when: resolved(group) and not fired(group, "scope", "group-member")
    let:
      spans: sorted([(member.start, member.end, member.number) for member in group.members if placed(member)])
      pair: first((a[2], b[2]) for a, b in zip(spans, spans[1:]) if b[0] < a[1])
    assert: pair is None
    at: group.numbers
    message:
      en: 'the members "{group.scope.segments[pair[0]].text}" and "{group.scope.segments[pair[1]].text}" overlap'
      ja: "要素「{group.scope.segments[pair[0]].text}」と「{group.scope.segments[pair[1]].text}」が重なっています"
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n風\t名詞\n#! SEGMENT_S Parallel 0 2\n#! SEGMENT_S Parallel 1 2\n#! GROUP_S Parallel ⟦0 1⟧\nEOS\n"
      valid: *clean

  - id: ungrouped
    severity: warning
    summary: {en: Each parallel or apposition segment is in a group., ja: 並列・同格のセグメントは、いずれかのグループに属する。}
    why: {en: Alone it marks nothing., ja: 単独では並列も同格も表せません。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: segment
    assert: segment.relations or not segment.sentence
    unless: not accepted(segment) or relations_in_doubt(segment.scope) or any(fired(r, "group-overlap") for r in segment.scope.relations)
    at: segment.tag
    message: {en: 'no group names this {segment.tag} segment ("{segment.text}")', ja: "{segment.tag} のセグメント「{segment.text}」がどのグループにも属していません"}
    help: {en: "its number is {segment.number}", ja: "このセグメントの番号は {segment.number} です"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S ⟦Parallel→Note⟧ 0 1\nEOS\n"
      valid: *clean
