"""The Python API."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Self

from softran.answer import Answer
from softran.conversation import Conversation

__all__ = ["Session"]

_Path = str | os.PathLike[str]


class Session:
    """One conversation. Sessions share no knowledge unless they name the same `kb`, and may be used from any thread.

    `blank` leaves the machine out, `kb` is the file that keeps what is taught (None stores nothing), `folder` is the
    start folder, and `lexicons` are further word lists in Stålhane's notation. `hosts` are other machines to ask in
    place of this one, by `ssh` with the user's own configuration or that in the file `ssh_config`.
    """

    def __init__(
        self,
        blank: bool = False,
        kb: _Path | None = None,
        folder: _Path | None = None,
        *,
        lexicons: Iterable[_Path] = (),
        hosts: str | Iterable[str] = (),
        ssh_config: _Path | None = None,
    ) -> None:
        self._conversation = Conversation(
            blank=blank,
            kb=None if kb is None else Path(kb),
            folder=None if folder is None else Path(folder),
            lexicons=[Path(path) for path in lexicons],
            hosts=[hosts] if isinstance(hosts, str) else list(hosts or ()),
            ssh_config=None if ssh_config is None else Path(ssh_config),
        )

    def ask(self, sentence: str) -> Answer:
        """Answer a question or learn a statement. A sentence that is not understood gives a `rejected` answer."""
        return self._conversation.reply(sentence).answer

    def close(self) -> None:
        """Let go of the Prolog engine, the knowledge file, any worker processes and the connections to hosts."""
        self._conversation.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
