# What the review rules share. Each `consistent` rule lists its checks from the narrowest context to the widest.
set: knp-review
format: knp
define:
  # Scripts: each run of one script becomes one letter, so 第12回 is 字9字.
  letters(text): substitute(substitute(text, "[0-9０-９]+", "9"), "[^\\W9ぁ-ゖァ-ヺー一-鿿々]+", "a")
  kana(text): substitute(substitute(text, "[ぁ-ゖ][ぁ-ゖー]*", "あ"), "[ァ-ヺー]+", "ア")
  script(text): substitute(kana(letters(text)), "[一-鿿々]+", "字")

  # Words. Those that take a neighbour give "" at the ends of a sentence.
  attached: '["助詞", "助動詞", "判定詞", "特殊", "接尾辞", "接頭辞"]'
  joined(a, b, c, d): '" ".join([part for part in [a, b, c, d] if part != "*"])'
  surface(m): m.surface if m else ""
  tag(m): joined(m.pos, m.subpos, "*", m.conj_form) if m else ""
  script_of(m): script(m.surface) if m else ""
  outline(m): (m.surface if m.pos in attached else script(m.surface)) if m else ""

  # Phrases and bunsetsu
  main(u): last([m for m in u.morphemes if m.pos not in attached or m.subpos.startswith("名詞性")], u.tail)
  ending(u): '"".join([m.surface for m in u.morphemes[main(u).index - u.start + 1:]]) + u.tail.conj_form'
  mark(m): m.surface if m.pos == "特殊" else ""
  form(u): (u.tail.lemma if u.tail.pos in ["助詞", "判定詞"] else u.tail.pos) + u.tail.conj_form + mark(u.morphemes[-1])
  closes(p): p.next == None or p.next.bunsetsu != p.bunsetsu
  case(u): u.tail.lemma if u.tail.subpos == "格助詞" else ""
  predicate_suffixes: '["動詞性接尾辞", "形容詞性述語接尾辞", "形容詞性名詞接尾辞"]'
  predicate(u): any(m.pos in ["動詞", "形容詞", "判定詞", "助動詞"] or m.subpos in predicate_suffixes for m in u.morphemes)
  nominal(u): >-
    any(m.pos in ["名詞", "未定義語", "接頭辞"] or m.subpos.startswith("名詞") or m.subpos == "記号" or m.conj_form == "語幹"
    for m in u.morphemes)
  plain_noun(u): not predicate(u) and not any(m.subpos == "サ変名詞" for m in u.morphemes)
  arc(p, label): p.label == label and p.parent != None and closes(p)

  # For keys and messages
  documents(count): 'f"{count} document" + ("s" if count > 1 else "")'
  flag(holds): '"+" if holds else "-"'
