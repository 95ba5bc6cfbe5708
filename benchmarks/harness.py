"""What the benchmarks share: data on demand, and timing of whole processes."""

import csv
import os
import re
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = Path(os.environ.get("RECOUP_BENCH_DIR", ROOT / "target" / "bench"))
RUNS = int(os.environ.get("RECOUP_BENCH_RUNS", "3"))
RECOUP = str(ROOT / "recoup")
SMALL_HEAP = "-Xmx1g"


@dataclass(frozen=True)
class Cost:
    """The wall time of a process, and its peak resident memory."""

    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


@dataclass(frozen=True)
class Job:
    """A command, with any options for Java."""

    command: tuple[object, ...]
    java: str = ""
    few_refused: bool = False  # whether it may exit with 1 for under ten rows that it could not score

    def once(self) -> Cost:
        words = [str(word) for word in self.command]
        log = WORK / "last.log"
        with log.open("w") as output:
            started = time.perf_counter()
            process = subprocess.Popen(
                words,
                stdout=output,
                stderr=output,
                cwd=ROOT,
                env={**os.environ, "RECOUP_JAVA_OPTS": self.java},
            )
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - started
        excused = self.few_refused and re.search(r"^\d rows? not scored", log.read_text(), re.MULTILINE)
        if status != 0 and not excused:
            sys.exit(f"{' '.join(words)} failed:\n{log.read_text()[-2000:]}")
        return Cost(seconds, usage.ru_maxrss / 1024)


def recoup(*words: object, java: str = "", few_refused: bool = False) -> Job:
    return Job((RECOUP, *words), java, few_refused)


def copy_file(source: Path, out: Path, heap: str) -> Job:
    """Only reads a table and writes it again: the floor under a command that adds columns to it."""
    classes = f"{ROOT}/target/quick/test-classes:{ROOT}/target/quick/recoup.jar"
    # With the options for Java that the launcher gives.
    as_launched = re.findall(r"-XX:[\w+]+(?:=\d+m?)?(?=[ \"])", Path(RECOUP).read_text())
    return Job(("java", heap, *as_launched, "-cp", classes, "recoup.bench.CopyFile", source, out))


def peer(script: str, *words: object) -> Job:
    return Job((sys.executable, ROOT / "benchmarks" / script, *words))


def measure(*jobs: Job, runs: int = RUNS) -> list[Cost]:
    """Each job's median time and largest memory. The jobs take turns, to share any noise."""
    rounds = [[job.once() for job in jobs] for _ in range(runs)]
    return [
        Cost(statistics.median(c.seconds for c in costs), max(c.megabytes for c in costs))
        for costs in zip(*rounds)
    ]


def sample(kind: str, rows: int) -> Path:
    """A file of synthetic data, which is kept for the next run."""
    path = WORK / f"{kind}-{rows}.csv"
    if not path.exists():
        recoup("sample", kind, "--rows", rows, "-o", path).once()
    return path


def calc(formula: str, **files: Path) -> list[list[str]]:
    """A formula's result, for checking a peer's answers against."""
    names = [f"{name}={path}" for name, path in files.items()]
    done = subprocess.run([RECOUP, "calc", formula, *names], capture_output=True, text=True, check=True)
    return list(csv.reader(done.stdout.splitlines()))


def report(job: str, ours: object, beside: str, target: str, met: bool | None) -> None:
    """Prints one row of the table in docs/performance.md."""
    verdict = "" if met is None else "met" if met else "**missed**"
    print(f"| {job} | {ours} | {beside} | {target} | {verdict} |", flush=True)
