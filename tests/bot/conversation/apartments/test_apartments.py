from tests.stage import ELM, OAK, holds, in_group


async def test_a_bare_command_asks_step_by_step_across_a_restart(stage):
    await stage.play("""
        Ana: /addapartment
            [group] What do you call the place?
        Ben: looks nice
        Ana: Flat 1200
            [group] What is the rent for the whole of Flat 1200?
        Ana: 900pp
            [group] What is the rent for the whole of Flat 1200?
    """)
    assert await stage.hunt() is None
    await stage.restart()
    await stage.play("""
        Ana: £620pw
            [group] Which bedrooms
        Ana: Big, Loft x2
            [group] Added Flat 1200: £620 a week, 2 rooms, 3 beds
            [dm Ana] worth of one bed … Reply with 2 amounts: Big, Loft (sleeps 2)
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
        Ana: Upper Elm
            [group] Added Upper Elm: $2,700 a month, 3 rooms
        Ana: /addapartment Oak; €2000; 2
            [group] What is the rent for the whole of Oak?
        Ana: cancel
            [group] nothing has changed
        Ana: /addapartment Pine; $600pw; 2
            [group] $2,600 a month (from $600 a week, at 52 weeks to 12 months)
    """)


async def test_a_rent_drafted_before_the_hunt_had_a_currency_is_asked_again(stage):
    await stage.say("Ben: /addapartment Oak; €2000", f"Ana: /addapartment {ELM}")
    await stage.play("""
        Ben: 3
            [group] now counts in USD per month … What is the rent
    """)


async def test_a_new_name_or_rent_keeps_the_answers(stage):
    await stage.three_friends()
    answers = [member.answers for member in (await stage.hunt()).members]
    await stage.say("Ben: /editapartment", "Ben: [Oak Avenue]", "Ben: [Name]")
    assert holds(in_group(await stage.say("Ben: Oak Road"))[0], "Oak Avenue is now called Oak Road")
    edited, result = in_group(await stage.say("Ben: /editapartment oak road rent 2000"))
    assert holds(edited, "$2,000 a month; it was $2,850 … answers stay")
    assert holds(result, "Take Oak Road, $2,000 … Since the last result (Elm Street)")
    assert [member.answers for member in (await stage.hunt()).members] == answers


async def test_edits_that_leave_the_result_alone(stage):
    await stage.three_friends()
    await stage.play("""
        Ben: /editapartment Elm; link www.example.org/elm
            [group] a new link. https://www.example.org/elm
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


async def test_new_rooms_are_confirmed_and_asked_about_again(stage):
    await stage.three_friends()
    await stage.play("""
        Ben: /editapartment Elm; rooms Big, Small, Tiny
            [group] This deletes 3 answers
        Cy: [Yes, change them]
            [group] someone else's
        Ben: [Yes, change them]
            [group] Elm Street now has Big, Small, Tiny
            [dm Ana] Reply with 3 amounts: Big, Small, Tiny
            [dm Ben] Big, Small, Tiny
            [dm Cy] Big, Small, Tiny
        Ana (dm): [Change Elm Street]
            [dm Ana] removed or changed since I asked
    """)


async def test_removing_an_apartment_is_confirmed(stage):
    await stage.three_friends()
    await stage.play("""
        Cy: /removeapartment elm
            [group] This deletes 3 answers
        Cy: [Cancel]
            [group] nothing has changed
        Cy: /removeapartment
            [group] Which apartment
        Cy: [Elm Street]
            [group] This deletes 3 answers
        Cy: [Yes, remove]
            [group] Cy took Elm Street off the list
            [group] Take Oak Avenue … Elm Street was removed
            [dm Ana] Why
            [dm Ben] Why
            [dm Cy] Why
        Cy: [Yes, remove]
            [group] out of date
    """)


async def test_a_bigger_place_makes_room_for_whoever_adds_it(stage):
    await stage.say("Ana: /addapartment Flat; 1800; 2", "Ben: /join")
    await stage.play(f"""
        Cy: /addapartment Cosy; 1700; 2
            [group] The household is full
        Cy: /addapartment {OAK}
            [group] Cy, you have joined
            [dm Ana] Oak Avenue
            [dm Ben] Oak Avenue
            [dm Cy] Oak Avenue
    """)
    assert [each.name for each in (await stage.hunt()).apartments] == ["Flat", "Oak Avenue"]


async def test_a_rent_far_from_the_others_is_asked_again(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await stage.play("""
        Ana: /addapartment Ash; 270; 3
            [group] $270 a month is far from the other rents … What is the rent
        Ana: 2700
            [group] Added Ash: $2,700
        Ana: /addapartment Palace; 27000; 3
            [group] far from the other rents
        Ana: 27000
            [group] Added Palace: $27,000
    """)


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
        Ana: /addapartment
            [group] What do you call the place?
        Ana: /cancel
            [group] nothing has changed
        Ana: Birch
    """)
