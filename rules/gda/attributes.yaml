# Which attributes there are, and the values that they take. An attribute gets at most one of these.
set: gda
format: gda

options:
  attributes:
    file: data/attributes.yaml
    doc: {en: "By attribute, the tags and classes that may have it.", ja: 属性ごとに、それを付けられるタグや分類。}
  values:
    default:
      dtp: [nm, sc, qt, mt, so, mn, vi, op, em]
      abbr: [same, contraction, suspension, brevigraph, superscription, acronym]
      q/type: [spoken, written, thought, sign, gesture]
      num/type: &number-types [int, real, float, ordinal, fraction, percentage, pc]
      nump/type: *number-types
    doc: {en: 'The values of an attribute, or of "tag/attribute".', ja: 属性(または「タグ/属性」)ごとの値。}
  syn_values:
    default: [n, d, f, b, c, a, r, e, u]
    doc: {en: The values of syn., ja: syn の値。}
  languages:
    file: data/languages.yaml
    doc: {en: The language codes., ja: 言語コード。}
  division_types:
    default: [abstract, part, chapter, section, subsection]
    doc: {en: The values of type on dv., ja: dv の type の値。}

define:
  three_letter_codes: '{"ja": "jpn", "en": "eng"}'
  with_values: "[key.rpartition('/')[2] for key in options.values]"
  listed_values(attribute): options.values.get(attribute.name) or options.values.get(attribute.tag + "/" + attribute.name)

rules:
  - id: forbidden-attribute
    summary: {en: "No `syn` on personal names, `anchor` or `alt`; no relation on `gda`.", ja: "人名・`anchor`・`alt` に `syn` を、`gda` に関係を付けない。"}
    why: {en: "The former have no inner syntax, and the latter has nothing to relate to.", ja: "人名・`anchor`・`alt` には内部の統語構造がなく、`gda` には関係を結ぶ相手がありません。"}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: attribute
    assert: >-
      not (attribute.name == "syn" and attribute.tag in ("persname", "persnamep", "anchor", "alt")
      or attribute.tag == "gda" and (attribute.relational or attribute.name == "opr"))
    about: [attribute.name, attribute.tag]
    message: {en: "<{attribute.tag}> cannot have {attribute.name}", ja: "<{attribute.tag}> に {attribute.name} は付けられません"}
    help: {en: "delete it, or move it to the element that it is about", ja: 削除するか、本来の要素に移してください}
    examples:
      invalid: '<gda><su><persname ⟦syn="f"→resp="a"⟧>雨宮</persname>だ。</su></gda>'

  - id: unknown-attribute
    severity: warning
    summary: {en: The attribute is one that this tag may have., ja: 属性が、そのタグに付けられるものである。}
    why: {en: "Each name is reported once. Prefixed names, and those that the internal DTD declares, pass.", ja: 同じ名前は 1 回だけ報告します。接頭辞付きの名前と、内部 DTD で宣言した名前は認めます。}
    source: {en: "manual §3, §4", ja: "マニュアル §3、§4"}
    depends_on: [relations]
    given: attribute
    assert: >-
      attribute.relational or attribute.declared or ":" in attribute.name or attribute.name in options.published_names
      or any(item in ("*", attribute.tag, attribute.category) for item in options.attributes.get(attribute.name, []))
    silent_after: forbidden-attribute
    once_per: attribute.name
    let: {guess: "did_you_mean(attribute.name, list(options.attributes) + options.relations)"}
    about: attribute.name
    message:
      - {when: attribute.name in options.attributes, en: "<{attribute.tag}> has no attribute {attribute.name}", ja: "<{attribute.tag}> には属性 {attribute.name} を付けられません"}
      - {en: 'unknown attribute "{attribute.name}"', ja: "「{attribute.name}」という属性は GDA にありません"}
    help:
      - {when: 'options.attributes.get(attribute.name) == phrasal', en: it is for <su> and the tags inside a sentence, ja: 付けられるのは <su> と文内のタグです}
      - {when: attribute.name == "content", en: "it is for virtual elements, not for <gda>, spans or anchors", ja: content は仮想の要素に付けます。<gda>、<span>、<anchor> などには付けられません}
      - {when: attribute.name in options.attributes, en: "it is for: {options.attributes[attribute.name]}", ja: "付けられるタグは {options.attributes[attribute.name]} です"}
      - {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
    examples:
      invalid: '<gda><su ⟦lnag="jpn"→lang="jpn"⟧>雨だ。</su></gda>'

  - id: attribute-value
    summary: {en: "`dtp`, `abbr`, and `type` on quotes and numbers take a listed value.", ja: "`dtp`・`abbr` と、引用や数の `type` が決められた値である。"}
    why: {en: Any other has no meaning., ja: ほかの値には意味が定められていません。}
    source: {en: "manual §3, §4", ja: "マニュアル §3、§4"}
    given: attribute
    when: attribute.name in with_values and listed_values(attribute)
    assert: attribute.value in listed_values(attribute)
    message: &unknown-value {en: 'unknown {attribute.name} "{attribute.value}"', ja: "{attribute.name} に「{attribute.value}」という値は使えません"}
    help: {en: "use one of: {listed_values(attribute)}", ja: "使えるのは {listed_values(attribute)} です"}
    examples:
      invalid: '<gda><q ⟦type="speech"→type="spoken"⟧>「<su>雨だ</su>」</q></gda>'

  - id: syn-value
    summary: {en: "`syn` takes a listed value.", ja: "`syn` が決められた値である。"}
    why: {en: Older data may have others; extend the option for it., ja: 古いデータにはほかの値もありえます。その場合はオプションを拡張してください。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: attribute
    when: attribute.name == "syn"
    assert: attribute.value in options.syn_values
    message: *unknown-value
    help: {en: "use one of: {options.syn_values}", ja: "使えるのは {options.syn_values} です"}
    examples:
      invalid: '<gda><su ⟦syn="F"→syn="f"⟧>雨だ。</su></gda>'

  - id: lang-code
    summary: {en: "`lang` is a three-letter ISO 639-2 code.", ja: "`lang` は ISO 639-2 の 3 文字のコードである。"}
    why: {en: GDA does not use the two-letter codes of HTML., ja: GDA では HTML のような 2 文字のコードを使いません。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: attribute
    when: attribute.name == "lang"
    assert: attribute.value in options.languages or matches(attribute.value, "q[a-t][a-z]")
    message:
      - when: attribute.value in three_letter_codes
        en: '"{attribute.value}" is not an ISO 639-2 code'
        ja: lang が「{attribute.value}」になっています。正しくは「{three_letter_codes[attribute.value]}」です
      - {en: '"{attribute.value}" is not an ISO 639-2 code', ja: "lang の「{attribute.value}」は、ISO 639-2 の 3 文字の言語コードではありません"}
    help: {en: "write three lower-case letters, such as jpn, eng, zho or kor", ja: jpn、eng、zho、kor のように、小文字 3 文字で書いてください}
    fix:
      when: attribute.value in three_letter_codes and attribute.written
      safe: true
      at: attribute.value
      replace: "{three_letter_codes[attribute.value]}"
    examples:
      invalid: '<gda><su ⟦lang="ja"→lang="jpn"⟧>雨だ。</su></gda>'

  - id: ed-format
    summary: {en: "`ed` starts with an ASCII colon.", ja: "`ed` は半角のコロンで始まる。"}
    why: {en: The original text follows the colon., ja: コロンの後に元の文字列を書きます。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: attribute
    when: attribute.name == "ed"
    assert: attribute.value.startswith(":")
    message: {en: 'ed is "{attribute.value}", but must start with an ASCII colon', ja: "ed の値「{attribute.value}」が半角のコロンで始まっていません"}
    help: {en: 'write : and then the original text; for added text, write ed=":"', ja: 「:」の後に元の文字列を書いてください。補った語句なら ed=":" です}
    let: {written: "attribute.written[attribute.written.find('：') + 1:-1]"}
    fix:
      when: attribute.value.startswith("：") and attribute.written[attribute.written.find("：") - 1] == attribute.written[-1]
      # Otherwise the colon may be the original text itself, which the annotator replaced or deleted.
      safe: not (attribute.element.is_empty or nfkc(attribute.element.text).startswith(":"))
      at: attribute.value
      replace: ":{written}"
    examples:
      invalid: '<gda><su><n ⟦ed="：飴"→ed=":飴"⟧>雨</n>だ。</su></gda>'

  - id: id-duplicate
    summary: {en: Each id occurs once in the file., ja: id がファイルの中で重複しない。}
    why: {en: A reference to it could mean either element., ja: 重複すると、参照がどちらの要素を指すのか決まりません。}
    source: {en: "manual §1", ja: "マニュアル §1"}
    given: attribute
    when: attribute.name == "id"
    let: {earlier: "attribute.element.document.ids[attribute.value][0]"}
    assert: earlier is attribute.element
    about: attribute.value
    message: {en: 'the id "{attribute.value}" is already used on line {earlier.line}', ja: "id「{attribute.value}」は {earlier.line} 行目ですでに使われています"}
    help: {en: "give this element another id, also in the attributes that mean it", ja: この要素に別の id を付け、これを指す属性も直してください}
    related: {at: earlier, message: {en: first used here, ja: 最初の出現}}
    examples:
      invalid: '<gda><su id="s1">雨だ。</su><su ⟦id="s1"→id="s2"⟧>風だ。</su></gda>'

  - id: id-syntax
    summary: {en: "An id is an ASCII letter, then letters, digits, `.` and `-`.", ja: "id は半角英字で始まり、英数字と `.` `-` が続く。"}
    why: {en: "The manual allows no other character, not even `_`.", ja: "マニュアルは `_` を含め、ほかの文字を認めていません。"}
    source: {en: "manual §1", ja: "マニュアル §1"}
    given: attribute
    when: attribute.name == "id"
    assert: matches(attribute.value, "[A-Za-z][A-Za-z0-9.-]*")
    silent_after: id-duplicate
    message:
      - {when: nfkc(attribute.value) != attribute.value, en: 'the id "{attribute.value}" has a full-width character', ja: "id「{attribute.value}」に全角の文字があります"}
      - {en: '"{attribute.value}" cannot be an id', ja: "「{attribute.value}」は id に使えません"}
    help: {en: "start with an ASCII letter, and use only letters, digits, . and -", ja: 半角英字で始め、英数字と . - だけを使います}
    examples:
      invalid: '<gda><su ⟦id="1"→id="s1"⟧>雨だ。</su></gda>'

  - id: id-reserved
    severity: warning
    summary: {en: An id is not a deictic index., ja: id が直示指標と同じでない。}
    why: {en: "`p1` means the speaker, so no reference could reach the element.", ja: "`p1` は話し手を指すため、その要素を参照できなくなります。"}
    source: {en: "inferred from manual §1", ja: "マニュアル §1 からの推定"}
    given: attribute
    when: attribute.name == "id"
    assert: attribute.value not in options.deictics
    silent_after: id-duplicate
    message: {en: '"{attribute.value}" is a deictic index, so it should not be an id', ja: "「{attribute.value}」は直示指標なので、id には使えません"}
    examples:
      invalid: '<gda><p ⟦id="p1"→id="para1"⟧><su>雨だ。</su></p></gda>'

  - id: attribute-quotes
    severity: off
    summary: {en: An attribute's value is in double quotes., ja: 属性の値を二重引用符で囲む。}
    why: {en: "XML allows single quotes too, but the manual does not.", ja: XML では一重引用符も使えますが、マニュアルは二重引用符と定めています。}
    source: {en: "manual §1", ja: "マニュアル §1"}
    given: attribute
    assert: not attribute.written.endswith("'")
    about: attribute.name
    message: {en: "the value of {attribute.name} is in single quotes", ja: "{attribute.name} の値を囲む記号が ' になっています。正しくは \" です"}
    examples:
      invalid: <gda><su ⟦id='s1'→id="s1"⟧>雨だ。</su></gda>

  - id: err-format
    severity: off
    summary: {en: "`err` is letters from `tbe`, or `a NAME`, or `?a NAME`.", ja: "`err` は `tbe` の文字の並びか、`a 属性名`、`?a 属性名` である。"}
    why: {en: These say which part of the tagging is in doubt., ja: タグ付けのどこが疑わしいかを表します。}
    source: {en: "manual §3", ja: "マニュアル §3"}
    given: attribute
    when: attribute.name == "err"
    assert: matches(attribute.value, "[tbe]+|[?]?a +[^ ]+")
    message: *unknown-value
    help: {en: 'write it like "t", "tb" or "a opr"', ja: 「t」「tb」「a opr」のように書きます}
    examples:
      invalid: '<gda><su ⟦err="x"→err="t"⟧>雨だ。</su></gda>'

  - id: dv-type
    severity: off
    summary: {en: "`type` on `dv` is one that the manual suggests.", ja: "`dv` の `type` が、マニュアルの挙げる値である。"}
    why: {en: The list is open; turn this on to keep a corpus uniform., ja: 値は自由ですが、コーパス内でそろえたいときに有効にします。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    assert: (attribute.tag, attribute.name) != ("dv", "type") or attribute.value in options.division_types
    message: *unknown-value
    help: {en: "use one of: {options.division_types}", ja: "使えるのは {options.division_types} です"}
    examples:
      invalid: '<gda><dv ⟦type="sec"→type="section"⟧>雨だ。</dv></gda>'
