"""A random tree on disk, and the same tree as plain objects. Nothing here comes from softran."""

import grp
import os
import pwd
import time
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

DAY = 86400
FOLDER_NAMES = ["arkiv", "brev", "kode", "Ferie", "gammelt", "år 2020", ".skjult", "src", "it's", "ny.d", "[a]"]
STEMS = ["rapport", "Rapport", "notat", "main", "øl", ".profil", "to ord", "-rf", "test_a", "test_b", "$x", "år"]
TYPES = ["", "", ".txt", ".txt", ".py", ".pdf", ".PDF", ".jpg", ".png", ".c", ".tar.gz", ".bak", ".log"]
SIZES = [0, 0, 500, 1000, 1024, 2500, 100_000, 1_000_000, 1_048_576, 2_500_000, 150_000_000]
AGES = [0.1, 0.5, 1.5, 2.5, 3.5, 6.5, 7.5, 20.5, 45.5, 200.5, 400.5, 800.5]
MODES = [0o644, 0o644, 0o600, 0o755, 0o444, 0o666, 0o640, 0o777]
LINES = ["TODO ring", "melk og brød", "en to tre", "", "todo", "blåbær"]


@dataclass(eq=False)
class Thing:
    """A file, folder, link, user or group. An attribute that it lacks is None."""

    kind: str
    key: str
    name: str
    number: int | None = None  # uid or gid
    shell: str | None = None
    groups: list["Thing"] = field(default_factory=list)
    owner: "Thing | None" = None
    group: "Thing | None" = None
    above: list["Thing"] = field(default_factory=list)  # the nearest folder first
    below: list["Thing"] = field(default_factory=list)
    size: int | None = None
    mode: int = 0
    changed: float = 0
    text: str | None = None
    taught: dict = field(default_factory=dict)


class World:
    """`start` is the start folder, and `elsewhere` a folder beside it."""

    def __init__(self, root: Path, chance: Random) -> None:
        self.groups = [Thing("gruppe", g.gr_name, g.gr_name, g.gr_gid) for g in grp.getgrall()]
        self.users = [self._user(account) for account in pwd.getpwall()]
        self.me = next(user for user in self.users if user.number == os.geteuid())
        self.owners = [self.me]
        if self.me.number == 0:
            self.owners += [user for user in self.users if user.name in ("daemon", "nobody")]
        for name, entries in (("start", chance.randint(15, 45)), ("annet", 8)):
            self._grow(root / name, entries, chance)
        self.start, self.elsewhere = (self._read(root / name, []) for name in ("start", "annet"))

    def all(self, kind: str) -> list[Thing]:
        """Those that a question with no place is about."""
        listed = {"bruker": self.users, "gruppe": self.groups}
        return listed.get(kind) or [thing for thing in self.start.below if thing.kind == kind]

    def _user(self, account: pwd.struct_passwd) -> Thing:
        numbers = os.getgrouplist(account.pw_name, account.pw_gid)
        groups = [group for group in self.groups if group.number in numbers]
        return Thing("bruker", account.pw_name, account.pw_name, account.pw_uid, account.pw_shell, groups)

    def _grow(self, top: Path, entries: int, chance: Random) -> None:
        top.mkdir(parents=True)
        folders, made, now = [top], [], int(time.time())
        for kind in [
            "mappe",
            "mappe",
            "fil",
            "fil",
            "lenke",
            *chance.choices(["fil", "mappe", "lenke"], [7, 2, 1], k=entries),
        ]:
            name = chance.choice(FOLDER_NAMES) if kind == "mappe" else chance.choice(STEMS) + chance.choice(TYPES)
            path = chance.choice(folders) / name
            if os.path.lexists(path):
                continue
            if kind == "mappe":
                path.mkdir()
                folders.append(path)
            elif kind == "lenke":
                path.symlink_to(chance.choice([*made, top / "borte"]))
            else:
                _fill(path, chance)
            made.append(path)
        for path in made:
            owner, member = chance.choice(self.owners), chance.choice(self.owners)
            if self.me.number == 0:
                os.chown(path, owner.number, pwd.getpwnam(member.name).pw_gid, follow_symlinks=False)
            os.utime(path, (now, now - int(chance.choice(AGES) * DAY)), follow_symlinks=False)

    def _read(self, path: Path, above: list[Thing]) -> Thing:
        status = path.lstat()
        kind = "lenke" if path.is_symlink() else "mappe" if path.is_dir() else "fil"
        thing = Thing(kind, str(path), path.name, above=above, mode=status.st_mode & 0o7777, changed=status.st_mtime)
        thing.owner = next(user for user in self.users if user.number == status.st_uid)
        thing.group = next(group for group in self.groups if group.number == status.st_gid)
        if kind == "fil":
            thing.size = status.st_size
            with path.open("rb") as file:
                beginning = file.read(4096)
            thing.text = None if b"\0" in beginning else beginning.decode()
        elif kind == "mappe":
            for child in sorted(path.iterdir()):
                entry = self._read(child, [thing, *above])
                thing.below += [entry, *entry.below]
            thing.size = sum(entry.size for entry in thing.below if entry.kind == "fil")
        return thing


def _fill(path: Path, chance: Random) -> None:
    if chance.random() < 0.5:
        path.write_text("".join(line + "\n" for line in chance.choices(LINES, k=chance.randint(0, 5))), "utf-8")
    else:
        path.touch()
        os.truncate(path, chance.choice(SIZES))
    path.chmod(chance.choice(MODES))
