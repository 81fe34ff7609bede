"""What a hunt needs next, in a sentence or two."""

from bot.hunt import facts, seating
from bot.wording.common import a_few, named, sentences
from bot.wording.language import Language
from storage.records import Hunt, Negotiation


def next_step(say: Language, hunt: Hunt) -> str:
    """Whole sentences that the group may see."""
    if not hunt.apartments:
        return say("Add a place with /addapartment.")
    if not hunt.members:
        return say("Tap Join if you are moving in.")
    if not facts.not_ruled_out(hunt):
        return say("Every place is ruled out. Bring one back, or add another with /addapartment.")
    if not facts.in_play(hunt):
        return sentences(
            say("No place has room for everyone. Add a bigger one with /addapartment."),
            say("Or two of you can share a room, with /couple.") if facts.is_crowded(hunt) else "",
        )
    if hunt.negotiation:
        return _in_trading(say, hunt, hunt.negotiation)
    if hunt.result:
        place = named(facts.apartments(hunt)[hunt.result.apartment])
        if hunt.is_settled:
            return say("Settled on {place}. /solve shows the summary.", place=place)
        return say("Agree on {place}, or keep adding places. /solve shows the result.", place=place)
    if seating.is_impossible(hunt):
        return _without_a_seating(say, hunt)
    return _towards_a_result(say, hunt)


def _without_a_seating(say: Language, hunt: Hunt) -> str:
    """It never says who cannot take which room."""
    is_any_kept = any(each.kept_rooms for each in facts.in_play(hunt))
    return sentences(
        say(
            "No place has a room for each of you that you can take. Add another with "
            "/addapartment, or allow more rooms with /values in private."
        ),
        say("Giving up a kept room may help too: send /keeproom.") if is_any_kept else "",
    )


def _in_trading(say: Language, hunt: Hunt, negotiation: Negotiation) -> str:
    if negotiation.offer is None:
        return say("Offer a trade, or ask for a hint, until you all prefer one place.")
    awaited = [each for each in hunt.members if each.number in negotiation.offer.awaiting]
    return say("The open offer needs an answer from: {names}.", names=a_few(say, awaited))


def _towards_a_result(say: Language, hunt: Hunt) -> str:
    late, vacancies = facts.waiting_for(hunt), facts.vacancies(hunt)
    if hunt.jobs and not late:
        return say("I am working out the result.")
    if not (late or vacancies):
        return say("All answers are in, so send /solve.")
    joining = say.plural(
        "{count} more person needs to tap Join.",
        "{count} more people need to tap Join.",
        vacancies,
    )
    if late:
        answering = say("I need answers from {names}, in private.", names=a_few(say, late))
        return sentences(answering, joining if vacancies else "")
    return sentences(joining, say("Or send /solve to go ahead without them."))
