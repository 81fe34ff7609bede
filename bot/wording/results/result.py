"""The result, as the group sees it. It holds no value, gain or budget, and names nobody's envy."""

from collections.abc import Iterable, Iterator

from bot.actions import action
from bot.hunt import facts
from bot.messages import Button, Message
from bot.text import literal
from bot.wording.board.board import next_step
from bot.wording.common import quoted
from bot.wording.language import ENGLISH
from bot.wording.refusals import no_apartments
from bot.wording.results import charts
from bot.wording.rules import RULE_HELP
from bot.wording.words import (
    answer_button,
    lines,
    link_of,
    listed,
    named,
    paragraphs,
    rate,
    seat_rows,
)
from storage.records import Change, Hunt, Result

_CHANGES = {
    "added": "{} was added",
    "removed": "{} was removed",
    "edited": "{} was edited",
    "ruled-out": "{} was ruled out",
    "brought-back": "{} was brought back",
    "household": "the household changed",
    "joined": "{} joined",
    "left": "{} left",
    "answers": "{} changed their answers",
    "budget": "someone's budget changed",
    "settings": "the settings changed",
}
_RULES_THAT_SPARE_ENVY = {"least-envy", "robust", "lottery", "traded"}


def result(hunt: Hunt, found: Result) -> Message:
    chosen = facts.apartments(hunt)[found.apartment]
    buttons = [Button(label="Why is this fair to me?", action=action("why", hunt.id, "result"))]
    if found.start:
        buttons.append(Button(label="Show the negotiation", action=action("script", hunt.id)))
    return Message(
        title=f"Take {named(chosen)}, {rate(hunt, chosen.rent)}",
        text=link_of(chosen),
        rows=seat_rows(hunt, found.seats),
        footer=paragraphs(
            lines(*_on_rents(hunt, found), *_on_places(hunt, found)), what_changed(hunt)
        ),
        buttons=buttons,
        chart=charts.of_result(hunt, found),
    )


def _on_rents(hunt: Hunt, found: Result) -> Iterator[str]:
    if found.rule == "traded":
        rents = "the rents that you traded your way to" if found.deals else "its starting rents"
        yield f"You all prefer this place at {rents}."
    if not found.has_envy:
        anywhere = ", or move to any room on the list" if found.rule == "universal" else ""
        yield f"By your own answers, nobody would swap rooms at these rents{anywhere}."
    elif found.rule in _RULES_THAT_SPARE_ENVY:
        yield (
            "Someone would rather have another's room at its rent. That is the price of one place "
            "that suits everyone's wishes and budgets. Each of you still does at least as well as "
            "on average across the list."
        )
    else:
        yield (
            "Someone would rather have another's room at its rent. This rule allows that for its "
            "own aim; /solve least-envy keeps it as small as it can be."
        )
    if paid := [named(each) for each in hunt.members if found.seats[each.number].rent < 0]:
        yield f"A rent below zero means that the others pay {listed(paid)} to take that room."
    if found.over_budget and found.rule == "traded":
        yield "These rents are over someone's budget. /solve takes budgets into account."
    elif found.over_budget:
        yield "No place fits everyone's budget at fair rents. This one comes closest."
    if found.rule not in ("least-envy", "traded"):
        yield f"Rule: {found.rule}."


def _on_places(hunt: Hunt, found: Result) -> Iterator[str]:
    places = facts.apartments(hunt)

    def names(numbers: Iterable[int]) -> list[str]:
        return [named(places[number]) for number in numbers]

    taken = {seat.room for seat in found.seats.values()}
    if spare := [named(room) for room in places[found.apartment].rooms if room.name not in taken]:
        yield f"Left empty: {listed(spare)}."
    if len(found.odds) > 1:
        odds = listed(
            f"{named(places[number])} {chance:.0%}" for number, chance in found.odds.items()
        )
        yield f"It won a draw with these odds: {odds}. The draw stands until something changes."
    elif found.tied_with:
        yield f"It tied with {listed(names(found.tied_with))}: as a group you like them equally."
    if others := [number for number in found.runners_up if number not in found.tied_with]:
        yield f"Next best: {', '.join(names(others))}."
    if found.unaffordable:
        yield f"Set aside, as fair rents did not fit a budget: {listed(names(found.unaffordable))}."
    if small := facts.too_small(hunt):
        yield f"Set aside, with too few beds: {listed(map(named, small))}."


def what_changed(hunt: Hunt) -> str:
    if not hunt.changes:
        return ""
    before = (
        f"the last result ({literal(hunt.last_choice)})" if hunt.last_choice else "you last traded"
    )
    return f"Since {before}: {'; '.join(map(_change, hunt.changes))}."


def _change(change: Change) -> str:
    return _CHANGES[change.kind].format(literal(change.subject) if change.subject else "a member")


def too_early(hunt: Hunt) -> Message:
    if not hunt.apartments:
        return no_apartments(ENGLISH)
    if late := facts.waiting_for(hunt):
        return Message(
            text=f"Not yet: I still need answers from {listed(map(named, late))}. /remind "
            "nudges them.",
            buttons=[answer_button(hunt)],
        )
    return Message(text=f"No place on the list has a bed for everyone. Next: {next_step(hunt)}")


def none_yet(hunt: Hunt) -> Message:
    state = (
        "The hunt has changed since the last result."
        if hunt.last_choice
        else "There is no result yet."
    )
    return Message(text=f"{state} Next, in the group: {next_step(hunt)}")


def rule_list() -> str:
    return lines(*(f"• {rule}: {line}" for rule, line in RULE_HELP.items()))


def unknown_rule(hunt: Hunt, typed: str) -> Message:
    return Message(
        text=f"I have no rule {quoted(ENGLISH, typed)}. These are the rules:\n{rule_list()}",
        buttons=[Button(label=rule, action=action("solve", hunt.id, rule)) for rule in RULE_HELP],
    )


def no_universal_split(hunt: Hunt) -> Message:
    return Message(
        text="With your answers there is no universal split: at any rents, someone would prefer "
        "some other room on the list. That is common. The usual rule always has a fair answer.",
        buttons=[_usual_rule(hunt)],
    )


def could_not_compute(hunt: Hunt) -> Message:
    return Message(
        text="I could not find a result that passes my own fairness check, so I am posting none. "
        "Your answers are kept. Try again, or try /solve with another rule.",
        buttons=[_usual_rule(hunt)],
    )


def _usual_rule(hunt: Hunt) -> Button:
    return Button(label="Solve with least-envy", action=action("solve", hunt.id, "least-envy"))
