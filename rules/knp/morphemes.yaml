# The JUMAN tag set, inflection, readings and content words.
set: knp
format: knp

options:
  pos:
    file: data/pos.yaml
    doc: {en: "The parts of speech, with their numbers.", ja: 品詞とその番号。}
  subpos:
    file: data/subpos.yaml
    doc: {en: "By part of speech, its subdivisions and their numbers.", ja: 品詞ごとの細分類とその番号。}
  conj_types:
    file: data/conj-types.yaml
    doc: {en: "The conjugation types, with their numbers.", ja: 活用型とその番号。}
  conj_forms:
    file: data/conj-forms.yaml
    doc: {en: "By type and form: the ending, then the number in each edition.", ja: 活用型・活用形ごとの語尾と、各版での番号。}
  conjugating:
    file: data/conjugating.yaml
    doc: {en: The conjugation types that each part of speech may take., ja: 品詞ごとに取りうる活用型。}
  editions:
    file: data/editions.yaml
    doc: {en: "The editions of the grammar, in the order of their numbers in `conj_forms`.", ja: "文法の版の一覧。`conj_forms` の番号と同じ順に並べる。"}
  edition:
    default: any
    choices: [any, current, juman7, tool, kyoto, "2020-03", "2006-04", "2005-06"]
    doc:
      en: Whose numbering of conjugation forms to accept. With `any`, each file is held to the edition that it follows.
      ja: 活用形の番号をどの版に合わせるか。`any` では、ファイルごとに版を判定する。
  kana:
    default: "[ぁ-ゖゝゞーヴ゛・〜～]+"
    doc: {en: The pattern of a reading in kana., ja: 仮名の読みとして認める正規表現。}
  fold_case:
    default: true
    doc: {en: Whether a reading that repeats a foreign surface may differ in letter case., ja: 外国語の表記を繰り返す読みで、大文字・小文字の違いを認めるか。}
  copied_readings:
    default: true
    doc:
      en: Whether a word with `品詞変更` or `自動認識` may keep the reading that the analyser copied from its surface.
      ja: "`品詞変更` や `自動認識` のある語で、解析器が表記を写したままの読みを認めるか。"

define:
  form_row(m): options.conj_forms[m.conj_type][m.conj_form]
  number_by_edition(type, form): >-
    {edition: number for edition, number in zip(options.editions, options.conj_forms.get(type, {}).get(form, [""])[1:])
    if number is not None}
  mixing_editions: '[edition for edition, facts in options.editions.items() if facts.get("mixes")]'
  with_its_mixers(edition): distinct([edition] + mixing_editions) if edition in mixing_editions else [edition]
  accepted(file_edition): with_its_mixers(file_edition) if options.edition == "any" else [options.edition]
  form_numbers(type, form, file_edition): >-
    distinct([number_by_edition(type, form)[edition] for edition in accepted(file_edition) if edition in number_by_edition(type, form)])
  # Most numbers are the same in every edition, which saves asking for that of the file.
  undisputed(type, form, number): all(number_by_edition(type, form).get(edition) == number for edition in options.editions)
  in_japanese(editions): '"、".join([options.editions[edition].get("ja", edition) for edition in editions if edition in options.editions])'
  stray_conj_number(m): m.conj_type == "*" and (m.conj_type_number or m.conj_form_number)
  allowed_types(m): options.conjugating.get(m.pos) or options.conjugating.get(m.pos + "/" + m.subpos, [])
  expressive(m): search(m.surface, "[〜～]|[ぁ-ゖ一-鿿]ー|[ぁぃぅぇぉ]|[っッ]$")
  # Old versions of KNP write these marks as features, and not in the semantic information.
  marks(m): '" ".join([m.semantics] + [text for text in m.features if search(text, "^(品詞変更|品詞推定|自動認識|自動獲得|未知語|非標準表記)")])'
  irregular(m): m.textless or expressive(m) or "非標準表記" in marks(m) or m.conj_form == "エ基本形"
  # Width, script and voicing vary freely between a surface and its lemma.
  fold(text): substitute(substitute(nfd(hiragana(nfkc(text))), "[\u3099\u309a]", ""), "[ゕゖ]", "か")
  inflects(surface, lemma, base, ending, form): >-
    lemma.endswith(base)
    and (surface == lemma.removesuffix(base) + ending or form == "基本連用形" and surface == lemma.removesuffix(base))
  gives_surface(m, type, form): >-
    form in options.conj_forms.get(type, {})
    and inflects(fold(m.surface), fold(m.lemma), fold(base_ending(type)), fold(options.conj_forms[type][form][0]), form)
  base_ending(type): options.conj_forms[type].get("基本形", [""])[0]
  # What the numbers say, where that is not what the names say.
  type_by_number(m): first((type for type, number in options.conj_types.items() if number == m.conj_type_number), m.conj_type)
  numbers_give_surface(m): >-
    any(gives_surface(m, type_by_number(m), form) for form in options.conj_forms.get(type_by_number(m), {})
    if m.conj_form_number in number_by_edition(type_by_number(m), form).values())
  same_letters(a, b): nfkc(a).casefold() == nfkc(b).casefold() if options.fold_case else nfkc(a) == nfkc(b)
  readable(text, m): >-
    text in (m.surface, "、", ",", "，") if m.subpos == "読点"
    else matches(text, options.kana)
    or same_letters(text, m.surface) and (m.pos == "特殊" or m.subpos == "数詞" or not search(m.surface, "[ァ-ヶ一-鿿々]"))
  readings(m): m.reading.split("/") if m.reading != m.surface and matches(m.reading, "[^/]+(/[^/]+)+") else [m.reading]
  # Analysers copy the surface of a word that they do not know. Any other reading of it was typed by a person.
  may_keep_copy(m): >-
    options.copied_readings if "品詞変更" in marks(m) or "自動認識" in marks(m)
    else m.pos == "未定義語" or search(marks(m), "未知語|品詞推定")
  # The acquired dictionaries have readings in katakana. 品詞変更 records the surface and the reading that the word had.
  from_dictionary(m): >-
    "自動獲得" in marks(m)
    and ("品詞変更" not in marks(m) or options.copied_readings and f"品詞変更:{m.surface}-{m.reading}-" in marks(m))
  # A space continues the reading of the word before.
  reading_unknown(m): >-
    m.textless or m.reading in (" ", "　") or from_dictionary(m) or may_keep_copy(m) and nfkc(m.reading) == nfkc(m.surface)

rules:
  - id: pos-name
    summary: {en: The part of speech and its subdivision are in the JUMAN tag set., ja: 品詞と品詞細分類が JUMAN の品詞体系にある。}
    why: {en: KNP and the tools built on it know no other., ja: KNP などのツールは、ほかの品詞を扱えません。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    checks:
      - assert: morpheme.pos in options.pos
        at: morpheme.pos
        let:
          guess: did_you_mean(morpheme.pos, options.pos)
          home: first(pos for pos, names in options.subpos.items() if morpheme.pos in names)
        message: {en: 'unknown part of speech "{morpheme.pos}"', ja: "「{morpheme.pos}」という品詞はありません"}
        help:
          - {when: home, en: '"{morpheme.pos}" is a subdivision; write {home} before it', ja: "「{morpheme.pos}」は細分類です。品詞には「{home}」と書いてください"}
          - {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
          - en: "use one of: {', '.join(list(options.pos))}"
            ja: "使えるのは {', '.join(list(options.pos))} です"
      - let: {known: 'options.subpos.get(morpheme.pos) or {"*": 0}'}
        assert: morpheme.subpos in known
        at: morpheme.subpos
        message: {en: '"{morpheme.subpos}" is not a subdivision of {morpheme.pos}', ja: "{morpheme.pos}に「{morpheme.subpos}」という細分類はありません"}
        help: {en: "use one of: {known}", ja: "使えるのは {known} です"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 ⟦一般→普通名詞⟧ 1 * 0 * 0
        EOS

  - id: star-number
    summary: {en: "The number after `*` is 0.", ja: "`*` の後の番号は 0 である。"}
    why: {en: Tools that read the number would see a tag that is not there., ja: 番号を読むツールが、存在しない細分類や活用を読み取ってしまいます。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    report: all
    message: {en: the number after * must be 0, ja: 「*」の後の番号が 0 以外になっています。正しくは 0 です}
    checks:
      - assert: morpheme.subpos != "*" or not morpheme.subpos_number
        # Where the part of speech has subdivisions, it is the name that is missing.
        unless: morpheme.pos in options.subpos
        at: morpheme.subpos_number
        fix: {safe: morpheme.pos in options.pos, replace: "0"}
      - assert: not stray_conj_number(morpheme)
        silent_after: conj-name
        at: morpheme.conj_type_number if morpheme.conj_type_number else morpheme.conj_form_number
        # If the word conjugates, the numbers are all that is left of its type and form.
        fix:
          safe: morpheme.pos in options.pos and not allowed_types(morpheme) and morpheme.lemma == morpheme.surface
          title: {en: write 0, ja: 番号を 0 にする}
          edits: [{at: morpheme.conj_type_number, replace: "0"}, {at: morpheme.conj_form_number, replace: "0"}]
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * ⟦2→0⟧
        EOS

  - id: pos-number
    summary: {en: The numbers of the part of speech and its subdivision match their names., ja: 品詞番号と細分類番号が名前と一致する。}
    why: {en: "Some tools read the name, others the number.", ja: 名前を読むツールと番号を読むツールで、結果が食い違います。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    when: morpheme.pos_number is not None
    silent_after: pos-name
    let:
      number: options.pos[morpheme.pos]
      sub_number: options.subpos.get(morpheme.pos, {}).get(morpheme.subpos, 0)
      numbered_pos: first(pos for pos, known in options.pos.items() if known == morpheme.pos_number)
      numbers_name_a_tag: 'numbered_pos and morpheme.subpos_number in (options.subpos.get(numbered_pos) or {"*": 0}).values()'
    fix:
      # If the numbers name another tag, it may be the name that is wrong.
      safe: options.edition != "any" and not numbers_name_a_tag
      title: {en: take the numbers from the names, ja: 番号を名前に合わせる}
      edits: [{at: morpheme.pos_number, replace: "{number}"}, {at: morpheme.subpos_number, replace: "{sub_number}"}]
    checks:
      - assert: morpheme.pos_number == number
        at: morpheme.pos_number
        about: [morpheme.pos, morpheme.pos_number]
        message: {en: "{morpheme.pos} is number {number}, not {morpheme.pos_number}", ja: "品詞「{morpheme.pos}」の番号が {morpheme.pos_number} になっています。正しくは {number} です"}
      - assert: morpheme.subpos_number == sub_number or morpheme.subpos == "*"
        at: morpheme.subpos_number
        about: [morpheme.subpos, morpheme.subpos_number]
        message: {en: "{morpheme.subpos} is number {sub_number}, not {morpheme.subpos_number}", ja: "細分類「{morpheme.subpos}」の番号が {morpheme.subpos_number} になっています。正しくは {sub_number} です"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 ⟦2→1⟧ * 0 * 0
        EOS

  - id: conj-name
    severity: warning
    summary: {en: "Type and form are both `*`, or the form belongs to a known type.", ja: "活用型と活用形は、ともに `*` か、JUMAN の文法にある組み合わせである。"}
    why: {en: "Usually a slip. If the project names classical forms itself, extend the tables.", ja: 多くは入力の誤りです。文語の活用形などを独自に定めている場合は、設定の conj_types と conj_forms に追加してください。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    checks:
      - assert: morpheme.conj_type in options.conj_types or morpheme.conj_type == morpheme.conj_form == "*"
        at: morpheme.conj_type
        let: {guess: "did_you_mean(morpheme.conj_type, options.conj_types)"}
        about: [morpheme.conj_type, 'morpheme.conj_form if morpheme.conj_type == "*" else None']
        message:
          - {when: morpheme.conj_type == "*", en: 'the form "{morpheme.conj_form}" has no conjugation type', ja: "活用形「{morpheme.conj_form}」があるのに、活用型が「*」になっています"}
          - {en: 'unknown conjugation type "{morpheme.conj_type}"', ja: "「{morpheme.conj_type}」という活用型はありません"}
        help: &guess {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
      - when: morpheme.conj_type != "*"
        let:
          forms: options.conj_forms.get(morpheme.conj_type, {})
          guess: did_you_mean(morpheme.conj_form, [form for form in forms if form != morpheme.conj_form])
          editions: number_by_edition(morpheme.conj_type, morpheme.conj_form)
          obsolete: editions and not any(edition in mixing_editions for edition in editions)
        assert: morpheme.conj_form in forms and not obsolete
        unless: morpheme.sentence.document.edition in editions or options.edition in editions
        at: morpheme.conj_form
        message: {en: '"{morpheme.conj_form}" is not a form of {morpheme.conj_type}', ja: "{morpheme.conj_type}に「{morpheme.conj_form}」という活用形はありません"}
        help: *guess
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        降る ふる 降る 動詞 2 * 0 子音動詞ラ行 10 ⟦終止形→基本形⟧ 2
        EOS

  - id: conj-number
    severity: warning
    summary: {en: The numbers of the conjugation type and form match their names., ja: 活用型番号と活用形番号が名前と一致する。}
    why:
      en: >-
        Editions of the grammar number forms differently, and KNP rejects numbers that it does not know. Unless an edition
        is set, a file is held to the one that most of its numbers follow.
      ja: >-
        活用形の番号は文法の版によって違い、KNP は知らない番号を受け付けません。版を指定しなければ、そのファイルの番号の大半が従っている版に合わせます。
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    when: morpheme.conj_type != "*" and morpheme.conj_type_number is not None
    let:
      number: options.conj_types.get(morpheme.conj_type)
      file_edition: morpheme.sentence.document.edition
      numbers: form_numbers(morpheme.conj_type, morpheme.conj_form, file_edition)
      others: "[edition for edition, n in number_by_edition(morpheme.conj_type, morpheme.conj_form).items() if n == morpheme.conj_form_number]"
      followed: morpheme.sentence.document.other_editions
      # One number alone may be a slip, or all that a short file shows of a move to another edition.
      moved: followed and morpheme.conj_form_number not in numbers and morpheme.sentence.document.other_edition_numbers > 1
      names_fit: morpheme.textless or gives_surface(morpheme, morpheme.conj_type, morpheme.conj_form)
    fix:
      when: numbers and not moved
      # Not in a file that follows another edition throughout, nor where it may be a name that is wrong.
      safe: options.edition in with_its_mixers(file_edition) and (names_fit or others and number == morpheme.conj_type_number)
      title: {en: take the numbers from the names, ja: 番号を名前に合わせる}
      edits:
        - {at: morpheme.conj_type_number, replace: "{number}"}
        - {at: morpheme.conj_form_number, replace: "{morpheme.conj_form_number if morpheme.conj_form_number in numbers else numbers[0]}"}
    checks:
      - assert: morpheme.conj_type_number == number or number is None
        at: morpheme.conj_type_number
        about: [morpheme.conj_type, morpheme.conj_type_number]
        message:
          en: "{morpheme.conj_type} is number {number}, not {morpheme.conj_type_number}"
          ja: "活用型「{morpheme.conj_type}」の番号が {morpheme.conj_type_number} になっています。正しくは {number} です"
      - assert: undisputed(morpheme.conj_type, morpheme.conj_form, morpheme.conj_form_number) or morpheme.conj_form_number in numbers
        silent_after: conj-name
        at: morpheme.conj_form_number
        about: [morpheme.conj_form, morpheme.conj_form_number]
        message:
          - when: not numbers
            en: "the edition {accepted(file_edition)} has no {morpheme.conj_form} for {morpheme.conj_type}"
            ja: "{in_japanese(accepted(file_edition))}では、{morpheme.conj_type}に「{morpheme.conj_form}」という活用形はありません"
          - en: "{morpheme.conj_form} of {morpheme.conj_type} is number {numbers}, not {morpheme.conj_form_number}"
            ja: "{morpheme.conj_type}の{morpheme.conj_form}の番号が {morpheme.conj_form_number} になっています。正しくは {' か '.join([str(n) for n in numbers])} です"
        help:
          - when: followed and followed[0] in others and not moved
            en: >-
              {morpheme.conj_form_number} is its number in the edition {others}; if the whole corpus has moved,
              set `edition: {followed[0]}` (or `any`) under `options`, `knp` in .annolint.yaml
            ja: "{morpheme.conj_form_number} は「{in_japanese(others)}」での番号です。コーパス全体の版を移したのなら、.annolint.yaml の options の knp で `edition: {followed[0]}`(または `any`)にしてください"
          - when: followed and followed[0] in others
            en: >-
              this file follows the edition {followed}, but the configuration has {options.edition}; if the corpus has moved,
              set `edition: {followed[0]}` (or `any`) under `options`, `knp` in .annolint.yaml
            ja: "このファイルは「{in_japanese(followed)}」の番号で書かれていますが、設定は {options.edition} です。コーパスの版を移したのなら、.annolint.yaml の options の knp で `edition: {followed[0]}`(または `any`)にしてください"
          - when: others and options.edition == "any"
            en: "{morpheme.conj_form_number} is its number in the edition {others}, but this file follows the edition {file_edition}"
            ja: "{morpheme.conj_form_number} は「{in_japanese(others)}」での番号です。このファイルは「{in_japanese([file_edition])}」の番号で書かれています"
          - when: others
            en: "{morpheme.conj_form_number} is its number in the edition {others}"
            ja: "{morpheme.conj_form_number} は「{in_japanese(others)}」での番号です"
    examples:
      invalid:
        - |
          # S-ID:a-1
          * -1D
          + -1D
          降る ふる 降る 動詞 2 * 0 子音動詞ラ行 10 基本形 ⟦3→2⟧
          EOS
        - options: {edition: current}
          text: |
            # S-ID:a-1
            * -1D
            + -1D
            雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
            で で だ 判定詞 4 * 0 判定詞 25 ダ列タ系連用テ形 ⟦13→12⟧
            EOS

  - id: conj-pos
    severity: warning
    summary: {en: The conjugation type is one that the part of speech can take., ja: 活用型がその品詞の取りうるものである。}
    why: {en: One of the two was changed and the other forgotten., ja: 品詞と活用型の片方だけを直した跡です。}
    source: {en: "JUMAN grammar", ja: "JUMAN 文法"}
    given: morpheme
    assert: morpheme.conj_type in (allowed_types(morpheme) or ["*"])
    silent_after: pos-name
    # The type is unknown, or its name is lost, or its number names one that fits.
    unless: >-
      morpheme.conj_type not in options.conj_types and (morpheme.conj_type, morpheme.conj_form) != ("*", "*")
      or stray_conj_number(morpheme) or type_by_number(morpheme) in allowed_types(morpheme)
    at: morpheme.conj_type
    let: {pos: 'morpheme.subpos if morpheme.pos == "接尾辞" else morpheme.pos'}
    about: [morpheme.pos, morpheme.conj_type]
    message:
      - {when: morpheme.conj_type == "*", en: "{pos} conjugates, but this has no conjugation type", ja: "{pos}は活用する語ですが、活用型が「*」になっています"}
      - {en: "{pos} cannot have the conjugation type {morpheme.conj_type}", ja: "{pos}の活用型が「{morpheme.conj_type}」になっていますが、この組み合わせはありません"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        降る ふる 降る 名詞 6 普通名詞 1 ⟦子音動詞ラ行⟧ 10 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        降る ふる 降る 動詞 2 * 0 子音動詞ラ行 10 基本形 2
        EOS

  - id: inflection
    severity: warning
    summary: {en: "Lemma, type and form give the surface.", ja: 原形・活用型・活用形から表記が導ける。}
    why: {en: "If not, one of the three is wrong. Expressive and non-standard spellings are exempt.", ja: 導けなければ、3 つのどれかが誤りです。くだけた表記や非標準表記は対象外です。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    when: morpheme.conj_type != "*" and not morpheme.textless
    let:
      base: base_ending(morpheme.conj_type)
      ending: form_row(morpheme)[0]
    assert: >-
      inflects(morpheme.surface, morpheme.lemma, base, ending, morpheme.conj_form)
      or gives_surface(morpheme, morpheme.conj_type, morpheme.conj_form)
    silent_after: [conj-name, conj-pos]
    # Then it is a name that is wrong, which the number shows.
    unless: fired(morpheme, "conj-number") and numbers_give_surface(morpheme) or irregular(morpheme)
    at: morpheme.surface if morpheme.lemma.endswith(base) else morpheme.lemma
    about: [morpheme.lemma, morpheme.conj_type, morpheme.conj_form]
    message:
      - when: not morpheme.lemma.endswith(base)
        en: 'a lemma of {morpheme.conj_type} ends in "{base}", but this is "{morpheme.lemma}"'
        ja: "原形が「{morpheme.lemma}」になっていますが、{morpheme.conj_type}の原形は「{base}」で終わります"
      - en: '{morpheme.conj_form} of "{morpheme.lemma}" is "{morpheme.lemma.removesuffix(base)}{ending}", not "{morpheme.surface}"'
        ja: "表記は「{morpheme.surface}」ですが、「{morpheme.lemma}」({morpheme.conj_type})の{morpheme.conj_form}は「{morpheme.lemma.removesuffix(base)}{ending}」になります"
    help: {en: "check the lemma, the conjugation type and the form", ja: 原形・活用型・活用形を確かめてください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        ⟦降った⟧ ふった 降る 動詞 2 * 0 子音動詞ラ行 10 基本形 2
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        降った ふった 降る 動詞 2 * 0 子音動詞ラ行 10 タ形 10
        EOS

  - id: lemma-surface
    severity: warning
    summary: {en: A word that does not conjugate is its own lemma., ja: 活用しない語の原形は表記と同じである。}
    why: {en: "When a word is split, the parts tend to keep the old lemma.", ja: 語を分割したとき、元の原形が残りがちです。}
    given: morpheme
    when: morpheme.conj_type == "*" and morpheme.lemma != morpheme.surface
    assert: fold(morpheme.lemma) == fold(morpheme.surface)
    silent_after: [conj-name, conj-pos]
    unless: stray_conj_number(morpheme) or irregular(morpheme)
    at: morpheme.lemma
    message:
      en: '"{morpheme.surface}" does not conjugate, but its lemma is "{morpheme.lemma}"'
      ja: "「{morpheme.surface}」は活用しない語ですが、原形が「{morpheme.lemma}」になっています"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        傘 かさ ⟦傘立て→傘⟧ 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: reading
    severity: warning
    summary: {en: "A reading is hiragana, or repeats a symbol, number or foreign surface.", ja: 読みはひらがなか、記号・数字・外国語の表記の繰り返しである。}
    why: {en: A kanji or katakana here is usually the surface copied in., ja: 漢字やカタカナの読みは、たいてい表記を写したままのものです。}
    given: morpheme
    assert: >-
      readable(morpheme.reading, morpheme) and "/" not in morpheme.reading
      or all(readable(text, morpheme) for text in readings(morpheme)) or morpheme.textless
    unless: reading_unknown(morpheme)
    at: morpheme.reading
    let:
      converted: hiragana(morpheme.reading).replace("う゛", "ゔ")
    message:
      - {when: morpheme.subpos == "読点", en: 'a comma is read as itself, not as "{morpheme.reading}"', ja: "読点の読みが「{morpheme.reading}」になっています。正しくは「{morpheme.surface}」です"}
      - {en: 'the reading "{morpheme.reading}" is not hiragana', ja: "読み「{morpheme.reading}」に、読みには使えない文字があります。ひらがなで書いてください"}
    fix:
      when: morpheme.subpos != "読点" and all(matches(text, options.kana) for text in converted.split("/"))
      # ヶ is read か, が or こ.
      safe: not search(morpheme.reading, "[ヵヶ]")
      replace: "{converted}"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        バス ⟦バス→ばす⟧ バス 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: reading-kana
    severity: off
    summary: {en: A word written in kana is read as it is written., ja: 仮名だけの語の読みは表記と同じである。}
    why: {en: "A difference is usually a typing slip, but old spellings draw this too.", ja: 違いの多くは入力の誤りです。歴史的仮名遣いの語も指摘されます。}
    given: morpheme
    when: matches(morpheme.surface, "[ぁ-ゖァ-ヴー]+") and not expressive(morpheme)
    unless: reading_unknown(morpheme)
    assert: hiragana(morpheme.surface) in [hiragana(text).replace("う゛", "ゔ") for text in readings(morpheme)]
    silent_after: reading
    at: morpheme.reading
    message: {en: '"{morpheme.surface}" is read "{morpheme.reading}"', ja: "「{morpheme.surface}」の読みが「{morpheme.reading}」になっています"}
    help: {en: 'as written it is "{hiragana(morpheme.surface)}"', ja: "表記どおりに読むなら、読みは「{hiragana(morpheme.surface)}」です"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        バス ⟦ぱす→ばす⟧ バス 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: content-word
    severity: warning
    summary: {en: "Where content words are marked, each phrase has one.", ja: 内容語の素性がある文では、どの基本句にも内容語が 1 つある。}
    why: {en: A basic phrase is one content word with its function words., ja: 基本句は、1 つの内容語とその付属語からなります。}
    source: {en: "specification §1, §4", ja: "仕様書 §1、§4"}
    given: phrase
    when: phrase.sentence.marked
    unless: phrase.sentence.damaged or any(fired(m, "semantics-quote", "feature-syntax") for m in phrase.morphemes)
    let:
      words: '[m.reading if m.textless else m.surface for m in phrase.morphemes if m.marked and "内容語" in m.features]'
    at: phrase.mark
    checks:
      - assert: any(m.marked for m in phrase.morphemes) or all(m.pos in options.function_words for m in phrase.morphemes)
        message: {en: 'no morpheme of "{phrase.quoted}" has <内容語> or <準内容語>', ja: "基本句「{phrase.quoted}」に <内容語> も <準内容語> もありません"}
      - assert: len(words) < 2
        message: {en: '"{phrase.quoted}" has more than one <内容語>: {words}', ja: "基本句「{phrase.quoted}」に <内容語> が複数あります({words})"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        ⟦+⟧ -1D
        朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0 NIL <内容語>
        市 いち 市 名詞 6 普通名詞 1 * 0 * 0 NIL <内容語>
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + 1D
        朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0 NIL <内容語>
        + -1D
        市 いち 市 名詞 6 普通名詞 1 * 0 * 0 NIL <内容語>
        EOS

  - id: content-word-required
    severity: off
    summary: {en: Every sentence has content-word features., ja: すべての文に内容語の素性がある。}
    why: {en: "The annotation tool needs them, but every published corpus strips them.", ja: アノテーションツールには必要ですが、公開コーパスでは取り除かれています。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: phrase
    assert: phrase.sentence.marked or phrase.sentence.damaged
    at: phrase.mark
    message: {en: 'the content word of "{phrase.quoted}" is not marked', ja: "基本句「{phrase.quoted}」に、<内容語> の付いた形態素がありません"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        ⟦+⟧ -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0 NIL
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0 NIL <内容語>
        EOS
