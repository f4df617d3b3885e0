# For a layer whose segments are words or phrases, marked by one annotator. Include it after `namespace`.

rules:
  - id: segment-overlap
    severity: warning
    summary: {en: "Segments do not cross, and no text is labelled twice.", ja: セグメントどうしが交差せず、同じ範囲に二重にラベルが付いていない。}
    why: {en: "One may hold another. Where links or groups need it, a segment may be repeated.", ja: 入れ子はかまいません。リンクやグループのある名前空間では、同じ範囲の繰り返しも認めます。}
    source: {en: "inferred from specification §4.1", ja: "仕様書 §4.1 からの推定"}
    given: segment
    at: segment.numbers
    checks:
      - let: {other: segment.scope.crossed_segments.get(segment.number)}
        assert: other is None
        unless: not all(accepted(one) and placed(one) for one in [segment, other])
        message: {en: '"{segment.text}" crosses the segment "{other.text}"', ja: "「{segment.text}」が、セグメント「{other.text}」と交差しています"}
        help: {en: correct the offsets of one of the two, ja: どちらかのオフセットを直してください}
        related: {at: other, message: {en: the other segment, ja: もう一方のセグメント}}
      - when: not options.links and not options.groups
        unique: segment.scope, segment.start, segment.end
        unless: not (accepted(segment) and placed(segment))
        message: {en: '"{segment.text}" is already marked on line {first.line}', ja: "「{segment.text}」のセグメントは {first.line} 行目にすでにあります"}
        help: {en: "delete one of the two, or correct its offsets", ja: どちらかを削除するか、オフセットを直してください}
    examples:
      invalid:
        - options: &plain {segments: {X: {}}, links: {}, groups: {}}
          text: "* 0 -1D\nられ\t助動詞\nれ\t助動詞\nる\t助動詞\n#! SEGMENT_S $ns:X 0 3\n#! SEGMENT_S $ns:X ⟦2 4→3 4⟧\nEOS\n"
        - options: *plain
          text: "* 0 -1D\nれ\t助動詞\nる\t助動詞\n#! SEGMENT_S $ns:X 0 1\n#! SEGMENT_S $ns:X ⟦0 1→1 2⟧\nEOS\n"
