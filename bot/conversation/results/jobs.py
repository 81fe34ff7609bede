"""Jobs, in two halves: the mathematics, off the event loop, and then what to do with its answer."""

from collections.abc import Callable
from functools import partial

from bot.conversation import changes
from bot.conversation.results.announcements import announce
from bot.conversation.trading import negotiation as trading
from bot.conversation.unit_of_work import Work
from bot.hunt import solver_bridge
from bot.hunt.solver_bridge import NoResult
from bot.wording.results import no_result
from storage.records import Hunt, Job

Conclusion = Callable[[Work, Hunt], None]
"""To be run in a transaction, and only if the hunt is still as it was."""


def compute(hunt: Hunt, job: Job) -> Conclusion:
    """Do a job's mathematics on a snapshot of its hunt."""
    negotiation = hunt.negotiation
    if job.kind == "solve":
        result = solver_bridge.result_under(hunt, job.rule or hunt.rule)
        if isinstance(result, NoResult):
            return partial(failed, cause=result)
        plain = solver_bridge.plain_instead(hunt, result)
        result = result.model_copy(update={"no_split_fits": result.over_budget and not plain})
        return partial(announce, result=result, plain=plain, is_requested=job.is_requested)
    if job.kind == "open-trading" and (negotiation is None or job.trade):
        opening = negotiation or solver_bridge.opening(hunt)
        if isinstance(opening, NoResult):
            return partial(failed, cause=opening)
        return partial(trading.opened, negotiation=opening, trade=job.trade)
    if job.kind == "hint" and negotiation:
        routed = negotiation.model_copy(update={"route": solver_bridge.route(hunt, negotiation)})
        return partial(trading.offer_hint, negotiation=routed)
    if (
        job.kind == "settle"
        and negotiation
        and (agreed := solver_bridge.agreed_result(hunt, negotiation))
    ):
        return partial(trading.concluded, agreed=agreed)
    return lambda work, hunt: None


def failed(work: Work, hunt: Hunt, cause: NoResult | None = None) -> None:
    """Tell the group that there is no result. Without a `cause`, the fault is ours."""
    say = work.say_in(hunt)
    if hunt.result is None:
        changes.mark_outdated(work, hunt, is_replaced=False)
    if cause is None:
        work.tell_group(hunt.chat, no_result.could_not_compute(say, hunt))
    else:
        work.tell_group(hunt.chat, no_result.impossible(say, hunt, cause))
