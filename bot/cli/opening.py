"""Until bot/cli/demo.py imports it from its new place."""

from bot.cli.database_errors import run_on

__all__ = ["run_on"]
