# A project's own rule for GDA, in XPath.
set: house-xml
format: gda
rules:
  - id: quote-type
    severity: warning
    xpath: {select: //q, assert: "@type"}
    message:
      en: say what kind of quotation "{problem.value}" is
      ja: 引用「{problem.value}」に type がありません
    examples:
      invalid: <gda><su>⟦<q>→<q type="spoken">⟧「雨だ」</q>と言う。</su></gda>
