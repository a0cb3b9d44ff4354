"""Questions about joined nouns. A modifier after them holds for each that it fits."""

from random_conditions import Condition, has_type
from random_phrases import MANY, inflected
from random_questions import Question, Questions, keys
from random_tree import Thing

# For each noun: its kind of thing, and the types that its files have among those that the trees use.
MEMBERS = {
    "filer": ("fil", None),
    "mapper": ("mappe", None),
    "lenker": ("lenke", None),
    "bilder": ("fil", ["jpg", "png"]),
    "videoer": ("fil", ["mp4"]),
    "loggfiler": ("fil", ["log"]),
    "dokumenter": ("fil", ["txt", "pdf"]),
    "txt-filer": ("fil", ["txt"]),
    "py-filer": ("fil", ["py"]),
    "pdf-filer": ("fil", ["pdf"]),
}
SERIES = [
    *["filer og mapper"] * 4,
    *["mapper og filer", "filer og lenker", "lenker og mapper", "filer, mapper og lenker", "filer eller mapper"],
    *["bilder og videoer", "bilder og dokumenter", "txt-filer og pdf-filer", "py-filer, bilder og loggfiler"],
    "mapper og txt-filer",
]
WITHOUT_SOM = ("i ", "under ", "direkte ", "større ", "mindre ", "eldre ", "nyere ", "endret ")


def is_a(noun: str, thing: Thing) -> bool:
    kind, types = MEMBERS[noun]
    return thing.kind == kind and (types is None or has_type(thing, *types))


class Joined(Questions):
    def question(self) -> Question:
        series = self.pick(SERIES)
        nouns = [word.rstrip(",") for word in series.split() if word not in ("og", "eller")]
        kinds = {MEMBERS[noun][0] for noun in nouns}
        things = [x for x in self.world.start.below if any(is_a(noun, x) for noun in nouns)]
        if self.chance.random() < 0.3:
            folder = self.pick(self.world.all("mappe"))
            series, things = f"{series} i {self.named(folder)}", [x for x in things if folder in x.above]
        (verb, words, test, _), fitting = self.modifier(kinds)
        words = inflected(words, MANY)
        found = keys(x for x in things if x.kind not in fitting or test(x))
        ways = [f"som {verb} {words}", *[f"med {words}"] * (verb == "har"), *[words] * words.startswith(WITHOUT_SOM)]
        phrase = f"{series} {self.pick(ways)}"
        questions = [
            Question(f"{self.pick(['Vis', 'Finn alle'])} {phrase}.", found),
            Question(f"{phrase[0].upper()}{phrase[1:]}", found),
            Question(f"Antall {phrase}", {len(found)}),
            Question(f"Hvor mange {series} er det til sammen?", {len(things)}),
            Question(f"Vis {series}.", keys(things)),
        ]
        return self.pick(questions + [Question(f"Hvilke {series} {verb} {words}?", found)] * (kinds <= fitting))

    def modifier(self, kinds: set[str]) -> tuple[Condition, set[str]]:
        """A condition that fits some of the kinds, and the kinds that it fits."""
        everything, sized = {"fil", "mappe", "lenke"}, {"fil", "mappe"}
        makers = [(maker, everything) for maker in (self.name, self.age, self.day, self.owner, self.place, self.hidden)]
        makers += [(self.empty, sized), (self.broken, {"lenke"})]
        makers += [(self.size, sized)] * 2 * ("lenke" not in kinds)  # the evaluator does not know a link's own size
        maker, fitting = self.pick([(maker, fitting) for maker, fitting in makers if fitting & kinds])
        return maker(), fitting
