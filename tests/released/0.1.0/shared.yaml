version: 1
define:
  is_noun(m): m.pos == "名詞"
