import json

import pytest

from bot.events import Command, Press, Sender, Submission
from storage.records import Chat, Draft
from storage.session import Session
from tests.stage import ELM, OAK, holds, in_group

GROUP = Chat(platform="terminal", space="group")
ANA = Sender(platform="terminal", account="Ana", name="Ana", chat=GROUP)
PASTED = "£1,950 pcm\n3 bed terraced house to rent\nOstler Gardens, Bristol\nDeposit: £2,250"


async def handled(stage, event, **more):
    await stage.engine.handle(event(id=f"test:{len(stage.said)}", sender=ANA, **more))
    await stage.chat.settle()
    hunt = await stage.hunt()
    return [(each.name, each.rent, each.beds) for each in hunt.apartments] if hunt else []


async def test_a_bare_command_asks_step_by_step_across_a_restart(stage):
    await stage.play("""
        Ana: /addapartment
            [group] Paste the listing
        Ben: looks nice
        Ana: Flat 1200
            [group] What is the rent for the whole of Flat 1200?
        Ana: 900-1000
            [group] range … What is the rent for the whole of Flat 1200?
    """)
    assert await stage.hunt() is None
    await stage.restart()
    await stage.play("""
        Ana: £620pw
            [group] Which bedrooms
        Ana: Big, Loft x2
            [group] Added Flat 1200: £620 a week, 2 rooms, 3 beds
            [dm Ana] Flat 1200
        Ana: thanks
    """)


async def test_only_the_missing_part_is_asked_for(stage):
    await stage.play(f"""
        Ana: /addapartment Elm Street; Master, Middle https://example.org/a_b
            [group] What is the rent for the whole of Elm Street?
        Ana: $1800
            [group] Added Elm Street … (Master, Middle) … https://example.org/a_b
            [dm Ana] Elm Street
        Ana: /addapartment {ELM.upper()}
            [group] ELM STREET is on the list already
    """)
    assert holds(in_group(await stage.say("Ana: Upper Elm"))[0], "Added Upper Elm: $2,700 a month")
    await stage.play("""
        Ana: /addapartment Oak; €2000; 2
            [group] USD … What is the rent for the whole of Oak?
        Ana: cancel
            [group] nothing has changed
    """)
    (added,) = in_group(await stage.say("Ana: /addapartment Pine; $600pw; 2"))
    assert holds(added, "Added Pine: $2,600 a month ($600 a week), 2 rooms")


async def test_what_was_inferred_is_shown_on_a_card_and_not_stored(stage):
    await stage.play("""
        Ana: /addapartment 4 Bed House, Carver Mount, Sheffield £120 pppw incl. bills
            [group] Is this right? Carver Mount, Sheffield £480 a week (4 × £120) 4 bedrooms Bills are included. [Add it] [Change name] [Change rent] [Change rooms]
        Ben: [Add it]
            [group] someone else's
        Ana: [Change rooms]
            [group] Which bedrooms
        Ana: Attic, Front, Back
            [group] £360 a week (3 × £120) 3 bedrooms: Attic, Front, Back
        Ana: [Change rent]
            [group] What is the rent
        Ana: 400
            [group] Is this right? … £400 a week
    """)
    assert await stage.hunt() is None
    await stage.restart()
    await stage.say("Ana: [Add it]")
    (carver,) = (await stage.hunt()).apartments
    assert (carver.rent, carver.bills, len(carver.rooms)) == (400, 0, 3)
    assert holds(in_group(await stage.say("Ana: [Add it]"))[0], "out of date")


async def test_adding_takes_the_place_of_the_card(stage):
    await stage.say("Ana: /addapartment Yew; 2 doubles at £500, 1 single at £400", "Ana: [Add it]")
    card, added = (each for each in stage.said if each.place == "group" and not each.is_board)
    assert holds(card.text, "£1,400 a month 3 bedrooms: Double 1 £500, Double 2 £500, Single £400")
    assert added.is_edit and holds(added.text, "Added Yew: £1,400 a month, 3 rooms")
    (yew,) = (await stage.hunt()).apartments
    assert [room.asking_price for room in yew.rooms] == [500, 500, 400]


@pytest.mark.parametrize(("reply", "rent"), [("yes", 450), ("460", 460), ("rent 470", 470)])
async def test_a_reply_to_a_card_keeps_its_currency_and_period(stage, reply, rent):
    await stage.say("Ana: /addapartment Yew; £150 pppw; 3 bed", f"Ana: {reply}")
    hunt = await stage.hunt()
    assert (hunt.currency, hunt.period, hunt.apartments[0].rent) == ("GBP", "week", rent)


async def test_chat_after_a_card_is_not_taken(stage):
    await stage.say("Ana: /addapartment Yew; £150 pppw; 3 bed")
    assert await stage.say("Ana: viewing is at 1730 tomorrow") == []


@pytest.mark.parametrize("typed", ["520", "2250"])
async def test_a_bare_rent_for_a_weekly_listing_in_a_monthly_hunt_is_the_likelier_one(stage, typed):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana: /addapartment Yew; $170 pppw; 3 bed")
    (card,) = in_group(await stage.say(f"Ana: {typed}"))
    assert holds(card, "Is this right? Yew $2,25")


async def test_a_rent_that_could_not_be_taken_leaves_its_terms(stage):
    await stage.say("Ana: /addapartment Yew; £400-£450 pw; 3 bed", "Ana: 430")
    hunt = await stage.hunt()
    assert (hunt.currency, hunt.period) == ("GBP", "week")


async def test_a_count_of_all_rooms_is_asked_about_with_taps(stage):
    await stage.play("""
        Ana: /addapartment Amselweg 4, 4 Zimmer, 1.300 € kalt + 250 € NK
            [group] How many … [3 bedrooms] [4 bedrooms]
        Ana: [3 bedrooms]
            [group] Added Amselweg 4: €1,300 a month, 3 rooms. Bills are €250 a month on top.
            [dm Ana] Amselweg 4
    """)


async def test_a_link_tells_apartments_apart(stage):
    shared = "Ana: /addapartment 2 bed on Mill Lane $1800 https://example.org/homes/"
    await stage.say(f"{shared}1", f"{shared}2")
    (refusal,) = in_group(await stage.say(f"{shared}1/?utm_source=app"))
    assert holds(refusal, "That link is on the list already, as Mill Lane.")
    assert [each.name for each in (await stage.hunt()).apartments] == ["Mill Lane", "Mill Lane (2)"]


async def test_a_rent_drafted_before_the_hunt_had_a_currency_is_asked_again(stage):
    await stage.say("Ben: /addapartment Oak; €2000", f"Ana: /addapartment {ELM}")
    await stage.play("""
        Ben: 3
            [group] now counts in USD … What is the rent
    """)


async def test_a_rent_far_from_the_others_gets_a_card(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    for typed, then, added in (
        ("Ash; 270", "2700", "Ash: $2,700"),
        ("Hall; 27000", "[Add it]", "Hall"),
    ):
        (card,) = in_group(await stage.say(f"Ana: /addapartment {typed}; 3"))
        assert holds(card, "far from the other rents")
        assert holds(in_group(await stage.say(f"Ana: {then}"))[0], f"Added {added}")


async def test_a_bigger_place_makes_room_for_whoever_adds_it(stage):
    await stage.say("Ana: /addapartment Flat; 1800; 2", "Ben: /join")
    await stage.say("Cy: /addapartment Cosy; 1700; 2")
    assert holds(in_group(await stage.say(f"Cy: /addapartment {OAK}"))[0], "Cy, you have joined")
    assert [each.name for each in (await stage.hunt()).apartments] == ["Flat", "Oak Avenue"]


async def test_a_draft_can_be_given_up_and_takes_no_rent_for_a_name(stage):
    await stage.play("""
        Ana: /addapartment https://example.org/1
            [group] What do you call the place?
        Ana: 3100
            [group] What do you call the place?
        Ana: Birch
            [group] Which bedrooms does Birch have?
        Ana: Never mind!
            [group] nothing has changed
        Ana: Birch
    """)


@pytest.mark.parametrize(
    ("event", "said"),
    [
        (Command, {"name": "addapartment", "quoted": PASTED}),
        (Command, {"name": "addapartment", "options": {"name": PASTED.replace("\n", " ")}}),
        (Submission, {"action": "addapartment:", "fields": {"name": PASTED, "rent": ""}}),
    ],
)
async def test_a_whole_listing_is_taken_from_a_message_an_option_or_the_form(stage, event, said):
    assert await handled(stage, event, **said) == [("Ostler Gardens, Bristol", 1950, 3)]
    assert (await stage.hunt()).apartments[0].deposit == 2250


async def test_what_is_typed_beside_a_quoted_listing_wins(stage):
    added = await handled(stage, Command, name="addapartment", text="Blue door", quoted=PASTED)
    assert added == [("Blue door", 1950, 3)]


async def test_only_a_reply_to_the_greeting_that_looks_like_a_place_is_taken(stage):
    await stage.say("Ana: /start")
    for chat in ("hello there", "I can pay $900", "see you at 7", "Elm Street"):
        assert await stage.say(f"Ana: {chat}") == []
    assert holds(in_group(await stage.say("Ana: 3 bed on Mill Lane, $2400"))[0], "Added Mill Lane")


async def test_a_draft_in_the_first_format_carries_on(stage):
    parts = {"name": "Ash", "rent": "620.00", "currency": "GBP", "period": "week", "as_typed": None}
    parts |= {"queried_rent": None, "rooms": [], "link": None}
    async with stage.engine.database.transaction() as transaction:
        session = Session(transaction)
        (await session.dialogue(ANA.person)).draft = Draft(
            chat=GROUP, action="addapartment::rooms", parts=json.dumps(parts), asked_at=stage.now
        )
        session.save()
    assert holds(in_group(await stage.say("Ana: 2"))[0], "Added Ash: £620 a week, 2 rooms")


async def test_the_cards_of_several_listings_all_work(stage):
    cards = []
    for name in ("Ash", "Birch", "Cedar"):
        await stage.say(f"Ana: /addapartment {name}; £150 pppw; 3 bed")
        cards.append(stage.button("Add it").action)
    await stage.say("Ana: /addapartment Damson; £500pw; 3 bed")
    for at in (1, 0, 2, 1):
        listed = await handled(stage, Press, action=cards[at])
    assert [name for name, *_ in listed] == ["Damson", "Birch", "Ash", "Cedar"]


async def test_cancel_drops_only_its_own_card(stage):
    await stage.say("Ana: /addapartment Ash; £150 pppw; 3 bed")
    ash = stage.button("Add it").action
    await stage.say("Ana: /addapartment Birch; £160 pppw; 3 bed")
    birch = stage.button("Add it").action
    await stage.play("""
        Ben: [Cancel]
            [group] someone else's
        Ana: [Cancel]
            [group] nothing has changed
    """)
    assert await handled(stage, Press, action=birch) == []
    assert await handled(stage, Press, action=ash) == [("Ash", 450, 3)]


async def test_a_card_outlasts_questions_about_another_apartment(stage):
    await stage.say("Ana: /addapartment Ash; £500pw; 3", "Ana: /addapartment Yew; £150 pppw; 3 bed")
    yew = stage.button("Add it").action
    await stage.say("Ana: /editapartment Ash; rent", "Ana: ask Ben", "Ana: 510")
    await stage.say("Ana: /editapartment Ash; rent 5", "Ana: no")
    assert await handled(stage, Press, action=yew) == [("Ash", 510, 3), ("Yew", 450, 3)]


@pytest.mark.parametrize("typed", ["1000 900 800", "master $1000, middle $900, box room $800"])
async def test_values_in_reply_to_an_offer_to_add_are_never_echoed(stage, typed):
    await stage.say(f"Ana: /addapartment {ELM}")
    for person in ("Ana", "Ben"):
        await stage.say("Ben: /start")
        assert in_group(await stage.say(f"{person}: {typed}")) == []


async def test_adding_a_place_that_was_ruled_out_offers_to_bring_it_back(stage):
    await stage.three_friends()
    await stage.say("Ben: /ruleout Elm")
    (refusal,) = in_group(await stage.say(f"Ana: /addapartment {ELM}"))
    assert holds(refusal, "Ben … [Bring back Elm Street]")
