# The S-ID line.
set: knp
format: knp

options:
  other_date_forms:
    default: true
    doc: {en: "Also accept YYYYMMDD, YYYY-MM-DD and an empty `MOD:`.", ja: "YYYYMMDD、YYYY-MM-DD、空の `MOD:` も認めるか。"}

define:
  # The Kyoto Corpus is old enough to have two-digit years, also after `KNP:`.
  is_old(sentence): sentence.document.numbered or matches(sentence.analyzer or "", "[0-9]{2}/[0-9]{2}/[0-9]{2}")
  # [year, month, day], or None.
  date_parts(text, old): >-
    groups(text, "([0-9]{4})/([0-9]{2})/([0-9]{2})")
    or (options.other_date_forms or None)
    and (groups(text, "([0-9]{4})([0-9]{2})([0-9]{2})") or groups(text, "([0-9]{4})-([0-9]{2})-([0-9]{2})"))
    or (groups(("19" if text >= "70" else "20") + text, "([0-9]{4})/([0-9]{2})/([0-9]{2})") if old else None)
  exists(parts): parts and is_date(int(parts[0]), int(parts[1]), int(parts[2]))
  is_real(text, old): exists(date_parts(text, old))
  has_real(text, sentence): is_real(text, false) or is_real(text, is_old(sentence))

rules:
  - id: sid-missing
    summary: {en: Each sentence has an S-ID., ja: 文に S-ID がある。}
    why: {en: No rel can point into a sentence without one., ja: S-ID のない文は、関係タグから指せません。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    given: sentence
    assert: sentence.sid
    silent_after: empty-sentence
    unless: sentence.damaged and not (sentence.comment or sentence.bunsetsu or sentence.morphemes)
    let:
      near_miss: first(text for text in sentence.other_comments if "S-ID" in nfkc(text).upper())
    about: []
    message: {en: the sentence has no S-ID, ja: この文には S-ID がありません}
    help:
      - {when: 'near_miss and not near_miss.partition("ID")[0].isascii() or near_miss and "：" in near_miss', en: 'this comment has a full-width character; write "# S-ID:" in ASCII', ja: "「# S-ID:」に全角の文字が混じっています。半角で入力し直してください"}
      - {en: 'start it with "# S-ID:" and the id, with no space after the colon', ja: "文の最初の行に「# S-ID:」と文 ID を書いてください(コロンの後に空白は入れません)"}
    examples:
      invalid: |
        ⟦# S-ID: a-1→# S-ID:a-1⟧
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: sid-duplicate
    summary: {en: "An S-ID occurs once in the corpus. All-digit ids, which KNP makes up, need only be unique in their file.", ja: S-ID がコーパスの中で重複しない。KNP が自動で振る数字だけの ID は、ファイル内で重複しなければよい。}
    why: {en: A rel to a repeated S-ID could mean either sentence., ja: S-ID が重複すると、関係タグがどちらの文を指すのか決まりません。}
    source: {en: "specification §5, §6", ja: "仕様書 §5、§6"}
    given: sentence
    when: sentence.sid
    at: sentence.sid
    message:
      en: 'the S-ID "{sentence.sid}" is already used at {first.path}:{first.line}'
      ja: "S-ID「{sentence.sid}」は {first.path}:{first.line} ですでに使われています"
    help:
      en: "delete the sentence if it is a copy; otherwise give it a new S-ID, also in the rels that name it"
      ja: 同じ文の重複なら削除してください。別の文なら、S-ID と、この文を指す rel タグの sid を付け直してください
    checks:
      - when: matches(sentence.sid, "[0-9]+")
        unique: {key: sentence.sid, within: file}
      - when: not matches(sentence.sid, "[0-9]+")
        unique: {key: sentence.sid, within: corpus}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS
        # S-ID:⟦a-1→a-2⟧
        * -1D
        + -1D
        雪 ゆき 雪 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: date-format
    severity: warning
    summary: {en: "`DATE:` and `MOD:` are real dates, written YYYY/MM/DD.", ja: "`DATE:` と `MOD:` は実在する日付で、YYYY/MM/DD の形である。"}
    why: {en: Scripts sort and select sentences by these dates., ja: この日付は、文の並べ替えや抽出に使われます。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    given: sentence
    report: all
    checks:
      - assert: sentence.date is None or has_real(sentence.date, sentence)
        at: sentence.date
        message: {en: 'DATE "{sentence.date}" is not a real date in the form YYYY/MM/DD', ja: "解析日(DATE)が「{sentence.date}」になっています。実在する日付を YYYY/MM/DD の形で書いてください"}
      - assert: sentence.modified is None or has_real(sentence.modified, sentence)
        unless: not sentence.modified and options.other_date_forms
        at: sentence.modified
        message: {en: 'MOD "{sentence.modified}" is not a real date in the form YYYY/MM/DD', ja: "修正日(MOD)が「{sentence.modified}」になっています。実在する日付を YYYY/MM/DD の形で書いてください"}
    examples:
      invalid: |
        # S-ID:a-1 DATE:⟦2025/02/29→2024/02/29⟧
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: date-order
    severity: warning
    summary: {en: "`MOD:` is not before `DATE:`.", ja: "`MOD:` が `DATE:` より前でない。"}
    why: {en: A sentence cannot be corrected before it was parsed., ja: 解析より前に修正されることはありません。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    given: sentence
    when: sentence.date and sentence.modified
    assert: date_parts(sentence.date, true) <= date_parts(sentence.modified, true)
    silent_after: date-format
    at: sentence.modified
    about: []
    message: {en: "MOD {sentence.modified} is before DATE {sentence.date}", ja: "修正日(MOD){sentence.modified} が、解析日(DATE){sentence.date} より前になっています"}
    examples:
      invalid: |
        # S-ID:a-1 DATE:2025/06/10 MOD:⟦2025/01/20→2026/01/20⟧
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: comment-fields
    severity: off
    summary: {en: "The S-ID line has `KNP:` and `DATE:`.", ja: "S-ID 行に `KNP:` と `DATE:` がある。"}
    why: {en: They record which parse was corrected. KWJA and the Kyoto corpus leave them out., ja: どの解析結果を修正したかの記録です。KWJA や京大コーパスにはありません。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    given: sentence
    when: sentence.sid
    let:
      missing: '[name for name, value in [("KNP:", sentence.analyzer), ("DATE:", sentence.date)] if value is None]'
    assert: not missing
    at: sentence.sid
    about: missing
    message: {en: "the S-ID line lacks {missing}", ja: "S-ID 行に {missing} がありません"}
    examples:
      invalid: |
        # S-ID:⟦a-1→a-1 KNP:5.0⟧ DATE:2025/06/10
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: mod-required
    severity: off
    summary: {en: "A sentence with rels has `MOD:`.", ja: "関係タグのある文に `MOD:` がある。"}
    why: {en: It shows that a person has seen the sentence. Automatic output has none., ja: 人が確認した文であることの記録です。自動解析の出力にはありません。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    given: sentence
    when: sentence.sid and not sentence.modified
    assert: not sentence.rels
    # KNP writes rels itself, beside the result of its case analysis.
    unless: any(feature.startswith("格解析結果:") for rel in sentence.rels for feature in rel.owner.features)
    at: sentence.sid
    about: []
    message: {en: the sentence has rels but no MOD date, ja: この文には関係タグがあるのに、修正日(MOD)がありません}
    examples:
      invalid: |
        # S-ID:⟦a-1→a-1 MOD:2025/06/10⟧
        * -1D
        + -1D <rel type="ノ" target="著者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: sid-filename
    severity: off
    summary: {en: Each S-ID starts with the name of its file., ja: S-ID がファイル名で始まる。}
    why: {en: A sentence can then be found from its id alone., ja: S-ID だけで文のあるファイルが分かります。}
    given: sentence
    when: sentence.sid and sentence.document.file.has_name
    assert: sentence.sid.startswith(sentence.document.file.stem)
    at: sentence.sid
    message:
      en: 'the S-ID "{sentence.sid}" does not start with "{sentence.document.file.stem}"'
      ja: "S-ID「{sentence.sid}」がファイル名「{sentence.document.file.stem}」で始まっていません"
    examples:
      invalid:
        path: day1.knp
        text: |
          # S-ID:⟦day2-1→day1-1⟧
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS
