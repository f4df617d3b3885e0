# Uses of the auxiliaries れる and られる.
set: bccwj-auxv
format: cabocha
namespace: bccwj-auxv
include: [namespace, slips, overlaps]
severities: {attr-key: off}

options:
  segments:
    auxv:
      required: [label]
      additionalProperties: false
      properties:
        label: {examples: [受身, 尊敬, 可能, 自発]}
        agentivity: {}
        direct: {examples: [直接, 間接]}
        existence: {}
        inducement: {}
        projection: {}
        sentiment: {examples: [有情, 非情, 無情]}
  stems:
    default: [れ, られ, る, らる]
    doc: {en: What an annotated auxiliary starts with., ja: 対象となる助動詞の語頭。}

rules:
  - id: target
    severity: warning
    summary: {en: A segment covers れる or られる., ja: セグメントの範囲が「れる」か「られる」である。}
    why: {en: "The layer annotates no other word, so the offsets have slipped.", ja: ほかの語は対象外なので、オフセットがずれています。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: segment
    assert: any(segment.text.startswith(stem) for stem in options.stems)
    unless: not (accepted(segment) and placed(segment))
    at: segment.numbers
    message: {en: 'the offsets cover "{segment.text}", which is not れる or られる', ja: "オフセットの範囲が「{segment.text}」になっています。正しくは「れる」か「られる」の位置です"}
    examples:
      invalid: "* 0 -1D\n降ら\t動詞\nれる\t助動詞\n#! SEGMENT_S $ns:auxv ⟦0 2→2 4⟧\n#! ATTR $ns:label \"受身\"\nEOS\n"
