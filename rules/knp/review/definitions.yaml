# What the review rules share. Each `consistent` rule lists its checks from the narrowest context to the widest.
set: knp-review
format: knp
define:
  # Scripts: each run of one script becomes one letter, so 第12回 is 字9字.
  letters(text): substitute(substitute(text, "[0-9０-９]+", "9"), "[^\\W9ぁ-ゖァ-ヺー一-鿿々]+", "a")
  kana(text): substitute(substitute(text, "[ぁ-ゖ][ぁ-ゖー]*", "あ"), "[ァ-ヺー]+", "ア")
  script(text): substitute(kana(letters(text)), "[一-鿿々]+", "字")
  scripts_en: '{"9": "numerals", "a": "Latin letters", "あ": "hiragana", "ア": "katakana", "字": "kanji"}'
  scripts_ja: '{"9": "数字", "a": "英字", "あ": "ひらがな", "ア": "カタカナ", "字": "漢字"}'

  # Words. Those that take a neighbour give "" at the ends of a sentence.
  attached: '["助詞", "助動詞", "判定詞", "特殊", "接尾辞", "接頭辞"]'
  joined(a, b, c, d): '" ".join([part for part in [a, b, c, d] if part != "*"])'
  surface(m): m.surface if m else ""
  tag(m): joined(m.pos, m.subpos, "*", m.conj_form) if m else ""
  script_of(m): script(m.surface) if m else ""
  boundary(m): m.boundary if m else "*"
  outline(m): (m.surface if m.pos in attached else script(m.surface)) if m else ""
  category(m): m.entity.category if m and m.entity else ""
  in_kana(m): matches(m.sentence.text, "[ぁ-ゖー　・、]+")
  # A fix needs this, unless the key already holds the context.
  between(before, text, after, example): (surface(before) or "^") + text + (surface(after) or "$") in "^" + example + "$"
  same_context(m, example): between(m.previous, m.surface, m.next, example)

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
  # A verb that ends in its 連用形, with no suffix, may be a noun that was tagged wrongly.
  used_as_noun(u): main(u).conj_form == "基本連用形" and (u.tail == main(u) or u.tail.pos in ["助詞", "判定詞"])
  arc(p, label): p.label == label and p.parent != None and closes(p)
  coordinators: '["および", "及び", "または", "又は", "もしくは", "あるいは", "ならびに", "並びに"]'
  cases: '{"が": "ガ", "を": "ヲ", "に": "ニ", "へ": "ヘ", "から": "カラ", "より": "ヨリ", "で": "デ", "と": "ト"}'
  names(owner, p): any(r.phrase == p for r in owner.rels)

  # For keys and messages
  documents(count): 'f"{count} document" + ("s" if count > 1 else "")'
  written_en(m): scripts_en.get(script(m.surface), "the same scripts")
  written_ja(m): scripts_ja.get(script(m.surface), "同じ字種")
  flag(holds): '"+" if holds else "-"'
