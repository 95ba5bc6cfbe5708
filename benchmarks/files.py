"""Fits, from file to file."""

import csv
import math

from harness import SMALL_HEAP, WORK, calc, measure, peer, recoup, report, sample


def index() -> None:
    data, model, curves = sample("appraisals", 6_000_000), WORK / "ve.csv", WORK / "ve-peer.csv"
    tenth = recoup("fit", "ve", sample("appraisals", 600_000), "-o", model)
    small, ours, theirs = measure(tenth, recoup("fit", "ve", data, "-o", model), peer("peer_index.py", data, curves))
    fitted = {(row[0], row[1]): row[3:6] for row in calc('RECOUP_SECTION(m,"curves")', m=model)}
    with curves.open() as lines:
        for make, name, *expected in csv.reader(lines):
            for a, b in zip(fitted[make, name], expected):
                assert math.isclose(float(a), float(b), rel_tol=1e-8), (make, name, a, b)
    speed = theirs.seconds / ours.seconds
    beside = f"pandas: {theirs}; Recoup is {speed:.1f}× as fast"
    report("`fit ve`, 6 million", ours, beside, "1.5× as fast; aim at 3×", speed >= 1.5)
    report("`fit ve`, 600,000", small, f"ten times the rows take {ours.seconds / small.seconds:.1f}×", "", None)


def chain() -> None:
    jobs = [
        recoup("fit", "chain", sample("panel", rows), "-o", WORK / "chain.csv", java=SMALL_HEAP)
        for rows in (1_000_000, 10_000_000)
    ]
    small, large = measure(*jobs, runs=1)
    growth = large.seconds / small.seconds
    beside = f"1 million: {small}; {growth:.1f}×"
    report("`fit chain`, 10 million, 1 GiB heap", large, beside, "in proportion (11×)", growth <= 11)
