"""How often a universally envy-free split exists, and how much envy each rule leaves.

    python -m benchmarks.experiment [--plot FILE]

Every hunt is seeded, so the figures are the same on each run.
"""

import argparse
from collections.abc import Callable
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter
from numpy.typing import NDArray

from benchmarks.hunts import hunt_of, plausible_hunt
from benchmarks.tables import print_table
from solver import RuleName, solve

HUNTS = 300
APARTMENTS = (1, 2, 3, 5, 10, 20, 35, 50)
NEGOTIATED_RULES: tuple[RuleName, ...] = ("least-envy", "robust", "lottery", "equitable", "maximin")

Floats = NDArray[np.float64]

# Each turns a uniform draw from [0, 1) into a value. A million steps stand in for a continuum.
DISTRIBUTIONS: dict[str, Callable[[Floats], Floats]] = {
    "0 or 1": lambda draws: np.floor(draws * 2) * 10**6,
    "0, ½ or 1": lambda draws: np.floor(draws * 3) * 10**6 / 2,
    "uniform from 0 to 1": lambda draws: np.floor(draws * 10**6),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", type=Path, metavar="FILE", help="also draw the figures")
    plot = parser.parse_args().plot

    existence = {
        name: [share_with_universal_split(to_values, count) for count in APARTMENTS]
        for name, to_values in DISTRIBUTIONS.items()
    }
    print(f"Hunts with a universally envy-free split, of {HUNTS} with 3 people:\n")
    print_table(
        ["Values / apartments", *map(str, APARTMENTS)],
        [[name, *(f"{share:.0%}" for share in shares)] for name, shares in existence.items()],
    )
    envy = {rule: largest_envies(rule) for rule in NEGOTIATED_RULES}
    print(f"\nThe largest envy in each of {HUNTS} hunts of 4 people and 5 apartments:\n")
    print_table(
        ["Rule", "Hunts with envy", "Mean", "Most"],
        [
            [f"`{rule}`", f"{share_with_envy(each):.0%}", f"{each.mean():.1f}", f"{each.max():.0f}"]
            for rule, each in envy.items()
        ],
    )
    if plot:
        figure = Figure(figsize=(10, 4), layout="constrained")
        draw_existence(figure.add_subplot(1, 2, 1), existence)
        draw_envy(figure.add_subplot(1, 2, 2), envy)
        for axes in figure.axes:
            axes.spines[["top", "right"]].set_visible(False)
        figure.savefig(plot, dpi=120)


def share_with_universal_split(to_values: Callable[[Floats], Floats], apartments: int) -> float:
    """The model of section 3.1: independent values, equal rents, no normalising."""
    found = 0
    for seed in range(HUNTS):
        values = to_values(np.random.default_rng(seed).random((apartments, 3, 3)))
        rents = np.full(apartments, 10**6)
        problem = hunt_of(values, rents, rule="universal", normalise=False, decimals=0)
        found += solve(problem).apartment is not None
    return found / HUNTS


def largest_envies(rule: RuleName) -> Floats:
    hunts = (plausible_hunt(4, 5, seed, rule) for seed in range(HUNTS))
    return np.array([solve(hunt).largest_envy for hunt in hunts], float)


def share_with_envy(envies: Floats) -> float:
    """A cent is only rounding."""
    return float((envies > 0.01).mean())


def draw_existence(axes: Axes, existence: dict[str, list[float]]) -> None:
    for (name, shares), marker in zip(existence.items(), "os^", strict=True):
        axes.plot(APARTMENTS, shares, marker=marker, label=name)
    axes.set(title="Hunts with a universally envy-free split", xlabel="Apartments (3 people)")
    axes.set(xscale="log", ylim=(0, 1.04))
    axes.set_xticks(APARTMENTS, list(map(str, APARTMENTS)))
    axes.minorticks_off()
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.legend(title="Values", frameon=False, loc="lower left")


def draw_envy(axes: Axes, envy: dict[RuleName, Floats]) -> None:
    means = [each.mean() for each in envy.values()]
    labels = [f"envy in {share_with_envy(each):.0%} of hunts" for each in envy.values()]
    axes.bar_label(axes.barh(list(envy), means, color="slategray"), labels, padding=4)
    axes.set(title="Envy that each rule leaves", xlim=(0, 1.6 * max(means)))
    axes.set_xlabel("Mean of the largest envy\n(4 people, 5 apartments, rents near 900 each)")
    axes.invert_yaxis()


if __name__ == "__main__":
    main()
