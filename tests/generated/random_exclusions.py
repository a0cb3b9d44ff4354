"""Questions that leave something out. A folder is left out with all that is in it."""

from collections.abc import Callable

from random_conditions import has_type
from random_phrases import MANY, NOUNS, SUPERLATIVES, THE_MANY, THE_ONE, inflected, leaders
from random_questions import Question, Questions, keys
from random_tree import Thing

PREPOSITIONS = [" utenom", " bortsett fra", " unntatt"]
ORDERS = [", men hopp over", ", men ikke ta med", ", ikke ta med", " og hopp over"]
PLAIN_NAMES = ["brev", "kode", "Ferie", "src"]


class Exclusions(Questions):
    def question(self) -> Question:
        return self.pick([self.listed] * 3 + [self.narrowed, self.best, self.room])()

    def left_out(self) -> tuple[str, Callable[[Thing], bool]]:
        """What is named after «utenom», and whether a thing is it."""
        folder, other = self.chance.sample(self.world.all("mappe") * 2, 2)
        file, ending = self.pick(self.world.all("fil")), self.pick(["txt", "py", "pdf"])
        is_plain = folder.above == [self.world.start] and folder.name in PLAIN_NAMES
        return self.pick([
            *[(folder.name if is_plain else self.named(folder), lambda x: x is folder)] * 4,
            (f"{self.named(folder)} og {self.named(other)}", lambda x: x in (folder, other)),
            (self.named(file), lambda x: x is file),
            (f"{ending}-filer", lambda x: x.kind == "fil" and has_type(x, ending)),
            ("skjulte mapper", lambda x: x.kind == "mappe" and x.name.startswith(".")),
        ])  # fmt: skip

    def exclusion(self, kind: str, things: list[Thing], is_order: bool = False) -> tuple[str, list[Thing]]:
        """The words, and the things that are left. «Mapper uten X» could also be those that have no X."""
        words, is_it = self.left_out()
        while kind != "fil" and "fil" in words.split()[0]:
            words, is_it = self.left_out()
        lead = self.pick([*PREPOSITIONS, *[" uten"] * 2 * (kind == "fil"), *ORDERS[: 4 if is_order else 3]])
        return f"{lead} {words}", [x for x in things if not any(map(is_it, [x, *x.above]))]

    def listed(self) -> Question:
        kind, is_order = self.pick(["fil"] * 4 + ["mappe", "lenke"]), self.chance.random() < 0.5
        phrase = self.phrase(kind, MANY, 0, narrowed=0)
        words, left = self.exclusion(kind, phrase.things, is_order)
        if is_order:
            return Question(f"{self.pick(['Vis', 'Finn alle'])} {phrase.words}{words}.", keys(left))
        return self.pick([
            Question(f"Hvilke {phrase.words} er det{words}?", keys(left)),
            Question(f"Hvor mange {phrase.words} er det{words}?", {len(left)}),
        ])  # fmt: skip

    def narrowed(self) -> Question:
        """The exclusion holds for the whole request, whatever condition it comes after."""
        kind = self.pick(["fil", "fil", "mappe"])
        said = self.clause(kind, 0)
        words, left = self.exclusion(kind, list(filter(said.test, self.world.all(kind))))
        words = "," + words.removeprefix(",")
        return self.pick([
            Question(f"Hvilke {NOUNS[kind][MANY]} {inflected(said.main, MANY)}{words}?", keys(left)),
            Question(f"Vis {NOUNS[kind][MANY]} som {inflected(said.relative, MANY)}{words}.", keys(left)),
        ])  # fmt: skip

    def best(self) -> Question:
        count, (word, measure) = self.pick([1, 1, 3]), self.pick(list(SUPERLATIVES.items()))
        words, left = self.exclusion("fil", self.world.all("fil"))
        best = f"den {word} {NOUNS['fil'][THE_ONE]}" if count == 1 else f"de {count} {word} {NOUNS['fil'][THE_MANY]}"
        return Question(f"Hva er {best}{words}?", keys(leaders(left, count, measure)))

    def room(self) -> Question:
        folder = self.pick(self.world.all("mappe"))
        subject, top = self.pick(
            [("filene", self.world.start), ("alt", self.world.start), (self.named(folder), folder)]
        )
        words, left = self.exclusion("fil", [x for x in top.below if x.kind == "fil"])
        return Question(f"Hvor mye plass tar {subject}{words}?", {sum(x.size for x in left)})
