# Segments and their offsets, in every namespace.
set: cabocha
format: cabocha

options:
  offset_unit:
    default: code-point
    choices: [code-point, utf-16]
    doc: {en: "What offsets count. ChaKi counts UTF-16 units, so a character such as 𠮷 is two.", ja: オフセットの単位。ChaKi は UTF-16 で数えるため、𠮷 などは 2 になる。}

define:
  in_range(scope, start, end): start <= end <= len(scope.text)
  # A comment may be free text, so it counts against the offsets only if it is found elsewhere.
  shifted(segment, start, end): segment.comment and segment.comment != segment.scope.text[start:end] and segment.comment in segment.scope.text
  on_boundaries(scope, start, end): scope.is_boundary(start) and scope.is_boundary(end)
  in_one_sentence(scope, start, end): scope.morpheme_at(start).sentence is scope.morpheme_at(end - 1).sentence
  flawless(segment, start, end): >-
    start < end and in_range(segment.scope, start, end) and not shifted(segment, start, end)
    and on_boundaries(segment.scope, start, end) and in_one_sentence(segment.scope, start, end)
  is_unsure(segment): segment.in_doubt or reported_in(segment, "segment-moved")
  offsets(scope, start, end): f"{scope.as_written(start)} {scope.as_written(end)}"

rules:
  - id: offset-unit
    severity: warning
    summary: {en: Offsets count the configured unit., ja: オフセットが設定どおりの単位で数えられている。}
    why: {en: "ChaKi counts UTF-16 units and most scripts count code points. They differ after a character such as 𠮷.", ja: ChaKi は UTF-16 で、多くのスクリプトは文字数で数えます。𠮷 などの後で両者はずれます。}
    depends_on: [offset_unit]
    given: segment
    when: segment.in_other_unit
    let: {other: segment.in_other_unit}
    assert: not segment.splits_character and flawless(segment, segment.start, segment.end) or not flawless(segment, other[0], other[1])
    unless: is_unsure(segment)
    at: segment.numbers
    message:
      - {when: options.offset_unit == "utf-16", en: "these offsets count code points, not UTF-16 units", ja: オフセットの単位が文字数になっています。正しくは UTF-16 の単位です}
      - {en: "these offsets count UTF-16 units, not code points", ja: オフセットの単位が UTF-16 になっています。正しくは文字数です}
    help:
      en: "write {offsets(segment.scope, other[0], other[1])}, or change the option offset_unit"
      ja: "{offsets(segment.scope, other[0], other[1])} にするか、オプション offset_unit を変えてください"
    fix: {replace: "{offsets(segment.scope, other[0], other[1])}"}
    examples:
      invalid: "* 0 -1D\n𠮷\t名詞\nと\t助詞\n#! SEGMENT_S Note ⟦2 3→1 2⟧ \"と\"\nEOS\n"

  - id: segment-range
    summary: {en: A segment lies inside the text of its sentence or document., ja: セグメントが文や文書の範囲に収まっている。}
    why: {en: Offsets go stale when the text is corrected., ja: 本文を直すと、オフセットが古いまま残ります。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    depends_on: [offset_unit]
    given: segment
    assert: in_range(segment.scope, segment.start, segment.end)
    silent_after: offset-unit
    unless: is_unsure(segment)
    at: segment.numbers
    let: &likely
      start: segment.scope.place_of(segment.comment, segment.start)
      meant: offsets(segment.scope, start, start + len(segment.comment)) if start is not None else None
    message:
      - {when: segment.start > segment.end, en: "the start {segment.numbers[0]} is after the end {segment.numbers[1]}", ja: "開始位置 {segment.numbers[0]} が終了位置 {segment.numbers[1]} より後ろです"}
      - en: 'the end {segment.numbers[1]} is past the text, which ends at {segment.scope.as_written(len(segment.scope.text))}; the offsets cover "{segment.text}"'
        ja: "終了位置 {segment.numbers[1]} が本文の末尾 {segment.scope.as_written(len(segment.scope.text))} を超えています(範囲内は「{segment.text}」)"
    help:
      - &suggest {when: meant, en: '"{segment.comment}" is at {meant}; write those offsets', ja: "「{segment.comment}」の位置は {meant} です。このオフセットにしてください"}
      - when: segment.sentence
        en: count the characters from 0 at the start of the sentence; for offsets in the document, write SEGMENT
        ja: 文の先頭を 0 として文字を数え直してください。文書の中の位置なら SEGMENT と書きます
      - {en: count the characters from 0 at the start of the document, ja: 文書の先頭を 0 として文字を数え直してください}
    fix: &move {when: meant, replace: "{meant}"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note ⟦0 3→0 1⟧ \"雨\"\nEOS\n"

  - id: segment-empty
    severity: warning
    summary: {en: A segment covers some text., ja: セグメントが 1 文字以上を含む。}
    why: {en: "The end is exclusive, so one character is `n n+1`.", ja: "終了位置の文字は含まないため、1 文字なら `n n+1` です。"}
    given: segment
    assert: segment.start != segment.end
    silent_after: [offset-unit, segment-range]
    unless: is_unsure(segment)
    at: segment.numbers
    let: *likely
    message: {en: the segment covers no text, ja: セグメントの範囲が空です}
    help: *suggest
    fix: *move
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note ⟦0 0→0 1⟧ \"雨\"\nEOS\n"

  - id: segment-shifted
    severity: warning
    summary: {en: A comment that quotes the text quotes the text that the offsets cover., ja: コメントが本文の引用なら、オフセットの範囲と一致する。}
    why: {en: "If the quoted text stands elsewhere, the offsets have slipped.", ja: 引用された文字列が別の位置にあるなら、オフセットがずれています。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: segment
    assert: not shifted(segment, segment.start, segment.end)
    silent_after: [offset-unit, segment-range, segment-empty]
    unless: is_unsure(segment)
    at: segment.numbers
    let: *likely
    about: [segment.numbers, segment.comment]
    message:
      en: 'the offsets cover "{segment.text}", but the comment "{segment.comment}" is at {meant}'
      ja: "オフセットの範囲が「{segment.text}」になっていますが、コメントの「{segment.comment}」の位置は {meant} です"
    fix: *move
    examples:
      invalid: "* 0 -1D\n雨\t名詞\nと\t助詞\n風\t名詞\n#! SEGMENT_S Note ⟦1 2→2 3⟧ \"風\"\nEOS\n"

  - id: segment-boundary
    severity: warning
    summary: {en: A segment starts and ends at morpheme boundaries., ja: セグメントの両端が形態素の境界にある。}
    why: {en: "The specification allows any stretch, but the BCCWJ layers mark whole words.", ja: 仕様では任意の範囲を指せますが、BCCWJ の各アノテーションは語を単位とします。}
    given: segment
    assert: on_boundaries(segment.scope, segment.start, segment.end) and not segment.splits_character
    silent_after: [offset-unit, segment-range, segment-empty, segment-shifted]
    unless: is_unsure(segment)
    at: segment.numbers
    let:
      start: segment.scope.widened(segment.start, segment.end)[0]
      end: segment.scope.widened(segment.start, segment.end)[1]
    message: {en: 'the offsets cover "{segment.text}", which cuts a morpheme', ja: "オフセットの範囲「{segment.text}」が形態素の途中で切れています"}
    help:
      en: 'the whole morphemes "{segment.scope.text[start:end]}" are at {offsets(segment.scope, start, end)}'
      ja: "形態素の境界に合わせた範囲は「{segment.scope.text[start:end]}」({offsets(segment.scope, start, end)})です"
    examples:
      invalid: "* 0 -1D\n夕立\t名詞\n#! SEGMENT_S Note ⟦0 1→0 2⟧ \"\"\nEOS\n"

  - id: segment-crosses-sentence
    severity: warning
    summary: {en: A segment lies in one sentence., ja: セグメントが 1 つの文に収まっている。}
    why: {en: ChaKi drops one that does not., ja: 文をまたぐセグメントは ChaKi に取り込まれません。}
    given: segment
    when: segment.directive == "SEGMENT"
    assert: in_one_sentence(segment.scope, segment.start, segment.end)
    silent_after: [offset-unit, segment-range, segment-empty, segment-shifted, segment-boundary]
    unless: is_unsure(segment)
    at: segment.numbers
    message: {en: 'the offsets cover "{segment.text}", which runs into another sentence', ja: "オフセットの範囲「{segment.text}」が文をまたいでいます"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\nEOS\n* 0 -1D\n風\t名詞\nEOS\n#! SEGMENT Note ⟦0 2→0 1⟧ \"\"\n"

  - id: segment-text
    severity: off
    summary: {en: "A segment's comment is empty, or is the text that it covers.", ja: セグメントのコメントは、空か、範囲の文字列そのものである。}
    why: {en: "That is the convention, but some corpora normalise digits or store ids there.", ja: 慣習ではそうですが、数字を正規化したり ID を入れたりするコーパスもあります。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: segment
    assert: not segment.comment or segment.comment == segment.text
    silent_after: [offset-unit, segment-range, segment-empty, segment-shifted, segment-boundary, segment-crosses-sentence]
    unless: is_unsure(segment)
    at: segment.comment
    message: {en: 'the comment is "{segment.comment}", but the offsets cover "{segment.text}"', ja: "コメントが「{segment.comment}」になっていますが、範囲の文字列は「{segment.text}」です"}
    examples:
      invalid: "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1 \"⟦あめ→雨⟧\"\nEOS\n"
