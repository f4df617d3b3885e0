# What several files of this set use.
set: knp
format: knp

options:
  function_words:
    default: [特殊, 助詞, 助動詞, 判定詞]
    doc: {en: The parts of speech that are never the content word of a phrase., ja: 基本句の内容語にならない品詞。}
