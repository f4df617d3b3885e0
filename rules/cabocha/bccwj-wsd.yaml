# Word senses.
set: bccwj-wsd
format: cabocha
namespace: bccwj-wsd
include: [namespace]
severities: {attr-key: off}

options:
  segments:
    wsd:
      required: [sense]
      additionalProperties: false
      properties:
        sense:
          pattern: "^[0-9]+(-([0-9]+|X))+$"
          description: numbers joined by hyphens, such as 1234-0-0-1-0
          description_ja: ハイフンでつないだ番号(1234-0-0-1-0 など)
        explanation: {}
