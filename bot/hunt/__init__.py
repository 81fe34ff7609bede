"""What follows from a hunt: facts, money, limits, and the bridge to the solver."""
