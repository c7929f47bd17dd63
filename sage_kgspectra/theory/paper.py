"""The state of the 25 spectra in arXiv:2503.06466, for comparison only. No verdict rests on it."""

PAPER = "arXiv:2503.06466"

PAIRS = [(k, g) for k, last in ((3, 12), (4, 8), (5, 7), (6, 4), (7, 4)) for g in range(3, last + 1)]

# Pairs that the paper skips although their cages are known.
FURTHER_PAIRS = [(5, 8), (6, 5), (6, 6), (7, 5), (7, 6)]

OPEN_IN_PAPER = {
    (3, 10): [74, 76, 78],
    (3, 11): list(range(128, 144, 2)),
    (3, 12): [n for n in range(128, 204, 2) if n not in (162, 168, 180, 182, 192)],
    (4, 6): [37],
    (4, 7): [69, 71, 81, 82, 83],
    (4, 8): [n for n in range(83, 130) if n not in (96, 100, 108, 110, 120, 124, 126, 128)],
    (5, 5): [34],
    (5, 7): list(range(170, 260, 2)),
}
