"""The simpler methods, fitted as their pages in docs/methods describe them.

Each takes the rows fitted and the rows tested, and returns its forecasts of the latter.
"""
import numpy as np
import statsmodels.api as sm
from scipy import optimize, special, stats
from statsmodels.othermod.betareg import BetaModel
from statsmodels.tools.numdiff import approx_fprime_cs


def curve(rows, exponential):
    """Value as a function of age, or None if these rows earn no curve."""
    age, oldest = rows.age, rows.age.max()
    if len(rows) < 30 or age.nunique() < 3 or oldest - age.min() < 12:
        return None
    if exponential:
        b, c = np.polyfit(age, np.log(rows.actual), 1)
        return (lambda t: np.exp(c + b * t)) if b < 0 else None
    a, b, c = np.polyfit(age, rows.actual, 2)
    if a < 0:
        a, (b, c) = 0, np.polyfit(age, rows.actual, 1)
    if 2 * a * age.min() + b >= 0:
        return None
    value = lambda t: np.polyval([a, b, c], min(t, -b / (2 * a)) if a else t)
    while value(oldest) < 0.02 * c:
        oldest -= 1
    return lambda t: value(min(t, oldest)) * min(0.0002 * oldest + 0.905, 0.999) ** max(0, t - oldest)


def collateral_index(fitted, tested, exponential):
    whole = curve(fitted, exponential)
    makes = {make: curve(rows, exponential) or whole for make, rows in fitted.groupby("make_key")}
    models = {name: curve(rows, exponential) for name, rows in fitted.groupby(["make_key", "model_key"])}
    return [(models.get((make, model)) or makes[make])(age) if make in makes else np.nan
            for make, model, age in zip(tested.make_key, tested.model_key, tested.age)]


def logit(y, x):
    return sm.GLM(y * 1.0, x, sm.families.Binomial()).fit(tol=1e-13)


def wagner(fitted, tested):
    line = lambda rows: sm.add_constant(rows.ltv)
    lost = fitted[fitted.actual > 0]
    recovery = sm.OLS((1 - lost.actual) * lost.ltv, line(lost)).fit().predict(line(tested))
    chance = logit(fitted.actual > 0, line(fitted)).predict(line(tested))
    return chance * (1 - recovery.clip(0, tested.ltv) / tested.ltv)


def linear_lgds(y, x, new):
    """By the four methods, from the design of the rows fitted and that of the rows tested."""
    def tobit(at):
        z = (y.values - x.values @ at[:-1]) / at[-1]
        inside = -z * z / 2 - np.log(at[-1])
        return np.where(y == 0, np.log(special.ndtr(z)), np.where(y == 1, np.log(special.ndtr(-z)), inside)).sum()

    at = optimize.root(lambda at: approx_fprime_cs(at, tobit), np.r_[sm.OLS(y, x).fit().params, 0.3], tol=1e-13).x
    centre, sigma = new @ at[:-1], at[-1]
    above = lambda level: sigma * stats.norm.pdf((centre - level) / sigma) + (centre - level) * stats.norm.cdf(
        (centre - level) / sigma)
    beta = BetaModel((y * (len(y) - 1) + 0.5) / len(y), x)
    slopes = beta.fit(beta.fit(disp=0).params, method="newton", tol=1e-13, disp=0).params.values[:-1]
    return (logit(y, x).predict(new),
            logit(y > 0, x).predict(new) * logit(y[y > 0], x[y > 0]).predict(new),
            above(0) - above(1),
            special.expit(new @ slopes))


def default_and_prepayment(fitted, tested, drivers, horizon):
    design = lambda loans, k: sm.add_constant(loans[drivers].assign(age=loans.loan_age + k))
    watched = fitted.loc[fitted.index.repeat(fitted.months_observed)]
    k = watched.groupby(level=0).cumcount().values + 1
    watched = watched.reset_index(drop=True)
    ends = lambda outcome: (k == watched.months_observed) & (watched.outcome == outcome)
    x, alive = design(watched, k), ~ends("default")
    logits = logit(ends("default"), x), logit(ends("prepaid")[alive], x[alive])
    surviving, default, prepayment = 1, 0, 0
    for k in range(1, horizon + 1):
        d, p = (each.predict(design(tested, k)) * (k <= tested.remaining_term) for each in logits)
        default, prepayment = default + surviving * d, prepayment + surviving * (1 - d) * p
        surviving = surviving * (1 - d) * (1 - p)
    return default, prepayment


def charge_off(fitted, tested, ceiling):
    def lgd(p, rows):
        hazard = p[0] * np.exp(rows[["loan_age", "dti", "fico"]].values @ p[1:4])
        collected = hazard / (hazard + 0.09) * (1 - np.exp(-(hazard + 0.09) * rows.months_observed.values / 12))
        if ceiling:
            left = p[4] * np.exp(-hazard * rows.months_since_chargeoff.values / 12)
            collected = collected * left / (1 - p[4] + left)
        return 1 - 0.95 * collected

    start = np.array([0.5, -0.004, -0.02, 0.001, 0.6][:4 + ceiling])
    best = optimize.least_squares(lambda p: lgd(p, fitted) - fitted.actual.values, start, jac="cs",
                                  x_scale=abs(start), xtol=1e-15, ftol=1e-15, gtol=1e-15)
    return lgd(best.x, tested)
