"""Writes this folder's made-up data, and what statsmodels 0.13 and SciPy 1.10 fit to them.

Run it here. A row of expected.csv has a model, a section, a term, its estimate and its standard
error. A row whose section is "score" has the mean prediction over all the rows instead.
"""

import csv

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import integrate, optimize, special, stats
from statsmodels.othermod.betareg import BetaModel
from statsmodels.tools.numdiff import approx_fprime, approx_fprime_cs

random = np.random.default_rng(7)
expected = [("model", "section", "term", "estimate", "std_error")]


def keep(model, section, terms, estimates, errors):
    expected.extend((model, section, *row) for row in zip(terms, estimates, errors))


def design(rows, numbers):
    x = pd.DataFrame({"intercept": 1.0, "grade=A+": rows.grade == "A+", "grade=A-": rows.grade == "A-"}).astype(float)
    for name in numbers:
        x[name] = rows[name].fillna(rows[name].median())
        if rows[name].isna().any():
            x[name + " is blank"] = rows[name].isna() * 1.0
    return x


def logit(model, section, y, x, scale=1.0, weights=None):
    glm = sm.GLM(y, x, family=sm.families.Binomial(), var_weights=weights)
    fit = glm.fit(scale=scale, tol=1e-14)
    keep(model, section, x.columns, fit.params, fit.bse)
    return fit


def maximum(log_likelihood, start):
    """The root of the gradient, which is taken by complex steps, and its standard errors."""
    gradient = lambda at: approx_fprime_cs(at, log_likelihood)
    at = optimize.root(gradient, start, tol=1e-14).x
    return at, np.sqrt(np.diag(np.linalg.inv(-approx_fprime(at, gradient, 1e-6, centered=True))))


n = 300
losses = pd.DataFrame(
    {
        "ltv": random.uniform(0.4, 1.6, n).round(3),
        "dti": random.uniform(0.1, 0.6, n).round(3),
        "grade": random.choice(["A", "A+", "A-"], n),
        "ead": random.integers(2000, 40000, n),
    }
)
latent = -0.4 + 0.7 * losses.ltv + 0.3 * losses.dti + 0.15 * (losses.grade == "A-") + random.normal(0, 0.35, n)
losses["lgd"] = latent.round(4)
losses.loc[::15, "dti"] = np.nan
losses.to_csv("losses.csv", index=False)
x, y = design(losses, ["dti", "ltv"]), losses.lgd.clip(0, 1)
means = {
    "fractional": logit("fractional", "coefficients", y, x, "X2").predict(x),
    "weighted": logit("weighted", "coefficients", y, x, "X2", losses.ead).predict(x),
    "twostage": logit("twostage", "chance_coefficients", (y > 0) * 1.0, x).predict(x)
    * logit("twostage", "coefficients", y[y > 0], x[y > 0], "X2").predict(x),
}


def tobit(at):
    centre, sigma = x.values @ at[:-1], at[-1]
    z = (y.values - centre) / sigma
    inside = -z * z / 2 - np.log(sigma)
    return np.where(y == 0, np.log(special.ndtr(z)), np.where(y == 1, np.log(special.ndtr(-z)), inside)).sum()


at, errors = maximum(tobit, np.r_[sm.OLS(y, x).fit().params, 0.3])
keep("tobit", "coefficients", [*x.columns, "sigma of the errors"], at, errors)
means["tobit"] = [integrate.quad(stats.norm(centre, at[-1]).sf, 0, 1)[0] for centre in x @ at[:-1]]

beta = BetaModel((y * (n - 1) + 0.5) / n, x)
fit = beta.fit(beta.fit(disp=0).params, method="newton", tol=1e-13, disp=0)
keep("beta", "coefficients", [*x.columns, "log of the precision"], fit.params, fit.bse)
means["beta"] = fit.predict()
expected.extend((model, "score", "lgd", np.mean(mean), "") for model, mean in means.items())

n = 400
loans = pd.DataFrame(
    {
        "loan_age": random.integers(0, 30, n),
        "remaining_term": random.integers(12, 60, n),
        "fico": random.integers(520, 820, n),
        "grade": random.choice(["A", "A+", "A-"], n),
    }
)
default = random.geometric(special.expit(-4.5 - 0.008 * (loans.fico - 670)))
payoff = np.minimum(random.geometric(0.02, n), loans.remaining_term)
loans["months_observed"] = np.minimum(np.minimum(default, payoff), 30)
ends = [default == loans.months_observed, payoff == loans.months_observed]
loans["outcome"] = np.select(ends, ["Charged Off", "paid off"], "current")
loans.to_csv("loans.csv", index=False)

months = loans.loc[loans.index.repeat(loans.months_observed)]
k = months.groupby(level=0).cumcount().values + 1
months = months.assign(loan_age=months.loan_age + k).reset_index(drop=True)
last, x = k == months.months_observed, design(months, ["fico", "loan_age"])
d = last & (months.outcome == "Charged Off")
p = last & (months.outcome == "paid off") & (k < months.remaining_term)
defaults = logit("pd", "default_coefficients", d * 1.0, x)
prepays = logit("pd", "prepayment_coefficients", p[~d] * 1.0, x[~d])
alive, pd24, prepaid24 = 1.0, 0.0, 0.0
for k in range(1, 25):
    x = design(loans.assign(loan_age=loans.loan_age + k), ["fico", "loan_age"])
    d, p = (fit.predict(x) * (k <= loans.remaining_term) for fit in (defaults, prepays))
    pd24, prepaid24, alive = pd24 + alive * d, prepaid24 + alive * (1 - d) * p, alive * (1 - d) * (1 - p)
expected += [("pd", "score", "pd", pd24.mean(), ""), ("pd", "score", "prepayment", prepaid24.mean(), "")]

with open("expected.csv", "w", newline="") as out:
    csv.writer(out, lineterminator="\n").writerows(expected)
