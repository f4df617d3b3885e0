# What the maintainers of the Kyoto corpora correct.
rules:
  knp/reading-kana: warning
options:
  knp:
    edition: current
    kana: "[ぁ-ゖー]+"
    verbatim: true
