# What an edit left stale or lost. These rules run only if the file has an earlier version.
set: cabocha
format: cabocha

options:
  whole_layer:
    default: 5
    doc:
      en: >-
        The fewest annotations that make a whole layer, if they stand in ten sentences or in half of them. Entities need twice
        as many, since all of a parser's may be wrong.
      ja: これ以上の件数が 10 文以上か半数以上の文にあれば、ファイル全体にあったものとみなす。固有表現は、解析器の誤りをすべて消すことがあるため、この 2 倍。

define:
  # The number now names another segment: the old one has a new number, or is gone and a neighbour has taken its place.
  slipped(old, named): old and (old.now is not named if old.now else not named or bool(named.earlier))
  # Where the words of an earlier segment are now. If it covered whole morphemes, it still does.
  place_now(old, scope): >-
    scope.widened(old.range_now[0], old.range_now[1]) if on_boundaries(old.scope, old.start, old.end) else old.range_now

rules:
  - id: segment-moved
    summary:
      en: A segment that an edit left as it was still covers the same words.
      ja: 編集で書き換えなかったセグメントが、編集前と同じ語句を指している。
    why:
      en: Correcting the text changes the offsets of everything after it. The earlier version shows which words each segment meant.
      ja: 本文を直すと、それより後ろの文字位置がすべて変わります。本来の範囲は、編集前の版から分かります。
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: segment
    when: >-
      segment.scope.earlier and segment.scope.text != segment.scope.earlier.text
      and segment.earlier and segment.numbers == segment.earlier.numbers and segment.earlier.range_now
    let:
      start: place_now(segment.earlier, segment.scope)[0]
      end: place_now(segment.earlier, segment.scope)[1]
      words: segment.scope.text[start:end]
      meant: offsets(segment.scope, start, end)
    assert: start == segment.start and end == segment.end
    # Offsets that were wrong before have no right place to follow, and a new comment shows that new words are meant.
    unless: >-
      shifted(segment.earlier, segment.earlier.start, segment.earlier.end)
      or segment.comment == segment.text and segment.comment != segment.earlier.comment
    at: segment.numbers
    message:
      en: '"{words}" has moved to {meant}, but the offsets are still {segment.numbers[0]} {segment.numbers[1]}, which now cover "{segment.text}"'
      ja: "編集で「{words}」の位置は {meant} になりましたが、オフセットが {segment.numbers[0]} {segment.numbers[1]} のままで、「{segment.text}」を指しています"
    help:
      en: >-
        write {meant}. If the change is meant, add the line `## annolint-ignore: segment-moved` above this one, or use
        `git commit --no-verify`
      ja: >-
        {meant} にしてください。意図した変更なら、この行の前に `## annolint-ignore: segment-moved` と書くか、`git commit --no-verify`
        でコミットしてください
    fix: {replace: "{meant}", safe: segment.comment == words and segment.comment != segment.text}
    examples:
      invalid:
        earlier: "* 0 -1D\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 1 2 \"雲\"\nEOS\n"
        text: "* 0 -1D\n雨\t名詞\nの\t助詞\n雲\t名詞\n#! SEGMENT_S Note ⟦1 2→2 3⟧ \"雲\"\nEOS\n"

  - id: link-moved
    summary:
      en: A link or group that an edit left as it was still joins the same segments.
      ja: 編集で書き換えなかったリンクやグループが、編集前と同じセグメントを結んでいる。
    why:
      en: Adding or removing a segment changes the numbers of all the later ones. The earlier version shows which ones each link meant.
      ja: セグメントを追加・削除すると、それより後ろのセグメントの番号がすべて変わります。本来の対象は、編集前の版から分かります。
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: relation
    when: relation.edited and relation.earlier and relation.numbers == relation.earlier.numbers
    let:
      pairs: "[pair for pair in zip(relation.earlier.members, relation.members) if slipped(pair[0], pair[1])]"
      old: pairs[0][0]
      named: pairs[0][1]
      all_remain: all(member and member.now for member in relation.earlier.members)
      meant: '" ".join([str(member.now.number) for member in relation.earlier.members])'
    assert: not pairs
    at: relation.numbers
    message:
      - when: not old.now
        en: 'the segment "{old.text}" is gone, but this {relation.type} still has its number, {old.number}'
        ja: "編集でセグメント「{old.text}」はなくなりましたが、この {relation.type} にその番号 {old.number} が残っています"
      - when: named
        en: '"{old.text}" is now segment {old.now.number}, but this {relation.type} still has {old.number}, which is now "{named.text}"'
        ja: "編集で「{old.text}」はセグメント {old.now.number} になりましたが、この {relation.type} の番号が {old.number} のままで、「{named.text}」を指しています"
      - en: '"{old.text}" is now segment {old.now.number}, but this {relation.type} still has {old.number}, which no segment has now'
        ja: "編集で「{old.text}」はセグメント {old.now.number} になりましたが、この {relation.type} の番号が {old.number} のままで、その番号のセグメントはありません"
    help:
      en: >-
        {f"write {meant}" if all_remain else "remove this line, or name other segments"}. If the change is meant, add the line
        `## annolint-ignore: link-moved` above this one, or use `git commit --no-verify`
      ja: >-
        {f"{meant} にして" if all_remain else "この行を削除するか、別のセグメントを指定して"}ください。意図した変更なら、この行の前に
        `## annolint-ignore: link-moved` と書くか、`git commit --no-verify` でコミットしてください
    related:
      - {when: named, at: named, message: {en: the segment that it names now, ja: 今指しているセグメント}}
      - {when: old.now, at: old.now, message: {en: the segment that it named before, ja: 編集前に指していたセグメント}}
    fix: {when: all_remain, replace: "{meant}"}
    examples:
      invalid:
        earlier: "* 0 -1D\n朝\t名詞\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 1 2\n#! SEGMENT_S Note 2 3\n#! LINK_S To 0 1\nEOS\n"
        text: "* 0 -1D\n朝\t名詞\n雨\t名詞\n雲\t名詞\n#! SEGMENT_S Note 0 1\n#! SEGMENT_S Note 1 2\n#! SEGMENT_S Note 2 3\n#! LINK_S To ⟦0 1→1 2⟧\nEOS\n"

  - id: layer-lost
    summary:
      en: An edit does not remove the whole of a layer that the file had throughout.
      ja: ファイル全体にあった種類のアノテーションが、編集ですべて失われていない。
    why:
      en: A bad export can drop every head, or all of a namespace. What is left is well formed, so only the earlier version shows the loss.
      ja: 書き出しに失敗すると、係り先や名前空間のアノテーションがすべて消えることがあります。残りは正しい書式なので、編集前の版と比べなければ分かりません。
    given: layer
    let:
      count: sum(layer.earlier_counts)
      sentences: len(layer.earlier_counts)
    assert: layer.remains
    unless: >-
      count < options.whole_layer * (2 if layer.name == "entity" else 1) or sentences < min(10, layer.sentences / 2)
      or layer.name == "dependency" and reported_in(layer.document, "layout")
    message:
      en: 'the layer "{layer.name}" is gone: the earlier version had {count} of its annotations, in {sentences} of {layer.sentences} sentences'
      ja: "「{layer.title}」がすべてなくなっています。編集前には、{layer.sentences} 文のうち {sentences} 文に、合わせて {count} 件ありました"
    help:
      en: >-
        restore the file and export it again. If the change is meant, add the line `## annolint-ignore: layer-lost` above the first sentence, or use
        `git commit --no-verify`
      ja: >-
        ファイルを元に戻して、書き出し直してください。意図した変更なら、最初の文の前に `## annolint-ignore: layer-lost` と書くか、`git commit --no-verify`
        でコミットしてください
    examples:
      invalid:
        options: &one {whole_layer: 1}
        earlier: &noted "* 0 -1D\n雨\t名詞\n#! SEGMENT_S Note 0 1\nEOS\n"
        text: "⟦⟧* 0 -1D\n雨\t名詞\nEOS\n"
      valid: {options: *one, earlier: *noted, text: *noted}
