# Lemmas, readings, parts of speech and conjugation labels.
set: csj
format: csj

options:
  labels:
    file: data/labels.yaml
    doc: {en: "The values of the part-of-speech fields: pos, conjugating, types, rows, classes, forms, info1, info2, info3.", ja: 品詞などの値の一覧(pos、conjugating、types、rows、classes、forms、info1、info2、info3)。}
  analysis:
    default: auto
    choices: [auto, manual, automatic]
    doc: {en: "Whether the talk was analysed by hand. `auto` tells from numbered labels.", ja: 人手解析か自動解析か。auto は細分類の番号の有無で判断する。}

define:
  known_pos(labels): labels.pos in options.labels["pos"]
  info_values(text): find_all(text, "[^　 ,、，/]+")
  known_infos: options.labels["info1"] + options.labels["info2"] + options.labels["info3"]
  one_changed(one, other): len(one) == len(other) and sum(a != b for a, b in zip(one, other)) <= 1
  one_dropped(one, other): len(one) + 1 == len(other) and subsequence(one, other)
  resembling(value): "[known for known in known_infos if one_changed(value, known) or one_dropped(value, known) or one_dropped(known, value)]"
  odd_infos(labels): >-
    [(index + 3, value) for index, text in enumerate(labels.infos) for value in info_values(text)
    if value.removesuffix("Ａ") not in options.labels[f"info{index + 1}"]]

rules:
  - id: reading-kana
    severity: warning
    summary: {en: A lemma's reading is katakana., ja: 代表形はカタカナである。}
    why: {en: Lemmas are sorted and looked up by it., ja: 代表形は、並べ替えや検索の見出しになります。}
    source: {en: "manual's examples", ja: "マニュアルの例"}
    given: row
    assert: row.masked or row.noise or is_katakana(row.reading + row.long_reading)
    unless: bad_character(row, field.value)
    let: {field: row.field(24 if is_katakana(row.reading) else 9)}
    at: field
    message: {en: '{field.title} is "{field.value}", which is not katakana', ja: "{field.title}が「{field.value}」になっています。正しくはカタカナ表記です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\t⟦あめ→アメ⟧\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: pronunciation-kana
    severity: warning
    summary: {en: "Apart from tags, the pronunciation is katakana.", ja: 発音形は、タグを除けばカタカナである。}
    why: {en: Speech recognisers map it to phones., ja: 音声認識では、発音形を音素に変換します。}
    source: {en: "manual's examples", ja: "マニュアルの例"}
    given: row
    assert: row.masked or row.noise or matches(row.pronunciation_text, "[ァ-ヶー×]*")
    unless: bad_character(row, row.pronunciation) or reported_in(row, "tag-syntax") and bad_brackets(row.pronunciation) or named_by_mistake(row)
    at: row.pronunciation
    message: {en: '{row.field(11).title} is "{row.pronunciation}", which is not katakana', ja: "{row.field(11).title}が「{row.pronunciation}」になっています。正しくはカタカナ表記です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦アめ→アメ⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: morph-missing
    severity: warning
    summary: {en: "A word has a reading, a lemma and a part of speech.", ja: 語には代表形・代表表記・品詞がある。}
    why: {en: A word without them is left out of every count. A false start needs no lemma., ja: これらのない語は集計から漏れます。言いよどみには代表形と代表表記がなくてもかまいません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: row.surface_text
    let:
      needed: >-
        ([] if row.pos == "言いよどみ" else [9, 10, 12]) + ([24, 25] if row.long_pos not in ("", "言いよどみ") else [])
      number: first(number for number in needed if not row.analysis[number - 8])
    assert: number is None
    at: row.field(number)
    message: {en: "{row.field(number).title} is empty", ja: "{row.field(number).title}が空です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t⟦→雨⟧\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: pos-value
    severity: warning
    summary: {en: The part of speech is a known one., ja: 品詞が一覧にあるものである。}
    why: {en: "Part of the list is unconfirmed; extend it if the corpus has others.", ja: 一覧の一部は未確認です。ほかの品詞があれば、設定の labels に加えてください。}
    source: {en: "partly inferred", ja: "一部は推定"}
    given: labels
    assert: not labels.pos or known_pos(labels)
    once_per: labels.row
    let: {guess: 'did_you_mean(labels.pos, options.labels["pos"])'}
    message: {en: '{labels.field(0).title} has the unknown value "{labels.pos}"', ja: "{labels.field(0).title}が「{labels.pos}」になっています。この値は一覧にありません"}
    help: &guess {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t⟦名刺→名詞⟧\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: pos-subclass
    severity: warning
    summary: {en: A subclass of particles or nouns stands on that part of speech., ja: 助詞や名詞の下位分類は、その品詞に付ける。}
    why: {en: One was changed and the other forgotten., ja: 品詞と下位分類の片方だけを直して、もう片方を直し忘れた可能性があります。}
    source: {en: "manual 3.2, partly inferred", ja: "マニュアル 3.2、一部は推定"}
    given: labels
    when: known_pos(labels)
    assert: >-
      not any(value.endswith("助詞") and labels.pos != "助詞" or value in ("固有名詞", "数詞") and labels.pos != "名詞"
      for value in info_values(labels.infos[0]))
    once_per: labels.row
    at: labels.infos
    about: [labels.pos, 'labels.infos[0]']
    message: {en: '{labels.field(3).title} is "{labels.infos[0]}", which does not go with {labels.pos}', ja: "{labels.field(3).title}「{labels.infos[0]}」は{labels.pos}には付きません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t⟦格助詞→⟧\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: particle-subclass
    severity: warning
    summary: {en: A particle has a subclass., ja: 助詞には下位分類がある。}
    why: {en: A search by subclass misses the word., ja: 下位分類での検索から漏れます。}
    source: {en: "manual's examples, inferred", ja: "マニュアルの例、推定"}
    given: labels
    assert: labels.pos != "助詞" or labels.infos[0]
    unless: labels_reported(labels.row)
    once_per: labels.row
    at: labels.infos
    about: labels.first
    message: {en: "{labels.field(3).title} is empty, but a particle has a subclass", ja: "助詞ですが、{labels.field(3).title}に下位分類がありません"}
    help: {en: "write the subclass, such as 格助詞 or 係助詞", ja: 格助詞、係助詞などの下位分類を書いてください}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\tが\t\tが\tガ\tが\tガ\t助詞\t\t\t⟦⟧\t\t\t助詞\t\t\t\t\t\tガ\tが\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\tが\t\tが\tガ\tが\tガ\t助詞\t\t\t格助詞\t\t\t助詞\t\t\t格助詞\t\t\tガ\tが\n"}

  - id: conjugation-unexpected
    severity: warning
    summary: {en: Only words that conjugate have a type and form., ja: 活用の種類と活用形は、活用する語にだけある。}
    why: {en: One was changed and the other forgotten., ja: 品詞と活用の片方だけを直して、もう片方を直し忘れた可能性があります。}
    source: {en: "inferred", ja: "推定"}
    given: labels
    when: known_pos(labels) and labels.pos not in options.labels["conjugating"]
    assert: not (labels.conj_type or labels.conj_form)
    once_per: labels.row
    let: {field: labels.field(1 if labels.conj_type else 2)}
    at: field
    message: {en: "{field.title} is filled, but {labels.pos} does not conjugate", ja: "{labels.pos}は活用しませんが、{field.title}に値があります"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t⟦終止形→⟧\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: conjugation-missing
    severity: warning
    summary: {en: "A verb or adjective has a type and form, and an auxiliary a form.", ja: 動詞と形容詞には活用の種類と活用形が、助動詞には活用形がある。}
    why: {en: A search by form misses the word., ja: 活用形での検索から漏れます。}
    source: {en: "inferred", ja: "推定"}
    given: labels
    when: labels.pos in ("動詞", "形容詞", "助動詞")
    assert: labels.conj_form and (labels.conj_type or labels.pos == "助動詞")
    once_per: labels.row
    let: {field: 'labels.field(2 if labels.conj_type or labels.pos == "助動詞" else 1)'}
    at: field
    message: {en: "{field.title} is empty, but {labels.pos} conjugates", ja: "{labels.pos}は活用する語ですが、{field.title}が空です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t⟦→終止形⟧\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: conjugation-type
    severity: warning
    summary: {en: The conjugation type is a known one., ja: 活用の種類が一覧にあるものである。}
    why: {en: "It catches look-alikes, such as the kanji 力 for カ.", ja: カ と漢字の 力 のような、よく似た文字の誤りも見つかります。}
    source: {en: "partly inferred", ja: "一部は推定"}
    given: labels
    assert: not labels.conj_type or labels.conj_type in conj_types or base(labels.conj_type) in conj_types
    silent_after: conjugation-unexpected
    once_per: labels.row
    at: labels.conj_type
    message: {en: '{labels.field(1).title} has the unknown value "{labels.conj_type}"', ja: "{labels.field(1).title}が「{labels.conj_type}」になっています。この値は一覧にありません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\t⟦ら行五段→ラ行五段⟧\t終止形\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: conjugation-form
    severity: warning
    summary: {en: The conjugation form is a known one., ja: 活用形が一覧にあるものである。}
    why: {en: "Part of the list is unconfirmed; extend it if the corpus has others.", ja: 一覧の一部は未確認です。ほかの活用形があれば、設定の labels に加えてください。}
    source: {en: "partly inferred", ja: "一部は推定"}
    given: labels
    assert: not labels.conj_form or base(labels.conj_form) in options.labels["forms"]
    silent_after: conjugation-unexpected
    once_per: labels.row
    at: labels.conj_form
    let: {guess: 'did_you_mean(labels.conj_form, options.labels["forms"])'}
    message: {en: '{labels.field(2).title} has the unknown value "{labels.conj_form}"', ja: "{labels.field(2).title}が「{labels.conj_form}」になっています。この値は一覧にありません"}
    help: *guess
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t⟦基本形→終止形⟧\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: subclass-number
    severity: warning
    summary: {en: "Subclass digits are 1 to 4, on 未然形 and 連用形 of short units, and never with 上一段.", ja: 細分類の番号は 1〜4 で、短単位の未然形と連用形にだけ付き、上一段には付かない。}
    why: {en: Automatic analysis adds them only there., ja: 自動解析が番号を付けるのは、その場合だけです。}
    source: {en: "manual 5", ja: "マニュアル 5"}
    given: labels
    let:
      never: labels.long or "上一段" in labels.conj_type
      bad_type: never and type_digit(labels.conj_type)
      bad_form: >-
        digit(labels.conj_form) and (never or digit(labels.conj_form) not in "1234" or base(labels.conj_form) not in ("未然形", "連用形"))
      field: labels.field(1 if bad_type else 2)
    assert: not (bad_type or bad_form)
    silent_after: [conjugation-unexpected, conjugation-type, conjugation-form]
    once_per: labels.row
    at: field
    message: {en: '{field.title} is "{field.value}", but cannot have that number here', ja: "{field.title}が「{field.value}」になっています。ここには、この細分類の番号は付きません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t⟦終止形１→終止形⟧\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: subclass-in-manual
    severity: off
    summary: {en: "With `analysis: manual`, labels have no subclass digits.", ja: "`analysis: manual` のとき、細分類の番号がない。"}
    why: {en: Only automatic analysis adds them., ja: 番号を付けるのは自動解析だけです。}
    source: {en: "manual 5", ja: "マニュアル 5"}
    given: labels
    when: options.analysis == "manual"
    let: {numbered: "[offset for offset, found in [(1, type_digit(labels.conj_type)), (2, digit(labels.conj_form))] if found]"}
    assert: not numbered
    silent_after: [conjugation-unexpected, conjugation-type, conjugation-form, subclass-number]
    once_per: labels.row
    at: labels.field(numbered[0])
    message: {en: "{labels.field(numbered[0]).title} has a subclass number, in data analysed by hand", ja: "人手解析のデータですが、{labels.field(numbered[0]).title}に細分類の番号があります"}
    fix:
      title: {en: drop the number, ja: 番号を除く}
      each: "[labels.field(offset) for offset in numbered]"
      at: item
      replace: "{substitute(item.value, '[0-9０-９]', '')}"
    examples:
      invalid: {path: A01F0001.sdb, options: {"analysis": "manual"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降り\t\t降り\tフル\t降る\tフリ\t動詞\tラ行五段\t⟦連用形１→連用形⟧\t\t\t\t動詞\tラ行五段\t連用形\t\t\t\tフル\t降る\n"}

  - id: info-separator
    severity: warning
    summary: {en: Several values in a field of further information are separated by a full-width space., ja: その他の情報の複数の値は、全角空白で区切る。}
    why: {en: Readers split at nothing else., ja: ほかの区切りでは、1 つの値として読まれます。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: labels
    let: {wrong: '[index + 3 for index, text in enumerate(labels.infos) if search(text, "[ ,、，/]")]', field: "labels.field(wrong[0])"}
    assert: not wrong
    once_per: labels.row
    at: field
    message: {en: "{field.title} has another separator than a full-width space", ja: "{field.title}の値が、全角空白以外の文字で区切られています"}
    fix:
      safe: all(value in known_infos for value in info_values(field.value))  # an unknown value may have the mark in it
      title: {en: use a full-width space, ja: 全角空白にする}
      replace: "{'　'.join(info_values(field.value))}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t⟦言いよどみ、メタ→言いよどみ　メタ⟧\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: info-value
    severity: warning
    summary: {en: The values of further information are known ones., ja: その他の情報の値が、一覧にあるものである。}
    why:
      en: The manual leaves these lists open, so only a value within one character of a known one is reported. Name the rule in the configuration to have every unknown value reported.
      ja: マニュアルは値の一覧を示していないため、一覧の値と 1 文字違いのものだけを報告します。設定でこの規則を指定すると、一覧にない値をすべて報告します。
    source: {en: "inferred", ja: "推定"}
    given: labels
    let:
      odd: first((offset, value) for offset, value in odd_infos(labels) if asked_for("csj/info-value") or resembling(value))
    assert: odd is None
    once_per: labels.row
    at: labels.field(odd[0])
    about: ['labels.field(odd[0]).number', 'odd[1]']
    message: {en: '{labels.field(odd[0]).title} has the unknown value "{odd[1]}"', ja: "{labels.field(odd[0]).title}が「{odd[1]}」になっています。この値は一覧にありません"}
    help:
      - {when: "odd[1] in known_infos", en: it belongs in another field of further information, ja: この値は、その他の情報の別のフィールドに書きます}
      - {when: "resembling(odd[1])", en: "similar values: {resembling(odd[1])}", ja: "似ている値: {resembling(odd[1])}"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t⟦個有名詞→固有名詞⟧\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}
