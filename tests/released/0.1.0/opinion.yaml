# A lab's own CaboCha layer: who holds which opinion.
set: opinion
format: cabocha
namespace: opinion
include: [namespace]
options:
  segments:
    Holder: {}
    Opinion:
      required: [polarity]
      additionalProperties: false
      properties:
        polarity: {enum: [positive, negative]}
        strength: {pattern: "^[1-3]$", description: "1, 2 or 3", description_ja: 1〜3 の数}
  links:
    HeldBy: {}
  endpoints:
    HeldBy: {from: [Opinion], to: [Holder]}
