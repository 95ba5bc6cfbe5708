"""Scoring with each kind of model, from file to file."""

import csv
import random
from pathlib import Path

from harness import WORK, copy_file, measure, recoup, report, sample

ROWS = 1_000_000
HEAP = "-Xmx96m"  # far less than the files, which shows that memory does not grow with them
MOST = 2.5

# Each kind's sample, and how many of its rows the model is fitted to.
FITTED = {
    "ve": ("appraisals", 4_000),
    "pd": ("outcomes", 3_000),
    "lgd": ("losses", 4_000),
    "twostage": ("liquidations", 10_000),
    "chargeoff": ("chargeoffs", 2_000),
    "chain": ("panel", 40_000),
    "riskindex": ("defaults", 3_000),
}


def mixed_book() -> Path:
    """Loans in all three states. The chain is fitted to a panel, but scores a row for each loan."""
    path = WORK / f"mixed-{ROWS}.csv"
    if not path.exists():
        draws = random.Random(1)
        with path.open("w", newline="") as file:
            out = csv.writer(file, lineterminator="\n")
            out.writerow(("account", "state", "months_in_state", "loan_age", "dti", "fico", "balance"))
            for row in range(ROWS):
                (state,) = draws.choices(("performing", "default", "charged off"), (90, 6, 4))
                months = 0 if state == "performing" else draws.randint(0, 5)
                loan = draws.randint(6, 48), draws.randint(20, 55), draws.randint(560, 800)
                out.writerow((f"L{row}", state, months, *loan, f"{draws.uniform(2000, 30_000):.2f}"))
    return path


def compare(name: str, model: object, book: Path) -> None:
    out = WORK / "scored.csv"
    # A few in a million of the sample's sales have odometers that a forecast refuses.
    job = recoup("score", model, book, "-o", out, java=HEAP, few_refused=name == "autocycle")
    ours, plain = measure(job, copy_file(book, out, HEAP))
    ratio = ours.seconds / plain.seconds
    beside = f"reading and writing: {plain}; {ratio:.1f}×"
    report(f"`score`, 1 million, `{name}`, 96 MiB heap", ours, beside, f"at most {MOST}×", ratio <= MOST)


def score() -> None:
    """Each model comes from a saved table, as a user's does. So do these two demonstration models."""
    compare("autocycle", "DEMO autocycle", sample("sales", ROWS))
    compare("hedonic", "DEMO hedonic", sample("market", ROWS))
    model = WORK / "scoring-model.csv"
    for kind, (data, rows) in FITTED.items():
        recoup("fit", kind, sample(data, rows), "-o", model).once()
        compare(kind, model, mixed_book() if kind == "chain" else sample(data, ROWS))
