"""Gavare's interactive pass (1979): each lemma is shown in turn, and a person accepts it or puts it right."""

from collections import defaultdict
from collections.abc import Callable, Mapping

from softran.morphology.alphabet import sort_key
from softran.morphology.closed import LABELS
from softran.morphology.spelling import WORD, normal

__all__ = ["Review"]

_HELP = """\
  Enter                  godta lemmaet og gå til neste
  flytt FORM GRUNNFORM   flytt en form til et annet lemma, gammelt eller nytt
  fjern FORM             ta en form ut, og behandle den for seg til slutt
  navn GRUNNFORM         gi lemmaet en annen grunnform
  klasse SUBST|ADJ|VB    gi lemmaet en annen ordklasse
  vis GRUNNFORM          gå til et annet lemma, og så tilbake hit
  slutt                  godta resten"""

Guess = Callable[[str, list[str]], str]  # from a head form and its forms to a word class


class Review:
    """The state of a review. It does no input or output itself: show `current()`, and pass the reply to `obey()`."""

    def __init__(self, heads: Mapping[str, str], guess_class: Guess) -> None:
        self._guess_class = guess_class
        self._forms: dict[str, list[str]] = defaultdict(list)
        for form in sorted(heads, key=sort_key):
            self._forms[heads[form]].append(form)
        self._waiting = sorted(self._forms, key=sort_key)
        self.classes: dict[str, str] = {}  # those that the person has set

    @property
    def heads(self) -> dict[str, str]:
        return {form: head for head, forms in self._forms.items() for form in forms}

    def current(self) -> str | None:
        """The lemma under review, or None when all are accepted."""
        if not self._waiting:
            return None
        return f"[{len(self._forms) - len(self._waiting) + 1}/{len(self._forms)}] {self._shown(self._waiting[0])}"

    def obey(self, line: str) -> str:
        """Carry out one command, and return what there is to say about it."""
        match normal(line).split():
            case [] | ["ja" | "ok" | "godta"]:
                del self._waiting[0]
            case ["flytt", form, head] | ["flytt", form, "til", head]:
                return self._move(form, head)
            case ["fjern", form]:
                return self._remove(form)
            case ["navn", head]:
                return self._rename(head)
            case ["klasse", word_class] if word_class.upper() in LABELS:
                self.classes[self._waiting[0]] = word_class.upper()
            case ["vis", head] if head in self._forms:
                self._waiting = [head, *(other for other in self._waiting if other != head)]
            case ["vis", head]:
                return f"Det er ikke noe lemma med grunnformen «{head}»."
            case ["slutt"]:
                self._waiting.clear()
            case _:
                return _HELP
        return ""

    def _shown(self, head: str) -> str:
        forms = self._forms[head]
        return f"{head} ({self.classes.get(head) or self._guess_class(head, forms)}): {', '.join(forms)}"

    def _move(self, form: str, head: str) -> str:
        source = self.heads.get(form)
        if source is None:
            return f"Formen «{form}» står ikke i listen."
        if not WORD.fullmatch(head):
            return f"«{head}» er ikke et ord."
        if head not in self._forms:
            self._waiting.append(head)
        self._forms[head].append(form)
        self._forms[source].remove(form)
        if not self._forms[source]:
            self._forget(source)
        return f"Flyttet til {self._shown(head)}"

    def _remove(self, form: str) -> str:
        if form == self._waiting[0]:
            return "Det er grunnformen. Gi først lemmaet en annen med «navn», eller bruk «flytt»."
        return self._move(form, form)

    def _rename(self, head: str) -> str:
        """A name that another lemma has already joins the two."""
        old = self._waiting[0]
        if not WORD.fullmatch(head):
            return f"«{head}» er ikke et ord."
        if head != old:
            self._forms[head] += self._forms[old]
            if old in self.classes:
                self.classes[head] = self.classes[old]
            self._forget(old)
            self._waiting = [head, *(other for other in self._waiting if other != head)]
        return ""

    def _forget(self, head: str) -> None:
        del self._forms[head]
        self.classes.pop(head, None)
        self._waiting = [other for other in self._waiting if other != head]
