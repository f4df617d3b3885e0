"""The `_S` lines that stand between two sentences. They are checked too, against the one that they belong to."""

from __future__ import annotations

from validator.formats.cabocha.nodes import Document, Sentence


class Strays:
    def __init__(self, line: int, document: Document) -> None:
        self.scope = Sentence(line, document.utf16)
        """Holds their elements until the next sentence has been read."""
        self.scope.document = document
        self.position = len(document.sentences)
        self.reported = False

    def are_at_end_of(self, document: Document) -> bool:
        return self.scope.document is document and self.position == len(document.sentences)

    def move_in(self) -> bool:
        """Hand the elements to their sentence. False if the document has none."""
        strays, sentences = self.scope, self.scope.document.sentences
        before = sentences[self.position - 1] if self.position else None
        after = sentences[self.position] if self.position < len(sentences) else None
        home = before if before and (after is None or self._speak_of(before, after)) else after
        if home is None:
            return False
        first, second = (home, strays) if home is before else (strays, home)
        home.segments, home.relations = first.segments + second.segments, first.relations + second.relations
        home.lost_relation |= strays.lost_relation
        for number, segment in enumerate(home.segments):
            if segment:
                segment.scope, segment.number = home, number
        for relation in strays.relations:
            relation.scope = home
        return True

    def _speak_of(self, before: Sentence, after: Sentence) -> bool:
        """ChaKi gives them to the sentence after. To check them there helps nobody if the other is plainly meant."""
        if not after.morphemes or (before.segments and not self.scope.segments):
            return True
        return self._quotations(before) > self._quotations(after)

    def _quotations(self, sentence: Sentence) -> int:
        quoting = [segment for segment in self.scope.segments if segment and segment.comment]
        return sum(segment.comment == sentence.text[slice(*segment.numbers)] for segment in quoting)
