"""Random facts and rules with variables, against a fixpoint that is computed the slow and obvious way."""

from itertools import product
from random import Random

from softran import Session

PEOPLE = ["Ada", "Bo", "Cato", "Dina", "Even"]
# How each relation is stated and asked. The first three are verbs, and the last is a noun's.
RELATIONS = {
    "{} kjenner {}": "Kjenner {} {}?",
    "{} hjelper {}": "Hjelper {} {}?",
    "{} stoler på {}": "Stoler {} på {}?",
    "{} er elev av {}": "Er {} elev av {}?",
}
BODIES = [["XY"], ["YX"], ["XZ", "ZY"], ["ZX", "ZY"], ["XY", "YX"]]


def fixpoint(facts, rules):
    """A rule never relates a thing to itself."""
    known = set(facts)
    while True:
        found = {
            (head, people["X"], people["Y"])
            for body, head in rules
            for people in (dict(zip("XYZ", chosen, strict=True)) for chosen in product(PEOPLE, repeat=3))
            if people["X"] != people["Y"]
            and all((relation, people[one], people[other]) in known for relation, (one, other) in body)
        }
        if found <= known:
            return known
        known |= found


def test_rules_give_what_a_naive_fixpoint_gives(seeds):
    for seed in seeds(10):
        chance = Random(seed)
        relations = list(RELATIONS)
        facts = [(relation, *chance.sample(PEOPLE, 2)) for relation in relations * 2]
        rules = [
            ([(chance.choice(relations), ends) for ends in chance.choice(BODIES)], chance.choice(relations))
            for _ in range(chance.randint(1, 3))
        ]
        rules = [(body, head) for body, head in rules if (head, "XY") not in body]
        sentences = [f"{relation.format(one, other)}." for relation, one, other in facts]
        for body, head in rules:
            condition = " og ".join(relation.format(*ends) for relation, ends in body)
            _, verb, *rest = head.format("X", "Y").split()
            sentences.append(f"Hvis {condition}, {verb} X {' '.join(rest)}.")
        chance.shuffle(sentences)
        follows = fixpoint(facts, rules)
        with Session(blank=True) as session:
            for sentence in [f"{', '.join(PEOPLE[:-1])} og {PEOPLE[-1]} er personer.", *sentences]:
                assert session.ask(sentence).kind == "ok", (seed, sentence)
            for relation, one, other in product(RELATIONS, PEOPLE, PEOPLE[:3]):
                question = RELATIONS[relation].format(one, other)
                wanted = "yes" if (relation, one, other) in follows else "unknown"
                assert session.ask(question).kind == wanted, (seed, sentences, question)


def test_why_quotes_the_facts_and_the_rule():
    told = ["Ada kjenner Bo.", "Bo kjenner Cato.", "Hvis X kjenner Y og Y kjenner Z, kjenner X Z."]
    with Session(blank=True) as session:
        for sentence in [*told, "Dina kjenner Even."]:
            session.ask(sentence)
        assert session.ask("Kjenner Ada Cato?").kind == "yes"
        reasons = session.ask("Hvorfor?").text
    assert [part in reasons for part in ("Ada kjenner Bo", "Bo kjenner Cato", "Hvis X", "Dina")] == [True] * 3 + [False]
