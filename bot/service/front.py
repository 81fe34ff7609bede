"""How the runner starts, watches and stops a platform's adapter."""

from typing import Protocol


class Front(Protocol):
    """The receiving side of an adapter: it connects to a platform and feeds the engine."""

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
