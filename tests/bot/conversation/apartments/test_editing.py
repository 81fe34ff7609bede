import pytest

from bot.reading.listings import rooms_as_typed
from tests.stage import ELM, holds, in_group


async def elm(stage):
    return (await stage.hunt()).apartments[0]


async def answers(stage):
    return [member.answers for member in (await stage.hunt()).members]


@pytest.mark.parametrize(
    ("typed", "changed"),
    [
        ("rent 2600", {"rent": 2600}),
        ("2600", {"rent": 2600}),
        ("rent +50", {"rent": 2750}),
        ("rent -50", {"rent": 2650}),
        ("rent down by 200", {"rent": 2500}),
        ("price is 2650", {"rent": 2650}),
        ("utils 120", {"bills": 120}),
        ("120 for bills", {"bills": 120}),
        ("bills included", {"bills": 0}),
        ("bills 30 a week", {"bills": 130}),
        ("bond 3000", {"deposit": 3000}),
        ("deposit 2 months", {"deposit": 5400}),
        ("2 months free on an 18 month lease", {"free_months": 2, "lease_months": 18}),
        ("extras Garage and Shed", {"extras": ("Garage", "Shed")}),
        ("rent 2500, bills 200", {"rent": 2500, "bills": 200}),
        ("name Rent Free Hall", {"name": "Rent Free Hall"}),
        ("Miete 2.550; Nebenkosten 210", {"rent": 2550, "bills": 210}),
        ("alquiler 2500; fianza 900", {"rent": 2500, "deposit": 900}),
        ("название Дуб; коммуналка 90", {"name": "Дуб", "bills": 90}),
        ("www.example.org/elm", {"link": "www.example.org/elm"}),
        ("change the rent to 2500", {"rent": 2500}),
        ("rent from $2700 to $2750", {"rent": 2750}),
        ("plus 90 for bills", {"bills": 90}),
        ("2 bedrooms", {}),
        ("name it Birch", {"name": "Birch"}),
        ("rename Middle Road", {"name": "Middle Road"}),
        ("2 months free on 14 months", {"free_months": 2, "lease_months": 14}),
        ("name should be Birch", {"name": "Birch"}),
        ("name To The Point", {"name": "To The Point"}),
        ("name is silly", {}),
        ("extras are overpriced", {}),
        ("rooms are dark", {}),
        ("deposit due by 15 March", {}),
        ("free from 1 June", {}),
        ("lease starts 1st of May", {}),
        ("rooms 3", {}),
        ("cleaner 80", {}),
        ("parking 150", {}),
        ("+100", {}),
        ("rent 5%", {}),
        ("rent -5000", {}),
        ("12 months free", {}),
        ("free 12", {}),
    ],
)
async def test_an_edit_changes_only_what_it_names(stage, typed, changed):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 1000 900 800")
    before, answered = await elm(stage), await answers(stage)
    assert in_group(await stage.say(f"Ana: /editapartment Elm; {typed}"))
    assert await elm(stage) == before.model_copy(update=changed)
    assert await answers(stage) == answered


@pytest.mark.parametrize(("typed", "rent"), [("rent 27", 27), ("rent 950 each", 2850)])
async def test_a_doubtful_rent_is_confirmed_first(stage, typed, rent):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /editapartment Elm; {typed}")
    assert (await elm(stage)).rent == 2700
    await stage.say("Ana: yes")
    assert (await elm(stage)).rent == rent


@pytest.mark.parametrize(
    ("typed", "changed"),
    [
        ("the agent came down to $2,550", {"rent": 2550}),
        ("50 more", {"rent": 2750}),
        ("-75", {"rent": 2625}),
        ("bills up 20", {"bills": 120}),
        ("deposit -500", {"deposit": 2500}),
        ("they throw in 2 months free", {"free_months": 2}),
        ("rent 2600; lovely porch", {"rent": 2600}),
        ("2600; wifi 40; lovely porch", {"rent": 2600, "bills": 40}),
    ],
)
async def test_a_likely_edit_is_shown_before_it_is_made(stage, typed, changed):
    await stage.say(f"Ana: /addapartment {ELM}; bills 100; deposit 3000")
    before = await elm(stage)
    await stage.say(f"Ana: /editapartment Elm; {typed}")
    assert await elm(stage) == before
    await stage.say("Ana: [Yes, change it]")
    assert await elm(stage) == before.model_copy(update=changed)


@pytest.mark.parametrize(
    "typed", ["gardener 80", "viewing at 1730", "Master is huge", "add 100", "free wifi"]
)
async def test_an_edit_with_no_likely_part_gets_the_buttons(stage, typed):
    await stage.say(f"Ana: /addapartment {ELM}")
    (reply,) = in_group(await stage.say(f"Ana: /editapartment Elm; {typed}"))
    assert holds(reply, "I cannot tell what that changes … [Rent]")


@pytest.mark.parametrize(
    ("typed", "rooms"),
    [
        ("rename box room to Study", "Master, Middle, Study"),
        ("the middle room is now Blue", "Master, Blue, Box room"),
        ("rename master Suite", "Suite, Middle, Box room"),
        ("call the box room Nook", "Master, Middle, Nook"),
        ("Master is 16m2", "Master 16m², Middle, Box room"),
        ("rooms box 8 sqm $700", "Master, Middle, Box room 8m² @ 700"),
        ("Front, Back, Attic", "Front, Back, Attic"),
    ],
)
async def test_one_room_changes_by_itself_and_keeps_the_answers(stage, typed, rooms):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 1000 900 800")
    answered = await answers(stage)
    await stage.say(f"Ana: /editapartment Elm; {typed}", "Ana: yes")
    changed = await elm(stage)
    assert (changed.name, rooms_as_typed(changed.rooms)) == ("Elm Street", rooms)
    assert await answers(stage) == answered


@pytest.mark.parametrize(
    ("typed", "rooms"),
    [
        ("add a room called Blue", "Master, Middle, Box room, Blue"),
        ("rooms + Attic x2", "Master, Middle, Box room, Attic x2"),
        ("remove the middle room", "Master, Box room"),
    ],
)
async def test_one_room_is_added_or_dropped_after_asking(stage, typed, rooms):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /editapartment Elm; {typed}")
    assert len((await elm(stage)).rooms) == 3
    await stage.say("Ana: [Yes, change it]")
    assert rooms_as_typed((await elm(stage)).rooms) == rooms


async def test_a_new_currency_is_said_openly(stage):
    await stage.say("Ana: /addapartment Elm; 2700; 3")
    (edited,) = in_group(await stage.say("Ana: /editapartment Elm; rent €2700"))
    assert holds(edited, "now count in EUR") and (await stage.hunt()).currency == "EUR"


async def test_a_new_name_or_rent_keeps_the_answers(stage):
    await stage.three_friends()
    before = await answers(stage)
    await stage.say("Ben: /editapartment", "Ben: [Oak Avenue]", "Ben: [Name]")
    assert holds(in_group(await stage.say("Ben: Oak Road"))[0], "Changed Oak Road … was Oak Avenue")
    edited, result, *_ = in_group(await stage.say("Ben: /editapartment oak road rent 2000"))
    assert holds(edited, "$2,000 a month; it was $2,850 … answers stay")
    assert holds(result, "Take Oak Road, $2,000")
    assert await answers(stage) == before


async def test_edits_that_leave_the_result_alone(stage):
    await stage.three_friends()
    await stage.play("""
        Ben: /editapartment Elm; link www.example.org/elm
            [group] a new link … https://www.example.org/elm
        Ben: /editapartment Oak; link example
            [group] not a link
        Ben: /editapartment Oak; link https://example.org/elm
            [group] on the list already, as Elm Street
        Ben: /editapartment Elm; 2700
            [group] nothing has changed
        Ben: /editapartment Elm; name oak avenue
            [group] on the list already
        Ben: /editapartment Elm; cheaper
            [group] What do you want to change?
        Ben: /editapartment Elm; link none
            [group] has no link
    """)
    assert (await stage.hunt()).result


async def test_naming_rooms_in_order_keeps_the_answers(stage):
    (added,) = in_group(await stage.say("Ana: /addapartment Elm; 1800; 2 bed"))
    assert "[Name the rooms]" in added
    await stage.say("Ana (dm): 1000 800", "Ana: [Name the rooms]", "Ana: Front 15m2, Back 9m2")
    await stage.say("Ana: /editapartment Elm; rooms Front, Rear")
    rooms = [(room.name, room.square_metres) for room in (await elm(stage)).rooms]
    assert rooms == [("Front", 15), ("Rear", 9)]
    assert [list(each.values()) for each in await answers(stage)] == [[(1000, 800)]]
    await stage.say("Ana: /editapartment Elm; rooms Front, Rear")
    assert not any(room.square_metres for room in (await elm(stage)).rooms)


@pytest.mark.parametrize("rooms", ["Big, Small, Tiny, Loft", "Middle, Master, Box room", "4"])
async def test_other_rooms_are_confirmed_and_asked_about_again(stage, rooms):
    await stage.three_friends()
    await stage.play(f"""
        Ben: /editapartment Elm; rooms {rooms}
            [group] This deletes 3 answers
        Ben: yes
        Cy: [Yes, change them]
            [group] someone else's
    """)
    before = await elm(stage)
    replies = await stage.say("Ben: [Yes, change them]")
    assert {each.place for each in replies} == {"group", "dm Ana", "dm Ben", "dm Cy"}
    assert (await elm(stage)).edition != before.edition
    assert not any(before.number in each for each in await answers(stage))


async def test_a_cancelled_question_takes_nothing(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana: /editapartment Elm", "Ana: [Name]")
    await stage.say("Ana: /cancel", "Ana: tacos later?")
    assert (await elm(stage)).name == "Elm Street"


async def test_removing_an_apartment_is_confirmed(stage):
    await stage.three_friends()
    await stage.play("""
        Cy: /removeapartment elm
            [group] This deletes 3 answers
        Cy: [Cancel]
            [group] nothing has changed
        Cy: /removeapartment
            [group] Which place
        Cy: [Elm Street]
            [group] This deletes 3 answers
    """)
    removed, result, *_ = in_group(await stage.say("Cy: [Yes, remove]"))
    assert holds(removed, "Cy took Elm Street off the list") and holds(result, "Take Oak Avenue")
    assert holds(in_group(await stage.say("Cy: [Yes, remove]"))[0], "out of date")


async def test_remove_offers_what_it_may_mean(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join")
    await stage.play("""
        Ana: /remove ben
            [group] take Ben out of the hunt?
        Ana: /remove elm st
            [group] Remove Elm Street from the list?
    """)
    await stage.say("Ana: [Yes, remove]")
    assert not (await stage.hunt()).apartments


async def test_the_name_needs_no_semicolon_after_it(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana: /editapartment elm st first month free")
    assert (await elm(stage)).free_months == 1
    await stage.play("""
        Ana: /editapartment Elm has a nice porch
            [group] I cannot tell what that changes … Elm Street: $2,700
    """)


async def test_new_rooms_say_which_room_is_no_longer_kept(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Ben: /keeproom Elm; Master")
    (edited,) = in_group(await stage.say("Ana: /editapartment Elm; rooms Big, Small"))
    assert holds(edited, "Master at Elm Street is no longer kept.")


@pytest.mark.parametrize("command", ["removeapartment", "remove"])
async def test_a_settled_hunt_refuses_a_removal_before_asking(stage, command):
    await stage.three_friends()
    await stage.say(*(f"{name}: [I agree]" for name in ("Ana", "Ben", "Cy")))
    (refusal,) = in_group(await stage.say(f"Ana: /{command} Elm"))
    assert "settled" in refusal and "[Yes, remove]" not in refusal


@pytest.mark.parametrize("guess", ["remove", "delete", "rm"])
async def test_a_guessed_command_offers_to_remove_a_place(stage, guess):
    await stage.say("Ana: /addapartment Cedar; $2700; 3")
    (offer,) = await stage.say(f"Ana: /{guess} cedar")
    assert "Remove Cedar" in offer.text
