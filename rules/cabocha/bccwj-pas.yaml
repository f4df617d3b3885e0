# Predicate-argument structure and coreference.
set: bccwj-pas
format: cabocha
namespace: bccwj-pas
include: [namespace]
severities: {attr-key: off}

options:
  segments:
    Np: &element {properties: {type: {}}, patternProperties: {^Exophora_: {}}, additionalProperties: false}
    Pred: {required: [type], properties: {type: {}}, patternProperties: {^Exophora_: {}}, additionalProperties: false}
  links: {"*": *element}
  groups: {Coref: *element}
  endpoints:
    Ga: &case {from: [Pred], to: ["*"]}
    O: *case
    Ni: *case
    "*": {from: ["*"], to: ["*"]}
  members: {"*": ["*"]}

define:
  sound_chain(group): group.type == "GROUP" and group.tag == "Coref" and resolved(group) and not fired(group, "group-member")

rules:
  - id: coref-overlap
    severity: warning
    summary: {en: A segment is in one Coref group only., ja: セグメントが属する Coref グループは 1 つだけである。}
    why: {en: "A group is an equivalence class, so two that share a member are one.", ja: グループは同値類なので、要素を共有する 2 つは 1 つのはずです。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: group
    when: sound_chain(group)
    let:
      earlier: >-
        first(other for member in group.members for other in member.relations
        if other.line < group.line and other.namespace == group.namespace and sound_chain(other))
    assert: earlier is None
    at: group.numbers
    message: {en: "this group shares a segment with the one on line {earlier.line}", ja: "このグループは、{earlier.line} 行目のグループとセグメントを共有しています"}
    help: {en: merge the two, ja: 2 つを 1 つにまとめてください}
    related: {at: earlier, message: {en: the other group, ja: もう一方のグループ}}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n雨\t名詞\n雨\t名詞\nEOS\n#! SEGMENT $ns:Np 0 1\n#! SEGMENT $ns:Np 1 2\n#! SEGMENT $ns:Np 2 3\n#! GROUP $ns:Coref 0 1\n#! GROUP $ns:Coref ⟦1 2⟧\n"
      valid: "* 0 -1D\n雨\t名詞\n雨\t名詞\n雨\t名詞\nEOS\n#! SEGMENT $ns:Np 0 1\n#! SEGMENT $ns:Np 1 2\n#! SEGMENT $ns:Np 2 3\n#! GROUP $ns:Coref 0 1 2\n"

  - id: exophora-conflict
    severity: warning
    summary: {en: "A predicate with `Exophora_X` has no link X.", ja: "`Exophora_X` のある述語には、リンク X がない。"}
    why: {en: The argument is either in the text or outside it., ja: 項は文章の中か外のどちらかにあります。}
    given: link
    assert: not (link.source and link.source.tag == "Pred" and link.source.get("Exophora_" + link.tag))
    silent_after: link-endpoint
    unless: not resolved(link)
    at: link.tag
    message: {en: '"{link.source.text}" has Exophora_{link.tag}, but also this link', ja: "「{link.source.text}」には Exophora_{link.tag} があるのに、リンクもあります"}
    related: {at: link.source, message: {en: the predicate, ja: その述語}}
    examples:
      invalid: "* 0 -1D\n傘\t名詞\n差す\t動詞\n#! SEGMENT_S $ns:Np 0 1\n#! SEGMENT_S $ns:Pred 1 3\n#! ATTR $ns:type \"述語\"\n#! ATTR $ns:Exophora_Ga \"一人称\"\n#! LINK_S ⟦$ns:Ga→$ns:O⟧ 1 0\nEOS\n"

  - id: exophora-owner
    severity: warning
    summary: {en: "`Exophora_*` stands on a Pred.", ja: "`Exophora_*` は Pred に付ける。"}
    why: {en: It names an argument of a predicate., ja: 述語の項を表す属性です。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: attr
    when: attr.key.startswith("Exophora_") and attr.counts
    assert: attr.owner.type == "SEGMENT" and attr.owner.tag == "Pred"
    unless: not accepted(attr.owner)
    at: attr.key
    message: {en: "{attr.key} is on {attr.owner.full_tag}, not on a Pred", ja: "{attr.key} の付く先が {attr.owner.full_tag} になっています。正しくは Pred です"}
    examples:
      invalid: "* 0 -1D\n傘\t名詞\n#! SEGMENT_S $ns:Np 0 1\n#! ATTR ⟦$ns:Exophora_Ga→$ns:type⟧ \"一人称\"\nEOS\n"
