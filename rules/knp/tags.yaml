# The form of rel, mode and memo tags, line by line.
set: knp
format: knp

options:
  types:
    file: data/rel-types.yaml
    doc: {en: The relation types. Each may also end in ≒., ja: 関係の種類。それぞれ末尾に ≒ を付けられる。}
  exophora:
    default: [著者, 読者, 前文, 後文, なし, 対象外, 一人称, 二人称, "不特定:人", "不特定:物", "不特定:状況"]
    doc: {en: "The targets outside the text. Those that start with 不特定: may have a number.", ja: "外界照応の対象。不特定: で始まるものには番号を付けられる。"}
  modes:
    default: [AND, OR, "？", "?"]
    doc: {en: The values of mode., ja: mode の値。}

define:
  attribute_order: '["type", "mode", "target", "sid", "id"]'
  # Names this short differ by half in one slip; the form of the tag is the other half of the evidence.
  near_short_name(name, known): >-
    len(known) < 5 and len(name) < 5 and abs(len(name) - len(known)) < 2
    and any(subsequence(part, nfkc(name).lower()) for part in halves(known.lower(), len(name) + len(known) < 5))
  halves(word, is_tiny): >-
    [word[0], word[1]] if is_tiny else [word[i] + word[j] for i in range(len(word)) for j in range(i + 1, len(word))]
  in_order(attributes): "[name for name in attribute_order if name in attributes]"
  usual_orders: >-
    [("type", "target", "sid", "id"), ("type", "mode", "target", "sid", "id"), ("type", "target"), ("type", "mode", "target")]

rules:
  - id: tag-placement
    summary: {en: "rel, mode and memo tags stand on `+` lines.", ja: rel・mode・memo タグは基本句行に書く。}
    why: {en: Readers look for them nowhere else., ja: ほかの行にあるタグは読まれません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    given: tag
    assert: tag.on == "phrase"
    about: tag.name
    message: {en: "<{tag.name}> belongs on a phrase line (+)", ja: "<{tag.name}> タグが基本句行(+)以外の行にあります"}
    help: {en: move it to the end of the + line of the phrase that it is about, ja: 対象の基本句の行(+)の末尾に移してください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D ⟦<rel type="ノ" target="著者"/>⟧
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: &clean |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="著者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: tag-misspelt
    severity: warning
    summary: {en: A feature with the form of a tag has that tag's name., ja: タグの形をした素性の名前が、正しく綴られている。}
    why: {en: "Readers take it for a feature that they do not know, so the annotation is lost.", ja: 名前が違うとタグとして読まれず、アノテーションが失われます。}
    given: unknown_tag
    let:
      known: unknown_tag.shaped_like
      same_name: unknown_tag.name.strip() == known
    assert: not same_name and not misspelling_of(unknown_tag.name, [known]) and not near_short_name(unknown_tag.name, known)
    at: unknown_tag.name
    message:
      - when: same_name
        en: "this is not read as a tag: a space or colon next to {known} is missing, extra or full-width"
        ja: "「{known}」の前後の空白かコロンに誤りがあるため、タグとして読まれません"
      - en: '"{unknown_tag.name}" is not the name of a tag; did you mean "{known}"?'
        ja: "「{unknown_tag.name}」という名前のタグはありません。「{known}」の誤りではありませんか"
    fix: {when: not same_name, replace: "{known}"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <⟦rell→rel⟧ type="ノ" target="著者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-syntax
    summary: {en: 'A rel is `<rel name="value" …/>`, with each of type, mode, target, sid and id at most once.', ja: 'rel タグは `<rel 名前="値" …/>` の形で、属性は type・mode・target・sid・id を 1 回ずつまで書く。'}
    why: {en: Readers skip any other without a word., ja: この形でないタグは、何の警告もなく読み飛ばされます。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    syntax: rel
    message:
      - {when: cause == "unknown", en: 'a rel has no attribute "{text}"', ja: "rel タグに「{text}」という属性はありません"}
      - {when: cause == "repeated", en: 'the attribute "{text}" is repeated', ja: "属性「{text}」が重複しています"}
      - {en: "the rel tag is malformed from here", ja: rel タグの形がここから崩れています}
    help:
      - &wide {when: wide, en: '"{wide}" is full-width or curly; retype it in ASCII', ja: "「{wide}」が全角になっています。半角で入力し直してください"}
      - {en: 'write <rel type="…" target="…" sid="…" id="…"/>', ja: '<rel type="…" target="…" sid="…" id="…"/> の形で書いてください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" ⟦taget→target⟧="著者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-required
    summary: {en: A rel has a type and a target., ja: rel タグに type と target がある。}
    why: {en: It says nothing without them., ja: どちらかが欠けると関係を表せません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    given: rel
    assert: rel.type and rel.target
    at: rel.target if rel.type else rel.type
    about: [rel.type, rel.target]
    message: {en: "the rel has no {'target' if rel.type else 'type'}", ja: "rel タグに {'target' if rel.type else 'type'} がありません"}
    help:
      en: 'fill it in, as in <rel type="ガ" target="著者"/>, or delete the tag'
      ja: '<rel type="ガ" target="著者"/> のように両方を書くか、タグを削除してください'
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" ⟦target=""→target="著者"⟧/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-sid-id
    summary: {en: "A rel has both sid and id, or neither.", ja: sid と id は、両方あるか両方ない。}
    why: {en: "A target in the text needs both, and one outside it has neither.", ja: 文章中の対象には両方が必要で、外界照応にはどちらも付けません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    given: rel
    assert: rel.sid and rel.id_text or rel.sid is None and rel.id_text is None
    # A tag with nothing filled in is one fault.
    unless: not (rel.target or rel.sid or rel.id_text)
    at: rel.id if rel.sid else rel.sid
    message: {en: "the {'id' if rel.sid else 'sid'} of the rel is missing or empty", ja: "rel タグの {'id' if rel.sid else 'sid'} がないか、空です"}
    help: {en: "give both sid and id, or neither for a target outside the text", ja: sid と id を両方書くか、外界照応なら両方とも消してください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D ⟦<rel type="ノ" target="著者" id="0"/>→<rel type="ノ" target="著者"/>⟧
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-attr-order
    severity: warning
    summary: {en: "The attributes come in the order type, mode, target, sid, id.", ja: 属性は type、mode、target、sid、id の順に並ぶ。}
    why: {en: Readers match one fixed pattern and silently skip any other order., ja: 多くのツールは決まった順序しか読まず、ほかは黙って読み飛ばします。}
    given: rel
    assert: rel.attributes in usual_orders or list(rel.attributes) == in_order(rel.attributes)
    about: [rel.type, '" ".join(rel.attributes)']
    message: {en: "the attributes are in the order {rel.attributes}", ja: "rel タグの属性が {rel.attributes} の順になっています"}
    help: {en: "the order is type, mode, target, sid, id", ja: 正しくは type、mode、target、sid、id の順です}
    fix:
      safe: true
      title: {en: put them in order, ja: 属性を並べ替える}
      replace: "<rel {' '.join([rel.written_attributes[name] for name in in_order(rel.attributes)])}/>"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D ⟦<rel target="著者" type="ノ"/>→<rel type="ノ" target="著者"/>⟧
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-type
    severity: warning
    summary: {en: The relation type is a known one., ja: 関係の種類が、決められた一覧にある。}
    why: {en: A misspelt type is left out of every count and evaluation., ja: 綴りの違う関係は、集計や評価から漏れます。}
    given: rel
    assert: rel.type in options.types or rel.type.removesuffix("≒") in options.types or not rel.type
    at: rel.type
    let: {guess: "did_you_mean(katakana(rel.type), options.types)"}
    message: {en: 'unknown relation type "{rel.type}"', ja: "「{rel.type}」という関係の種類はありません"}
    help: &guess {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="⟦の→ノ⟧" target="著者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-exophora
    severity: warning
    summary: {en: A target without sid is one of the known exophors., ja: sid のない target は、外界照応の一覧にある。}
    why: {en: "The tool allows free text here, and readers cannot classify it.", ja: アノテーションツールでは自由に入力できますが、一覧にない対象は集計のときに分類できません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    given: rel
    when: rel.sid is None and rel.target
    assert: >-
      rel.target in options.exophora
      or rel.target.startswith("不特定:") and rel.target.rstrip("0123456789０１２３４５６７８９") in options.exophora
    silent_after: rel-sid-id
    at: rel.target
    let: {guess: "did_you_mean(rel.target, options.exophora)"}
    message: {en: '"{rel.target}" is not a known target outside the text', ja: "target「{rel.target}」には sid がなく、外界照応の一覧(著者、読者、不特定:人 など)にもありません"}
    help:
      - *guess
      - {en: "if it is in the text, add sid and id", ja: 文章中の語を指すなら、sid と id を付けてください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="⟦不特定-人→不特定:人⟧"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-duplicate
    severity: warning
    summary: {en: No two rels on a line have the same type and target., ja: 同じ行に、種類と対象が同じ rel タグがない。}
    why: {en: The relation would be counted twice., ja: 同じ関係が二重に数えられます。}
    given: rel
    when: rel.family_size > 1 and (rel.sid or rel.target != "なし")
    unique: rel.owner, rel.type, rel.sid, rel.id_text or rel.target
    silent_after: [rel-required, rel-sid-id]
    message: {en: 'the relation {rel.type} to "{rel.target}" is already on this line', ja: "「{rel.target}」を指す関係「{rel.type}」が、この行で重複しています"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="著者"/>⟦<rel type="ノ" mode="OR" target="著者"/>→<rel type="ノ" mode="OR" target="読者"/>⟧
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: mode-syntax
    summary: {en: 'A mode tag is `<mode rel="ガ">AND</mode>` or `<mode rel="ガ" value="AND"/>`.', ja: 'mode タグは `<mode rel="ガ">AND</mode>` か `<mode rel="ガ" value="AND"/>` の形である。'}
    why: {en: "The specification names the tag but shows no spelling, so these two are inferred.", ja: 仕様書には書き方の例がないため、この 2 つの形は推定です。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    syntax: mode
    message: {en: the mode tag is malformed, ja: mode タグの形が正しくありません}
    help:
      - *wide
      - {en: 'write mode="AND" in the later rel instead', ja: 'mode タグをやめて、2 つ目以降の rel タグに mode="AND" のように書いてください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="著者"/><rel type="ノ" target="読者"/>⟦<mode rel="ノ"/>→<mode rel="ノ">OR</mode>⟧
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: mode-value
    summary: {en: "A mode is AND, OR or ？.", ja: mode の値は AND・OR・？ のいずれかである。}
    why: {en: Readers refuse any other., ja: これ以外の値があると、ツールがファイルを読み込めません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    help: {en: "use AND, OR or ？", ja: 正しくは AND、OR、？ のいずれかです}
    checks:
      - given: rel
        assert: rel.mode is None or rel.mode in options.modes
        at: rel.mode
        message: {en: 'unknown mode "{rel.mode}"', ja: "mode が「{rel.mode}」になっています"}
      - given: mode
        assert: mode.value in options.modes
        at: mode.value
        message: {en: 'unknown mode "{mode.value}"', ja: "mode が「{mode.value}」になっています"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="著者"/><rel type="ノ" mode="⟦or→OR⟧" target="読者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-none
    severity: warning
    summary: {en: "`なし` stands beside another rel of its family, and not with AND or OR.", ja: "`なし` は同じ種類のほかの rel タグと並べ、AND や OR では結ばない。"}
    why: {en: It says that the other target may also be left out., ja: 「なし」は、もう一方の対象がなくてもよいことを表します。}
    source: {en: "Kyoto relation guideline", ja: "京大コーパスの関係の作業基準"}
    given: rel
    when: rel.target == "なし" and rel.sid is None
    assert: rel.family_size > 1 and rel.mode not in ("AND", "OR")
    # Its partner may be the rel that has one of these faults.
    silent_after: &lost-partner
      owner: [feature-syntax, rel-syntax, rel-required, rel-type, tag-misspelt]
    at: rel.target
    about: [rel.type, rel.mode]
    message:
      - {when: rel.family_size == 1, en: '"なし" is the only target of {rel.type}', ja: "関係「{rel.type}」の対象が「なし」だけになっています"}
      - {en: '"なし" is joined with {rel.mode}', ja: "「なし」が {rel.mode} で結ばれています"}
    help: {en: 'write it after the optional target, with mode="？"', ja: '「なし」は、なくてもよい対象の rel タグの後ろに、mode="？" を付けて書いてください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="⟦なし→著者⟧"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: mode-stray
    severity: warning
    summary: {en: A mode has an earlier rel of its family to join., ja: mode には、結ぶ相手となる同じ種類の rel タグがある。}
    why: {en: A rel may have been deleted by mistake., ja: 相手の rel タグを誤って消したのかもしれません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    silent_after: *lost-partner
    checks:
      - given: rel
        assert: rel.mode is None or rel.family_rank > 0
        silent_after: [rel-none, mode-value]
        at: rel.mode
        about: [rel.type, rel.mode]
        message: {en: "the first {rel.type} rel has a mode, but nothing to join", ja: "関係「{rel.type}」の最初の rel タグに mode がありますが、その前に結ぶ相手がありません"}
      - given: mode
        assert: sum(rel.family == mode.family for rel in mode.owner.rels) > 1
        message: {en: "the mode is for {mode.type}, but the line has under two such rels", ja: "関係「{mode.type}」の mode タグがありますが、その関係の rel タグがこの行に 1 つ以下しかありません"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" mode="⟦AND⟧" target="著者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: *clean

  - id: mode-missing
    severity: warning
    summary: {en: A second rel of a type says how it joins the first., ja: 同じ種類の 2 つ目以降の rel タグには mode がある。}
    why: {en: '"Both" and "either" mean different things.', ja: 「両方」と「どちらか」では意味が違います。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    given: rel
    when: rel.rank and rel.mode is None
    assert: any(mode.type == rel.type for mode in rel.owner.modes)
    silent_after: {self: [rel-duplicate, rel-none, rel-required], owner: [feature-syntax, mode-syntax, tag-misspelt]}
    at: rel.type
    message: {en: "a further {rel.type} rel needs a mode", ja: "関係「{rel.type}」の 2 つ目以降の rel タグに mode がありません"}
    help: {en: 'add mode="AND", mode="OR" or mode="？" after type', ja: 'type の後に mode="AND"、mode="OR"、mode="？" のいずれかを書いてください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="著者"/><rel type="⟦ノ→ノ" mode="AND⟧" target="読者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: mode-spelling
    severity: off
    summary: {en: "A mode is an attribute of a rel, and its question mark is full-width.", ja: mode は rel タグの属性として書き、疑問符は全角にする。}
    why: {en: rhoknp reads no other spelling., ja: ほかの書き方を読めないツールがあります。}
    checks:
      - given: rel
        assert: rel.mode != "?"
        at: rel.mode
        message: {en: 'the mode has a half-width "?"', ja: "mode が半角の「?」になっています。正しくは全角の「？」です"}
        fix: {safe: true, replace: ？}
      - given: mode
        assert: false
        silent_after: mode-value
        message: {en: the mode is a tag of its own, ja: mode が独立したタグになっています}
        help: {en: 'write mode="{mode.value}" in the later rels instead', ja: '2 つ目以降の rel タグに mode="{mode.value}" と書いてください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <rel type="ノ" target="著者"/><rel type="ノ" mode="⟦?→？⟧" target="読者"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: memo-syntax
    summary: {en: 'A memo is `<memo text="…"/>`.', ja: 'memo タグは `<memo text="…"/>` の形である。'}
    why: {en: Readers drop any other., ja: ほかの形のメモは、ツールに読み飛ばされます。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    syntax: memo
    message: {en: 'the memo tag is not <memo text="…"/>', ja: 'memo タグが <memo text="…"/> の形になっていません'}
    help:
      - *wide
      - {en: 'put the note in text="…", with no " inside it, and end the tag with />', ja: 'メモは text="…" の中に " を含めずに書き、タグを /> で閉じてください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D ⟦<memo text=保留/>→<memo text="保留"/>⟧
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: tag-repeated
    severity: warning
    summary: {en: A line has at most one memo and one NE tag., ja: memo タグと NE タグは 1 行に 1 つまでである。}
    why: {en: Readers keep only one., ja: ツールは 1 つしか読みません。}
    about: []
    checks:
      - given: memo
        unique: memo.owner
        once_per: memo.owner, "memo"
        message: {en: a second memo on this line, ja: この行に memo タグが複数あります}
      - given: ne
        when: ne.name == "NE"
        unique: ne.owner
        once_per: ne.owner, "NE"
        message: {en: a second NE tag on this line, ja: この行に NE タグが複数あります}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <memo text="保留"/>⟦<memo text="再確認"/>→⟧
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: discourse-syntax
    severity: warning
    summary: {en: "A discourse link is `sid/id/label`.", ja: "談話関係は `S-ID/基本句の番号/種類` の形である。"}
    why: {en: Readers skip any other., ja: この形でない談話関係は、ツールに読み飛ばされます。}
    given: discourse
    assert: discourse.sid is not None
    at: discourse.text
    message: {en: 'the discourse link "{discourse.text}" is not sid/id/label', ja: "談話関係「{discourse.text}」が「S-ID/基本句の番号/種類」の形になっていません"}
    help: {en: "the id is in ASCII digits, and ; divides links", ja: "番号は半角の数字で書き、複数の関係は ; で区切ってください"}
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D <談話関係:⟦a-1/条件→a-1/1/条件⟧>
        降れば ふれば 降る 動詞 2 * 0 子音動詞ラ行 10 基本条件形 7
        * -1D
        + -1D
        休む やすむ 休む 動詞 2 * 0 子音動詞マ行 9 基本形 2
        EOS
