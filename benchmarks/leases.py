"""A lease book, from a file and in Calc."""

import csv
import random
from pathlib import Path

from harness import WORK, copy_file, measure, recoup, report
from sheets import in_calc

CARS = (("Honda", "Civic"), ("Toyota", "Camry"), ("Ford", "F-150"), ("Jeep", "Wrangler"), ("Ford", "Explorer"))


def tape(rows: int) -> Path:
    """Seeded leases that mature over four years, which are kept for the next run."""
    path = WORK / f"leases-{rows}.csv"
    if not path.exists():
        draws = random.Random(1)
        with path.open("w", newline="") as file:
            out = csv.writer(file)
            out.writerow(("id", "make", "model", "model_year", "mileage", "allowance", "maturity", "contract_residual"))
            for row in range(rows):
                age, ahead = draws.randrange(3), draws.randrange(48)
                mileage, allowance = 12_000 * age + draws.randrange(1000, 9000), draws.choice((10_000, 12_000, 15_000))
                maturity, residual = f"{2027 + ahead // 12}-{1 + ahead % 12:02}", draws.randrange(14_000, 26_000)
                out.writerow((row, *draws.choice(CARS), 2026 - age, mileage, allowance, maturity, residual))
    return path


def leases() -> None:
    heap, book, out = "-Xmx256m", tape(1_000_000), WORK / "valued.csv"
    options = "as_of=2026-12; by=maturity; paths=10000"
    run = recoup("leases", "DEMO hedonic", book, "--option", options, "-o", out, java=heap)
    ours, plain = measure(run, copy_file(book, out, heap))
    beside = f"reading and writing: {plain}"
    report("`leases`, 1 million, 10,000 paths, 256 MiB heap", ours, beside, "under 30 s", ours.seconds < 30)


def lease_book() -> None:
    """Fills lease-book.xlsx in real Calc, and changes an input."""
    seconds = float(in_calc("recoup.bench.FullLeaseBook")[0][0])
    report("A what-if on 20,000 leases, in Calc", f"{seconds:.2f} s", "the slowest of five", "under 5 s", seconds < 5)
