"""The champion's least squares in pandas and SciPy: peer_champion.py SALES MACRO OUTPUT.

It does only what the coefficients need. It does not read make, model or VIN, so it makes no
catalogue, spreads of quality or vintages, and it takes the data to be tidy.
"""

import sys

import numpy as np
import pandas as pd
from scipy import linalg, sparse

FEATURES = "region doors liters cylinders drive body sale_type fuel induction exterior interior segment".split()
NUMBERS = ["price", "msrp", "model_year", "mileage"]
MACRO = ["used", "unemployment", "inventory", "gas", "sales8", "sales12", "income"]
INTERACTIONS = {
    "change": ["region", "body"],
    "gas": ["fuel", "drive", "region"],
    "debt": ["fuel", "sale_type", "body"],
    "registrations": ["sale_type"],
}
CHUNK = 5_000


def economy(path: str) -> pd.DataFrame:
    """The macro variables by month, standardised."""
    levels = pd.read_csv(path, parse_dates=["date"])
    levels.index = 12 * levels.date.dt.year + levels.date.dt.month - 1
    growth = levels.drop(columns="date").pct_change(12)
    variables = pd.DataFrame(
        {
            "used": levels.used_index,
            "unemployment": levels.unemployment,
            "inventory": levels.inventory_sales.shift(8),
            "gas": growth.gas,
            "sales8": growth.new_sales.shift(8),
            "sales12": growth.new_sales.shift(12),
            "income": growth.income.shift(1),
            "change": levels.unemployment.diff(12),
            "debt": levels.debt_service,
            "registrations": growth.registrations,
        }
    )
    return (variables - variables.mean()) / variables.std()


def main(sales_path: str, macro_path: str, output: str) -> None:
    types = dict.fromkeys(["sale_date", *FEATURES], "category") | dict.fromkeys(NUMBERS, "float64")
    sales = pd.read_csv(sales_path, usecols=list(types), dtype=types, na_filter=False)
    sales = sales[(sales.price / sales.msrp).between(0.002, 1, "left") & (sales.model_year >= 1997) & (sales.mileage < 500_000)]
    days = pd.to_datetime(sales.sale_date.cat.categories)
    month = (12 * days.year + days.month - 1).to_numpy()[sales.sale_date.cat.codes]
    age = np.maximum(1, month - 12 * (sales.model_year.to_numpy() - 1))
    mpy = sales.mileage.to_numpy() * 12 / age
    ptm = (sales.price / sales.msrp).to_numpy()

    # Each factor is a code for each sale, and a count of levels.
    factors = {name: (sales[name].cat.codes.to_numpy(), len(sales[name].cat.categories)) for name in FEATURES}
    liters, rounded = pd.factorize(np.floor(2 * sales.liters.cat.categories.astype(float) + 0.5))
    factors["liters"] = (liters.astype(np.int8)[factors["liters"][0]], len(rounded))
    factors["month"] = ((month % 12).astype(np.int8), 12)
    factors["all"] = (np.zeros(len(sales), np.int8), 1)
    values = {"one": np.ones(len(sales)), "y": np.log(ptm / (1 - ptm))}
    values |= {"age": (age - age.mean()) / age.std(), "mpy": (mpy - mpy.mean()) / mpy.std()}
    values["age2"] = values["age"] ** 2
    macro = economy(macro_path)
    values |= {name: macro[name].to_numpy()[month - macro.index[0]] for name in macro}

    blocks = [("one", factor) for factor in ["all", *FEATURES, "month"]]
    blocks += [(variable, "all") for variable in ["age", "age2", "mpy", *MACRO]]
    blocks += [(variable, "segment") for variable in ["age", "mpy", *MACRO]]
    blocks += [(variable, factor) for variable, some in INTERACTIONS.items() for factor in some]
    blocks += [("y", "all")]
    starts = np.cumsum([0] + [factors[factor][1] for _, factor in blocks], dtype=np.int32)
    width = int(starts[-1])

    sums = np.zeros((width, width))
    for first in range(0, len(sales), CHUNK):
        rows = slice(first, first + CHUNK)
        entries = np.stack([values[variable][rows] for variable, _ in blocks], axis=1)
        columns = np.stack([factors[factor][0][rows] for _, factor in blocks], axis=1) + starts[:-1]
        ends = np.arange(0, entries.size + 1, len(blocks), dtype=np.int32)
        design = sparse.csr_matrix((entries.ravel(), columns.ravel(), ends), shape=(len(entries), width))
        sums += (design.T @ design).toarray()

    scale = 1 / np.sqrt(np.maximum(np.diag(sums)[:-1], 1))
    solved, _, rank, _ = linalg.lstsq(sums[:-1, :-1] * np.outer(scale, scale), sums[-1, :-1] * scale, cond=1e-11)
    coefficients = solved * scale
    squares = sums[-1, -1] - coefficients @ sums[-1, :-1]
    summary = {
        "sales": len(sales),
        "terms": width - 1,
        "rank": rank,
        "r2": 1 - squares / (sums[-1, -1] - sums[-1, 0] ** 2 / len(sales)),
        "residual_sd": np.sqrt(squares / (len(sales) - rank)),
    }
    # The last sales' fitted values: unlike coefficients, they do not depend on what is aliased.
    fitted = 1 / (1 + np.exp(-(design[:, :-1] @ coefficients)))
    last = {f"fitted {row}": ptm for row, ptm in zip(sales.index[-len(fitted) :], fitted)}
    terms = {f"coefficient {term}": value for term, value in enumerate(coefficients)}
    pd.Series(summary | last | terms).to_csv(output, header=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
