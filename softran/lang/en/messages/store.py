"""All that can be wrong with a knowledge file, by `StoreError.cause`."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "busy": "Another program is keeping the knowledge file {path} busy. Try again when it has finished.",
    "damaged": (
        "The knowledge file {path} is damaged, and was left as it is. Restore a backup, or choose another with --kb."
    ),
    "foreign": "{path} is not a softran knowledge file, and was left as it is. Choose another file with --kb.",
    "full": "The disk is full, so nothing new was stored in {path}.",
    "io": "Cannot read or write {path}. The disk may be full or faulty. Nothing new was stored.",
    "newer": "The knowledge file {path} is from a later softran, and was left as it is. Upgrade softran to use it.",
    "no_access": "Cannot open the knowledge file {path}. Check that you have access to it.",
    "no_folder": "Cannot store anything in {path}, because its folder does not exist.",
    "not_a_file": "{path} is not a regular file, and cannot be used as a knowledge file.",
    "read_only": "The knowledge file {path}, or the folder that it is in, is read-only. Nothing new was stored.",
    "in_memory": "(in memory)",
}
