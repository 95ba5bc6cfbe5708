"""Writes the fixtures beside this file. Run it with NumPy, SciPy, scikit-learn and statsmodels.

The data are made up. The answers come from those libraries, and Recoup's tests compare with them.
"""
from pathlib import Path

import numpy as np
import statsmodels.api as sm
from scipy.optimize import least_squares
from sklearn.tree import DecisionTreeRegressor

HERE = Path(__file__).parent
random = np.random.RandomState(1)


def write(name, header, rows):
    np.savetxt(HERE / name, rows, fmt="%.12g", delimiter=",", header=header, comments="")


def loans(n):
    """Months since default, loan age, DTI and FICO: whole, so scikit-learn's floats hold them."""
    return random.randint([0, 6, 10, 500], [12, 60, 60, 820], size=(n, 4)).astype(float)


# The tree: 400 rows to grow it on, then 100 that it has not seen.
x = loans(500)
y = (0.04 * x[:, 0] + 0.004 * x[:, 2] * (x[:, 1] < 30) + random.normal(0, 0.12, 500)).round(6)
trees = [
    DecisionTreeRegressor(max_depth=depth, min_samples_leaf=leaf, random_state=0).fit(x[:400], y[:400])
    for depth, leaf in [(4, 30), (6, 10)]
]
write("tree.csv", "months,age,dti,fico,y,depth4_leaf30,depth6_leaf10",
      np.column_stack([x, y] + [tree.predict(x) for tree in trees]))
write("tree-importance.csv", "depth4_leaf30,depth6_leaf10",
      np.column_stack([tree.feature_importances_ for tree in trees]))

# Model III with a ceiling: 60 accounts with 3 rows each, whose errors are alike.
account = np.repeat(np.arange(60), 3)
_, age, dti, fico = loans(60)[account].T
since = np.tile([0.0, 6.0, 12.0], 60)
observed = random.randint(14, 41, 60)[account] - since


def model(p):
    hazard = p[0] * np.exp(p[1] * age + p[2] * dti + p[3] * fico)
    left = p[4] * np.exp(-hazard * since / 12)
    collected = hazard / (hazard + 0.09) * (1 - np.exp(-(hazard + 0.09) * observed / 12))
    return 1 - 0.95 * collected * left / (1 - p[4] + left)


true = np.array([0.8, -0.004, -0.0179, 0.00094, 0.6])
lgd = (model(true) + random.normal(0, 0.03, 60)[account] + random.normal(0, 0.01, 180)).round(6)
fit = least_squares(lambda p: model(p) - lgd, true, jac="cs", x_scale=abs(true),
                    xtol=1e-15, ftol=1e-15, gtol=1e-15)
# Regressing the residuals on the Jacobian gives the sandwich of the nonlinear fit.
errors = sm.OLS(fit.fun, fit.jac).fit(cov_type="cluster", cov_kwds={"groups": account}).bse
write("chargeoffs.csv", "account,loan_age,dti,fico,months_since_chargeoff,months_observed,lgd",
      np.column_stack([account, age, dti, fico, since, observed, lgd]))
write("chargeoffs-fit.csv", "estimate,std_error", np.column_stack([fit.x, errors]))
