"""What the machine's sources could not tell, and their remarks on what they did tell."""

from softran.lang import Catalogue
from softran.lang.en.formats import size
from softran.lang.en.phrases import enumerated, quoted


def _longer_names(name: str, others: tuple[str, ...]) -> str:
    verb = "is" if len(others) == 1 else "are"
    return f"No process is called exactly {quoted(name)}, but there {verb} {enumerated(map(quoted, others))}."


def _memory_limit(limit: int) -> str:
    return f"This is the whole machine's memory. Here, in a container or control group, the limit is {size(limit)}."


MESSAGES: Catalogue = {
    "silent_mount": "{path} did not answer within two seconds.",
    "less_room": "Size is the length of the files. Some of them take much less space on the disk, because they have "
    "holes, are compressed or share their space with a hard link.",
    "dated_ahead": "Something here is dated in the future, and has no age yet. Ask when it was modified instead.",
    "deleted_open": 'Open files that are marked "(deleted)" have been deleted. They take space until they are closed, '
    "but I only know their names.",
    "longer_names": _longer_names,
    "memory_limit": _memory_limit,
    "hard_links": "Some of the files have several names (hard links). They take their space once, but are listed with "
    "it for each name. The disk usage of a folder counts them once.",
    "tool_missing": "I read this with {tool}, which is not installed here.",
    "tool_silent": "I read this with {tool}, which did not answer within {seconds} seconds.",
    "tool_failed": "I read this with {tool}, which failed: {complaint}",
    "no_file": "I read this from {path}, which does not exist here.",
    "no_package_manager": "I find no packages from dpkg, rpm or pacman on this machine.",
    "no_package_lists": "The machine has no package lists to compare the versions with, and I do not fetch them.",
    "rpm_has_no_lists": "rpm does not know which packages are outdated. Ask dnf or zypper.",
    "unpackaged": "I only know the version of a program that belongs to a package. I do not run a program to ask it.",
    "only_a_package": 'No command is called "{name}", but the package {name} is installed.',
    "no_manuals": "The machine has no manual pages, or mandb has not made the index of them.",
    "not_booted": "The machine was not started with systemd, so I cannot see how the services are doing.",
    "no_cron_record": "cron keeps no record of how its jobs went.",
    "no_journal": "I find no systemd journal that I can read. The log files are usually in /var/log.",
    "long_journal": "I have only read the {count} newest log messages.",
    "others_journal": "Only the groups adm and systemd-journal can read the system's and other users' log messages.",
    "niceness": "Priority is the nice value, from -20 to 19. The process with the lowest number goes first.",
    "no_model": "The machine does not give its model name.",
    "no_sensor": "The machine has no temperature sensor for the processor.",
    "unseen_disk": "I cannot see what kind of storage is behind a virtual disk or a network disk.",
    "duplicates_where": 'I only find duplicates in one place at a time. Ask "Which duplicates are there in …?".',
    "no_birth_time": "The file system does not remember when things were created.",
}
