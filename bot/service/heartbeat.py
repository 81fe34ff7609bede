"""The heartbeat: a small file beside the database, in which the running bot says how it is."""

import json
import time
from pathlib import Path

SECONDS_BETWEEN_BEATS = 10
SECONDS_UNTIL_STALE = 60


def heartbeat_file(database: Path) -> Path:
    """Where the bot that uses this database writes its heartbeat."""
    return database.with_name(f"{database.name}.health")


def write_heartbeat(path: Path, troubles: list[str]) -> None:
    partial = path.with_name(f"{path.name}.partial")
    partial.write_text(json.dumps({"at": time.time(), "troubles": troubles}), encoding="utf-8")
    partial.replace(path)


def read_troubles(path: Path) -> list[str]:
    """What is wrong with the running bot; empty if it is well."""
    try:
        heartbeat = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return ["the bot is not running"]
    age = time.time() - heartbeat["at"]
    if age > SECONDS_UNTIL_STALE:
        return [f"the bot has shown no sign of life for {age:.0f} seconds"]
    return list(heartbeat["troubles"])
