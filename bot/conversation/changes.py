"""What follows from any change to a hunt: the result lapses, and a new one falls due."""

from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.wording.results import news
from bot.wording.trading import negotiation as says
from storage.records import Change, Hunt, Job


def record(work: Work, hunt: Hunt, change: Change | None) -> None:
    """Call after changing anything that the solver reads. None is a change not worth telling."""
    hunt.result = None
    if change and change.kind == "left":
        hunt.is_settled = False
    if change and hunt.last_choice is not None and change not in hunt.changes:
        hunt.changes.append(change)
    if hunt.negotiation:
        hunt.negotiation = None
        work.tell_group(hunt.chat, says.overtaken(work.say_in(hunt)))
    still_possible = ("solve", "open-trading") if facts.is_answered(hunt) else ()
    hunt.jobs = [job for job in hunt.jobs if job.kind in still_possible]
    solve_if_ready(hunt)
    void_agreement(hunt)
    # A result that is about to be worked out may come out the same, and then needs no mark.
    if not any(job.kind == "solve" for job in hunt.jobs):
        mark_outdated(work, hunt, is_replaced=False)
    touch(work, hunt)


def void_agreement(hunt: Hunt) -> None:
    """Nobody has agreed any more. The announcement then names nobody, who might have left."""
    if old := hunt.announcement:
        lapsed = {member.number for member in hunt.members if {*member.people} & {*old.agreed}}
        hunt.announcement = old.model_copy(
            update={"agreed": (), "lapsed": tuple({*old.lapsed, *lapsed}), "changes": ()}
        )


def mark_outdated(work: Work, hunt: Hunt, *, is_replaced: bool, but_for: str = "") -> None:
    """Edit the group's messages that show the last result, but for the one in that slot."""
    if old := hunt.announcement:
        message = news.outdated(work.say_in(hunt), hunt, is_replaced=is_replaced)
        for slot in old.slots:
            if slot != but_for:
                work.edit(hunt, slot, message, or_post=False)
        hunt.announcement = old.model_copy(update={"slots": ()})


def touch(work: Work, hunt: Hunt) -> None:
    """Redraw the board, and void any mathematics that is under way."""
    hunt.revision += 1
    work.show_board(hunt)


def solve_if_ready(hunt: Hunt) -> None:
    """Schedule a result, if the hunt solves itself and waits for nobody."""
    is_ready = facts.is_answered(hunt) and not facts.vacancies(hunt)
    is_due = any(job.kind == "solve" for job in hunt.jobs)
    if hunt.solves_itself and is_ready and hunt.result is None and not is_due:
        hunt.jobs.append(Job(kind="solve"))


def schedule(hunt: Hunt, job: Job) -> None:
    """Have some mathematics done, once this work is saved."""
    if job not in hunt.jobs:
        hunt.jobs.append(job)
