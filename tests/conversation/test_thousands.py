"""A dot before exactly three digits parts thousands, and the answer says that it was read so."""

import pytest

from softran import Session


@pytest.mark.parametrize(
    ("typed", "value", "correction"),
    [
        ("250.000 kr", 250_000, ("250.000", "250 000")),
        ("12.500kr", 12_500, ("12.500", "12 500")),
        ("12.500,-", 12_500, ("12.500,-", "12 500,-")),
        ("1.234.567 kr", 1_234_567, ("1.234.567", "1 234 567")),
        ("1.000.000.000 kr", 10**9, ("1.000.000.000", "1 000 000 000")),
        ("1.234,50 kr", 1234.5, ("1.234,50", "1 234,50")),
        ("-1.500 kr", -1500, ("-1.500", "-1 500")),
        ("2.500 millioner kr", 2_500_000_000, ("2.500 millioner", "2 500 millioner")),
        ("0.125 kr", 0.125, None),
        ("12.50 kr", 12.5, None),
        ("3.1416 kr", 3.1416, None),
        ("12,500 kr", 12.5, None),
        ("12 500 kr", 12_500, None),
        ("192.168.100.200", "192.168.100.200", None),
        ("3.100.2", "3.100.2", None),
        ("«1.000»", "1.000", None),
    ],
)
def test_a_taught_value(typed, value, correction):
    with Session(blank=True) as session:
        session.ask("Volvo er en bil.")
        answer = session.ask(f"Volvo har verdi {typed}.")
        assert [(made["typed"], made["read"]) for made in answer.corrections] == ([correction] if correction else [])
        assert session.ask("Hva er verdien til Volvo?").values == [value]


def test_a_size_and_a_file_of_that_name(tmp_path):
    (tmp_path / "1.000").write_bytes(bytes(500))
    (tmp_path / "stor.dat").write_bytes(bytes(5000))
    with Session(folder=tmp_path) as session:
        larger, named = session.ask("Hvilke filer er større enn 1.000 byte?"), session.ask("Hvor stor er 1.000?")
    assert (larger.values, larger.corrections) == ([f"{tmp_path}/stor.dat"], [{"typed": "1.000", "read": "1 000"}])
    assert (named.values, named.corrections) == ([500], [])
