# Named-entity tags. The specification has none; these follow the annotation tool and KNP.
set: knp
format: knp

options:
  ne_categories:
    default: [ORGANIZATION, PERSON, LOCATION, ARTIFACT, DATE, TIME, MONEY, PERCENT, OPTIONAL]
    doc: {en: The named-entity categories., ja: 固有表現の種類。}

define:
  # Some KNP versions write letters.
  ne_places: '{"head": "head", "middle": "middle", "tail": "tail", "single": "single", "B": "head", "I": "middle", "E": "tail", "S": "single"}'
  expected_places(run): '["single"] if len(run) == 1 else ["head"] + ["middle" for m in run[2:]] + ["tail"]'
  tagged_as(run, category): >-
    [ne_places.get(tag.text) for m in run for tag in m.entities if tag.category == category] == expected_places(run)

rules:
  - id: ne-syntax
    summary: {en: An NE tag has the form that its line calls for., ja: NE タグが、その行に合った形である。}
    why: {en: "A phrase carries the name, and a morpheme its place in the name.", ja: 基本句には固有表現の文字列を、形態素にはその中での位置を書きます。}
    given: ne
    checks:
      - when: ne.name == "NE"
        assert: ne.category and (ne.text if ne.on == "phrase" else ne.text in ne_places)
        at: ne.text
        message:
          - {when: ne.on == "phrase", en: "an NE tag on a phrase is <NE:category:name>", ja: "基本句の NE タグが <NE:種類:文字列> の形になっていません"}
          - {en: 'on a morpheme, an NE tag ends in head, middle, tail or single, not "{ne.text}"', ja: "形態素の NE タグの末尾が「{ne.text}」になっています。正しくは head・middle・tail・single のいずれかです"}
        help:
          - {when: ne.on == "phrase", en: "fill in both parts, as in <NE:LOCATION:奈良>", ja: "<NE:LOCATION:奈良> のように、種類と名前の両方を書いてください"}
          - en: "write the category, then the place of the word in the name, as in <NE:LOCATION:single>"
            ja: "<NE:LOCATION:single> のように、種類の後に、名前の中での位置を書いてください"
      - when: ne.name == "NE-OPTIONAL"
        assert: ne.on == "phrase" and matches(ne.value, "[^:,]+(,[^:,]+)*:[0-4]")
        message:
          en: "NE-OPTIONAL stands on a phrase, as <NE-OPTIONAL:categories:digit> with a digit from 0 to 4"
          ja: "NE-OPTIONAL タグは、基本句行に <NE-OPTIONAL:種類:0〜4 の数字> の形で書いてください"
        help: {en: "write it on the + line, like <NE-OPTIONAL:LOCATION,NONE:1>", ja: "基本句行(+)に、<NE-OPTIONAL:LOCATION,NONE:1> のように書いてください"}
      - when: ne.name == "NE-OPTIONAL"
        assert: any(feature.startswith("NE:OPTIONAL:") for feature in ne.owner.features)
        message: {en: "NE-OPTIONAL needs <NE:OPTIONAL:…> on the same line", ja: "NE-OPTIONAL タグがあるのに、同じ行に <NE:OPTIONAL:…> がありません"}
        help: {en: "add <NE:OPTIONAL:…> with the name, or delete this tag", ja: 名前を書いた <NE:OPTIONAL:…> を加えるか、このタグを削除してください}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <NE:LOCATION:奈良>
        奈良 なら 奈良 名詞 6 地名 4 * 0 * 0 NIL <NE:LOCATION:⟦奈良→single⟧>
        EOS

  - id: ne-category
    summary: {en: The NE category is a known one., ja: 固有表現の種類が、決められた一覧にある。}
    why: {en: Readers drop any other., ja: 一覧にない種類のタグは、ツールに読み飛ばされます。}
    given: ne
    # With a part missing or the parts swapped, what stands first is not meant as the category.
    unless: not (ne.category and ne.text) or ne.on == "morpheme" and ne.category in ne_places
    at: ne.category
    message: {en: 'unknown NE category "{ne.category}"', ja: "「{ne.category}」という固有表現の種類はありません"}
    help: {en: "use one of: {options.ne_categories}", ja: "使えるのは {options.ne_categories} です"}
    checks:
      - assert: ne.category in options.ne_categories or ne.name != "NE"
      - when: ne.name == "NE-OPTIONAL"
        assert: all(name == "NONE" or name != "OPTIONAL" and name in options.ne_categories for name in ne.category.split(","))
        help:
          en: 'list known categories, and write NONE for "not a name"; OPTIONAL cannot stand here'
          ja: 既知の種類を並べてください。「固有表現でない」は、OPTIONAL ではなく NONE と書きます
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <NE:⟦PLACE→LOCATION⟧:奈良>
        奈良 なら 奈良 名詞 6 地名 4 * 0 * 0
        EOS

  - id: ne-text
    summary: {en: "The name occurs in the sentence as written, and ends in the tagged phrase.", ja: 固有表現の文字列が文中にそのまま現れ、タグのある基本句で終わる。}
    why: {en: Readers find the entity by searching for it backwards from that phrase., ja: 固有表現の範囲は、その基本句から文頭側へ文字列を探して決められます。}
    given: ne
    when: ne.on == "phrase" and ne.name == "NE" and ne.text
    assert: ne.starts
    unless: ne.sentence.damaged or ne.sentence.document.textless
    at: ne.text
    let:
      end: ne.sentence.text.find(ne.text) + len(ne.text)
      home: first(m.phrase for m in ne.sentence.morphemes if ne.sentence.offsets[m.index + 1] >= end) if ne.text in ne.sentence.text else None
    about: ne.text
    message:
      - {when: home, en: 'the name "{ne.text}" does not end in this phrase', ja: "固有表現「{ne.text}」はこの基本句で終わっていません"}
      - when: nfkc(ne.text) in nfkc(ne.sentence.text)
        en: 'the name "{ne.text}" differs from the sentence in character width'
        ja: "固有表現「{ne.text}」は、文中の表記と全角・半角が違います"
      - {en: 'the name "{ne.text}" is not in the sentence', ja: "固有表現「{ne.text}」は文中にありません"}
    help:
      - when: home
        en: 'move the tag to phrase {home.index} ("{home.text}", line {home.line})'
        ja: "タグを基本句 {home.index}「{home.text}」({home.line} 行目)に移してください"
      - {en: "copy the name from the sentence letter for letter, or delete the tag", ja: 名前を本文から一字一句そのまま写すか、タグを削除してください}
    related: {when: home, at: home.mark, message: {en: the name ends here, ja: 固有表現が終わる基本句}}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <NE:LOCATION:⟦奈良県→奈良⟧>
        奈良 なら 奈良 名詞 6 地名 4 * 0 * 0
        EOS

  - id: ne-morpheme
    severity: warning
    summary: {en: The NE tags of the morphemes agree with the tag of the phrase., ja: 形態素の NE タグが、基本句の NE タグと一致する。}
    why: {en: "Some tools read the one, some the other.", ja: 基本句のタグを読むツールと形態素のタグを読むツールで、結果が食い違います。}
    given: ne
    when: ne.on == "phrase" and ne.name == "NE"
    let:
      runs: "[run for run in ne.runs if [m for m in run if m.entities]]"
    assert: not runs or true in [tagged_as(run, ne.category) for run in runs]
    silent_after: [ne-syntax, ne-category]
    unless: >-
      ne.sentence.damaged or ne.sentence.document.textless or sum(f.startswith("NE:") for f in ne.owner.features) > 1
      or any(fired_in(m, "ne-syntax", "ne-category", "tag-repeated", "feature-syntax", "semantics-quote") for run in runs for m in run)
    at: ne.text
    about: [ne.category, ne.text, 'distinct([tag.category for word in runs[0] for tag in word.entities])']
    message:
      en: 'the morphemes of "{ne.text}" are tagged {[first(m.entities).value if m.entities else "-" for m in runs[0]]}'
      ja: '「{ne.text}」の形態素の NE タグが {[first(m.entities).value if m.entities else "-" for m in runs[0]]} になっています'
    help: {en: "expected {ne.category} with {expected_places(runs[0])}", ja: "基本句のタグが正しければ、形態素のタグは種類が {ne.category}、位置が順に {expected_places(runs[0])} です"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <NE:LOCATION:⟦奈良⟧>
        奈良 なら 奈良 名詞 6 地名 4 * 0 * 0 NIL <NE:LOCATION:head>
        EOS
      valid: |
        # S-ID:a-1
        * -1D
        + -1D <NE:LOCATION:奈良>
        奈良 なら 奈良 名詞 6 地名 4 * 0 * 0 NIL <NE:LOCATION:single>
        EOS
