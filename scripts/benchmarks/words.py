"""Words a second for `root` and `lemmas`, beside simplemma."""

import random

from measure import best_of, report

from softran.morphology import lemmas, root, roots, wordlist

DISTINCT = 20_000
RUNNING = 200_000


def vocabulary() -> list[str]:
    """Some forms each of random lemmas in the word list. One lemma in twenty is a compound that no list has."""
    chance = random.Random(1)
    listed = sorted(wordlist.lemmas())
    words: set[str] = set()
    while len(words) < DISTINCT:
        forms = wordlist.forms(*chance.choice(listed))
        start = chance.choice(("fil", "prosess", "nett")) if chance.random() < 0.05 else ""
        words.update(start + form for form in chance.sample(forms, min(len(forms), chance.randint(1, 2))))
    return chance.sample(sorted(words), DISTINCT)


def compare(name: str, words: list[str]) -> None:
    """Both sides have their data loaded, and start each run remembering no word."""
    import simplemma

    def theirs() -> None:
        lemmatizer = simplemma.Lemmatizer()
        for word in words:
            lemmatizer.lemmatize(word, "nb")

    def our_roots(rules_only: bool) -> None:
        roots.forget()
        for word in words:
            root(word, rules_only=rules_only)

    tools = {
        "root": lambda: our_roots(rules_only=False),
        "root --rules-only": lambda: our_roots(rules_only=True),
        "lemmas": lambda: lemmas(words),
        "lemmas --rules-only": lambda: lemmas(words, rules_only=True),
    }
    for tool, ours in tools.items():
        rounds = [(best_of(1, theirs), best_of(1, ours)) for _ in range(7)]  # in turn, so both meet the same load
        ratio = min(their_time for their_time, _ in rounds) / min(our_time for _, our_time in rounds)
        report(f"{tool}, {name}: words a second / simplemma's", ratio, at_least=0.5)


def main() -> None:
    try:
        import simplemma  # noqa: F401
    except ImportError:
        print("words: skipped, since simplemma is missing (pip install -e '.[bench]')")
        return
    words = vocabulary()
    compare("distinct words", words)
    zipf = [1 / rank for rank in range(1, DISTINCT + 1)]
    compare("running text", random.Random(2).choices(words, zipf, k=RUNNING))
