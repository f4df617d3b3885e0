# What makes a file XML, and GDA. After one of the first three, nothing else is reported.
set: gda
format: gda

options:
  roots:
    default: [gda]
    doc: {en: The tags that hold GDA. What lies outside them is not checked., ja: GDA の部分を囲むタグ。その外側は検査しない。}
  schema:
    default: ""
    type: path
    doc: {en: A local DTD or RELAX NG (.rng) file to validate against., ja: 検証に使うローカルの DTD か RELAX NG(.rng)のファイル。}

rules:
  - id: xml-syntax
    summary: {en: The file is well-formed XML., ja: ファイルが XML の文法に合っている。}
    why: {en: No XML tool reads past such a fault., ja: XML のツールは、この誤りより先を読めません。}
    source: {en: "manual §1", ja: "マニュアル §1"}
    syntax: not-xml
    message:
      - {when: wide == "　", en: 'not XML: full-width "{wide}" inside a tag', ja: タグの中に全角の空白があるため、XML として読めません}
      - {when: wide, en: 'not XML: full-width "{wide}" inside a tag', ja: "タグの中に全角の「{wide}」があるため、XML として読めません"}
      - {when: reason == "duplicate attribute", en: "not XML: the attribute is repeated", ja: 属性が重複しているため、XML として読めません}
      - {when: reason == "undefined entity", en: "not XML: the entity is not defined", ja: 未定義の実体参照があるため、XML として読めません}
      - {when: reason.startswith("junk"), en: "not XML: something follows the root element", ja: ルート要素の後に余分なものがあるため、XML として読めません}
      - {when: reason == "no element found", en: "not XML: the file has no element", ja: 要素が 1 つもないため、XML として読めません}
      - {when: '"invalid token" in reason', en: "not XML: {reason}", ja: ここに書けない文字があるため、XML として読めません}
      - {when: reason.startswith("unclosed") or reason.startswith("partial"), en: "not XML: {reason}", ja: タグやコメントが閉じないままファイルが終わっているため、XML として読めません}
      - {when: '"not at start" in reason', en: "not XML: {reason}", ja: XML 宣言がファイルの先頭にないため、XML として読めません}
      - {when: reason == "syntax error", en: "not XML: {reason}", ja: 最初のタグの前に余分なものがあるため、XML として読めません}
      - {when: '"invalid character number" in reason', en: "not XML: {reason}", ja: 文字参照の番号が使えない値のため、XML として読めません}
      - {en: "not XML: {reason}", ja: "XML として読めません({reason})"}
    help:
      - {when: wide, en: retype it with the input method off, ja: 日本語入力をオフにして入力し直してください}
      - when: reason == "duplicate attribute"
        en: keep one; put several ids or relations in it with spaces between
        ja: 属性を 1 つにまとめてください。複数の id や関係は半角空白で区切ります
      - {when: reason == "undefined entity", en: "write the character itself, or &amp; for a plain &", ja: 文字をそのまま書いてください。& という文字なら &amp; と書きます}
      - {when: reason.startswith("junk"), en: "move it inside <gda>…</gda>, or into a file of its own", ja: "<gda>…</gda> の中か、別のファイルに移してください"}
      - {when: reason == "no element found", en: "restore the file, or put its text in <gda>…</gda>", ja: ファイルを元に戻すか、本文を <gda>…</gda> で囲んでください}
      - when: reason.startswith("unclosed") or reason.startswith("partial")
        en: "close the tag or comment, and make sure that the file was not cut short"
        ja: タグやコメントを閉じ、ファイルが途中で切れていないか確かめてください
      - when: '"not at start" in reason or reason == "syntax error"'
        en: delete what stands before the first tag or the XML declaration
        ja: 最初のタグや XML 宣言の前にあるものを削除してください
      - {when: '"invalid character number" in reason', en: "write the character itself, or delete the reference", ja: 文字をそのまま書くか、文字参照を削除してください}
      - when: '"invalid token" in reason'
        en: "put attribute values in quotes; in text, write & as &amp; and < as &lt;"
        ja: 属性値は引用符で囲み、本文の & は &amp;、< は &lt; と書きます
      - {en: "correct the markup here, or the declaration that it uses", ja: この位置のタグか、それが使っている宣言を直してください}
    examples:
      invalid:
        - '<gda><su id=⟦s→"s"⟧>雨だ。</su></gda>'
        - '<gda><su⟦　⟧id="s">雨だ。</su></gda>'

  - id: tag-mismatch
    summary: {en: Each end tag closes the innermost open element., ja: 終了タグが、いちばん内側の開いている要素を閉じる。}
    why: {en: "It is the commonest slip in GDA, even in the manual's own examples.", ja: GDA で最も多い誤りで、マニュアルの例にも見られます。}
    source: {en: "manual §1", ja: "マニュアル §1"}
    checks:
      - syntax: wrong-end-tag
        message:
          en: "</{found}> does not match <{open.tag}>, opened at line {open.line}, column {column}"
          ja: "</{found}> が、{open.line} 行 {column} 桁の <{open.tag}> と対応していません"
        help:
          - when: outer
            en: "close <{open.tag}> first; or, if this end tag is meant for it, write </{open.tag}>"
            ja: "先に <{open.tag}> を閉じてください。これがその終了タグのつもりなら </{open.tag}> です"
          - {en: "write </{open.tag}>, or correct the start tag", ja: "</{open.tag}> にするか、開始タグを直してください"}
        related: {at: open, message: {en: "<{open.tag}> is still open", ja: "<{open.tag}> が開いたままです"}}
      - syntax: never-closed
        message: {en: "<{open.tag}> is still open at the end of the file", ja: "<{open.tag}> が閉じないままファイルが終わっています"}
        help: {en: "add </{open.tag}>", ja: "</{open.tag}> を加えてください"}
    examples:
      invalid:
        - "<gda><su><np>雨⟦</n>→</np>⟧だ。</su></gda>"
        - "⟦<gda>⟧<su>雨だ。</su>"

  - id: root
    summary: {en: "The root is `<gda>`, or holds a `<gda>`.", ja: "ルート要素が `<gda>` であるか、`<gda>` を含む。"}
    why: {en: Only what is inside it is GDA., ja: GDA として扱われるのは、その内側だけです。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    depends_on: [roots]
    syntax: no-gda
    message: {en: "the root is <{tag}>, and there is no <gda>", ja: "ルート要素が <{tag}> で、<gda> がありません"}
    help: {en: wrap the document in <gda>…</gda>, ja: 文書全体を <gda>…</gda> で囲んでください}
    examples:
      invalid: "⟦<su>⟧雨だ。</su>"
      valid: <gda><su>雨だ。</su></gda>

  - id: entity-unresolved
    severity: warning
    summary: {en: The text uses no entity from outside the file., ja: 本文に、ファイルの外で定義された実体参照がない。}
    why: {en: "annolint never loads an external DTD or entity, so it cannot see that text.", ja: annolint は外部の DTD や実体を読み込まないため、その部分を検査できません。}
    syntax: unread-entity
    about: name
    message: {en: "{name} is defined outside this file, and was not read", ja: "{name} はファイルの外で定義されているため、読み込んでいません"}
    examples:
      invalid: '<!DOCTYPE gda SYSTEM "gda.dtd"><gda><su>⟦&ame;→雨⟧だ。</su></gda>'

  - id: schema
    summary: {en: The document is valid against the configured DTD or RELAX NG schema., ja: 文書が、設定された DTD や RELAX NG スキーマに適合する。}
    why: {en: It applies only if the option names a schema., ja: オプションでスキーマを指定したときだけ働きます。}
    depends_on: [schema]
    syntax: schema-violation
    let: {word: reason.split()}  # libxml2 speaks English only
    about: reason
    message:
      - when: matches(reason, "No declaration for attribute .+ of element .+")
        en: &reason "against the schema: {reason}"
        ja: スキーマでは、<{word[-1]}> に属性 {word[4]} を付けられません
      - {when: 'matches(reason, "Invalid attribute .+ for element .+")', en: *reason, ja: "<{word[-1]}> の属性 {word[2]} か、その値がスキーマに合いません"}
      - {when: 'matches(reason, "No declaration for element .+")', en: *reason, ja: "<{word[-1]}> というタグはスキーマにありません"}
      - {when: 'matches(reason, "Did not expect element .+ there")', en: *reason, ja: "スキーマでは、ここに <{word[4]}> を置けません"}
      - {when: 'matches(reason, "Element .+ is not declared in .+ list of possible children")', en: *reason, ja: "スキーマでは、<{word[6]}> の直下に <{word[1]}> を置けません"}
      - {when: 'matches(reason, "Element .+ does not carry attribute .+")', en: *reason, ja: "<{word[1]}> に、スキーマが求める属性 {word[-1]} がありません"}
      - {when: 'matches(reason, "Element .+ (content does not follow|was declared|has extra content).*")', en: *reason, ja: "<{word[1]}> の中身がスキーマに合いません({reason})"}
      - {en: *reason, ja: "この部分がスキーマに合いません({reason})"}
    help:
      en: "correct the document; or, if this is meant, allow it in the file that the option schema names"
      ja: 文書を直してください。意図したものなら、オプション schema のファイルで認めてください
    examples:
      invalid:
        options: {schema: house.dtd}
        companions: {house.dtd: "<!ELEMENT gda (su*)><!ELEMENT su (#PCDATA)><!ATTLIST su id ID #IMPLIED>"}
        text: '<gda><su ⟦resp="a"→id="a"⟧>雨だ。</su></gda>'
