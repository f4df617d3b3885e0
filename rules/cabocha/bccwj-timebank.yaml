# BCCWJ-TimeBank: time expressions, events and their order.
set: bccwj-timebank
format: cabocha
namespace: bccwj-timebank
include: [namespace]
severities: {attr-key: off}

options:
  segments:
    TIMEX3:
      required: [tid, type]
      additionalProperties: false
      properties: &properties
        type: {enum: [DATE, TIME, DURATION, SET]}
        definite: {pattern: "^(?i:true|false)$", description: true or false, description_ja: true か false}
        task: {enum: [DCT, T2E, E2E, MAT]}
        relTypeA: &order
          enum: [after, met-by, overlapped-by, finishes, during, started-by, equal, starts, contains, finished-by,
                 overlaps, meets, before, is_included, identity, includes, vague]
        relTypeB: *order
        relTypeC: *order
        aspect: {}
        cardinality: {}
        class: {}
        eid: {}
        eiid: {}
        eventID: {}
        eventInstanceID: {}
        id: {}
        modality: {}
        nf_morph: {}
        polarity: {}
        relatedToEventInstance: {}
        relatedToTime: {}
        signalID: {}
        tense: {}
        tid: {}
        timeID: {}
        value: {}
        valueFromSurface: {}
    EVENT: &event {properties: *properties, additionalProperties: false}
    event: *event
  links:
    TLINK:
      properties: *properties
      additionalProperties: false
      allOf:
        - not: {propertyNames: {not: {pattern: ^relType}}}
          description: an attribute whose key starts with relType
          description_ja: relType で始まる属性
  # A TLINK's ends depend on its task, so the table is by task first.
  endpoints:
    T2E: {from: [TIMEX3], to: &events [EVENT, event]}
    E2E: {from: *events, to: *events}
    MAT: {from: *events, to: *events}
    DCT: {from: ["*"], to: *events}
    "*": {from: ["*"], to: ["*"]}

define:
  ends_for(link): options.endpoints.get(link.get("task")) or options.endpoints.get(entry_name(link.tag, options.endpoints))
  # For each attribute that repeats an id: which end of the link has that id, and under which key.
  repeated_ids: >-
    {"timeID": (0, "tid"), "eventInstanceID": (0, "eiid"), "relatedToEventInstance": (1, "eiid"), "relatedToTime": (1, "tid")}

rules:
  - id: id-ref
    summary: {en: The ids that a link repeats are those of its segments., ja: リンクの属性にある ID が、結んでいるセグメントの ID と一致する。}
    why: {en: "Some tools follow the numbers, others the ids.", ja: 番号をたどるツールと ID をたどるツールで、結果が食い違います。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: attr
    when: attr.counts and ours(attr.owner)
    at: attr.value
    checks:
      - when: attr.key in repeated_ids and attr.owner.type == "LINK" and (attr.key, attr.owner.get("task")) != ("timeID", "DCT")
        let:
          segment: attr.owner.members[repeated_ids[attr.key][0]]
          key: repeated_ids[attr.key][1]
        assert: segment is None or segment.get(key) in (None, attr.value)
        silent_after: {owner: [link-endpoint, cabocha/segment-ref, cabocha/link-self, cabocha/duplicate-element]}
        unless: reported_in(attr.owner, "cabocha/link-moved")
        message:
          en: '{attr.key} is "{attr.value}", but the {key} of segment {segment.number} is "{segment.get(key)}"'
          ja: "{attr.key} が「{attr.value}」になっていますが、セグメント {segment.number} の {key} は「{segment.get(key)}」です"
        related: {at: segment, message: {en: that segment, ja: そのセグメント}}
      - when: attr.key == "eventID" and attr.owner.type == "SEGMENT"
        assert: attr.owner.get("eid") in (None, attr.value)
        message:
          en: "eventID is \"{attr.value}\", but the segment's eid is \"{attr.owner.get('eid')}\""
          ja: "eventID が「{attr.value}」になっていますが、このセグメントの eid は「{attr.owner.get('eid')}」です"
    examples:
      invalid: "* 0 -1D\n降る\t動詞\n#! SEGMENT_S $ns:EVENT 0 2\n#! ATTR $ns:eid \"e1\"\n#! ATTR $ns:eventID \"⟦e2→e1⟧\"\nEOS\n"

  - id: id-duplicate
    summary: {en: "Each tid, eid, eiid and id occurs once in a document.", ja: tid・eid・eiid・id は、文書の中で重複しない。}
    why: {en: Links refer to segments by them., ja: リンクはこれらの ID でセグメントを指します。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: attr
    when: attr.key in ("tid", "eid", "eiid", "id") and attr.counts and attr.owner.type == "SEGMENT" and ours(attr.owner)
    unique: attr.document.header_line, attr.key, attr.value
    once_per: attr.owner
    at: attr.value
    message: {en: 'the {attr.key} "{attr.value}" is already on line {first.line}', ja: "{attr.key}「{attr.value}」は {first.line} 行目にすでにあります"}
    examples:
      invalid: "* 0 -1D\n降り\t動詞\n止む\t動詞\n#! SEGMENT_S $ns:EVENT 0 2\n#! ATTR $ns:eid \"e1\"\n#! SEGMENT_S $ns:EVENT 2 4\n#! ATTR $ns:eid \"⟦e1→e2⟧\"\nEOS\n"
