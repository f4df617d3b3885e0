# What an edit left stale or lost. These rules run only if the file has an earlier version.
set: knp
format: knp

options:
  whole_layer:
    default: 5
    doc:
      en: >-
        The fewest annotations that make a whole layer, if they stand in ten sentences or in half of them. Entities need twice
        as many, since all of a parser's may be wrong.
      ja: これ以上の件数が 10 文以上か半数以上の文にあれば、ファイル全体にあったものとみなす。固有表現は、解析器の誤りをすべて消すことがあるため、この 2 倍。

define:
  # The link has the numbers that it had. Its S-ID may have followed a sentence that was renamed.
  left_alone(link, old): >-
    old and old.phrase and link.id == old.id and not link.target_sentence.damaged
    and (link.sid == old.sid or old.phrase.sentence.now is link.target_sentence)
  names(target, phrase): phrase.sentence.document.textless or fits(target, phrase) or is_fragment(target, phrase)
  # Of the phrases that a split or join has made of the old one, those that the target can mean.
  heirs(rel, old): >-
    fitting(rel.target, old.phrase.parts_now) or [p for p in old.phrase.parts_now if is_fragment(rel.target, p)]
    or old.phrase.parts_now

rules:
  - id: rel-moved
    summary:
      en: A rel or a discourse link that an edit left as it was still points at the same words.
      ja: 編集で書き換えなかった rel タグや談話関係が、編集前と同じ語句を指している。
    why:
      en: Splitting or joining phrases changes the numbers of all the later ones. The earlier version shows which phrase each link meant.
      ja: 基本句を分割・結合すると、それより後ろの基本句の番号がすべて変わります。本来の対象は、編集前の版から分かります。
    source: {en: "specification §5", ja: "仕様書 §5"}
    help: &meant
      en: >-
        write {numbers}. If the change is meant, add the line `# annolint-ignore: rel-moved` below this sentence's S-ID, or use
        `git commit --no-verify`
      ja: >-
        {numbers} にしてください。意図した変更なら、この文の S-ID の次の行に `# annolint-ignore: rel-moved` と書くか、`git commit --no-verify`
        でコミットしてください
    related:
      - {when: named, at: named.mark, message: {en: the phrase that it names now, ja: id が今指している基本句}}
      - {at: moved.mark, message: {en: the phrase that it named before, ja: 編集前に指していた基本句}}
    checks:
      - given: rel
        when: rel.target_sentence and rel.target_sentence.edited and left_alone(rel, rel.earlier)
        let:
          named: rel.phrase
          moved: last(heirs(rel, rel.earlier))
          numbers: >-
            f'id="{moved.index}"' if moved.sentence is rel.target_sentence else f'sid="{moved.sentence.sid}" id="{moved.index}"'
          textless: rel.sentence.document.textless
          confirmed: not textless and fits(rel.target, moved) and not (named and fits(rel.target, named))
        assert: not moved or named in heirs(rel, rel.earlier)
        # A rel that was wrong before has no right place to follow. In a rewritten text, its word may be where it points.
        unless: >-
          rel.target != rel.earlier.target or not names(rel.target, rel.earlier.phrase) or not moved.sentence.sid
          or named and fits(rel.target, named) and not names(rel.target, moved)
        at: rel.id
        message:
          - when: named
            en: '"{rel.target}" has moved to phrase {moved.index}, but the id is still {rel.id}, which is now "{named.quoted}"'
            ja: "編集で「{rel.target}」は基本句 {moved.index} になりましたが、id が {rel.id} のままで、「{named.quoted}」を指しています"
          - en: '"{rel.target}" has moved to phrase {moved.index}, but the id is still {rel.id}, which no phrase has now'
            ja: "編集で「{rel.target}」は基本句 {moved.index} になりましたが、id が {rel.id} のままで、その番号の基本句はありません"
        fix:
          - when: textless or fits(rel.target, moved)
            safe: confirmed
            title: &write {en: "write {numbers}", ja: "{numbers} にする"}
            edits:
              - {at: rel.sid, replace: "{moved.sentence.sid}"}
              - {at: rel.id, replace: "{moved.index}"}
          - title: {en: 'write target="{moved.core}" and {numbers}', ja: 'target="{moved.core}"、{numbers} にする'}
            edits:
              - {at: rel.target, replace: "{moved.core}"}
              - {at: rel.sid, replace: "{moved.sentence.sid}"}
              - {at: rel.id, replace: "{moved.index}"}
      - given: discourse
        when: discourse.target_sentence and discourse.target_sentence.edited and left_alone(discourse, discourse.earlier)
        let:
          named: discourse.phrase
          moved: discourse.earlier.phrase.now
          numbers: f"{moved.sentence.sid}/{moved.index}"
        assert: not moved or named in discourse.earlier.phrase.parts_now
        unless: not moved.sentence.sid
        at: discourse.id
        message:
          en: '"{moved.quoted}" has moved to phrase {moved.index}, but this discourse link still has the number {discourse.id}'
          ja: "編集で「{moved.quoted}」は基本句 {moved.index} になりましたが、談話関係の番号が {discourse.id} のままです"
        fix:
          title: *write
          edits:
            - {at: discourse.sid, replace: "{moved.sentence.sid}"}
            - {at: discourse.id, replace: "{moved.index}"}
    examples:
      invalid:
        - earlier: |
            # S-ID:a-1
            * 1D
            + 1D
            朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0
            市 いち 市 名詞 6 普通名詞 1 * 0 * 0
            の の の 助詞 9 接続助詞 3 * 0 * 0
            * 2D
            + 2D
            魚 さかな 魚 名詞 6 普通名詞 1 * 0 * 0
            の の の 助詞 9 接続助詞 3 * 0 * 0
            * -1D
            + -1D <rel type="ノ" target="魚" sid="a-1" id="1"/>
            値段 ねだん 値段 名詞 6 普通名詞 1 * 0 * 0
            EOS
          text: |
            # S-ID:a-1
            * 1D
            + 1D
            朝 あさ 朝 名詞 6 時相名詞 10 * 0 * 0
            + 2D
            市 いち 市 名詞 6 普通名詞 1 * 0 * 0
            の の の 助詞 9 接続助詞 3 * 0 * 0
            * 2D
            + 3D
            魚 さかな 魚 名詞 6 普通名詞 1 * 0 * 0
            の の の 助詞 9 接続助詞 3 * 0 * 0
            * -1D
            + -1D <rel type="ノ" target="魚" sid="a-1" id="⟦1→2⟧"/>
            値段 ねだん 値段 名詞 6 普通名詞 1 * 0 * 0
            EOS
        - earlier: |
            # S-ID:a-1
            * 1D
            + 1D <談話関係:a-1/1/原因・理由>
            雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
            天 てん 天 名詞 6 普通名詞 1 * 0 * 0
            * -1D
            + -1D
            中止 ちゅうし 中止 名詞 6 サ変名詞 2 * 0 * 0
            EOS
          text: |
            # S-ID:a-1
            * 1D
            + 1D <談話関係:a-1/⟦1→2⟧/原因・理由>
            雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
            + 2D
            天 てん 天 名詞 6 普通名詞 1 * 0 * 0
            * -1D
            + -1D
            中止 ちゅうし 中止 名詞 6 サ変名詞 2 * 0 * 0
            EOS

  - id: layer-lost
    summary:
      en: An edit does not remove the whole of a layer that the file had throughout.
      ja: ファイル全体にあった種類のアノテーションが、編集ですべて失われていない。
    why:
      en: A bad export can drop every rel, entity or head. What is left is well formed, so only the earlier version shows the loss.
      ja: 書き出しに失敗すると、rel タグ・固有表現・係り先がすべて消えることがあります。残りは正しい書式なので、編集前の版と比べなければ分かりません。
    given: layer
    let:
      count: sum(layer.earlier_counts)
      sentences: len(layer.earlier_counts)
    assert: layer.remains
    unless: >-
      count < options.whole_layer * (2 if layer.name == "entity" else 1) or sentences < min(10, layer.sentences / 2)
      or layer.name == "dependency" and reported_in(layer.document, "layout")
    message:
      en: 'the layer "{layer.name}" is gone: the earlier version had {count} of its annotations, in {sentences} of {layer.sentences} sentences'
      ja: "「{layer.title}」がすべてなくなっています。編集前には、{layer.sentences} 文のうち {sentences} 文に、合わせて {count} 件ありました"
    help:
      en: >-
        restore the file and export it again. If the change is meant, add the line `# annolint-ignore: layer-lost` below the first S-ID, or use
        `git commit --no-verify`
      ja: >-
        ファイルを元に戻して、書き出し直してください。意図した変更なら、最初の S-ID の次の行に `# annolint-ignore: layer-lost` と書くか、`git commit --no-verify`
        でコミットしてください
    examples:
      invalid:
        options: &one {whole_layer: 1}
        earlier: &owned |
          # S-ID:a-1
          * -1D
          + -1D <rel type="ノ" target="著者"/>
          傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
          EOS
        text: |
          ⟦⟧# S-ID:a-1
          * -1D
          + -1D
          傘 かさ 傘 名詞 6 普通名詞 1 * 0 * 0
          EOS
      valid: {options: *one, earlier: *owned, text: *owned}
