"""A result is posted when it matters, edited when it hardly changed, and marked when outdated."""

from tests.bot.conversation.results.scenes import (
    TRIO,
    answer,
    mill,
    mill_and_villa,
    pays,
    private,
    revise,
    shown,
)
from tests.stage import holds, in_group

POOR_SHED = dict.fromkeys(TRIO, "800 800 800")


def edits_since(stage, first):
    said = stage.said[first:]
    return [each.text for each in said if each.is_edit and each.place == "group"]


async def test_a_small_change_edits_the_result_and_says_who_made_it(stage):
    await mill(stage)
    before, first = pays(shown(stage)), len(stage.said)
    replies = await revise(stage, "Kit", "Mill", "1060 1000 949")
    (line,) = in_group(replies)
    assert holds(line, "Kit changed their answers … moved only a little")
    (edited,) = edits_since(stage, first)
    assert pays(edited) != before and sum(pays(edited)) == 3000
    assert private(replies, "Ida") == []


async def test_small_changes_cannot_add_up_unnoticed(stage):
    await mill(stage)
    posted = []
    for bay in range(1212, 1300, 12):
        await revise(stage, "Ida", "Mill", f"{bay - 100} 1000 900")
        posted += in_group(await revise(stage, "Joe", "Mill", f"{bay} 1000 800"))
    assert any(text.startswith("Take") for text in posted)
    assert sum(text.startswith("Take") for text in posted) < len(posted) / 2


async def test_a_large_change_posts_anew_and_marks_the_old_result(stage):
    await mill(stage)
    first = len(stage.said)
    (result,) = in_group(await revise(stage, "Kit", "Mill", "1400 1000 600"))
    assert holds(result, "Take Mill … Kit Bay … Kit changed their answers")
    (old,) = edits_since(stage, first)
    assert old.startswith("Outdated") and "[I agree]" not in old


async def test_a_place_that_loses_only_marks_and_restores_the_result(stage):
    await mill(stage)
    before, first = pays(shown(stage)), len(stage.said)
    await stage.say("Joe: /addapartment Shed; $3000; A, B, C")
    await stage.restart()
    replies = await answer(stage, POOR_SHED)
    outdated, restored = edits_since(stage, first)
    assert outdated.startswith("Outdated")
    assert pays(restored) == before and holds(restored, "Next best: Shed … Shed was added")
    assert [each.place for each in replies] == ["dm Kit"]


async def test_only_those_whose_payment_changed_hear_of_a_new_result(stage):
    await stage.say("Ida: /addapartment Mill; $3000; Bay, Side, Loft", "Joe: /join", "Kit: /join")
    await answer(stage, {"Ida": "1300 900 800", "Joe": "800 1300 900", "Kit": "800 900 1300"})
    before = pays(shown(stage))
    await stage.say("Ida: /settings auto off")
    await revise(stage, "Joe", "Mill", "800 1240 960")
    await revise(stage, "Kit", "Mill", "800 840 1360")
    replies = await stage.say("Ida: /solve")
    moved = [old != new for old, new in zip(before, pays(shown(stage)), strict=True)]
    told = [any("Why this" in text for text in private(replies, name)) for name in TRIO]
    assert told == moved and any(moved) and not all(moved)


async def test_solve_brings_the_result_down_and_leaves_one_copy(stage):
    await mill_and_villa(stage)
    first = len(stage.said)
    (again,) = in_group(await stage.say("Kit: /solve"))
    assert again.startswith("Take Mill")
    assert edits_since(stage, first) == ["The result has moved further down."]


async def test_a_result_that_is_asked_for_is_posted_even_if_it_is_the_same(stage):
    await mill(stage)
    await stage.say("Ida: /settings auto off", "Joe: /addapartment Shed; $3000; A, B, C")
    await answer(stage, POOR_SHED)
    (result,) = in_group(await stage.say("Joe: /solve"))
    assert result.startswith("Take Mill")


async def test_the_name_of_someone_who_left_does_not_outlive_forget(stage):
    await mill(stage)
    await stage.say("Ida: /settings size 2", "Kit: [I agree]", "Kit: /leave", "Kit: [Yes, leave]")
    await stage.say("Ida: /solve")
    assert (await stage.hunt()).result
    await stage.say("Kit (dm): /forget", "Kit (dm): [Yes, forget me]")
    assert "Kit" not in stage.dump()


async def test_new_names_for_the_rooms_edit_the_result_and_the_private_messages(stage):
    await mill(stage)
    before, first = pays(shown(stage)), len(stage.said)
    replies = await stage.say("Ida: /editapartment Mill; rooms Front, Back, Top")
    assert not any(each.text.startswith(("Take", "Why")) for each in replies)
    (edited,) = edits_since(stage, first)
    assert pays(edited) == before and holds(edited, "Ida Back … Joe Front … Kit Top")
    assert "You get Top" in private(stage.said[first:], "Kit")[-1]


async def test_a_place_that_went_out_and_came_back_is_told_as_it_ended(stage):
    await mill(stage)
    await stage.say("Joe: /ruleout Mill")
    assert "[Bring back Mill]" in in_group(await stage.say("Joe: /solve"))[0]
    await stage.say("Joe: [Bring back Mill]")
    assert "Mill is back" in shown(stage) and "ruled out" not in shown(stage)
