# The order and shape of lines. Most of these stop the reader, so it is the reader that finds them.
set: knp
format: knp

rules:
  - id: empty-file
    severity: warning
    summary: {en: A file has at least one sentence., ja: ファイルに文が 1 つ以上ある。}
    why: {en: "Readers skip an empty file, so a lost document goes unnoticed.", ja: 空のファイルは読み飛ばされるため、文書が失われても気づけません。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    given: document
    assert: document.sentences
    message: {en: the file has no sentence, ja: このファイルには文がありません}
    examples:
      invalid: "⟦⟧# 作業予定\n"
      valid: |
        # 作業予定
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: blank-line
    severity: warning
    summary: {en: There is no blank line., ja: 空行がない。}
    why: {en: A blank line may be all that is left of a deleted word., ja: 空行は、誤って消した形態素の跡かもしれません。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    syntax: blank-line
    message: {en: blank line, ja: 空行があります}
    # Beside a damaged sentence it may mark what was lost, or belong to text that is not data.
    fix: {safe: not near_damage, delete: line, title: {en: delete the line, ja: 空行を削除する}}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        ⟦⟧
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: &clean |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: analyzer-error
    summary: {en: No error message from KNP is left in the data., ja: KNP のエラー出力が残っていない。}
    why:
      en: For a sentence that it could not parse, KNP writes a `;;` line, or `ERROR:` and a dummy tree. With `MOD:`, a person has mended the tree.
      ja: KNP は文を解析できないと、`;;` の行を出力するか、`ERROR:` と仮の係り受けを出力します。`MOD:` のある文は、人が直したものと見なします。
    checks:
      - syntax: analyzer-message
        message: {en: 'an error message from KNP is in the data: "{text}"', ja: "KNP のエラー出力「{text}」が混じっています"}
        help: {en: "parse the sentence again, then delete this line", ja: その文を解析し直し、この行を削除してください}
      - given: sentence
        assert: sentence.modified or sentence.error is None
        at: sentence.error
        message:
          en: 'KNP could not parse this sentence ("{sentence.error}"), so its tree is a dummy'
          ja: "KNP がこの文の解析に失敗しています(「{sentence.error}」)。係り受けは仮のものです"
        help:
          en: "parse it again, or correct it and add MOD: with the date"
          ja: "解析し直すか、手で直して MOD: に修正日を書いてください"
    examples:
      invalid:
        - |
          # S-ID:a-1 ⟦ERROR:Parse timeout→ERROR:Parse timeout MOD:2025/06/10⟧
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS
        - |
          ⟦;; Too many morphemes⟧
          # S-ID:a-2
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: homograph
    severity: warning
    summary: {en: "No JUMAN `@` line is left.", ja: "JUMAN が出力した別候補の行(`@`)が残っていない。"}
    why: {en: "KNP writes alternatives as `<ALT-…>`; rhoknp stops at an `@` line.", ja: "KNP 形式では、別の候補を `<ALT-…>` で書きます。`@` の行があると読み込めないツールがあります。"}
    syntax: homograph
    message: {en: a JUMAN homograph line is left in the data, ja: JUMAN が出力した別候補の行(@)が残っています}
    help: {en: keep the right analysis and delete the other, ja: 正しい解析を残し、もう一方を削除してください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        ⟦@ 雨 う 雨 名詞 6 普通名詞 1 * 0 * 0⟧
        EOS
      valid: *clean

  - id: comment-position
    severity: warning
    summary: {en: Comments stand before the first unit of their sentence., ja: コメント行は文の最初の文節より前にある。}
    why: {en: Readers take a later comment for a word or for the start of a sentence., ja: 文中のコメントは、形態素や文の始まりとして読まれてしまいます。}
    source: {en: "specification §6", ja: "仕様書 §6"}
    syntax: late-comment
    message: {en: comment inside a sentence, ja: 文の途中にコメント行があります}
    help: {en: 'move it to MEMO: on the S-ID line, or into <memo text="…"/>', ja: '内容を S-ID 行の MEMO: か、基本句行の <memo text="…"/> に移してください'}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        ⟦# 要確認⟧
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1 MEMO:要確認
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: eos-missing
    summary: {en: "Each sentence ends with `EOS`.", ja: "文は `EOS` で終わる。"}
    why: {en: "Without it two sentences run together, or the last one is dropped.", ja: EOS がないと 2 つの文がつながるか、最後の文が失われます。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    syntax: no-eos
    about: []
    message:
      - {when: at_end, en: the file ends before the sentence's EOS, ja: EOS がないままファイルが終わっています}
      - {en: the next sentence starts before this one's EOS, ja: EOS がないまま次の文が始まっています}
    help: {en: "add a line EOS after this one, if nothing else was lost", ja: ほかに欠けた行がなければ、この行の次に EOS を入れてください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        ⟦雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0→雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS⟧

  - id: empty-sentence
    summary: {en: "Something stands before each `EOS`.", ja: "`EOS` の前に文の中身がある。"}
    why: {en: An empty sentence shifts the count of sentences., ja: 空の文があると文の数がずれます。}
    source: {en: "specification §2", ja: "仕様書 §2"}
    syntax: empty-sentence
    message: {en: this EOS ends a sentence that has no words, ja: この EOS の前に形態素がありません}
    help:
      en: "restore the lost words; or delete this EOS, and any S-ID that belongs to it"
      ja: 失われた行を元に戻すか、この EOS を(対応する S-ID の行があればそれも)削除してください
    examples:
      invalid: |
        # S-ID:a-1
        ⟦EOS→* -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS⟧

  - id: unit-syntax
    summary: {en: "A `*` or `+` line is the mark, a space, the head and its label, then any features.", ja: 文節行・基本句行は、記号、空白、係り先と種類、素性の順に書く。}
    why: {en: Readers stop at such a line or take it for a word., ja: この形でない行は、読み込みが止まるか形態素として読まれます。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    checks:
      - syntax: bad-unit
        message: {en: '"{text}" is not a bunsetsu or phrase line', ja: "「{text}」は文節行・基本句行の形になっていません"}
        help:
          - {when: numbered, en: 'write it like "+ 0 3D": own number, then head and label', ja: "「+ 0 3D」のように、その行の番号、係り先、係り受けの種類の順に書いてください"}
          - {en: 'write it like "+ 3D", with one space before any <feature>', ja: "「+ 3D」のように書き、<素性> の前には半角空白を 1 つ置いてください"}
      - syntax: wide-in-unit
        message: &wide
          - {when: count > 1, en: "{count} lines have full-width characters where ASCII belongs, so the file was not checked", ja: "半角で書く所が {count} 行で全角になっているため、このファイルは検査していません"}
          - {when: character == "\xa0", en: "no-break space, as pasted from a web page, where an ASCII space belongs", ja: 区切りが、ウェブページなどから貼り付けた特殊な空白になっています。正しくは半角空白です}
          - {when: character.isspace(), en: full-width space where an ASCII space belongs, ja: 区切りが全角空白になっています。正しくは半角空白です}
          - {en: 'full-width "{character}" where ASCII belongs', ja: "「{character}」が全角になっています。正しくは半角です"}
        help: &retype {en: retype it with the input method off, ja: 日本語入力をオフにして入力し直してください}
      - syntax: tab-in-unit
        message: &tab
          - {when: count > 1, en: "{count} lines have TABs where spaces belong, so the file was not checked", ja: "{count} 行で区切りがタブになっているため、このファイルは検査していません"}
          - {en: TAB where a space belongs, ja: 区切りがタブになっています。正しくは半角空白です}
        help: &untab {en: replace each TAB with one ASCII space, ja: タブを半角空白 1 つに置き換えてください}
      - given: document
        assert: options.other_layouts or not document.numbered
        once_per: document.file
        about: []
        message:
          en: "the unit lines of this file start with their own number, which the specification does not have"
          ja: このファイルの文節行・基本句行には、仕様書にない番号が付いています
        help: {en: "remove those numbers, or set the option other_layouts to true", ja: 行頭の番号を削除するか、オプション other_layouts を true にしてください}
    examples:
      invalid:
        - |
          # S-ID:a-1
          ⟦*-1D→* -1D⟧
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS
        - |
          # S-ID:a-1
          * -1⟦Ｄ⟧
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: morpheme-fields
    summary: {en: "A morpheme line has its eleven fields, one space apart.", ja: 形態素行には 11 個の欄が半角空白 1 つで区切られて並ぶ。}
    why: {en: "With a field too few or too many, every later field is misread.", ja: 欄の数が違うと、後ろの欄がすべてずれて読まれます。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    checks:
      - syntax: bad-morpheme
        about: count
        message:
          - {when: count == expected, en: "the fields of this morpheme are out of place, or a number is not a number", ja: この形態素行は、欄の順序が違うか、番号の欄に数字以外が入っています}
          - {en: "a morpheme line has {expected} fields, but this has {count}", ja: "この形態素行の欄が {count} 個になっています。正しくは {expected} 個です"}
        help:
          - {when: expected == 7, en: "the order is surface, reading, lemma, POS, subdivision, type, form", ja: 表記、読み、原形、品詞、細分類、活用型、活用形の順に書いてください}
          - when: expected == 8
            en: "the order is surface, reading, lemma, POS, subdivision, type, form, then the tags or _"
            ja: 表記、読み、原形、品詞、細分類、活用型、活用形、タグ(なければ _)の順に書いてください
          - en: "the order is surface, reading, lemma, then POS, subdivision, type and form, each with its number"
            ja: 表記、読み、原形のあと、品詞、細分類、活用型、活用形をそれぞれ番号付きで並べてください
      - syntax: empty-field
        message: {en: "an extra space makes an empty field here", ja: 余分な空白のため、ここに空の欄ができています}
        help: {en: "delete the extra space, or restore the field that was lost", ja: 余分な空白を削除するか、失われた欄を元に戻してください}
      - {syntax: wide-in-line, message: *wide, help: *retype}
      - {syntax: tab-in-line, message: *tab, help: *untab}
    examples:
      invalid:
        - |
          # S-ID:a-1
          * -1D
          + -1D
          ⟦雨 雨 名詞 6 普通名詞 1 * 0 * 0→雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0⟧
          EOS
        - |
          # S-ID:a-1
          * -1D
          + -1D
          雨 あめ⟦　⟧雨 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: semantics-quote
    summary: {en: "Semantic information is one word, or is in closed double quotes.", ja: 意味情報は 1 語か、二重引用符で囲まれている。}
    why: {en: Otherwise its end cannot be told from the start of the features., ja: 囲まれていないと、意味情報と素性の境目が分かりません。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    syntax: semantics
    about: 'text.partition(" <")[0]'
    message:
      - {when: cause == "unclosed", en: the quote around the semantic information is not closed, ja: 意味情報の引用符が閉じていません}
      - {en: semantic information with a space needs double quotes around it, ja: 空白を含む意味情報が、二重引用符で囲まれていません}
    help: {en: 'put one ASCII " before it and one after it, ahead of any <feature>', ja: 意味情報の前後を半角の " で囲み、<素性> はその後に書いてください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0 ⟦代表表記:雨/あめ 漢字読み:訓→"代表表記:雨/あめ 漢字読み:訓"⟧
        EOS

  - id: semantics-required
    severity: off
    summary: {en: "A morpheme line has the field of semantic information, if only as `NIL`.", ja: "形態素行に意味情報の欄がある(内容がなければ `NIL`)。"}
    why: {en: "The specification lists the field, but KWJA and the Kyoto Corpus leave it out.", ja: 仕様書にある欄ですが、KWJA の出力や京大コーパスでは省かれています。}
    source: {en: "specification §4", ja: "仕様書 §4"}
    given: morpheme
    assert: morpheme.has_semantics or morpheme.conj_form_number is None
    silent_after: semantics-quote
    at: morpheme.conj_form_number
    about: []
    message: {en: no semantic information follows the eleventh field, ja: 活用形の番号の後に意味情報がありません}
    help: {en: write NIL if there is none, ja: 意味情報がなければ NIL と書いてください}
    fix: {safe: not morpheme.sentence.damaged, insert_after: " NIL", title: {en: add NIL, ja: NIL を加える}}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * ⟦0→0 NIL⟧
        EOS

  - id: feature-syntax
    summary: {en: "Features are `<…>`, closed, with nothing between them.", ja: "素性は `<…>` の形で閉じ、間に何も挟まない。"}
    why: {en: "Readers drop a broken feature, and often those after it.", ja: 形の崩れた素性は、後ろの素性ごと読み飛ばされることがあります。}
    source: {en: "specification §3, §4", ja: "仕様書 §3、§4"}
    syntax: features
    about: [cause, 'substitute(text.partition("><")[0], "[0-9]+", "0")']
    message:
      - {when: cause == "space", en: space between features, ja: 素性の間に空白があります}
      - {when: cause == "unclosed", en: 'the feature "{text}" is not closed, or text follows it', ja: "素性「{text}」が > で閉じていないか、後ろに余分な文字があります"}
      - {en: '"{text}" is not one feature: its name is empty or holds < or >', ja: "「{text}」は素性の名前が空か、< > を含んでいます"}
    help:
      - {when: wide, en: 'retype the full-width "{wide}" in ASCII', ja: "全角の「{wide}」を半角で入力し直してください"}
      - {when: cause == "space", en: delete the space, ja: 空白を削除してください}
      - {en: "write each feature as <name> or <name:value>, one directly after another", ja: 素性は <名前> か <名前:値> の形で、間に何も入れずに並べてください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <文頭>⟦<体言→<体言>⟧
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: missing-bunsetsu
    summary: {en: "A sentence starts with a `*` line.", ja: "文は文節行(`*`)で始まる。"}
    why: {en: "Without it, every bunsetsu number in the sentence is off by one.", ja: 文節行が欠けると、その文の文節番号がすべてずれます。}
    source: {en: "specification §1", ja: "仕様書 §1"}
    syntax: no-bunsetsu
    about: []
    message: {en: no bunsetsu line (*) comes before this, ja: この行の前に文節行(*)がありません}
    help:
      en: 'add a line like "* 1D" above it; or, if the sentence before goes on here, delete the EOS between'
      ja: この上に「* 1D」のような文節行を加えてください。前の文の続きなら、間の EOS を削除してください
    examples:
      invalid: |
        # S-ID:a-1
        ⟦+ -1D→* -1D
        + -1D⟧
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: missing-phrase
    summary: {en: "A `+` line follows each `*` line, if the file's layout has that.", ja: "文節行の次に基本句行(`+`)がある(そう書かない書式のファイルを除く)。"}
    why: {en: "Without it, the later phrase numbers are off by one.", ja: 基本句行が欠けると、以降の基本句番号がずれます。}
    source: {en: "specification §1", ja: "仕様書 §1"}
    syntax: no-phrase
    depends_on: [other_layouts]
    about: []
    message: {en: no phrase line (+) stands between the bunsetsu line and this morpheme, ja: 文節行とこの形態素の間に基本句行(+)がありません}
    help: {en: 'add a line like "+ 1D" above it, then check the later phrase numbers', ja: この上に「+ 1D」のような基本句行を加え、後ろの基本句の番号を確かめてください}
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * -1D
        ⟦雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0→+ -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0⟧
        EOS

  - id: missing-morpheme-head
    summary: {en: "Where morphemes have heads (`knp -mrphtab`), a `-` line stands before each.", ja: "形態素に係り先を付けたファイル(`knp -mrphtab`)では、どの形態素の前にも `-` の行がある。"}
    why: {en: "Without it, the later morpheme numbers are off by one.", ja: この行が欠けると、以降の形態素の番号がずれます。}
    syntax: no-morpheme-head
    about: []
    message: {en: no line with its head (-) stands before this morpheme, ja: この形態素の前に係り先の行(-)がありません}
    help: {en: add a line like "- 1D" above it, ja: この上に「- 1D」のような行を加えてください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D
        - 1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        ⟦だ だ だ 判定詞 4 * 0 判定詞 25 基本形 2→- -1D
        だ だ だ 判定詞 4 * 0 判定詞 25 基本形 2⟧
        EOS

  - id: empty-unit
    summary: {en: Each bunsetsu and phrase has a morpheme., ja: 文節と基本句には形態素が 1 つ以上ある。}
    why: {en: "An empty unit still takes a number, so heads and ids point elsewhere.", ja: 空の文節・基本句にも番号が付くため、係り先や id がずれます。}
    source: {en: "specification §1", ja: "仕様書 §1"}
    syntax: empty-unit
    about: []
    message:
      - {when: unit.mark == "-", en: no morpheme follows this line, ja: この行の次に形態素がありません}
      - {en: "this {unit.name} has no morpheme", ja: "この{unit.name}には形態素がありません"}
    help: {en: "restore its words; or delete this line, and correct the numbers that it shifts", ja: 形態素を元に戻してください。この行が余分なら、削除して、ずれる番号を直してください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        ⟦+ 1D→+ 1D
        秋 あき 秋 名詞 6 時相名詞 10 * 0 * 0⟧
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: unit-number
    summary: {en: "In a numbered file, a unit's own number is its position.", ja: 番号付きの形式では、文節・基本句の番号が出現順と一致する。}
    why: {en: Otherwise heads could mean either the number or the position., ja: 一致しないと、係り先が番号と出現順のどちらを指すのか分かりません。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: sentence
    when: sentence.document.numbered
    let:
      unit: first(unit for unit in sentence.units if int(unit.number) != unit.index)
    assert: unit is None
    # A lost or unreadable line shifts the count of all the units after it.
    unless: sentence.first_break and sentence.first_break <= unit.line
    at: unit.number
    message: {en: "this is {unit.name} {unit.index}, but it is numbered {unit.number}", ja: "この{unit.name}の番号が {unit.number} になっています。正しくは {unit.index} です"}
    help:
      en: "restore any line that was lost before it; otherwise number the lines from 0, and check the heads"
      ja: 前の行が失われていれば元に戻してください。そうでなければ 0 から番号を付け直し、係り先を確かめてください
    examples:
      invalid: |
        # S-ID:a-1
        * ⟦1→0⟧ -1D
        雨 あめ * 名詞 普通名詞 * *
        EOS

  - id: trailing-space
    severity: off
    summary: {en: No line ends in a space., ja: 行末に空白がない。}
    why: {en: "Style only: the annotation tool and the Kyoto converter write such spaces.", ja: 書き方をそろえるための規則です。アノテーションツールや京大コーパスの変換器は行末に空白を書きます。}
    given: line
    assert: not line.trailing_spaces or not line.text.strip(" \t")
    at: line.trailing_spaces
    about: []
    message: {en: space at the end of the line, ja: 行末に空白があります}
    fix: {safe: true, delete: text, title: {en: delete it, ja: 行末の空白を削除する}}
    examples:
      invalid: "# S-ID:a-1\n* -1D⟦ →⟧\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"

  - id: final-newline
    severity: off
    summary: {en: The file ends with a line end., ja: ファイルが改行で終わる。}
    why: {en: "Otherwise joining files glues `EOS` to the next S-ID line.", ja: 改行がないと、ファイルを連結したとき EOS と次の S-ID 行がつながります。}
    given: file
    assert: file.final_newline
    at: file.last_line.ending
    about: []
    message: {en: the last line has no line end, ja: 最後の行に改行がありません}
    # After anything else the file was cut off, which the missing line end shows.
    fix: {safe: 'file.last_line.text.rstrip(" ") in ("EOS", "EOP")', insert_after: "\n", title: {en: add one, ja: 改行を加える}}
    examples:
      invalid: "# S-ID:a-1\n* -1D\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS⟦→\n⟧"
