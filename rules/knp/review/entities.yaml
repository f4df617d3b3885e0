set: knp-review
format: knp
define:
  continues(m): m.entity != None and m.previous != None and m.previous.entity == m.entity
  inside(m): ("NE" if m.entity else "", "?")
  head_noun(m): main(m.phrase.bunsetsu).surface
rules:
  - id: entity-category
    layer: entity
    summary: {en: A name has the category that other documents give it., ja: 固有表現の種類が、ほかの文書と一致する。}
    why:
      en: A name seldom changes its category, and the categories stand next to each other in the tool's menu.
      ja: 同じ名前の種類が変わることは少なく、ツールのメニューでは隣の種類を選び間違えることがあります。
    given: ne
    when: ne.on == "phrase" and ne.name == "NE" and ne.category != "OPTIONAL"
    consistent:
      key: ne.text
      value: ne.category
      usual: 9
      own: 2
      share: 0.1
      draft: {usual: 1, own: null, share: 0.5}
    at: ne.category
    message:
      en: '"{ne.text}" is {ne.category} here, but {usual.value} in {documents(usual.documents)}'
      ja: "固有表現「{ne.text}」の種類が {ne.category} になっています。この名前は {usual.documents} 文書で {usual.value} です"
    fix:
      when: ne.morphemes and between(ne.morphemes[0].previous, ne.text, ne.morphemes[-1].next, usual.text)
      replace: "{usual.value}"
      edits:
        - each: '[tag for m in ne.morphemes for tag in m.entities if tag.name == "NE" and tag.category == ne.category]'
          at: item.category
          replace: "{usual.value}"
      title: {en: "write {usual.value}", ja: "{usual.value} にする"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1D <NE:⟦PERSON→LOCATION⟧:青葉>
        青葉 あおば 青葉 名詞 6 地名 4 * 0 * 0
        EOS

  - id: entity
    layer: entity
    summary: {en: A word is inside a name where other documents put it inside one., ja: 固有表現の有無と範囲が、ほかの文書と一致する。}
    why:
      en: An analyser misses names and cuts them short. Files without any NE tag are left alone, as their project may tag none.
      ja: 解析器は固有表現を見落としたり、範囲を短く取ったりします。NE タグが 1 つもないファイルは、固有表現を付けない方針かもしれないため、対象にしません。
    given: morpheme
    when: >-
      morpheme.sentence.document.entities and morpheme.phrase != None
      and morpheme.pos not in ["助詞", "助動詞", "判定詞"] and morpheme.subpos not in ["句点", "読点"]
    draft_only: true
    consistent: {value: "(category(morpheme), flag(continues(morpheme)))"}
    unless: usual.value[0] == "" or morpheme.entity != None and fired(morpheme.entity, "entity-category")
    once_per: morpheme.phrase.bunsetsu
    at: beside.surface if cut_short else morpheme.surface
    let:
      named: "[m for m in morpheme.phrase.bunsetsu.morphemes if m.entity]"
      earlier: last(m for m in named if m.index < morpheme.index and usual.value[1] != "-")
      beside: earlier or first(m for m in named if m.index == morpheme.index + 1)
      cut_short: morpheme.entity == None and beside != None
      name_en: '"a name" if usual.value[0] == "NE" else "a name tagged " + usual.value[0]'
      name_ja: '"固有表現" if usual.value[0] == "NE" else "固有表現(" + usual.value[0] + ")"'
    message:
      - when: cut_short
        en: 'the name "{beside.entity.text}" leaves out "{morpheme.surface}", which is in {name_en} in {documents(usual.documents)} with a like context'
        ja: "固有表現「{beside.entity.text}」の範囲に「{morpheme.surface}」が入っていません。同じような文脈では、{usual.documents} 文書で{name_ja}に含めています"
      - when: morpheme.entity == None
        en: '"{morpheme.surface}" is in no name here, but in {name_en} in {documents(usual.documents)} with a like context'
        ja: "「{morpheme.surface}」に固有表現のタグがありません。同じような文脈では、{usual.documents} 文書で{name_ja}に含めています"
      - when: usual.value[0] != category(morpheme)
        en: 'the name "{morpheme.entity.text}" is {category(morpheme)} here, but "{morpheme.surface}" is in {name_en} in {documents(usual.documents)} with a like context'
        ja: "固有表現「{morpheme.entity.text}」の種類が {category(morpheme)} になっています。同じような文脈の「{morpheme.surface}」は、{usual.documents} 文書で {usual.value[0]} です"
      - when: continues(morpheme)
        en: '"{morpheme.surface}" continues the name "{morpheme.entity.text}" here, but starts a name in {documents(usual.documents)} with a like context'
        ja: "「{morpheme.surface}」が固有表現「{morpheme.entity.text}」の途中にあります。同じような文脈では、{usual.documents} 文書でこの語から別の固有表現が始まります"
      - en: 'the name "{morpheme.entity.text}" starts at "{morpheme.surface}" here, but earlier in {documents(usual.documents)} with a like context'
        ja: "固有表現「{morpheme.entity.text}」の範囲に、直前の語が入っていません。同じような文脈では、{usual.documents} 文書で直前の語も含めています"
    # The checks of `inside` ask only whether the word is in a name, so that the categories do not divide the evidence.
    checks:
      - consistent:
          key: (outline(morpheme.previous), morpheme.surface, outline(morpheme.next))
          usual: 30
      - consistent:
          key: (category(morpheme.previous), morpheme.boundary, morpheme.surface)
          value: inside(morpheme)
      - consistent:
          key: (script(morpheme.surface), outline(morpheme.next), head_noun(morpheme))
          share: 0.1
      - consistent:
          key: (script(morpheme.surface), surface(morpheme.next))
          value: inside(morpheme)
      - consistent:
          key: (morpheme.surface, boundary(morpheme.next), category(morpheme.next))
          value: inside(morpheme)
          usual: 1
          share: 0.5
    examples:
      invalid:
        draft: true
        text: |
          # S-ID:a-1
          * 1P
          + 1P <NE:LOCATION:若葉>
          若葉 わかば 若葉 名詞 6 地名 4 * 0 * 0
          と と と 助詞 9 格助詞 1 * 0 * 0
          * -1D
          + -1D
          ⟦青葉⟧ あおば 青葉 名詞 6 地名 4 * 0 * 0
          EOS
        reference:
          - &named |
            # S-ID:b-1
            * 1P
            + 1P <NE:LOCATION:若葉>
            若葉 わかば 若葉 名詞 6 地名 4 * 0 * 0
            と と と 助詞 9 格助詞 1 * 0 * 0
            * -1D
            + -1D <NE:LOCATION:青葉>
            青葉 あおば 青葉 名詞 6 地名 4 * 0 * 0
            EOS
      valid: {draft: true, text: *named, reference: [*named]}
