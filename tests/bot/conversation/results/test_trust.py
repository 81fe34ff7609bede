"""Results that a group would not sign at first, and the taps that lead to ones that it would."""

from tests.bot.conversation.results.scenes import (
    TRIO,
    all_agree,
    amounts,
    answer,
    line_of,
    mill,
    mill_and_villa,
    pays,
    press,
    private,
    revise,
    shown,
)
from tests.stage import holds, in_group

CAPPED = {"Ida": "1400 1100 900", "Joe": "1300 1150 950", "Kit": "780 780 740"}


async def capped(stage, *budgets):
    await stage.say("Ida: /addapartment Mill; $3300; Bay, Side, Loft", "Joe: /join", "Kit: /join")
    await stage.say(*(f"{name} (dm): /budget {amount}" for name, amount in budgets))
    return await answer(stage, CAPPED)


async def test_a_place_that_one_person_loves_is_named_and_can_be_ruled_out(stage):
    await mill_and_villa(stage)
    alone = pays(next(each.text for each in stage.said if each.text.startswith("Take")))
    result = shown(stage)
    for name, room in zip(TRIO, alone, strict=True):
        total, for_the_room, moved = amounts(line_of(result, name))
        assert for_the_room == room and total == room + (-moved if name == "Ida" else moved)
    assert holds(result, "for the room, … off) … more) … keener on Villa … sees who did")
    await stage.say("Joe: [Rule out Villa]")
    assert pays(shown(stage)) == alone and "for the room" not in shown(stage)
    assert pays(in_group(await all_agree(stage))[-1]) == alone


async def test_a_refusal_in_words_keeps_the_place_out_of_the_rents(stage):
    await mill(stage)
    alone = pays(shown(stage))
    await stage.say("Joe: /addapartment Tower; $3300; North, South, Windowless")
    await answer(stage, {"Joe": "1700 1600 1400", "Kit": "1600 1500 1300"})
    await stage.say("Ida (dm): no way would I live there", "Ida (dm): [Rule out Tower]")
    summary = in_group(await all_agree(stage))[-1]
    assert holds(summary, "Take Mill … settled") and pays(summary) == alone


async def test_a_hard_cap_is_met_by_consent(stage):
    replies = await capped(stage, ("Kit", 810))
    fair = pays(shown(stage))
    assert fair[2] > 810 and "set a /budget" not in "".join(private(replies, "Kit"))
    assert holds(private(replies, "Kit")[-1], "you would pay $810 … May I offer it")
    assert not any("May I" in text for name in ("Ida", "Joe") for text in private(replies, name))
    assert "810" not in "".join(in_group(stage.said))

    await stage.restart()
    assert "May I offer it" in private(await stage.say("Kit (dm): /why"), "Kit")[-1]
    (offer,) = in_group(await stage.say("Kit (dm): [Yes, offer it]"))
    for name, before in zip(TRIO, fair, strict=True):
        after, change = amounts(line_of(offer, name))
        assert abs(after - before) == change
    assert pays(shown(stage)) == fair

    await stage.say("Ida: [Use this split]")
    assert not any("cannot offer" in each.text for each in stage.said)
    assert holds(shown(stage), "budgets come first … not negotiated envy-free")
    assert "for the room" not in shown(stage)
    summary = in_group(await all_agree(stage))[-1]
    assert pays(summary) == pays(offer) and pays(summary)[2] == 810 and sum(pays(summary)) == 3300


async def test_without_everyones_consent_the_group_hears_nothing(stage):
    await capped(stage, ("Kit", 810), ("Joe", 1000))
    hunt = await stage.hunt()
    assert len(hunt.announcement.asked) == 2
    stem = f"{hunt.id}:{hunt.announcement.number}"
    replies = await stage.say("Kit (dm): [Yes, offer it]", "Joe (dm): [No, keep it private]")
    replies += await press(stage, "Ida", f"consent:{stem}:yes")
    assert in_group(replies) == []
    await press(stage, "Ida", f"plain:{stem}")
    assert (await stage.hunt()).result == hunt.result
    assert "fits every budget" in in_group(await stage.say("Joe (dm): [Yes, offer it]"))[0]


async def test_a_typed_yes_brings_back_the_question_about_the_offer(stage):
    await capped(stage, ("Kit", 810))
    (reply,) = await stage.say("Kit (dm): yes")
    assert "[Yes, offer it]" in reply.text and "[I agree]" not in reply.text


async def test_an_offer_lapses_with_its_result(stage):
    await capped(stage, ("Kit", 810))
    await stage.say("Kit (dm): [Yes, offer it]")
    replies = await revise(stage, "Ida", "Mill", "1403 1100 900")
    assert "May I offer it" in private(replies, "Kit")[-1]
    assert "no longer holds" in in_group(await stage.say("Ida: [Use this split]"))[0]


async def test_solve_plain_needs_no_consent_and_has_no_script(stage):
    await capped(stage, ("Kit", 810))
    (result,) = in_group(await stage.say("Ida: /solve plain"))
    assert pays(result)[2] == 810 and "[Show the negotiation]" not in result
    assert "no negotiation" in in_group(await stage.say("Ida: /script"))[0]


async def test_plain_tells_each_how_the_other_places_would_have_been(stage):
    await mill_and_villa(stage)
    replies = await stage.say("Ida: /solve plain")
    assert holds(private(replies, "Ida")[0], "• Villa … a better deal")
    assert holds(private(replies, "Joe")[0], "• Villa … a worse deal")


async def test_no_figures_show_where_a_budget_holds_a_rent_down(stage):
    await mill(stage)
    cap = int(pays(shown(stage))[1]) - 20
    first = len(stage.said)
    await stage.say(f"Joe (dm): /budget {cap}", *(f"{name} (dm): /why" for name in TRIO))
    assert pays(shown(stage))[1] == cap and "A budget played a part" in shown(stage)
    assert not any("for the room" in each.text for each in stage.said[first:])


async def test_when_no_split_can_fit_the_question_is_withdrawn_and_the_way_out_named(stage):
    await capped(stage, ("Kit", 810))
    await stage.say("Ida (dm): /budget 1100", "Joe (dm): /budget 1100")
    assert holds(shown(stage), "Adding a cheaper place would help … [Add an apartment]")
    (reply,) = await stage.say("Kit (dm): [Yes, offer it]")
    assert reply.place == "dm Kit" and "has changed since I asked" in reply.text
    assert "fits all the budgets, fair or not" in (await stage.say("Kit (dm): /why"))[0].text
