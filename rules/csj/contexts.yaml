# The KWIC contexts: fields 5 and 7.
set: csj
format: csj

options:
  context_units:
    default: 15
    doc: {en: How many units a context holds., ja: 文脈に含める単位の数。}

define:
  name_left_in(context): context.blamed and context.blamed.masked and reported_in(context.row, "context-unmasked")

rules:
  - id: context-mismatch
    severity: warning
    summary: {en: The contexts are the surfaces of the neighbouring rows., ja: 前文脈と後文脈が、前後の行の出現形と一致する。}
    why: {en: "They go stale when a surface is corrected. If many disagree with one row, that row is reported.", ja: 出現形を直すと、文脈が古いまま残ります。多くの文脈が 1 つの行と食い違うときは、その行を報告します。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    checks:
      - given: row
        when: row.unspelt
        let: {context: "first(one for one in row.unspelt if one.blamed and len(one.blamed.blamed_by) == 1 and not bad_surface(one.blamed))"}
        assert: context is None
        unless: reported_in(row, "r-unmasked") and shows_name(context.field) or name_left_in(context)
        at: context
        about: [context, context.blamed]
        message:
          en: '{context.field.title} does not have "{context.blamed.surface}" (line {context.blamed.line}) in its place'
          ja: "{context.field.title}が、{context.blamed.line} 行目の出現形「{context.blamed.surface}」と一致しません"
        fix:
          title: {en: rebuild the context, ja: 文脈を作り直す}
          replace: "{context.rebuilt(options.context_units)}"
      - given: row
        assert: len(row.blamed_by) < 2 or row.before and len(row.before.blamed_by) > 1
        unless: bad_surface(row) or all(name_left_in(context) for context in row.blamed_by)
        message:
          en: '{row.field(6).title} is "{row.surface}", but {len(row.blamed_by)} contexts have something else there'
          ja: "{row.field(6).title}が「{row.surface}」になっています。前後の行の文脈 {len(row.blamed_by)} か所では、別の文字列です"
        help: {en: "if the surface was corrected, the contexts need rebuilding", ja: 出現形を直したのなら、文脈を作り直してください}
        fix:
          title: {en: rebuild those contexts, ja: それらの文脈を作り直す}
          each: distinct(list(row.blamed_by) + list(row.after.blamed_by if row.after else []))
          at: item
          replace: "{item.rebuilt(options.context_units)}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t⟦雪→雲⟧\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: context-length
    severity: warning
    summary: {en: A context has at most 15 units., ja: 文脈は 15 単位までである。}
    why: {en: That is the manual's limit. Reported once., ja: マニュアルの定める長さです。1 回だけ報告します。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: row
    assert: row.context_units[0] <= options.context_units and row.context_units[1] <= options.context_units
    let: {context: first(one for one in row.contexts if one.units > options.context_units)}
    once_per: row.table
    at: context
    about: context.units
    message: {en: "{context.field.title} has {context.units} units, not {options.context_units}", ja: "{context.field.title}が {context.units} 単位になっています。正しくは {options.context_units} 単位までです"}
    fix:
      title: {en: shorten every context that is too long, ja: 長すぎる文脈をすべて縮める}
      each: "[other for other in row.table.contexts if other.units > options.context_units]"
      at: item
      replace: "{item.rebuilt(options.context_units)}"
    examples:
      invalid: {path: A01F0001.sdb, options: {"context_units": 0}, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t⟦雲→⟧\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}

  - id: context-short
    severity: off
    summary: {en: A context has all 15 units where they exist., ja: 文脈は、単位がある限り 15 単位そろっている。}
    why: {en: A search on contexts misses what is left out., ja: 省かれた部分は、文脈の検索にかかりません。}
    source: {en: "manual 3.2", ja: "マニュアル 3.2"}
    given: context
    assert: context.blamed or context.units >= min(options.context_units, context.available)
    once_per: context.row
    about: context.number
    message: {en: "{context.field.title} has only {context.units} units", ja: "{context.field.title}が {context.units} 単位しかありません"}
    fix:
      title: {en: rebuild the row's contexts, ja: この行の文脈を作り直す}
      each: "[other for other in context.row.contexts if other.units < min(options.context_units, other.available)]"
      at: item
      replace: "{item.rebuilt(options.context_units)}"
    examples:
      invalid: {path: A01F0001.sdb, text: "00000001\t00000002\tA01F0001\t0001 00000.500-00001.200 L:-001-001\t\t雨\t⟦→雲⟧\t雨\tアメ\t雨\tアメ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tアメ\t雨\n00000002\t00000000\tA01F0001\t0001 00000.500-00001.200 L:-001-003\t雨\t雲\t\t雲\tクモ\t雲\tクモ\t名詞\t\t\t\t\t\t名詞\t\t\t\t\t\tクモ\t雲\n"}
