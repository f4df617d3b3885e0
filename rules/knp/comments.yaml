# The S-ID line.
set: knp
format: knp

options:
  other_date_forms:
    default: true
    doc: {en: Also accept YYYYMMDD and YYYY-MM-DD., ja: YYYYMMDD と YYYY-MM-DD も認める。}

define:
  # [year, month, day], or None. Numbered files are old enough to have two-digit years.
  date_parts(text, numbered): >-
    groups(text, "([0-9]{4})/([0-9]{2})/([0-9]{2})")
    or (options.other_date_forms or None)
    and (groups(text, "([0-9]{4})([0-9]{2})([0-9]{2})") or groups(text, "([0-9]{4})-([0-9]{2})-([0-9]{2})"))
    or (groups(("19" if text >= "70" else "20") + text, "([0-9]{4})/([0-9]{2})/([0-9]{2})") if numbered else None)
  exists(parts): parts and is_date(int(parts[0]), int(parts[1]), int(parts[2]))
  is_real(text, numbered): exists(date_parts(text, numbered))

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
    message: {en: the sentence has no S-ID, ja: 文に S-ID がありません}
    help:
      - {when: 'near_miss and not near_miss.partition("ID")[0].isascii() or near_miss and "：" in near_miss', en: 'this comment has a full-width character; write "# S-ID:" in ASCII', ja: "コメントに全角の文字があります。「# S-ID:」は半角で書きます"}
      - {en: 'start it with "# S-ID:" and the id, with no space after the colon', ja: "先頭に「# S-ID:」と文 ID を書きます(コロンの後に空白は入れません)"}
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
    why: {en: Scripts sort and select sentences by these dates., ja: 文の並べ替えや抽出にこの日付が使われます。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    given: sentence
    report: all
    checks:
      - assert: sentence.date is None or is_real(sentence.date, sentence.document.numbered)
        at: sentence.date
        message: {en: 'DATE "{sentence.date}" is not a real date in the form YYYY/MM/DD', ja: "DATE「{sentence.date}」は YYYY/MM/DD の形の実在する日付ではありません"}
      - assert: sentence.modified is None or is_real(sentence.modified, sentence.document.numbered)
        at: sentence.modified
        message: {en: 'MOD "{sentence.modified}" is not a real date in the form YYYY/MM/DD', ja: "MOD「{sentence.modified}」は YYYY/MM/DD の形の実在する日付ではありません"}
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
    assert: date_parts(sentence.date, sentence.document.numbered) <= date_parts(sentence.modified, sentence.document.numbered)
    silent_after: date-format
    at: sentence.modified
    message: {en: "MOD {sentence.modified} is before DATE {sentence.date}", ja: "修正日 {sentence.modified} が解析日 {sentence.date} より前です"}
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
    when: sentence.sid and sentence.modified is None
    assert: not sentence.rels
    at: sentence.sid
    message: {en: the sentence has rels but no MOD date, ja: 関係タグがあるのに修正日(MOD)がありません}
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
