# Extended named entities.
set: bccwj-ene
format: cabocha
namespace: bccwj-ene
include: [namespace, slips, overlaps]
severities: {attr-key: off}

options:
  segments:
    Name:
      required: [ENE]
      additionalProperties: false
      properties: {ENE: {}, level1: {const: 名前}, level2: {}, level3: {}, level4: {}}
    Numex:
      required: [ENE]
      additionalProperties: false
      properties: {ENE: {}, level1: {const: 数値表現}, level2: {}, level3: {}, level4: {}}
    Timex:
      required: [ENE]
      additionalProperties: false
      properties: {ENE: {}, level1: {}, level2: {}, level3: {}, level4: {}}
  categories:
    file: data/ene-categories.yaml
    doc: {en: "By tag, the known values of ENE.", ja: タグごとの、既知の ENE の値。}
  levels:
    file: data/ene-levels.yaml
    doc: {en: "By level and name, the categories below it.", ja: 階層とその名前ごとの、その下にある ENE の値。}

define:
  all_categories: "[name for names in options.categories.values() for name in names]"
  known_values(directive, tag, key): >-
    all_categories if key == "ENE" else list(options.levels.get(key, {})) if key == "level2" else listed_values(directive, tag, key)
  lacks_key(element): fired(element, "attr-required", "level-gap")
  tag_of(category): first(tag for tag, categories in options.categories.items() if category in categories)
  name_at(level, category): first(name for name, categories in options.levels[level].items() if category in categories)
  contradicts(level, name, category): >-
    name in options.levels.get(level, {}) and category not in options.levels[level][name] and name_at(level, category)

rules:
  - id: category-conflict
    severity: warning
    summary: {en: A category agrees with its tag and its levels., ja: ENE の値が、タグや各階層の名前と合っている。}
    why: {en: They describe one path through the hierarchy. Names that the options lack pass., ja: どれも分類の同じ経路を表します。オプションの表にない名前は認めます。}
    source: {en: inferred from the Extended Named Entity hierarchy, ja: 拡張固有表現階層からの推定}
    given: attr
    when: attr.key == "ENE" and attr.counts and attr.owner.tag in options.categories
    unless: fired(attr.owner, "attr-value")
    let: {segment: attr.owner}
    at: attr.value
    help: {en: correct whichever of the two is wrong, ja: 誤っているほうを直してください}
    checks:
      - let: {home: tag_of(attr.value)}
        assert: home in (None, segment.tag) or attr.value in options.categories[segment.tag]
        message: {en: "{attr.value} is a category of {home}, but the tag is {segment.tag}", ja: "{attr.value} は {home} の分類ですが、タグが {segment.tag} になっています"}
      - assert: segment.tag != "Timex" or segment.get("level1") not in ("名前", "数値表現")
        message: {en: "the tag is Timex, but level1 is {segment.get('level1')}", ja: "タグは Timex ですが、level1 が「{segment.get('level1')}」になっています"}
      - let:
          level: first(one.key for one in segment.attrs if contradicts(one.key, one.value, attr.value) and one.counts)
          home: name_at(level, attr.value)
        assert: level is None
        message:
          en: "{attr.value} lies under {home}, but {level} is {segment.get(level)}"
          ja: "{attr.value} は「{home}」の下の分類ですが、{level} が「{segment.get(level)}」になっています"
      - let: {rest: 'first(one for one in segment.attrs if one.value.endswith("_その他") and one.key.startswith("level"))'}
        assert: rest is None or attr.value.endswith("_Other") or attr.value not in all_categories
        message: {en: "{rest.key} is {rest.value}, but {attr.value} does not end in _Other", ja: "{rest.key} は「{rest.value}」ですが、ENE が _Other で終わらない {attr.value} になっています"}
    examples:
      invalid:
        - "* 0 -1D\n奈良\t名詞\n#! SEGMENT_S $ns:Name 0 2\n#! ATTR $ns:ENE \"⟦Money→City⟧\"\nEOS\n"
        - "* 0 -1D\n奈良\t名詞\n#! SEGMENT_S $ns:Name 0 2\n#! ATTR $ns:level1 \"名前\"\n#! ATTR $ns:level2 \"地名\"\n#! ATTR $ns:ENE \"⟦Person→City⟧\"\nEOS\n"

  - id: level-gap
    severity: warning
    summary: {en: "Each `levelN` has all the levels above it.", ja: "`levelN` には、それより上の階層がすべてある。"}
    why: {en: The levels are one path through the hierarchy., ja: 各階層は、分類をたどる 1 本の経路を表します。}
    source: {en: "specification §4.1", ja: "仕様書 §4.1"}
    given: segment
    let:
      deepest: max([0] + [int(key[5:]) for key in segment.attributes if matches(key, "level[0-9]{1,2}")])
      missing: '[f"level{n}" for n in range(1, deepest) if f"level{n}" not in segment.attributes]'
    assert: not missing
    unless: segment.lost_attr or not accepted(segment)
    at: segment.tag
    about: missing
    message: {en: "the segment has level{deepest}, but no {missing}", ja: "このセグメントには level{deepest} がありますが、{missing} がありません"}
    examples:
      invalid: "* 0 -1D\n奈良\t名詞\n#! SEGMENT_S ⟦$ns:Name⟧ 0 2\n#! ATTR $ns:ENE \"City\"\n#! ATTR $ns:level2 \"地名\"\nEOS\n"
      valid: "* 0 -1D\n奈良\t名詞\n#! SEGMENT_S $ns:Name 0 2\n#! ATTR $ns:ENE \"City\"\n#! ATTR $ns:level1 \"名前\"\n#! ATTR $ns:level2 \"地名\"\nEOS\n"
