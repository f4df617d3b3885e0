# A phrase and its head: which of them has the relation, and whether their tags agree.
set: gda
format: gda

options:
  case_particles:
    default: [が, を, に, へ, と, で, から, より, まで, の]
    doc: {en: The case particles., ja: 格助詞。}
  focus_particles:
    default: [は, も, こそ, さえ, すら, しか, だけ, でも]
    doc: {en: The particles that add a topic or a focus to a phrase., ja: 係助詞と副助詞。}
  linking_particles:
    default: [て, ば, ので, のに, たら, なら, ながら, けれど, ため]
    doc: {en: The particles that link clauses., ja: 接続助詞。}
  adverbial_relations:
    default: [tim, tmx, msr, mod]
    doc: {en: The relations that a word bears with no particle., ja: 助詞がなくても語そのものが表す関係子。}
  copula_relations:
    default: [eq, in, ni, sub, sup]
    doc: {en: The relations of the word before a copula., ja: 繋辞(「だ」など)の前の語に付く関係子。}

define:
  particles: options.case_particles + options.focus_particles + options.linking_particles
  particle_tags: '["ad", "fo"]'
  parts_of(opr): find_all(opr, "[A-Za-z0-9]+")
  is_among(opr, relations): any(part in relations for part in parts_of(opr))
  word_class(tag): >-
    "nominal" if tag in options.nominals else "predicate" if tag in options.predicates
    else "adverbial" if tag in adverbials else None
  classes_agree(tag, other): word_class(tag) is None or word_class(other) in (None, word_class(tag))
  is_gloss(element): search(element.text_before.rstrip()[-1:] + element.text.lstrip()[:1], "[(（［〔\\[]")
  # A last child with no word after it heads its parent, unless it is a phrase, a peer or a gloss in brackets.
  is_head(child): >-
    not has_word(child.text_after) and not child.tag.endswith("p")
    and child.parent.get("syn") in (None, "d", "f") and not is_gloss(child)
  # The untagged text just before the tagged particles that end a phrase.
  plain_stem(element): >-
    last([child.text_before.strip() if child.tag in particle_tags else "" for child in element.children
    if child.tag not in particle_tags or has_word(child.text_before)], "")
  # が and の bear no relation before another particle, and a few nouns merely end like one.
  last_particle(text): >-
    None if search(text, "(こと|ひと|あと|が|の)$")
    else first(particle for particle in reversed(options.case_particles + options.linking_particles) if text.endswith(particle))
  # Whether the stem ends in a particle that bears a relation. One kana may also be the end of a noun: あに-が.
  ends_in_bearer(stem, next_word): >-
    next_word not in options.case_particles if stem.endswith("が")
    else next_word not in particles if stem.endswith("の")
    else last_particle(stem) and (len(last_particle(stem)) > 1 or next_word not in options.case_particles
    or next_word in ("の", "と", "まで") or search(stem, "[をへ]$|(^|[^ぁ-ん])[にでと]$"))
  stem_bears(stem, next_word): >-
    any(ends_in_bearer(stem.removesuffix(focus), next_word) for focus in [""] + options.focus_particles)

rules:
  - id: opr-on-wrapper
    summary: {en: "`opr` stands on the particle, not on the phrase around it.", ja: "`opr` は、句全体ではなく助詞の要素に付ける。"}
    why:
      en: "`opr` gives the meaning of the element's own text. It is in place if that text has the particle that bears it."
      ja: "`opr` は、その要素が直接含む語の意味を表します。関係を表す助詞を句が直接含んでいれば、句に付けてかまいません。"
    source: {en: "manual §2, §6.1", ja: "マニュアル §2、§6.1"}
    given: attribute
    when: attribute.name == "opr" and attribute.element.children and attribute.tag in adverbials
    let:
      words: attribute.element.words
      particle: words[-1]
      stem: plain_stem(attribute.element)
      before: words[-2]
    assert: len(words) < 2 or not particle or particle.tag not in particle_tags or "opr" in particle.attribute_names
    unless: >-
      attribute.element.get("syn") in peer_syn or stem_bears(stem, particle.text)
      or stem and particle.text in options.focus_particles and is_among(attribute.value, options.adverbial_relations)
    about: attribute.name
    message:
      en: 'opr belongs on "{particle.text}", not on the <{attribute.tag}> around it'
      ja: "opr の位置が外側の <{attribute.tag}> になっています。正しくは「{particle.text}」の要素です"
    help:
      - when: before and before.tag in adverbials + particle_tags
        en: 'move it to "{before.text}" or "{particle.text}", whichever bears the relation'
        ja: 「{before.text}」と「{particle.text}」のうち、関係を表しているほうに opr を移してください
      - {en: 'move it into the start tag of "{particle.text}"', ja: "opr を「{particle.text}」の開始タグに移してください"}
    related: {at: particle, message: {en: the particle, ja: その助詞}}
    fix:
      when: attribute.written and particle.start_tag
      # Safe if the particle is the only word that could bear the relation.
      safe: >-
        particle.text in particles and (before is None or word_class(before.tag) in ("nominal", "predicate"))
        and not last_particle(before.text if before else stem)
        and (particle.text in options.case_particles or not search(before.text if before else stem, "[ぁ-ん]$"))
      title: {en: 'move it to "{particle.text}"', ja: "opr を「{particle.text}」に移す"}
      edits: [{at: attribute.written, delete: text}, {at: particle.tag, insert_after: " {attribute.written.lstrip()}"}]
    examples:
      invalid: '<gda><su><adp ⟦opr="obj"⟧><n>傘</n><ad>を</ad></adp>差す。</su></gda>'
      valid:
        - <gda><su><adp><n>傘</n><ad opr="obj">を</ad></adp>差す。</su></gda>
        - <gda><su><adp opr="gol">駅へ<ad>は</ad></adp>歩く。</su></gda>
        - <gda><su><adp opr="gol">駅へ<ad>と</ad></adp>歩く。</su></gda>

  - id: opr-own-text
    severity: warning
    summary: {en: "An element with `opr` or `sem` has text of its own.", ja: "`opr` や `sem` のある要素は、語を直接含む。"}
    why: {en: "These give the meaning of the element's own text, not of its children.", ja: "`opr` と `sem` が表すのは、その要素が直接含む語の意味です。子の要素の意味は表しません。"}
    source: {en: "manual §2, §6.1", ja: "マニュアル §2、§6.1"}
    given: attribute
    when: attribute.name in ["opr", "sem"] and attribute.element.children and attribute.category == "intrasentential"
    assert: attribute.element.own_text.strip() or not attribute.element.text.strip()
    silent_after: opr-on-wrapper
    # A noun phrase that ends a predicate has its relation from the copula that is left out.
    unless: >-
      attribute.element.get("syn") in peer_syn or attribute.name == "sem" and "opr" in attribute.element.attribute_names
      or attribute.value in options.copula_relations and attribute.element.parent_tag in options.predicates
      and attribute.element.parent.words[-1:] == [attribute.element]
    about: attribute.name
    message: {en: "<{attribute.tag}> has {attribute.name}, but no text of its own", ja: "<{attribute.tag}> に {attribute.name} がありますが、この要素が直接含む語はありません"}
    help: {en: "move it to the head word, or drop that word's tags", ja: "{attribute.name} を主辞の語に移すか、主辞の語のタグを外してください"}
    examples:
      invalid: '<gda><su><np ⟦opr="tim"⟧><n>今</n><n>朝</n></np>降った。</su></gda>'
      valid: <gda><su><np opr="tim"><n>今</n>朝</np>降った。</su></gda>

  - id: opr-conflicts-with-head
    severity: warning
    summary: {en: An element and its head have the same relation., ja: 要素とその主辞の関係子が一致する。}
    why:
      en: A phrase takes its relation from its head. That the head is the last word is inferred.
      ja: 句の関係子は、主辞の関係子で決まります。最後の語を主辞とみなすのは annolint の推定です。
    source: {en: "inferred from manual §6.1", ja: "マニュアル §6.1 からの推定"}
    given: attribute
    when: attribute.name == "opr" and attribute.element.children
    let:
      head: attribute.element.children[-1]
      theirs: head.get("opr")
    assert: not theirs or all(part in parts_of(attribute.value) for part in parts_of(theirs))
    silent_after: opr-own-text
    unless: >-
      not is_head(head) or stem_bears(plain_stem(attribute.element), head.text)
      or word_class(attribute.tag) is None or word_class(attribute.tag) != word_class("ad" if head.tag == "fo" else head.tag)
    about: [attribute.value, theirs]
    message:
      en: '<{attribute.tag}> has opr="{attribute.value}", but its head "{head.text}" has opr="{theirs}"'
      ja: '<{attribute.tag}> の opr="{attribute.value}" が、主辞「{head.text}」の opr="{theirs}" と食い違っています'
    help: {en: "keep the right one, on the head", ja: 正しいほうの関係子を、主辞にだけ付けてください}
    related: {at: head, message: {en: the head, ja: 主辞}}
    examples:
      invalid: '<gda><su><adp ⟦opr="src"→syn="f"⟧>駅<ad opr="gol">へ</ad></adp>歩く。</su></gda>'

  - id: opr-on-adjacent-argument
    severity: warning
    summary: {en: "The word before a particle has no `opr`.", ja: "助詞の直前の語(隣接項)には `opr` を付けない。"}
    why:
      en: The particle bears the relation. Only the word before a copula has its own. Which words are particles is inferred.
      ja: 関係子は助詞に付けます。隣接項に付けるのは繋辞の前だけです。どの語が助詞かは annolint の推定です。
    source: {en: "inferred from manual §6.1", ja: "マニュアル §6.1 からの推定"}
    given: attribute
    when: attribute.name == "opr" and attribute.tag in options.nominals + options.predicates
    let:
      word: attribute.element
      tagged: next_element(word)
      plain: first(find_all(word.text_after, "^を|^[ぁ-ん]+"))
      particle: tagged.text if tagged and tagged.tag == "ad" else plain
      # With a relation of its own, the particle may well add to that of the word.
      theirs: tagged.get("opr") or tagged.get("sem") if tagged else word.parent.get("opr")
    assert: particle not in particles
    unless: >-
      word.is_empty or is_gloss(word) or is_peer(word) or "dep" in word.attribute_names
      or theirs and theirs != attribute.value and not (tagged and particle in ("が", "を"))
      or particle in ("に", "で", "と", "の", "なら", "でも") and is_among(attribute.value, options.copula_relations)
      or particle in options.focus_particles and is_among(attribute.value, options.adverbial_relations)
    message:
      en: 'opr belongs on the particle "{particle}", not on "{word.text}" before it'
      ja: opr の位置が「{word.text}」になっています。正しくは助詞「{particle}」です
    examples:
      invalid: '<gda><su><adp><n ⟦opr="gol"⟧>駅</n><ad>へ</ad></adp>歩く。</su></gda>'
      valid:
        - <gda><su><adp><n>駅</n><ad opr="gol">へ</ad></adp>歩く。</su></gda>
        - <gda><su>姉は<n opr="in">教師</n><ad>で</ad>、よく歩く。</su></gda>

  - id: who-on-subject
    severity: warning
    summary: {en: 'The subject of a verb of saying does not have `opr="who"`.', ja: '「言う」などの主語に `opr="who"` を付けない。'}
    why: {en: "`who` joins an utterance to its speaker, not a verb to its subject.", ja: "`who` は発話と発話者を結ぶ関係子です。動詞と主語は結びません。"}
    source: {en: "manual §6.5", ja: "マニュアル §6.5"}
    given: attribute
    when: attribute.name == "opr" and attribute.value == "who"
    assert: attribute.tag not in adverbials or not attribute.element.text.endswith("が")
    message: {en: 'a subject has opr="who"', ja: '主語に opr="who" が付いています'}
    help: {en: 'the one who speaks is the verb''s "agt"', ja: '「言う」の主語には opr="agt" を付けます'}
    examples:
      invalid: '<gda><su>姉<ad ⟦opr="who"→opr="agt"⟧>が</ad><q>「雨だ」</q>と言う。</su></gda>'

  - id: head-category
    severity: warning
    summary: {en: A phrase is tagged as what its head is., ja: 句のタグが、主辞の品詞に合っている。}
    why:
      en: A noun phrase ends in a noun, and a phrase that ends in a particle is an `adp`. That the head is the last word is inferred.
      ja: 名詞句は名詞で終わり、助詞で終わる句は `adp` です。最後の語を主辞とみなすのは annolint の推定です。
    source: {en: "inferred from manual §1, §4", ja: "マニュアル §1、§4 からの推定"}
    given: element
    when: element.children
    let:
      head: element.children[-1]
      right: '{"nominal": "np", "adverbial": "adp"}.get(word_class(head.tag)) or head.tag + "p"'
      # Unless syn="f" says otherwise, a predicate may have been left out after a phrase that needs one.
      lacks_predicate: >-
        word_class(element.tag) == "predicate" and element.get("syn") != "f"
        and (is_peer(element) or any(child.tag == "adp" for child in element.children))
    assert: classes_agree(element.tag, head.tag)
    unless: >-
      not is_head(head) or lacks_predicate or element.tag in ("name", "namep") or "dep" in head.attribute_names
      or has_any(element, ["cp", "sb", "next", "prev", "sbu", "content"]) or element.get("dtp") in ("mt", "qt")
      or word_class(element.tag) == "predicate" and head.text in ("て", "で", "た", "だ")
    about: [element.tag, head.tag]
    message:
      en: '<{element.tag}> has the <{head.tag}> "{head.text}" as its head'
      ja: <{element.tag}> の主辞が <{head.tag}>「{head.text}」になっています
    help:
      en: "tag the phrase <{right}>, or correct where it ends"
      ja: 句のタグを <{right}> にするか、終了タグの位置を直してください
    related: {at: head, message: {en: the head, ja: 主辞}}
    examples:
      invalid: <gda><su>⟦<np>⟧<n>駅</n><ad>へ</ad></np>歩く。</su></gda>
      valid: <gda><su><adp><n>駅</n><ad>へ</ad></adp>歩く。</su></gda>
