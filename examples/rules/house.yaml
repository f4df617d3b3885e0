# A project's own rule for KNP files. Try: annolint test examples/rules/house.yaml
set: house
format: knp
options:
  cases: [ガ, ヲ, ニ, "="]
rules:
  - id: known-case
    severity: error
    given: rel
    when: rel.sid is not None
    assert: rel.type in options.cases
    at: rel.type
    message:
      en: this project does not use the relation {rel.type}
      ja: このプロジェクトでは関係 {rel.type} を使いません
    examples:
      invalid: |
        # S-ID:a-1
        * 1D
        + 1D
        駅 えき 駅 名詞 6 普通名詞 1 * 0 * 0
        に に に 助詞 9 格助詞 1 * 0 * 0
        * -1D
        + -1D <rel type="⟦ヘ→ニ⟧" target="駅" sid="a-1" id="0"/>
        行く いく 行く 動詞 2 * 0 子音動詞カ行促音便形 3 基本形 2
        EOS
