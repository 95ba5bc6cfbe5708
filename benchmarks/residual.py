"""Residual value fits, from file to saved model, on 20 columns and about 450 terms."""

import csv
import itertools
import math
from pathlib import Path

from harness import SMALL_HEAP, WORK, Job, calc, measure, peer, recoup, report, sample

SALES = 3_000_000


def fit(rows: int, method: str = "champion", java: str = "") -> Job:
    data, macro = sample("auctions", rows), sample("macro", 120)
    option = f"method={method}"
    return recoup("fit", "autocycle", data, "--macro", macro, "--option", option, "-o", WORK / f"{method}.csv", java=java)


def champion() -> None:
    data, answers = sample("auctions", SALES), WORK / "champion-peer.csv"
    ours, theirs = measure(fit(SALES, java=SMALL_HEAP), peer("peer_champion.py", data, sample("macro", 120), answers))
    terms = check_peer(data, WORK / "champion.csv", answers)
    speed = theirs.seconds / ours.seconds
    beside = f"pandas and SciPy: {theirs}; Recoup is {speed:.1f}× as fast"
    report(f"Champion, 3 million sales, {terms} terms, 1 GiB heap", ours, beside, "3× as fast; aim at 5×", speed >= 3)


def scale() -> None:
    """The large fit runs once. Its file takes 4 GB, and its temporary file 1.2 GB."""
    (small,) = measure(fit(SALES, java=SMALL_HEAP))
    (large,) = measure(fit(10 * SALES, java=SMALL_HEAP), runs=1)
    growth = large.seconds / small.seconds
    beside = f"3 million: {small}; {growth:.1f}×"
    report("Champion, 30 million sales, 1 GiB heap, one run", large, beside, "at most 11×", growth <= 11)


def methods() -> None:
    limits = {"enhanced": 2, "challenger": 6}
    base, *others = measure(*(fit(SALES, method, SMALL_HEAP) for method in ("champion", *limits)))
    for (method, limit), cost in zip(limits.items(), others):
        ratio = cost.seconds / base.seconds
        beside = f"champion: {base}; {ratio:.1f}×"
        report(f"{method.title()}, 3 million sales, 1 GiB heap", cost, beside, f"at most {limit}×", ratio <= limit)


def check_peer(data: Path, model: Path, answers: Path) -> int:
    """Holds the peer's fit and its last fitted values to ours, and returns the number of terms."""
    with answers.open() as lines:
        expected = {name: float(value) for name, value in csv.reader(lines)}
    summary = {row[0]: row[1] for row in calc('RECOUP_SECTION(m,"summary")', m=model)}
    _, sales, terms, aliased, r2 = calc('RECOUP_SECTION(m,"equations")', m=model)[-1]
    ours = {"sales": sales, "terms": terms, "rank": int(terms) - int(aliased), "r2": r2}
    ours["residual_sd"] = summary["residual_sd"]

    rows = [int(name.split()[1]) for name in expected if name.startswith("fitted")]
    last, scored = WORK / "last-sales.csv", WORK / "last-scored.csv"
    with data.open(encoding="utf-8-sig") as lines:
        last.write_text(next(lines) + "".join(itertools.islice(lines, rows[0], None)))
    recoup("score", model, last, "-o", scored, few_refused=True).once()  # some have odometers that a forecast refuses
    with scored.open(encoding="utf-8-sig") as lines:
        forecasts = [row["ptm"] for row in csv.DictReader(lines)]
    ours |= {f"fitted {row}": forecasts[row - rows[0]] for row in rows}
    for name, value in ours.items():
        assert math.isclose(float(value), expected[name], rel_tol=1e-8), (name, value, expected[name])
    return int(terms)
