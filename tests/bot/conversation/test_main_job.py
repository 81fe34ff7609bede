import pytest

from bot.hunt import solver_bridge
from tests.stage import ELM, OAK, holds, in_group


async def test_a_hunt_from_the_first_apartment_to_the_script(stage):
    await stage.play(f"""
        Ana: /addapartment {ELM}
            [group] Added Elm Street: $2,700 a month, 3 rooms … Ana, you have joined … [Join]
            [dm Ana] Reply with 3 amounts: Master, Middle, Box room … [Master $900]
        Ben: [Join]
            [group] Ben has joined
            [dm Ben] Elm Street
        Cy: /join
            [group] Cy has joined
            [dm Cy] Elm Street
        Ana (dm): 1200 800 700
            [dm Ana] Saved for Elm Street: Master $1,200, Middle $800, Box room $700 … /budget
        Ben (dm): 1000 850 700
            [dm Ben] That is $150 less than it costs
    """)
    await stage.restart()
    await stage.play("""
        Cy (dm): 900 900 900
            [dm Cy] Saved
            [group] Take Elm Street … Ana Master $1,100 Ben Middle $800 Cy Box room $800 … nobody would swap
            [dm Ana] Why this is fair … You get Master in Elm Street, for $1,100
            [dm Ben] Why this is fair
            [dm Cy] Why this is fair
        Ben: [Show the negotiation]
            [group] No trade is needed
    """)


async def test_the_script_tells_of_the_trade_that_was_needed(stage):
    (result,) = in_group(await stage.three_friends())
    assert holds(result, "Ana Box room $750 … Ben Middle $850 … Cy Master $1,100 … Oak Avenue")
    await stage.play("""
        Dee: /script
            [group] Paying less, for giving up Oak Avenue … Ben $61 … Cy $1,100
        Dee: [Show the tables]
            [group] If you take Elm Street: $50 more rent for Cy, $50 less for Ben
    """)


async def test_an_apartment_added_later_gets_one_new_result(stage):
    await stage.example_from_the_paper()
    await stage.play("""
        Ben: /addapartment Pine; 300; Up, Down
            [group] Added Pine
            [dm Ana] Reply with 2 amounts: Up, Down
            [dm Ben] Reply with 2 amounts: Up, Down
        Ana: /script
            [group] The hunt has changed since the last result
        Ana (dm): 250 150
            [dm Ana] Saved
        Ben (dm): 150 250
            [dm Ben] Saved
            [group] Take Pine … Since the last result: Pine was added.
            [dm Ana] Why
            [dm Ben] Why
    """)


async def test_a_late_joiner_sets_a_small_place_aside(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana: /addapartment Flat; 1800; 2", "Ben: /join")
    await stage.say("Ana (dm): 900 900 900", "Ana (dm): 1000 1000", "Ben (dm): 900 900 900")
    assert "Take Flat" in in_group(await stage.say("Ben (dm): 1000 1000"))[0]
    await stage.play("""
        Cy: /join
            [group] Cy has joined
            [dm Cy] Elm Street
        Cy (dm): 900 900 900
            [dm Cy] That is all
            [group] Take Elm Street … too few beds: Flat … Cy joined
            [dm Ana] Why
            [dm Ben] Why
            [dm Cy] Why
        Dee: /join
            [group] The household is full
    """)


async def test_solve_goes_ahead_with_those_who_joined_and_keeps_doing_so(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Ana (dm): 1500 1200 700")
    await stage.play("""
        Ana: /solve
            [group] I still need answers from Ben
        Ben (dm): 1400 1300 700
            [dm Ben] Saved
        Ana: /solve
            [group] Ana Master $1,450 Ben Middle $1,250 … Left empty: Box room
            [dm Ana] Why
            [dm Ben] Why
        Ben: /solve
            [group] Ana Master $1,450
        Ana: /editapartment Elm; rent 2600
            [group] $2,600 a month; it was $2,700
            [group] Ana Master $1,400 … Elm Street was edited
            [dm Ana] Why
            [dm Ben] Why
    """)


async def test_one_person_in_two_hunts_is_asked_one_thing_at_a_time(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben (group 2): /join", "Ana (group 2): /join")
    await stage.play(f"""
        Ben (group 2): /addapartment {OAK}
            [group 2] Added Oak Avenue
            [dm Ben] Oak Avenue
        Ana (dm): 1000 900 800
            [dm Ana] Saved for Elm Street … Oak Avenue … group 2
        Ana (dm): 950 950 950
            [dm Ana] Saved for Oak Avenue
        Ana (dm): /values
            [dm Ana] You are in several hunts … [group 2]
        Ana (dm): [group 2]
            [dm Ana] Your answers for group 2 … Front $950
    """)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("Cy (dm): 1000 900", "Not saved … Reply with 3 amounts"),
        ("Cy (dm): thanks!", "I am asking about Pine Court"),
        ("Cy (dm):", "I can only read text"),
        ("Ana (dm): 1000 900 800", "Not saved yet … Pine Court"),
        ("Ana: /solve", "I still need answers from Cy"),
        ("Ana: /solve fairest", "no rule “fairest” … maximin"),
        ("Ana: /slove", "Did you mean /solve?"),
        ("Ana: /script", "no result yet"),
        ("Ana (dm): /solve", "belongs in the group"),
        ("Dee: /solve", "for members"),
        ("Dee (dm): /why", "not in a hunt"),
        ("Dee (dm): hello", "Add me to your group chat"),
        ("Dee: /leave", "not in this hunt"),
        ("Ben: /newhunt", "Only the organiser, Ana"),
        ("Ben: /removeperson Cy", "Only the organiser, Ana"),
        ("Ana: /removeapartment Birch", "cannot tell which one “Birch” means … [Elm Street]"),
        ("Ana: /budget 900", "everyone here can read it"),
        ("Ana (group 2): /status", "no hunt here yet"),
        ("Ana: /addapartment " + "x" * 4001, "limit is 4,000 characters"),
    ],
)
async def test_bad_input_is_explained_and_changes_nothing(stage, line, words):
    await stage.three_friends(solved=False)
    before = await stage.hunt()
    (reply,) = await stage.say(line)
    assert holds(reply.text, words)
    assert (await stage.hunt()).model_copy(update={"active_at": before.active_at}) == before


async def test_the_bot_stays_quiet_for_chatter_in_the_group(stage):
    await stage.three_friends(solved=False)
    assert not await stage.say("Ana: thanks!", "Cy:", "Ana: /solve@other_bot", "Dee: 900 900 900")


async def test_values_typed_in_the_group_are_not_taken(stage):
    await stage.three_friends(solved=False)
    await stage.play("""
        Cy: 950 850 700
            [dm Cy] I have not taken them
    """)
    assert len((await stage.hunt()).members[2].answers) == 2


async def test_a_result_that_fails_its_check_is_not_posted(stage, monkeypatch, errors):
    def lopsided(problem, honest=solver_bridge.solve):
        solution = honest(problem)
        first, second = solution.rents
        rents = {first: solution.rents[first] + 10, second: solution.rents[second] - 10}
        return solution.model_copy(update={"rents": rents})

    monkeypatch.setattr(solver_bridge, "solve", lopsided)
    assert "posting none" in in_group(await stage.example_from_the_paper())[-1]
    assert (await stage.hunt()).result is None
    assert len(errors.take()) == 1
