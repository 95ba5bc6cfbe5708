"""The hedonic method: its accuracy on real sales beside tuned boosting's, and its speed."""

import csv
import json
import math
import os
import statistics
from pathlib import Path

from harness import ROOT, WORK, Job, calc, measure, peer, recoup, report
from residual import SALES, fit
from sheets import java

HOLDOUTS = Path(os.environ.get("RECOUP_DATA", ROOT.parent / "shared" / "data")) / "vehicles" / "holdouts"
TABLES = ("carvana", "auction", "uk", "corolla")
HEAP = "-Xmx2g"


def fit_real(name: str) -> Job:
    options = ("--option", "method=hedonic", "--option", "features=ALL")
    return recoup("fit", "autocycle", HOLDOUTS / f"{name}_fit.csv", *options, "-o", WORK / "hedonic.csv")


def tune_peer(name: str) -> float:
    """Tunes the boosting on a table's rows to fit, keeps its settings, and returns its held-out error."""
    peer("peer_tuned_boosting.py", HOLDOUTS / f"{name}_fit.csv", HOLDOUTS / f"{name}_test.csv").once()
    leaves, rounds, error = (WORK / "last.log").read_text().split()[-3:]
    (WORK / f"tuned-{name}.txt").write_text(f"{leaves} {rounds}")
    return float(error)


def fit_peer(name: str, threads: int) -> Job:
    """One fit of the boosting at its tuned settings, from the file to the saved trees."""
    settings = WORK / f"tuned-{name}.txt"
    if not settings.exists():
        tune_peer(name)
    fitted = HOLDOUTS / f"{name}_fit.csv"
    job = peer("peer_tuned_boosting.py", fitted, *settings.read_text().split(), WORK / "boosting.pickle")
    return Job(("env", f"OMP_NUM_THREADS={threads}", *job.command))


def boosting() -> None:
    """Times one fit of each real table. The peer runs on one core and on all, and its quicker time counts."""
    cores = len(os.sched_getaffinity(0))
    ours, theirs = [], []
    for name in TABLES:
        own, *others = measure(fit_real(name), fit_peer(name, 1), fit_peer(name, cores))
        ours.append(own.seconds)
        theirs.append(min(other.seconds for other in others))
    speed = sum(theirs) / sum(ours)
    report(
        "Hedonic, summed over the four hold-outs",
        summed(ours),
        f"boosting at its tuned settings: {summed(theirs)}; Recoup is {speed:.2f}× as fast",
        "quicker; aim at 3×",
        speed > 1,
    )


def summed(seconds: list[float]) -> str:
    return f"{sum(seconds):.2f} s ({' + '.join(f'{part:.1f}' for part in seconds)})"


def accuracy() -> None:
    """Fits each real table, and forecasts its held-out sales. Tuning the peer takes a few minutes."""
    gains = []
    for name in TABLES:
        test = HOLDOUTS / f"{name}_test.csv"
        fit_real(name).once()
        with test.open(encoding="utf-8-sig") as lines:
            prices = [float(sale["price"]) for sale in csv.DictReader(lines)]
        bands = calc("AUTOCYCLE_QUANTILE(m, sales, {0.1,0.5,0.9})", m=WORK / "hedonic.csv", sales=test)
        priced = [(price, *map(float, band)) for price, band in zip(prices, bands) if not band[0].startswith("#")]
        ours = math.sqrt(statistics.fmean(math.log(price / value) ** 2 for price, _, value, _ in priced))
        within = statistics.fmean(low <= price <= high for price, low, _, high in priced)
        theirs = tune_peer(name)
        gains.append(1 - ours / theirs)
        report(
            f"Hedonic, RMSE of log price on `{name}`",
            f"{ours:.4f}; {len(priced) / len(prices):.1%} forecast; {within:.0%} within the band",
            f"tuned boosting: {theirs:.4f}; Recoup is {gains[-1]:.1%} under",
            "under; 99% forecast; 70–90% within",
            ours < theirs and len(priced) >= 0.99 * len(prices) and 0.7 <= within <= 0.9,
        )
    mean = statistics.fmean(gains)
    report("Hedonic, the mean of the four", f"{mean:.1%} under", "", "3% under; aim at 10%", mean >= 0.03)


def hedonic() -> None:
    """A usual fit, a large one, and one forecast with a handle."""
    (small,) = measure(fit(30_000, "hedonic"))
    report("Hedonic, 30,000 sales", small, "", "under 10 s", small.seconds < 10)

    large, base = measure(fit(SALES, "hedonic", HEAP), fit(SALES, "champion", HEAP))
    ratio = large.seconds / base.seconds
    report("Hedonic, 3 million sales, 2 GiB heap", large, f"champion: {base}; {ratio:.1f}×", "at most 4×", ratio <= 4)

    results = WORK / "hedonic-jmh.json"
    java("org.openjdk.jmh.Main", "HedonicBenchmark", "-foe", "true", "-rf", "json", "-rff", results).once()
    micros = json.loads(results.read_text())[0]["primaryMetric"]["score"]
    report("Hedonic, one forecast with a handle", f"{micros:.1f} µs", "", "under 20 µs", micros < 20)
