# Where a sentence starts and ends. Annotation may be partial, so all of this is inferred.
set: gda
format: gda

define:
  is_finished(text): search(text.rstrip()[-1:], "[。．.!?！？…」』）)]$")
  sentences_in(text): len(find_all(text, "[^\\W\\d_][」』）)]*[。．！？]"))

rules:
  - id: text-outside-su
    severity: warning
    summary: {en: No part of a sentence is left just outside its `su`., ja: "文の一部が `su` のすぐ外に残っていない。"}
    why:
      en: Usually a tag was put a few letters off, or a sentence was missed. Text that nobody has begun to tag passes.
      ja: 多くは、タグの位置のずれか、文の付け忘れです。まだタグを付け始めていない部分は報告しません。
    source: {en: "inferred from manual §4", ja: "マニュアル §4 からの推定"}
    given: element
    when: element.tag == "su" and element.parent_category in ("root", "division", "heading", "block", "quote")
    unless: is_insertion(element) or element.is_empty
    let:
      after: element.text_after
      before: element.text_before
      previous: element.previous_sibling
    checks:
      - when: after
        assert: not search(after, "^[、，]?[^\\W_]") or is_finished(element.text)
        message:
          en: 'the sentence seems to go on after </su>: "{after.strip()[:20]}"'
          ja: 文の続きと思われる「{after.strip()[:20]}」が </su> の外にあります
        help: {en: move </su> to the end of the sentence, ja: </su> を文の終わりに移してください}
      - assert: not search(before[-2:], "[^\\W\\dA-Za-z_Ａ-Ｚａ-ｚ][、，]?\\Z")
        # Between two sentences, the check above has spoken for the same text.
        unless: previous and previous.tag == "su" and not is_finished(previous.text) and not search(before, "[。．！？\\n]")
        message:
          en: 'the sentence seems to start before <su>: "{before.strip()[-20:]}"'
          ja: 文の始まりと思われる「{before.strip()[-20:]}」が <su> の外にあります
        help: {en: move <su> to the start of the sentence, ja: <su> を文の始まりに移してください}
      - when: element.parent_category == "block" and len(element.parent.children) > 1
        let: {missed: before if previous is None and sentences_in(before) else after}
        assert: sentences_in(missed) != 1
        message:
          en: 'the sentence "{missed.strip()[:20]}" next to this one has no <su>'
          ja: 隣の文「{missed.strip()[:20]}」に <su> がありません
    examples:
      invalid:
        - <gda><p>⟦<su>⟧雨が降っ</su>た。</p></gda>
        - <gda><p>雨が⟦<su>⟧降った。</su></p></gda>
        - <gda><p>⟦<su>⟧雨だ。</su>風も強い。<su>帰ろう。</su></p></gda>
      valid:
        - <gda><p><su>雨が降った。</su></p></gda>
        - <gda><p><su>雨だ。</su>風も強い。帰ろう。</p></gda>

  - id: su-holds-two
    severity: off
    summary: {en: "A `su` does not go on after a full stop.", ja: "`su` が句点の後まで続いていない。"}
    why:
      en: Usually the tags between two sentences were forgotten. Turn this on if the corpus tags every sentence. One with brackets of its own passes.
      ja: 多くは、文と文の間のタグの付け忘れです。すべての文にタグを付けるコーパスで有効にしてください。括弧を直接含む文は報告しません。
    source: {en: "inferred from manual §4, §5.10", ja: "マニュアル §4、§5.10 からの推定"}
    given: element
    when: element.tag == "su"
    let:
      stop: first(child for child in element.children if "。" in child.text_after and child is not element.children[-1])
      ending: element.children[-1].text_after if element.children else element.first_text
    assert: >-
      not (search(ending, "。\\s*[^\\W_]") or stop and any(has_word(later.text) for later in element.children if later.index > stop.index)
      or element.children and "。" in element.first_text and any(has_word(child.text) for child in element.children))
    unless: any(bracket in element.own_text for bracket in list(options.brackets) + closers) or any(is_insertion(child) for child in element.children)
    message: {en: this <su> goes on after a full stop, ja: この <su> は句点の後まで続いています}
    help: {en: give each sentence its own <su>, ja: 文ごとに <su> を分けてください}
    examples:
      invalid: <gda>⟦<su>⟧雨だ。風も強い。</su></gda>
      valid: <gda><su>雨だ。</su><su>風も強い。</su></gda>
