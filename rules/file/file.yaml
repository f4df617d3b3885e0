set: file
format: any

options:
  encoding:
    default: utf-8
    type: encoding
    doc: {en: The encoding that the project stores its files in., ja: このプロジェクトで使う文字コード。}
  line_ending:
    default: lf
    choices: [lf, crlf]
    doc: {en: The line end that the project uses., ja: このプロジェクトで使う改行コード。}
  bom:
    default: false
    doc: {en: Whether UTF-8 files must start with a byte-order mark (true) or must not (false)., ja: UTF-8 のファイルに BOM を付ける(true)か、付けない(false)か。}

rules:
  - id: encoding
    summary: {en: "The bytes decode, and agree with any declared encoding.", ja: バイト列が文字として読め、宣言された文字コードと一致する。}
    why:
      en: Other tools stop at a bad byte or turn it into the wrong character. Nothing else is reported on such a line.
      ja: 不正なバイトがあると、他のツールは停止するか文字化けします。その行のほかの指摘は出しません。
    checks:
      - syntax: undecodable
        message: {en: "these bytes are not valid {encoding}", ja: "{encoding} として読めないバイトがあります"}
        help:
          - &likely
            when: likely
            en: "the file looks like {likely}; save it as {encoding}, or declare what it is"
            ja: "このファイルは {likely} のようです。{encoding} で保存し直すか、文字コードの指定を直してください"
          - {en: retype the character, ja: その文字を入力し直してください}
      - syntax: mostly-undecodable
        message:
          en: "{count} lines are not valid {encoding}, so the file was not checked"
          ja: "{count} 行が {encoding} として読めないため、このファイルは検査していません"
        help:
          - *likely
          - en: it may join files of different encodings; if it has one encoding, name it with --encoding
            ja: 文字コードの違うファイルを連結していませんか。文字コードが 1 つなら --encoding で指定してください
      - syntax: unknown-encoding-label
        message: {en: 'the declared encoding "{label}" is unknown', ja: "宣言されている「{label}」という文字コードはありません"}
        help: {en: "declare the encoding that the file is saved in, such as UTF-8, Shift_JIS or EUC-JP", ja: UTF-8、Shift_JIS、EUC-JP など、実際に保存されている文字コードの名前を書いてください}
      - syntax: stale-encoding-label
        message:
          en: 'the file declares "{label}", but is stored in another encoding'
          ja: "文字コードは「{label}」と宣言されていますが、実際は別の文字コードで保存されています"
        help: {en: "correct the declaration, or save the file as declared", ja: 宣言を直すか、宣言どおりの文字コードで保存してください}
    examples:
      invalid:
        path: a.knp
        text: |
          # S-ID:a-1 MEMO:要⟦�→確⟧認
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: unknown-format
    summary: {en: "A file is text in one of the known formats, and in the one that its name says.", ja: ファイルが KNP・CaboCha・GDA・CSJ のいずれかの形式で、拡張子と中身が一致する。}
    why: {en: A gate must not pass a file that it could not read., ja: 読めなかったファイルを合格にしないためです。}
    checks:
      - syntax: unknown-format
        message:
          - {when: empty, en: the file is empty, ja: このファイルは空です}
          - {en: "this is not a KNP, CaboCha, GDA or CSJ file", ja: このファイルは KNP・CaboCha・GDA・CSJ のどの形式でもありません}
        help:
          - {when: empty, en: "restore its content, or leave this file out", ja: 中身を元に戻すか、このファイルを対象から外してください}
          - {en: "if it is one, name the format with --input-format; otherwise leave this file out", ja: いずれかの形式なら --input-format で指定し、そうでなければ対象から外してください}
      - syntax: plain-text
        message: {en: "this is plain text, with no annotation to check", ja: このファイルはアノテーションのないテキストなので、検査していません}
        help: {en: "check the annotated file, or leave this one out", ja: アノテーション済みのファイルを指定するか、このファイルを対象から外してください}
      - syntax: prose
        message: {en: "this is prose with an example in it, not a data file", ja: このファイルはデータの例を含む文章なので、検査していません}
        help:
          en: if it is meant as data, delete the prose between its sentences
          ja: データのつもりなら、文と文の間にある説明の行を削除してください
      - syntax: juman-output
        message:
          en: "this is the output of JUMAN: it has morphemes, but no bunsetsu (*) or phrase (+) lines"
          ja: このファイルは JUMAN の出力です。文節行(*)と基本句行(+)がないので、検査していません
        help: {en: "parse it with `knp -tab`, or leave this file out", ja: "`knp -tab` で解析するか、このファイルを対象から外してください"}
      - syntax: text-with-sids
        message:
          en: "this is plain text with S-IDs, which has not been analysed"
          ja: このファイルは S-ID を付けただけの未解析のテキストなので、検査していません
        help: {en: "check the annotated file, or leave this one out", ja: アノテーション済みのファイルを指定するか、このファイルを対象から外してください}
      - syntax: csj-xml
        message: {en: "this is the XML edition of a CSJ talk, which annolint does not check", ja: このファイルは CSJ の XML 文書です。この形式は検査できません}
        help: {en: "check the talk's .sdb and .ldb instead, and leave this file out", ja: このファイルは対象から外し、同じ講演の .sdb と .ldb を指定してください}
      - syntax: cejc-table
        message:
          en: "this is a table of the CEJC (Corpus of Everyday Japanese Conversation), which annolint does not check"
          ja: このファイルは日本語日常会話コーパス(CEJC)の表です。この形式は検査できません
        help: {en: "leave this file out; its columns are not those of a CSJ table", ja: CSJ の表とは列の構成が違うため、このファイルは対象から外してください}
      - syntax: jdepp-evaluation
        message:
          en: "this is the evaluation output of J.DepP, with the right answer beside each of the parser's, so it was not checked"
          ja: このファイルは J.DepP の評価用の出力です。正解と解析結果が並んでいるため、検査していません
        help:
          en: "check the annotated file that J.DepP was given, or its ordinary output (`jdepp -I 0`)"
          ja: "J.DepP に入力した正解ファイルか、通常の出力(`jdepp -I 0`)を指定してください"
      - syntax: other-format
        message: {en: "the file is named as {expected}, but holds {found} data", ja: "このファイルは {expected} 形式として指定されていますが、中身は {found} 形式です"}
        help: {en: "change the extension, or pass --input-format {found}", ja: "拡張子を直すか、--input-format {found} を指定してください"}
      - syntax: binary
        message: {en: "this is a binary file, not text", ja: このファイルはバイナリファイルなので、テキストとして読めません}
        help: {en: "from Word or Excel, save it as plain text", ja: Word や Excel からはテキスト形式で保存してください}
      - syntax: lfs-pointer
        message: {en: "this is a Git LFS pointer, not the data", ja: このファイルの中身は Git LFS のポインターだけで、データ本体がありません}
        help: {en: run `git lfs pull`, ja: "`git lfs pull` を実行してください"}
      - syntax: bad-gzip
        message: {en: the gzip data is damaged or cut short, ja: gzip のデータが壊れているか、途中で切れています}
        help: {en: "copy or download the file again, or compress the original again", ja: ファイルをコピーかダウンロードし直すか、元のファイルを圧縮し直してください}
    examples:
      invalid:
        - {path: notes.txt, text: "⟦⟧買い物のメモ\n"}
        - {path: usage.txt, text: "⟦⟧出力の例です。\n\n* 0 -1D 0/0\n雨\t名詞,一般\nEOS\n"}
        - {path: a.knp, text: "⟦⟧雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n"}
        - {path: a.org, text: "⟦⟧# S-ID:a-1\n雨が降る。\n"}
        - {path: A01F0001.xml, text: "⟦⟧<Talk TalkID=\"A01F0001\"/>\n"}
        - {path: X001_001-morphSUW.csv, text: "⟦⟧会話ID,短単位連番,話者ラベル,書字形,品詞\n"}
        - {path: a.cabocha, text: "⟦⟧* 0 -1D -1D\n雨\t名詞,一般\nEOS\n"}
        - {path: words.tsv, text: "⟦⟧雨\t3\n風\t1\n"}
        - {path: export.txt, text: "⟦⟧"}
      valid:
        path: notes.txt
        text: &clean |
          # S-ID:a-1
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: conflict-marker
    summary: {en: No git merge conflict is left in the file., ja: git のマージの競合が残っていない。}
    why: {en: "With both versions in the file, every other finding would be noise.", ja: 両方の版が残ったままでは、ほかの指摘に意味がありません。}
    syntax: conflict-marker
    message: {en: "unresolved git merge conflict, so the file was not checked", ja: git のマージの競合が残っているため、このファイルは検査していません}
    help:
      en: "keep one version, and delete the lines <<<<<<<, ======= and >>>>>>>"
      ja: "どちらかの版を残し、<<<<<<<、=======、>>>>>>> の行を消してください"
    examples:
      invalid: {path: a.knp, text: "# S-ID:a-1\n⟦<<<<<<<⟧ HEAD\n* -1D\n=======\n* -1P\n>>>>>>> topic\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"}
      valid: {path: a.knp, text: *clean}

  - id: limit
    summary: {en: The file is within the configured limits., ja: ファイルが設定された上限に収まっている。}
    why: {en: "The limits are far above real corpora. They turn a hang into a message.", ja: 上限は実際のコーパスより十分大きく、処理が止まらなくなるのを防ぎます。}
    syntax: limit
    message:
      en: "the limit {name} ({value}) is exceeded, so the file was not checked"
      ja: "設定 limits の {name}(上限 {value})を超えたため、このファイルは検査していません"
    help:
      en: "if the data is right, raise `limits: {{{name}: …}}` in .annolint.yaml"
      ja: "データが正しければ、.annolint.yaml の `limits: {{{name}: …}}` を増やしてください"
    examples:
      invalid: {path: a.knp, limits: {line_length: 20}, text: "# S-ID:a-1\n* -1D\n+ -1D\n⟦⟧雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"}
      valid: {path: a.knp, text: *clean}

  - id: unused-ignore
    severity: warning
    summary: {en: "Each `annolint-ignore:` comment silences a finding.", ja: "`annolint-ignore:` で指定した指摘が実際にある。"}
    why: {en: A forgotten comment would hide the next real fault., ja: 消し忘れた指定は、次に起きる本当の誤りを隠してしまいます。}
    checks:
      - syntax: unused-ignore
        message: {en: "{rule} finds nothing here to ignore", ja: "{rule} を無視する指定がありますが、ここにその指摘はありません"}
        help: {en: remove it from the comment, ja: コメントから削除してください}
      - syntax: unknown-ignore
        message: {en: 'there is no rule "{rule}"', ja: "規則「{rule}」はありません"}
        help: {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
    examples:
      invalid:
        path: a.knp
        text: |
          # S-ID:a-1 MEMO:annolint-ignore: ⟦knp/root-type⟧
          * -1D
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS
      valid:
        path: a.knp
        text: |
          # S-ID:a-1 MEMO:annolint-ignore: knp/root-type
          * -1P
          + -1D
          雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
          EOS

  - id: house-encoding
    severity: off
    summary: {en: The file is stored in the project's encoding., ja: ファイルがプロジェクトの文字コードで保存されている。}
    why:
      en: "annolint reads them all, but the project's other tools may not. The fix is offered only if every character would read back the same."
      ja: annolint はどれでも読めますが、ほかのツールは読めないことがあります。自動修正は、すべての文字がそのまま保存できる場合に限ります。
    given: file
    assert: >-
      file.encoding.startswith(options.encoding)
      or (file.encoding, options.encoding) == ("euc_jis_2004", "euc_jp")
      or file.is_ascii and file.encoding == "utf-8" and not options.encoding.startswith("utf-")
    about: file.encoding
    message:
      en: "the file is stored as {file.encoding}; this project uses {options.encoding}"
      ja: "文字コードが {file.encoding} になっています。このプロジェクトでは {options.encoding} を使います"
    help:
      when: file.lost_in(options.encoding)
      en: "{options.encoding} would lose or change these characters, so replace them first: {file.lost_in(options.encoding)}"
      ja: "次の文字は {options.encoding} で保存すると失われるか別の文字になります。先に書き換えてください: {file.lost_in(options.encoding)}"
    fix:
      when: file.can_be_saved_as(options.encoding)
      # Vendors gave the codes outside plain EUC-JP other characters than JIS X 0213 did, so they may have been misread.
      safe: file.encoding != "euc_jis_2004"
      title: {en: "save as {options.encoding}", ja: "{options.encoding} で保存する"}
      save_as: {encoding: options.encoding}
    examples:
      invalid:
        - {path: a.knp, encoding: cp932, text: &at-start "⟦⟧# S-ID:a-1\n* -1D\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"}
        - {path: a.cabocha, options: {encoding: shift_jis}, text: "⟦⟧* 0 -1D 0/0\n〜\t記号,一般\nEOS\n"}
      valid: {path: a.knp, text: *clean}

  - id: house-line-ending
    severity: off
    summary: {en: Every line has the project's line end., ja: すべての行がプロジェクトの改行コードで終わる。}
    why: {en: A change of line ends makes every line differ in git., ja: 改行コードが変わると、git ですべての行が差分になります。}
    given: file
    let:
      others: "[ending for ending in file.line_endings if ending != options.line_ending]"
    assert: not others
    at: first(line for line in file.lines if line.ending in others).ending
    about: sorted(others)
    message:
      en: "lines end in {others}; this project uses {options.line_ending}"
      ja: "改行コードが {others} になっています。このプロジェクトでは {options.line_ending} を使います"
    fix:
      safe: true
      title: {en: "save with {options.line_ending} line ends", ja: "改行コードを {options.line_ending} にする"}
      save_as: {line_ending: options.line_ending}
    examples:
      invalid: {path: a.knp, text: "# S-ID:a-1\n* -1D⟦⟧\r\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"}
      valid: {path: a.knp, text: *clean}

  - id: bom
    severity: off
    summary: {en: A UTF-8 file has a byte-order mark only if the project wants one., ja: UTF-8 の BOM の有無がプロジェクトの決まりどおりである。}
    why: {en: Many readers take the mark for a part of the first line., ja: BOM を 1 行目の一部として読んでしまうツールが多くあります。}
    given: file
    when: file.encoding == "utf-8"
    assert: file.bom == options.bom
    about: file.bom
    message:
      - {when: file.bom, en: the file starts with a byte-order mark, ja: ファイルの先頭に BOM があります}
      - {en: the file has no byte-order mark, ja: ファイルの先頭に BOM がありません}
    fix:
      safe: true
      title: {en: save it as the project does, ja: BOM の有無をプロジェクトの決まりに合わせる}
      save_as: {bom: options.bom}
    examples:
      invalid: {path: a.knp, encoding: utf-8-sig, text: *at-start}
      valid: {path: a.knp, text: *clean}
