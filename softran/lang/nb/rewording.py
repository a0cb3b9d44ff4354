"""Words to try in a sentence that was refused. softran/lang/parts.py says what each name is for.

Nothing here is ever read into a sentence unasked: these are too loose for the lexicon, and only make suggestions.
"""

from collections.abc import Sequence

from softran.lang.shared import table

ASKING = frozenset({"hva", "hvem", "hvilke", "hvor"})
BOUNDS = frozenset({"minst", "høyst", "mer", "mest", "mellom", "før", "bare", "eller", "direkte", "flere", "færre"})
DENIALS = frozenset(
    {
        *("ikke", "ingen", "aldri", "verken", "uten", "utenom", "bortsett", "unntak", "unnta", "eksklusive", "minus"),
        *("ekskluder", "ekskludere", "ekskludert", "ignorer", "ignorere", "utelat", "utelate", "utelatt", "overse"),
        *("utelukk", "utelukke", "hopp over", "hoppe over", "skip", "skipp", "skippe", "dropp", "droppe", "unngå"),
        *("bort fra", "vekk fra", "unna", "glem", "blås i", "drit i"),
    }
)

SHOWING: tuple[str, ...] = ("vis", "søk")
PLAIN_VERBS: tuple[str, ...] = ("har", "er", "inneholder")
PLAIN_PARTICIPLES: tuple[str, ...] = ("endret", "åpnet")
EXISTING = "er det"
EXCLUDING: tuple[str, ...] = ("utenom", "som ikke er", "uten", "utenom i")
JOINTS: tuple[str, ...] = ("som er", "med", "i", "til", "som")
LABELS: tuple[str, ...] = ("teksten",)
APART: tuple[str, ...] = ("{last} med type {first}", "{last} i {first}", "{first} {last}")

PARTICLES = frozenset({"opp", "ned", "ut", "inn", "av", "på", "om", "bort", "vekk", "over", "nytt", "navn", "til", "i"})
AIMING = frozenset({"flytt", "kopier", "send", "endr", "omdøp", "døp", "legg", "sett", "bytt", "gi", "pakk", "lagr"})
AIMS = frozenset({"til"})

INSTEAD_OF_CHANGING = table("""
    drep, stopp, avslutt, start, restart, kjør, lukk, steng: kjører, vis
    installer, avinstaller: finnes pakken, vis
    lag, opprett: finnes, vis
    endr, sett, bytt: vis
""")

KINDRED = table("""
    du, vi: jeg, maskinen
    din, vår: min
    hvordan: hva, hvor
    hvor mange ganger, hvor ofte: hvor mange linjer
    hva slags: hvilke
    har jeg pakken: finnes pakken
    i byte, i bytes, målt i byte, bare filnavnet, bare navnet: -
    forekomst, element, objekt, oppføring, treff, eksemplar, greie: fil
    forekomster av, utgaver av, versjoner av, kopier av: filer som heter
    katalogtre, mappetre, tre, område, directories, dir, underområde: mappe
    filstruktur, mappestruktur, struktur, hierarki: filer og mapper
    skript, script: .sh-filer
    snapshot, illustrasjon, grafikk, skjermbilde: bilde
    musikk, lyd: lydfiler
    oppgave, task, jobb, daemon: prosess
    folk, person, personer, pålogginger: brukere
    opphavsmann, forfatter, innehaver, oppretter, owner: eier
    permission, permissions, tilgang, privilegium, rettighetsbit, filrettighet: rettigheter
    størrelsesorden, omfang, volum, vekt, size, lengde: størrelse
    plassering, lokasjon, adresse, beliggenhet: sti
    tittel, benevnelse, basename, name: navn
    utvidelse, extension, etternavn, sort, art: type
    rad: linje
    fortegnelse, opplisting, katalogisering, oppstilling, oppsummering, rapport over: liste
    snutt, klipp, videosnutt, filmsnutt, videoklipp, opptak: video
    frase, setning, uttrykk, tekststreng, tegnfølge, mønster, søkeord, string: teksten
    regex, regexp, regexen, regulært uttrykk, det regulære uttrykket, mønsteret: -, teksten
    lagring, lager, rom: plass
    svær, diger, enorm, kjempestor, gigantisk, massiv, omfangsrik, plasskrevende, feit, voluminøs: stor
    bitteliten, ørliten, knøttliten, bittesmå, ørsmå, knøttsmå: små
    fersk, nylig, nyskrevet: ny
    eldgammel, urgammel, utgammel, utgamle, utdatert, foreldet, urørt: gammel
    blank, innholdsløs: tom
    hemmelig, bortgjemt, hidden: skjult
    død, ugyldig, hengende, dinglende, defekt, knekt, broken: brutt
    låst, readonly, read-only: skrivebeskyttet
    rørt, berørt, tuklet med, jobbet med, arbeidet med, oppdatert, opprettet, laget, skapt: endret
    brukt, besøkt, sett på, vist, aksessert: åpnet
    online, inne, til stede, tilstede: pålogget
    levende, i live, oppe, i drift: aktiv
    fri, ubrukt, til overs, disponibel, resterende, gjenværende: ledig
    gjeldende, nåværende, aktuelle, inneværende: denne
    gjeldende mappe, nåværende mappe, gjeldende katalog, arbeidsmappen, arbeidskatalogen, der jeg står: denne mappen
    herfra, herfra og nedover, herfra og ned, her og nedover, her og under: her
    og nedover, og ned, og under, eller under, og alt under, eller lenger ned, eller dypere, i alle nivåer: -
    alle nivåer, på alle nivåer, hele veien ned, uansett dybde, uansett hvor, overalt: -
    i eller under, i og under, innenfor, nedenfor, nedi, inne under, et sted i, et sted under, rundt i: i
    et sted, ett sted, en plass, ein stad, noe sted, hvor som helst, et eller annet sted: -
    toppnivå, på toppnivå, på første nivå, ikke rekursivt, ikke dypere: direkte her, uten undermapper
    senere enn, seinere enn, nyere enn, i etterkant av: etter
    tidligere enn, forut for, i forkant av: før
    endret senere enn, endret etter, endret seinere enn: nyere enn
    endret tidligere enn, endret før: eldre enn
    i det minste, ikke mindre enn, fra og med: minst
    opptil, opp til, til og med, på det meste, ikke over: høyst
    oppunder, i underkant av, snaut: under
    i overkant av, drøyt, godt over: over
    omtrent, cirka, ca, rundt, omkring, sånn, liksom, typ, absolutt, helt, veldig, ganske, skikkelig, virkelig: -
    fullstendig, komplett, aldeles, desidert, aller, utrolig, ekstremt: -
    hver enkelt, hver eneste, hver av, enkelte av: alle
    sist, senest, allerede, noen gang, ennå, enda, hittil, kjapt, raskt, fort, kort, lige, litt: -
    til sammen, i sum, sammenlagt, summert, overall: totalt
    sluker, spiser, krever, beslaglegger, okkuperer, stjeler, trekker, belaster, eter, suger, hogger, forbruker: bruker
    omtaler, dreier seg om, gjelder, angår, omhandler, snakker om, tar for seg: handler om
    inkluderer, innbefatter, omfatter, holder, refererer til, sier: inneholder
    kalt, kalles, navngitt, ved navn, titulert, døpt: som heter, heter
    innledes med, innleder med, åpner med, har prefiks: begynner med
    avsluttes med, avslutter med, har suffiks: slutter på
    med prefiks, med prefikset: som begynner med
    med suffiks, med suffikset, med endelsen: som slutter på
    bikker, passerer, overskrider, overgår, går over: er over
    lar seg kjøre, lar seg eksekvere, kan eksekveres, kan startes: er kjørbare
    dukker opp, opptrer, figurerer, nevnes, brukes: står
    ligner på, likner på, minner om: heter noe med
    befinner seg, oppholder seg, holder til, gjemmer seg, skjuler seg, bor, lever: ligger
    lenker til, linker til, viser til, refererer til, leder til, fører til, går til: peker på
    disponerer, besitter, råder over: har
    er med i, er medlem av, er medlem i, deltar i: har
    med i, medlem av, medlem i: i
    grep, grepp, gjennomsøk, skann, scan, saumfar, gransk, kikk, titt: søk, søk i
    ls, find, locate, print: vis
    lokaliser, oppgi, presenter, rams opp, ramse opp, identifiser, plukk ut, velg, spor opp: vis
    beregn, kalkuler, mål, anslå: regn ut
    wc, opptell, count: tell
    cat, les, les opp, dump: vis innholdet i
    og søk etter, og let etter, og grep etter, og finn, og se etter: med teksten
    og sorter, og sorter dem, og sorter de, sorter, sorter dem, og ranger dem, i rekkefølge: sortert
    i omvendt alfabetisk rekkefølge, i omvendt rekkefølge, baklengs: -
    men bare, og bare, men kun, begrenset til, men bare de: -, som er
    uavhengig av store og små bokstaver, case-insensitivt, case insensitive: uansett store eller små bokstaver
    ikke bry deg om, uten å bry deg om, ikke skill mellom, samme om det er: uansett
""")

ASSOCIATIONS: Sequence[tuple[Sequence[str], Sequence[str]]] = [
    (
        ("treg", "tregt", "treig", "sakte", "langsom", "henger", "hakker", "fryser", "lagger", "ytelse", "travel"),
        ("Hvilke prosesser bruker mest cpu?", "Hvilke prosesser bruker mest minne?"),
    ),
    (
        ("varm", "vifte", "bråker", "overopphetet"),
        ("Hvilke prosesser bruker mest cpu?", "Hva er temperaturen til maskinen?"),
    ),
    (
        ("full", "rydde", "rydd", "frigjøre", "frigjør", "opprydding"),
        ("Hvilke mapper tar mest plass?", "Hva er de 10 største filene?"),
    ),
    (
        ("internett", "nett", "nettverk", "wifi", "nettforbindelse"),
        ("Hvilke nettverkskort er tilkoblet?", "Hva er ip-adressen min?"),
    ),
    (
        ("krasjet", "krasj", "kræsjet", "galt", "problem", "virker", "fungerer", "funker"),
        ("Hvilke tjenester er feilet?",),
    ),
    (("hacket", "innbrudd", "inntrenger", "trygg", "sikker"), ("Hvem er pålogget?", "Hvilke porter er åpne?")),
]

QUESTIONS_ABOUT: tuple[str, ...] = (
    "Hvilke {things} i {name} er {property}?",
    "Hva er {the_attribute} til {name}?",
    "Hvilke {things} er {property}?",
    "Hvilke {things} er det i {name}?",
    "Hvilke {things} har mest {attribute}?",
    "Hva er {the_attribute} til {things}?",
    "Hvilke {things} er det?",
    "Hvor er {name}?",
    "Hva er {name}?",
    "Hvor mange {things} er det?",
    "Hvilke filer har «{text}» i navnet?",
    "Hvilke filer har teksten «{text}»?",
)
