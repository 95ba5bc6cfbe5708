"""Tuned gradient boosting's error on held-out sales: peer_tuned_boosting.py FIT.csv TEST.csv

It forecasts the log of price from every column, with the age, the month and miles per year added.
Text enters twice: as categories, and as each level's shrunken mean residual, taken out of fold.
The size of the trees and their number are chosen on a fifth of the rows to fit: the latest, or a
random fifth if the sales cover under six months. It prints the leaves, the rounds and the RMSE on
the rows to test.

To be timed, it fits once at given settings and saves the trees, with no tuning and no forecast:
peer_tuned_boosting.py FIT.csv LEAVES ROUNDS MODEL.pickle
"""

import pickle
import sys

import numpy as np
import pandas as pd
from sklearn.ensemble import HistGradientBoostingRegressor

FOLDS = 10
MOST_CATEGORIES = 250
# Leaves, and the most rounds to try with them.
TREES = ((4, 1600), (8, 1600), (24, 700))


def read(path: str) -> pd.DataFrame:
    sales = pd.read_csv(path, parse_dates=["sale_date"])
    date = sales.pop("sale_date").dt
    sales["month"] = 12 * date.year + date.month - 1
    sales["age"] = np.maximum(1, sales["month"] - 12 * (sales["model_year"] - 1))
    sales["mpy"] = 12 * sales["mileage"] / sales["age"]
    sales["model"] = sales["make"] + " " + sales["model"]
    return sales.fillna({name: "" for name in sales.select_dtypes(object)})


def level_means(levels: pd.Series, left: np.ndarray, prior_rows: int) -> np.ndarray:
    """Each row's mean of `left`, which only the first rows have, over its level in the other folds."""
    known = len(left)
    folds = np.random.default_rng(0).integers(FOLDS, size=len(levels))
    folds[known:] = FOLDS
    means = np.zeros(len(levels))
    for fold in range(FOLDS + 1):
        others = folds[:known] != fold
        groups = pd.Series(left[others]).groupby(levels.values[:known][others])
        shrunken = groups.sum() / (groups.size() + prior_rows)
        means[folds == fold] = levels[folds == fold].map(shrunken).fillna(0)
    return means


def design(fit: pd.DataFrame, test: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame, list[bool]]:
    """The inputs of both tables, and which of them are categories."""
    rows, known = pd.concat([fit, test], ignore_index=True).drop(columns="price"), len(fit)
    wear = np.column_stack([np.ones(known), fit["age"], fit["mileage"]])
    left = np.log(fit["price"].values)
    left -= wear @ np.linalg.lstsq(wear, left, rcond=None)[0]

    inputs = rows.select_dtypes("number").copy()
    inputs["make mean"] = level_means(rows["make"], left, 1)
    inputs["model mean"] = inputs["make mean"] + level_means(rows["model"], left - inputs["make mean"].values[:known], 1)
    for name in rows.columns.intersection(["model_year", "trim", "style", "liters"]):
        cells = rows["model"] + " " + rows[name].astype(str)
        own = level_means(cells, left - inputs["model mean"].values[:known], 1)
        inputs[f"model and {name} mean"] = inputs["model mean"] + own
    texts = list(rows.select_dtypes(object))
    for name in texts:
        if name not in ("make", "model"):
            inputs[f"{name} mean"] = level_means(rows[name], left, 5)
        common = fit[name].value_counts().loc[lambda count: count >= 10].index[:MOST_CATEGORIES]
        inputs[name] = pd.Series(common.get_indexer(rows[name])).where(lambda code: code >= 0)
    inputs = inputs.loc[:, inputs[:known].nunique() > 1]
    return inputs[:known], inputs[known:], [name in texts for name in inputs]


def boost(inputs: pd.DataFrame, categories: list[bool], prices: pd.Series, leaves: int, rounds: int):
    return HistGradientBoostingRegressor(
        learning_rate=0.06,
        max_iter=rounds,
        max_leaf_nodes=leaves,
        min_samples_leaf=10,
        l2_regularization=1,
        categorical_features=categories if any(categories) else None,
        early_stopping=False,
        random_state=0,
    ).fit(inputs.values, np.log(prices))


def errors(fit: pd.DataFrame, test: pd.DataFrame, leaves: int, rounds: int) -> list[float]:
    """The RMSE on the test rows after each round."""
    known, unknown, categories = design(fit, test)
    booster = boost(known, categories, fit["price"], leaves, rounds)
    actual = np.log(test["price"].values)
    return [float(np.sqrt(np.mean((stage - actual) ** 2))) for stage in booster.staged_predict(unknown.values)]


def tune(fit_path: str, test_path: str) -> None:
    fit = read(fit_path)
    if fit["month"].nunique() < 6:
        held = np.random.default_rng(1).random(len(fit)) < 0.2
    else:
        held = (fit["month"] >= fit["month"].quantile(0.8)).values
    _, leaves, rounds = min(
        (error, leaves, done)
        for leaves, most in TREES
        if leaves > 4 or len(fit) < 8000
        for done, error in enumerate(errors(fit[~held], fit[held], leaves, most), 1)
        if done % 20 == 0
    )
    print(leaves, rounds, errors(fit, read(test_path), leaves, rounds)[-1])


def fit_once(fit_path: str, leaves: str, rounds: str, model_path: str) -> None:
    fit = read(fit_path)
    known, _, categories = design(fit, fit[:0])
    with open(model_path, "wb") as model:
        pickle.dump(boost(known, categories, fit["price"], int(leaves), int(rounds)), model)


if __name__ == "__main__":
    (tune if len(sys.argv) == 3 else fit_once)(*sys.argv[1:])
