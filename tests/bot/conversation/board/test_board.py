from decimal import Decimal

from bot.messages import MAX_COST, cost
from bot.text import unmarked
from bot.wording.board.board import board
from storage.records import Apartment, Chat, Hunt, Member, Partner, Room
from tests.stage import ELM, holds


def hunt_with(apartments, members=()):
    chat = Chat(platform="terminal", space="group")
    return Hunt(
        id="h", chat=chat, title="", active_at=0, currency="USD",
        apartments=apartments, members=members,
    )  # fmt: skip


def apartment(number, name, **more):
    rooms = (Room(name="Big"), Room(name="Small"))
    return Apartment(number=number, edition=number, name=name, rent=2000, rooms=rooms, **more)


def test_it_shows_what_is_public_about_a_household_and_nothing_else():
    couple = Member(
        number=1, person="t:1", name="Cy", partners=[Partner(person="t:2", name="Dev")],
        budget=1777, answers={3: (1011, 922)}, barred_rooms={3: (1,)},
        extra_values={3: {"Parking": 133}},
    )  # fmt: skip
    places = [
        apartment(
            3, "Elm", link="elm.example/1", bills=300, free_months=1, deposit=2500,
            extras=("Parking",), kept_rooms={1: 0},
        ),
        apartment(4, "Oak", bills=0, free_months=Decimal("1.5")),
        apartment(5, "Ash", link="ash.example", ruled_out_by=(1,)),
    ]  # fmt: skip
    shown = board(hunt_with(places, [couple]))
    assert unmarked(shown.text).splitlines() == [
        "• Elm: $2,000 a month, 2 rooms, plus $300 bills, 1 month free, deposit $2,500",
        "   Extras: Parking",
        "   Big is kept for Cy & Dev",
        "• Oak: $2,000 a month, 2 rooms, bills included, 1.5 months free",
        "✗ Ash: ruled out by Cy & Dev",
        "",
        "… Cy & Dev (organiser): 1 to answer",
        "Paid per head: bills, and 50% of the rent (/settings).",
    ]
    assert (shown.links, shown.struck) == ({"Elm": "https://elm.example/1"}, ["Ash"])
    assert (shown.kind, shown.wants_pin, shown.is_quiet) == ("board", True, True)


def test_long_links_spread_over_pages_that_fit():
    link = "https://a.example/" + "x-" * 490
    hunt = hunt_with([apartment(at, f"Place {at}", link=f"{link}{at}") for at in range(50)])
    linked = set()
    for hunt.board_page in range(51):
        shown = board(hunt)
        assert cost(shown.as_text()) <= MAX_COST
        linked |= shown.links.keys()
    assert len(linked) == 50


async def test_a_member_can_see_it_in_private(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): /status")
    assert stage.said[-1].place == "dm Ana"
    assert holds(stage.said[-1].text, "The hunt … Elm Street … Ana (organiser)")


async def test_it_shows_asking_prices_unknown_bills_and_what_is_paid_per_head(stage):
    await stage.say("Ana: /addapartment Park; $848; Double $429, Single $419")
    await stage.say("Ana: /addapartment Ash; $900; 2", "Ana: /editapartment Ash; bills 100")
    assert "per head" not in await stage.board()
    await stage.say("Ana: /join +1")
    assert holds(await stage.board(), "bills not known … $419 – $429 … Ash … per head … 50%")


async def test_remind_pings_those_who_have_yet_to_agree(stage):
    await stage.three_friends()
    (reminder,) = (await stage.say("Ana: [I agree]", "Ana: /remind"))[-1:]
    assert holds(reminder.text, "Ben, Cy Do you agree to the result … [I agree]")
    await stage.say("Ben: [I agree]", "Cy: [I agree]")
    assert (await stage.hunt()).is_settled
    assert "Nobody has anything left" in (await stage.say("Ana: /remind"))[0].text


async def test_with_no_seating_it_names_the_ways_out(stage):
    await stage.say("Ana: /addapartment Elm; $2000; Big, Small", "Ben: /join")
    await stage.say("Ana (dm): no 1000", "Ben (dm): no 1000")
    shown = await stage.board()
    assert holds(shown, "Next: No place has a room for each … /addapartment … /values")
    assert not any(each in shown for each in ("/solve", "[Solve]", "kept room"))
    await stage.say("Ben (dm): Elm 1000 1000")
    assert "Agree on Elm" in await stage.board()


async def test_a_kept_room_can_be_what_leaves_no_seating(stage):
    await stage.say("Ana: /addapartment Elm; $2000; Big, Small", "Ana: /settings auto off")
    await stage.say("Ben: /join", "Ana (dm): 1000 1000", "Ben (dm): no 1000")
    await stage.say("Ana: /keeproom Elm; Small")
    assert holds(await stage.board(), "No place has a room … Giving up a kept room … /keeproom")
    assert "[Give up Small]" in (await stage.say("Ana: /keeproom"))[0].text
    await stage.say("Ana: [Give up Small]")
    assert holds(await stage.board(), "send /solve. … [Solve]")
