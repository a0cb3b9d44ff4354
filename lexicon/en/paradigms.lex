# The named paradigms of English (docs/english-words.md). Every later lexicon file may use them.
# The forms have their Norwegian names. A noun is never definite by itself: "the" is a word of its own.

# Nouns
SINGULAR = (-(- SUBST UBEST-SING)).                                     # with an irregular plural, given beside it
PLURAL = (-(- SUBST UBEST-PL)).                                         # mice
NOUN = SINGULAR (S(- SUBST UBEST-PL)).                                  # file, files
NOUN_ES = SINGULAR (ES(- SUBST UBEST-PL)).                              # process, processes
NOUN_Y = SINGULAR (<IES(- SUBST UBEST-PL)).                             # city, cities
NOUN_0 = SINGULAR PLURAL.                                               # sheep, kg

# Adjectives. One form serves both numbers, so an adjective agrees with any noun.
ADJ = (-(- ADJ POS) (- ADJ PL)).                                        # expensive, more expensive
ADJ_ER = ADJ (ER(- ADJ KOMP)) (EST(- ADJ SUP)).                         # small, smaller
ADJ_E = ADJ (R(- ADJ KOMP)) (ST(- ADJ SUP)).                            # large, larger
ADJ_Y = ADJ (<IER(- ADJ KOMP)) (<IEST(- ADJ SUP)).                      # heavy, heavier
COMPARATIVE = (-(- ADJ KOMP)).                                          # better
SUPERLATIVE = (-(- ADJ SUP)).                                           # best

# Verbs. PRES-PART is the present participle.
BASE = (-(- VB INF) (- VB IMPT) (- VB PRES)).
STRONG = BASE (S(- VB PRES)) (ING(- VB PRES-PART)).                     # find, with its past given beside it
STRONG_E = BASE (S(- VB PRES)) (<ING(- VB PRES-PART)).                  # take
VERB = STRONG (ED(- VB IMPERF) (- VB PERF)).                            # own, owned
VERB_E = STRONG_E (D(- VB IMPERF) (- VB PERF)).                         # use, used
VERB_ES = BASE (ES(- VB PRES)) (ING(- VB PRES-PART)) (ED(- VB IMPERF) (- VB PERF)).             # match, matches
VERB_Y = BASE (<IES(- VB PRES)) (ING(- VB PRES-PART)) (<IED(- VB IMPERF) (- VB PERF)).          # copy, copies
STRONG_TT = BASE (S(- VB PRES)) (TING(- VB PRES-PART)).                 # get, getting
STRONG_NN = BASE (S(- VB PRES)) (NING(- VB PRES-PART)).                 # run, running
VERB_PP = BASE (S(- VB PRES)) (PING(- VB PRES-PART)) (PED(- VB IMPERF) (- VB PERF)).            # stop, stopped
PRESENT = (-(- VB PRES)).
PRETERITE = (-(- VB IMPERF)).                                           # took
PARTICIPLE = (-(- VB PERF)).                                            # taken
PAST = PRETERITE PARTICIPLE.                                            # found

# Words that are not inflected
PRON = (-(- PRON -)).
DET = (-(- DET -)).
PREP = (-(- PREP -)).
KONJ = (-(- KONJ -)).
ADV = (-(- ADV -)).
INTERJ = (-(- INTERJ -)).
FILLER = (-(- ADV FYLL)).
