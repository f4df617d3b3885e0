# The #! lines that describe documents and sentences.
set: cabocha
format: cabocha

rules:
  - id: unknown-directive
    severity: warning
    summary: {en: "A `#!` line is one of the 13 directives.", ja: "`#!` の後の語は、DOC や SEGMENT など 13 種類のいずれかである。"}
    why: {en: ChaKi skips any other without a word., ja: ChaKi はそれ以外の行を黙って読み飛ばします。}
    source: {en: "specification §2, §3", ja: "仕様書 §2、§3"}
    syntax: unknown-directive
    message:
      - {when: wide, en: '"{text}" has the full-width character "{wide}"', ja: "「{text}」に全角の「{wide}」があります"}
      - {en: 'unknown directive "{text}"', ja: "「{text}」で始まる行は、この形式にはありません"}
    help: {when: guess, en: 'did you mean "#! {guess}"?', ja: "「#! {guess}」の誤りではありませんか"}
    examples:
      invalid: "⟦#! DOCUMENT→#! DOC⟧ 1\n* 0 -1D\n雨\t名詞\nEOS\n"

  - id: header-syntax
    summary: {en: "DOC, DOCID, DOCATTR, SENTENCETAG, SENTENCETAGID and NAMESPACE lines have their forms.", ja: DOC・DOCID・DOCATTR・SENTENCETAG・SENTENCETAGID・NAMESPACE の行が決められた形である。}
    why: {en: ChaKi fails to import any other., ja: この形でない行は ChaKi に取り込めません。}
    source: {en: "specification, table 1", ja: "仕様書 表 1"}
    syntax: bad-header
    message:
      - {when: wide, en: 'the {directive} line has the full-width character "{wide}"', ja: "{directive} の行に全角の「{wide}」があります"}
      - {en: "the {directive} line is malformed", ja: "{directive} の行の形が正しくありません"}
    help:
      - {when: directive.endswith("ID"), en: "write the number and the information, each after a TAB", ja: 番号と情報を、それぞれタブの後に書きます}
      - {when: directive == "DOCATTR", en: write the information after one TAB, ja: タブ 1 つの後に情報を書きます}
      - {when: directive == "NAMESPACE", en: write an alias and a URI, ja: 別名と URI を書きます}
      - {en: write one number after it, ja: 番号を 1 つ書きます}
    examples:
      invalid: "⟦#! DOCID 1 朝刊→#! DOCID\t1\t朝刊⟧\n* 0 -1D\n雨\t名詞\nEOS\n"

  - id: bibinfo-xml
    summary: {en: The information of a header is well-formed XML content., ja: 書誌情報が XML として正しい。}
    why: {en: ChaKi parses it as XML., ja: ChaKi は書誌情報を XML として読みます。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    syntax: bad-xml
    about: reason
    message: {en: "the information is not well-formed XML: {explanation}", ja: "書誌情報が XML として正しくありません: {explanation}"}
    help: {en: "close every tag, and write & as &amp; and < as &lt;", ja: "タグをすべて閉じ、& は &amp;、< は &lt; と書きます"}
    examples:
      invalid: "#! DOCATTR\t<Title>雨⟦&→&amp;⟧ 風</Title>\n* 0 -1D\n雨\t名詞\nEOS\n"

  - id: duplicate-id
    severity: warning
    summary: {en: "The numbers of DOC, of DOCID and of SENTENCETAGID each occur once.", ja: DOC・DOCID・SENTENCETAGID の番号は、それぞれ重複しない。}
    why: {en: Documents with one number are merged on import. A search export may do so on purpose., ja: 同じ番号の文書は取り込み時に 1 つになります。検索結果の書き出しでは意図して重複します。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: header
    when: header.directive in ("DOC", "DOCID", "SENTENCETAGID")
    unique: header.directive, header.number
    at: header.number
    message: {en: "{header.directive} {header.number} is already on line {first.line}", ja: "{header.directive} {header.number} は {first.line} 行目にすでにあります"}
    examples:
      invalid: "#! DOC 1\n#! DOC ⟦1→2⟧\n* 0 -1D\n雨\t名詞\nEOS\n"

  - id: undeclared-id
    severity: warning
    summary: {en: "A SENTENCETAG has its SENTENCETAGID, and in a file with DOCID lines a DOC has its DOCID.", ja: SENTENCETAG には SENTENCETAGID が、DOCID のあるファイルでは DOC に DOCID が対応する。}
    why: {en: Otherwise the document or sentence loses its information., ja: 対応する行がないと、文書や文の情報が失われます。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: header
    when: header.declared_by
    assert: header.declared or header.declarations is None or header.directive == "DOC" and not header.declarations
    at: header.number
    message: {en: "no {header.declared_by} line has the number {header.number}", ja: "番号 {header.number} の {header.declared_by} がありません"}
    examples:
      invalid: "#! DOCID\t1\t朝刊\n#! DOC ⟦2→1⟧\n* 0 -1D\n雨\t名詞\nEOS\n"

  - id: doc-origin
    severity: off
    summary: {en: Documents are numbered from 1., ja: 文書の番号は 1 から始まる。}
    why: {en: "The specification says so, but ChaKi and UD Japanese start at 0.", ja: 仕様ではそう定められていますが、ChaKi や UD Japanese は 0 から始めます。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: header
    assert: header.directive != "DOC" or header.number != 0
    at: header.number
    message: {en: "document numbers start at 1, not 0", ja: 文書の番号が 0 になっています。正しくは 1 以上です}
    examples:
      invalid: "#! DOC ⟦0→1⟧\n* 0 -1D\n雨\t名詞\nEOS\n"
