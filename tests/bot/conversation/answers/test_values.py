from decimal import Decimal

from bot.events import Press, Text
from bot.hunt.valuation import Valuation
from bot.wording.answers import forms
from bot.wording.language import ENGLISH
from tests.stage import ELM, OAK, in_group


async def answers_of(stage, place=0):
    hunt = await stage.hunt()
    names = {each.number: each.name for each in hunt.apartments}
    return {names[at]: list(amounts) for at, amounts in hunt.members[place].answers.items()}


async def test_a_slip_is_saved_only_when_confirmed(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await stage.play("""
        Ana (dm): 10000 900 800
            [dm Ana] Not saved yet … Master $10,000 … [Yes, save it] [No]
        Ana (dm): no
            [dm Ana] I have not saved that … Reply with 3 amounts
        Ana (dm): [Yes, save it]
            [dm Ana] out of date
        Ana (dm): 9000 900 800
            [dm Ana] Not saved yet
    """)
    assert await answers_of(stage) == {}
    await stage.restart()
    await stage.say("Ana (dm): [Yes, save it]")
    assert await answers_of(stage) == {"Elm Street": [9000, 900, 800]}


async def test_weekly_amounts_are_converted_visibly(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await stage.play("""
        Ana (dm): 240pw 210pw 180pw
            [dm Ana] Master $1,040, Middle $910, Box room $780 … 52 weeks to 12 months
    """)


async def test_changing_an_answer_gives_one_result_that_says_who(stage):
    await stage.three_friends()
    await stage.play("""
        Ben (dm): /values
            [dm Ben] Elm Street: Master $1,000, Middle $900, Box room $650 … [Change Oak Avenue]
        Ben (dm): [Change Elm Street]
            [dm Ben] You said: Master $1,000
        Ben (dm): 1000 900 650
            [dm Ben] Saved
        Ben (dm): [Change Elm Street]
            [dm Ben] You said
        Ben (dm): 1000 950 650
            [dm Ben] Saved
            [group] Take Elm Street … Ben changed their answers
            [dm Ana] Why
            [dm Ben] Why
            [dm Cy] Why
    """)


async def test_an_answer_does_not_slide_onto_the_question_that_replaced_its_own(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}", "Ben: /join")
    await stage.play("""
        Ana: /removeapartment Elm
            [group] Ana took Elm Street off the list
            [dm Ana] Oak Avenue
            [dm Ben] this replaces my last question … Oak Avenue
        Ben (dm): 1000 900 800
            [dm Ben] Not saved yet … Is this right for Oak Avenue
    """)
    assert await answers_of(stage, 1) == {}
    stage.now += 600
    await stage.say("Ben (dm): 1000 950 900")
    assert await answers_of(stage, 1) == {"Oak Avenue": [1000, 950, 900]}


async def test_an_answer_to_a_removed_apartment_is_refused(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Ana: /removeapartment Elm")
    await stage.play("""
        Ben (dm): 1000 900 800
            [dm Ben] removed or changed since I asked
    """)


async def test_a_message_sent_before_the_question_was_shown_is_queried(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    correction = stage.chat.event_for("Ana (dm): 1100 900 800")
    await stage.say("Ana (dm): 1000 900 800")
    await stage.engine.handle(correction)
    await stage.chat.settle()
    assert "Not saved yet" in stage.said[-1].text
    assert await answers_of(stage) == {"Elm Street": [1000, 900, 800]}


async def test_a_reply_to_an_older_question_lands_on_that_one(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    async with stage.engine.database.transaction() as transaction:
        ((about_elm,),) = await transaction.read("SELECT message FROM prompts")
    await stage.say("Ana (dm): 1000 900 800")
    sender = stage.chat.event_for("Ana (dm): hi").sender
    await stage.engine.handle(
        Text(id="1", sender=sender, text="1100 900 700", sent_at=stage.now, reply_to=about_elm)
    )
    assert await answers_of(stage) == {"Elm Street": [1100, 900, 700]}


async def test_a_button_forged_for_another_hunt_shows_nothing(stage):
    await stage.three_friends()
    why = stage.button("Why is this fair to me?").action
    for speaker in ("Eve (dm)", "Eve (group 2)"):
        sender = stage.chat.event_for(f"{speaker}: hi").sender
        for name in ("why", "answers", "script", "join", "leave", "newhunt"):
            first = len(stage.said)
            await stage.engine.handle(
                Press(id=speaker + name, sender=sender, action=why.replace("why", name))
            )
            await stage.chat.settle()
            (reply,) = stage.said[first:]
            assert "$" not in reply.text
    assert len((await stage.hunt()).members) == 3


async def test_a_budget_is_set_shown_and_cleared(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 1000 900 800")
    await stage.play("""
        Ana (dm): /budget
            [dm Ana] You have no budget
        Ana (dm): 950.50
            [dm Ana] Your budget for your group is $950.50 a month
        Ana (dm): /budget lots
            [dm Ana] one amount
        Ana (dm): /budget
            [dm Ana] is $950.50 a month … [Clear my budget]
    """)
    assert (await stage.hunt()).members[0].budget == Decimal("950.50")
    await stage.say("Ana (dm): [Clear my budget]")
    assert (await stage.hunt()).members[0].budget is None


async def test_the_group_learns_that_a_place_did_not_fit_but_not_whose_budget(stage):
    await stage.say(
        "Ana: /addapartment Dear; $2000; A, B",
        "Ana: /addapartment Cheap; $1000; A, B",
        "Ben: /join",
    )
    await stage.say(
        "Ana (dm): 1500 1500", "Ana (dm): 500 500", "Ben (dm): 1500 1500", "Ben (dm): 500 500"
    )
    assert "did not fit a budget: Dear" in in_group(await stage.say("Ben (dm): /budget 617"))[-1]
    assert "$413" in (await stage.say("Ben (dm): /budget 413"))[0].text
    for said in stage.said:
        assert said.place == "dm Ben" or not any(
            each in said.text for each in ("617", "413", "$87")
        )


async def test_a_correction_is_not_taken_for_the_next_answer(stage):
    await stage.say(
        f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}", "Ana (dm): 1150 950 850"
    )
    await stage.play("""
        Ana (dm): oops 1250 950 850
            [dm Ana] Not saved yet … Oak Avenue … [No, for Elm Street]
        Ana (dm): elm: 1250 950 850
            [dm Ana] Saved for Elm Street: Master $1,250 … Front, Back, Attic
        Ana (dm): Oak Avenue 900 900 900
            [dm Ana] Saved for Oak Avenue
        Ana (dm): Elm 1300 900
            [dm Ana] Not saved. I see 2 amounts … Elm Street
        Ana (dm): Elm Street box 800, master 1300, middle 900
            [dm Ana] Saved for Elm Street: Master $1,300, Middle $900, Box room $800
        Ana (dm): Birch 900 900 900
            [dm Ana] Not saved yet
        Ana (dm): /values Elm 900 900 900
            [dm Ana] not taken what followed
            [dm Ana] Your answers
    """)


async def test_a_room_that_is_called_as_an_apartment_stays_a_room(stage):
    await stage.say(
        "Ana: /addapartment Elm; $1800; Garden, Box", "Ana: /addapartment Garden Flat; 1800; 2"
    )
    await stage.play("""
        Ana (dm): Garden 1000 Box 800
            [dm Ana] Saved for Elm: Garden $1,000
        Ana (dm): 1000 800
            [dm Ana] Saved for Garden Flat: Room 1 $1,000, Room 2 $800
        Ana (dm): /budget 950
            [dm Ana] /solve plain … may equal it, and the others may guess
    """)


async def test_naming_a_place_whose_rooms_have_just_changed_is_confirmed_first(stage):
    await stage.say(
        f"Ana: /addapartment {ELM}", "Ben: /join", "Ana: /editapartment Elm; rooms A, B, C, D"
    )
    (reply,) = await stage.say("Ben (dm): Elm 1000 900 800 700")
    assert reply.text.startswith("Not saved yet") and "A $1,000" in reply.text


async def test_six_places_added_one_by_one_keep_each_private_chat_quiet(stage):
    people = ["Ana", "Ben", "Cy", "Di"]
    for place in range(6):
        await stage.say(f"Ana: /addapartment Place {place}; ${3600 + 200 * place}; A, B, C, D")
        if not place:
            await stage.say(*(f"{name}: /join" for name in people[1:]))
        for at, name in enumerate(people):
            amounts = (str(850 + 150 * (room == at) + place * at) for room in range(4))
            await stage.say(f"{name} (dm): {' '.join(amounts)}")
    for name in people:
        new = [each.text for each in stage.said if each.place == f"dm {name}" and not each.is_edit]
        assert sum("Saved for" in text for text in new) == 6
        assert len(new) <= 15


async def test_the_title_of_a_form_fits_on_discord(stage):
    await stage.say(f"Ana: /addapartment {ELM}; bills 300; 1 month free")
    hunt = await stage.hunt()
    about = Valuation(hunt, hunt.members[0], hunt.apartments[0])
    assert forms.for_rooms(ENGLISH, about).title.endswith("$2,775 a month")


async def test_a_colon_parts_a_numbered_room_from_a_bare_amount(stage):
    await stage.say("Ana: /addapartment Elm; 1800; 2")
    (receipt,) = await stage.say("Ana (dm): 1000 800")
    assert "Room 1: 1,000, Room 2: 800" in receipt.text


async def test_a_typed_yes_after_the_currency_changed_asks_for_the_answer_again(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 9000 900 800")
    await stage.say("Ana: /settings currency EUR")
    (said,) = await stage.say("Ana (dm): yes")
    assert "Send your answer again" in said.text
    assert not (await stage.hunt()).members[0].answers
