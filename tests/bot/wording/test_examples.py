"""Whatever the bot shows people to type is typed back, in each language, and must be understood.

`EXAMPLES` names each such sentence by a few of its English words. A finder lifts the examples out
of its translation, and a situation types one and checks what the hunt then holds. So a new language
needs nothing here, and a new example needs one line.
"""

import re
from dataclasses import replace
from decimal import Decimal

import pytest

from bot.wording.language import ENGLISH, codes, language
from bot.wording.rules import RULE_HELP
from bot.wording.settings.settings import CENTS, LABELS
from tests.catalogues import extracted, forms

SENTENCES = {forms(message.id)[-1]: message for message in extracted()}
ADDING = "/addapartment Elm Street;"
NUMBER = r"\d+(?:[.,]\d+)?"

# What gives an example away in English. Each match ends in the example's first word.
SIGNS = re.compile(
    r"“[^”{]+(?=”)"
    r"|(?i:such as|as in|for example:?|, like|like this:)\s+(?!this\b|so\b)[^\s,.;]+"
    r"|\blike \d+|\bor (?:none|no|auto|off)\b|\b(?:[Tt]ype|[Ww]rite|[Ss]ay|[Ss]end) \d+"
    rf"|/[a-z]+ (?:\+?\d+|[A-Z]\w+|(?:{'|'.join([*RULE_HELP, 'none', 'off', 'language'])})\b)"
)
NOT_TYPED = {"Love it", "Like it", "Not keen", "for the room"}
FILLED_IN = {"{example}", "{currency}"}
"""Made at run time, and typed back by tests of their own."""

in_each_language = pytest.mark.parametrize("code", codes())


def english(words):
    """The one sentence that has these words, or None."""
    found = [words] if words in SENTENCES else [each for each in SENTENCES if words in each]
    return found[0] if len(found) == 1 else None


def translated(say, words):
    message = SENTENCES[english(words)]
    if message.pluralizable:
        return say.catalogue.ngettext(*message.id, 2)
    if message.context:
        return say.catalogue.pgettext(message.context, message.id)
    return say.catalogue.gettext(message.id)


def figure(typed):
    return Decimal(re.search(NUMBER, typed)[0].replace(",", "."))


# Finders


def _or(say):
    return re.escape(say.either(["1", "2"])[1:-1])


def whole(say, text):
    return [text]


def quoted(say, text):
    return re.findall(r"[“„«]([^“”„»{]+)[”“»]", text)


def numbers(say, text):
    return re.findall(NUMBER, text)


def percentages(say, text):
    return re.findall(r"\d+\s?%", text)


def from_first_digit(say, text):
    return re.findall(r"\d.*[^.]", text)


def rates(say, text):
    return re.findall(rf"[$£€]?\d.*?(?=, |{_or(say)}|$)", text)


def currency_codes(say, text):
    return re.findall(r"\b[A-Z]{3}\b", text)


def after_or(say, text):
    return quoted(say, text) or re.findall(rf"{_or(say)}(\w+)", text)[-1:]


def after_colon(say, text):
    return re.findall(r": ([^.:]+)", text)


def before_brackets(say, text):
    return re.findall(r": (.+) \(", text)


def in_brackets(say, text):
    return re.findall(r"\((.+)\)", text)


def last_word(say, text):
    return text.split()[-1:]


def place_name(say, text):
    return re.findall(translated(say, ADDING).split(";")[0].partition(" ")[2], text)


def doubled_room(say, text):
    return re.findall(r"\w+ x2", text)


def command(say, text):
    return re.findall(r"/[a-z]+ (?:[^;\n]+;.*|\+\d|[a-z-]+)", text)


def rule_command(say, text):
    return re.findall(rf"/solve (?:{'|'.join(RULE_HELP)})", text)


# Situations. Each starts in an empty hunt, in which Ana has chosen the language.


async def place(stage, name="Elm", rent=2700, more=""):
    await stage.say(f"Ana: /addapartment {name}; {rent}; North, East, West{more}")


async def ana(stage):
    return (await stage.hunt()).members[0]


async def with_options(stage, name, /, **options):
    """As Discord sends a command, whose options have the hints."""
    await stage.engine.handle(replace(stage.chat.event_for(f"Ana: /{name}"), options=options))
    await stage.chat.settle()


async def edited(stage, part, typed, *, rent=2700, before=""):
    """A part of two places, after it is typed as a reply for one and as an option for the other."""
    for name in ("Elm", "Oak"):
        await place(stage, name, rent)
        if before:
            await stage.say(f"Ana: /editapartment {name}; {part} {before.format(name=name)}")
    start = (await stage.hunt()).apartments
    await stage.say(f"Ana: /editapartment Elm; {part}", f"Ana: {typed}", "Ana: yes")
    await with_options(stage, "editapartment", apartment="Oak", **{part: typed})
    await stage.say("Ana: yes")
    apartments = (await stage.hunt()).apartments
    assert all(old != new for old, new in zip(start, apartments, strict=True))
    return apartments


def sets(part, field, wanted, before=""):
    async def situation(stage, typed):
        value = wanted(typed) if callable(wanted) else wanted
        for apartment in await edited(stage, part, typed, before=before):
            assert getattr(apartment, field) == value

    return situation


def setting(name, field, wanted, before=""):
    async def situation(stage, typed):
        await stage.say("Ana: /join", f"Ana: /settings {name} {before}" if before else "")
        await stage.say(f"Ana: /settings {name} {typed}")
        value = wanted(typed) if callable(wanted) else wanted
        assert getattr(await stage.hunt(), field) == value

    return situation


def rent(period="month", times=1):
    async def situation(stage, typed):
        await with_options(stage, "addapartment", name="Elm", rent=typed, rooms="3")
        await stage.say("Ana: yes")
        hunt = await stage.hunt()
        assert (hunt.apartments[0].rent, hunt.period) == (figure(typed) * times, period)

    return situation


def labelled(field):
    async def situation(stage, typed):
        await place(stage, rent=figure(typed) + 100 if field == "rent" else figure(typed) * 9)
        await stage.say(f"Ana: /editapartment Elm; {typed}")
        assert getattr((await stage.hunt()).apartments[0], field) == figure(typed)

    return situation


async def new_place(stage, typed):
    await stage.say(f"Ana: {typed}")
    (apartment,) = (await stage.hunt()).apartments
    name, price, names = typed.removeprefix("/addapartment ").split("; ")
    assert (apartment.name, apartment.rent) == (name, figure(price))
    assert [room.name for room in apartment.rooms] == names.split(", ")


async def new_name(stage, typed):
    await stage.say("Ana: /addapartment $2700, 3 bedrooms", f"Ana: {typed}", "Ana: yes")
    assert [each.name for each in (await stage.hunt()).apartments] == [typed]


async def rooms(stage, typed):
    wanted = [(name.removesuffix(" x2"), 1 + name.endswith(" x2")) for name in typed.split(", ")]
    for apartment in await edited(stage, "rooms", typed):
        assert [(room.name, room.beds) for room in apartment.rooms] == wanted


async def amount(stage, typed):
    await place(stage, rent=int(figure(typed)) * 3)
    await stage.say(f"Ana (dm): {typed}\\n{typed}\\n{typed}", f"Ana (dm): /budget {typed}")
    member = await ana(stage)
    assert [*member.answers.values(), member.budget] == [(figure(typed),) * 3, figure(typed)]


async def weekly_amounts(stage, typed):
    await stage.say("Ana: /addapartment Elm; 1900; North, East", f"Ana (dm): {typed}")
    (saved,) = (await ana(stage)).answers.values()
    monthly = [int(each) * 52 / 12 for each in re.findall(NUMBER, typed)]
    assert [float(each) for each in saved] == pytest.approx(monthly, abs=1)


async def no_budget(stage, typed):
    await place(stage)
    for clearing in ([f"/budget {typed}"], ["/budget", typed]):
        await stage.say("Ana (dm): /budget 950")
        assert (await ana(stage)).budget == 950
        await stage.say(*(f"Ana (dm): {line}" for line in clearing))
        assert (await ana(stage)).budget is None


async def barred_room(stage, typed):
    await place(stage)
    await stage.say(f"Ana (dm): 1000 {typed} 800")
    assert list((await ana(stage)).barred_rooms.values()) == [(1,)]


async def no_kept_room(stage, typed):
    await place(stage)
    await stage.say("Ana: /keeproom Elm; East")
    assert (await stage.hunt()).apartments[0].kept_rooms
    await stage.say(f"Ana: /keeproom Elm; {typed}")
    assert not (await stage.hunt()).apartments[0].kept_rooms


async def guests(stage, typed):
    await stage.say("Ana: /join +3", f"Ana: {typed}")
    assert (await ana(stage)).guests == figure(typed)


async def rule(stage, typed):
    await stage.say("Ana: /join", "Ana: /settings rule maximin")
    await stage.example_from_the_paper()
    await stage.say(f"Ana: {typed}")
    assert (await stage.hunt()).result.rule == typed.split()[1]


async def offer(stage, typed):
    other, price, first, second = typed.removeprefix("/trade ").split("; ")
    unit = int(price)
    await stage.say(
        *(f"Ana: /addapartment {name}; {unit * 30}; Front, Back" for name in (first, second)),
        f"{other}: /join",
        *(f"Ana (dm): {unit * times} {unit * times}" for times in (20, 10)),
        *(f"{other} (dm): {unit * times} {unit * times}" for times in (10, 20)),
        "Ana: /trade",
        f"Ana: {typed}",
    )
    made = (await stage.hunt()).negotiation.offer
    assert made.trade.amount == unit


CURRENCY = setting("currency", "currency", str)
AUTOMATIC_SIZE = setting("size", "size", None, before="4")
COMMON_SHARE = setting("common", "common_share", lambda typed: figure(typed) / 100, before="7%")
BILLS_INCLUDED = sets("bills", "bills", 0)
EXTRA = sets("extras", "extras", lambda typed: (typed,))
NO_LINK = sets("link", "link", None, before="https://example.com/{name}")
NO_DEPOSIT = sets("deposit", "deposit", None, before="2700")
NO_FREE_MONTHS = sets("free", "free_months", 0, before="1")
NO_EXTRAS = sets("extras", "extras", (), before="Parking")

# Words of the English sentence, a finder, and the situations: one for all that is found, or a
# tuple with one for each.
EXAMPLES = [
    (ADDING, command, new_place),
    ("Write it in digits, like 900", numbers, amount),
    ("in plain digits", numbers, amount),
    ("those digits and marks", numbers, amount),
    ("mixes letters and digits", numbers, amount),
    ("I only need amounts", numbers, amount),
    ("looks like a range", numbers, amount),
    ("not a percentage", numbers, amount),
    ("per month or per week", from_first_digit, amount),
    ("Mark every amount alike", from_first_digit, weekly_amounts),
    ("if you can't take it", after_or, barred_room),
    ("no", whole, barred_room),
    ("Reply with one amount", quoted, no_budget),
    ("An amount, or none", after_or, no_budget),
    ("Send /budget with the most", quoted, no_budget),
    ("The most you can pay, or none", after_or, no_budget),
    ("What you call it", place_name, new_name),
    ("What do you call the place", after_colon, new_name),
    ("Paste the listing, or just name", after_colon, new_name),
    ("£620 a week", rates, (rent(), rent("week"), rent(times=3))),
    ("What is the rent for the whole", numbers, rent()),
    ("Names or a count", before_brackets, rooms),
    ("Which bedrooms does", in_brackets, rooms),
    ("Which bedrooms does", quoted, rooms),
    ("how many that sleeps", doubled_room, rooms),
    ("Name the part", quoted, (labelled("rent"), labelled("bills"))),
    ("For the whole place, such as", numbers, sets("bills", "bills", figure)),
    ("For the whole place, such as", quoted, BILLS_INCLUDED),
    ("How much are the bills", quoted, BILLS_INCLUDED),
    ("What only one of you gets", last_word, EXTRA),
    ("have that only one of you gets", after_colon, EXTRA),
    ("have that only one of you gets", quoted, NO_EXTRAS),
    ("What is the link", quoted, NO_LINK),
    ("How much is the deposit", quoted, NO_DEPOSIT),
    ("free of rent at", quoted, NO_FREE_MONTHS),
    *(
        ("Say “none” to remove it.", quoted, situation)
        for situation in (NO_LINK, NO_DEPOSIT, NO_FREE_MONTHS, NO_EXTRAS)
    ),
    ("or none to give it up", after_or, no_kept_room),
    ("one of them can send /join", command, guests),
    ("someone sends /solve plain", rule_command, rule),
    ("/solve least-envy", rule_command, rule),
    ("/trade Ben;", command, offer),
    ("I need a whole number", numbers, setting("size", "size", int)),
    ("moving in, or auto", after_or, AUTOMATIC_SIZE),
    ("to go by the beds", quoted, AUTOMATIC_SIZE),
    ("A number, or auto", after_or, AUTOMATIC_SIZE),
    ("I don't know that currency", currency_codes, CURRENCY),
    ("A code or sign, such as", currency_codes, CURRENCY),
    ("Which currency?", currency_codes, CURRENCY),
    ("EUR, USD or GBP", currency_codes, CURRENCY),
    ("for common space, such as", percentages, COMMON_SHARE),
    ("I need a percentage", percentages, COMMON_SHARE),
    ("Round rents to cents", numbers, setting("rounding", "rounding", int, before="2")),
    (CENTS, whole, setting("rounding", "rounding", None)),
    ("weekly", whole, setting("period", "period", "week")),
    ("monthly", whole, setting("period", "period", "month", before="weekly")),
    ("on", whole, setting("script", "posts_script", True)),
    ("off", whole, setting("auto", "solves_itself", False)),
]


def found_in(say, words, finder, situations):
    """Each example with its situation. None at all if the line no longer fits the sentence."""
    found = finder(say, translated(say, words)) if english(words) else []
    if not isinstance(situations, tuple):
        situations = [situations] * len(found)
    return list(zip(found, situations, strict=True)) if len(found) == len(situations) else []


def cases():
    for code in codes():
        pairs = (pair for line in EXAMPLES for pair in found_in(language(code), *line))
        for typed, situation in dict.fromkeys(pairs):
            yield pytest.param(code, typed, situation, id=f"{code} {typed}")


@in_each_language
def test_every_line_finds_its_example(code):
    assert [line[0] for line in EXAMPLES if not found_in(language(code), *line)] == []


@pytest.mark.parametrize(("code", "typed", "situation"), list(cases()))
async def test_an_example_is_understood(stage, code, typed, situation):
    await stage.say(f"Ana: /settings language {code}")
    await situation(stage, typed)


def test_no_example_is_left_out():
    covered = {sentence: " ".join(FILLED_IN) for sentence in SENTENCES}
    for line in EXAMPLES:
        for typed, _ in found_in(ENGLISH, *line):
            covered[english(line[0])] += f" {typed}"
    left_out = [
        (sentence, sign)
        for sentence, examples in covered.items()
        for sign in SIGNS.findall(sentence)
        if sign.lstrip("“") not in NOT_TYPED and sign.split()[-1].strip("“”") not in examples
    ]
    assert left_out == []


@in_each_language
@pytest.mark.parametrize("count", [1, 3, 12])
async def test_the_example_under_a_question_is_an_answer(stage, code, count):
    replies = await stage.say(
        f"Ana: /settings language {code}", f"Ana: /addapartment Elm; {1200 * count} €; {count}"
    )
    message = SENTENCES[english("Like this: {example}")]
    lead = language(code).catalogue.ngettext(*message.id, count).rpartition("{rooms}")[2]
    (question,) = [reply.text for reply in replies if reply.place == "dm Ana"]
    (typed,) = re.findall(re.escape(lead).replace(r"\{example\}", "(.+)"), question)
    await stage.say(f"Ana (dm): {typed}")
    *first, rest = map(int, re.findall(r"\d{3,}", typed))
    assert list((await ana(stage)).answers.values()) == [(*first, *[rest] * (count - len(first)))]


@in_each_language
async def test_the_code_offered_for_a_shared_currency_name_is_understood(stage, code):
    await stage.say(f"Ana: /settings language {code}", "Ana: /join")
    (reply,) = await stage.say("Ana: /settings currency pesos")
    typed = currency_codes(language(code), reply.text)[0]
    await stage.say(f"Ana: {typed}")
    assert (await stage.hunt()).currency == typed


@in_each_language
async def test_a_setting_answers_to_its_label(stage, code):
    say = language(code)
    await stage.say(f"Ana: /settings language {code}", "Ana: /join")
    for name, label in LABELS.items():
        by_name = await stage.say(f"Ana: /settings {name}")
        assert await stage.say(f"Ana: /settings {say(label)}") == by_name


@in_each_language
def test_a_sentence_calls_a_button_by_its_label(code):
    say = language(code)
    assert [
        translated(say, sentence)
        for sentence in SENTENCES
        for named in re.findall(r"\b[Tt]aps? ([A-Z]\w+)|“([A-Z][^”]+)”", sentence)
        if (label := "".join(named)) in SENTENCES and say(label) not in translated(say, sentence)
    ] == []
