"""Names for user and group ids. An id with no name goes by its number, as in `ls -l`."""

import grp
import os
import pwd


def user_name(uid: int) -> str:
    try:
        return pwd.getpwuid(uid).pw_name
    except KeyError:
        return str(uid)


def group_name(gid: int) -> str:
    try:
        return grp.getgrgid(gid).gr_name
    except KeyError:
        return str(gid)


def has_account(uid: int) -> bool:
    try:
        return bool(pwd.getpwuid(uid))
    except KeyError:
        return False


def has_group(gid: int) -> bool:
    try:
        return bool(grp.getgrgid(gid))
    except KeyError:
        return False


def account(name: str) -> pwd.struct_passwd | None:
    try:
        return pwd.getpwnam(name)
    except (KeyError, ValueError):
        return None


def group_ids(name: str) -> list[int]:
    """A user's groups, the primary one included."""
    found = account(name)
    return list(dict.fromkeys(os.getgrouplist(name, found.pw_gid))) if found else []
