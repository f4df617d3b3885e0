# Predicate thesaurus: semantic roles.
set: bccwj-pth
format: cabocha
namespace: bccwj-pth
include: [namespace, slips]
severities: {attr-key: off}

options:
  segments:
    pred: &plain {properties: &properties {role: {examples: [対象, 動作主, 経験者, 副詞相当]}, flag: {}, userid: {}}, additionalProperties: false}
    semrole: *plain
  links:
    "semrole#": {required: [role], properties: *properties, additionalProperties: false}
  endpoints:
    "*": {from: [pred], to: [semrole]}

rules:
  - id: userid
    severity: warning
    summary: {en: The digits of a link's tag are its userid., ja: リンクのタグの数字が userid と一致する。}
    why: {en: Both name the annotator. This is inferred from the specification's examples., ja: どちらも作業者を表します。仕様書の例からの推定です。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: attr
    when: attr.key == "userid" and attr.counts and attr.owner.type == "LINK"
    let: {digits: 'attr.owner.tag.removeprefix(attr.owner.tag.rstrip("0123456789"))'}
    assert: digits in ("", attr.value)
    unless: not accepted(attr.owner)
    at: attr.value
    message: {en: 'userid is "{attr.value}", but the tag is {attr.owner.tag}', ja: "userid が「{attr.value}」になっていますが、リンクのタグは {attr.owner.tag} です"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n降る\t動詞\n#! SEGMENT_S $ns:semrole 0 1\n#! SEGMENT_S $ns:pred 1 3\n#! LINK_S $ns:semrole4 1 0\n#! ATTR $ns:role \"対象\"\n#! ATTR $ns:userid \"⟦7→4⟧\"\nEOS\n"

  - id: unlinked
    severity: warning
    summary: {en: A link names each semrole segment., ja: semrole のセグメントは、いずれかのリンクから指されている。}
    why: {en: Its role and its predicate are on the link., ja: 意味役割と述語は、リンクで表します。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: segment
    assert: segment.relations or segment.tag != "semrole"
    unless: not accepted(segment) or relations_in_doubt(segment.scope) or any(fired(r, "role-repeated") for r in segment.scope.relations)
    at: segment.tag
    message: {en: 'no link names this semrole ("{segment.text}")', ja: "semrole「{segment.text}」を指すリンクがありません"}
    help: {en: "add one from its pred to segment {segment.number}", ja: "対応する pred からセグメント {segment.number} へのリンクを加えてください"}
    examples:
      invalid: "* 0 -1D\n降る\t動詞\n#! SEGMENT_S ⟦$ns:semrole→$ns:pred⟧ 0 2\nEOS\n"

  - id: role-repeated
    severity: warning
    summary: {en: An annotator gives an argument one role for its predicate., ja: 1 人の作業者が述語と項の組に付ける意味役割は 1 つである。}
    why: {en: Usually a link was copied and its numbers were left., ja: 多くは、リンクを複写して番号を直し忘れたものです。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: link
    when: link.source and link.target
    unless: not resolved(link) or fired(link, "link-endpoint")
    unique: link.scope, link.source, link.target, link.tag, link.get("userid")
    at: link.numbers
    message:
      en: 'line {first.line} already gives "{link.target.text}" a role for "{link.source.text}"'
      ja: "「{link.source.text}」に対する「{link.target.text}」の意味役割は {first.line} 行目にすでにあります"
    help: {en: "delete one of the two links, or correct its numbers", ja: どちらかのリンクを削除するか、番号を直してください}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n降る\t動詞\n#! SEGMENT_S $ns:semrole 0 1\n#! SEGMENT_S $ns:pred 1 3\n#! LINK_S $ns:semrole4 1 0\n#! ATTR $ns:role \"対象\"\n#! LINK_S $ns:semrole4 ⟦1 0⟧\n#! ATTR $ns:role \"動作主\"\nEOS\n"
      valid: "* 0 -1D\n雨\t名詞\n降る\t動詞\n#! SEGMENT_S $ns:semrole 0 1\n#! SEGMENT_S $ns:pred 1 3\n#! LINK_S $ns:semrole4 1 0\n#! ATTR $ns:role \"対象\"\n#! LINK_S $ns:semrole7 1 0\n#! ATTR $ns:role \"動作主\"\nEOS\n"
