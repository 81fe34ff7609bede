"""The benchmark's command line."""

import argparse
import asyncio
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import crashes
from benchmarks.crashes.trial import PLATFORMS, run_trial
from benchmarks.tables import print_table


def main() -> int:
    parser = argparse.ArgumentParser(description=crashes.__doc__)
    parser.add_argument("--kills", type=int, default=100)
    parser.add_argument("--platform", choices=["both", *PLATFORMS], default="both")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    names = [name for name in PLATFORMS if arguments.platform in (name, "both")]
    with TemporaryDirectory() as folder:
        trial = run_trial(Path(folder, "crashes.db"), arguments.kills, names, arguments.seed)
        report = asyncio.run(trial)
    tallies = [report.tallies[name] for name in names]
    rows = [[what, *(f"{tally[what]:,}" for tally in tallies)] for what in tallies[0]]
    print_table(["", *(name.title() for name in names)], rows)
    print(f"\nKills: {report.kills:,}. Faults: {len(report.faults):,}.", *report.faults, sep="\n")
    return int(bool(report.faults))


if __name__ == "__main__":
    sys.exit(main())
