# Where brackets, full stops and indents stand relative to the tags.
set: gda
format: gda

options:
  brackets:
    default: {「: 」, 『: 』, （: ）, (: ), ［: ］, "[": "]", ｛: ｝, "{": "}", 〈: 〉, 《: 》, 【: 】, 〔: 〕, “: ”, ‘: ’, ｢: ｣}
    doc: {en: Each opening bracket with its closing one., ja: 開き括弧と、対応する閉じ括弧。}
  punctuation:
    default: 、。，．,.､｡
    doc: {en: The delimiters besides brackets., ja: 括弧のほかの区切り記号。}
  bracket_scopes:
    default: [gda, dv, p, byline, docAuthor, h, h1, h2, h3, h4, h5, h6]
    doc: {en: The tags across which brackets are not paired., ja: 括弧の対応をまたいで調べないタグ。}

define:
  delimiters: '"".join(list(options.brackets) + closers) + options.punctuation + " \t\n\r　"'
  is_interrupted(element): has_any(element, ["next", "prev"]) or any(is_insertion(child) for child in element.children)
  # What is inside an element with ed is the annotator's, not the document's. No text may be moved across its tags.
  is_original(element): '"ed" not in element.attribute_names'
  owns_brackets(element, opener): >-
    element.category == "quote" or element.tag == "bibref" or element.get("dtp") in ("sc", "mt", "qt", "em", "op")
    or element.get("opr") in ("eq", "mt.eq", "ela", "sum", "eg", "pron")
    or opener == "『" and element.tag in ("name", "namep")

rules:
  - id: punctuation-element
    severity: warning
    summary: {en: No element holds only punctuation., ja: 区切り記号だけを含む要素がない。}
    why: {en: "A delimiter is no word, unless it acts as an operator or is talked about.", ja: 区切り記号は、演算子として働くか言及の対象でない限り、語ではありません。}
    source: {en: "manual §5.10", ja: "マニュアル §5.10"}
    given: element
    when: not element.children and not element.first_text.strip(delimiters)
    assert: not element.first_text.strip() or element.category not in phrasal or element.tag in options.operators
    unless: has_any(element, ["opr", "sem", "ed"]) or element.get("dtp") in ("vi", "mt")
    message: {en: '<{element.tag}> holds only the punctuation "{element.text}"', ja: "<{element.tag}> の中身が区切り記号「{element.text}」だけです"}
    fix:
      when: not element.attribute_names and element.start_tag
      # Without its tags a sentence is gone, and ] could join a > to make markup.
      safe: element.tag != "su" and "]" not in element.text
      title: {en: remove the tags, ja: タグを外す}
      edits: [{at: element.start_tag, delete: text}, {at: element.end_tag, delete: text}]
    examples:
      invalid: "<gda><su>雨だ⟦<seg>⟧。</seg></su></gda>"
      valid: &clean <gda><su>雨だ。</su></gda>

  - id: bracket-split
    severity: warning
    summary: {en: Paired brackets lie in the same element., ja: 対になる括弧は、同じ要素の中にある。}
    why: {en: "Otherwise the tags and the brackets overlap. Interrupted quotations are exempt.", ja: そうでないと、タグと括弧が交差します。分断された引用は例外です。}
    source: {en: "manual §5.10", ja: "マニュアル §5.10"}
    depends_on: [brackets, bracket_scopes]
    given: brackets
    assert: brackets.opener is brackets.closer
    unless: is_interrupted(brackets.opener) or is_interrupted(brackets.closer)
    let: {culprit: brackets.closer if brackets.opener.holds(brackets.closer) else brackets.opener}
    once_per: culprit
    at: culprit
    message: {en: "<{culprit.tag}> holds only one of the brackets {brackets.text}", ja: "<{culprit.tag}> が、括弧 {brackets.text} の片方だけを含んでいます"}
    examples:
      invalid: "<gda><su>⟦<np>⟧「雨</np>」だ。</su></gda>"
      valid: <gda><su><np>「雨」</np>だ。</su></gda>

  - id: bracket-outside
    severity: warning
    summary: {en: "The brackets of a quotation, title or gloss are inside its element.", ja: 引用・題名・注記の括弧は、その要素の内側に入れる。}
    why: {en: They are part of what the element marks., ja: 括弧もその要素の一部です。}
    source: {en: "manual §4, §5.10", ja: "マニュアル §4、§5.10"}
    given: element
    when: element.text_after and element.text_after[0] in closers and element.text_before
    let: &opener {opener: "element.text_before[-1]"}
    assert: options.brackets.get(opener) != element.text_after[0] or not owns_brackets(element, opener)
    unless: &has-its-own >-
      element.text.lstrip()[:1] in options.brackets or not checked(element.category)
      or element.parent_category == "quote" or element.parent_tag in ("name", "namep")
    about: opener
    message: &outside {en: "the brackets {opener}{element.text_after[0]} belong inside <{element.tag}>", ja: "括弧 {opener}{element.text_after[0]} の位置が <{element.tag}> の外側になっています。正しくは内側です"}
    fix: &move-in
      when: element.source_before == opener and element.source_after == element.text_after[0] and not element.is_empty
      safe: is_original(element) and not has_any(element, ["orth", "prn", "expan", "next", "prev"])
      title: {en: move them in, ja: 括弧を内側に移す}
      edits:
        - {at: element.source_before, delete: text}
        - {at: element.start_tag, insert_after: "{opener}"}
        - {at: element.end_tag, insert_before: "{element.source_after}"}
        - {at: element.source_after, delete: text}
    examples:
      invalid: "<gda><su>「⟦<q>⟧雨だ</q>」と言う。</su></gda>"
      valid: <gda><su><q>「雨だ」</q>と言う。</su></gda>

  - id: title-bracket-outside
    severity: warning
    summary: {en: The brackets of a name that holds a sentence are inside it., ja: 文を含む名前の括弧は、その要素の内側に入れる。}
    why: {en: "Such a name is a title, and the brackets of a title are part of it.", ja: 文を含む名前は作品の題名で、括弧も題名の一部です。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: element
    when: element.tag in ("name", "namep") and element.text_before and any(child.tag == "su" for child in element.children)
    let: *opener
    assert: opener not in "「｢〈《“" or options.brackets.get(opener) != element.text_after[:1]
    silent_after: bracket-outside
    unless: *has-its-own
    about: opener
    message: *outside
    fix: *move-in
    examples:
      invalid: "<gda><su>「⟦<name>⟧<su>雨が降る</su></name>」を読む。</su></gda>"
      valid: <gda><su><name>「<su>雨が降る</su>」</name>を読む。</su></gda>

  - id: full-stop-outside
    severity: warning
    summary: {en: "A sentence's full stop is inside its `su`.", ja: "句点は `su` の内側に入れる。"}
    why: {en: It is part of the sentence., ja: 句点も文の一部です。}
    source: {en: "manual §5.10", ja: "マニュアル §5.10"}
    given: element
    when: element.tag == "su" and element.parent_category not in phrasal
    assert: not search(element.text_after, "^\\s*(。(?![。．.])|[．.](?![。．.A-Za-z0-9０-９]|\\s+[．.]))")
    unless: is_insertion(element) and element.parent_category not in ("root", "division", "block")  # it ends the sentence around
    about: []
    message: {en: the full stop after this sentence belongs inside its <su>, ja: 句点の位置が <su> の外側になっています。正しくは内側です}
    fix:
      when: element.source_after in ("。", "．", ".") and not element.is_empty
      safe: is_original(element) and not has_any(element, ["orth", "prn", "expan", "next"])
      title: {en: move it in, ja: 句点を内側に移す}
      edits: [{at: element.end_tag, insert_before: "{element.source_after}"}, {at: element.source_after, delete: text}]
    examples:
      invalid: "<gda>⟦<su>⟧雨だ</su>。</gda>"
      valid: *clean

  - id: paragraph-indent
    severity: warning
    summary: {en: "A paragraph's opening full-width space stands directly in `p`.", ja: "段落の字下げの全角空白は、`p` の直下に置く。"}
    why: {en: "It belongs to the paragraph, not to the first sentence.", ja: 字下げは段落の一部です。最初の文には含めません。}
    source: {en: "manual §4, §5.10", ja: "マニュアル §4、§5.10"}
    given: element
    when: element.tag == "p"
    checks:
      - let:
          inner: element.opening
          path: "[outer for outer in [inner] + inner.ancestors if outer.index > element.index]"
        assert: inner is None or inner is element or inner.category == "span" or not inner.text.lstrip(" \t\n\r").startswith("　")
        message: {en: "the paragraph's indent is inside <{inner.tag}>", ja: "段落の字下げの位置が <{inner.tag}> の中になっています。正しくは <p> の直下です"}
        fix:
          # It passes start tags only, so no other text or anchor changes places with it.
          when: >-
            inner.source_first == "　" and path[-1].start_tag and path[-1].text.startswith("　")
            and inner.index - path[-1].index == len(path) - 1
          safe: all(is_original(outer) for outer in path) and inner.text != "　" and inner.text[1] != "　"
          title: {en: "move it out of <{path[-1].tag}>", ja: "字下げを <{path[-1].tag}> の前に移す"}
          edits: [{at: "path[-1].start_tag", insert_before: "　"}, {at: inner.source_first, delete: text}]
      - assert: not element.text_before.endswith("　")
        message: {en: the paragraph's indent is before <p>, ja: 段落の字下げの位置が <p> の前になっています。正しくは <p> の直後です}
        fix:
          when: element.source_before == "　" and not element.is_empty and not element.text.lstrip(" \t\n").startswith("　")
          safe: not element.text_before.endswith("　　")  # several may be the layout of the file
          title: {en: move it to just after <p>, ja: 字下げを <p> の直後に移す}
          edits: [{at: element.source_before, delete: text}, {at: element.start_tag, insert_after: "　"}]
    examples:
      invalid:
        - "<gda>⟦<p>⟧<su>　雨だ。</su></p></gda>"
        - "<gda>　⟦<p>⟧<su>雨だ。</su></p></gda>"
      valid: <gda><p>　<su>雨だ。</su></p></gda>
