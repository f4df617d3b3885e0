# The value of dates, times, periods and numbers. The manual says only "ISO 8601" and "standard notation";
# these grammars are annolint's reading of that.
set: gda
format: gda

define:
  day_exists(parts): parts and is_date(int(parts[0]), int(parts[1]), int(parts[2]))
  # [year, month, day] of a complete calendar date, or None.
  full_date(text): >-
    groups(text, "([0-9]{4})-([0-9]{2})-([0-9]{2})") or groups(text, "([0-9]{4})([0-9]{2})([0-9]{2})")
    or groups(text.removeprefix("+"), "(-?[0-9]{4,9})-([0-9]{2})-([0-9]{2})") and text[0] in "+-"
    and groups(text.removeprefix("+"), "(-?[0-9]{4,9})-([0-9]{2})-([0-9]{2})") or None
  ordinal_exists(parts): parts and 1 <= int(parts[1]) <= (366 if is_date(int(parts[0]), 2, 29) else 365)
  # A truncated date is tried in a leap year.
  is_calendar(text): >-
    day_exists(full_date(text))
    or matches(text, "([+-][0-9]{4,9}|[0-9]{4})(-(0[1-9]|1[0-2]))?|[0-9]{2}|--(0[1-9]|1[0-2])|---(0[1-9]|[12][0-9]|3[01])")
    or matches(text, "[0-9]{4}-?W(0[1-9]|[1-4][0-9]|5[0-3])(-?[1-7])?")
    or ordinal_exists(groups(text, "([0-9]{4})-?([0-9]{3})"))
    or day_exists(groups("20" + text, "([0-9]{4})-([0-9]{2})-([0-9]{2})"))
    or day_exists(groups("2000" + text, "([0-9]{4})--([0-9]{2})-?([0-9]{2})") if text.startswith("--") else None)
  is_clock(text): >-
    matches(text, "(([01][0-9]|2[0-3])(:?[0-5][0-9](:?([0-5][0-9]|60))?)?([.,][0-9]+)?|24(:?00){0,2})(Z|[+-]([01][0-9]|2[0-3])(:?[0-5][0-9])?)?")
  is_moment(text): is_calendar(text.partition("T")[0]) and is_clock(text.partition("T")[2])
  is_point(text): is_calendar(text) or is_moment(text)
  is_time(text): is_clock(text.removeprefix("T")) or is_moment(text)
  is_duration(text): >-
    matches(substitute(text, "[0-9]+([.,][0-9]+)?", "0"), "P(0W|(?=.)(0Y)?(0M)?(0D)?(T(?=.)(0H)?(0M)?(0S)?)?)")
  is_bound(text): is_point(text) or is_time(text)
  is_month_day(text): matches(text, "[0-9]{2}-[0-9]{2}") and is_calendar("--" + text)
  day_of(text): '[int(part) for part in full_date(text.partition("T")[0]) or []]'

rules:
  - id: date-value
    summary: {en: The value of a date is an ISO 8601 date that exists., ja: 日付の value は、実在する ISO 8601 の日付である。}
    why: &machine {en: The value is there for programs to read., ja: value はプログラムが読むための値です。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    when: attribute.name == "value" and attribute.tag in ("date", "datep")
    assert: is_point(attribute.value)
    message: {en: '"{attribute.value}" is not a real date in ISO 8601', ja: "value の「{attribute.value}」は、ISO 8601 の書式でないか、存在しない日付です"}
    help:
      - &wide {when: not attribute.value.isascii(), en: write it in ASCII, ja: 半角で書いてください}
      - {en: "write it like 2025-06-10, 2025-06 or --06-10", ja: 2025-06-10、2025-06、--06-10 のように書きます}
    examples:
      invalid: '<gda><su><date ⟦value="2025-06-31"→value="2025-06-30"⟧>六月末</date></su></gda>'

  - id: time-value
    summary: {en: The value of a time is an ISO 8601 time., ja: 時刻の value は ISO 8601 の時刻である。}
    why: *machine
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    when: attribute.name == "value" and attribute.tag in ("time", "timep")
    assert: is_time(attribute.value)
    message: {en: '"{attribute.value}" is not a time in ISO 8601', ja: "value の「{attribute.value}」は、ISO 8601 の時刻として読めません"}
    help:
      - *wide
      - {en: "write it like 07:30 or 2025-06-10T07:30", ja: "07:30、2025-06-10T07:30 のように書きます"}
    examples:
      invalid: '<gda><su><time ⟦value="7:30"→value="07:30"⟧>七時半</time></su></gda>'

  - id: period-value
    summary: {en: The value of a period is an ISO 8601 duration or interval., ja: 期間の value は、ISO 8601 の書式で長さか始まりと終わりを表す。}
    why: *machine
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    when: attribute.name == "value" and attribute.tag in ("period", "periodp")
    let:
      parts: substitute(attribute.value, "^R[0-9]*/", "").split("/")  # R3/ repeats what follows it
      start: parts[0]
      end: parts[-1]
    checks:
      - assert: len(parts) <= 2
      - when: len(parts) == 1
        assert: is_duration(start)
      - when: len(parts) == 2 and is_duration(start)
        assert: is_bound(end)
      - when: len(parts) == 2 and not is_duration(start)
        assert: is_bound(start) and (is_bound(end) or is_month_day(end) or is_duration(end))
      - when: day_of(start) and day_of(end)
        assert: day_of(start) <= day_of(end)
    message:
      en: '"{attribute.value}" is not a period in ISO 8601, or ends before it starts'
      ja: "value の「{attribute.value}」は、ISO 8601 の期間として読めないか、終わりが始まりより前です"
    help:
      - *wide
      - {en: "write it like P3D, PT2H or 2025-06-01/2025-06-30", ja: P3D、PT2H、2025-06-01/2025-06-30 のように書きます}
    examples:
      invalid: '<gda><su><period ⟦value="P2H"→value="PT2H"⟧>二時間</period></su></gda>'

  - id: num-value
    summary: {en: The value of a number is a decimal or a fraction., ja: 数の value は小数か分数である。}
    why: *machine
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    when: attribute.name == "value" and attribute.tag in ("num", "nump")
    assert: is_number(attribute.value)
    message: {en: '"{attribute.value}" is not a number', ja: "value の「{attribute.value}」は、数として読めません"}
    help:
      - *wide
      - {en: "write it like 1200, -0.5, 1.2e8 or 2/3", ja: 1200、-0.5、1.2e8、2/3 のように書きます}
    examples:
      invalid: '<gda><su><num ⟦value="1,200"→value="1200"⟧>千二百</num></su></gda>'

  - id: num-type
    severity: warning
    summary: {en: A number's value fits its explicit type., ja: 数の value が、明示された type に合う。}
    why: {en: One of the two is wrong., ja: どちらかが誤っています。}
    source: {en: "manual §4", ja: "マニュアル §4"}
    given: attribute
    when: attribute.name == "value" and attribute.tag in ("num", "nump")
    let: {type: 'attribute.element.get("type")'}
    assert: >-
      matches(attribute.value, "[+-]?[0-9]+") if type in ("int", "ordinal") else type != "fraction" or "/" in attribute.value
    silent_after: num-value
    about: [attribute.value, type]
    message: {en: 'the value "{attribute.value}" does not fit type="{type}"', ja: 'value「{attribute.value}」が type="{type}" に合いません'}
    examples:
      invalid: '<gda><su><num type="int" ⟦value="2.5"→value="25"⟧>二十五</num></su></gda>'
