"""The check of a whole answer: its claims, and its proof under each rule."""

from decimal import Decimal

from solver.checking.budgets import check_passed_over, check_plain, check_set_aside
from solver.checking.definitions import Home, require
from solver.errors import CheckError
from solver.problem import Problem
from solver.solution import CONSENSUS_SLACK, ENVY_SLACK, Script, Solution


def check(problem: Problem, solution: Solution, script: Script | None = None) -> None:
    """Raise `CheckError` unless the solution is fair and says true things about its rents.

    This proves fairness. It does not prove that no fair answer does better under the rule, that a
    better apartment could not fit the budgets, or that no universally envy-free split exists.
    """
    homes = {apartment.name: Home(problem, apartment) for apartment in problem.apartments}
    in_play = _in_play(problem, solution, homes)
    if solution.apartment is None:
        require(not in_play or solution.rule == "universal", "no apartment was chosen")
        require(not solution.rooms and not solution.rents, "there are rents but no apartment")
        return
    require(solution.apartment in in_play, "the chosen apartment is not in play")
    chosen = in_play[solution.apartment]
    step = _step(problem, solution, chosen.unit)
    # People who trade by hand may name any amount.
    grain = chosen.unit if solution.rule == "traded" else step
    chosen.check_split(solution.rooms, solution.rents, grain)
    _check_bills_and_extras(solution, chosen)
    _check_envy(solution, chosen, step)
    _check_overruns(problem, solution)
    if solution.rule == "universal" or solution.universally_envy_free:
        is_envy_free = chosen.is_envy_free(solution.rooms, solution.rents, ENVY_SLACK * step)
        require(is_envy_free, "someone envies another's room")
        _check_universal(solution, chosen, in_play, step)
    if solution.rule == "plain":
        unusable = {*solution.too_small, *solution.unseatable}
        check_plain(solution, chosen, [homes[each] for each in homes.keys() - unusable], step)
    elif solution.rule != "universal":
        if script is None:
            raise CheckError("the script is missing")
        _check_script(solution, script, in_play, step, grain)
        if problem.budgets and solution.rule != "traded":
            check_set_aside(solution, chosen, homes)
            others = [home for home in in_play.values() if home is not chosen]
            check_passed_over(solution, chosen, others, step)


def _in_play(problem: Problem, solution: Solution, homes: dict[str, Home]) -> dict[str, Home]:
    set_aside = set(solution.set_aside)
    require(set_aside <= homes.keys(), "an unknown apartment was set aside")
    too_small = {name for name, home in homes.items() if home.is_too_small}
    require(too_small <= set_aside, "an apartment with too few beds was kept")
    unseatable = {name for name in set_aside - too_small if not homes[name].best_rooms()}
    require(unseatable == set(solution.unseatable), "unseatable is not what the rooms give")
    require(set(solution.too_small) <= too_small, "too_small is not what the beds give")
    require(
        set_aside == too_small | unseatable or bool(problem.budgets),
        "an apartment was set aside for nothing",
    )
    return {name: home for name, home in homes.items() if name not in set_aside}


def _step(problem: Problem, solution: Solution, unit: Decimal) -> Decimal:
    if solution.step is None:
        return unit
    asked = problem.step or unit
    require(unit <= solution.step <= asked, "the step is not one that the problem allows")
    require(solution.step == asked or bool(problem.budgets), "the step is finer for nothing")
    return solution.step


def _check_bills_and_extras(solution: Solution, chosen: Home) -> None:
    if solution.bills or chosen.apartment.bills:
        require(
            solution.bills.keys() == chosen.bills.keys(), "not everyone has a part of the bills"
        )
        require(sum(solution.bills.values()) == chosen.apartment.bills, "the bills do not total")
    for person, part in solution.bills.items():
        is_per_head = abs(part - chosen.bills[person]) < chosen.unit and not part % chosen.unit
        require(is_per_head, "the bills are not shared per head")
    require(solution.extras == chosen.buyers, "an extra did not go to the highest bidder")
    require(solution.extra_prices.keys() == chosen.prices.keys(), "not every extra has a price")
    for extra, price in solution.extra_prices.items():
        require(abs(price - chosen.prices[extra]) < chosen.unit, "an extra has the wrong price")


def _check_envy(solution: Solution, chosen: Home, step: Decimal) -> None:
    envy = chosen.largest_envy(solution.rooms, solution.rents)
    is_true = abs(solution.largest_envy - envy) < chosen.unit
    require(is_true, "largest_envy is not what the rents give")
    if "has_envy" in solution.model_fields_set and not solution.has_envy:
        require(
            chosen.is_within(envy, ENVY_SLACK * step + chosen.unit * bool(chosen.apartment.fixed)),
            "has_envy hides envy",
        )
    if solution.rule == "plain":
        is_true = bool(chosen.apartment.fixed) or not solution.kept_rooms_leave_envy
    else:
        is_forced = chosen.forced_envy(solution.rooms) > chosen.unit / 10**6
        is_true = solution.kept_rooms_leave_envy == is_forced
    require(is_true, "kept_rooms_leave_envy is not what the rooms give")


def _check_overruns(problem: Problem, solution: Solution) -> None:
    overruns = {
        person: solution.rents[person] + solution.bills.get(person, 0) - budget
        for person, budget in problem.budgets.items()
    }
    require(
        solution.over_budget == {person: over for person, over in overruns.items() if over > 0},
        "over_budget is not what the rents give",
    )


def _check_script(
    solution: Solution, script: Script, in_play: dict[str, Home], step: Decimal, grain: Decimal
) -> None:
    """Definition 4.4, by way of Lemma 4.3: trades lead from envy-free rents to consensus."""
    chosen = str(solution.apartment)
    require(script.start.keys() == in_play.keys(), "the script is about other apartments")
    for name, split in script.start.items():
        in_play[name].check_split(split.rooms, split.rents, grain)
        is_envy_free = in_play[name].is_envy_free(split.rooms, split.rents, ENVY_SLACK * step)
        require(is_envy_free, "the starting rents are not envy-free")

    rents = {name: dict(split.rents) for name, split in script.start.items()}
    for trade in script.trades:
        require(trade.amount > 0 and not trade.amount % grain, "a trade has an impossible amount")
        require(trade.other in in_play.keys() - {chosen}, "a trade has no second apartment")
        people = {trade.payer, trade.payee} & solution.rooms.keys()
        require(len(people) == 2, "a trade needs two people")
        for name, change in ((chosen, trade.amount), (trade.other, -trade.amount)):
            rents[name][trade.payer] += change
            rents[name][trade.payee] -= change
    require(script.start[chosen].rooms == solution.rooms, "the script has other rooms")
    require(rents[chosen] == solution.rents, "the script does not end at the rents")

    for person in solution.rooms:
        gains = {
            name: in_play[name].gain(person, split.rooms[person], rents[name][person])
            for name, split in script.start.items()
        }
        regret = max(gains.values()) - gains[chosen]
        is_content = in_play[chosen].is_within(regret, CONSENSUS_SLACK * step)
        require(is_content, "someone prefers another apartment")


def _check_universal(
    solution: Solution, chosen: Home, in_play: dict[str, Home], step: Decimal
) -> None:
    """Definition 3.1: the lowest prices that tempt nobody total no more than each rent."""
    gains = {
        person: chosen.gain(person, room, solution.rents[person])
        for person, room in solution.rooms.items()
    }
    for name, home in in_play.items():
        rooms = solution.assignments.get(name, {})
        home.check_rooms(rooms)
        allowed = home.forced_envy(rooms)
        lowest = dict.fromkeys(rooms, Decimal("-Infinity"))
        for person, values in home.values.items():
            own_room = rooms[person]
            base = (
                home.gain(person, own_room, home.charges[person]) - values[own_room] - gains[person]
            )
            for tenant, room in rooms.items():
                if room in values:
                    price = base + values[room] - (allowed if tenant != person else 0)
                    lowest[tenant] = max(lowest[tenant], price)
        excess = sum(lowest.values()) + sum(home.charges.values()) - home.apartment.rent
        require(
            home.is_within(excess, ENVY_SLACK * step * len(rooms)),
            "someone prefers a room in another apartment",
        )
