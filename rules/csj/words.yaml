# Lemmas, readings, parts of speech, conjugation and long units.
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
  conj_types: >-
    options.labels["types"] + [old + row + kind for old in ["", "文語"] for row in [""] + options.labels["rows"] for kind in options.labels["classes"]]
  # A type or form may end in one digit, and then in Ａ.
  base(label): substitute(label, "[0-9０-９]?Ａ?$", "")
  digit(label): nfkc(label.removeprefix(base(label)).removesuffix("Ａ"))
  type_digit(label): '"" if matches(label, "文語形容詞型[1-3１-３]Ａ?") else digit(label)'
  known_pos(labels): labels.pos in options.labels["pos"]
  info_values(text): find_all(text, "[^　 ,、，/]+")
  is_automatic(table): >-
    options.analysis == "automatic" or options.analysis == "auto"
    and any(type_digit(type) and base(type) in conj_types or digit(form) in ("1", "2", "3", "4") and base(form) in ("未然形", "連用形")
    for type, form in table.conjugations)
  repeats_long_unit(row): >-
    row.before and not row.gap_before and row.long_lemma == row.before.long_lemma and row.analysis[10:] == row.before.analysis[10:]
    and len(row.long_lemma) > max(len(row.lemma), len(row.before.lemma)) and "×" not in row.long_lemma

rules:
  - id: reading-kana
    severity: warning
    summary: {en: A lemma's reading is katakana., ja: 代表形はカタカナである。}
    why: {en: Lemmas are sorted and looked up by it., ja: 代表形は、並べ替えや検索の見出しになります。}
    source: {en: "manual's examples", ja: "マニュアルの例"}
    given: row
    assert: row.masked or row.noise or matches(row.reading + row.long_reading, "[ァ-ヶー・×]*")
    silent_after: charset
    let: {field: 'row.field(24 if matches(row.reading, "[ァ-ヶー・×]*") else 9)'}
    at: field
    message: {en: '{field.title} is "{field.value}", which is not katakana', ja: "{field.title}「{field.value}」がカタカナではありません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\t⟦あめ→アメ⟧\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: pronunciation-kana
    severity: warning
    summary: {en: "Apart from tags, the pronunciation is katakana.", ja: 発音形は、タグを除けばカタカナである。}
    why: {en: Speech recognisers map it to phones., ja: 音声認識では、発音形を音素に変換します。}
    source: {en: "manual's examples", ja: "マニュアルの例"}
    given: row
    assert: row.masked or row.noise or matches(row.pronunciation_text, "[ァ-ヶー×]*")
    silent_after: [charset, tag-syntax]
    at: row.pronunciation
    message: {en: '{row.field(11).title} is "{row.pronunciation}", which is not katakana', ja: "{row.field(11).title}「{row.pronunciation}」がカタカナではありません"}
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
    summary: {en: The part of speech is a known one., ja: 品詞が既知のものである。}
    why: {en: "Part of the list is unconfirmed; extend it if the corpus has others.", ja: 一覧の一部は未確認です。ほかの品詞があれば拡張してください。}
    source: {en: "partly inferred", ja: "一部は推定"}
    given: labels
    assert: not labels.pos or known_pos(labels)
    once_per: labels.row
    let: {guess: 'nearest(labels.pos, options.labels["pos"])'}
    message: {en: '{labels.field(0).title} has the unknown value "{labels.pos}"', ja: "{labels.field(0).title}の値「{labels.pos}」はありません"}
    help: &guess {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t⟦名刺→名詞⟧\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: pos-subclass
    severity: warning
    summary: {en: A subclass of particles or nouns stands on that part of speech., ja: 助詞や名詞の下位分類は、その品詞に付ける。}
    why: {en: One was changed and the other forgotten., ja: 品詞と下位分類の片方だけを直した跡です。}
    source: {en: "manual 3.2, partly inferred", ja: "マニュアル 3.2、一部は推定"}
    given: labels
    when: known_pos(labels)
    assert: >-
      not any(value.endswith("助詞") and labels.pos != "助詞" or value in ("固有名詞", "数詞") and labels.pos != "名詞"
      for value in info_values(labels.infos[0]))
    once_per: labels.row
    at: labels.infos
    message: {en: '{labels.field(3).title} is "{labels.infos[0]}", which does not go with {labels.pos}', ja: "{labels.field(3).title}「{labels.infos[0]}」は{labels.pos}には付きません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t⟦格助詞→⟧\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: conjugation-unexpected
    severity: warning
    summary: {en: Only words that conjugate have a type and form., ja: 活用の種類と活用形は、活用する語にだけある。}
    why: {en: One was changed and the other forgotten., ja: 品詞と活用の片方だけを直した跡です。}
    source: {en: "inferred", ja: "推定"}
    given: labels
    when: known_pos(labels) and labels.pos not in options.labels["conjugating"]
    assert: not (labels.conj_type or labels.conj_form)
    once_per: labels.row
    let: {field: labels.field(1 if labels.conj_type else 2)}
    at: field
    message: {en: "{field.title} is filled, but {labels.pos} does not conjugate", ja: "{labels.pos}は活用しませんが、{field.title}があります"}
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
    message: {en: "{field.title} is empty, but {labels.pos} conjugates", ja: "{labels.pos}ですが、{field.title}が空です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t⟦→終止形⟧\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: conjugation-type
    severity: warning
    summary: {en: The conjugation type is a known one., ja: 活用の種類が既知のものである。}
    why: {en: "It catches look-alikes, such as the kanji 力 for カ.", ja: カ と漢字の 力 のような、よく似た文字の誤りも見つかります。}
    source: {en: "partly inferred", ja: "一部は推定"}
    given: labels
    assert: not labels.conj_type or labels.conj_type in conj_types or base(labels.conj_type) in conj_types
    silent_after: conjugation-unexpected
    once_per: labels.row
    at: labels.conj_type
    message: {en: '{labels.field(1).title} has the unknown value "{labels.conj_type}"', ja: "{labels.field(1).title}の値「{labels.conj_type}」はありません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\t⟦ら行五段→ラ行五段⟧\t終止形\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: conjugation-form
    severity: warning
    summary: {en: The conjugation form is a known one., ja: 活用形が既知のものである。}
    why: {en: "Part of the list is unconfirmed; extend it if the corpus has others.", ja: 一覧の一部は未確認です。ほかの活用形があれば拡張してください。}
    source: {en: "partly inferred", ja: "一部は推定"}
    given: labels
    assert: not labels.conj_form or base(labels.conj_form) in options.labels["forms"]
    silent_after: conjugation-unexpected
    once_per: labels.row
    at: labels.conj_form
    let: {guess: 'nearest(labels.conj_form, options.labels["forms"])'}
    message: {en: '{labels.field(2).title} has the unknown value "{labels.conj_form}"', ja: "{labels.field(2).title}の値「{labels.conj_form}」はありません"}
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
    message: {en: '{field.title} is "{field.value}", but cannot have that number here', ja: "{field.title}「{field.value}」に、この番号は付きません"}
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
      safe: true
      title: {en: drop the number, ja: 番号を除く}
      each: "[labels.field(offset) for offset in numbered]"
      at: item
      replace: "{substitute(item.value, '[0-9０-９]', '')}"
    examples:
      invalid: {path: A01F0001.sdb, options: {"analysis": "manual"}, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t降る\t\t降る\tフル\t降る\tフル\t動詞\tラ行五段\t⟦連用形１→連用形⟧\t\t\t\t動詞\tラ行五段\t終止形\t\t\t\tフル\t降る\n"}

  - id: info-separator
    severity: warning
    summary: {en: Several values in a field of further information are separated by a full-width space., ja: その他の情報の複数の値は、全角空白で区切る。}
    why: {en: Readers split at nothing else., ja: ほかの区切りでは、1 つの値として読まれます。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: labels
    let: {wrong: '[index + 3 for index, text in enumerate(labels.infos) if search(text, "[ ,、，/]")]'}
    assert: not wrong
    once_per: labels.row
    at: labels.field(wrong[0])
    message: {en: "{labels.field(wrong[0]).title} has another separator than a full-width space", ja: "{labels.field(wrong[0]).title}の区切りが全角空白ではありません"}
    fix:
      safe: true
      title: {en: use a full-width space, ja: 全角空白にする}
      each: '[labels.row.field(n) for n in [15, 16, 17, 21, 22, 23] if n <= labels.row.table.width and search(labels.row.field(n).value, "[ ,、，/]")]'
      at: item
      replace: "{'　'.join(info_values(item.value))}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t⟦言いよどみ、メタ→言いよどみ　メタ⟧\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: info-value
    severity: off
    summary: {en: The values of further information are known ones., ja: その他の情報の値が既知のものである。}
    why: {en: The manual leaves these lists open., ja: マニュアルは値の一覧を示していません。}
    source: {en: "inferred", ja: "推定"}
    given: labels
    let:
      odd: >-
        first((index + 3, value) for index, text in enumerate(labels.infos) for value in info_values(text)
        if value not in options.labels[f"info{index + 1}"])
    assert: odd is None
    once_per: labels.row
    at: labels.field(odd[0])
    message: {en: '{labels.field(odd[0]).title} has the unknown value "{odd[1]}"', ja: "{labels.field(odd[0]).title}の値「{odd[1]}」はありません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t⟦固有→固有名詞⟧\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: long-unit-start
    summary: {en: A channel's first word belongs to a long unit., ja: チャンネルの最初の語が、長単位に属している。}
    why: {en: Empty long-unit fields mean that the row continues the unit before., ja: 長単位のフィールドが空の行は、前の長単位の続きを表します。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.long_start or row.table.long or not row.pos or row.after_gap or row.noise
    once_per: row.utterance.channel
    at: row.long_pos
    message: {en: "{row.field(18).title} is empty, but no long unit comes before", ja: "{row.field(18).title}が空ですが、前に長単位がありません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t⟦⟧\t\t\t\t\t\t\t\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: long-unit-partial
    summary: {en: "If field 18 is empty, so are fields 19 to 25.", ja: 長単位の品詞が空なら、長単位のほかのフィールドも空である。}
    why: {en: Otherwise it is unclear whether a long unit starts here., ja: そうでないと、ここで長単位が始まるのかどうか分かりません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.long_pos or row.noise or not any(row.analysis[11:])
    at: row.long_pos
    message: {en: "{row.field(18).title} is empty, but later long-unit fields are filled", ja: "{row.field(18).title}が空ですが、長単位のほかのフィールドに値があります"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t⟦→名詞⟧\t\t\t\t\t\tアメ\t雨\n"}

  - id: long-unit-repeated
    severity: warning
    summary: {en: A long unit is written only on its first row., ja: 長単位の情報は、その先頭の行にだけ書く。}
    why: {en: "On each of its rows, it would be counted once for each.", ja: すべての行に書くと、行の数だけ数えられてしまいます。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: len(row.long_lemma) > len(row.lemma) and row.before
    assert: not repeats_long_unit(row) or repeats_long_unit(row.before)
    at: row.long_lemma
    message: {en: '{row.field(25).title} repeats "{row.long_lemma}" from the row before', ja: "{row.field(25).title}「{row.long_lemma}」が前の行の繰り返しです"}
    help: {en: leave fields 18 to 25 empty where a long unit continues, ja: 長単位の続きの行では、第18〜25フィールドを空にします}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアマグモ\t雨雲\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアマグモ\t⟦雨雲⟧\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアマグモ\t雨雲\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t\t\t\t\t\t\t\t\n"}
