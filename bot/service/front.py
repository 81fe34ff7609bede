"""The life cycle that every platform's adapter has."""

from typing import Protocol


class Front(Protocol):
    name: str

    @property
    def trouble(self) -> str | None:
        """Why events are not arriving, if they are not."""

    async def serve(self) -> None:
        """Connect, attach to the engine and pass it events, until cancelled.

        After `SetupError` the front stays down. After any other error it is served again.
        """

    async def stop_listening(self) -> None:
        """Take no new event, and return once those in hand are stored. Sending still works."""
