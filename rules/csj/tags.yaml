# Transcription tags, and the fields that repeat a surface without them.
set: csj
format: csj

options:
  common_tags:
    default: [F, D, D2, "?", M, O, R, X]
    doc: {en: The range tags of both the surface and the pronunciation., ja: 出現形と発音形の両方に付く範囲のタグ。}
  surface_tags:
    default: [A, K]
    doc: {en: The range tags of the surface alone., ja: 出現形だけに付く範囲のタグ。}
  pronunciation_tags:
    default: [W, B, L, 笑, 泣, 咳]
    doc: {en: The range tags of the pronunciation alone., ja: 発音形だけに付く範囲のタグ。}
  choice_tags:
    default: [A, K, W, B]
    doc: {en: The range tags with two sides., ja: セミコロンで 2 つの表記を並べるタグ。}
  point_tags:
    default: [FV, VN, H, Q, P, "?"]
    doc: {en: The point tags other than noise., ja: 雑音以外の、範囲を持たないタグ。}
  noise_tags:
    default: [雑音, ベル, 笑, 咳, 息, 泣, 拍手, デモ, フロア発話, フロア笑, 朗読間違い]
    doc: {en: The point tags of noise., ja: 雑音などを表すタグ。}

define:
  is_tagged(row): row.surface_tags or search(row.surface, "[()<>;,]")
  offers_choice(row): search(row.surface, "[;,]") or any(name == "?" or name in options.choice_tags for name in row.surface_tags)
  # Field 8 is known to keep pieces of the ? tag.
  without_residue(plain): substitute(plain, "<[^<>]*>|[(][?]|[), ]", "")
  sides(surface): groups(surface, "[(][AK] ([^()<>;]*);([^()<>;]*)[)]")
  # The name is what matters then, and retyping the tag comes with masking it.
  named_by_mistake(row): reported_in(row, "r-unmasked") and (row.mistyped_r or may_be_r(row))
  whole_tag(row): groups(row.surface, "(?:[(][^ ()]+ )*[(]([FD]) (?:[^()]+|[(][?] [^()]+[)])[)]+(?:<[^<>]*>)*")
  shared_tags(row, number): >-
    [tag for tag in row.tags if tag.number == number and tag.shape == "range" and tag.name != "?" and tag.name in options.common_tags]
  events(row, tags): sorted(distinct([(tag.name, tag.row is row, tag.closed_on is row) for tag in tags]))
  is_parallel(row): >-
    events(row, shared_tags(row, 6))
    in (events(row, shared_tags(row, 11)), events(row, [tag for tag in shared_tags(row, 11) if not tag.misspoken]))

rules:
  - id: tag-unbalanced
    summary: {en: "Brackets balance within a channel, in the surface and in the pronunciation.", ja: タグの括弧が、チャンネルごとに出現形と発音形のそれぞれで対応している。}
    why: {en: An open tag swallows the rest of the talk., ja: 閉じていないタグは、講演の残りすべてにかかってしまいます。}
    given: tag
    assert: tag.shape == "point" or tag.closed_on or tag.forgotten
    unless: named_by_mistake(tag.row)
    once_per: tag.row
    message:
      - {when: tag.shape == "stray", en: '{tag.field.title} has a ")" that closes no tag', ja: "{tag.field.title}に、対応する「(」のない「)」があります"}
      - {en: 'the tag "({tag.name}" in {tag.field.title} is never closed', ja: "{tag.field.title}のタグ「({tag.name}」が閉じていません"}
    help:
      - when: tag.shape == "stray"
        en: 'delete the ")", or open the tag on the row where it starts'
        ja: "この「)」を削除するか、タグの範囲が始まる行に「(」とタグ名を補ってください"
      - en: 'add an ASCII ")" on the row where the tag ends, in the same field'
        ja: "タグの範囲が終わる行の同じフィールドに、半角の「)」を補ってください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(F えー→(F えー)⟧\t\tえー\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: tag-syntax
    severity: warning
    summary: {en: "`(` is followed by a name and an ASCII space; `<` and `>` pair within the field.", ja: "`(` の後にはタグ名と半角空白が続き、`<` と `>` はフィールドの中で対になる。"}
    why: {en: Otherwise the tag's name is read as speech., ja: そうでないと、タグ名が発話の一部として読まれます。}
    given: row
    assert: not (bad_brackets(row.surface) or bad_brackets(row.pronunciation) or row.mistyped_r and not row.surface_tags)
    unless: named_by_mistake(row)
    let: {field: row.field(11 if bad_brackets(row.pronunciation) and not bad_brackets(row.surface) else 6)}
    at: field
    message:
      - {when: '"　" in field.value', en: "a tag in {field.title} has a full-width space", ja: "{field.title}のタグの空白が全角です"}
      - {en: "a tag in {field.title} is malformed", ja: "{field.title}のタグの形が正しくありません"}
    help: {en: 'write "(NAME text)" or "<NAME>"', ja: "「(タグ名 本文)」か「<タグ名>」の形で書きます"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(Fえー)→(F えー)⟧\t\tえー\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: tag-unknown
    severity: warning
    summary: {en: The tag is a known one., ja: タグが一覧にあるものである。}
    why: {en: "The lists come from public readers, which hint at rare others; extend them if need be.", ja: 一覧は公開されている読み込みプログラムに基づくもので、まれなタグが漏れている可能性があります。}
    given: tag
    assert: >-
      tag.name in range_tags if tag.shape == "range"
      else tag.shape != "point" or tag.name in options.point_tags or tag.name in options.noise_tags
      or matches(tag.name, "P:[0-9]+[.][0-9]+-[0-9]+[.][0-9]+")
    unless: named_by_mistake(tag.row)
    once_per: tag.row
    message: {en: 'unknown tag "{tag.name}" in {tag.field.title}', ja: "{tag.field.title}に、一覧にないタグ「{tag.name}」があります"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(f えー)→(F えー)⟧\t\tえー\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: tag-field
    severity: warning
    summary: {en: The tag is one of its field's., ja: タグが、そのフィールドに付けられるものである。}
    why: {en: "Some tags describe spelling, others sound.", ja: タグには、表記についてのものと発音についてのものがあります。}
    given: tag
    when: tag.shape == "range" and tag.name not in options.common_tags
    assert: tag.name in (options.surface_tags if tag.number == 6 else options.pronunciation_tags)
    unless: tag.name not in range_tags  # tag-unknown's affair
    once_per: tag.row
    message: {en: 'the tag "{tag.name}" does not belong in {tag.field.title}', ja: "タグ「{tag.name}」は{tag.field.title}には付けられません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t⟦(L えー)→(F えー)⟧\t\tえー\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: tag-choice
    severity: warning
    summary: {en: "A, K, W and B have one `;`.", ja: "タグ A・K・W・B には `;` が 1 つある。"}
    why: {en: Readers pick one of the two sides., ja: 表を読み込むツールは、2 つの表記のどちらかを選びます。}
    given: tag
    when: tag.name in options.choice_tags and tag.shape == "range" and tag.closed_on
    assert: tag.semicolons == 1
    once_per: tag.row
    about: [tag, tag.semicolons]
    message: {en: 'the tag "{tag.name}" in {tag.field.title} has {tag.semicolons} semicolons, not one', ja: "{tag.field.title}のタグ「{tag.name}」のセミコロンが {tag.semicolons} 個になっています。正しくは 1 個です"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t雨\tアメ\t雨\t⟦(W アエ)→(W アエ;アメ)⟧\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: tag-parallel
    severity: warning
    summary: {en: Tags of both fields open and close on the same rows., ja: 出現形と発音形の両方に付くタグは、同じ行で始まり、同じ行で終わる。}
    why: {en: They mark the same stretch of speech. The left side of a W or B tag may have tags of its own., ja: どちらも同じ発話の範囲を表します。タグ W・B の左側には、発音形だけのタグがあってもかまいません。}
    source: {en: "inferred", ja: "推定"}
    given: row
    when: row.tags and not row.same_brackets
    assert: is_parallel(row)
    silent_after: {row: [tag-unbalanced, tag-syntax, tag-unknown, tag-field, r-unmasked]}
    # The fault is on the row where a tag opens, or in rows that are missing.
    unless: any(tag.forgotten or tag.shape == "stray" or tag.row is not row and not is_parallel(tag.row) for tag in row.tags)
    at: row.pronunciation
    about: ['substitute(row.surface + "&" + row.pronunciation, "[^ -~]", "")']
    message: {en: "{row.field(11).title} does not have the same tags as {row.field(6).title}", ja: "{row.field(11).title}のタグが{row.field(6).title}と一致しません"}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(F えー)\t\tえー\tエー\tえー\t⟦エー→(F エー)⟧\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: plain-surface
    summary: {en: "Without tags, field 8 equals the surface.", ja: タグがなければ、タグなし出現形は出現形と同じである。}
    why: {en: One was corrected and the other forgotten., ja: 片方だけを直して、もう片方を直し忘れた可能性があります。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.plain == row.surface or row.masked or is_tagged(row)
    at: row.plain
    message: {en: '{row.field(8).title} is "{row.plain}", but the surface is "{row.surface}"', ja: "{row.field(8).title}が「{row.plain}」になっています。出現形は「{row.surface}」です"}
    help:
      - {when: 'search(row.surface, "[（）＜＞]")', en: "if the surface has a tag, its brackets are full-width; retype them in ASCII", ja: 出現形のタグの括弧が全角なら、半角で入力し直してください}
      - {en: "correct whichever of fields 6 and 8 is wrong, so that they are the same", ja: 第6フィールドと第8フィールドの誤っているほうを直して、同じ文字列にしてください}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t\t⟦飴→雨⟧\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: plain-surface-tagged
    severity: warning
    summary: {en: "With tags, field 8 is the text of the surface.", ja: タグがあれば、タグなし出現形は出現形からタグを除いたものである。}
    why: {en: "Where a tag offers a choice, either side passes.", ja: 複数の表記を並べるタグでは、どちらの表記でも認めます。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    when: is_tagged(row) and not (row.masked or row.noise)
    assert: >-
      substitute(row.plain, "<[^<>]*>", "") == row.surface_text
      or (row.plain in [""] + sides(row.surface) if sides(row.surface)
      else offers_choice(row) and subsequence(without_residue(row.plain), row.surface_text))
    unless: reported_in(row, "tag-syntax") and bad_brackets(row.surface) or named_by_mistake(row)
    at: row.plain
    message:
      - when: sides(row.surface)
        en: '{row.field(8).title} is "{row.plain}", but the surface offers "{sides(row.surface)[0]}" or "{sides(row.surface)[1]}"'
        ja: "{row.field(8).title}が「{row.plain}」になっています。正しくは「{sides(row.surface)[0]}」か「{sides(row.surface)[1]}」です"
      - en: '{row.field(8).title} is "{row.plain}", but the surface without tags is "{row.surface_text}"'
        ja: "{row.field(8).title}が「{row.plain}」になっています。出現形からタグを除くと「{row.surface_text}」です"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(F えー)\t\t⟦ええ→えー⟧\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: plain-surface-empty
    severity: warning
    summary: {en: "Field 8 is filled under a tag that offers a choice.", ja: 複数の表記を並べるタグがあっても、タグなし出現形は空でない。}
    why: {en: A search on field 8 misses the word. A tag that spans rows is not checked., ja: タグなし出現形での検索から漏れます。複数の行にまたがるタグは検査しません。}
    source: {en: "manual 3.2, inferred", ja: "マニュアル 3.2、推定"}
    given: row
    when: not row.plain and letters(row.surface_text) and not row.masked
    assert: not search(substitute(row.surface, "[(][?][)]", ""), "[(][?AK] [^()]+[)]")
    silent_after: plain-surface-tagged
    at: row.plain
    message: {en: '{row.field(8).title} is empty, but the surface is "{row.surface}"', ja: "{row.field(8).title}が空です。出現形は「{row.surface}」です"}
    help: {en: "write the word without the tag; of several choices, write one", ja: タグを除いた語を書いてください。候補が複数あれば、そのうちの 1 つを書きます}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(? 雨,飴)\t\t⟦→雨⟧\tアメ\t雨\t(? アメ)\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n"}

  - id: tag-pos
    severity: warning
    summary: {en: "A filler `(F …)` is 感動詞, and a word fragment `(D …)` is 言いよどみ.", ja: "フィラー `(F …)` の品詞は感動詞、語の断片 `(D …)` の品詞は言いよどみである。"}
    why: {en: Otherwise it is counted as an ordinary word. A tag that spans rows is not checked., ja: ほかの品詞では、普通の語として数えられてしまいます。複数の行にまたがるタグは検査しません。}
    source: {en: "inferred", ja: "推定"}
    given: row
    when: row.surface_tags and whole_tag(row)
    let:
      name: whole_tag(row)[0]
      expected: '"感動詞" if name == "F" else "言いよどみ"'
      field: row.field(18 if row.pos in ("", expected) else 12)
    assert: row.pos in ("", expected) and row.long_pos in ("", expected)
    # A fragment may start a longer unit, which has its own part of speech.
    unless: field.number == 18 and (row.cut or len(row.members) > 1) or labels_reported(row) or reported_in(row, "tag-parallel")
    at: field
    message:
      en: '{field.title} is "{field.value}", but a unit in the tag {name} is {expected}'
      ja: "{field.title}が「{field.value}」になっています。タグ {name} の付いた単位の品詞は{expected}です"
    help: {en: "correct the part of speech, or remove the tag if this is an ordinary word", ja: 品詞を直してください。普通の語なら、タグのほうを外します}
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(F えー)\t\tえー\tエー\tえー\t(F エー)\t⟦名詞⟧\t\t\t\t\t\t名詞\t\t\t\t\t\tエー\tえー\n"}
      valid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t(F えー)\t\tえー\tエー\tえー\t(F エー)\t感動詞\t\t\t\t\t\t感動詞\t\t\t\t\t\tエー\tえー\n"}

  - id: noise-row
    summary: {en: "A noise row has its tag as surface and pronunciation, and no analysis.", ja: 雑音の行は、出現形と発音形が同じタグで、形態論情報を持たない。}
    why: {en: It is no word., ja: 雑音は語ではありません。}
    source: {en: "manual 4.2", ja: "マニュアル 4.2"}
    depends_on: [noise_tags]
    given: row
    when: row.noise
    let:
      number: >-
        first(index + 8 for index, text in enumerate(row.analysis)
        if text not in (["", row.surface] if index == 0 else [row.surface] if index == 3 else [""]))
    assert: number is None
    at: row.field(number)
    message:
      - {when: number == 11, en: "{row.field(11).title} of a noise row must repeat the tag", ja: "雑音の行の{row.field(11).title}は、出現形と同じタグにします"}
      - {en: "{row.field(number).title} of a noise row must be empty", ja: "雑音の行の{row.field(number).title}は空にします"}
    help:
      - when: number == 11
        en: "copy the tag from field 6"
        ja: "第6フィールドのタグをそのまま写してください"
      - en: "delete the value, but keep the TABs"
        ja: "タブは残して、値だけを削除してください"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t<咳>\t\t\t\t\t⟦<息>→<咳>⟧\t\t\t\t\t\t\t\t\t\t\t\t\t\t\n"}
