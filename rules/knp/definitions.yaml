# What several files of this set use.
set: knp
format: knp

options:
  function_words:
    default: [特殊, 助詞, 助動詞, 判定詞]
    doc: {en: The parts of speech that are never the content word of a phrase., ja: 基本句の内容語にならない品詞。}
  other_layouts:
    default: true
    doc:
      en: >-
        Whether to accept files without phrases or without heads, `*` lines that open a phrase, own numbers, and `EOP`,
        `-` and SynGraph lines. If false, every file must have the specification's layout.
      ja: >-
        仕様書と違う書式(基本句行や係り先のないファイル、基本句行を兼ねる文節行、番号付きの行、`EOP`・`-`・SynGraph の行)も認めるか。
        false にすると、すべてのファイルに仕様書の書式を求める。
