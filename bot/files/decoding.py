"""From bytes to text, however an editor or a shell saved them."""

import codecs
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from bot.errors import SetupError
from bot.hunt.limits import MAX_FILE_BYTES

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def read_text(path: Path) -> str:
    """The file's text, with `\\n` for every line end and no byte-order mark."""
    try:
        with path.open("rb") as stream:
            return read_stream(stream, str(path))
    except OSError as error:
        raise SetupError(f"{path}: cannot be read: {error.strerror}") from None


def read_stream(stream: BinaryIO, name: str) -> str:
    """The decoded text of an open binary stream."""
    data = stream.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise SetupError(f"{name}: larger than the limit of {MAX_FILE_BYTES:,} bytes")
    with suppress(UnicodeDecodeError):
        text = data.decode(_encoding(data))
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise SetupError(f"{name}: not text in UTF-8 or UTF-16; save it again with the encoding UTF-8")


def _encoding(data: bytes) -> str:
    """Old code pages are not guessed at: a wrong guess would garble names unnoticed."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    if b"\0" in data:
        # In UTF-16, each ASCII character has a zero byte, and its side gives the byte order.
        return "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    return "utf-8"
