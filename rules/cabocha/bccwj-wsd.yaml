# Word senses.
set: bccwj-wsd
format: cabocha
namespace: bccwj-wsd
include: [namespace, slips, overlaps]
severities: {attr-key: off}

options:
  segments:
    wsd:
      required: [sense]
      additionalProperties: false
      properties:
        sense:
          pattern: "^[0-9]+(-([0-9]+|X))+$"
          description: numbers joined by hyphens, such as 1234-0-0-1-0
          description_ja: ハイフンでつないだ番号(1234-0-0-1-0 など)
        explanation: {}

rules:
  - id: sense-parts
    severity: warning
    summary: {en: A sense has five numbers., ja: 語義 ID は 5 つの番号からなる。}
    why: {en: "With fewer or more, it names no sense of the dictionary. One with X, a new sense, passes.", ja: 番号の数が違うと、辞書のどの語義も指しません。新語義を表す X を含むものは認めます。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: attr
    when: attr.key == "sense" and attr.counts
    assert: attr.value.count("-") == 4 or "X" in attr.value
    unless: not accepted(attr.owner) or fired(attr.owner, "attr-value")
    at: attr.value
    message: {en: "the sense \"{attr.value}\" has {attr.value.count('-') + 1} numbers, not 5", ja: "語義 ID「{attr.value}」の番号が {attr.value.count('-') + 1} 個になっています。正しくは 5 個です"}
    help: {en: "write the whole id, such as 1234-0-0-1-0", ja: 1234-0-0-1-0 のように、ID の全体を書いてください}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S $ns:wsd 0 1\n#! ATTR $ns:sense \"⟦1234-0-0→1234-0-0-1-0⟧\"\nEOS\n"
