"""Kills the real process at random moments while groups hunt, and then looks for any damage.

    python -m benchmarks.crashes [--kills 100] [--platform both] [--seed 0]

The platforms are the tests' simulators, on loopback. Exits with 1 on any damage. The seed fixes
the amounts and the plan of the kills; where each one falls also depends on the machine's timing.
"""
