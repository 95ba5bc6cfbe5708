"""How far Model II's prices move when a fifth of the panel is removed. Prints docs/methods/lgd-chain.md's table."""

import subprocess
from pathlib import Path

import pandas as pd

from harness import RECOUP, WORK, calc

REFITS = 5


def run(*words: object) -> None:
    subprocess.run([RECOUP, *map(str, words)], check=True, capture_output=True)


def sample(seed: int) -> pd.DataFrame:
    run("sample", "panel", "--rows", 40_000, "--seed", seed, "-o", WORK / "leaves.csv")
    return pd.read_csv(WORK / "leaves.csv")


def defaults(panel: pd.DataFrame) -> pd.DataFrame:
    """The rows that are 90 days late or more and not charged off, as a portfolio."""
    late = panel[(panel["days_late"] >= 90) & (panel["charged_off"] == 0)]
    return late[["loan_age", "dti", "fico"]].assign(state="default", months_in_state=late["days_late"] // 30 - 3)


def prices(panel: pd.DataFrame, min_leaf: int, model: Path, book: Path) -> pd.Series:
    panel.to_csv(WORK / "leaves.csv", index=False)
    run("fit", "chain", WORK / "leaves.csv", "--option", f"min_leaf={min_leaf}", "-o", model)
    run("score", model, book, "-o", WORK / "leaves-scored.csv")
    return pd.read_csv(WORK / "leaves-scored.csv")["chain_lgd"]


def main() -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    panel, model, book = sample(1), WORK / "leaves-model.csv", WORK / "leaves-book.csv"
    defaults(sample(9)).to_csv(book, index=False)
    for min_leaf in (30, 100, 400):
        whole = prices(panel, min_leaf, model, book)
        validation = calc('RECOUP_SECTION(m,"validation")', m=model)
        rmse = next(row[validation[0].index("rmse")] for row in validation if row[:2] == ["II", "out of sample"])
        thinned = (panel.sample(frac=0.8, random_state=seed).sort_index() for seed in range(REFITS))
        changes = pd.concat([prices(rows, min_leaf, model, book) - whole for rows in thinned], axis=1)
        figures = (changes.abs().mean().mean(), changes.abs().max().max(), changes.mean().abs().max(), float(rmse))
        print(f"| {min_leaf} |", " | ".join(f"{x:.3f}" for x in figures), f"| {len(whole)} rows, mean {whole.mean():.2f}")


if __name__ == "__main__":
    main()
