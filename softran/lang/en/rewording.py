"""Words to try in an English sentence that was refused. softran/lang/parts.py says what each name is for.

Nothing here is ever read into a sentence unasked: these are too loose for the lexicon, and only make suggestions.
"""

from collections.abc import Sequence

from softran.lang.shared import table

ASKING = frozenset({"what", "who", "which", "where", "how"})
BOUNDS = frozenset({"least", "most", "more", "less", "fewer", "between", "before", "after", "only", "or", "directly"})
DENIALS = frozenset(
    {
        *("not", "no", "none", "never", "neither", "nor", "without", "except", "apart", "aside", "besides", "minus"),
        *("exclude", "excluding", "ignore", "ignoring", "omit", "omitting", "skip", "skipping", "avoid", "avoiding"),
        *("leave out", "leaving out", "other than", "disregard", "prune", "barring", "discard", "filter out"),
    }
)

SHOWING: tuple[str, ...] = ("show", "search")
PLAIN_VERBS: tuple[str, ...] = ("have", "has", "are", "is", "contain")
PLAIN_PARTICIPLES: tuple[str, ...] = ("modified", "accessed")
EXISTING = "are there"
EXCLUDING: tuple[str, ...] = ("except", "that are not", "without", "except in")
JOINTS: tuple[str, ...] = ("that are", "with", "in", "of", "that")
LABELS: tuple[str, ...] = ("the text",)
APART: tuple[str, ...] = ("{last} of type {first}", "{last} in {first}", "{first} {last}")

PARTICLES = frozenset({"up", "down", "out", "in", "off", "on", "away", "over", "to", "rid", "of"})
AIMING = frozenset({"move", "copy", "send", "change", "rename", "put", "set", "replace", "pack", "save", "convert"})
AIMS = frozenset({"to", "into", "as"})

INSTEAD_OF_CHANGING = table("""
    kill, stop, terminate, start, restart, run, close, shut: show the process, show
    install, uninstall: is there a package, show
    make, create: is there, show
    change, set, replace: show
""")

KINDRED = table("""
    you, we: I, the machine
    your, our: my
    how many times, how often: how many lines
    what sort of: which
    in bytes, in human readable format, in human readable form, with details, in long format: -
    occurrence, instance, item, element, object, entry, hit, result: file
    occurrences of, instances of, versions of, copies of: files named
    tree, hierarchy, subtree, location: folder
    structure, layout: files and folders
    script, scripts: .sh files
    snapshot, illustration, graphic, screenshot: picture
    music, sound, sounds, track, tracks: audio files
    task, job, daemon: process
    people, person, persons: users
    author, creator, holder: owner
    right, rights, privilege, privileges, access, perms: permissions
    volume, weight, length, footprint: size
    location, place, address, whereabouts: path
    title, label: name
    ending, kind, sort: type
    row: line
    inventory, overview, summary, report of: list
    clip, footage, recording: video
    sentence, expression, keyword, term, substring: the text
    regex, regexp, regular expression, the regular expression, the pattern: -, the text
    storage, room: space
    huge, enormous, giant, gigantic, massive, bulky, hefty, fat, oversized: large
    tiny, minuscule, miniature: small
    fresh, brand new: new
    ancient, stale, obsolete, untouched: old
    blank, zero-length, zero-byte, zero length, zero byte: empty
    secret, invisible, concealed: hidden
    dead, invalid, orphaned, dangling, faulty: broken
    locked, protected: read-only
    touched, altered, worked on, revised, created, made: modified
    used, visited, viewed, looked at, seen: accessed
    online, present, around: logged in
    alive, live, up: active
    unused, spare, vacant, unoccupied: free
    where i am, working directory, present directory, pwd: this folder
    from here, from here down, here and below: here
    and down, and below, or below, and everything below, or deeper, at all levels, at any depth, downwards: -
    anywhere, everywhere, somewhere, wherever: -
    in or under, in and under, in and below, in or below, somewhere in, somewhere under, throughout, across: in
    top level, at the top level, on the first level, not recursively, no deeper: directly here, without subfolders
    later than, more recently than, subsequent to: after
    earlier than, prior to, ahead of: before
    modified later than, modified after, modified more recently than: newer than
    modified earlier than, modified before: older than
    no less than, not less than, a minimum of: at least
    no more than, not more than, a maximum of, not over: at most
    just under, almost, nearly: under
    just over, well over, upwards of, in excess of: over
    about, around, roughly, approximately, quite, very, really, rather, pretty, absolutely, extremely: -
    completely, entirely, totally, utterly, explicitly, specifically, respectively: -
    each and every, every single, each of, every one of: all
    last, already, ever, yet, so far, quickly, briefly, just: -
    all told, combined, summed, overall, cumulative, aggregate: in total
    eat, hog, devour, gobble, demand, require, steal, drain, waste, swallow: use, uses
    discuss, concern, cover, deal with, deals with, talk about, talks about: are about, is about
    comprise, feature, carry, refer to, refers to, say: contain, contains
    titled, entitled, labelled, labeled, known as, by the name of, going by: named
    prefixed with, prefixed by, with prefix, with the prefix: beginning with
    suffixed with, suffixed by, with suffix, with the suffix, finishing with: ending with
    surpass, top, go over, goes over, go beyond: are over, is over
    crop up, crops up, show up, shows up, figure: appear, appears
    resemble, look like, looks like, like, similar to: matching
    sit, hide, lurk, dwell, live: are, is
    lead to, leads to, go to, goes to, refer to, refers to: point to, points to
    possess, keep: have, has
    a member of, members of, part of: in
    grep, scan, comb, examine, inspect, browse, scour: search, search in
    ls, dir, enumerate, identify, pick out, select, track down, dig up, reveal, present, echo, view: show
    compute, measure, estimate, work out, figure out: calculate
    wc, tally: count
    cat, read, read out, dump: show the contents of
    and search for, and look for, and grep for, and find: with the text
    and sort, and sort them, sort them, and rank them, in order: sorted
    in reverse alphabetical order, in reverse order, backwards: -
    but only, and only, limited to, but only those: -, that are
    no matter the case, in any case, upper or lower case, without regard to case: ignoring case
""")

ASSOCIATIONS: Sequence[tuple[Sequence[str], Sequence[str]]] = [
    (
        ("slow", "slowly", "sluggish", "hang", "freeze", "frozen", "lag", "laggy", "performance", "busy"),
        ("Which processes use the most cpu?", "Which processes use the most memory?"),
    ),
    (
        ("hot", "fan", "noisy", "loud", "overheat"),
        ("Which processes use the most cpu?", "What is the temperature of the machine?"),
    ),
    (
        ("full", "clean", "tidy", "cleanup", "reclaim"),
        ("Which folders take the most space?", "What are the 10 largest files?"),
    ),
    (
        ("internet", "network", "wifi", "offline"),
        ("Which network cards are connected?", "What is my ip address?"),
    ),
    (
        ("crash", "wrong", "problem", "trouble", "working"),
        ("Which services have failed?",),
    ),
    (("hacked", "intruder", "breach", "safe", "secure"), ("Who is logged in?", "Which ports are open?")),
]

QUESTIONS_ABOUT: tuple[str, ...] = (
    "Which {things} in {name} are {property}?",
    "What is {the_attribute} of {name}?",
    "Which {things} are {property}?",
    "Which {things} are there in {name}?",
    "Which {things} have the most {attribute}?",
    "What is {the_attribute} of the {things}?",
    "Which {things} are there?",
    "Where is {name}?",
    "What is {name}?",
    "How many {things} are there?",
    'Which files have "{text}" in the name?',
    'Which files have the text "{text}"?',
)
