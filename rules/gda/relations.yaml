# Relations: the items of opr, and the names of relational attributes.
set: gda
format: gda

options:
  relations:
    file: data/relations.yaml
    doc: {en: The relations., ja: 関係子。}
  qualifiers:
    default: [sc, qt, mt]
    doc: {en: What may stand only inside a compound., ja: 複合した関係の中でだけ使える限定子。}
  speech_acts:
    default: [stt, ord, req, ofr, cmt, qyn, qw, cnv, smn, exc, abu, blm]
    doc: {en: "What may stand in opr, but not as an attribute.", ja: opr には使えるが、属性名には使えない発話行為。}
  senses:
    default: [past, time, abl, ins, inst]
    doc: {en: "Values of sem that look like a misspelt relation, but are meant.", ja: 関係子の書き誤りに見えても、そのまま認める sem の値。}
  scope_relations:
    default: [cnd, cnc, cntrst, all, most, only, also, except, topic, even]
    doc: {en: The relations that have a scope., ja: 作用域を持つ関係子。}
  copying_relations:
    default: [cmp, mot, let, pre, pst, rpl, sim]
    doc: {en: The relations that may stand before a hyphen., ja: ハイフンの前に置ける関係子。}
  proper_names:
    default: [name, namep, persname, persnamep, orgname, orgnamep, placename, placenamep, geogname, geognamep]
    doc: {en: The tags of proper names., ja: 固有名のタグ。}

define:
  # The parts of a relation, without what published corpora add to an attribute's name.
  manual_parts(relation): >-
    relation.parts if not relation.in_name
    else [] if relation.text in options.published_names
    else relation.parts[:-1] if any(name[:1] == "." and relation.text.endswith(name) for name in options.published_names)
    else relation.parts
  swaps(word): "[word[:i] + word[i + 1] + word[i] + word[i + 2:] for i in range(len(word) - 1)]"
  drops(word): "[word[:i] + word[i + 1:] for i in range(len(word))]"
  # Slips that hardly make another word: case, width, two letters swapped, or one typed twice.
  is_garbled(word, relation): >-
    word == relation or len(relation) > 2 and (word in swaps(relation)
    or any(word == relation[:i + 1] + relation[i:] for i in range(len(relation))))
  is_one_letter_off(word, relation): >-
    len(relation) > 2 and word[0] == relation[0] and word.isalpha()
    and (word in drops(relation) or relation in drops(word) or any(ours == theirs for ours, theirs in zip(drops(word), drops(relation))))
  # Short words are often one letter apart, so that counts only where a relation is to be expected.
  relation_meant(part, expected): >-
    None if part in options.relations + options.qualifiers + options.speech_acts + options.senses or len(part) > 8
    else first(relation for relation in options.relations if is_garbled(nfkc(part).lower(), relation))
    or first(relation for relation in options.relations if expected and is_one_letter_off(part.lower(), relation))
  sem_parts(sem): '[part for item in sem.split() if ":" not in item for part in find_all(item, "[^.-]+")]'
  misspelt_in(sem, on_particle): >-
    first((part, meant) for part in sem_parts(sem)
    for meant in [relation_meant(part, on_particle or any(other in options.relations for other in sem_parts(sem)))] if meant)

rules:
  - id: relation-syntax
    summary: {en: "A relation is names joined by `.` or `-`; `opr` and `sem` are not empty.", ja: "関係は名前を `.` か `-` でつないだもので、`opr` と `sem` は空でない。"}
    why: {en: "`.` composes, `-` copies, and an ASCII space intersects.", ja: "`.` は関係の合成、`-` は複写を表します。同時に成り立つ関係は半角空白で区切ります。"}
    source: {en: "manual §3, §6.3", ja: "マニュアル §3、§6.3"}
    checks:
      - given: relation
        assert: matches(relation.text, "[A-Za-z0-9]+([.-][A-Za-z0-9]+)*")
        once_per: relation.attribute
        message:
          - {when: nfkc(relation.text) != relation.text, en: '"{relation.text}" has a full-width character', ja: "「{relation.text}」に全角の文字があります"}
          - {en: '"{relation.text}" is not relations joined by . or -', ja: "「{relation.text}」は、関係子を . か - でつないだ形ではありません"}
        help: {en: 'write it in ASCII, like "topic.obj"; put a space between separate relations', ja: 「topic.obj」のように半角で書き、別々の関係は半角空白で区切ってください}
      - given: attribute
        assert: attribute.name not in ["opr", "sem"] or attribute.value.strip(" \t\n\r")
        message: {en: "{attribute.name} is empty", ja: "{attribute.name} が空です"}
        help: {en: "fill it in, or delete the attribute", ja: 値を書くか、属性を削除してください}
    examples:
      invalid: '<gda><su>傘<ad ⟦opr="obj,mns"→opr="obj mns"⟧>を</ad></su></gda>'

  - id: relation-unknown
    summary: {en: Each part of a relation is in the inventory., ja: 関係子が、GDA の一覧にある。}
    why: {en: "In `opr`, an item with a colon is an outside concept and is not checked.", ja: "`opr` の中でコロンを含む項目は外部の概念として扱い、検査しません。"}
    source: {en: "manual §6.5", ja: "マニュアル §6.5"}
    given: relation
    let:
      stranger: >-
        first(part for part in manual_parts(relation) if part not in options.relations and part not in options.qualifiers
        and (relation.in_name or part not in options.speech_acts))
      guess: did_you_mean(stranger, options.relations)
    assert: stranger is None
    silent_after: [relation-syntax]
    once_per: relation.attribute
    about: stranger
    message: {en: 'unknown relation "{stranger}"', ja: "「{stranger}」という関係子はありません"}
    help:
      - when: not relation.in_name and stranger in relation.attribute.element.document.ids
        en: '"{stranger}" is an id; to point at it, name the attribute after the relation, as in obj="{stranger}"'
        ja: '「{stranger}」は id です。その要素を指すなら、obj="{stranger}" のように関係子を属性名にしてください'
      - {when: guess, en: 'did you mean "{guess}"?', ja: "「{guess}」の誤りではありませんか"}
      - en: "use a relation of the manual's §6.5, or add this one to the option relations"
        ja: マニュアル §6.5 の関係子を使うか、オプション relations にこの関係子を加えてください
    examples:
      invalid: '<gda><su>傘<ad ⟦opr="ojb"→opr="obj"⟧>を</ad></su></gda>'

  - id: sem-misspelt-relation
    severity: warning
    summary: {en: "`sem` holds no misspelt relation.", ja: "`sem` に関係子の書き誤りがない。"}
    why:
      en: "`sem` may hold any concept, so only what is very close to a relation is reported."
      ja: "`sem` にはどんな概念も書けるため、関係子にごく近い綴りだけを報告します。"
    source: {en: "inferred from manual §3, §6.1", ja: "マニュアル §3、§6.1 からの推定"}
    given: attribute
    when: attribute.name == "sem" and not matches(attribute.value, "[a-z]{4,}[0-9]+|[^ ]*:[^ ]*")  # the usual word senses
    let: {slip: "misspelt_in(attribute.value, attribute.tag in adverbials or attribute.tag in options.operators)"}
    assert: slip is None
    about: 'slip[0]'
    message:
      en: '"{slip[0]}" in sem looks like a slip for the relation "{slip[1]}"'
      ja: sem の「{slip[0]}」は、関係子「{slip[1]}」の誤りではありませんか
    help: {en: "if it is meant, add it to the option senses", ja: このままでよければ、オプション senses に加えてください}
    examples:
      invalid: '<gda><su>駅<ad ⟦sem="glo"→sem="gol"⟧>へ</ad>歩く。</su></gda>'
      valid: <gda><su><n sem="car">車</n>だ。</su></gda>

  - id: relation-position
    summary: {en: "`plg` and `ppa` end an attribute's name, and qualifiers do not stand alone.", ja: "`plg` と `ppa` は属性名の末尾に置き、限定子は単独で使わない。"}
    why: {en: They have no meaning elsewhere., ja: ほかの位置では意味を持ちません。}
    source: {en: "manual §3, §6.5", ja: "マニュアル §3、§6.5"}
    given: relation
    silent_after: [relation-syntax, relation-unknown]
    once_per: relation.attribute
    checks:
      - let:
          rest: substitute(relation.text, "(^|[.-])(plg[.-]ppa|plg|ppa)$", "") if relation.in_name else relation.text
        assert: not search(rest, "(^|[.-])(plg|ppa)($|[.-])")
        message:
          en: 'in "{relation.text}", plg or ppa is not at the end of an attribute name'
          ja: "「{relation.text}」の plg や ppa が、属性名の末尾にありません"
        help: {en: 'write it last in the name of an attribute, as in src.plg="a"', ja: src.plg="a" のように、属性名の末尾に書いてください}
      - assert: any(part not in options.qualifiers for part in relation.parts)
        message: {en: '"{relation.text}" qualifies no relation', ja: "「{relation.text}」は単独では使えません"}
        help:
          en: 'add the relation, as in "eq.{relation.text}"; or write dtp="{relation.parts[0]}"'
          ja: '「eq.{relation.text}」のように関係子と組み合わせるか、dtp="{relation.parts[0]}" と書いてください'
    examples:
      invalid: '<gda><su>傘<ad ⟦opr="mt"→opr="mt.eq"⟧>とは</ad></su></gda>'

  - id: mt-position
    severity: warning
    summary: {en: "In an attribute's name, `mt` follows the relation.", ja: "属性名では、`mt` を関係子の後に置く。"}
    why: {en: "There it says that the antecedent is mentioned. In `opr` it may come first.", ja: "末尾の `.mt` は、先行詞への言及を表します。`opr` の中では先頭にも置けます。"}
    source: {en: "inferred from manual §7.8", ja: "マニュアル §7.8 からの推定"}
    given: relation
    when: relation.in_name and "mt" in relation.parts[:-1]
    assert: last([part for part in manual_parts(relation) if part not in ("plg", "ppa")], "mt") == "mt"
    silent_after: [relation-syntax, relation-unknown, relation-position]
    message: {en: 'mt is not at the end of "{relation.text}"', ja: "「{relation.text}」の mt が、属性名の末尾にありません"}
    help: {en: 'move mt behind the relation, as in "eq.mt"', ja: 「eq.mt」のように、mt を関係子の後に移してください}
    examples:
      invalid: '<gda><su><np id="a">奈良</np>は<np ⟦mt.eq="a"→eq.mt="a"⟧>短い名前</np>だ。</su></gda>'

  - id: relation-copy
    severity: warning
    summary: {en: The relation before a hyphen is one that copies., ja: ハイフンの前は、複写を伴う関係子である。}
    why: {en: "Usually `.` was meant. The manual's list is open.", ja: "多くは `.` の誤りです。マニュアルの一覧は網羅的ではありません。"}
    source: {en: "manual §5.9, §6.3", ja: "マニュアル §5.9、§6.3"}
    given: relation
    let:
      stranger: first(part for part in find_all(relation.text, "[A-Za-z0-9]+(?=-)") if part not in options.copying_relations)
    assert: stranger is None
    silent_after: [relation-syntax, relation-unknown, relation-position]
    once_per: relation.attribute
    about: stranger
    message: {en: '"{stranger}" does not copy, so a hyphen should not follow it', ja: "「{stranger}」は複写を伴わないため、後にハイフンは置けません"}
    help: {en: use . to compose relations, ja: 関係子の合成には . を使います}
    examples:
      invalid: '<gda><su>傘<ad ⟦opr="topic-obj"→opr="topic.obj"⟧>は</ad></su></gda>'

  - id: relation-suspect
    severity: warning
    summary: {en: "A compound is not `X.uba` or `tim.fin`.", ja: "`X.uba` や `tim.fin` と書かない。"}
    why: {en: The manual names both as mistakes., ja: どちらもマニュアルが誤りとして挙げています。}
    source: {en: "manual §6.3", ja: "マニュアル §6.3"}
    given: relation
    silent_after: [relation-syntax, relation-unknown, relation-position]
    once_per: relation.attribute
    checks:
      - assert: not matches(relation.text, "[^.-]+[.]uba") or "uba" not in manual_parts(relation)
        message:
          en: &suspect '"{relation.text}" is probably not what is meant'
          ja: 関係子の順序が「{relation.text}」になっています。正しくは「uba.{relation.parts[0]}」です
        help: {en: 'write "uba.{relation.parts[0]}"', ja: uba を先に書いてください}
      - assert: not search(relation.text, "(^|[.-])tim[.]fin($|[.-])")
        message: {en: *suspect, ja: 事象の終了時が「tim.fin」になっています。正しくは「tmx.fin」です}
        help: {en: write "tmx.fin", ja: tim を tmx に直してください}
    examples:
      invalid: '<gda><su>夜<ad ⟦opr="tim.fin"→opr="tmx.fin"⟧>まで</ad></su></gda>'

  - id: fit-split
    severity: warning
    summary: {en: "`fit` or `dwn` is not split from its scope relation.", ja: "`fit` や `dwn` を、作用域を持つ関係子と別の要素に分けない。"}
    why: {en: "They say where that relation's scope is, so they belong in one compound with it.", ja: これらはその関係子の作用域を示すため、1 つの複合した関係として書きます。}
    source: {en: "manual §6.5", ja: "マニュアル §6.5"}
    given: relation
    when: relation.parts[0] in ["fit", "dwn", "dwn2", "dwn3"] and not relation.in_name
    let: {after: next_element(relation.attribute.element)}
    assert: >-
      not relation.attribute.value.startswith(relation.parts[0] + ".")
      or after is None or after.get("opr") not in options.scope_relations
    silent_after: [relation-syntax, relation-unknown, relation-position]
    once_per: relation.attribute
    message: {en: "\"{relation.text}\" is split from the \"{after.get('opr')}\" that follows", ja: "「{relation.text}」が、続く「{after.get('opr')}」と分かれています"}
    help: {en: "tag both words as one, with opr=\"{after.get('opr')}.{relation.text}\"", ja: "2 つの語をまとめて opr=\"{after.get('opr')}.{relation.text}\" とします"}
    examples:
      invalid: '<gda><su>駅<ad ⟦opr="fit.gol"⟧>に</ad><ad opr="also">も</ad>寄る。</su></gda>'
      valid: <gda><su>駅<ad opr="also.fit.gol">にも</ad>寄る。</su></gda>

  - id: nr-on-name
    severity: off
    summary: {en: '`opr="nr"` does not directly precede a proper name.', ja: '固有名の直前に `opr="nr"` を付けない。'}
    why: {en: A proper name is never restricted. The name may modify a later noun., ja: 固有名への修飾は常に非制限的です。固有名が後ろの名詞を修飾している場合は誤検出になります。}
    source: {en: "manual §6.5", ja: "マニュアル §6.5"}
    given: attribute
    when: attribute.name == "opr" and attribute.value == "nr"
    let: {after: next_element(attribute.element)}
    assert: after is None or after.tag not in options.proper_names
    message: {en: 'nr is needless before the proper name "{after.text}"', ja: "固有名「{after.text}」の前の nr は不要です"}
    examples:
      invalid: '<gda><su><ajp ⟦opr="nr"→resp="a"⟧>古い</ajp><placename>奈良</placename></su></gda>'
