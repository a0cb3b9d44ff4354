"""Why the system refused, by the name of its error number."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "ENOENT": "there is no such file or folder",
    "EACCES": "you do not have permission",
    "EPERM": "you do not have permission",
    "EISDIR": "it is a folder",
    "ENOTDIR": "a part of the path is not a folder",
    "ELOOP": "the links go round in a circle",
    "ENAMETOOLONG": "the name is too long",
    "ENOSPC": "the disk is full",
    "EROFS": "the disk is read-only",
    "ENOEXEC": "it is not a program",
}
