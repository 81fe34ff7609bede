"""When a group would want each rule."""

from bot.wording.language import Phrase

RULE_HELP = {
    "least-envy": Phrase("For most groups: as little wanting of each other's rooms as can be."),
    "maximin": Phrase("If whoever is worst off matters most, even when someone envies a room."),
    "equitable": Phrase("If you want everyone to come out about equally well."),
    "robust": Phrase("If your amounts are rough: each prefers their room by a wide margin."),
    "universal": Phrase(
        "If nobody may prefer any room in any place. Often there is no such split."
    ),
    "lottery": Phrase("If places tie and you would let a fair draw choose between them."),
    "plain": Phrase("Each place priced alone, budgets first. No script; not negotiated envy-free."),
}
