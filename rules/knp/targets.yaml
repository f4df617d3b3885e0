# Where a rel points, and whether its target text fits that phrase.
set: knp
format: knp

options:
  scope:
    default: file
    choices: [file, directory]
    doc:
      en: Where a sid is looked up. `directory` suits one-sentence files, and always holds in the annotation tool's own folders.
      ja: sid を探す範囲。1 文 1 ファイルのデータには directory を指定する。アノテーションツールのフォルダーでは、常に directory になる。
  match:
    default: span
    choices: [span, core, substring, lemma]
    doc:
      en: >-
        What a target must be. `span`: the core, or a run of morphemes that ends in the phrase and has one of its content
        words. `core`: exactly what the annotation tool writes. `substring`: any part of the phrase. `lemma`: the content
        word's lemma, as the specification says.
      ja: >-
        target の条件。span は、その基本句で終わり内容語を含む形態素列。core は、アノテーションツールが書く文字列そのもの。
        substring は、基本句の任意の部分。lemma は、仕様書どおり内容語の原形。
  verbatim:
    default: false
    doc: {en: Whether the target must also occur in the phrase letter for letter., ja: target が基本句の中に一字一句そのまま現れることも求めるか。}
  core_suffixes:
    default: [率, 通り, どおり, 方, がた, かた, 型, 形, 用, 製, 家, 者, 数, 費, 入り, いり, あけ, 上, じょう, 作り, づくり, ずみ,
              無し, なし, 増, 減, 的だ, 化, さ, 都, 道, 府, 県, 郡, 市, 村, 町, 区, 州]
    doc: {en: The lemmas of suffixes that stay in a phrase's core., ja: 基本句の中核に含める接尾辞の原形。}
  core_suffix_kinds:
    default: [名詞性名詞助数辞, 形容詞性述語接尾辞, 動詞性接尾辞]
    doc: {en: The subdivisions of suffixes that stay in a phrase's core., ja: 基本句の中核に含める接尾辞の細分類。}
  never_self:
    default: ["=", ノ, ノ？, 修飾, トイウ]
    doc: {en: The families that cannot point at their own phrase., ja: 自分自身の基本句を指せない関係の種類。}

define:
  fits_span(target, phrase): target == phrase.core or phrase.ends_run(target)
  fits(target, phrase): >-
    fits_span(target, phrase) if options.match == "span"
    else target == phrase.core if options.match == "core"
    else target in phrase.text if options.match == "substring"
    else target in phrase.content_lemmas
  is_fragment(target, phrase): options.match == "span" and phrase.has_fragment(target)
  right_target(phrase): first(phrase.content_lemmas, phrase.core) if options.match == "lemma" else phrase.core
  has_phrase(sentence, id): id is not None and id < len(sentence.phrases)
  # With no sentence of the S-ID, or a great many, there is nothing to hold the id to.
  may_have(sentences, id): not 0 < len(sentences) <= 50 or any(s.damaged or has_phrase(s, id) for s in sentences)
  # Nothing speaks against the rel's meaning this sentence.
  may_mean(rel, sentence): >-
    sentence.damaged or has_phrase(sentence, rel.id)
    and (sentence.document.textless or fits(rel.target, sentence.phrases[rel.id]) or is_fragment(rel.target, sentence.phrases[rel.id]))
  # The sentences nearby that are reported for having lost their S-ID.
  nameless(sentence): '[other for other in sentence.neighbours(100) if not other.sid and reported_in(other, "sid-missing")]'
  mentions(sentence, sid): any(sid in nfkc(text).replace(":", " ").split() for text in [sentence.comment] + sentence.other_comments)

  # The phrases that the target would fit: those with it as their core, or else those near the id.
  fitting(target, phrases): "[phrase for phrase in phrases if fits(target, phrase)]"
  candidates(rel, sentence): >-
    [] if sentence.damaged or sentence.document.textless
    else fitting(rel.target, sentence.phrases_by_core.get(rel.target, [])[:20])
    or fitting(rel.target, sentence.phrases_near(rel.id or 0, 30))
  # A phrase does not usually point at itself, so it counts only if there is no other.
  meant(rel, sentence): "[p for p in candidates(rel, sentence) if p is not rel.owner] or candidates(rel, sentence)"

rules:
  - id: rel-sid
    summary: {en: The sid of a rel or a discourse link names a sentence., ja: rel タグや談話関係の sid が、実在する文を指している。}
    why: {en: Otherwise the relation points at nothing., ja: 指す文がなければ、関係の対象が分かりません。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    depends_on: [scope]
    checks:
      - given: rel
        assert: rel.namesakes or not rel.sid
        silent_after: rel-duplicate
        unless: any(mentions(other, rel.sid) or may_mean(rel, other) for other in nameless(rel.sentence))
        at: rel.sid
        let:
          here: >-
            rel.sentence.sid and not rel.sentence.damaged and has_phrase(rel.sentence, rel.id)
            and fits(rel.target, rel.sentence.phrases[rel.id])
        message: {en: 'no sentence has the S-ID "{rel.sid}"', ja: "S-ID が「{rel.sid}」の文は見つかりません"}
        help:
          - when: here
            en: '"{rel.target}" is phrase {rel.id} of this very sentence; write sid="{rel.sentence.sid}"'
            ja: '「{rel.target}」はこの文の基本句 {rel.id} です。sid="{rel.sentence.sid}" にしてください'
          - when: options.scope == "file" and len(rel.sentence.document.sentences) == 1
            en: "correct the sid; or, if each sentence has a file of its own, set the option `scope: directory`"
            ja: "sid を直してください。1 文ずつ別のファイルに分けているなら、オプション `scope: directory` を設定してください"
          - en: "write the S-ID of the sentence that is meant; if that sentence is gone, delete the tag"
            ja: 指したい文の S-ID を書いてください。その文がもうなければ、タグを削除してください
        fix: {when: here, replace: "{rel.sentence.sid}"}
      - given: discourse
        assert: discourse.namesakes or not discourse.sid
        unless: any(other.damaged or has_phrase(other, discourse.id) for other in nameless(discourse.sentence))
        at: discourse.sid
        message: {en: 'no sentence has the S-ID "{discourse.sid}"', ja: "S-ID が「{discourse.sid}」の文は見つかりません"}
        help:
          en: "write the S-ID of the sentence that is meant; if that sentence is gone, delete the tag"
          ja: 指したい文の S-ID を書いてください。その文がもうなければ、タグを削除してください
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D <rel type="ノ" target="姉" sid="⟦a-7→a-1⟧" id="0"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-id
    summary: {en: The id of a rel or a discourse link is the number of a phrase in that sentence., ja: rel タグや談話関係の id が、その文にある基本句の番号である。}
    why: {en: Ids go stale when phrases are split or merged., ja: 基本句を分割・結合すると、id がずれたままになります。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    checks:
      - given: rel
        when: rel.phrase is None and rel.sid and rel.id_text
        assert: rel.id is not None and may_have(rel.named, rel.id)
        silent_after: rel-duplicate
        unless: reported_in(rel, "rel-moved")
        at: rel.id
        let: &suggestion
          phrases: meant(rel, rel.target_sentence) if rel.target_sentence and rel.target else []
          sure: len(phrases) == 1
          holders: >-
            [p.index for p in rel.target_sentence.phrases_near(rel.id or 0, 30) if rel.target in p.text and p is not rel.phrase]
            if rel.target and rel.target_sentence and not rel.target_sentence.damaged else []
        about: rel.id
        message:
          - when: rel.id is not None
            en: "phrase {rel.id_text} does not exist: {rel.sid} has phrases 0 to {len(rel.named[0].phrases) - 1}"
            ja: "id が {rel.id_text} になっていますが、文 {rel.sid} の基本句は 0 番から {len(rel.named[0].phrases) - 1} 番までです"
          - when: 'matches(nfkc(rel.id_text), "[0-9]+")'
            en: 'id "{rel.id_text}" has a full-width digit'
            ja: "id「{rel.id_text}」の数字が全角になっています。正しくは半角です"
          - {en: 'id "{rel.id_text}" is not a number', ja: "id が「{rel.id_text}」になっています。基本句の番号を書いてください"}
        help: &suggest
          - when: sure and phrases[0].line > 0
            en: '"{rel.target}" is phrase {phrases[0].index} (line {phrases[0].line}); write id="{phrases[0].index}"'
            ja: '「{rel.target}」は基本句 {phrases[0].index}({phrases[0].line} 行目)です。id="{phrases[0].index}" にしてください'
          - when: phrases
            en: '"{rel.target}" fits phrase {[p.index for p in phrases]}; write the one that is meant as the id'
            ja: "「{rel.target}」に合うのは基本句 {[p.index for p in phrases]} です。指したい基本句の番号を id に書いてください"
          - when: holders
            en: '"{rel.target}" is part of phrase {holders}; write the one that is meant as the id, and its content word as the target'
            ja: "「{rel.target}」を含むのは基本句 {holders} です。指したい基本句の番号を id に、その内容語を target に書いてください"
          - when: rel.phrase
            en: 'if phrase {rel.id} is the one that is meant, write target="{right_target(rel.phrase)}"; otherwise correct the sid or the id'
            ja: '指したいのが基本句 {rel.id} なら target="{right_target(rel.phrase)}" に、そうでなければ sid か id を直してください'
          - en: "check the sid, and write the number of the phrase as the id, counting the + lines from 0"
            ja: sid を確かめ、基本句行(+)を 0 から数えた番号を id に書いてください
        related: &probably
          - {when: rel.phrase, at: rel.phrase.mark, message: {en: the phrase that it names, ja: id が今指している基本句}}
          - {when: sure, at: "phrases[0].mark", message: {en: the phrase that it probably means, ja: 本来の対象と思われる基本句}}
        fix: &repoint
          when: sure
          title: {en: 'write id="{phrases[0].index}"', ja: 'id="{phrases[0].index}" にする'}
          at: rel.id
          replace: "{phrases[0].index}"
      - given: discourse
        assert: may_have(discourse.named, discourse.id)
        unless: reported_in(discourse, "rel-moved")
        at: discourse.id
        message:
          en: "phrase {discourse.id} does not exist: {discourse.sid} has phrases 0 to {len(discourse.named[0].phrases) - 1}"
          ja: "基本句の番号が {discourse.id} になっていますが、文 {discourse.sid} の基本句は 0 番から {len(discourse.named[0].phrases) - 1} 番までです"
        help: {en: "check the S-ID, and count the + lines of that sentence from 0", ja: S-ID を確かめ、その文の基本句行(+)を 0 から数えた番号を書いてください}
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D <rel type="ノ" target="姉" sid="a-1" id="⟦2→0⟧"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-target
    summary: {en: The target of a rel is the content word of the phrase that it points at., ja: rel タグの target が、指している基本句の内容語と一致する。}
    why:
      en: When a phrase is split or merged, the ids after it go stale. This is by far the commonest real fault in KNP corpora.
      ja: 基本句を分割・結合すると、それより後ろを指す id がずれます。KNP 形式のコーパスで最も多い誤りです。
    source: {en: "specification §5", ja: "仕様書 §5"}
    depends_on: [core_suffixes, core_suffix_kinds, function_words]
    given: rel
    unless: not rel.target or rel.named[0].document.textless or reported_in(rel, "rel-moved")
    once_per: &same-rel rel.owner, rel.type, rel.target, rel.sid, rel.id_text
    at: rel.target
    let: *suggestion
    help: *suggest
    related: *probably
    fix: *repoint
    about: rel.id
    checks:
      - when: rel.phrase
        assert: >-
          rel.is_core and options.match == "span"
          or fits(rel.target, rel.phrase) or is_fragment(rel.target, rel.phrase)
        message:
          - when: options.match == "lemma" and fits_span(rel.target, rel.phrase)
            en: 'target "{rel.target}" is not the lemma of the content word of phrase {rel.id} ({rel.phrase.content_lemmas})'
            ja: "target が「{rel.target}」になっています。正しくは基本句 {rel.id} の内容語の原形({rel.phrase.content_lemmas})です"
          - en: 'target "{rel.target}" is not the content word of phrase {rel.id} ("{rel.phrase.text}")'
            ja: "target「{rel.target}」は基本句 {rel.id}「{rel.phrase.text}」の内容語ではありません"
      - when: not rel.phrase and 1 < rel.namesakes <= 50
        assert: any(may_mean(rel, sentence) for sentence in rel.named)
        silent_after: rel-id
        message:
          en: 'several sentences have the S-ID "{rel.sid}", and in none is phrase {rel.id_text} "{rel.target}"'
          ja: "S-ID が「{rel.sid}」の文は複数ありますが、どの文でも基本句 {rel.id_text} は「{rel.target}」と合いません"
      - when: options.verbatim and rel.phrase
        assert: rel.target in rel.phrase.text
        help: {en: 'the annotation tool would write "{rel.phrase.core}"', ja: "アノテーションツールの書き方では、target は「{rel.phrase.core}」です"}
        related: []
        fix: {replace: "{rel.phrase.core}"}
        message:
          en: 'target "{rel.target}" does not occur as written in phrase {rel.id} ("{rel.phrase.text}")'
          ja: "target「{rel.target}」は基本句 {rel.id}「{rel.phrase.text}」にそのままの形では現れません"
    examples:
      invalid:
        - |
          # S-ID:a-1
          * 1D
          + 1D
          姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
          の の の 助詞 9 接続助詞 3 * 0 * 0
          * -1D
          + -1D <rel type="ノ" target="⟦姉⟧" sid="a-1" id="1"/>
          傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
          EOS
        - options: {match: lemma}
          text: |
            # S-ID:a-1
            * 1D
            + 1D
            借りた かりた 借りる 動詞 2 * 0 母音動詞 1 タ形 10
            * -1D
            + -1D <rel type="修飾" target="⟦借りた→借りる⟧" sid="a-1" id="0"/>
            傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
            EOS
      valid: |
        # S-ID:a-1
        * 1D
        + 1D
        姉 あね 姉 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D <rel type="ノ" target="姉" sid="a-1" id="0"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-target-partial
    severity: warning
    summary: {en: The target of a rel is more than a fragment of its phrase., ja: rel タグの target が、基本句の断片ではない。}
    why: {en: "The id is often right and the text stale, but a part of a word may also be meant.", ja: id は正しく target だけが古いことが多いものの、語の一部を意図して指す場合もあります。}
    source: {en: "specification §5", ja: "仕様書 §5"}
    given: rel
    when: not rel.is_core and rel.phrase
    assert: not is_fragment(rel.target, rel.phrase) or fits_span(rel.target, rel.phrase)
    silent_after: rel-target
    once_per: *same-rel
    unless: rel.phrase.sentence.document.textless or reported_in(rel, "rel-moved")
    at: rel.target
    let: *suggestion
    about: rel.id
    message:
      en: 'target "{rel.target}" is only a fragment of phrase {rel.id} ("{rel.phrase.text}")'
      ja: "target「{rel.target}」は基本句 {rel.id}「{rel.phrase.text}」の一部分だけになっています"
    help:
      - when: phrases
        en: 'write target="{rel.phrase.core}", or point at phrase {[p.index for p in phrases]}'
        ja: 'target="{rel.phrase.core}" にするか、基本句 {[p.index for p in phrases]} を指してください'
      - {en: 'the annotation tool would write "{rel.phrase.core}"', ja: "アノテーションツールの書き方では、target は「{rel.phrase.core}」です"}
    related: *probably
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        祖母 そぼ 祖母 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D <rel type="ノ" target="⟦母→祖母⟧" sid="a-1" id="0"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: rel-self
    severity: warning
    summary: {en: Coreference and modification do not point at their own phrase., ja: 共参照や修飾の関係が、自分自身の基本句を指していない。}
    why:
      en: Often the wrong occurrence of a repeated word was picked. A case may point at its own phrase, to mark an omitted predicate.
      ja: 同じ語が繰り返されるときの選び間違いが多くあります。格関係は、述語の省略を表すために自分自身を指せます。
    given: rel
    assert: rel.phrase is not rel.owner or rel.family not in options.never_self
    silent_after: [rel-duplicate, rel-target, rel-target-partial]
    unless: reported_in(rel, "rel-moved")
    at: rel.id
    about: rel.type
    message: {en: 'the relation {rel.type} points at its own phrase ("{rel.owner.quoted}")', ja: "関係「{rel.type}」が、このタグのある基本句「{rel.owner.quoted}」自身を指しています"}
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        、 、 、 特殊 1 読点 2 * 0 * 0
        * -1D
        + -1D <rel type="=" target="傘" sid="a-1" id="⟦1→0⟧"/>
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS
