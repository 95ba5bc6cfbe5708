"""The LGD and default models that take any drivers."""

import csv
import math

from harness import SMALL_HEAP, WORK, calc, measure, peer, recoup, report, sample

# The sample's loans are watched for about 30 months each.
LOANS_FOR_A_MILLION_MONTHS = 33_200


def linear() -> None:
    """The textbook models, whose estimates and standard errors must be statsmodels's."""
    for kind, data, drivers, size in (
        ("lgd", sample("losses", 1_000_000), "fico,ead,vehicle", "1 million losses"),
        ("pd", sample("outcomes", LOANS_FOR_A_MILLION_MONTHS), "fico,ltv,apr", "1 million loan-months"),
        ("pd", sample("outcomes", 10 * LOANS_FOR_A_MILLION_MONTHS), "fico,ltv,apr", "10 million loan-months"),
    ):
        model, answers = WORK / f"{kind}.csv", WORK / f"{kind}-peer.csv"
        fit = recoup("fit", kind, data, "--option", "terms=linear", "--option", f"drivers={drivers}", "-o", model)
        ours, theirs = measure(fit, peer("peer_credit.py", kind, data, answers))
        with answers.open() as lines:
            expected = list(csv.reader(lines))
        sections = {name: calc(f'RECOUP_SECTION(m,"{name}")', m=model) for name in {row[0] for row in expected}}
        for section, term, *figures in expected:
            found = next(row[1:3] for row in sections[section] if row[0] == term)
            for a, b in zip(found, figures):
                assert math.isclose(float(a), float(b), rel_tol=1e-6), (section, term, a, b)
        speed = theirs.seconds / ours.seconds
        beside = f"pandas and statsmodels: {theirs}; Recoup is {speed:.1f}× as fast"
        report(f"`fit {kind}`, linear, {size}", ours, beside, "2× as fast", speed >= 2)


def hazards() -> None:
    """The default terms, on a row for each loan and on a monthly panel."""
    for shape, data in (
        ("a row a loan", sample("outcomes", 10 * LOANS_FOR_A_MILLION_MONTHS)),
        ("a panel", sample("panel", 10_000_000)),
    ):
        (cost,) = measure(recoup("fit", "pd", data, "-o", WORK / "pd.csv", java=SMALL_HEAP), runs=1)
        report(f"`fit pd`, 10 million loan-months as {shape}", cost, "", "in a 1 GiB heap", True)
