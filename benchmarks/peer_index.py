"""The collateral index in pandas and NumPy: peer_index.py APPRAISALS.csv CURVES.csv

It fits every group's curve, but leaves out Recoup's checks of the rows and its fallbacks.
"""

import sys

import numpy as np
import pandas as pd


def curve(counts: np.ndarray, sums: np.ndarray) -> np.ndarray:
    """a, b and c from the count and total value at each age; a line if the parabola is concave."""
    ages = np.flatnonzero(counts)
    means, weights = sums[ages] / counts[ages], np.sqrt(counts[ages])
    parabola = np.polyfit(ages, means, 2, w=weights)
    return parabola if parabola[0] >= 0 else np.r_[0, np.polyfit(ages, means, 1, w=weights)]


def main(source: str, target: str) -> None:
    types = {"make": "category", "model": "category", "age_months": "int16", "value": "float64"}
    rows = pd.read_csv(source, dtype=types, na_filter=False)
    makes, models = rows["make"].cat, rows["model"].cat
    shape = (len(makes.categories), len(models.categories), int(rows["age_months"].max()) + 1)
    cell = np.ravel_multi_index((makes.codes, models.codes, rows["age_months"]), shape)
    counts = np.bincount(cell, minlength=np.prod(shape)).reshape(shape)
    sums = np.bincount(cell, rows["value"], np.prod(shape)).reshape(shape)
    curves = [("", "", *curve(counts.sum((0, 1)), sums.sum((0, 1))))]
    for i, make in enumerate(makes.categories):
        curves.append((make, "", *curve(counts[i].sum(0), sums[i].sum(0))))
        for j in np.flatnonzero(counts[i].sum(1)):
            curves.append((make, models.categories[j], *curve(counts[i, j], sums[i, j])))
    pd.DataFrame(curves).to_csv(target, header=False, index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
