import pytest

from softran import SoftranError
from softran.hosts.keys import split
from softran.hosts.names import expanded, folded


@pytest.mark.parametrize(
    ("patterns", "names"),
    [
        (["web[1-3]"], ["web1", "web2", "web3"]),
        (["web[08-10]"], ["web08", "web09", "web10"]),
        (["db", "web[1-2]", "db", "web1"], ["db", "web1", "web2"]),
        (["db,web1"], ["db", "web1"]),
        (["web[1-3]!web2"], ["web1", "web3"]),
        (["ola@web[1-2].example"], ["ola@web1.example", "ola@web2.example"]),
        (["ssh://ola@web1:2222"], ["ssh://ola@web1:2222"]),
        (["127.0.0.1", "::1", "ola@::1", "ssh://[::1]:22"], ["127.0.0.1", "::1", "ola@::1", "ssh://[::1]:22"]),
    ],
)
def test_patterns(patterns, names):
    assert expanded(patterns) == names


@pytest.mark.parametrize(
    "name",
    ["", " ", "-v", "-oPort=1", "a,-v", "ola@-v", "a b", "a;b", "$(id)", "`id`", "a\nb", "a'b", "@alle", "web[", "a*"],
)
def test_what_is_not_a_name(name):
    with pytest.raises(SoftranError, match="ikke navnet på en maskin"):
        expanded([name])


@pytest.mark.parametrize("pattern", ["web[1-301]", "web[1-99999999999]", "a[1-999]b[1-999]c[1-999]"])
def test_too_many(pattern):
    with pytest.raises(SoftranError, match="grensen er 300"):
        expanded([pattern])


def test_many_names_are_folded():
    assert folded(["web1", "web2", "web3", "db"]) == "db,web[1-3]"


def test_a_key_is_split_after_its_host():
    hosts = ["::1", "ssh://a", "ssh://a:22"]
    assert split("::1:/a:b", hosts) == ("::1", "/a:b")
    assert split("ssh://a:22:4711", hosts) == ("ssh://a:22", "4711")
    assert split("ssh://a:22", hosts) == ("ssh://a", "22")
    assert split("/srv/::1:x", hosts) == (None, "/srv/::1:x")
