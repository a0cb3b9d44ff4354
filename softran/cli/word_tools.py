"""`softran root`, `split` and `lemmas`: words in, one `word<TAB>result` line out for each distinct word."""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from typing import NoReturn, TextIO

from softran.cli.terminal import safe_lines
from softran.errors import SoftranError
from softran.lang import message, say
from softran.morphology import compounds, roots
from softran.morphology.alphabet import sort_key
from softran.morphology.entries import entries
from softran.morphology.grouping import lemmas
from softran.morphology.inflection import Inflection, inflections
from softran.morphology.paradigms import LANGUAGES
from softran.morphology.review import Review
from softran.morphology.spelling import WORD, normal
from softran.text import MAX_BYTES, clean, decode

__all__ = ["main"]

_FREQUENCIES = message("word_tools.option_frequencies")
# The ways to show a result. A command takes one of its own at a time.
_VIEWS = {
    "root": {
        "--explain": message("word_tools.option_rules"),
        "--rule-use": message("word_tools.option_rule_use"),
        "--frequencies": _FREQUENCIES,
    },
    "split": {"--all": message("word_tools.option_proposals"), "--explain": message("word_tools.option_morphemes")},
    "lemmas": {
        "--explain": message("word_tools.option_paradigm"),
        "--frequencies": _FREQUENCIES,
        "--lexicon-entries": message("word_tools.option_entries"),
    },
}
_LEMMA_OPTIONS = {
    "--language nb|sv": message("word_tools.option_language"),
    "--review": message("word_tools.option_review"),
}
_COMMON_OPTIONS = {
    "--rules-only": message("word_tools.option_rules_only"),
    "-h, --help": message("word_tools.option_help"),
}

_REASONABLE = 20  # how much more than the best a proposal may cost
_MOST_PROPOSALS = 10

Row = Iterable[object]


def main(command: str, arguments: list[str]) -> int:
    """Run one word tool. Wrong usage and unreadable input raise SoftranError."""
    options = _Parser(command).read(arguments)
    if options.help:
        print(_help(command))
        return 0
    words = _count_words(command, options.words)
    rows = {"root": _root, "split": _split, "lemmas": _lemmas}[command](words, options)
    sys.stdout.writelines("\t".join(map(str, row)) + "\n" for row in rows)
    return 0


class _Parser(argparse.ArgumentParser):
    """argparse speaks English, so the help and every complaint are worded here."""

    def __init__(self, command: str) -> None:
        super().__init__(add_help=False, allow_abbrev=False, exit_on_error=False)
        self._command = command
        self.add_argument("-h", "--help", action="store_true")
        self.add_argument("--rules-only", action="store_true")
        for view in _VIEWS[command]:
            self.add_argument(view, action="append_const", dest="views", const=view, default=[])
        if command == "lemmas":
            self.add_argument("--language", choices=LANGUAGES, default="nb")
            self.add_argument("--review", action="store_true")

    def read(self, arguments: list[str]) -> argparse.Namespace:
        end = arguments.index("--") if "--" in arguments else len(arguments)
        try:
            options, words = self.parse_known_args(arguments[:end])
        except argparse.ArgumentError as fault:
            if fault.argument_name == "--language":
                self.error(say("word_tools.no_language", option=fault.argument_name))
            self.error(say("word_tools.no_value", option=fault.argument_name))
        for word in words:
            if word.startswith("-"):
                self.error(say("word_tools.unknown_option", option=word))
        views = sorted(set(options.views))
        if len(views) > 1:
            self.error(say("word_tools.clashing", options=views))
        options.view, options.words = "".join(views), words + arguments[end + 1 :]
        return options

    def error(self, message: str) -> NoReturn:
        raise SoftranError(say("usage.see_help", fault=message, program=f"softran {self._command}"))


def _help(command: str) -> str:
    options = _VIEWS[command] | (_LEMMA_OPTIONS if command == "lemmas" else {}) | _COMMON_OPTIONS
    lines = "\n".join(f"  {option:<19}{meaning}" for option, meaning in options.items())
    return say("word_tools.help", purpose=say(f"word_tools.purpose_{command}"), command=command, options=lines)


def _count_words(command: str, arguments: list[str]) -> Counter[str]:
    """The distinct words of the arguments, or else of standard input, in the order they first occur."""
    if arguments:
        text = clean(" ".join(arguments))
        if any("\udc80" <= character <= "\udcff" for character in text):
            raise SoftranError(say("word_tools.not_utf8"))
        if not WORD.search(text):
            raise SoftranError(say("word_tools.no_words", text=text))
    elif sys.stdin.isatty():
        raise SoftranError(say("word_tools.no_input", command=command))
    else:
        text = decode(sys.stdin.buffer.read(MAX_BYTES + 1), say("word_tools.the_text"))
    return Counter(match[0] for match in WORD.finditer(text))


def _frequencies(words: Counter[str], keys: Mapping[str, str]) -> Iterator[Row]:
    groups: dict[str, Counter[str]] = defaultdict(Counter)
    for word, count in words.items():
        groups[keys[word]][normal(word)] += count
    for key in sorted(groups, key=lambda key: (-groups[key].total(), sort_key(key))):
        yield key, groups[key].total(), " ".join(form for form, _ in groups[key].most_common())


def _root(words: Counter[str], options: argparse.Namespace) -> Iterable[Row]:
    if options.view == "--rule-use":
        use = roots.rule_use(set(map(normal, words)), rules_only=options.rules_only)
        ranked = sorted(use, key=lambda rule: (-use[rule], str(rule)))
        return ((rule, use[rule], _term(rule.type)) for rule in ranked)
    keys = {word: roots.root(word, rules_only=options.rules_only) for word in words}
    if options.view == "--frequencies":
        return _frequencies(words, keys)
    if options.view == "--explain":
        return ((word, key, _steps(word, options.rules_only)) for word, key in keys.items())
    return keys.items()


def _term(name: str) -> str:
    """The name of a kind of rule or morpheme."""
    return say(f"word_tools.term_{name}")


def _steps(word: str, rules_only: bool) -> str:
    steps = roots.explain(word, rules_only=rules_only)
    listed = say("word_tools.word_list")
    shown = (f"{_term(rule.type)} {rule}: {result}" if rule else f"{listed}: {result}" for rule, result in steps)
    return "; ".join(shown) or say("word_tools.no_rule")


def _split(words: Counter[str], options: argparse.Namespace) -> Iterator[Row]:
    for word in words:
        if options.view == "--all":
            yield word, *_ranked(word, options.rules_only)
            continue
        best = "+".join(compounds.split(word, rules_only=options.rules_only))
        yield (word, best, _morphemes(word, options.rules_only)) if options.view else (word, best)


def _ranked(word: str, rules_only: bool) -> list[str]:
    """The best proposal, then that one split as far as it goes, then the others."""
    best, *others = compounds.proposals(word, rules_only=rules_only)
    reasonable = [other.parts for other in others if other.cost < best.cost + _REASONABLE]
    ranked = [best.parts, compounds.split_fully(word, rules_only=rules_only), *reasonable]
    return list(dict.fromkeys(map("+".join, ranked)))[:_MOST_PROPOSALS]


def _morphemes(word: str, rules_only: bool) -> str:
    shown = []
    for member in compounds.proposals(word, rules_only=rules_only)[0].leaves:
        morphemes = member.analysis.morphemes if member.analysis else ()
        shown.append(" ".join(f"{text} ({_term(kind)})" for text, kind in morphemes) or member.text)
    return " + ".join(shown)


def _lemmas(words: Counter[str], options: argparse.Namespace) -> Iterable[Row]:
    heads = lemmas(map(normal, words), language=options.language, rules_only=options.rules_only)
    classes: dict[str, str] = {}

    def inflected(head: str, forms: list[str]) -> list[Inflection]:
        return inflections(head, forms, options.language, options.rules_only, classes.get(head))

    if options.review:
        review = Review(heads, lambda head, forms: _described(inflected(head, forms)))
        _hold(review, stdin_is_spent=not options.words)
        heads, classes = review.heads, review.classes
    keys = {word: heads[normal(word)] for word in words}
    if options.view == "--frequencies":
        return _frequencies(words, keys)
    if not options.view:
        return keys.items()
    groups = defaultdict(list)
    for form, head in heads.items():
        groups[head].append(form)
    found = {head: inflected(head, groups[head]) for head in sorted(groups, key=sort_key)}
    if options.view == "--explain":
        return ((word, head, _described(found[head])) for word, head in keys.items())
    return ([entry] for head in found for inflection in found[head] for entry in entries(inflection))


def _described(found: list[Inflection]) -> str:
    irregular = say("word_tools.irregular")
    return ", ".join(f"{each.word_class} {each.number or irregular}" for each in found) or say("word_tools.uninflected")


def _hold(review: Review, stdin_is_spent: bool) -> None:
    """Talk on standard error, so that the result can be sent to a file. The end of input accepts the rest."""
    with ExitStack() as stack:
        replies = stack.enter_context(_terminal()) if stdin_is_spent else sys.stdin
        _tell(say("word_tools.review"))
        while shown := review.current():
            _tell(shown)
            print("> ", end="", file=sys.stderr, flush=True)
            if not (reply := replies.buffer.readline()):
                return
            _tell(review.obey(reply.decode(replies.encoding, "replace")))


def _terminal() -> TextIO:
    try:
        return open("/dev/tty", encoding="utf-8")
    except OSError as error:
        raise SoftranError(say("word_tools.no_terminal")) from error


def _tell(text: str) -> None:
    if text:
        print(*safe_lines(text), sep="\n", file=sys.stderr)
