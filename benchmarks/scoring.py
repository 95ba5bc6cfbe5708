"""Scoring, from file to file."""

from harness import WORK, copy_file, measure, recoup, report, sample


def score() -> None:
    """The heap is far smaller than the file, which shows that memory does not grow with it."""
    heap = "-Xmx96m"
    for kind, data in (("autocycle", "sales"), ("ve", "appraisals")):
        book, out = sample(data, 1_000_000), WORK / "scored.csv"
        # A few in a million of the sample's sales have odometers that a forecast refuses.
        job = recoup("score", f"DEMO {kind}", book, "-o", out, java=heap, few_refused=kind == "autocycle")
        ours, plain = measure(job, copy_file(book, out, heap))
        ratio = ours.seconds / plain.seconds
        beside = f"reading and writing: {plain}; {ratio:.1f}×"
        report(f"`score`, 1 million, `{kind}`, 96 MiB heap", ours, beside, "at most 3×", ratio <= 3)
