# Extended modality. The values are those of the analyser Zunda.
set: bccwj-eme
format: cabocha
namespace: bccwj-eme
include: [namespace, slips, overlaps]
severities: {attr-key: off}

options:
  segments:
    Event:
      additionalProperties: false
      properties:
        morphIDs:
          pattern: "^[0-9]+([.,][0-9]+)*$"
          description: numbers joined by . or ,
          description_ja: 「.」か「,」でつないだ番号
        time: {enum: [未来, 非未来]}
        conditional: {enum: [条件, 帰結, "0"]}
        pmtype:
          # The minus sign U+2212 comes out of Shift_JIS as U+FF0D.
          pattern: "^(叙述|意志|欲求|許可|問いかけ|働きかけ[-−－](直接|間接|勧誘))$"
          description: one of 叙述, 意志, 欲求, 許可, 問いかけ, 働きかけ-直接, 働きかけ-間接, 働きかけ-勧誘
          description_ja: 叙述、意志、欲求、許可、問いかけ、働きかけ-直接、働きかけ-間接、働きかけ-勧誘のいずれか
        actuality:
          enum: [成立, 不成立, 不成立から成立, 成立から不成立, 高確率, 低確率, 低確率から高確率, 高確率から低確率, "0"]
        evaluation: {enum: [ポジティブ, ネガティブ, "0"]}
        degree: {}
        focus: {}
        pseudo: {}
        source: {examples: ["wr:筆者"]}
