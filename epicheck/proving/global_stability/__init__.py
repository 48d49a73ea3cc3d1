"""Where every solution ends up: Lyapunov functions, invariant regions and limit sets."""
