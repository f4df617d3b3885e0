# A file has the layers that the rest of its corpus has.
set: cabocha
format: cabocha

options:
  layouts:
    default: [any]
    doc:
      en: >-
        The layouts that files may have, which `annolint init` records. Each is the names of its layers, joined with `+`.
        A file must have every layer of one of them.
      ja: ファイルに認める書式。`annolint init` が記録する。書式は、層の名前を `+` でつないで書く。ファイルには、どれか 1 つの書式の層がすべて必要になる。

define:
  layer_words: >-
    {"documents": ["#! DOC lines", "#! DOC の行"],
    "heads": ["heads other than -1", "-1 以外の係り先"],
    "head-words": ["the offsets H/F", "主辞と機能語の位置"],
    "scores": ["the scores of chunks", "文節のスコア"],
    "features": ["features in column 2", "2 列目の素性"],
    "chasen": ["ChaSen's columns", "ChaSen の列"],
    "named-entities": ["named-entity tags", "固有表現のタグ"],
    "long-units": ["long units in columns 3 and 4", "3・4 列目の長単位"],
    "bunsetsu-flags": ["the flag B in column 5", "5 列目の B"]}
  words_for(layer): layer_words.get(layer, [layer.replace("-columns", " columns"), layer.replace("-columns", " 個の列")])
  layers_of(layout): '[layer.strip() for layer in layout.split("+")]'
  has_layer(document, layer): layer in document.layers or matches(layer, "[0-9]{1,9}-columns") and int(layer.split("-")[0]) <= document.columns
  gaps(document): '[[layer for layer in layers_of(layout) if not has_layer(document, layer)] for layout in options.layouts]'
  # What the file lacks of the layout that it is nearest to.
  lacking(document): first((gap for gap in gaps(document) if len(gap) == min([len(other) for other in gaps(document)])), [])

rules:
  - id: layout
    summary: {en: "A file has every layer of one of the project's `layouts`.", ja: "ファイルに、設定の `layouts` のどれかの書式の層がすべてある。"}
    why:
      en: A file that has lost a whole layer looks like a correct file of another layout. Only the project can tell them apart.
      ja: 層をまるごと失ったファイルは、別の書式の正しいファイルに見えます。どちらなのかは、設定がなければ分かりません。
    given: document
    when: '"any" not in options.layouts and document.layers'
    let:
      lost: lacking(document)
    assert: not lacking(document)
    once_per: document.file
    message:
      en: "this file lacks what the project's layout has: {', '.join([words_for(layer)[0] for layer in lost])}"
      ja: "このファイルには、設定の書式にあるはずの次のものがありません: {'、'.join([words_for(layer)[1] for layer in lost])}"
    help:
      en: "restore what was lost; or, if this is meant, add `{'+'.join(document.layers)}` to `layouts` under `options`, `cabocha` in .annolint.yaml"
      ja: "失われた部分を元に戻してください。意図したものなら、.annolint.yaml の options の cabocha で、layouts に `{'+'.join(document.layers)}` を加えてください"
    examples:
      invalid:
        options: {layouts: [features+named-entities]}
        text: "⟦* 0 -1D 0/0⟧\n雨\t名詞,一般\nEOS\n"
      valid:
        options: {layouts: [features+named-entities]}
        text: "* 0 -1D 0/0\n雨\t名詞,一般\tO\nEOS\n"

  - id: column-lost
    summary: {en: Column 3 does not hold CSV features., ja: 3 列目に CSV の素性がない。}
    why:
      en: No tool writes features where named entities belong. They move there when a long-unit file loses a column.
      ja: 固有表現の列に素性を書くツールはありません。長単位付きのファイルから列が 1 つ失われると、素性がこの列にずれます。
    given: document
    assert: not document.features_in_column_3
    silent_after: layout
    once_per: document.file
    message:
      en: column 3 holds features throughout, so a column before them is lost
      ja: ファイル全体で 3 列目が素性になっています。その前の列が失われています
    help:
      en: "export the file again, with the long unit's surface in column 3 and its features in column 4"
      ja: 3 列目が長単位の表層形、4 列目がその素性になるように、書き出し直してください
    examples:
      invalid: "⟦* 0 -1D 0/0⟧\n雨\t名詞,一般\t名詞,普通名詞,一般\tB\nEOS\n"
      valid: "* 0 -1D 0/0\n雨\t名詞,一般\tO\nEOS\n"
