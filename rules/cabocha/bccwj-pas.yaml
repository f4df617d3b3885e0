# Predicate-argument structure and coreference.
set: bccwj-pas
format: cabocha
namespace: bccwj-pas
include: [namespace, slips, overlaps]
severities: {attr-key: off}

options:
  segments:
    Np: &element
      additionalProperties: false
      patternProperties: {^Exophora_: {}}
      properties: &properties
        type: {examples: [述語]}
        Exophora_Ga: &outside {examples: [一人称, 二人称, 三人称, その他]}
        Exophora_O: *outside
        Exophora_Ni: *outside
    Pred: {required: [type], properties: *properties, patternProperties: {^Exophora_: {}}, additionalProperties: false}
  links: {"*": *element}
  groups: {Coref: *element}
  endpoints:
    Ga: &case {from: [Pred], to: ["*"]}
    O: *case
    Ni: *case
    # The corpus's converter to UD has them in lower case.
    ga: *case
    o: *case
    ni: *case
    "*": {from: ["*"], to: ["*"]}
  members: {"*": ["*"]}
  case_slips:
    default: {Ga: [ガ, が, ag, gaa, gga], O: [ヲ, を, オ, wo, "0", oo], Ni: [ニ, に, 二, in, nii, nni]}
    doc: {en: "The cases, each with the wrong ways to write it, in lower case.", ja: 格の名前と、その誤った書き方(小文字で書く)。}

define:
  case_meant(name): >-
    None if name in options.endpoints
    else first(case for case, slips in options.case_slips.items() if nfkc(name).lower() in slips + [case.lower()])
  exophora_of(link): first(key for key in link.source.attributes if key.lower() == "exophora_" + link.tag.lower())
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

  - id: case-name
    severity: warning
    summary: {en: "The three cases are written Ga, O and Ni, or ga, o and ni.", ja: 3 つの格は、Ga・O・Ni か ga・o・ni と書く。}
    why: {en: Converters skip any other spelling. Links of other names pass., ja: ほかの綴りは、変換のときに読み飛ばされます。別の関係の名前は認めます。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    message: {en: 'the case {case_meant(name)} is written "{name}"', ja: "格の名前が「{name}」になっています。正しくは {case_meant(name)} です"}
    fix: {replace: "{prefix}{case_meant(name)}"}
    checks:
      - given: link
        let: {name: link.tag, prefix: 'link.namespace + ":"'}
        assert: case_meant(name) is None
        unless: not accepted(link)
        at: link.tag
      - given: attr
        when: attr.key.startswith("Exophora_") and attr.counts
        let: {name: 'attr.key.removeprefix("Exophora_")', prefix: attr.full_key.removesuffix(name)}
        assert: case_meant(name) is None
        at: attr.key
    examples:
      invalid:
        - "* 0 -1D\n傘\t名詞\n差す\t動詞\n#! SEGMENT_S $ns:Np 0 1\n#! SEGMENT_S $ns:Pred 1 3\n#! ATTR $ns:type \"述語\"\n#! LINK_S ⟦$ns:Wo→$ns:O⟧ 1 0\nEOS\n"
        - "* 0 -1D\n差す\t動詞\n#! SEGMENT_S $ns:Pred 0 2\n#! ATTR $ns:type \"述語\"\n#! ATTR ⟦$ns:Exophora_ガ→$ns:Exophora_Ga⟧ \"一人称\"\nEOS\n"

  - id: case-repeated
    severity: warning
    summary: {en: A predicate has one argument in each case., ja: 1 つの述語の項は、格ごとに 1 つである。}
    why:
      en: The published tags have a second in only 89 of 189,540 pairs of predicate and case. Two mentions in one Coref group pass.
      ja: 公開されたタグでは、述語と格の 189,540 組のうち、2 つ目の項があるのは 89 組だけです。同じ Coref グループの要素どうしは認めます。
    source: {en: inferred from the published tags, ja: 公開されたタグからの推定}
    given: link
    when: link.tag.lower() in ("ga", "o", "ni") and link.source and link.target and len(link.source.relations) > 1
    let:
      earlier: >-
        first(other for other in link.source.relations if other.line < link.line and other.type == "LINK"
        and other.full_tag.lower() == link.full_tag.lower() and other.members[0] is link.source)
    assert: earlier is None
    unless: >-
      not all(resolved(one) and not fired(one, "link-endpoint") for one in [link, earlier])
      or any(sound_chain(group) and earlier.members[1] in group.members for group in link.target.relations)
    at: link.tag
    message:
      en: '"{link.source.text}" has two arguments in {link.tag}: "{earlier.members[1].text}" and "{link.target.text}"'
      ja: "「{link.source.text}」の {link.tag} の項が、「{earlier.members[1].text}」と「{link.target.text}」の 2 つになっています"
    help: {en: check the case and the numbers of both links, ja: 2 つのリンクの格と番号を確かめてください}
    related: {at: earlier, message: {en: the other link, ja: もう一方のリンク}}
    examples:
      invalid: "* 0 -1D\n姉\t名詞\n傘\t名詞\n差す\t動詞\n#! SEGMENT_S $ns:Np 0 1\n#! SEGMENT_S $ns:Np 1 2\n#! SEGMENT_S $ns:Pred 2 4\n#! ATTR $ns:type \"述語\"\n#! LINK_S $ns:Ga 2 0\n#! LINK_S ⟦$ns:Ga→$ns:O⟧ 2 1\nEOS\n"

  - id: exophora-conflict
    severity: warning
    summary: {en: "A predicate with `Exophora_X` has no link X.", ja: "`Exophora_X` のある述語には、リンク X がない。"}
    why: {en: The argument is either in the text or outside it., ja: 項は文章の中か外のどちらかにあります。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: link
    assert: not (link.source and link.source.tag == "Pred" and exophora_of(link))
    silent_after: link-endpoint
    unless: not resolved(link)
    at: link.tag
    message: {en: '"{link.source.text}" has {exophora_of(link)}, but also this link', ja: "「{link.source.text}」には {exophora_of(link)} があるのに、リンクもあります"}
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
