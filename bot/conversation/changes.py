"""What follows from any change to a hunt: the result lapses, and a new one falls due."""

from bot.conversation.unit_of_work import Work
from bot.hunt import facts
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
        work.tell_group(hunt.chat, says.overtaken())
    still_possible = ("solve", "open-trading") if facts.is_answered(hunt) else ()
    hunt.jobs = [job for job in hunt.jobs if job.kind in still_possible]
    solve_if_ready(hunt)
    touch(work, hunt)


def touch(work: Work, hunt: Hunt) -> None:
    """Redraw the board, and void any mathematics that is under way."""
    hunt.revision += 1
    work.show_board(hunt)


def solve_if_ready(hunt: Hunt) -> None:
    is_ready = facts.is_answered(hunt) and not facts.vacancies(hunt)
    is_due = any(job.kind == "solve" for job in hunt.jobs)
    if hunt.solves_itself and is_ready and hunt.result is None and not is_due:
        hunt.jobs.append(Job(kind="solve"))


def schedule(hunt: Hunt, job: Job) -> None:
    if job not in hunt.jobs:
        hunt.jobs.append(job)
