"""A loan tape's allowance, with all three models."""

import csv
import random
from pathlib import Path

from harness import WORK, copy_file, measure, recoup, report

CARS = (("Honda", "Civic"), ("Toyota", "Camry"), ("Ford", "F-150"), ("Jeep", "Wrangler"), ("Lancia", "Delta"))
HEADER = "account balance apr remaining_term days_late origination_date original_balance original_value fico make model model_year"
SCENARIOS = "name,weight,pd_multiplier,market,months\nbase,0.6,1,0,\nslowdown,0.3,1.4,-0.1,12\nrecession,0.1,2.2,-0.2,24\n"


def tape(rows: int) -> Path:
    """Seeded six-year loans with 54 months left on average, which are kept for the next run."""
    path = WORK / f"loans-{rows}.csv"
    if not path.exists():
        draws = random.Random(1)
        with path.open("w", newline="") as file:
            out = csv.writer(file)
            out.writerow(HEADER.split())
            for row in range(rows):
                paid, value = draws.randrange(36), draws.randrange(9000, 45_000)
                lent, apr = round(value * draws.uniform(0.7, 1.3)), draws.randrange(300, 1800) / 10_000
                terms = round(lent * (1 - paid / 80), 2), apr, 72 - paid, draws.choice((0,) * 38 + (35, 95))
                year, made = 2026 - paid // 12, f"{2026 - paid // 12}-{12 - paid % 12:02}-15"
                vehicle = *draws.choice(CARS), year - draws.randrange(5)
                out.writerow((f"L{row}", *terms, made, lent, value, draws.randrange(540, 820), *vehicle))
    return path


def allowance() -> None:
    heap, book, out, scenarios = "-Xmx256m", tape(1_000_000), WORK / "priced.csv", WORK / "scenarios.csv"
    scenarios.write_text(SCENARIOS)
    models = "--pd", "DEMO pd", "--lgd", "DEMO lgd", "--values", "DEMO ve"
    options = "--scenarios", scenarios, "--option", "as_of=2026-12; by=stage"
    run = recoup("allowance", book, *models, *options, "-o", out, java=heap)
    ours, plain = measure(run, copy_file(book, out, heap))
    job = "`allowance`, 1 million, three scenarios, three models, 256 MiB heap"
    report(job, ours, f"reading and writing: {plain}", "under 60 s", ours.seconds < 60)
