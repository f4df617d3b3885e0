# Whether a value agrees with the text that it stands for. Only text that says it outright is compared.
set: gda
format: gda

options:
  eras:
    default: {大正: 1911, 昭和: 1925, 平成: 1988, 令和: 2018}
    doc: {en: "By era, the year before its first.", ja: 元号ごとに、その元年の前の年(西暦)。}

define:
  # Each of the next four gives a list of numbers, with None for those that are not stated.
  numbers(texts): "[int(text) if text else None for text in texts or []]"
  date_in_value(value): numbers(groups(value, "(?:([0-9]{4})|-)(?:-([0-9]{2})(?:-([0-9]{2}))?)?(?:T.*)?") or groups(value, "([0-9]{4})([0-9]{2})([0-9]{2})"))
  date_in_text(text): >-
    numbers(groups(text, "(?:西暦|[今去昨来本同翌先前][年月]の?)?(?:([0-9]{4})年|[0-9]{1,2}年)?(?:([0-9]+)月)?(?:([0-9]+)日)?(?:[(].+[)])?")
    or groups(text, "([0-9]{4})[/.-]([0-9]+)[/.-]([0-9]+)"))
  time_in_value(value): numbers(groups(value, "(?:.*T)?([0-9]{2})(?::?([0-9]{2})(?::?([0-9]{2}))?)?(?:[+]09(?::?00)?)?"))
  time_in_text(text): >-
    numbers(groups(text.replace("時半", "時30分"), "(?:午前|午後|朝|昼|夜|夕方)?の?([0-9]+)時(?:([0-9]+)分(?:([0-9]+)秒)?)?")
    or groups(text, "(?:午前|午後)?([0-9]+):([0-9]{2})(?::([0-9]{2}))?"))
  agree(ours, theirs): all(one is None or other is None or one == other for one, other in zip(ours, theirs))
  western(text): >-
    first([str(options.eras[era] + int(year)) + "年" + text.partition("年")[2]
    for era, year in [groups(text.replace("元年", "1年"), "(..)([0-9]{1,2})年.*") or ["", ""]] if era in options.eras], text)
  # Without 午前 or 午後, three o'clock may be 15:00.
  hours_agree(hour, said, text): >-
    hour % 12 == said % 12 and (said % 12 == 0 or not (text.startswith("午前") and hour > 12 or (said > 12 and said < 24 or text.startswith("午後")) and hour < 12))
  amount(text): float(text.partition("/")[0]) / float(text.partition("/")[2]) if "/" in text else float(text)
  amount_in_text(text): >-
    first([float(part) / float(whole) for whole, part in [groups(text, "([1-9][0-9]{0,9})分の([0-9]{1,9})") or ["", ""]] if whole]
    + [float(number) for number in groups(text, "第?([0-9]{1,28}(?:[.][0-9]+)?)(?:%|パーセント|つ|つ目|番目)?") or []])
  is_close(one, other): abs(one - other) <= 0.005 * other if one % 1 or other % 1 else one == other
  durations: '{"年": "P#Y", "か月": "P#M", "週": "P#W", "日": "P#D", "時間": "PT#H", "分": "PT#M", "秒": "PT#S"}'
  duration_in_text(text): >-
    first(durations[unit].replace("#", number)
    for number, unit in [groups(substitute(text, "[カヵヶケ箇]月", "か月"), "([0-9]{1,3})(年|か月|週|日|時間|分|秒)間?") or ["", ""]] if unit)

rules:
  - id: value-differs-from-text
    severity: warning
    summary: {en: "The `value` of a date, time, period or number is what its text says.", ja: "日付・時刻・期間・数の `value` が、本文と一致する。"}
    why:
      en: Programs trust the value. Text that needs its context, such as a relative date, is not compared.
      ja: プログラムは value だけを読みます。「翌日」のように文脈が必要な表現は比べません。
    source: {en: "inferred from manual §4", ja: "マニュアル §4 からの推定"}
    given: attribute
    when: attribute.name == "value"
    let:
      element: attribute.element
      value: attribute.value
      text: element.text_in_digits
    silent_after: [date-value, time-value, period-value, num-value, num-type]
    unless: '"orth" in element.attribute_names'
    message:
      en: 'value is "{value}", but the text says "{element.text}"'
      ja: value が「{value}」になっていますが、本文は「{element.text}」です
    checks:
      - when: attribute.tag in ("date", "datep")
        assert: agree(date_in_value(value), date_in_text(western(text)))
      - when: attribute.tag in ("time", "timep")
        let: {ours: time_in_value(value), said: time_in_text(text)}
        assert: not ours or not said or hours_agree(ours[0], said[0], text) and agree(ours[1:], said[1:])
      - when: attribute.tag in ("period", "periodp")
        let: {said: duration_in_text(text)}
        # Two hours may be written PT120M, so only the same unit is compared. M is both month and minute.
        assert: not said or not matches(value, "PT?[1-9][0-9]*[YMWDHS]") or value[-1] != said[-1] or value == said
      - when: attribute.tag in ("num", "nump") and is_number(value)
        let: {ours: abs(amount(value)), said: amount_in_text(text)}
        assert: said is None or is_close(ours, said)
        # The rest of a number may stand outside the element, or in the peer that it shares it with.
        unless: >-
          is_close(ours * 100, said) and (search(text, "%|パーセント") or search(element.text_after, "^[%％]"))
          or is_peer(element) and (ours > said * 9 or "/" in value)
          or search(element.text_after or (element.next_sibling.text if element.next_sibling else ""), "^([十百千万億兆割]|分の)")
    examples:
      invalid:
        - <gda><su><date ⟦value="2025-10-06"→value="2025-06-10"⟧>令和七年六月十日</date></su></gda>
        - <gda><su><time ⟦value="07:30"→value="19:30"⟧>午後七時半</time></su></gda>
        - <gda><su><period ⟦value="P20M"→value="PT20M"⟧>二十分間</period></su></gda>
        - <gda><su><num ⟦value="1200"→value="12000"⟧>一万二千</num></su></gda>
