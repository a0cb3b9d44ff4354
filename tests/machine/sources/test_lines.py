"""The lines of files, beside grep, head and tail."""


def lines(scope="all", condition="true"):
    return [("select", "fillinje", scope, condition)]


def test_the_lines_that_match(machine, home, shell):
    found = machine.scan(lines(("under", [f"{home}/kode"]), ("cmp", "tekst", "contains", "TODO")), ("rows", []))
    assert [key for (key,) in found] == shell(f"grep -rn TODO {home}/kode")
    assert machine.scan(lines(("keys", found[0])), ("values", "nummer")) == [[2]]


def test_the_first_and_the_last(machine, home):
    own = lines(condition=("cmp", "fil", "in", [f"{home}/liste.txt"]))
    assert machine.scan(own, ("top", 1, "min", "nummer")) == [[f"{home}/liste.txt:1:melk", 1]]
    last = [key for key, _ in machine.scan(own, ("top", 2, "max", "nummer"))]
    assert sorted(machine.scan(lines(("keys", last)), ("values", "tekst"))) == [["blåbær"], ["brød"]]


def test_line_ends_and_empty_lines(machine, home):
    (home / "a:1:b").write_bytes(b"en\r\n\r\n \r\nfire")
    own = ("cmp", "fil", "in", [f"{home}/a:1:b"])
    assert machine.scan(lines(condition=("and", [own, ("is", "tom")])), "count") == [[2]]
    assert machine.scan(lines(("keys", [f"{home}/a:1:b:4"])), ("values", "tekst")) == [["fire"]]


def test_what_is_no_text_has_no_lines_to_tell_of(machine, home):
    assert machine.scan(lines(condition=("cmp", "fil", "in", [f"{home}/dok/rapport.pdf"])), "count") == [[0]]
    assert machine.is_blind
