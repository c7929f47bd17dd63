"""The search portfolio, exhaustive runs, and the executors that carry both."""
