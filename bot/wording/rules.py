"""When a group would want each rule."""

RULE_HELP = {
    "least-envy": "For most groups: as little wanting of each other's rooms as agreeing allows.",
    "maximin": "If the worst-off person's deal matters most, even when someone envies a room.",
    "equitable": "If you want everyone's deal to be about equally good.",
    "robust": "If your amounts are rough: each prefers their own room by the widest margin.",
    "universal": "If nobody may prefer any room in any place. Often no such split exists.",
    "lottery": "If places tie and you would let a fair draw choose between them.",
}
