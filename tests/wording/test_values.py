"""Numbers, sizes and durations as Norwegians write them."""

import pytest

from softran.lang.nb import formats
from softran.wording import values


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (2.0, "2"),
        (-4.5, "-4,5"),
        (9999, "9999"),
        (615000.5, "615 000,5"),
        (1.2e-7, "0,00000012"),
        (1e20, "1" + "0" * 20),
    ],
)
def test_numbers(number: float, text: str) -> None:
    assert formats.number(number, grouped=True) == text


@pytest.mark.parametrize(
    ("number", "shown"), [(3.14159, 3.14159), (0.1 + 0.2, 0.3), (100 / 3, 33.33), (1 / 300, 0.00333)]
)
def test_only_computed_tails_are_cut(number: float, shown: float) -> None:
    assert values.rounded(number) == shown


@pytest.mark.parametrize(
    ("count", "text"), [(0, "0 byte"), (999, "999 byte"), (1000, "1 kB"), (999_600, "1 MB"), (123_456_789, "123 MB")]
)
def test_sizes(count: int, text: str) -> None:
    assert formats.size(count) == text


@pytest.mark.parametrize(
    ("seconds", "text"),
    [(0.4, "0 sekunder"), (61, "1 minutt og 1 sekund"), (86400 + 60, "1 dag"), (400 * 86400, "1 år og 35 dager")],
)
def test_durations(seconds: float, text: str) -> None:
    assert formats.duration(seconds) == text


def test_a_day_has_its_weekday() -> None:
    assert formats.named_day("1981-07-13") == "mandag 13. juli 1981"
