# A file has the layers that the rest of its corpus has.
set: knp
format: knp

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
    {"bunsetsu": ["bunsetsu (* lines)", "文節行(*)"],
    "phrases": ["basic phrases (+ lines)", "基本句行(+)"],
    "first-phrases": ["a + line after each * line", "文節行の直後の基本句行(+)"],
    "heads": ["heads", "係り先"],
    "surfaces": ["surfaces", "表記"],
    "tag-numbers": ["the numbers of parts of speech and conjugation", "品詞や活用の番号"],
    "own-numbers": ["the units' own numbers", "文節・基本句自身の番号"],
    "eighth-field": ["the eighth field", "8 番目の欄"],
    "morpheme-heads": ["the heads of morphemes (- lines)", "形態素の係り先の行(-)"],
    "semantics": ["semantic information", "意味情報"],
    "syngraph": ["SynGraph lines", "SynGraph の行"]}
  layers_of(layout): '[layer.strip() for layer in layout.split("+")]'
  has_layer(document, layer): layer in document.layers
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
      lost: '[layer for layer in lacking(document) if layer != "first-phrases" or "phrases" not in lacking(document)]'
    assert: not lacking(document)
    once_per: document.file
    message:
      en: "this file lacks what the project's layout has: {', '.join([layer_words.get(layer, [layer, layer])[0] for layer in lost])}"
      ja: "このファイルには、設定の書式にあるはずの次のものがありません: {'、'.join([layer_words.get(layer, [layer, layer])[1] for layer in lost])}"
    help:
      en: "restore what was lost; or, if this is meant, add `{'+'.join(document.layers)}` to `layouts` under `options`, `knp` in .annolint.yaml"
      ja: "失われた部分を元に戻してください。意図したものなら、.annolint.yaml の options の knp で、layouts に `{'+'.join(document.layers)}` を加えてください"
    examples:
      invalid:
        options: {layouts: [phrases+heads]}
        text: |
          ⟦⟧# S-ID:a-1
          * -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS
      valid:
        options: {layouts: [phrases+heads]}
        text: |
          # S-ID:a-1
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS
