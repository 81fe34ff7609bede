"""Sentences that the result, /why and /script have in common, so that they never differ."""

from collections.abc import Iterable, Iterator

from bot.hunt import facts, shares
from bot.text import literal
from bot.wording.common import a_few
from bot.wording.language import Language, Phrase
from storage.records import Hunt, Result

BUDGET_PLAYED_A_PART = Phrase("A budget played a part in these rents.")
ABOUT_PLAIN = Phrase(
    "This is the plain split: budgets come first, and nobody gets money off for giving up another "
    "place (it is not negotiated envy-free)."
)


def names_of(say: Language, hunt: Hunt, numbers: Iterable[int]) -> str:
    """A few of these apartments, by name."""
    places = facts.apartments(hunt)
    return a_few(say, [places[number] for number in numbers])


def pays_for_a_place(hunt: Hunt, result: Result) -> bool:
    """Whether money off is told as making up for a place. A small shift with no trade is not."""
    return bool(result.causes and (result.trades or shares.has_notable_compromise(hunt, result)))


def common_space(say: Language, hunt: Hunt) -> str:
    """Why a couple pays more for a like room. Empty if no member has more heads than another."""
    if len({member.heads for member in hunt.members}) == 1 or not hunt.common_share:
        return ""
    return say(
        "{percent} of the rent is for common space, and is shared per head.",
        percent=say.percent(hunt.common_share),
    )


def about_hunt(say: Language, hunt: Hunt) -> str:
    """Tells someone who is in several hunts which one a private message is about."""
    return (
        say("This is about your hunt in {group}.", group=literal(hunt.title)) if hunt.title else ""
    )


def set_aside(say: Language, hunt: Hunt, found: Result) -> Iterator[str]:
    """The apartments that played no part, and why. It never says because of whom."""
    if found.unaffordable:
        yield say(
            "Set aside, as fair rents did not fit a budget: {places}.",
            places=names_of(say, hunt, found.unaffordable),
        )
    if found.unseatable:
        yield say(
            "Set aside, with no way to give everyone a room that they can take: {places}.",
            places=names_of(say, hunt, found.unseatable),
        )
    if small := facts.too_small(hunt):
        yield say("Set aside, with too few beds: {places}.", places=a_few(say, small))
