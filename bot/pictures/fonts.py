"""Which font draws a character: the one that is installed with Fairflat, or one of the system's."""

import io
import logging
import os
from array import array
from bisect import bisect_left
from functools import cache, lru_cache
from pathlib import Path

import pymupdf_fonts
from fontTools.ttLib import TTCollection, TTFont
from PIL import ImageFont
from platformdirs import user_fonts_path

log = logging.getLogger(__name__)

FOLDERS = [
    user_fonts_path(),
    Path("/usr/local/share/fonts"),
    Path("/usr/share/fonts"),
    Path("/Library/Fonts"),
    Path("/System/Library/Fonts"),
    Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"),
]
# Words in a file's name, in the order in which the system's fonts are tried.
_PREFERRED = ("emoji", "seguiemj", "sanscjk", "sans")
_UNWANTED = ("bold", "italic", "oblique", "light", "thin", "black", "mono", "condensed")
_COLLECTIONS = (".ttc", ".otc")


class Font:
    """One face of a font file. Only the drawing thread may use it."""

    def __init__(self, source: Path | bytes, index: int = 0) -> None:
        self._source, self._index = source, index
        with TTFont(self._file(), fontNumber=index, lazy=True) as tables:
            tables.setGlyphOrder([])  # Reading the glyphs' names would take most of the time.
            self._characters = array("I", sorted(tables.getBestCmap() or ()))
            self.is_emoji = any(name in tables for name in ("CBLC", "sbix", "COLR"))
            self.fixed_size = _bitmap_size(tables)
            """A font of bitmaps can be drawn at this size only."""

    def has(self, characters: str) -> bool:
        """Whether it has a glyph for each."""
        known = self._characters
        places = ((bisect_left(known, code), code) for code in map(ord, characters))
        return all(at < len(known) and known[at] == code for at, code in places)

    def at(self, size: int) -> ImageFont.FreeTypeFont:
        """For drawing at `size` pixels or, if it has one, at its fixed size."""
        return _sized(self, self.fixed_size or size)

    def open(self, size: int) -> ImageFont.FreeTypeFont:
        return ImageFont.truetype(self._file(), size, self._index)

    def _file(self) -> Path | io.BytesIO:
        return io.BytesIO(self._source) if isinstance(self._source, bytes) else self._source


@cache
def own_font(*, is_bold: bool) -> Font:
    """FiraGO, for Latin, Greek, Cyrillic, Georgian, Hebrew, Arabic and Devanagari."""
    return Font(pymupdf_fonts.myfont("figbo" if is_bold else "figo"))


def system_font(characters: str, region: str) -> Font | None:
    """The first that has them all. `region` is SC, JP or KR, which draw Han letters differently."""
    fonts = (_loaded(path, _face_for(path, region)) for path in _font_files(*FOLDERS))
    return next((font for font in fonts if font and font.has(characters)), None)


@lru_cache(maxsize=24)
def _sized(font: Font, size: int) -> ImageFont.FreeTypeFont:
    return font.open(size)


@cache
def _font_files(*folders: Path) -> list[Path]:
    def rank(path: Path) -> tuple[bool, list[bool], str]:
        name = path.stem.lower()
        return any(word in name for word in _UNWANTED), [w not in name for w in _PREFERRED], name

    files = (path for folder in folders for path in folder.rglob("*.[toTO][tT][fcFC]"))
    return sorted(files, key=rank)


@cache
def _face_for(path: Path, region: str) -> int:
    if path.suffix.lower() not in _COLLECTIONS:
        return 0
    try:
        with TTCollection(path, lazy=True) as faces:
            families = [str(face["name"].getBestFamilyName()) for face in faces]
    except Exception:
        return 0  # `_loaded` reports it.
    return next((at for at, name in enumerate(families) if name.endswith(f" {region}")), 0)


@cache
def _loaded(path: Path, index: int) -> Font | None:
    try:
        font = Font(path, index)
        font.open(font.fixed_size or 20)
    except Exception as error:  # A damaged file can fail in any of fontTools' table readers.
        log.warning("Cannot use the font %s (%s)", path, type(error).__name__)
        return None
    return font


def _bitmap_size(tables: TTFont) -> int | None:
    if "CBLC" in tables and "glyf" not in tables:
        return int(max(strike.bitmapSizeTable.ppemY for strike in tables["CBLC"].strikes))
    # Every release of Apple's emoji has this size, and its table is too large to read for others.
    return 64 if "sbix" in tables else None
