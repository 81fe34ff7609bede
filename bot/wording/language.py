"""A language to say things in: its catalogue, plurals, lists and amounts.

Wording functions take one as `say`. Babel extracts the English sentences from calls of `say`,
`say.plural`, `say.in_context` and `Phrase`, so those must be plain string literals.
"""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from gettext import GNUTranslations, NullTranslations
from importlib import resources

from babel import Locale
from babel.lists import format_list
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import format_decimal, format_percent

from bot.hunt.money import Terms
from storage.records import Hunt

CATALOGUES = resources.files("bot.wording") / "catalogues"


class Phrase(str):
    """An English sentence that is marked here, and translated later by `say`."""

    __slots__ = ()


@dataclass(frozen=True)
class Language:
    """Translates sentences, and fills in their named placeholders."""

    code: str
    catalogue: NullTranslations

    def __call__(self, sentence: str, /, **values: object) -> str:
        return self.catalogue.gettext(sentence).format(**values)

    def plural(self, one: str, many: str, count: int, /, **values: object) -> str:
        """The form that suits `count`, which the sentence may show as `{count}`."""
        return self.catalogue.ngettext(one, many, count).format(count=self.number(count), **values)

    def in_context(self, context: str, sentence: str, /, **values: object) -> str:
        """For English words that translate differently in different places."""
        return self.catalogue.pgettext(context, sentence).format(**values)

    def listed(self, items: Iterable[str]) -> str:
        """`A, B and C`."""
        return format_list(list(items), locale=self._list_locale)

    def either(self, items: Iterable[str]) -> str:
        """`A, B or C`."""
        return format_list(list(items), "or", locale=self._list_locale)

    def number(self, number: int | float | Decimal) -> str:
        is_small = isinstance(number, int) and abs(number) < 1000
        return str(number) if is_small else format_decimal(number, locale=self.code)

    def percent(self, share: float | Decimal) -> str:
        return format_percent(share, locale=self.code)

    def money(self, terms: Hunt | Terms, amount: Decimal) -> str:
        """`$2,700`."""
        return Terms(terms.currency, terms.period).show(amount, self.code)

    def rate(self, terms: Hunt | Terms, amount: Decimal) -> str:
        """`$2,700 a month`."""
        say, shown = self, self.money(terms, amount)
        if terms.period == "week":
            return say("{amount} a week", amount=shown)
        return say("{amount} a month", amount=shown)

    @property
    def _list_locale(self) -> str:
        # British English puts no comma before "and".
        return "en_GB" if self.code == "en" else self.code


ENGLISH = Language("en", NullTranslations())


@cache
def codes() -> tuple[str, ...]:
    """English, and each language that has a catalogue."""
    files = (file.name for file in CATALOGUES.iterdir())
    return ("en", *sorted(name.removesuffix(".po") for name in files if name.endswith(".po")))


def name_of(code: str) -> str:
    """What a language calls itself, such as `Deutsch`."""
    return (Locale.parse(code).language_name or code).capitalize()


def language(tag: str) -> Language:
    """The language for a code or a platform's tag, such as `es-419`. English if we lack it."""
    code = tag.lower().replace("_", "-").partition("-")[0]
    return _load(code) if code in codes()[1:] else ENGLISH


@cache
def _load(code: str) -> Language:
    # Compiled here, so that no way of installing needs a build step.
    compiled = io.BytesIO()
    write_mo(compiled, read_po(io.BytesIO((CATALOGUES / f"{code}.po").read_bytes())))
    compiled.seek(0)
    return Language(code, GNUTranslations(compiled))
