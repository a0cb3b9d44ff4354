"""The command line: its help, and what can be wrong with it."""

from softran.lang import Catalogue

_HELP = """\
Spør maskinen om seg selv på vanlig norsk, og lær den nye ting.
In English: softran --language en --help

Bruk:
  softran                          start en samtale, eller svar på det som sendes inn
  softran "Hvilke filer har jeg?"  svar og avslutt (også: softran ask …)
  softran teach FIL…               lær et skript med påstander: alt eller ingenting
  softran teach medlemmer.csv      lær en tabell (csv, tsv, xlsx, ods): én ting for hver rad
  softran export                   skriv ut det som er lært, som et skript
  softran test [--update] FIL…     kjør dialoger med B:- og S:-linjer
  softran graph [ORD] [-o FIL]     tegn det semantiske nettet som DOT, SVG eller PNG
  softran lex "…"                  vis hvordan hvert ord kan leses
  softran parse "…"                vis det semantiske treet
  softran root|split|lemmas ORD…   finn rot, ledd eller grunnform (har egen --help)
  softran setup                    hent SWI-Prolog hvis det mangler
  softran setup --host NAVN        legg en kopi av softran på en annen maskin

Valg:
  --blank          bare språket: ingen maskin, og ingenting lagres uten --kb
  --kb FIL         filen der det du lærer bort, blir lagret
  -C MAPPE         startmappen (ellers mappen du står i)
  --lexicon FIL    flere ord, i Stålhanes notasjon; kan gjentas
  --language nb|en les og svar bare på norsk eller engelsk (ellers avgjør setningen)
  --class ORD      hva radene i en tabell er (ellers sier filnavnet det)
  --host NAVN      spør en annen maskin over SSH; kan gjentas, og web[1-20] er tjue
  --ssh-config FIL oppsettet for ssh (ellers ditt vanlige)
  --json           ett JSON-objekt på én linje for hver setning
  --csv            svaret som en tabell, for et regneark
  --version        vis versjonen
  -h, --help       vis denne hjelpen

Sluttstatus: 0 alt er besvart, 1 en setning ble avvist eller en test feilet,
2 feil bruk eller uleselig fil, 3 SWI-Prolog mangler."""

MESSAGES: Catalogue = {
    "help": _HELP,
    "a_sentence": "en setning",
    "a_file": "en fil",
    "a_noun": "et substantiv",
    "a_host": "navnet på en maskin",
    "needs_host": "Valget --ssh-config virker bare sammen med --host.",
    "a_folder": "en mappe",
    "see_help": "{fault} Se «{program} --help».",
    "no_value": "Etter {option} må det stå {wanted}.",
    "misspelt_option": "Ukjent valg: {option}. Mente du {meant}?",
    "unknown_option": "Ukjent valg: {option}. Hører det til en setning, må setningen stå i anførselstegn.",
    "only_for": "Valget {option} hører bare til «softran {command}».",
    "csv": "Valget --csv hører bare til spørsmål, og kan ikke brukes sammen med --json.",
    "needs": "«softran {command}» trenger {wanted}.",
    "takes_nothing": "«softran {command}» tar ingen argumenter, men fikk «{argument}».",
    "not_a_folder": "Startmappen {folder} er ikke en mappe.",
    "no_folder": "Startmappen {folder} finnes ikke.",
    "folder_is_gone": "Mappen du står i, finnes ikke lenger. Velg en annen med -C.",
    "streams": "inn- eller utdata",
    "unusable": "Kan ikke bruke {name}: {cause}.",
    "a_language": "nb eller en",
}
