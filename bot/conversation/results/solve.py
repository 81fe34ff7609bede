"""/solve: post the result now, under the hunt's rule or another."""

from bot.conversation import changes
from bot.conversation.results import announcements
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.reading.names import match_name, name_key
from bot.wording.results import no_result
from bot.wording.rules import RULE_HELP
from storage.records import Hunt, Job


def rule_named(text: str) -> str | None:
    """The rule that someone typed, if it is one."""
    rules = list(RULE_HELP)
    at = match_name(name_key(text).replace(" ", "-").replace("_", "-"), rules)
    return None if at is None else rules[at]


def require_answers(turn: Turn, hunt: Hunt) -> None:
    """Refuse, and say what is missing, unless the hunt can be solved."""
    if not facts.is_answered(hunt):
        raise Refusal(no_result.too_early(turn.say, hunt))


async def solve(turn: Turn) -> None:
    """Show the result, or have one worked out. A rule named here holds for this result only."""
    hunt, _ = await turn.as_member()
    typed = turn.action.word(0) or turn.fields.get("rule", turn.text)
    rule = rule_named(typed) if typed else hunt.rule
    if rule is None:
        raise Refusal(no_result.unknown_rule(turn.say, hunt, typed))
    require_answers(turn, hunt)
    if facts.vacancies(hunt):
        hunt.went_ahead_with = len(hunt.members)
    is_being_agreed = hunt.announcement is not None and bool(hunt.announcement.agreed)
    if hunt.result and (hunt.result.rule == rule or (is_being_agreed and not typed)):
        announcements.show_again(turn, hunt, hunt.result)
        return
    # It takes the place of one that would have come unasked.
    hunt.jobs = [job for job in hunt.jobs if job != Job(kind="solve")]
    named = "" if rule == hunt.rule else rule
    changes.schedule(hunt, Job(kind="solve", rule=named, is_requested=True))
