# Predicate thesaurus: semantic roles.
set: bccwj-pth
format: cabocha
namespace: bccwj-pth
include: [namespace]
severities: {attr-key: off}

options:
  segments:
    pred: &plain {properties: &properties {role: {}, flag: {}, userid: {}}, additionalProperties: false}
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
    given: attr
    when: attr.key == "userid" and attr.counts and attr.owner.type == "LINK"
    let: {digits: 'attr.owner.tag.removeprefix(attr.owner.tag.rstrip("0123456789"))'}
    assert: digits in ("", attr.value)
    unless: not accepted(attr.owner)
    at: attr.value
    message: {en: 'userid is "{attr.value}", but the tag is {attr.owner.tag}', ja: "userid が「{attr.value}」になっていますが、リンクのタグは {attr.owner.tag} です"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n降る\t動詞\n#! SEGMENT_S $ns:semrole 0 1\n#! SEGMENT_S $ns:pred 1 3\n#! LINK_S $ns:semrole4 1 0\n#! ATTR $ns:role \"対象\"\n#! ATTR $ns:userid \"⟦7→4⟧\"\nEOS\n"
