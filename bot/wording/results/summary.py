"""What a settled hunt comes to: a message to keep, with the sums that people will transfer."""

from collections.abc import Iterator

from bot.hunt import facts, shares
from bot.hunt.money import Terms
from bot.messages import Message
from bot.wording.common import links_of, paragraphs, reopen_button, sentences
from bot.wording.language import Language
from bot.wording.results import buttons, payments
from bot.wording.results.result import title
from storage.records import Hunt, Result


def summary(say: Language, hunt: Hunt, result: Result) -> Message:
    """What a settled group has agreed to, for keeping."""
    chosen = facts.apartments(hunt)[result.apartment]
    return Message(
        kind="settled",
        title=title(say, hunt, result),
        text=sentences(
            say("Everyone has agreed, so the hunt is settled. Keep this summary."),
            payments.whole_cost(say, hunt, chosen),
        ),
        rows=payments.rows(say, hunt, result, with_compromise=False),
        footer=paragraphs(
            *_sums_due(say, hunt, result),
            payments.handovers(say, hunt, result),
            say("Nothing changes now, unless one of you reopens the hunt."),
        ),
        links=links_of(chosen),
        buttons=[buttons.why(say, hunt), reopen_button(say, hunt)],
    )


def _sums_due(say: Language, hunt: Hunt, result: Result) -> Iterator[str]:
    chosen = facts.apartments(hunt)[result.apartment]
    due = {
        member.number: shares.payment(result, member)
        + shares.parts(hunt, result, member, with_compromise=False).discount
        for member in hunt.members
    }
    if facts.discount(hunt, chosen):
        yield say(
            "Those amounts spread the free months over the lease. Whenever the rent is due, "
            "you pay: {shares}.",
            shares=payments.by_member(say, hunt, due),
        )
    if hunt.period == "week":
        monthly = Terms(hunt.currency, "month")
        in_a_month = {number: monthly.converted(amount, "week") for number, amount in due.items()}
        yield say(
            "By the calendar month: {shares}.", shares=payments.by_member(say, hunt, in_a_month)
        )
    if chosen.deposit:
        yield say(
            "The deposit of {amount}, shared like the rent: {shares}.",
            amount=say.money(hunt, chosen.deposit),
            shares=payments.by_member(say, hunt, shares.deposits(hunt, result)),
        )
