"""Building a graph from what is on record: a rule, or the steps of a provenance."""
