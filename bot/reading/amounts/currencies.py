"""Which currencies a sign, code or name can stand for."""

from functools import cache
from typing import NamedTuple

from babel import Locale, localedata
from babel.core import get_global
from babel.numbers import get_currency_name

from bot.reading.amounts.tokens import spelling
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.languages import keys, languages, phrases
from bot.reading.names import clean, unquoted


class Sign(NamedTuple):
    """The currencies that a sign or name may stand for."""

    codes: frozenset[str]
    usual: str | None
    """The currency to assume when nothing else says; None if that would be a guess."""


_DOLLARS = (
    "USD ARS AUD BBD BMD BND BRL BSD BZD CAD CLP COP CUP CVE DOP FJD GYD HKD JMD KYD LRD MOP MXN "
    "NAD NIO NZD SBD SGD SRD TOP TTD TWD UYU WST XCD"
)
# Signs and everyday names that Babel's English data lacks. The first code is the usual one.
_LOCAL_SIGNS = {
    "$ dollar dollars buck bucks dólar dólares dolares": _DOLLARS,
    "£ pound pounds quid": "GBP EGP FKP GIP LBP SDG SHP SSP SYP",
    "¥": "JPY CNY",
    "元 块 塊": "CNY TWD HKD MOP",
    "₨ rs rupee rupees रु रू": "INR LKR MUR NPR PKR SCR",
    "fr sfr franc francs franken": "CHF BIF CDF DJF GNF KMF RWF XAF XOF XPF",
    "₱": "PHP CUP",
    "₩ won 원": "KRW KPW",
    "c$": "CAD NIO",
    "r rand": "ZAR",
    "₽ р руб рублей ruble rubles rouble roubles": "RUB BYN",
    "lei leu": "RON MDL",
    "dh dhs dirham dirhams درهم": "AED MAD",
    "us$ u$s usd$ $us": "USD",
    "au$ aud$ $au": "AUD",
    "cad$ can$ $ca": "CAD",
    "s$ sg$": "SGD",
    "euro euros евро ευρώ": "EUR",
    "sterling": "GBP",
    "円 yen": "JPY",
    "yuan rmb renminbi": "CNY",
    "zł zl zloty złoty złotych": "PLN",
    "kč kc": "CZK",
    "ft forint": "HUF",
    "лв leva": "BGN",
    "₴ грн hryvnia": "UAH",
    "₺ tl lira": "TRY",
    "₸ тг tenge": "KZT",
    "₾ lari": "GEL",
    "֏ dram": "AMD",
    "₼ manat": "AZN",
    "₮": "MNT",
    "rp rupiah": "IDR",
    "rm ringgit": "MYR",
    "฿ baht บาท": "THB",
    "đ dong đồng vnđ": "VND",
    "৳ tk taka": "BDT",
    "₦ naira": "NGN",
    "₵ gh₵ cedi cedis": "GHS",
    "ksh kshs": "KES",
    "₡": "CRC",
    "₲": "PYG",
    "s/ soles": "PEN",
    "reais": "BRL",
    'nis shekel shekels ש"ח שח': "ILS",
    "د.إ": "AED",
    "ر.س": "SAR",
    "ج.م e£ جنيه": "EGP",
    "د.ك kd": "KWD",
    "د.م": "MAD",
    "дин din": "RSD",
}
_SIGNS_WITH_NO_USUAL_CURRENCY = {
    "kr krona kronor krone kroner crowns": "DKK ISK NOK SEK CZK",
    "peso pesos": "ARS CLP COP CUP DOP MXN PHP UYU",
    "dinar dinars دينار": "BHD DZD IQD JOD KWD LYD RSD TND",
    "﷼ ريال rial rials riyal riyals": "IRR OMR QAR SAR YER",
    "sh shs shilling shillings": "KES SOS TZS UGX",
    "cfa": "XAF XOF",
}


def read_currency(text: str) -> str:
    """The ISO code of the currency that a whole message names."""
    refuse_if_too_long(text)
    typed = spelling(unquoted(clean(text)).rstrip(".!"))
    sign = signs().get(typed) or _translated_names().get(typed)
    if sign is None:
        raise Unclear(Cause.NOT_A_CURRENCY)
    if sign.usual is None:
        raise Unclear(Cause.SHARED_CURRENCY_SIGN, quote=text, currency=min(sign.codes))
    return sign.usual


def common_currency(named: list[Sign], current: str | None) -> str | None:
    """The currency that all the signs of one message stand for: `current`, if there is one."""
    if not named:
        return current
    possible = frozenset.intersection(*(sign.codes for sign in named))
    if current is not None:
        if current not in possible:
            raise Unclear(Cause.OTHER_CURRENCY, currency=current)
        return current
    if not possible:
        raise Unclear(Cause.MIXED_CURRENCIES)
    return next((sign.usual for sign in named if sign.usual in possible), None)


@cache
def signs() -> dict[tuple[str, ...], Sign]:
    """Every known sign, code and name of a currency, by its spelling."""
    english = Locale("en")
    table = {}
    for code in _codes_in_use():
        names = (english.currency_symbols.get(code), english.currencies.get(code))
        plurals = (get_currency_name(code, count, english) for count in (1, 2))
        for name in filter(None, (code, *names, *plurals)):
            table[spelling(name)] = Sign(frozenset([code]), code)
    for local, has_usual in ((_LOCAL_SIGNS, True), (_SIGNS_WITH_NO_USUAL_CURRENCY, False)):
        for spellings, listed in local.items():
            codes = listed.split()
            sign = Sign(frozenset(codes), codes[0] if has_usual else None)
            table.update(dict.fromkeys(map(spelling, spellings.split()), sign))
    for key in keys("currencies"):
        table.update(dict.fromkeys(map(spelling, phrases("currencies", key)), table[spelling(key)]))
    return table


@cache
def _translated_names() -> dict[tuple[str, ...], Sign]:
    """Babel's names in each language that has a file. Too many are ordinary words for `signs`."""
    return {
        spelling(get_currency_name(code, count, language)): Sign(frozenset([code]), code)
        for language in filter(localedata.exists, languages())
        for code in _codes_in_use()
        for count in (None, 1, 2, 5)
    }


def _codes_in_use() -> list[str]:
    histories = get_global("territory_currencies").values()
    return sorted(
        {code for history in histories for code, _, end, tender in history if tender and not end}
    )
