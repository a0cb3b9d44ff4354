"""Questions with other verbs than «er» and «har»: as conditions, with a gap, as orders, and embedded."""

from random_conditions import SIZES, Condition, has_type
from random_phrases import MANY, NOUNS, SUPERLATIVES, THE_MANY, THE_ONE, inflected, leaders
from random_questions import Question, Questions, keys

AMOUNTS = {
    "mer enn": lambda size, limit: size > limit,
    "mindre enn": lambda size, limit: size < limit,
    "minst": lambda size, limit: size >= limit,
    "over": lambda size, limit: size > limit,
}
ORDERS = ["Vis", "Vis meg", "Finn", "List opp", "Gi meg", "Kan du vise meg", "Jeg vil gjerne se"]
EMBEDDING = ["Vet du", "Si meg", "Kan du fortelle meg", "Jeg lurer på", "Finn ut"]
ENTRIES = ["fil", "fil", "fil", "mappe"]


class Verbs(Questions):
    """The conditions have verbs too, so every question of the core is asked with them."""

    def question(self) -> Question:
        own = [self.order, self.embedded, self.object_first, self.about_it]
        return self.pick(
            [self.which, self.which, self.whether, self.existence, self.about_one, self.ranking, *own * 2]
        )()

    def condition(self, kind: str, with_text: bool = True) -> Condition:
        entries = [self.belonging, self.called, self.lying, self.changed]
        makers = {"fil": [*entries, self.taking, *[self.containing] * with_text], "mappe": [*entries, self.taking]}
        if kind not in ("fil", "mappe", "lenke") or self.chance.random() < 0.2:
            return super().condition(kind, with_text)
        return self.pick(makers.get(kind, entries))()

    def holding(self, kind: str, depth: int) -> Condition:
        condition = super().holding(kind, depth)
        return condition._replace(verb={"mappe": "inneholder", "bruker": "eier"}.get(kind, condition.verb))

    def belonging(self) -> Condition:
        user, group = self.pick(self.world.owners), self.pick(self.world.start.below).group
        name = self.pick([user.name, self.named(user)])
        verb, words = self.pick([("tilhører", name), ("eies", f"av {name}"), ("er", f"eid av {name}")])
        return self.pick([
            *[Condition(verb, words, lambda x: x.owner is user)] * 4,
            Condition("tilhører", "meg", lambda x: x.owner is self.world.me),
            Condition("tilhører", self.named(group), lambda x: x.group is group),
        ])  # fmt: skip

    def called(self) -> Condition:
        name, part = self.pick(self.world.start.below).name, self.pick(["rap", "a", "t", "ø", "test_", ".py"])
        link = self.pick(["på", "med"])
        first, last = self.pick(["begynner", "starter"]), self.pick(["slutter", "ender"])
        return self.pick([
            Condition("heter", f"«{name}»", lambda x: x.name == name),
            Condition("heter", f"noe med «{part}»", lambda x: part in x.name.lower()),
            Condition(first, f"{link} «{part}»", lambda x: x.name.lower().startswith(part)),
            Condition(last, f"{link} «{part}»", lambda x: x.name.lower().endswith(part)),
        ])  # fmt: skip

    def lying(self) -> Condition:
        return self.place()._replace(verb=self.pick(["ligger", "ligger", "finnes"]))

    def changed(self) -> Condition:
        """The passive, in the past and in the perfect."""
        condition = self.day()
        verb, auxiliary = self.pick([("ble", ""), ("har", "blitt "), ("er", "blitt "), ("har", "vært ")])
        return condition._replace(verb=verb, words=auxiliary + condition.words)

    def taking(self) -> Condition:
        (words, limit), (order, holds) = self.pick(list(SIZES.items())), self.pick(list(AMOUNTS.items()))
        verb, noun = self.pick([("tar", ""), ("tar", " plass"), ("bruker", " plass"), ("opptar", "")])
        return Condition(verb, f"{order} {words}{noun}", lambda x: holds(x.size, limit))

    def containing(self) -> Condition:
        sought = self.pick(["TODO", "brød", "to tre"])
        words = self.pick([f"teksten «{sought}»", f"«{sought}»"])
        return Condition("inneholder", words, lambda x: None if x.text is None else sought in x.text)

    def order(self) -> Question:
        kind = self.pick(ENTRIES)
        form, article = self.pick([(MANY, ""), (MANY, "alle "), (THE_MANY, "")])
        phrase = self.phrase(kind, form, 1, narrowed=1)
        if self.chance.random() < 0.25:
            return Question(f"Tell {article}{phrase.words}.", {len(phrase.things)})
        return Question(f"{self.pick(ORDERS)} {article}{phrase.words}.", keys(phrase.things))

    def embedded(self) -> Question:
        kind, opening = self.pick(ENTRIES), self.pick(EMBEDDING)
        said, thing = self.clause(kind, 1), self.pick(self.world.all(kind))
        found = keys(filter(said.test, self.world.all(kind)))
        words = f"{NOUNS[kind][MANY]} som {inflected(said.relative, MANY)}"
        verb, rest, test, _ = self.condition(kind, with_text=False)
        question, expected = self.pick([
            (f"hvilke {words}", found),
            (f"hvor mange {words}", {len(found)}),
            (f"om {self.named(thing)} {verb} {inflected(rest, THE_ONE)}", bool(test(thing))),
            (f"hvem som eier {self.named(thing)}", {thing.owner.key}),
            (f"hvor {self.named(thing)} ligger", {thing.above[0].key}),
            (f"hvor mye plass {self.named(thing)} tar", {thing.size}),
        ])  # fmt: skip
        return Question(f"{opening} {question}{'?' if opening.split()[1] == 'du' else '.'}", expected)

    def object_first(self) -> Question:
        """«Hvilke filer eier root?», «filene som jeg ikke har endret i dag»"""
        kind, user, folder = self.pick(ENTRIES), self.pick(self.world.owners), self.pick(self.world.all("mappe"))
        day = self.day()
        subject, verb, rest, test = self.pick([
            (self.pick([user.name, self.named(user)]), "eier", "", lambda x: x.owner is user),
            ("jeg", "eier", "", lambda x: x.owner is self.world.me),
            ("jeg", "har", f" {day.words}", day.test),
            ("jeg", "endret", day.words.removeprefix("endret"), day.test),
            (self.named(folder), "inneholder", "", lambda x: folder in x.above),
        ])  # fmt: skip
        is_denied = self.chance.random() < 0.25
        denial, nouns = " ikke" * is_denied, NOUNS[kind][MANY]
        found = keys(x for x in self.world.all(kind) if test(x) != is_denied)
        return self.pick([
            Question(f"Hvilke {nouns} {verb} {subject}{denial}{rest}?", found),
            Question(f"Hvor mange {nouns} {verb} {subject}{denial}{rest}?", {len(found)}),
            Question(f"Vis {NOUNS[kind][THE_MANY]} {self.pick(['som ', ''])}{subject}{denial} {verb}{rest}.", found),
        ])  # fmt: skip

    def about_it(self) -> Question:
        """What a verb asks of one thing, or of a few."""
        kind, ending = self.pick(ENTRIES), self.pick(["txt", "py", "pdf"])
        thing, (best, measure) = self.pick(self.world.all(kind)), self.pick(list(SUPERLATIVES.items()))
        named, everything = self.named(thing), self.world.all(kind)
        winner, winners = f"den {best} {NOUNS[kind][THE_ONE]}", leaders(everything, 1, measure)
        typed = [x for x in self.world.all("fil") if has_type(x, ending)]
        return Question(*self.pick([
            (f"Hvem eier {named}?", {thing.owner.key}),
            (f"Hvem tilhører {named}?", {thing.owner.key}),
            (f"Hvem eies {named} av?", {thing.owner.key}),
            (f"Hvor ligger {named}?", {thing.above[0].key}),
            (f"Hvor mye plass tar {named}?", {thing.size}),
            (f"Hvem eier {winner}?", keys(x.owner for x in winners)),
            (f"Hva heter {winner}?", {x.name for x in winners}),
            (f"Hvor ligger {winner}?", keys(x.above[0] for x in winners)),
            (f"Hvilken {NOUNS[kind][0]} tar mest plass?", keys(leaders(everything, 1, lambda x: x.size))),
            (f"Hvor mye plass tar {ending}-filene?", {sum(x.size for x in typed)}),
            (f"Hvem eier {ending}-filene?", keys(x.owner for x in typed)),
        ]))  # fmt: skip
