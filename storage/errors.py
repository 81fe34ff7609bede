"""Faults of the disk or the file, told apart from bugs."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager


class StorageError(Exception):
    """The database cannot be used. The message holds nothing that is stored in it."""


@contextmanager
def storage_errors() -> Iterator[None]:
    """A broken constraint stays a bug."""
    try:
        yield
    except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
        raise
    except sqlite3.Error as error:
        raise StorageError(str(error)) from error
    except OSError as error:
        raise StorageError(error.strerror) from error
