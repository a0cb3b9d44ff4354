"""Why the system refused, by the name of its error number."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "ENOENT": "filen eller mappen finnes ikke",
    "EACCES": "du har ikke tilgang",
    "EPERM": "du har ikke tilgang",
    "EISDIR": "det er en mappe",
    "ENOTDIR": "en del av stien er ikke en mappe",
    "ELOOP": "lenkene går i ring",
    "ENAMETOOLONG": "navnet er for langt",
    "ENOSPC": "disken er full",
    "EROFS": "disken er skrivebeskyttet",
    "ENOEXEC": "det er ikke et program",
}
