"""A refusal names its cause and leads on, and an empty answer points out a near miss."""

import random
import shutil
import subprocess
from collections.abc import Iterator

import pytest
from sample_machine import write_tree

from softran.conversation import Conversation
from softran.machine.tree.walk import Walk


@pytest.fixture(scope="module")
def talk(tmp_path_factory) -> Iterator[Conversation]:
    folder = tmp_path_factory.mktemp("refusals") / "hjem"
    write_tree(folder, odd=False)
    with pytest.MonkeyPatch.context() as patch, Conversation(folder=folder) as conversation:
        patch.setenv("SOFTRAN_DEBUG", "1")
        yield conversation


def refusal(talk, sentence):
    answer = talk.reply(sentence).answer
    assert answer.kind == "rejected"
    return answer


REPAIRS = {
    "near spelling": ("Hvilke biler er i musikk?", "biler", "Hvilke filer er i musikk?"),
    "kindred word": ("Hvilke voluminøse filer er i musikk?", "voluminøse", "Hvilke store filer er i musikk?"),
    "verb": ("Hvor mange filer i musikk snurfler jeg?", "snurfler", "Hvor mange filer i musikk har jeg?"),
    "participle": ("Hvilke filer har jeg fiklet med i dag?", "fiklet", "Hvilke filer har jeg endret i dag?"),
    "order": ("Kan du snurfle alle pdf-filene i dokumenter?", "snurfle", "Vis alle pdf-filene i dokumenter"),
    "quotes": ("Hvilke filer har til i navnet?", "til", "Hvilke filer har «til» i navnet?"),
    "compound": ("Vis feriebildene", "feriebildene", "Vis bildene i ferie"),
    "known compound": ("Vis brevfilene", "brevfilene", "Vis filene i brev"),
    "exclusion": ("Finn tomme filer, ikke gidd å se i prosjekt", "gidd", "Finn tomme filer utenom prosjekt"),
    "word": ("Hvor mange glubbete filer er det i logg?", "glubbete", "Hvor mange filer er det i logg?"),
    "predicate": ("Hvilke pdf-filer i dokumenter er glubbete?", "glubbete", "Hvilke pdf-filer i dokumenter er det?"),
    "rider": ("Finn filer større enn 5 MB, resten er uinteressant", "resten", "Finn filer større enn 5 MB"),
    "preamble": ("Sjefen maser fælt, hvilke filer er tomme?", "maser", "Hvilke filer er tomme?"),
    "two faults": ("Hvor svær er konsert.mp4 sånn cirka?", "svær", "Hvor stor er konsert.mp4?"),
    "loose end": ("Hva er den største filen i?", "«i»", "Hva er den største filen?"),
    "name": ("Hvor stor er raport.pdf?", "raport.pdf", "Hvor stor er rapport.pdf?"),
    "change": ("Slett bak-filene i dokumenter", "Slett", "Vis bak-filene i dokumenter"),
    "polite change": ("Kan du flytte tom.txt til logg?", "flytte", "Vis tom.txt"),
    "change afterwards": ("Finn tomme filer og slett dem", "slett", "Finn tomme filer"),
}


@pytest.mark.parametrize(("sentence", "cause", "mended"), REPAIRS.values(), ids=REPAIRS)
def test_the_first_suggestion_is_the_sentence_mended(talk, sentence, cause, mended):
    answer = refusal(talk, sentence)
    assert answer.suggestions[0] == mended
    assert cause in answer.text.split("\n")[0]


def test_the_message_says_what_was_replaced_and_what_was_dropped(talk):
    text = refusal(talk, "Kan du flytte tom.txt til logg?").text
    assert "har «vis» i stedet for «Kan du flytte» og er uten «til logg»." in text


def test_a_denial_is_never_dropped_from_what_it_denies(talk):
    suggestions = refusal(talk, "Vis filene i prosjekt som ikke glubbete er tomme").suggestions
    assert [each for each in suggestions if "tomme" in each and "ikke" not in each and "uten" not in each] == []


def test_with_nothing_to_mend_the_questions_are_about_the_words(talk):
    assert "Hvilke prosesser bruker mest cpu?" in refusal(talk, "Hvorfor er maskinen så treg?").suggestions
    assert "«blurpesnork»" in refusal(talk, "blurpesnork gnaff og og").suggestions[0]


def test_advice_to_teach_never_comes_first_or_alone():
    with Conversation(blank=True) as blank:
        blank.reply("Pus er en katt.")
        suggestions = refusal(blank, "Hvilke katter er glitrende?").suggestions
    assert suggestions[0] == "Hvilke katter er det?"
    assert "Katter kan være glitrende." in suggestions


def test_trying_suggestions_does_not_walk_the_tree(talk, monkeypatch):
    walks, run = [], Walk.run
    monkeypatch.setattr(Walk, "run", lambda *given, **named: walks.append(1) or run(*given, **named))
    assert refusal(talk, "Hvor mange filer over 5 MB snurfler jeg?").suggestions
    assert len(walks) <= 1


@pytest.mark.parametrize(
    ("sentence", "suggestion"),
    [
        ("Hvilke filer heter Rapport.pdf?", "Hvilke filer heter rapport.pdf?"),
        ("Hvor mange filer heter raport.pdf?", "Hvor mange filer heter rapport.pdf?"),
        ("Finn *.Txt", "Finn *.txt"),
        ("Finnes det en fil som heter rapport.pdf i bilder?", "Hvor er rapport.pdf?"),
        ("Er rapport.pdf i bilder?", "Hvor er rapport.pdf?"),
        ("Er det en bruker som heter Root?", "Er det en bruker som heter root?"),
        ("Hvilke filer heter zzyzx?", None),
    ],
)
def test_an_empty_answer_suggests_a_near_miss(talk, sentence, suggestion):
    answer = talk.reply(sentence).answer
    assert answer.kind in ("no", "none") or answer.values == [0]
    assert answer.suggestions[:1] == [suggestion] * bool(suggestion)


def test_a_program_under_a_longer_name_is_suggested(talk, tmp_path):
    with subprocess.Popen([shutil.copy(shutil.which("sleep"), tmp_path / "ildrev-esr"), "60"]) as process:
        answer = talk.reply("Kjører ildrev?").answer
        again = talk.reply(answer.suggestions[0]).answer if answer.suggestions else None
        process.kill()
    assert (answer.kind, "ildrev-esr" in answer.suggestions[0], again.kind) == ("no", True, "yes")


QUESTIONS = [
    "Hvilke pdf-filer i dokumenter er større enn 1 MB",
    "Hvor mange tomme filer er det i prosjekt",
    "Hva er den største filen i bilder",
    "Hvem eier handleliste.txt",
    "Vis filene i logg som er endret i dag",
    "Hvilke mapper har flere enn 2 filer",
    "Hvor mye plass tar bildene til sammen",
]
NOISE = "glubbete snurfler ikke og som i av hver med eier størst , «a» 3 slett å du minne"


@pytest.mark.parametrize("seed", range(3))
def test_no_suggestion_is_refused_and_no_loss_is_hidden(talk, seed):
    choose, refused = random.Random(seed), 0
    for _ in range(10):
        words = choose.choice(QUESTIONS).split()
        for _ in range(choose.randint(1, 2)):
            at = choose.randrange(len(words) + 1)
            words[at : at + choose.randrange(2)] = choose.choices(NOISE.split(), k=choose.randint(0, 2))
        answer = talk.reply(" ".join(words) + "?").answer
        if answer.kind != "rejected" or not answer.suggestions:
            continue
        refused += 1
        assert "være ferdig" not in answer.text
        changes = [line for line in answer.text.split("\n") if "forslag" in line.lower()]
        for change, mended in zip(changes, answer.suggestions, strict=False):
            assert [word for word in words if word.lower() not in f"{change} {mended},".lower()] == [], answer
        for suggestion in answer.suggestions:
            if not suggestion.endswith("."):
                assert talk.reply(suggestion).answer.kind != "rejected", answer
    assert refused >= 3
