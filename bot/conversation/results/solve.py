"""/solve, /script and /why, and posting a result once it is computed."""

from bot.conversation import changes
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.reading import match_name, name_key
from bot.wording.results import result as says
from bot.wording.results import script as says_script
from bot.wording.results import why as says_why
from bot.wording.rules import RULE_HELP
from storage.records import Hunt, Job, Result


def rule_named(text: str) -> str | None:
    rules = list(RULE_HELP)
    at = match_name(name_key(text).replace(" ", "-").replace("_", "-"), rules)
    return None if at is None else rules[at]


def require_answers(hunt: Hunt) -> None:
    if not facts.is_answered(hunt):
        raise Refusal(says.too_early(hunt))


async def solve(turn: Turn) -> None:
    """A rule named here holds for this result only."""
    hunt, _ = await turn.as_member()
    typed = turn.action.word(0) or turn.fields.get("rule", turn.text)
    rule = rule_named(typed) if typed else hunt.rule
    if rule is None:
        raise Refusal(says.unknown_rule(hunt, typed))
    require_answers(hunt)
    if facts.vacancies(hunt):
        hunt.went_ahead_with = len(hunt.members)
    if hunt.result and hunt.result.rule == rule:
        turn.tell_group(hunt.chat, says.result(hunt, hunt.result))
    else:
        changes.schedule(hunt, Job(kind="solve", rule="" if rule == hunt.rule else rule))


def announce(work: Work, hunt: Hunt, result: Result) -> None:
    work.tell_group(hunt.chat, says.result(hunt, result))
    if hunt.posts_script and result.start:
        work.tell_group(hunt.chat, says_script.script(hunt, result))
    for member in hunt.members:
        work.tell_privately(member.person, says_why.why(hunt, result, member))
    hunt.result, hunt.negotiation, hunt.changes = result, None, []
    hunt.last_choice = facts.apartments(hunt)[result.apartment].name
    changes.touch(work, hunt)


async def script(turn: Turn) -> None:
    hunt = await turn.hunt()
    if hunt.result is None:
        raise Refusal(says.none_yet(hunt))
    turn.tell_group(hunt.chat, says_script.script(hunt, hunt.result))


async def why(turn: Turn) -> None:
    hunt, member = await turn.own_hunt()
    if hunt.negotiation and turn.action.word(0) != "result":
        turn.reply_privately(says_why.while_trading(hunt, hunt.negotiation, member))
    elif hunt.result:
        turn.reply_privately(says_why.why(hunt, hunt.result, member))
    else:
        raise Refusal(says.none_yet(hunt).text)
