"""Whole hunts, told once and played on every platform's simulator.

Each scenario is `async def scenario(group: Group)`. A platform's tests supply the `Group`.
"""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Protocol

from storage.records import Hunt


class Screen(Protocol):
    """One message of the bot as it now stands."""

    text: str
    """Without markup, but for Discord's bold."""
    buttons: Sequence[str]
    """Their labels."""


class Friend(Protocol):
    """Someone in the group. Each act returns once the bot has nothing left to do."""

    name: str

    async def command(self, name: str, *parts: "str | Friend") -> None:
        """In the group. The parts are its options in order, or its text parted by `;`."""

    async def command_in_private(self, name: str, *parts: str) -> None: ...

    async def type(self, text: str) -> None:
        """In their private chat."""

    async def tap(self, screen: Screen, label: str) -> None: ...

    def screens(self) -> list[Screen]:
        """All that they can see, in the group and in private, by when it was sent."""


class Group(Protocol):
    async def friend(self, name: str) -> Friend:
        """A new person in the chat. On Telegram they have started the bot."""

    def screens(self) -> list[Screen]:
        """What everyone in the group sees, oldest first."""

    async def hunt(self) -> Hunt: ...


def offering(friend, start):
    """The newest message with a button whose label starts so, and that label. Else None."""
    found = (
        (screen, label)
        for screen in reversed(friend.screens())
        for label in screen.buttons
        if label.startswith(start)
    )
    return next(found, None)


async def tap(friend, start):
    found = offering(friend, start)
    assert found, (start, friend.screens())
    await friend.tap(*found)


def amounts_in(text):
    return [Decimal(each.replace(",", "")) for each in re.findall(r"[$£€]([\d,]*\d)", text)]


def announced(group, friends):
    """The place in the newest result, and what it asks of each person, as the group reads it."""
    *_, result = (each for each in group.screens() if re.search(r"^\W*Take ", each.text, re.M))
    assert "Outdated" not in result.text
    lines = [line.strip("* ") for line in result.text.splitlines() if amounts_in(line)]
    pays = {
        friend.name: next(amounts_in(line)[0] for line in lines if line.startswith(friend.name))
        for friend in friends
    }
    return re.search(r"Take (.+?), [$£€]", result.text)[1], pays


async def rooms_of(group):
    hunt = await group.hunt()
    return {member.name: hunt.result.seats[member.number].room for member in hunt.members}


async def gather(group, names, first_place):
    """The first of them adds a place, and the others join."""
    first, *others = friends = [await group.friend(name) for name in names.split()]
    await first.command("addapartment", *first_place.split("; "))
    for friend in others:
        await tap(friend, "Join")
    return friends


async def all_type(friends, *answers):
    for friend, answer in zip(friends, answers, strict=True):
        await friend.type(answer)


async def all_agree(group, friends):
    for friend in friends:
        assert not (await group.hunt()).is_settled
        await tap(friend, "I agree")
    assert (await group.hunt()).is_settled


async def answer_by_taps(friend, worth, place="It's fine"):
    """Take whichever room is best at the prices shown, until there is little between them."""
    for _ in range(12):
        if offering(friend, place):
            break
        screen, _ = offering(friend, "Any of these")
        gains = {
            label: value - amounts_in(label)[0]
            for room, value in worth.items()
            for label in screen.buttons
            if label.startswith(room)
        }
        is_torn = max(gains.values()) - min(gains.values()) <= 20
        await friend.tap(screen, "Any of these" if is_torn else max(gains, key=gains.get))
    await tap(friend, place)


def assert_unseen(group, *amounts):
    shown = {amount for screen in group.screens() for amount in amounts_in(screen.text)}
    assert not shown & set(amounts)


async def pasted_listings_and_chatty_answers(group):
    friends = ines, omar, theo = [await group.friend(name) for name in ("Ines", "Omar", "Theo")]
    listings = [
        "3 bedroom terraced house to rent, Calder Road, Bristol - £1,950 pcm. Available now!",
        "Check out this 3 bed flat on Mill Wharf, Bristol £700 per person per month "
        "https://lettings.example/p/48121",
        "Quarry Lane | £2,250 per calendar month | 3 bedrooms | 2 bathrooms | Deposit: £2,500",
    ]
    for friend, listing in zip(friends, listings, strict=True):
        await friend.command("addapartment", listing)
        if offering(friend, "Add it"):
            await tap(friend, "Add it")
    places = (await group.hunt()).apartments
    assert [(each.rent, len(each.rooms)) for each in places] == [(1950, 3), (2100, 3), (2250, 3)]
    for place, street in zip(places, ("Calder Road", "Mill Wharf", "Quarry Lane"), strict=True):
        assert street in place.name
    assert (places[1].link, places[2].deposit) == ("https://lettings.example/p/48121", 2500)

    answers = {
        ines: ["ok so 811 655 605 i think", "all the same honestly, 640", "700, 650 and 600 lol"],
        omar: ["hmm 705 745 595", "maybe 660 640 620?", "650 each"],
        theo: ["£690 £650 £720 for me", "i guess 650 650 600", "680 660 640 thanks"],
    }
    for friend, said in answers.items():
        for words in said:
            await friend.type(words)
            if offering(friend, "Yes, save it"):
                await friend.type("yep")
    hunt = await group.hunt()
    assert [list(member.answers.values()) for member in hunt.members] == [
        [(811, 655, 605), (640, 640, 640), (700, 650, 600)],
        [(705, 745, 595), (660, 640, 620), (650, 650, 650)],
        [(690, 650, 720), (650, 650, 600), (680, 660, 640)],
    ]
    place, pays = announced(group, friends)
    assert (place, sum(pays.values())) == (places[0].name, 1950)
    assert list((await rooms_of(group)).values()) == [room.name for room in places[0].rooms]
    assert_unseen(group, 811, 745, 720)


async def a_place_that_only_one_loves(group):
    friends = await gather(group, "Noor Piet Rui", "Alder Row; $2400; Bay, Yard, Snug")
    await all_type(friends, "900 800 700", "960 790 650", "870 800 740")
    before = announced(group, friends)
    await friends[0].command("addapartment", "Sky Villa", "$5400", "Dome, Deck, Den")
    await all_type(friends, "3000 2900 2800", "1200 1150 1100", "1250 1150 1050")

    place, pays = announced(group, friends)
    assert place == "Alder Row"
    assert pays["Noor"] < before[1]["Noor"] - 200
    assert "for the room" in offering(friends[1], "I agree")[0].text
    await tap(friends[1], "Rule out Sky Villa")
    assert announced(group, friends) == before
    await all_agree(group, friends)


async def a_refusal(group):
    friends = await gather(group, "Vera Wim Yuki", "Dock Street; $2850; Large, Medium, Tiny")
    await all_type(friends, "1150 950 750", "1050 960 850", "1080 900 870")
    before = announced(group, friends)
    await friends[1].command("addapartment", "Old Brewery", "$3300", "Hops, Malt, Cellar")
    await all_type(friends[1:], "1500 1400 1250", "1400 1350 1150")
    await friends[0].type("no way am i living there")
    await tap(friends[0], "Rule out Old Brewery")
    assert announced(group, friends) == before
    await all_agree(group, friends)


async def a_hard_cap(group):
    place = "Fir House; $4000; Grand, Roomy, Middling, Small"
    *_, zoe = friends = await gather(group, "Kai Lena Milo Zoe", place)
    await zoe.command_in_private("budget", "715")
    await all_type(
        friends, "1250 1100 950 760", "1150 1060 900 770", "1100 1050 970 820", "715 715 715 690"
    )
    assert announced(group, friends)[1]["Zoe"] > 715
    assert_unseen(group, 715)
    assert not offering(friends[0], "Yes, offer it")

    await tap(zoe, "Yes, offer it")
    await tap(friends[0], "Use this split")
    _, pays = announced(group, friends)
    assert (pays["Zoe"], sum(pays.values())) == (715, 4000)
    await all_agree(group, friends)


async def a_couple_and_two_singles(group):
    asha, bo, cleo = friends = await gather(
        group, "Asha Bo Cleo", "Heath View; $3000; Main, Garden, Attic; bills 360"
    )
    dov = await group.friend("Dov")
    await cleo.command("couple", dov)
    await tap(dov, "We share a room")
    await asha.command("addapartment", "Canal Side", "$3200 bills included", "East, West, Attic")
    await bo.command("addapartment", "Tower Court", "$3600, 1 month free", "One, Two, Three")
    await asha.command("editapartment", "Canal Side", "extras Parking")
    hunt = await group.hunt()
    assert [(each.bills, each.free_months, each.extras) for each in hunt.apartments] == [
        (360, 0, ()),
        (0, 0, ("Parking",)),
        (None, 1, ()),
    ]
    assert [member.heads for member in hunt.members] == [1, 1, 2]

    for friend, said in (
        (asha, ["950 900 850", "980 960 990", "25", "900 880 860"]),
        (bo, ["940 910 no", "950 930 no", "95", "890 880 870"]),
        (dov, ["1550 1450 1350", "1650 1500 1400", "45", "1500 1450 1400"]),
    ):
        for words in said:
            await friend.type(words)
            if offering(friend, "Yes, save it"):
                await tap(friend, "Yes, save it")
    place, pays = announced(group, friends)
    assert (place, sum(pays.values())) == ("Canal Side", 3200)
    assert await rooms_of(group) == {"Asha": "Attic", "Bo": "West", "Cleo": "East"}
    assert pays["Cleo"] > 1.3 * float(pays["Asha"])
    hunt = await group.hunt()
    assert hunt.result.extras["Parking"].member == hunt.members[1].number
    assert not [each for each in group.screens() if re.search("can.?n.t take", each.text)]
    await all_agree(group, [*friends, dov])


async def by_taps_alone(group):
    """Nobody types after the place is added, so it can be played with closed DMs."""
    friends = await gather(group, "Edda Finn Gus", "Lime Walk; $2550; Sunny, Quiet, Little")
    worth = [
        {"Sunny": 1050, "Quiet": 800, "Little": 700},
        {"Sunny": 900, "Quiet": 950, "Little": 700},
        {"Sunny": 880, "Quiet": 850, "Little": 820},
    ]
    for friend, values in zip(friends, worth, strict=True):
        await answer_by_taps(friend, values)
    place, pays = announced(group, friends)
    assert (place, sum(pays.values())) == ("Lime Walk", 2550)
    rooms = await rooms_of(group)
    assert rooms == {"Edda": "Sunny", "Finn": "Quiet", "Gus": "Little"}
    for name, values in zip(rooms, worth, strict=True):
        gains = {other: values[rooms[other]] - pays[other] for other in rooms}
        assert gains[name] == max(gains.values())
    await all_agree(group, friends)


SCENARIOS = [
    pasted_listings_and_chatty_answers,
    a_place_that_only_one_loves,
    a_refusal,
    a_hard_cap,
    a_couple_and_two_singles,
    by_taps_alone,
]
