"""Questions with an answer for each of several groups, and those that rank the groups."""

from collections import defaultdict
from collections.abc import Callable

from random_conditions import type_of
from random_phrases import MANY, THE_MANY, inflected
from random_questions import Question, Questions
from random_tree import Thing

GROUPINGS = {"type": type_of, "filtype": type_of, "eier": lambda x: x.owner.key, "gruppe": lambda x: x.group.key}


def for_each(sentence: str, rows: dict) -> Question:
    return Question(sentence, set(rows.values()), rows)


def size(files: list[Thing]) -> int:
    return sum(file.size for file in files)


def grouped(files: list[Thing], value: Callable[[Thing], str | None]) -> dict[str | None, list[Thing]]:
    groups = defaultdict(list)
    for file in files:
        groups[value(file)].append(file)
    return groups


class Groups(Questions):
    def question(self) -> Question:
        return self.pick([self.each_folder, self.each_folder, self.per_value, self.per_value, self.commonest])()

    def place_with(self, kind: str) -> tuple[str, list[Thing]]:
        """A place that has some, and those."""
        folders = [x for x in self.world.all("mappe") if any(y.kind == kind for y in x.below)]
        folder = self.pick([self.world.start, self.pick(folders or [self.world.start])])
        words = "" if folder is self.world.start else f" i {self.named(folder)}"
        return words, [x for x in folder.below if x.kind == kind]

    def each_folder(self) -> Question:
        place, folders = self.place_with("mappe")
        each = self.pick([f"hver mappe{place}", f"hver av mappene{place}"])
        if len(self.world.all("mappe")) > 1 and self.chance.random() < 0.2:
            folders = self.chance.sample(self.world.all("mappe"), 2)
            each = "hver av mappene " + " og ".join(self.named(x).removeprefix("mappen ") for x in folders)
        said = self.clause("fil", 0, most=1)
        files = {x.key: self.had_by(x, "fil") for x in folders}
        fitting = lambda some: sum(bool(said.test(file)) for file in some)  # noqa: E731
        sentence, result = self.pick([
            (f"Hvor mange filer har {each}?", len),
            (f"Hvor mange filer er det i {each}?", len),
            (f"Antall filer i {each}", len),
            (f"Hvor mye plass tar {each}?", size),
            (f"Hvor stor er {each}?", size),
            (f"Hvor mange filer i {each} {inflected(said.main, MANY)}?", fitting),
        ])  # fmt: skip
        return for_each(sentence, {key: result(some) for key, some in files.items()})

    def per_value(self) -> Question:
        (place, files), (word, value) = self.place_with("fil"), self.pick(list(GROUPINGS.items()))
        sentence, result = self.pick([
            (f"Antall filer per {word}{place}", len),
            (f"Vis antall filer{place} per {word}.", len),
            (f"Hvor mange filer er det per {word}{place}?", len),
            (f"Hvor mye plass tar filene{place} per {word}?", size),
            (f"Samlet størrelse per {word} for filene{place}", size),
            *[(f"Hvor mange filer er det av hver {word}{place}?", len)] * (value is type_of),
            *[(f"Hvor mye plass tar hver filtype{place}?", size)] * (value is type_of),
            *[(f"Hvor mange filer har hver eier{place}?", len)] * (word == "eier"),
        ])  # fmt: skip
        return for_each(sentence, {key: result(some) for key, some in grouped(files, value).items()})

    def commonest(self) -> Question:
        place, files = self.place_with("fil")
        phrase = self.phrase("fil", THE_MANY, 0, placed=False)
        sentence, among, value, result = self.pick([
            (f"Hvilken filtype er vanligst{place}?", files, type_of, len),
            (f"Hva er den vanligste filtypen{place}?", files, type_of, len),
            (f"Hvilken filtype er det flest av{place}?", files, type_of, len),
            (f"Hvilken filtype tar mest plass{place}?", files, type_of, size),
            (f"Hvilket filnavn er vanligst{place}?", files, lambda x: x.name, len),
            (f"Hvilken eier er vanligst blant {phrase.words}?", phrase.things, GROUPINGS["eier"], len),
        ])  # fmt: skip
        results = {key: result(some) for key, some in grouped(among, value).items() if key is not None}
        return Question(sentence, {key for key in results if results[key] == max(results.values())})
