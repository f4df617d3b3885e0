# What the maintainers of the Kyoto corpora correct.
rules:
  knp/reading-kana: warning
options:
  knp:
    copied_readings: false
    edition: current
    kana: "[ぁ-ゖー]+"
    verbatim: true
