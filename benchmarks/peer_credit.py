"""The linear credit models in pandas and statsmodels: peer_credit.py lgd|pd DATA.csv ESTIMATES.csv

It leaves out Recoup's checks of the rows and of the fit.
"""

import csv
import sys

import pandas as pd
import statsmodels.api as sm


def rows(section: str, fit) -> list[tuple]:
    return [(section, term, fit.params[term], fit.bse[term]) for term in fit.params.index]


def lgd(losses: pd.DataFrame) -> list[tuple]:
    x = losses[["ltv", "fico", "ead"]].assign(**{"intercept": 1.0, "vehicle=USED": (losses.vehicle == "used") * 1.0})
    return rows("coefficients", sm.GLM(losses.lgd, x, family=sm.families.Binomial()).fit(scale="X2"))


def hazards(loans: pd.DataFrame) -> list[tuple]:
    prepaid = (loans.outcome == "paid off") & (loans.months_observed < loans.remaining_term)
    loans = loans.assign(defaulted=loans.outcome == "default", prepaid=prepaid).drop(columns="outcome")
    months = loans.loc[loans.index.repeat(loans.months_observed)]
    k = months.groupby(level=0).cumcount().values + 1
    months = months.assign(loan_age=months.loan_age + k, intercept=1.0).reset_index(drop=True)
    last, x = k == months.months_observed, months[["intercept", "fico", "ltv", "apr", "loan_age"]]
    d, p = last & months.defaulted, last & months.prepaid
    defaults, prepays = sm.Logit(d, x).fit(disp=0), sm.Logit(p[~d], x[~d]).fit(disp=0)
    return rows("default_coefficients", defaults) + rows("prepayment_coefficients", prepays)


def main(kind: str, source: str, target: str) -> None:
    with open(target, "w", newline="") as out:
        csv.writer(out).writerows({"lgd": lgd, "pd": hazards}[kind](pd.read_csv(source)))


if __name__ == "__main__":
    main(*sys.argv[1:])
