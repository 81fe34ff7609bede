from bot.conversation.router import form_for
from bot.events import Submission
from storage.records import Partner
from tests.stage import ELM, OAK


async def ana(stage):
    return (await stage.hunt()).members[0]


async def change(stage, edit):
    async def run(work, hunt):
        edit(hunt)

    await stage.engine.on_hunt((await stage.hunt()).id, run)


async def test_a_room_is_barred_by_no_and_a_new_answer_lifts_the_bar(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await stage.play("""
        Ana (dm): 1000 no 800
            [dm Ana] Master $1,000, Middle (can't take it), Box room $800
    """)
    assert list((await ana(stage)).barred_rooms.values()) == [(1,)]
    await stage.say("Ana (dm): Elm 1000 900 800")
    assert (await ana(stage)).barred_rooms == {}


async def test_a_room_is_barred_by_taps_and_left_out_of_the_rest(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): [A room I can't take]")
    await stage.play("""
        Ana (dm): [Not Box room]
            [dm Ana] Left out for you: Box room … 2 amounts … [Master $900] [Middle $900] [Any of these]
        Ana (dm): [Middle $900]
            [dm Ana] [Master $805] [Middle $995]
        Ana (dm): 950 900
            [dm Ana] Master $950, Middle $900, Box room (can't take it)
        Ana (dm): [Change Elm Street]
            [dm Ana] You said
        Ana (dm): [A room I can't take]
            [dm Ana] [Not Master] [Not Middle] [I can take Box room]
        Ana (dm): [I can take Box room]
            [dm Ana] Reply with 3 amounts
    """)
    assert (await ana(stage)).answers == {}


async def test_barring_every_room_offers_to_rule_the_place_out(stage):
    await stage.say("Ana: /addapartment Elm; $1800; Up, Down", "Ana (dm): I can't take the up room")
    await stage.play("""
        Ana (dm): and I can't do down
            [dm Ana] [Rule out Elm]
    """)


async def test_a_kept_room_cannot_be_barred(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await change(
        stage, lambda hunt: hunt.apartments[0].kept_rooms.update({hunt.members[0].number: 0})
    )
    await stage.play("""
        Ana (dm): no 900 800
            [dm Ana] Master is kept for you … [Give up Master]
    """)


async def test_not_sharing_holds_for_this_place_and_later_ones(stage):
    await stage.say("Ana: /addapartment Elm; $2700; Twin x2, Box")
    await stage.play("""
        Ana (dm): I'd hate to share a bedroom, no sharing for me
            [dm Ana] no bed in a shared room … Left out for you: Twin
        Ana (dm): 800 1000
            [dm Ana] Twin (can't take it), Box $1,000
    """)
    replies = await stage.say("Ana: /addapartment Oak; $3600; Attic, Dorm x2, Den")
    assert any("Left out for you: Dorm" in each.text for each in replies)
    await stage.say("Ana (dm): 950 900")
    assert list((await ana(stage)).barred_rooms.values()) == [(0,), (1,)]


async def test_an_extra_is_asked_about_after_the_rooms_with_its_warning(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await change(stage, lambda hunt: setattr(hunt.apartments[0], "extras", ("Parking", "Office")))
    await stage.play("""
        Ana (dm): 1000 900 800
            [dm Ana] Saved for Elm Street … Parking … can work out each other's … [Nothing] [$30] [$50] [$100] [$200]
        Ana (dm): 800
            [dm Ana] Is Parking alone worth $800
        Ana (dm): about 80 I guess, I have a van
            [dm Ana] Parking $80 … Office
        Ana (dm): [Nothing]
            [dm Ana] Box room $800, Parking $80, Office $0 … That is all
        Ana (dm): [Change Elm Street]
            [dm Ana] [Change Parking] [Change Office]
        Ana (dm): [Change Office]
            [dm Ana] Office
        Ana (dm): 25
            [dm Ana] Parking $80, Office $25
    """)


async def test_a_couple_gives_one_answer_and_one_budget(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    dev = Partner(person="terminal:Dev", name="Dev")
    await change(stage, lambda hunt: hunt.members[0].partners.append(dev))
    await stage.play("""
        Dev (dm): /values
            [dm Dev] Ana & Dev … can see and change … [Master $1,125]
        Dev (dm): 1300 1100 1000
            [dm Ana] From Dev … Saved for Elm Street: Master $1,300 … Oak Avenue
            [dm Dev] Saved for Elm Street … Oak Avenue
        Ana (dm): 1250 1100 1000
            [dm Ana] Not saved yet … Oak Avenue
        Ana (dm): yes
            [dm Ana] Saved for Oak Avenue
            [dm Dev] From Ana … Saved for Oak Avenue
        Dev (dm): /budget 1400
            [dm Ana] From Dev … $1,400
            [dm Dev] $1,400
    """)
    assert (await ana(stage)).budget == 1400


async def test_a_couple_is_not_asked_about_one_bed_of_a_shared_room(stage):
    await stage.say("Ana: /addapartment Elm; $3600; Twin x2, Big, Small")
    await change(stage, lambda hunt: setattr(hunt.members[0], "guests", 1))
    await stage.play("""
        Ana (dm): /values
            [dm Ana] Reply with 2 amounts: Big, Small
        Ana (dm): 1300 1100
            [dm Ana] Twin (can't take it), Big $1,300, Small $1,100
    """)


async def test_a_form_shows_the_rent_and_takes_a_no(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 1000 900 no")
    press = stage.chat.event_for("Ana (dm): [Change Elm Street]")
    async with stage.engine.database.transaction() as transaction:
        form = await form_for(transaction, press, stage.now)
    assert "$2,700 a month" in form.title and "$900" in form.fields[0].hint
    assert [each.filled_in for each in form.fields] == ["$1,000", "$900", "no"]
    fields = {each.name: text for each, text in zip(form.fields, ["no", "950", "850"], strict=True)}
    await stage.engine.handle(
        Submission(id="1", sender=press.sender, action=form.action, fields=fields)
    )
    member = await ana(stage)
    assert [*member.answers.values(), *member.barred_rooms.values()] == [(0, 950, 850), (0,)]


async def test_a_couples_each_is_doubled_and_shown_first(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await change(stage, lambda hunt: setattr(hunt.members[0], "guests", 1))
    await stage.play("""
        Ana (dm): 650 600 500 each
            [dm Ana] Not saved yet … Master $1,300, Middle $1,200, Box room $1,000 … together
        Ana (dm): 1150 each
            [dm Ana] Not saved yet … Master $1,150, Middle $1,150
        Ana (dm): /budget 650 each
            [dm Ana] Not saved yet … $1,300 a month … together
        Ana (dm): our limit is 600 per person
            [dm Ana] together … [Make $1,200 my budget]
    """)


async def test_a_kept_room_is_explained_and_an_extra_is_turned_down_in_words(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Ben: /keeproom Elm; Master")
    await change(stage, lambda hunt: setattr(hunt.apartments[0], "extras", ("Parking",)))
    await stage.play("""
        Ana (dm): /values
            [dm Ana] Master is kept for Ben
        Ana (dm): 1000 900 800
            [dm Ana] Parking
        Ana (dm): I don't drive
            [dm Ana] Is Parking alone worth $0
    """)


async def test_a_couple_is_told_why_a_shared_room_is_left_out(stage):
    await stage.say("Ana: /addapartment Yew; $2400; Loft x2, Mid, Box", "Ana: /join +1")
    (question,) = await stage.say("Ana (dm): /values")
    assert "for single people: Loft" in question.text
