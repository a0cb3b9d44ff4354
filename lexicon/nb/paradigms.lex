# The named paradigms, in Stålhane's notation (docs/lexicon.md). Every later lexicon file may use them.
# Where a form has several spellings, softran writes the first.

# Nouns. -AR and -ANE are the Nynorsk plurals.
SUBST_1 = (-(- SUBST UBEST-SING)) (EN(- SUBST BEST-SING)) (ER(- SUBST UBEST-PL)) (ENE(- SUBST BEST-PL))   # bil
          (AR(- SUBST UBEST-PL)) (ANE(- SUBST BEST-PL)).
SUBST_F = SUBST_1 (A(- SUBST BEST-SING)).                                                                 # fil
SUBST_E = (-(- SUBST UBEST-SING)) (N(- SUBST BEST-SING)) (R(- SUBST UBEST-PL)) (NE(- SUBST BEST-PL))      # type
          (<AR(- SUBST UBEST-PL)) (<ANE(- SUBST BEST-PL)).
SUBST_FE = (-(- SUBST UBEST-SING)) (N(- SUBST BEST-SING)) (R(- SUBST UBEST-PL)) (NE(- SUBST BEST-PL))     # mappe
          (<A(- SUBST BEST-SING)).
SUBST_ER = (-(- SUBST UBEST-SING)) (EN(- SUBST BEST-SING)) (E(- SUBST UBEST-PL)) (NE(- SUBST BEST-PL))    # eier
          (<<AR(- SUBST UBEST-SING)) (<<AREN(- SUBST BEST-SING)) (<<ARAR(- SUBST UBEST-PL))
          (<<ARANE(- SUBST BEST-PL)).
SUBST_EL = (-(- SUBST UBEST-SING)) (EN(- SUBST BEST-SING))                                                # sykkel
          (<<<LER(- SUBST UBEST-PL)) (<<<LENE(- SUBST BEST-PL)).
SUBST_0 = (-(- SUBST UBEST-SING) (- SUBST UBEST-PL)) (EN(- SUBST BEST-SING)) (ENE(- SUBST BEST-PL)).      # feil
SUBST_N = (-(- SUBST UBEST-SING) (- SUBST UBEST-PL)) (ET(- SUBST BEST-SING)) (ENE(- SUBST BEST-PL))       # navn
          (A(- SUBST BEST-PL)).
SUBST_NR = (-(- SUBST UBEST-SING)) (ET(- SUBST BEST-SING)) (ER(- SUBST UBEST-PL)) (ENE(- SUBST BEST-PL))  # kontor
          (-(- SUBST UBEST-PL)) (A(- SUBST BEST-PL)).
SUBST_NE = (-(- SUBST UBEST-SING)) (T(- SUBST BEST-SING)) (R(- SUBST UBEST-PL)) (NE(- SUBST BEST-PL))     # bilde
          (<A(- SUBST BEST-PL)).
SUBST_NM = (-(- SUBST UBEST-SING)) (MET(- SUBST BEST-SING)) (MER(- SUBST UBEST-PL))                       # medlem
          (MENE(- SUBST BEST-PL)) (-(- SUBST UBEST-PL)) (MA(- SUBST BEST-PL)).
NUMMER_N = (-(- SUBST UBEST-SING)) (ET(- SUBST BEST-SING)) (<<<RE(- SUBST UBEST-PL))                      # nummer
          (<<<RENE(- SUBST BEST-PL)) (-(- SUBST UBEST-PL)).
ENTALL = (-(- SUBST UBEST-SING)) (EN(- SUBST BEST-SING)).       # with an irregular plural, given beside it
ENTALL_N = (-(- SUBST UBEST-SING)) (ET(- SUBST BEST-SING)).
FLERTALL = (-(- SUBST UBEST-PL)) (<NE(- SUBST BEST-PL)).        # bøker
FORKORTET = (-(- SUBST UBEST-SING)) (-EN(- SUBST BEST-SING)) (-ER(- SUBST UBEST-PL))                      # pid
          (-ENE(- SUBST BEST-PL)) (EN(- SUBST BEST-SING)) (ER(- SUBST UBEST-PL)) (ENE(- SUBST BEST-PL)).
SYMBOL = (-(- SUBST UBEST-SING) (- SUBST UBEST-PL)).                                                      # kg

# Adjectives. The plural also serves as the definite form.
POSITIV = (-(- ADJ POS)) (T(- ADJ NØYT)) (E(- ADJ PL)).                                                   # stor
GRADER = (ERE(- ADJ KOMP)) (EST(- ADJ SUP)) (ESTE(- ADJ BEST-SUP))
          (ARE(- ADJ KOMP)) (AST(- ADJ SUP)) (ASTE(- ADJ BEST-SUP)).
ADJ_1 = POSITIV GRADER.                                                                                   # fin
ADJ_U = (-(- ADJ POS) (- ADJ NØYT)) (E(- ADJ PL)).                                                        # skjult
ADJ_T = ADJ_U GRADER.                                                                                     # kort
ADJ_IG = ADJ_U (ERE(- ADJ KOMP)) (ST(- ADJ SUP)) (STE(- ADJ BEST-SUP))                                    # billig
          (ARE(- ADJ KOMP)) (AST(- ADJ SUP)) (ASTE(- ADJ BEST-SUP)).
ADJ_V = (-(- ADJ POS)) (TT(- ADJ NØYT)) (E(- ADJ PL)) GRADER.                                             # ny
ADJ_2 = (-(- ADJ POS)) (<T(- ADJ NØYT)) (E(- ADJ PL)) GRADER.                                             # tynn
ADJ_M = (-(- ADJ POS)) (T(- ADJ NØYT)) (ME(- ADJ PL))                                                     # tom
          (MERE(- ADJ KOMP)) (MEST(- ADJ SUP)) (MESTE(- ADJ BEST-SUP)).
ADJ_SOM = (-(- ADJ POS)) (T(- ADJ NØYT)) (ME(- ADJ PL))                                                   # morsom
          (MERE(- ADJ KOMP)) (ST(- ADJ SUP)) (STE(- ADJ BEST-SUP)).
ADJ_EN = (-(- ADJ POS)) (T(- ADJ NØYT)) (<<NE(- ADJ PL))                                                  # åpen
          (<<NERE(- ADJ KOMP)) (<<NEST(- ADJ SUP)) (<<NESTE(- ADJ BEST-SUP)).
ADJ_ET = (-(- ADJ POS) (- ADJ NØYT)) (<DE(- ADJ PL)) (E(- ADJ PL)) (<<A(- ADJ POS) (- ADJ PL)).           # endret
ADJ_0 = (-(- ADJ POS) (- ADJ NØYT) (- ADJ PL)).                                                           # sovende
KOMPARATIV = (-(- ADJ KOMP)).                                                                             # større
SUPERLATIV = (-(- ADJ SUP)) (E(- ADJ BEST-SUP)).                                                          # størst

# Verbs. As in the paper, the stem is the imperative.
VB_0 = (-(- VB IMPT)) (E(- VB INF)) (ER(- VB PRES)) (ES(- VB PASSIV)).                                    # ligg
VB_ET = VB_0 (ET(- VB IMPERF) (- VB PERF)) (A(- VB IMPERF) (- VB PERF)) (AR(- VB PRES)).                  # slett
VB_TE = VB_0 (TE(- VB IMPERF)) (T(- VB PERF)).                                                            # vis
VB_V = (-(- VB INF) (- VB IMPT)) (R(- VB PRES)) (S(- VB PASSIV)).                                         # gi
PRESENS = (-(- VB PRES)).
PRETERITUM = (-(- VB IMPERF)).
PERFEKTUM = (-(- VB PERF)).

# Words that are not inflected.
PRON = (-(- PRON -)).
DET = (-(- DET -)).
PREP = (-(- PREP -)).
KONJ = (-(- KONJ -)).
ADV = (-(- ADV -)).
INTERJ = (-(- INTERJ -)).
