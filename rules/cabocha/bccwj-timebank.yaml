# BCCWJ-TimeBank: time expressions, events and their order.
set: bccwj-timebank
format: cabocha
namespace: bccwj-timebank
include: [namespace, slips, overlaps]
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
        # The corpus extends TimeML's values, so these lists are open.
        aspect: {examples: [UNDEF, NONE, PROGRESSIVE, PERFECTIVE, PERFECTIVE_PROGRESSIVE]}
        class: {examples: [OCCURRENCE, STATE, REPORTING, PERCEPTION, ASPECTUAL, I_ACTION, I_STATE]}
        mod: {examples: [BEFORE, AFTER, ON_OR_BEFORE, ON_OR_AFTER, LESS_THAN, MORE_THAN, EQUAL_OR_LESS, EQUAL_OR_MORE, START, MID, END, APPROX]}
        polarity: {examples: [UNDEF, POS, NEG]}
        tense: {examples: [UNDEF, NONE, PAST, PRESENT, FUTURE]}
        cardinality: &undefined {examples: [UNDEF]}
        modality: *undefined
        nf_morph: *undefined
        signalID: *undefined
        eid: {}
        eiid: {}
        eventID: {}
        eventInstanceID: {}
        freq: {}
        id: {}
        quant: {}
        relType: {}
        relatedToEventInstance: {}
        relatedToTime: {}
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
  # The year, month and day that a value starts with. Each may be unknown (X), and the day may be left out.
  date_parts(value): groups(value, "([0-9X]{4})-([0-9X]{2})(?:-([0-9X]{2}))?(?:T.*)?")
  is_impossible(value): >-
    search(value, "^[0-9X]{4}-(W(00|5[4-9]|[6-9][0-9])|Q[05-9]|H[03-9])|T([3-9][0-9]|[0-9X]{2}(:[0-9X]{2})?:(6[1-9]|[7-9][0-9])|[0-9X]{2}:60)(:|$)")
    or any(not is_date(int(date[0]) or 2000, 1 if int(date[1]) is None else int(date[1]), 1 if int(date[2]) is None else int(date[2]))
    for date in [date_parts(value)] if date)
  # Slashes, dots, full-width or Japanese characters, a part that lacks a digit, or a duration that lacks P or its unit.
  is_misshapen(value): >-
    nfkc(value) != value or search(value, "[0-9][年月日時分]|^[0-9X]{4}(-[0-9X]{2})?-[0-9]?($|[-T])|^([0-9X]{4}-[0-9X]{2}-[0-9X]{2})?T[0-9]:")
    or matches(value, "[0-9X]{4}([/._][0-9X]{1,2}){1,2}(T.*)?|[0-9X]{4}-[0-9X]{2}([/.][0-9X]{2}|-[0-9X]{2} .*)|PT?[0-9]*|[0-9]{1,3}[YMWD]|p[0-9t].*")
  types_of(value): >-
    ["DURATION", "SET"] if matches(value, "PT?[0-9X].*")
    else ["TIME", "SET"] if matches(value, "([0-9X]{4}-[0-9X]{2}-[0-9X]{2})?T[0-9]{2}(:.*)?")
    else ["DATE", "SET"] if matches(value, "[0-9X]{4}(-[0-9X]{2}){0,2}") and search(value, "[0-9]") else []
  owner_tags: >-
    {"tid": ["TIMEX3"], "value": ["TIMEX3"], "valueFromSurface": ["TIMEX3"],
    "eid": ["EVENT", "event"], "eiid": ["EVENT", "event"], "class": ["EVENT", "event"]}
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
        help:
          en: "copy the segment's id here; or, if the link names the wrong segment, correct its numbers"
          ja: セグメントの ID をここに写してください。リンクの指す先が違うなら、リンクの番号を直してください
        related: {at: segment, message: {en: that segment, ja: そのセグメント}}
      - when: attr.key == "eventID" and attr.owner.type == "SEGMENT"
        assert: attr.owner.get("eid") in (None, attr.value)
        message:
          en: "eventID is \"{attr.value}\", but the segment's eid is \"{attr.owner.get('eid')}\""
          ja: "eventID が「{attr.value}」になっていますが、このセグメントの eid は「{attr.owner.get('eid')}」です"
        help: {en: write the same id in both, ja: 両方に同じ ID を書いてください}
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
    help: {en: "give this segment an id of its own, also in the links that name it", ja: このセグメントに別の ID を付け、これを指すリンクの属性も直してください}
    examples:
      invalid: "* 0 -1D\n降り\t動詞\n止む\t動詞\n#! SEGMENT_S $ns:EVENT 0 2\n#! ATTR $ns:eid \"e1\"\n#! SEGMENT_S $ns:EVENT 2 4\n#! ATTR $ns:eid \"⟦e1→e2⟧\"\nEOS\n"

  - id: time-value
    severity: warning
    summary: {en: "A time's value is possible, is in ISO 8601, and fits its type.", ja: 時間表現の値が ISO 8601 の形で実在し、type と合っている。}
    why: {en: "The corpus extends TimeML's values, so one of an unknown form passes.", ja: このコーパスは TimeML の値を拡張しているため、未知の形の値は認めます。}
    source: {en: inferred from TimeML, ja: TimeML からの推定}
    given: attr
    when: attr.key in ("value", "valueFromSurface") and attr.counts and attr.owner.tag == "TIMEX3"
    at: attr.value
    checks:
      - assert: not is_misshapen(attr.value)
        message: {en: '{attr.key} is "{attr.value}", which is not in the form of ISO 8601', ja: "{attr.key} の値「{attr.value}」が ISO 8601 の形ではありません"}
        help: {en: "write it like 2025-06-01, XXXX-06, 2025-06-01T07:30 or P3D", ja: "2025-06-01、XXXX-06、2025-06-01T07:30、P3D のように半角で書いてください"}
      - assert: not is_impossible(attr.value)
        message: {en: 'there is no date or time "{attr.value}"', ja: "「{attr.value}」という日時は存在しません"}
        help: {en: "check it against the text; the order is year, month, day", ja: 本文と照らし合わせて、年、月、日の順に書いてください}
      - when: attr.key == "value" and attr.owner.get("type") in ("DATE", "TIME", "DURATION")
        let: {types: types_of(attr.value)}
        assert: not types or attr.owner.get("type") in types
        message:
          en: "\"{attr.value}\" is a {types[0]}, but the type is {attr.owner.get('type')}"
          ja: "値「{attr.value}」は {types[0]} の形ですが、type が {attr.owner.get('type')} になっています"
        help: {en: correct the type or the value, ja: type か value を直してください}
      - when: attr.key == "value"
        let:
          surface: attr.owner.get("valueFromSurface") or ""
        assert: all(ours == theirs or int(ours) is None or int(theirs) is None for ours, theirs in zip(date_parts(attr.value) or [], date_parts(surface) or []))
        unless: is_impossible(surface)
        message: {en: 'value is "{attr.value}", but valueFromSurface is "{surface}"', ja: "value「{attr.value}」が valueFromSurface「{surface}」と食い違っています"}
        help: {en: check both against the text, ja: 両方を本文と照らし合わせてください}
    examples:
      invalid:
        - "* 0 -1D\n六月\t名詞\n#! SEGMENT_S $ns:TIMEX3 0 2\n#! ATTR $ns:tid \"t1\"\n#! ATTR $ns:type \"DATE\"\n#! ATTR $ns:value \"⟦2025/06→2025-06⟧\"\nEOS\n"
        - "* 0 -1D\n六月\t名詞\n#! SEGMENT_S $ns:TIMEX3 0 2\n#! ATTR $ns:tid \"t1\"\n#! ATTR $ns:type \"DATE\"\n#! ATTR $ns:value \"⟦2025-16→2025-06⟧\"\nEOS\n"
        - "* 0 -1D\n六月\t名詞\n#! SEGMENT_S $ns:TIMEX3 0 2\n#! ATTR $ns:tid \"t1\"\n#! ATTR $ns:type \"DATE\"\n#! ATTR $ns:value \"⟦P6M→2025-06⟧\"\nEOS\n"
        - "* 0 -1D\n六月\t名詞\n#! SEGMENT_S $ns:TIMEX3 0 2\n#! ATTR $ns:tid \"t1\"\n#! ATTR $ns:type \"DATE\"\n#! ATTR $ns:valueFromSurface \"XXXX-06\"\n#! ATTR $ns:value \"⟦2025-07→2025-06⟧\"\nEOS\n"

  - id: attr-owner
    severity: warning
    summary: {en: "The keys of times stand on a TIMEX3, and those of events on an event.", ja: 時間表現の属性は TIMEX3 に、事象の属性は EVENT に付ける。}
    why: {en: Either the tag is wrong or the ATTR is under the wrong line., ja: タグが違うか、ATTR が別の要素の下にあります。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: attr
    when: attr.key in owner_tags and attr.counts
    assert: attr.owner.tag in owner_tags[attr.key] or attr.owner.tag not in ("TIMEX3", "EVENT", "event")
    unless: fired(attr.owner, "attr-required")
    once_per: attr.owner
    at: attr.key
    message: {en: "{attr.key} is for {owner_tags[attr.key][0]}, but stands on {attr.owner.tag}", ja: "{owner_tags[attr.key][0]} の属性 {attr.key} が、{attr.owner.tag} に付いています"}
    help: {en: "correct the tag or the key, or move the line below its own segment", ja: タグかキーを直すか、この行を本来のセグメントの下に移してください}
    examples:
      invalid: "* 0 -1D\n降る\t動詞\n#! SEGMENT_S $ns:EVENT 0 2\n#! ATTR ⟦$ns:tid→$ns:eid⟧ \"e1\"\nEOS\n"

  - id: link-repeated
    severity: warning
    summary: {en: Two segments have one TLINK for each task., ja: 2 つのセグメントを結ぶ TLINK は、task ごとに 1 つである。}
    why: {en: Each annotator's relation is an attribute of that one link., ja: 作業者ごとの時間関係は、1 つのリンクの属性として並べます。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: link
    when: link.get("task") and link.source and link.target
    unique: link.scope, link.source, link.target, link.get("task")
    unless: not resolved(link) or fired_in(link, "link-endpoint", "id-ref")
    at: link.numbers
    message:
      en: '"{link.source.text}" and "{link.target.text}" are already linked on line {first.line}'
      ja: "「{link.source.text}」と「{link.target.text}」のリンクは {first.line} 行目にすでにあります"
    help: {en: "delete one of the two links, or correct its numbers", ja: どちらかのリンクを削除するか、番号を直してください}
    examples:
      invalid: "* 0 -1D\n降り\t動詞\n止む\t動詞\n#! SEGMENT_S $ns:EVENT 0 2\n#! SEGMENT_S $ns:EVENT 2 4\n#! LINK_S $ns:TLINK 0 1\n#! ATTR $ns:task \"E2E\"\n#! ATTR $ns:relTypeA \"before\"\n#! LINK_S $ns:TLINK ⟦0 1→1 0⟧\n#! ATTR $ns:task \"E2E\"\n#! ATTR $ns:relTypeA \"after\"\nEOS\n"
