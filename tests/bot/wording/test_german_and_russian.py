"""A whole hunt and some edits in German and in Russian, typed and tapped in that language alone."""

import re

import pytest

from bot.reading.listings import rooms_as_typed
from bot.wording.rules import RULE_HELP
from tests.stage import holds, in_group

LINDE = "Linde; 1500 €; Groß, Klein"
SAD = "Сад; 90000 ₽; Большая, Малая"

GERMAN = r"""
    Lena: /settings language de
    Lena: /addapartment Weserstraße 41\n4 Zimmer, 98 m²\nKaltmiete 1.450 €\nNebenkosten 330 €
    Lena: [3 Schlafzimmer]
    Lena: /editapartment Weser; Zimmer Balkonzimmer, Hofzimmer, Kammer
    Jonas: [Mitmachen]
    Mia: /join
    Tim: /couple Mia
    Mia: [Ja, ein Zimmer für uns]
    Jonas: /addapartment Parkallee 9; 1.900 warm; Groß, Mittel, Klein
    Jonas: /editapartment Parkallee; Extras Stellplatz
    Mia: /addapartment Am Stadtrand, 3 Schlafzimmer, 1100 warm
    Lena (dm): das mit dem Balkon
    Lena (dm): [Egal welches]
    Lena (dm): [Super]
    Lena (dm): fürs große würd ich 90 drauflegen
    Lena (dm): jo passt schon
    Lena (dm): nix
    Lena (dm): viel zu weit draußen
    Lena (dm): [Am Stadtrand ausschließen]
    Jonas (dm): /budget höchstens 700 im Monat
    Jonas (dm): Balkon 600, Hof 550, Kammer 450
    Jonas (dm): das kleine 650, das große 800, das mittlere 750
    Jonas (dm): 40
    Mia (dm): 900 800, die Kammer geht gar nicht
    Mia (dm): 1.000 900 700
    Mia (dm): [Nichts]
"""

RUSSIAN = r"""
    Аня: /settings language ru
    Аня: /addapartment Профсоюзная 42\n4-к. квартира, 98 м²\n95 000 ₽ в месяц\nЖКХ 7 000 ₽
    Аня: [3 спальни]
    Аня: /editapartment Проф; комнаты С балконом, Угловая, Проходная
    Боря: [Участвую]
    Катя: /join
    Дима: /couple Катя
    Катя: [Да, живём вместе]
    Боря: /addapartment Садовая; 90к + коммуналка 6000; Большая, Средняя, Маленькая
    Боря: /editapartment Садовая; допы Парковка
    Катя: /addapartment Бутово 60000 3 спальни всё включено
    Аня (dm): хочу с балконом
    Аня (dm): [Любую из них]
    Аня (dm): [Супер]
    Аня (dm): за большую готова доплатить 6к
    Аня (dm): да, всё правильно
    Аня (dm): нисколько
    Аня (dm): слишком далеко
    Аня (dm): [Вычеркнуть «Бутово»]
    Боря (dm): /budget до 36 тысяч
    Боря (dm): 30к 28к 25к
    Боря (dm): за маленькую 33к, за большую 40к, за среднюю 38к
    Боря (dm): 2000
    Катя (dm): 50к 46к нет
    Катя (dm): 46 000, 42 000 и 38 000 рублей
    Катя (dm): [Нисколько]
"""

COMMANDS_AFTER_A_RESULT = ["/script", "/trade", "/settings", "/help", "/privacy", "/status"]
NEVER_TRANSLATED = re.compile(
    "|".join([r"/[a-z]+", r"\(board\)", "Fairflat", "RUB", "ID", "x2", *RULE_HELP])
)


async def play(stage, script):
    return await stage.say(*(line.strip().replace(r"\n", "\n") for line in script.splitlines()))


async def look_around_and_agree(stage, people, label):
    """Returns the summary."""
    await stage.say(*(f"{people[0]}: {command}" for command in COMMANDS_AFTER_A_RESULT))
    await stage.say(*(f"{name} (dm): {each}" for name in people for each in ("/why", "/values")))
    replies = await stage.say(f"{people[0]}: /solve", *(f"{name}: [{label}]" for name in people))
    return in_group(replies)[-1]


async def typed_answers(stage):
    """The budget and the answers of the second member, and the couple's answers."""
    _, second, couple = (await stage.hunt()).members
    return second.budget, list(second.answers.values()), list(couple.answers.values())


def words_said(stage):
    return NEVER_TRANSLATED.sub("", "\n".join(each.text for each in stage.said))


async def test_a_hunt_in_german(stage):
    await play(stage, GERMAN)
    assert await typed_answers(stage) == (
        700,
        [(600, 550, 450), (800, 750, 650)],
        [(900, 800, 0), (1000, 900, 700)],
    )
    summary = await look_around_and_agree(stage, ["Lena", "Jonas", "Mia", "Tim"], "Einverstanden")
    assert holds(summary, "„Parkallee 9“, 1.900 € im Monat … Alle sind einverstanden")
    assert holds(summary, "Lena Klein … Jonas Mittel … Stellplatz … Mia & Tim Groß")
    assert not re.findall(r"\b(?:the|and|you|for|of|to|is|rooms?|rents?)\b", words_said(stage))


async def test_a_hunt_in_russian(stage):
    await play(stage, RUSSIAN)
    assert await typed_answers(stage) == (
        36000,
        [(30000, 28000, 25000), (40000, 38000, 33000)],
        [(50000, 46000, 0), (46000, 42000, 38000)],
    )
    people = ["Аня", "Боря", "Катя", "Дима"]
    summary = await look_around_and_agree(stage, people, "Меня устраивает")
    assert holds(summary, "«Садовая», 90 000 ₽ в месяц … Все согласны")
    assert holds(summary, "Аня Маленькая … Боря Средняя … Парковка … Катя & Дима Большая")
    assert not re.findall("[A-Za-z]+", words_said(stage))


@pytest.mark.parametrize(
    ("place", "edit", "name", "rent", "rooms"),
    [
        (LINDE, "ändere die Miete auf 1.400", "Linde", 1400, "Groß, Klein"),
        (LINDE, "Miete um 50 runter", "Linde", 1450, "Groß, Klein"),
        (LINDE, "umbenennen in Lindenhof", "Lindenhof", 1500, "Groß, Klein"),
        (LINDE, "Zimmer Vorne, Dach für zwei", "Linde", 1500, "Vorne, Dach x2"),
        (SAD, "поменяй аренду на 85к", "Сад", 85000, "Большая, Малая"),
        (SAD, "поменяй название на Лесная", "Лесная", 90000, "Большая, Малая"),
        (SAD, "переименуй Малая в Детская", "Сад", 90000, "Большая, Детская"),
        (SAD, "комнаты Большая на двоих, Малая", "Сад", 90000, "Большая x2, Малая"),
    ],
)
async def test_an_edit(stage, place, edit, name, rent, rooms):
    await stage.say(
        f"Ana: /addapartment {place}", f"Ana: /editapartment {place.split(';')[0]}; {edit}"
    )
    (edited,) = (await stage.hunt()).apartments
    assert (edited.name, edited.rent, rooms_as_typed(edited.rooms)) == (name, rent, rooms)
