"""Formulas: single calls, ranges, and whole workbooks."""

import json
import os
import shutil

from harness import ROOT, WORK, Job, measure, recoup, report


def java(*words: object) -> Job:
    """Runs one of the test classes."""
    classes = f"{ROOT}/target/quick/test-classes:{ROOT}/target/quick/classes:{(WORK / 'classpath').read_text()}"
    return Job(("java", "-cp", classes, *words))


def in_calc(test_class: str) -> list[list[str]]:
    """Builds the Calc extension and runs a class. Returns the words after "seconds" in each line that it prints."""
    Job(("mvn", "--batch-mode", "-Dmaven.test.skip", "package")).once()
    java(test_class).once()
    return [line.split()[1:] for line in (WORK / "last.log").read_text().splitlines() if line.startswith("seconds ")]


def templates() -> None:
    """Changes an input of each workbook in real Calc."""
    times = sorted(((float(seconds), book) for book, seconds in in_calc("recoup.bench.WhatIfs")), reverse=True)
    shown = [f"`{book}` {seconds:.2f} s" for seconds, book in times]
    beside = f"the slowest of {len(times)}; next {', '.join(shown[1:3])}"
    report("A template's what-if, in Calc", shown[0], beside, "under 1 s", times[0][0] < 1)


def start() -> None:
    """Times one formula from the checkout, and from the Excel package freshly unzipped."""
    Job(("mvn", "--batch-mode", "-Dmaven.test.skip", "package")).once()
    package = WORK / "package"
    shutil.rmtree(package, ignore_errors=True)
    Job(("unzip", "-q", max((ROOT / "target").glob("recoup-excel-*.zip"), key=os.path.getmtime), "-d", package)).once()
    words = ("calc", "LEASE_BREAKEVEN(17726, 9137, 36, 4.75%)")
    checkout, packaged = recoup(*words), Job((package / "recoup", *words))
    checkout.once()
    first = packaged.once()
    notes = ("", f"{first.seconds:.1f} s on first use, which makes the class archive")
    for place, cost, note in zip(("checkout", "package"), measure(checkout, packaged, runs=11), notes):
        report(f"`calc` of one formula, from the {place}", cost, note, "under 0.5 s", cost.seconds < 0.5)


def loans(rows: int, as_array: bool) -> Job:
    """Recalculates a workbook that another program wrote, stored as Excel stores it."""
    import xlsxwriter  # only this job needs it

    path = WORK / f"loans-{rows}-{as_array}.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(rows):
            sheet.write_row(row, 0, (40 + row % 90, 500 + row % 347))
            if not as_array:
                sheet.write_dynamic_array_formula(row, 2, row, 2, f"=_xll.RISKINDEX(A{row + 1},B{row + 1})")
        if as_array:
            sheet.write_array_formula(0, 2, rows - 1, 2, f"{{=_xll.RISKINDEX(A1:A{rows},B1:B{rows})}}")
    return recoup("recalc", path, "-o", WORK / "recalculated.xlsx")


def recalc() -> None:
    for as_array, what in ((False, "formulas"), (True, "cells of one array formula")):
        small, large = measure(loans(10_000, as_array), loans(100_000, as_array), runs=1)
        growth = large.seconds / small.seconds
        report(f"`recalc`, 100,000 {what}", large, f"10,000: {small}; {growth:.1f}×", "in proportion (11×)", growth <= 11)


def calls() -> None:
    """Runs recoup.bench.CallBenchmark under JMH. Every function's time is left in jmh.json."""
    results = WORK / "jmh.json"
    java("org.openjdk.jmh.Main", "CallBenchmark", "-foe", "true", "-rf", "json", "-rff", results).once()
    micros: dict[str, dict[str, float]] = {"range": {}, "single": {}}
    for result in json.loads(results.read_text()):
        micros[result["benchmark"].rsplit(".", 1)[1]][result["params"]["function"]] = result["primaryMetric"]["score"]
    for kind, job, scale, unit, limit in (
        ("range", "One call over 100,000 rows", 1e6, "s", 0.5),
        ("single", "One call with a handle", 1, "µs", 10),
    ):
        times = sorted(((score / scale, name) for name, score in micros[kind].items()), reverse=True)
        shown = [f"`{name}` {time:.2g} {unit}" for time, name in times]
        beside = f"the slowest of {len(times)}; next {', '.join(shown[1:3])}; quickest {shown[-1]}"
        report(job, shown[0], beside, f"under {limit} {unit}", times[0][0] < limit)
