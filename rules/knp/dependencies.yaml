# Heads and labels, of bunsetsu and of basic phrases.
set: knp
format: knp

options:
  labels:
    default: [D, P, I, A]
    doc: {en: The dependency types., ja: 係り受けの種類。}

define:
  # A unit whose own head is beyond doubt, so that others may be judged by it.
  sound(unit): >-
    unit.head is not None and not unit.sentence.damaged
    and (unit.head == -1 if unit.is_last else unit.index < unit.head < len(unit.siblings))
  # In a damaged sentence, a unit line with no morpheme after it may be stray or cut off.
  is_debris(unit): unit.sentence.damaged and not unit.morphemes
  head_bunsetsu(phrase): phrase.parent.bunsetsu.index if phrase.parent else -1
  # For a bunsetsu, the head that its last phrase implies, if that phrase looks right. Otherwise None.
  implied_head(unit): >-
    head_bunsetsu(unit.last_phrase)
    if unit.mark == "*" and unit.last_phrase and not unit.last_phrase.on_cycle
    and (unit.last_phrase.head == -1 if unit.is_last else unit.last_phrase.parent and unit.last_phrase.head > unit.last_phrase.index)
    else None

rules:
  - id: head-missing
    summary: {en: Each unit has a head., ja: 文節・基本句に係り先がある。}
    why:
      en: Without it the tree has a hole. A file in which no unit has a head is only segmented, and passes.
      ja: 係り先がないと、係り受けの木がつながりません。係り先が 1 つもないファイルは、区切りだけを付けたものと見なして指摘しません。
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: unit
    depends_on: [other_layouts]
    assert: unit.head is not None or unit.sentence.document.unparsed
    unless: is_debris(unit)
    at: unit.head
    message: {en: '{unit.name} {unit.index} ("{unit.quoted}") has no head', ja: "{unit.name} {unit.index}「{unit.quoted}」に係り先がありません"}
    help:
      en: 'write the head and label after the mark, as in "{unit.mark} 2D"; the last one has -1D'
      ja: "「{unit.mark} 2D」のように係り先とラベルを書いてください。文末なら -1D です"
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        ⟦+→+ -1D⟧
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: dep-type
    summary: {en: "The label is D, P, I or A.", ja: 係り受けの種類は D・P・I・A のいずれかである。}
    why: {en: Readers refuse any other., ja: これ以外の種類があると、ツールがファイルを読み込めません。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: unit
    assert: unit.label in options.labels or unit.head is None
    unless: is_debris(unit)
    at: unit.label
    message:
      - {when: not unit.label, en: "the head has no dependency type after it", ja: 係り先の後に係り受けの種類がありません}
      - {en: 'unknown dependency type "{unit.label}"', ja: "「{unit.label}」という係り受けの種類はありません"}
    help:
      - {when: unit.label.upper() in options.labels, en: 'write "{unit.label.upper()}"', ja: "「{unit.label.upper()}」と書いてください"}
      - {en: "write D (ordinary), P (parallel), I (partly parallel) or A (apposition)", ja: D(通常)、P(並列)、I(部分並列)、A(同格)のどれかを書いてください}
    fix: {when: unit.label.upper() in options.labels, replace: "{unit.label.upper()}"}
    examples:
      invalid: |
        # S-ID:a-1
        * -1⟦d→D⟧
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: head-range
    summary: {en: A head is -1 or the number of a unit of the same kind., ja: 係り先は -1 か、同じ文にある文節・基本句の番号である。}
    why: {en: Readers crash on a head that does not exist., ja: 存在しない係り先があると読み込みが失敗します。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: unit
    assert: unit.parent is not None or unit.head in (-1, None)
    unless: unit.sentence.damaged
    at: unit.head
    message:
      en: "head {unit.dependency.removesuffix(unit.label)} does not exist: the last {unit.name} is number {len(unit.siblings) - 1}"
      ja: "係り先が {unit.dependency.removesuffix(unit.label)} になっていますが、この文の{unit.name}は {len(unit.siblings) - 1} 番までです"
    help: &implied-help
      - when: implied_head(unit) not in (None, unit.head)
        en: "if the head of its last phrase is right, write head {implied_head(unit)}"
        ja: "末尾の基本句の係り先が正しければ、この文節の係り先を {implied_head(unit)} にしてください"
      - {when: "unit.siblings[-1] is unit", en: "write head -1, as it is the last", ja: 文末なので、係り先を -1 にしてください}
      - en: "write the number of the later {unit.name} that it depends on; the last is {len(unit.siblings) - 1}"
        ja: "後ろにある係り先の番号({len(unit.siblings) - 1} 以下)を書いてください"
    fix: &implied-fix
      when: implied_head(unit) not in (None, unit.head)
      replace: "{implied_head(unit)}"
    examples:
      invalid: |
        # S-ID:a-1
        * ⟦2→1⟧D
        + 1D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: root-last
    summary: {en: The last unit has head -1., ja: 最後の文節・基本句の係り先は -1 である。}
    why: {en: It is the root of the sentence., ja: 文末は、どこにも係りません。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: unit
    assert: unit.parent is None or unit.siblings[-1] is not unit
    unless: unit.sentence.damaged
    at: unit.head
    message:
      en: 'the last {unit.name} ("{unit.quoted}") has head {unit.head}, not -1'
      ja: "最後の{unit.name}「{unit.quoted}」の係り先が {unit.head} になっています。正しくは -1 です"
    help: {en: "write head -1; or, if the sentence was cut short, restore the rest", ja: 係り先を -1 にしてください。文が途中で切れているなら、続きを元に戻してください}
    fix: *implied-fix
    examples:
      invalid: |
        # S-ID:a-1
        * ⟦0→-1⟧D
        + -1D
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: root-multiple
    summary: {en: Only the last unit has head -1., ja: 係り先が -1 なのは最後の文節・基本句だけである。}
    why: {en: A second root splits the sentence into two trees., ja: 文の途中に -1 があると、係り受けの木が 2 つに分かれます。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: unit
    assert: unit.head != -1 or unit.siblings[-1] is unit
    unless: unit.sentence.damaged
    at: unit.head
    message:
      en: '{unit.name} {unit.index} ("{unit.quoted}") has head -1, but is not the last'
      ja: "{unit.name} {unit.index}「{unit.quoted}」は文の途中にあるのに、係り先が -1 になっています"
    help: *implied-help
    fix: *implied-fix
    examples:
      invalid: |
        # S-ID:a-1
        * ⟦-1→1⟧D
        + 1D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: dep-cycle
    summary: {en: Heads form no cycle., ja: 係り受けが循環しない。}
    why: {en: A script that follows heads never returns from a cycle., ja: 係り先をたどるプログラムが止まらなくなります。}
    source: {en: "specification §3", ja: "仕様書 §3"}
    given: unit
    assert: not unit.cycle or unit.cycle[-1] is not unit
    silent_after: root-last
    unless: unit.sentence.damaged
    at: unit.head
    about: unit.cycle
    message:
      - {when: unit.parent is unit, en: '{unit.name} {unit.index} ("{unit.quoted}") depends on itself', ja: "{unit.name} {unit.index}「{unit.quoted}」が自分自身に係っています"}
      - en: "the heads of {unit.name} {[member.index for member in unit.cycle]} form a cycle"
        ja: "{unit.name} {[member.index for member in unit.cycle]} の係り受けが循環しています"
    help: *implied-help
    fix: *implied-fix
    examples:
      invalid: |
        # S-ID:a-1
        * ⟦0→1⟧D
        + 1D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: head-backward
    severity: warning
    summary: {en: A head is to the right., ja: 係り先は、自分より文末側にある。}
    why: {en: The Kyoto corpora have only rightward dependencies., ja: 京大コーパスでは、係り受けは必ず文頭側から文末側へ向かいます。}
    given: unit
    assert: unit.parent is None or unit.head > unit.index or unit.on_cycle
    silent_after: root-last
    unless: unit.sentence.damaged
    at: unit.head
    message:
      en: '{unit.name} {unit.index} ("{unit.quoted}") depends on the earlier {unit.name} {unit.head} ("{unit.parent.quoted}")'
      ja: "{unit.name} {unit.index}「{unit.quoted}」が、文頭側の{unit.name} {unit.head}「{unit.parent.quoted}」に係っています"
    help: *implied-help
    fix: *implied-fix
    examples:
      invalid: |
        # S-ID:a-1
        * 2D
        + 2D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * ⟦0→2⟧D
        + 2D
        青い あおい 青い 形容詞 3 * 0 イ形容詞アウオ段 18 基本形 2
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: root-type
    severity: warning
    summary: {en: The root's label is D., ja: 文末の係り受けの種類は D である。}
    why: {en: The root has nothing to be parallel with or in apposition to., ja: 文末には並列や同格の相手がありません。}
    given: unit
    assert: unit.head != -1 or unit.label == "D"
    silent_after: [dep-type, root-multiple]
    unless: unit.sentence.damaged
    at: unit.label
    message: {en: 'the root has the label "{unit.label}", not "D"', ja: "文末の係り受けの種類が「{unit.label}」になっています。正しくは「D」です"}
    fix: {safe: true, replace: D}
    examples:
      invalid: |
        # S-ID:a-1
        * -1D
        + -1⟦P→D⟧
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: dep-agree
    severity: warning
    summary: {en: A bunsetsu's head is the bunsetsu that holds the head of its last phrase., ja: 文節の係り先は、末尾の基本句の係り先を含む文節である。}
    why: {en: "The two levels describe one tree. When they differ, the bunsetsu is usually the stale one.", ja: 文節と基本句は同じ係り受けを表します。食い違うときは、たいてい文節の側が古いままです。}
    given: bunsetsu
    when: bunsetsu.phrases
    let:
      phrase: bunsetsu.phrases[-1]
    assert: phrase.parent is None or phrase.parent.bunsetsu is bunsetsu.parent
    unless: not (sound(bunsetsu) and sound(phrase))
    at: bunsetsu.head
    about: [bunsetsu.head, phrase.head]
    message:
      en: '"{bunsetsu.quoted}" depends on "{bunsetsu.parent.quoted}", but its last phrase depends on "{phrase.parent.quoted}"'
      ja: "文節「{bunsetsu.quoted}」は「{bunsetsu.parent.quoted}」に係っていますが、末尾の基本句は「{phrase.parent.quoted}」に係っています"
    help:
      en: "if the phrase is right, the bunsetsu's head is {head_bunsetsu(phrase)}"
      ja: "基本句の係り先が正しければ、文節の係り先は {head_bunsetsu(phrase)} です"
    related: &last-phrase {at: phrase.dependency, message: {en: the last phrase, ja: 末尾の基本句}}
    fix: {at: bunsetsu.dependency, replace: "{head_bunsetsu(phrase)}{phrase.label}"}
    examples:
      invalid: |
        # S-ID:a-1
        * ⟦1→2⟧D
        + 2D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * 2D
        + 2D
        青い あおい 青い 形容詞 3 * 0 イ形容詞アウオ段 18 基本形 2
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: dep-type-agree
    severity: warning
    summary: {en: A bunsetsu and its last phrase have the same label., ja: 文節と末尾の基本句で、係り受けの種類が同じである。}
    why: {en: They describe the same dependency., ja: どちらも同じ係り受けを表しています。}
    given: bunsetsu
    when: bunsetsu.phrases
    let:
      phrase: bunsetsu.phrases[-1]
    assert: bunsetsu.label == phrase.label
    silent_after: {self: [dep-agree, dep-type], phrase: [dep-type]}
    unless: bunsetsu.head == -1 or not (sound(bunsetsu) and sound(phrase))
    at: bunsetsu.label
    about: [bunsetsu.label, phrase.label]
    message:
      en: '"{bunsetsu.quoted}" has the label {bunsetsu.label}, but its last phrase has {phrase.label}'
      ja: "文節「{bunsetsu.quoted}」の係り受けの種類は {bunsetsu.label} ですが、末尾の基本句は {phrase.label} です"
    help: {en: "if the phrase is right, write {phrase.label}", ja: "基本句のほうが正しければ、文節も {phrase.label} にしてください"}
    related: *last-phrase
    fix: {replace: "{phrase.label}"}
    examples:
      invalid: |
        # S-ID:a-1
        * 1⟦D→P⟧
        + 1P
        雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
        と と と 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D
        風 かぜ 風 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: phrase-escapes
    severity: warning
    summary: {en: Only the last phrase of a bunsetsu depends on something outside it., ja: 文節の外に係るのは、末尾の基本句だけである。}
    why: {en: "A bunsetsu has one head. Usually a `*` line is missing.", ja: 文節の係り先は 1 つです。多くは文節行の入れ忘れです。}
    source: {en: "specification §1", ja: "仕様書 §1"}
    given: phrase
    assert: phrase.parent is None or phrase.parent.bunsetsu is phrase.bunsetsu or phrase.bunsetsu.phrases[-1] is phrase
    unless: not sound(phrase)
    at: phrase.head
    message:
      en: '"{phrase.quoted}" is in the middle of the bunsetsu "{phrase.bunsetsu.quoted}", but depends on "{phrase.parent.quoted}" outside it'
      ja: "基本句「{phrase.quoted}」は文節「{phrase.bunsetsu.quoted}」の途中にあるのに、外の「{phrase.parent.quoted}」に係っています"
    help: {en: "start a new bunsetsu after it, or correct the head", ja: この基本句の後で文節を切るか、係り先を直してください}
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + ⟦2→1⟧D
        朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0
        + 2D
        市 いち 市 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D
        魚 さかな 魚 名詞 6 普通名詞 1 * 0 * 0
        EOS

  - id: dep-crossing
    severity: warning
    summary: {en: "Dependencies do not cross, unless the sentence's MEMO has `DT`.", ja: "係り受けが交差しない(MEMO に `DT` がある文を除く)。"}
    why: {en: "Crossing is rare in Japanese, and the guideline asks for a note where it is meant.", ja: 日本語では交差はまれで、意図した交差にはメモを残す決まりです。}
    source: {en: "Kyoto syntax guideline 4.3.7, 5", ja: "京大コーパスの構文の作業基準 4.3.7、5"}
    given: sentence
    when: not sentence.projective and not sentence.damaged and "DT" not in sentence.memo.split()
    let:
      units: sentence.bunsetsu if sentence.document.flat else sentence.phrases
      in_doubt: '{b.phrases[-1].index: true for b in sentence.bunsetsu if fired(b, "dep-agree")}'
      pair: >-
        first(crossings([(u.index, u.head) for u in units
        if sound(u) and u.index not in in_doubt and not fired(u, "phrase-escapes")]))
      left: units[pair[0]]
      right: units[pair[1]]
    assert: pair is None
    at: left.head
    about: []
    about_each: >-
      [(units[p[0]], units[p[0]].parent, other, other.parent)
      for p in crossings([(u.index, u.head) for u in units if sound(u)])[:20]
      for other in units[p[0] + 1:units[p[0]].head] if sound(other) and other.head > units[p[0]].head]
    message:
      en: '"{left.quoted}" → "{left.parent.quoted}" crosses "{right.quoted}" → "{right.parent.quoted}"'
      ja: "「{left.quoted}」→「{left.parent.quoted}」の係り受けが「{right.quoted}」→「{right.parent.quoted}」と交差しています"
    help: {en: "correct one head, or write DT after MEMO: if the crossing is meant", ja: "どちらかの係り先を直すか、意図した交差なら MEMO: に DT と書いてください"}
    related:
      - {at: left.head, message: {en: the left dependency, ja: 前の係り受け}}
      - {at: right.head, message: {en: the dependency that it crosses, ja: 交差している係り受け}}
    examples:
      invalid: |
        # S-ID:a-1
        * 2D
        + ⟦2⟧D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * 3D
        + 3D
        青い あおい 青い 形容詞 3 * 0 イ形容詞アウオ段 18 基本形 2
        * 3D
        + 3D
        店 みせ 店 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS
      valid: |
        # S-ID:a-1
        * 3D
        + 3D
        その その その 指示詞 7 連体詞形態指示詞 2 * 0 * 0
        * 3D
        + 3D
        青い あおい 青い 形容詞 3 * 0 イ形容詞アウオ段 18 基本形 2
        * 3D
        + 3D
        店 みせ 店 名詞 6 普通名詞 1 * 0 * 0
        の の の 助詞 9 接続助詞 3 * 0 * 0
        * -1D
        + -1D
        傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
        EOS
