# Sentences, chunks and morphemes: the part that CaboCha itself writes.
set: cabocha
format: cabocha

options:
  labels:
    default: [D, F, Z, B, DX, FX, ZX, BX, O, P, A, I]
    doc: {en: The dependency labels., ja: 係り受けのラベル。}
  feature_count:
    default: 29
    doc: {en: How many features a morpheme has in a long-unit file., ja: 長単位付きのファイルでの、2 列目の素性の数。}

define:
  # A head that is or leads to such a chunk could mean either its number or its position.
  misnumbered(chunk): chunk and chunk.id != chunk.index and fired_in(chunk.sentence, "chunk-id", "chunk-missing")
  names_misnumbered(chunk): any(other.id == chunk.head and misnumbered(other) for other in chunk.sentence.chunks)
  # Its columns may hold something else than they should.
  garbled(morpheme): morpheme and fired(morpheme, "column-count") and not morpheme.fits_layout

rules:
  - id: empty-file
    severity: warning
    summary: {en: A file has at least one sentence., ja: ファイルに文が 1 つ以上ある。}
    why: {en: A failed export would go unnoticed., ja: 書き出しに失敗していても気づけません。}
    given: document
    assert: document.file_has_chunks
    once_per: document.file
    message: {en: the file has no sentence, ja: ファイルに文がありません}
    examples:
      invalid: "⟦## 作業予定→* 0 -1D 0/0\n雨\t名詞,一般\nEOS⟧\n"

  - id: not-lattice
    summary: {en: The file has chunk lines., ja: ファイルに文節行がある。}
    why: {en: CaboCha's tree output and plain MeCab output are other formats., ja: CaboCha の木の表示や MeCab の出力は、別の形式です。}
    syntax: not-lattice
    once_per: holds
    message:
      - {when: holds == "trees", en: "this is CaboCha's drawing of trees, so it was not checked", ja: このファイルは CaboCha の木の表示なので、検査していません}
      - when: holds == "words"
        en: "this is MeCab's or ChaSen's output, with no chunk line (*), so it was not checked"
        ja: "このファイルは文節行(*)のない MeCab や ChaSen の出力なので、検査していません"
      - {when: holds == "text", en: "this is plain text, with no annotation to check", ja: このファイルはアノテーションのないテキストなので、検査していません}
      - {en: "the file has no chunk line (*), so it was not checked", ja: "文節行(*)が 1 つもないため、このファイルは検査していません"}
    help: &lattice-only {en: run CaboCha with -f1, ja: CaboCha を -f1 付きで実行してください}
    examples:
      invalid:
        - "⟦雨\t名詞,一般→* 0 -1D 0/0\n雨\t名詞,一般⟧\nEOS\n"
        - "⟦冷たい-D⟧\n    雨\nEOS\n"
        - "⟦冷たい雨が降る。⟧\n"
      valid: &clean "* 0 -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: eos-missing
    summary: {en: "Each sentence ends with `EOS`.", ja: "文は `EOS` で終わる。"}
    why: {en: "Without it two sentences run together, or the last one is dropped.", ja: EOS がないと 2 つの文がつながるか、最後の文が失われます。}
    syntax: no-eos
    about: []
    message:
      - {when: before == "end", en: the file ends before the sentence's EOS, ja: EOS がないままファイルが終わっています}
      - {when: before == "document", en: a new document starts before the sentence's EOS, ja: EOS がないまま次の文書が始まっています}
      - {en: a new sentence starts before the last one's EOS, ja: EOS がないまま次の文が始まっています}
    help:
      - {when: before == "end", en: "make sure that the file was not cut short, then add a line EOS", ja: ファイルが途中で切れていないか確かめてから、EOS の行を加えてください}
      - {en: add a line EOS where the sentence before ends, ja: 前の文の終わりに EOS の行を加えてください}
    # Never safe: the missing EOS may be the only sign that the rest of the file is lost.
    fix: {when: before == "end", insert_after: "\nEOS", title: {en: add EOS, ja: EOS を加える}}
    examples:
      invalid: "* 0 -1D 0/0\n⟦雨\t名詞,一般→雨\t名詞,一般\nEOS⟧\n"
      valid: *clean

  - id: blank-line
    severity: warning
    summary: {en: There is no blank line inside a sentence., ja: 文の途中に空行がない。}
    why: {en: It may be all that is left of a deleted word., ja: 空行は、誤って消した形態素の跡かもしれません。}
    syntax: blank-line
    message: {en: blank line inside a sentence, ja: 文の途中に空行があります}
    # A space before a TAB may be a word that has lost its features.
    fix: {safe: not has_surface, delete: line, title: {en: delete the line, ja: 行を削除する}}
    examples:
      invalid: "* 0 -1D 0/0\n⟦⟧\n雨\t名詞,一般\nEOS\n"
      valid: *clean

  - id: empty-sentence
    severity: off
    summary: {en: "Each `EOS` closes a sentence.", ja: "`EOS` の前に文の中身がある。"}
    why: {en: "CaboCha writes a bare `EOS` for an empty input line, so this is normal in its output.", ja: CaboCha は空の入力行に EOS だけを出力するため、自動解析の結果では普通に現れます。}
    given: sentence
    assert: sentence.chunks or sentence.morphemes
    message: {en: this EOS ends a sentence that has no words, ja: この EOS の前に文の中身がありません}
    examples:
      invalid: "* 0 -1D 0/0\n雨\t名詞,一般\nEOS\n⟦EOS→⟧\n"
      valid: *clean

  - id: chunk-syntax
    summary: {en: "A chunk line is `* id head+label`, then optionally `H/F` and a score.", ja: "文節行は `* 番号 係り先とラベル` に、必要なら `主辞/機能語` とスコアを続ける。"}
    why: {en: Readers stop at any other., ja: この形でない行は読み込めません。}
    checks:
      - syntax: bad-chunk
        message: {en: the chunk line is malformed, ja: 文節行の形が正しくありません}
        help: {en: 'write it like "* 0 2D 0/1 0.5"', ja: "「* 0 2D 0/1 0.5」のように書きます"}
      - syntax: wide-in-chunk
        message: &wide
          - {when: count > 1, en: "{count} lines have full-width characters where ASCII belongs, so the file was not checked", ja: "半角で書く所が {count} 行で全角になっているため、このファイルは検査していません"}
          - {when: character == "\xa0", en: "no-break space, as pasted from a web page, where an ASCII space belongs", ja: 半角空白の位置に、ウェブページなどから貼り付けた特殊な空白があります}
          - {when: character.isspace(), en: full-width space where an ASCII space belongs, ja: 空白が全角になっています。正しくは半角の空白です}
          - {en: 'full-width "{character}" where ASCII belongs', ja: "全角の「{character}」が使われています。ここは半角で書きます"}
        help: &retype {en: retype it with the input method off, ja: 日本語入力をオフにして入力し直してください}
    examples:
      invalid:
        - "⟦* 0 D 0/0→* 0 -1D 0/0⟧\n雨\t名詞,一般\nEOS\n"
        - "* ⟦０⟧ -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: chunk-id
    summary: {en: "Chunks are numbered 0, 1, 2, ….", ja: 文節の番号は 0 から順に並ぶ。}
    why: {en: Otherwise a head could mean either the number or the position., ja: 一致しないと、係り先が番号と出現順のどちらを指すのか分かりません。}
    given: chunk
    assert: chunk.id == chunk.index or chunk.id is None
    unless: fired(chunk.sentence, "chunk-missing") and chunk.id - chunk.index == chunk.sentence.chunks[0].id
    once_per: chunk.sentence
    at: chunk.id
    message: {en: "this is chunk {chunk.index}, but it is numbered {chunk.id}", ja: "文節の番号が {chunk.id} になっています。正しくは {chunk.index} です"}
    help:
      en: "restore any chunk line or EOS that was lost before it; otherwise number the chunks from 0, and check the heads"
      ja: 前の文節行や EOS が失われていれば元に戻してください。そうでなければ 0 から番号を付け直し、係り先を確かめてください
    examples:
      invalid: "* ⟦1→0⟧ -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: chunk-missing
    summary: {en: A sentence starts with a chunk line., ja: 文は文節行で始まる。}
    why: {en: The first morphemes would belong to no chunk., ja: 先頭の形態素がどの文節にも属さなくなります。}
    given: sentence
    assert: not sentence.morphemes or sentence.morphemes[0].chunk
    at: sentence.morphemes[0].surface
    about: []
    message: {en: no chunk line (*) comes before this morpheme, ja: この形態素の前に文節行(*)がありません}
    help:
      en: 'add a line like "* 0 1D" above it; or, if the sentence before goes on here, delete the EOS between'
      ja: この上に「* 0 1D」のような文節行を加えてください。前の文の続きなら、間の EOS を削除してください
    examples:
      invalid: "⟦この→* 0 1D 0/0\nこの⟧\t連体詞,*\n* 1 -1D 0/0\n雨\t名詞,一般\nEOS\n"
      valid: *clean

  - id: chunk-empty
    summary: {en: Each chunk has a morpheme., ja: 文節には形態素が 1 つ以上ある。}
    why: {en: An empty chunk still takes a number., ja: 空の文節にも番号が付くため、係り先がずれます。}
    given: chunk
    assert: chunk.size
    silent_after: chunk-syntax
    about: []
    message: {en: "chunk {chunk.index} has no morpheme", ja: "文節 {chunk.index} に形態素がありません"}
    help:
      en: "restore its words; or delete this line, and renumber the later chunks and the heads"
      ja: 形態素を元に戻してください。この行が余分なら、削除して、後ろの文節の番号と係り先を直してください
    examples:
      invalid: "⟦* 0 1D 0/0→* 0 1D 0/0\nこの\t連体詞,*⟧\n* 1 -1D 0/0\n雨\t名詞,一般\nEOS\n"
      valid: *clean

  - id: head-range
    summary: {en: A head is -1 or a chunk of the sentence., ja: 係り先は -1 か、同じ文にある文節である。}
    why: {en: Converters crash on a head that does not exist., ja: 存在しない係り先があると変換が失敗します。}
    given: chunk
    assert: chunk.head is None or -1 <= chunk.head < len(chunk.sentence.chunks)
    unless: names_misnumbered(chunk)
    at: chunk.head
    message:
      en: "head {chunk.head} does not exist: the last chunk is number {len(chunk.sentence.chunks) - 1}"
      ja: "係り先の文節 {chunk.head} はこの文にありません。最後の文節は {len(chunk.sentence.chunks) - 1} 番です"
    help: {en: "write the number of the chunk that it depends on, or -1 if there is none", ja: 係り先の文節の番号を書いてください。係り先がなければ -1 です}
    examples:
      invalid: "* 0 ⟦2→1⟧D 0/0\nこの\t連体詞,*\n* 1 -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: head-cycle
    summary: {en: Heads form no cycle., ja: 係り受けが循環しない。}
    why: {en: A script that follows heads never returns from a cycle., ja: 係り先をたどるプログラムが止まらなくなります。}
    given: chunk
    assert: not chunk.cycle or chunk.cycle[0] is not chunk
    unless: any(misnumbered(member) for member in chunk.cycle)
    at: chunk.head
    about: chunk.cycle
    message:
      - {when: len(chunk.cycle) == 1, en: 'chunk {chunk.index} ("{chunk.text}") depends on itself', ja: "文節 {chunk.index}「{chunk.text}」が自分自身に係っています"}
      - {en: "the heads of chunks {[member.index for member in chunk.cycle]} form a cycle", ja: "文節 {[member.index for member in chunk.cycle]} の係り受けが循環しています"}
    help: {en: correct the head that does not point to a later chunk; the last chunk has -1, ja: 後ろの文節を指していない係り先を直してください。文末の文節は -1 です}
    examples:
      invalid: "* 0 ⟦0→1⟧D 0/0\nこの\t連体詞,*\n* 1 -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: label
    severity: warning
    summary: {en: The dependency label is a known one., ja: 係り受けのラベルが、使えるラベルの一覧にある。}
    why: {en: "ChaKi accepts any label, so a slip goes unnoticed.", ja: ChaKi はどんなラベルも受け付けるため、入力の誤りに気づけません。}
    source: {en: "BCCWJ-DepPara guideline", ja: "BCCWJ-DepPara の作業基準"}
    given: chunk
    assert: chunk.label in options.labels or chunk.label is None
    at: chunk.label
    message: {en: 'unknown dependency label "{chunk.label}"', ja: "「{chunk.label}」という係り受けのラベルはありません"}
    help: {en: "use one of: {options.labels}", ja: "使えるのは {options.labels} です"}
    examples:
      invalid: "* 0 -1⟦d→D⟧ 0/0\n雨\t名詞,一般\nEOS\n"

  - id: label-b-adjacent
    severity: warning
    summary: {en: A chunk labelled B depends on the next chunk., ja: ラベル B の文節は直後の文節に係る。}
    why: {en: B joins a chunk to its right neighbour., ja: B は右隣の文節との連結を表します。}
    source: {en: "BCCWJ-DepPara guideline", ja: "BCCWJ-DepPara の作業基準"}
    given: chunk
    assert: chunk.label != "B" or chunk.head == chunk.index + 1
    silent_after: head-range
    unless: misnumbered(chunk) or misnumbered(chunk.parent) or names_misnumbered(chunk)
    at: chunk.head
    message:
      en: '"{chunk.text}" is labelled B, but depends on {chunk.head} instead of {chunk.index + 1}'
      ja: "ラベル B の文節「{chunk.text}」の係り先が {chunk.head} になっています。正しくは直後の {chunk.index + 1} です"
    examples:
      invalid: "* 0 ⟦2→1⟧B 0/0\nこの\t連体詞,*\n* 1 2D 0/0\n冷たい\t形容詞,一般\n* 2 -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: extra-root
    severity: warning
    summary: {en: "At most one chunk of a sentence is `-1D`.", ja: "`-1D` の文節は 1 文に 1 つまでである。"}
    why: {en: "A chunk with no head is labelled F, and a sentence boundary Z.", ja: 係り先のない文節には F、文境界には Z を使います。}
    source: {en: "BCCWJ-DepPara guideline", ja: "BCCWJ-DepPara の作業基準"}
    given: chunk
    # Old versions of CaboCha label the root O.
    when: chunk.head == -1 and chunk.label in ("D", "O") and chunk.sentence.parsed
    let: {final: 'first(root for root in reversed(chunk.sentence.roots) if root.label in ("D", "O"))'}
    assert: final is chunk
    unless: misnumbered(final)
    at: chunk.head
    message:
      en: '"{chunk.text}" is -1{chunk.label}, but so is a later chunk'
      ja: "文の途中の「{chunk.text}」が -1{chunk.label} になっていますが、後ろにも係り先のない文節があります"
    help: {en: "give it a head, or label it F or Z", ja: 係り先を付けるか、ラベルを F か Z にしてください}
    examples:
      invalid: "* 0 ⟦-1→2⟧D 0/0\nこの\t連体詞,*\n* 1 2D 0/0\n冷たい\t形容詞,一般\n* 2 -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: sentence-unparsed
    severity: warning
    summary: {en: "If a file has heads, each sentence of several chunks has some.", ja: 係り先のあるファイルでは、複数の文節からなる文のすべてに係り先がある。}
    why: {en: "Chunkers write `-1D` everywhere, for a later step to replace.", ja: "文節に区切るだけのツールは、すべての文節に仮の `-1D` を書きます。"}
    given: chunk
    when: chunk.head == -1 and not chunk.index and len(chunk.sentence.chunks) > 1
    let: {sentence: chunk.sentence}
    assert: sentence.parsed or len([root for root in sentence.roots if root.label in ("D", "O")]) < 2
    unless: '"heads" not in sentence.document.layers or len(sentence.roots) < len(sentence.chunks)'
    at: chunk.head
    about: []
    message:
      en: all {len(sentence.chunks)} chunks of this sentence have head -1, though other sentences of the file have heads
      ja: この文は {len(sentence.chunks)} 個の文節の係り先がすべて -1 です。ほかの文には係り先があります
    help: {en: "parse the sentence, or label the chunks that have no head F or Z", ja: 係り先を付けるか、係り先のない文節のラベルを F か Z にしてください}
    examples:
      invalid: "* 0 1D 0/0\nこの\t連体詞,*\n* 1 -1D 0/0\n雨\t名詞,一般\nEOS\n* 0 ⟦-1→1⟧D 0/0\nあの\t連体詞,*\n* 1 -1D 0/0\n雲\t名詞,一般\nEOS\n"
      valid: "* 0 -1D 0/0\nあの\t連体詞,*\n* 1 -1D 0/0\n雲\t名詞,一般\nEOS\n"

  - id: head-func-range
    severity: warning
    summary: {en: "The offsets `H/F` lie inside the chunk. F may equal its size.", ja: 主辞と機能語の位置が文節の中にある。機能語の位置は形態素の数と同じでもよい。}
    why: {en: They go stale when a chunk is cut again., ja: 文節を切り直すと、この位置が古いまま残ります。}
    given: chunk
    when: chunk.content_offset is not None
    assert: 0 <= chunk.content_offset < chunk.size and 0 <= chunk.function_offset <= chunk.size
    silent_after: chunk-empty
    at: chunk.function_offset if 0 <= chunk.content_offset < chunk.size else chunk.content_offset
    message:
      en: "the offsets {chunk.content_offset}/{chunk.function_offset} do not fit a chunk with morphemes 0 to {chunk.size - 1}"
      ja: "主辞と機能語の位置が {chunk.content_offset}/{chunk.function_offset} になっていますが、この文節の形態素は 0〜{chunk.size - 1} 番です"
    examples:
      invalid: "* 0 -1D ⟦1→0⟧/1\n雨\t名詞,一般\nEOS\n"

  - id: head-func-strict
    severity: off
    summary: {en: "H ≤ F, and F is a morpheme of the chunk.", ja: 主辞の位置は機能語の位置以下で、機能語も文節の中にある。}
    why: {en: "CaboCha writes them so; GiNZA does not.", ja: CaboCha はこのように出力しますが、GiNZA は違います。}
    given: chunk
    when: chunk.content_offset is not None
    assert: chunk.content_offset <= chunk.function_offset < chunk.size
    silent_after: [chunk-empty, head-func-range]
    at: chunk.function_offset
    message:
      en: "the function word must be between {chunk.content_offset} and {chunk.size - 1}, not {chunk.function_offset}"
      ja: "機能語の位置が {chunk.function_offset} になっています。正しくは {chunk.content_offset}〜{chunk.size - 1} の範囲です"
    examples:
      invalid: "* 0 -1D 0/⟦1→0⟧\n雨\t名詞,一般\nEOS\n"

  - id: head-backward
    severity: off
    summary: {en: A head is to the right., ja: 係り先は、その文節より文末側にある。}
    why: {en: "Inversion is legal in BCCWJ, and GiNZA writes it too.", ja: BCCWJ では倒置が認められ、GiNZA も文頭側の文節への係り受けを出力します。}
    given: chunk
    assert: chunk.head is None or not 0 <= chunk.head <= chunk.index or chunk.on_cycle
    unless: misnumbered(chunk) or misnumbered(chunk.parent) or names_misnumbered(chunk)
    at: chunk.head
    message: {en: '"{chunk.text}" depends on the earlier "{chunk.parent.text}"', ja: "「{chunk.text}」が前の「{chunk.parent.text}」に係っています"}
    examples:
      invalid: "* 0 2D 0/0\n雨\t名詞,一般\n* 1 ⟦0→2⟧D 0/0\nまた\t副詞,*\n* 2 -1D 0/0\n降る\t動詞,一般\nEOS\n"
      valid: *clean

  - id: head-crossing
    severity: off
    summary: {en: "Rightward dependencies do not cross, unless a label has X.", ja: 文末側への係り受けどうしが交差しない(ラベルに X があるものを除く)。}
    why: {en: Converters to other tree formats may refuse a crossing., ja: ほかの形式への変換では、交差が認められないことがあります。}
    given: chunk
    when: chunk.crosses
    assert: '"X" in chunk.label or not any("X" not in other.label for other in chunk.crosses)'
    unless: any(misnumbered(end) for end in [chunk, chunk.parent, right, right.parent])
    at: chunk.head
    let: {right: 'first(other for other in chunk.crosses if "X" not in other.label)'}
    about_each: '[(other, other.parent) for other in chunk.crosses if "X" not in other.label]'
    message:
      en: '"{chunk.text}" → "{chunk.parent.text}" crosses "{right.text}" → "{right.parent.text}"'
      ja: "「{chunk.text}」→「{chunk.parent.text}」の係り受けが「{right.text}」→「{right.parent.text}」と交差しています"
    examples:
      invalid: "* 0 ⟦2→3⟧D 0/0\nこの\t連体詞,*\n* 1 3D 0/0\n冷たい\t形容詞,一般\n* 2 3D 0/0\n細かい\t形容詞,一般\n* 3 -1D 0/0\n雨\t名詞,一般\nEOS\n"

  - id: morpheme-syntax
    summary: {en: "A morpheme line is a surface, a TAB and features.", ja: 形態素行は、表層形、タブ、素性の順に書く。}
    why: {en: "Without its surface, every later offset is wrong.", ja: 表層形が読めないと、以降のオフセットがすべてずれます。}
    checks:
      - syntax: bad-morpheme
        message:
          - {when: has_tab, en: the surface or the features are empty, ja: 表層形か素性が空です}
          - {en: "this is no chunk, EOS or # line, and has no TAB as a morpheme does", ja: "この行は文節行・EOS・# の行のどれでもなく、形態素行に必要なタブもありません"}
        help:
          - {when: has_tab, en: "fill in what is missing on either side of the TAB, or delete the line", ja: タブの前後の欠けている部分を補うか、行を削除してください}
          - {en: "write the surface, a TAB and the features; or start a comment with ##", ja: "表層形、タブ、素性の順に書いてください。コメントなら ## で始めます"}
      - syntax: spaces-for-tabs
        message:
          - {when: count > 1, en: "{count} morphemes have spaces where TABs belong, so the file was not checked", ja: "{count} 行でタブが空白に変わっているため、このファイルは検査していません"}
          - {en: a space stands where a TAB belongs, ja: 表層形の後の区切りが空白になっています。正しくはタブです}
        help: {en: put the TABs back; an editor or a paste may have turned them into spaces, ja: 空白をタブに戻してください。エディターや貼り付けで変わることがあります}
      - {syntax: wide-in-line, message: *wide, help: *retype}
      - syntax: tree
        once_per: '"the file"'
        message:
          en: the file has a drawing of the tree before each sentence, as CaboCha writes with -f2
          ja: 文の前に木の表示が入っています。CaboCha の -f2 の出力のようです
        help: *lattice-only
      - given: morpheme
        when: morpheme.layout == "chasen"
        assert: len(morpheme.columns) < 4 or morpheme.columns[3]
        about: []
        message: {en: "column 4, the part of speech, is empty", ja: 4 列目の品詞が空です}
        help: {en: "fill it in, or delete an extra TAB before it", ja: 品詞を書くか、その前の余分なタブを削除してください}
    examples:
      invalid:
        - "* 0 -1D 0/0\n雨⟦ →\t⟧名詞,一般\nEOS\n"
        - "⟦雨⟧\nEOS\n* 0 -1D 0/0\n雨\t名詞,一般\nEOS\n"
        - "* 0 -1O 0/0\n雨\tアメ\t雨\t名詞-一般\t\t\n⟦雲\tクモ\t雲\t\t\t→雲\tクモ\t雲\t名詞-一般\t\t⟧\nEOS\n"

  - id: column-count
    severity: warning
    summary: {en: All morphemes of a file have the same number of columns., ja: 形態素行の列の数がファイルの中でそろっている。}
    why: {en: Readers pick columns by position., ja: 列は位置で読み分けられます。}
    given: morpheme
    assert: len(morpheme.columns) == morpheme.file_columns or morpheme.full_columns == morpheme.file_columns
    about: len(morpheme.columns)
    message:
      en: "this morpheme has {len(morpheme.columns)} columns; most have {morpheme.file_columns}"
      ja: "この形態素行が {len(morpheme.columns)} 列になっています。ほかの行は {morpheme.file_columns} 列です"
    examples:
      invalid: "* 0 -1D 0/1\n雨\t名詞,一般\tO\n⟦だ\t助動詞,*→だ\t助動詞,*\tO⟧\nEOS\n"

  - id: feature-count
    severity: warning
    summary: {en: "In a long-unit file, column 2 has 29 CSV fields.", ja: 長単位付きのファイルでは、2 列目の素性が 29 個である。}
    why: {en: A comma that is not quoted shifts every later feature., ja: 引用符のないコンマがあると、後ろの素性がすべてずれます。}
    given: morpheme
    when: morpheme.layout == "long-unit"
    assert: >-
      morpheme.features.count(",") + 1 == options.feature_count and '"' not in morpheme.features
      or len(morpheme.fields) == options.feature_count
    unless: garbled(morpheme)
    at: morpheme.features
    about: len(morpheme.fields)
    message: {en: "column 2 has {len(morpheme.fields)} features, not {options.feature_count}", ja: "2 列目の素性が {len(morpheme.fields)} 個になっています。正しくは {options.feature_count} 個です"}
    help:
      - {when: '"," in morpheme.surface', en: put double quotes around each feature that holds a comma, ja: コンマを含む素性は二重引用符で囲みます}
      - when: morpheme.next and len(morpheme.next.fields) == len(morpheme.fields)
        en: "if the dictionary has that many, set the option feature_count to {len(morpheme.fields)}"
        ja: "辞書の素性がこの数なら、オプション feature_count を {len(morpheme.fields)} にしてください"
    examples:
      invalid:
        options: &two-features {feature_count: 2}
        text: "* 0 -1D 0/0\n,\t⟦補助記号,,→補助記号,\",\"⟧\t,\t補助記号\tB\nEOS\n"

  - id: luw-surface
    summary: {en: A long unit's surface is its short units joined., ja: 長単位の表層形は、短単位の表層形をつないだものである。}
    why: {en: The two layers are aligned by this text., ja: 短単位と長単位は、この文字列で対応づけられます。}
    given: morpheme
    when: morpheme.long_surface
    let: {joined: '"".join([m.surface for m in morpheme.long_unit])'}
    assert: morpheme.long_surface == joined
    unless: any(word.beside_damage or garbled(word) or garbled(word.next) for word in morpheme.long_unit)
    at: morpheme.long_surface
    message: {en: 'the long unit is "{morpheme.long_surface}", but its morphemes spell "{joined}"', ja: "長単位の表層形が「{morpheme.long_surface}」になっていますが、短単位をつなぐと「{joined}」です"}
    help:
      en: "correct column 3; or, if a later morpheme starts another long unit, fill in its columns 3 and 4"
      ja: 3 列目を直してください。後ろの形態素から別の長単位が始まるなら、その行の 3・4 列目を書いてください
    examples:
      invalid:
        options: *two-features
        text: "* 0 -1D 1/1\n雨\t名詞,一般\t⟦雨→雨雲⟧\t名詞\tB\n雲\t名詞,一般\t\t*\t\nEOS\n"

  - id: luw-chunk
    severity: warning
    summary: {en: "In a long-unit file, a chunk starts with a long unit and the flag B.", ja: 長単位付きのファイルでは、文節の先頭で長単位が始まり、5 列目が B である。}
    why: {en: A long unit never crosses a bunsetsu boundary., ja: 長単位は文節の境界をまたぎません。}
    given: chunk
    when: chunk.morphemes and chunk.morphemes[0].layout == "long-unit"
    let: {word: "chunk.morphemes[0]"}
    assert: word.long_surface and word.flag == "B"
    silent_after: {word: [column-count]}
    unless: word.beside_damage
    at: word.surface
    about: [not word.long_surface, word.flag]
    message:
      - {when: word.long_surface, en: '"{word.surface}" starts a chunk, but has no B in column 5', ja: "「{word.surface}」は文節の先頭ですが、5 列目に B がありません"}
      - {en: '"{word.surface}" starts a chunk, but no long unit', ja: "「{word.surface}」は文節の先頭ですが、長単位の途中です"}
    examples:
      invalid: {options: *two-features, text: "* 0 -1D 0/0\n⟦雨⟧\t名詞,一般\t雨\t名詞\t\nEOS\n"}
      valid: {options: *two-features, text: "* 0 -1D 0/0\n雨\t名詞,一般\t雨\t名詞\tB\nEOS\n"}

  - id: bunsetsu-flag
    severity: off
    summary: {en: The flag B stands only at the start of a chunk., ja: 5 列目の B は文節の先頭だけにある。}
    why: {en: "It stays behind when chunks are merged, as in UD Japanese GSD.", ja: UD Japanese GSD のように、文節を結合したあとに残ることがあります。}
    given: morpheme
    when: morpheme.layout == "long-unit" and morpheme.flag == "B" and morpheme.chunk
    assert: morpheme.chunk.morphemes[0] is morpheme
    unless: morpheme.beside_damage or garbled(morpheme)
    at: morpheme.flag
    message: {en: '"{morpheme.surface}" has the flag B inside a chunk', ja: "文節の途中の「{morpheme.surface}」の 5 列目が B になっています"}
    examples:
      invalid: {options: *two-features, text: "* 0 -1D 0/1\n雨\t名詞,一般\t雨\t名詞\tB\nだ\t助動詞,*\tだ\t助動詞\t⟦B→⟧\nEOS\n"}

  - id: ne-sequence
    severity: warning
    summary: {en: "`I-x` follows `B-x` or `I-x`.", ja: "`I-x` の前は `B-x` か `I-x` である。"}
    why: {en: "In IOB2, every name starts with B.", ja: IOB2 では、固有表現は必ず B で始まります。}
    given: morpheme
    when: morpheme.layout != "long-unit" and morpheme.file_columns > 2 and morpheme.ne_tag.startswith("I-")
    assert: morpheme.previous and morpheme.previous.ne_tag in (morpheme.ne_tag, "B" + morpheme.ne_tag[1:])
    silent_after: {previous: [column-count]}
    unless: morpheme.beside_damage
    at: morpheme.ne_tag
    message: {en: "{morpheme.ne_tag} continues no name", ja: "固有表現のタグが {morpheme.ne_tag} になっていますが、直前の語は同じ種類の固有表現ではありません"}
    help: {en: "a name starts with B{morpheme.ne_tag[1:]}", ja: "固有表現の先頭は B{morpheme.ne_tag[1:]} です"}
    examples:
      invalid: "* 0 -1D 0/0\n奈良\t名詞,固有名詞\t⟦I-LOCATION→B-LOCATION⟧\nEOS\n"

  - id: reserved-surface
    severity: off
    summary: {en: "No surface starts with `#` or `EOS`.", ja: "`#` や `EOS` で始まる表層形がない。"}
    why: {en: "It is valid text, but ChaKi misreads the line.", ja: 本文としては正しいものの、ChaKi はその行を読み違えます。}
    given: morpheme
    assert: not morpheme.surface.startswith(("#", "EOS"))
    at: morpheme.surface
    message: {en: 'ChaKi will not read "{morpheme.surface}" as a word', ja: "ChaKi は「{morpheme.surface}」を形態素として読みません"}
    examples:
      invalid: "* 0 -1D 0/0\n⟦#→＃⟧\t補助記号,一般\nEOS\n"
