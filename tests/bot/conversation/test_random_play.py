"""Several people in two hunts do random things, and the promises must hold throughout.

Every amount that a person types ends in cents that name both them and the apartment which they
were reading about, so a leak or a misplaced answer shows wherever it ends up.
"""

import asyncio
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

from bot.events import Press
from bot.hunt import facts, solver_bridge, trades
from bot.wording.language import ENGLISH
from solver import Script, Solution, Split, Trade, check
from tests.stage import Stage, in_group

PEOPLE = ["Ana", "Ben", "Cy"]
GROUPS = ["group", "group 2"]
COMMANDS = [
    "/join", "/leave", "/status", "/solve", "/solve maximin", "/solve lottery", "/script", "/trade",
    "/trade hint", "/trade undo", "/remind", "/removeapartment", "/removeperson", "/editapartment",
    "/ruleout", "/reopen", "/newhunt", "/settings", "/settings size 2", "/settings auto off",
    "/why", "/values",
]  # fmt: skip
people, groups, numbers = st.sampled_from(PEOPLE), st.sampled_from(GROUPS), st.integers(0, 999)


class Play(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder, self.runner = TemporaryDirectory(), asyncio.Runner()
        self.stage = self.runner.run(Stage(Path(self.folder.name, "play.db")).__aenter__())
        self.buttons, self.places, self.checked, self.presses = [], 0, 0, 0
        self.typed = {person: set() for person in PEOPLE}
        send = self.stage.chat.screen.send

        async def noting_buttons(parcel, message, picture):
            self.buttons += [(parcel, button.action) for button in message.buttons]
            return await send(parcel, message, picture)

        self.stage.chat.screen.send = noting_buttons

    def teardown(self):
        self.runner.run(self.stage.__aexit__())
        self.runner.close()
        self.folder.cleanup()

    def say(self, line):
        self.runner.run(self.stage.say(line))
        self.nothing_is_misplaced_leaked_or_unfair()

    def last_asked(self, person):
        """The question on their screen, unless they have answered it or tapped on to some step."""
        for said in reversed(self.stage.said):
            if said.place == f"dm {person}":
                if found := re.search(r"Reply with (\d) amounts?: P(\d+)-", said.text):
                    return int(found[1]), int(found[2])
                if said.text.startswith("Saved for") or "[Back]" in said.text:
                    break
        return None

    def answer_about(self, person, asked, spread):
        if asked:
            rooms, place = asked
            # Thousands name the person, as no rent comes near them; cents name the place.
            base = 3000 + 1000 * PEOPLE.index(person)
            amounts = [f"{base + spread * (at + place) % 400}.{place:02}" for at in range(rooms)]
            self.typed[person] |= {f"${float(each):,.2f}" for each in amounts}
            self.say(f"{person} (dm): {' '.join(amounts)}")

    @initialize()
    def begin(self):
        for group in GROUPS:
            self.add("Ana", group, 2)
            self.say(f"Ben ({group}): /join")

    @rule(person=people, group=groups, rooms=st.integers(2, 3))
    def add(self, person, group, rooms):
        self.places += 1
        names = ", ".join(f"P{self.places}-{room}" for room in "abc"[:rooms])
        self.say(f"{person} ({group}): /addapartment P{self.places}; ${1900 * rooms}; {names}")

    @rule(person=people, spread=numbers)
    def answer(self, person, spread):
        self.answer_about(person, self.last_asked(person), spread)

    @rule(spread=numbers)
    def everyone_answers(self, spread):
        self.stage.now += 600
        for person in PEOPLE * 3:
            self.answer(person, spread + 37 * PEOPLE.index(person))

    @rule(person=people, group=groups, which=numbers, spread=numbers)
    def answer_while_the_list_changes(self, person, group, which, spread):
        asked, other = self.last_asked(person), PEOPLE[PEOPLE.index(person) - 1]
        if asked:
            self.say(f"{other} ({group}): /removeapartment P{asked[1]}")
            if self.stage.said[-1].text.endswith("[Cancel]"):
                self.say(f"{other} ({group}): [Yes, remove]")
        if which % 2:
            self.add(other, group, 2)
        self.answer_about(person, asked, spread)

    @rule(person=people, group=groups, command=st.sampled_from(COMMANDS))
    def command(self, person, group, command):
        self.say(f"{person} ({group}): {command}")

    @rule(person=people, text=st.sampled_from(["/values", "/why", "/forget", "/budget none", "no"]))
    def in_private(self, person, text):
        self.say(f"{person} (dm): {text}")

    @rule(person=people, age=st.integers(0, 4) | numbers)
    def press(self, person, age):
        parcel, action = self.buttons[-1 - age % len(self.buttons)]
        # These would store amounts that carry no mark, or share them by consent.
        if not action.startswith(("save", "tap", "each", "weshare", "couple")):
            sender = self.stage.chat.event_for(f"{person} ({parcel.space or 'dm'}): x").sender
            self.presses += 1
            self.runner.run(
                self.stage.engine.handle(Press(id=str(self.presses), sender=sender, action=action))
            )
            self.runner.run(self.stage.chat.settle())

    @rule()
    def restart(self):
        self.runner.run(self.stage.restart())

    @invariant()
    def nothing_is_misplaced_leaked_or_unfair(self):
        new, self.checked = self.stage.said[self.checked :], len(self.stage.said)
        for said in new:
            amounts = set(re.findall(r"\$[\d,.]*\d", said.text))
            for person, typed in self.typed.items():
                assert said.place == f"dm {person}" or not amounts & typed, said
        for group in GROUPS:
            if hunt := self.runner.run(self.stage.hunt(group)):
                assert_answers_in_place(hunt)
                for said in new:
                    if said.place == group and said.text.startswith("Take P"):
                        assert_posted_result_is_fair(hunt, said.text)


def assert_answers_in_place(hunt):
    for member in hunt.members:
        for number, amounts in member.answers.items():
            place = int(re.match(r"P(\d+)", facts.apartments(hunt)[number].rooms[0].name)[1])
            barred = member.barred_rooms.get(number, ())
            amounts = [amount for at, amount in enumerate(amounts) if at not in barred]
            assert {amount % 1 * 100 for amount in amounts} == {place}
            assert {amount // 1000 for amount in amounts} == {3 + PEOPLE.index(member.name)}


def assert_posted_result_is_fair(hunt, text):
    result, problem = hunt.result, solver_bridge.problem_of(hunt)
    for member in hunt.members:
        seat = result.seats[member.number]
        rent = re.escape(ENGLISH.money(hunt, seat.rent))
        assert re.search(rf"{member.name} +{seat.room} +{rent}\s", text)

    def split(seats):
        return Split(
            rooms={str(number): seat.room for number, seat in seats.items()},
            rents={str(number): seat.rent for number, seat in seats.items()},
        )

    chosen = facts.apartments(hunt)[result.apartment]
    envies = [
        trades.prospect(hunt, each, chosen, seat).gain
        - trades.prospect(hunt, each, chosen, result.seats[each.number]).gain
        for each in hunt.members
        for seat in result.seats.values()
        if trades.can_take(each, chosen, [room.name for room in chosen.rooms].index(seat.room))
    ]
    solution = Solution(
        rule=result.rule,
        apartment=str(result.apartment),
        largest_envy=max(envies),
        step=result.step,
        **split(result.seats).model_dump(),
    )
    steps = [
        Trade(
            payer=str(each.payer),
            payee=str(each.payee),
            amount=each.amount,
            other=str(each.less_in),
        )
        for each in result.trades
    ]
    start = {str(at): split(seats) for at, seats in result.start.items()}
    check(problem, solution, Script(start=start, trades=steps))


async def test_nobody_envies_a_room_that_they_cannot_take(stage):
    """Random play seldom gets here: the barred room keeps its value, and is the cheaper one."""
    await stage.say("Ana: /addapartment P1; $3800; Top, Low", "Ben: /join")
    await stage.say("Ana (dm): 1900 1900", "Ana (dm): I can't take Top", "Ana (dm): [Yes, save it]")
    replies = await stage.say("Ben (dm): 1875 1925")
    hunt = await stage.hunt()
    ana, ben = (hunt.result.seats[each.number] for each in hunt.members)
    assert (ana.room, ben.room) == ("Low", "Top") and ben.rent < ana.rent
    assert not hunt.result.has_envy
    assert_posted_result_is_fair(hunt, in_group(replies)[0])


TestPlay = Play.TestCase
TestPlay.settings = settings(
    max_examples=25,
    stateful_step_count=40,
    derandomize=True,
    phases=[Phase.generate],  # Shrinking a failure takes many minutes.
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
