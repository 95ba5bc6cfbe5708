"""A fit with its validation report, beside the fit alone."""

from harness import WORK, measure, recoup, report, sample

MOST_TIMES = 4
MOST_SECONDS = 15


def reports() -> None:
    sales = ("--macro", sample("macro", 120))
    hedonic = (*sales, "--option", "method=hedonic")
    for name, kind, data, rows, more in (
        ("champion", "autocycle", "sales", 30_000, sales),
        ("champion", "autocycle", "sales", 3_000_000, sales),
        ("hedonic", "autocycle", "sales", 300_000, hedonic),
        ("`ve`", "ve", "appraisals", 6_000_000, ()),
        ("`lgd`", "lgd", "losses", 100_000, ("--option", "drivers=fico,ead,vehicle")),
        ("`pd`", "pd", "outcomes", 100_000, ()),
        ("`chain`", "chain", "panel", 1_000_000, ()),
    ):
        fit = ("fit", kind, sample(data, rows), *more, "-o", WORK / "model.csv")
        workbook = WORK / "report.xlsx"
        both, alone = measure(recoup(*fit, "--report", workbook), recoup(*fit))
        report(
            f"Fit with its report, {name}, {rows:,} rows",
            f"{both}; a file of {workbook.stat().st_size / 1000:,.0f} kB",
            f"the fit alone: {alone}; {both.seconds / alone.seconds:.1f}×",
            f"at most {MOST_TIMES}×, or {MOST_SECONDS} s",
            both.seconds <= max(MOST_SECONDS, MOST_TIMES * alone.seconds),
        )
