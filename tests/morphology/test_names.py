import pytest

from softran.morphology.names import name_key

SAME = """Carl=Karl Philip=Filip Anne=Ane Cecilie=Sesilie Haakon=Håkon Poul=Paul Wilhelm=Vilhelm Mia=Mie Sigrid=Sigri
Bæret=Beret Olaf=Olav Thor=Tor Christian=Kristian Niels=Nils André=ANDRE Sarah=Sara Axel=Aksel"""


@pytest.mark.parametrize("pair", SAME.split())
def test_spellings_of_one_name_share_a_key(pair: str) -> None:
    one, other = pair.split("=")
    assert name_key(one) == name_key(other)


@pytest.mark.parametrize("pair", ["Johan Joan", "Daniel Danil", "Kari Karl", "Hans Ans", "rom11 rom1"])
def test_other_names_do_not(pair: str) -> None:
    one, other = pair.split()
    assert name_key(one) != name_key(other)


def test_each_word_of_a_name_is_treated() -> None:
    assert name_key("Anne-Sophie Dahl") == name_key("ane sofie dal")
