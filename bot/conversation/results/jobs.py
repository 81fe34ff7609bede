"""Jobs, in two halves: the mathematics, off the event loop, and then what to do with its answer."""

from collections.abc import Callable

from bot.conversation.results import solve
from bot.conversation.trading import negotiation as trading
from bot.conversation.unit_of_work import Work
from bot.hunt import solver_bridge
from bot.wording.results import result as says
from storage.records import Hunt, Job

Conclusion = Callable[[Work, Hunt], None]
"""To be run in a transaction, and only if the hunt is still as it was."""


def compute(hunt: Hunt, job: Job) -> Conclusion:
    negotiation = hunt.negotiation
    if job.kind == "solve":
        if result := solver_bridge.result_under(hunt, job.rule or hunt.rule):
            return lambda work, hunt: solve.announce(work, hunt, result)
        return lambda work, hunt: work.tell_group(hunt.chat, says.no_universal_split(hunt))
    if job.kind == "open-trading" and negotiation is None:
        opening = solver_bridge.opening(hunt)
        return lambda work, hunt: trading.opened(work, hunt, opening)
    if job.kind == "hint" and negotiation:
        routed = negotiation.model_copy(update={"route": solver_bridge.route(hunt, negotiation)})
        return lambda work, hunt: trading.offer_hint(work, hunt, routed)
    if (
        job.kind == "settle"
        and negotiation
        and (agreed := solver_bridge.agreed_result(hunt, negotiation))
    ):
        return lambda work, hunt: trading.concluded(work, hunt, agreed)
    return lambda work, hunt: None


def failed(work: Work, hunt: Hunt) -> None:
    work.tell_group(hunt.chat, says.could_not_compute(hunt))
