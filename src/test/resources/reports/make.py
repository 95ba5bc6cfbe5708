"""Writes expected.txt: the figures that RealReportsTest looks for in the reports' workbooks.

Run it from the project's root, with NumPy, SciPy, pandas, scikit-learn and statsmodels. RECOUP_DATA
names the folder of real data, as for the tests, and RECOUP the command if it is not ./recoup.

It reads no report. It draws each hold-out itself, and takes the forecasts from:

  methods.py                  ve, lgd, twostage, pd and chargeoff
  Recoup's fit and score      the champion, the hedonic method, the risk index and additive terms,
                              on files of the rows drawn here; their bands are AUTOCYCLE_QUANTILE's
  LGD_STATES                  the chain on Fannie Mae's panel; on the synthetic one, only the parts
                              and the targets, to which all three models are fitted here

A line has the report, the sheet, a label in its first column, how many rows under that label the
figures stand, and the figures from the second column on. A blank is not checked.
"""
import calendar
import csv
import io
import os
import shlex
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.linear_model import LinearRegression
from sklearn.tree import DecisionTreeRegressor

import figures
import methods

HERE = Path(__file__).parent
DATA = Path(os.environ.get("RECOUP_DATA", "../shared/data"))
SCRATCH = tempfile.TemporaryDirectory()
FITTED, TESTED, MODEL, SCORED = (Path(SCRATCH.name, name + ".csv") for name in ["fitted", "tested", "model", "scored"])
expected = []


def recoup(*arguments):
    command = shlex.split(os.environ.get("RECOUP", "./recoup")) + [str(each) for each in arguments]
    return io.StringIO(subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout)


def scored(kind, options, fitted, tested, scoring=()):
    """Recoup's scores of the rows tested, by its fit to the others."""
    fitted.to_csv(FITTED, index=False)
    tested.to_csv(TESTED, index=False)
    recoup("fit", kind, FITTED, "--option", options, "-o", MODEL)
    recoup("score", MODEL, TESTED, *scoring, "-o", SCORED)
    return pd.read_csv(SCORED).set_index(tested.index)


def keep(report, nature, rows, others, inputs, cutoff=None, part=""):
    """One target's figures. others has the rivals' forecasts by label, and inputs the columns."""
    performance, segments = (f"{part} {name}" if part else name.title() for name in ["performance", "segments"])
    rows = rows.dropna(subset="forecast")
    for label, forecast in {"This model": rows.forecast, **others}.items():
        expected.append([report, performance if part else "Summary", label, 0,
                         *figures.errors(nature, rows.actual, forecast)])
    expected.extend([report, performance, label, 0, x] for label, x in figures.tests(nature, rows).items())
    tables = [(performance, "Decile", rows.forecast, 10)]
    if cutoff:
        label = f"Months after {calendar.month_abbr[cutoff % 12 + 1]} {cutoff // 12}"
        tables.append((segments, label, rows.month[rows.month > cutoff] - cutoff, 12))
    tables += [(segments, label, rows[name], 8 if rows[name].dtype == object else 6) for label, name in inputs.items()]
    for sheet, label, by, count in tables:
        for place, line in enumerate(figures.groups(nature, rows, by, count), 1):
            expected.append([report, sheet, label, place, *line])


def vehicles(file):
    sales = pd.read_csv(DATA / "vehicles" / file)
    key = lambda names: names.str.lower().str.replace("[^a-z0-9]", "", regex=True)
    month = figures.months(sales.sale_date)
    age = month - 12 * (sales.model_year - 1)
    return sales, sales.assign(actual=sales.price, month=month, age=age, years=age // 12,
                               make_key=key(sales.make), model_key=key(sales.model))


def collateral(report, fitted, tested, cutoff):
    tested = tested.assign(forecast=methods.collateral_index(fitted, tested, False))
    names = ["make_key", "model_key"]
    others = {"Benchmark": figures.benchmark(fitted, tested, names + ["years"], names, ["make_key", "years"], names[:1])}
    if cutoff:
        others["Exponential curves"] = pd.Series(methods.collateral_index(fitted, tested, True), tested.index)
    keep(report, "amount", tested, others, {"Age in months": "age", "Make": "make"}, cutoff)


def carvana():
    sales, rows = vehicles("carvana_with_msrp.csv")
    cutoff = figures.cutoff(rows.month)
    held = rows.month > cutoff
    collateral("ve", rows[~held], rows[held], cutoff)
    names = ["make_key", "model_key"]
    average = figures.benchmark(rows[~held], rows[held], names + ["years"], names, ["model_year"])
    rival = scored("autocycle", "method=hedonic", sales[~held], sales[held]).value
    for method, columns, others in [("champion", sales, {"The hedonic method": rival}),
                                    ("hedonic", sales.drop(columns="msrp"), {})]:
        scores = scored("autocycle", "method=" + method, columns[~held], columns[held])
        band = recoup("calc", "AUTOCYCLE_QUANTILE(FIT, CARS, {0.1,0.9})", f"FIT={MODEL}", f"CARS={TESTED}")
        band = pd.read_csv(band, names=["low", "high"]).apply(pd.to_numeric, errors="coerce").set_index(scores.index)
        tested = rows[held].join(band).assign(forecast=scores.value, caution=scores.caution)
        inputs = {"Age in months": "age", "Mileage": "mileage", "Make": "make", "Segment": "segment"}
        keep(method, "amount", tested, {**others, "Benchmark": average}, inputs, cutoff)


def back_test():
    fitted, later = (vehicles(f"holdouts/carvana_{part}.csv")[1] for part in ["fit", "test"])
    collateral("back-test", fitted, later, None)
    outside = 1 - later.age.between(fitted.age.min(), fitted.age.max()).mean()
    expected.append(["back-test", "Stability", "Age in months", 0, outside,
                     figures.stability_index(fitted.years, later.years)])
    expected.append(["back-test", "Stability", "Make", 0, np.nan, figures.stability_index(fitted.make, later.make)])


def fannie_mae():
    loans = pd.read_csv(DATA / "loans/fannie_NC_liquidated_loans_mtm_ltv.csv")
    held = pd.Series(loans.index + 2).map(figures.drawn)
    rows = loans.assign(actual=loans.LOSS_GIVEN_DEFAULT, ltv=loans.MTM_LTV / 100)
    fitted, tested = (rows[part & rows.ltv.notna()] for part in [~held, held])
    rival = scored("lgd", "ltv=ltv", fitted[["ltv", "LOSS_GIVEN_DEFAULT"]], tested[["ltv"]]).lgd
    keep("twostage", "loss", tested.assign(forecast=methods.wagner(fitted, tested)),
         {"The fractional method": rival, "Benchmark": fitted.actual.mean()}, {"LTV": "ltv"})

    x = pd.get_dummies(rows.OCC_STAT, dtype=float).assign(
        ltv=rows.OLTV / 100, score=rows.CSCORE_B.fillna(700) / 100, no_score=rows.CSCORE_B.isna() * 1.0)
    own, *rivals = methods.linear_lgds(rows.actual[~held], x[~held], x[held])
    labels = ["The linear two-stage method", "The tobit method", "The beta method"]
    keep("lgd", "loss", rows[held].assign(forecast=own.round(14)),
         {**dict(zip(labels, rivals)), "Benchmark": rows.actual[~held].mean()},
         {"LTV": "OLTV", "CSCORE B": "CSCORE_B", "OCC STAT": "OCC_STAT"})


def ally():
    loans = pd.read_csv(DATA / "loans/ally_2017_outcomes.csv")
    rows = loans.assign(actual=(loans.outcome == "default") * 1, month=figures.months(loans.origination_date))
    cutoff = figures.cutoff(rows.month)
    held = rows.month > cutoff
    scores = scored("riskindex", "metrics=ltv, fico", loans[~held], loans[held])
    keep("riskindex", "event", rows[held].assign(forecast=scores.pd, caution=scores.caution),
         {"Benchmark": rows.actual[~held].mean()}, {"LTV": "ltv", "Credit score": "fico"}, cutoff)
    hazards("pd", loans)


def maturing_loans():
    """Ally's loans all outlast the horizon, and many of these do not."""
    recoup("sample", "outcomes", "--rows", 1500, "-o", FITTED)
    hazards("maturing", pd.read_csv(FITTED).replace("paid off", "prepaid"))


def hazards(report, loans):
    loans = loans[loans.months_observed > 0].reset_index(drop=True)
    loans.loc[(loans.outcome == "prepaid") & (loans.months_observed >= loans.remaining_term), "outcome"] = "open"
    held = pd.Series(loans.index + 1).map(figures.drawn)
    lost = lambda months: (loans.outcome == "open") & (loans.months_observed < loans.remaining_term.clip(upper=months))
    horizon = next(months for months in [36, 24, 12, 6, 3, 1] if lost(months).mean() <= 0.03)
    tested = loans[held & ~lost(horizon)]
    forecasts = methods.default_and_prepayment(loans[~held], tested, ["apr"], horizon)
    rival = scored("pd", "drivers=apr", loans[~held], tested, ["--option", f"months={horizon}"])
    for part, outcome, column, forecast in zip(["Default", "Prepayment"], ["default", "prepaid"],
                                               ["pd", "prepayment"], forecasts):
        actual = ((loans.outcome == outcome) & (loans.months_observed <= horizon)) * 1
        keep(report, "event", tested.assign(actual=actual, forecast=forecast.round(14)),
             {"Additive terms": rival[column], "Benchmark": actual[~held & ~lost(horizon)].mean()},
             {"Loan age in months": "loan_age", "APR": "apr"}, part=part)


def charge_offs():
    rows = pd.read_csv(HERE.parent / "lgd/chargeoffs.csv", dtype={"account": str})
    rows = rows.assign(account="Loan " + rows.account, actual=rows.lgd, years=np.ceil(rows.months_observed / 12))
    held = rows.account.map(figures.account_number).map(figures.drawn)
    fitted, tested = rows[~held], rows[held]
    keep("chargeoff", "loss", tested.assign(forecast=methods.charge_off(fitted, tested, False).round(14)),
         {"A ceiling on recoveries": methods.charge_off(fitted, tested, True),
          "Benchmark": figures.benchmark(fitted, tested, ["years"])},
         {"Months observed": "months_observed", "DTI": "dti"})


def chain_rows(formula, *files):
    rows = pd.read_csv(recoup("calc", formula, *files), dtype={"account": str}).dropna(subset="target")
    return rows.assign(actual=rows.target, forecast=rows.fitted, month=12 * (rows.month // 100) + rows.month % 100 - 1)


def chains():
    # Fannie Mae's panel runs from July 2007 to December 2017, and its fit holds nothing out.
    rows = chain_rows('LGD_STATES(PANEL, "cutoff=2015-04", LOANS)', f"PANEL={DATA}/loans/fannie_Performance_2007Q3.txt",
                      f"LOANS={DATA}/loans/fannie_Acquisition_2007Q3.txt")
    for model, own in rows.groupby("model"):
        held = own.part != "in sample"
        keep("secured chain", "loss", own[held], {"Benchmark": own.actual[~held].mean()}, {}, 12 * 2015 + 3,
             "Model " + model)

    recoup("sample", "panel", "--rows", 24000, "-o", FITTED)
    panel = pd.read_csv(FITTED)
    panel["month"] = figures.months(panel.date)
    cutoff = panel.month.min() + (panel.month.max() - panel.month.min()) * 3 // 4
    rows = chain_rows("LGD_STATES(PANEL)", f"PANEL={FITTED}").merge(panel, on=["account", "month"])
    rows["months_in_state"] = rows.months_in_state.fillna(0)
    inputs = ["months_in_state", "loan_age", "dti", "fico"]
    tree = DecisionTreeRegressor(max_depth=4, min_samples_leaf=30, random_state=0)
    for model, own in rows.groupby("model"):
        if model == "III":
            watched = np.where(own.month > cutoff, last_watched(panel, own), last_watched(panel[panel.month <= cutoff], own))
            own = own.assign(months_observed=watched - own.month, years=np.ceil((watched - own.month) / 12),
                             months_since_chargeoff=own.months_in_state, loan_age=own.loan_age - own.months_in_state)
        fitted, tested = own[own.part == "in sample"], own[own.part != "in sample"]
        by = lambda method: method.fit(fitted[inputs], fitted.actual).predict(tested[inputs])
        others = {"Benchmark": fitted.actual.mean()}
        if model == "I":
            forecast, others["A regression tree"] = by(LinearRegression()), by(tree)
        elif model == "II":
            rival = methods.logit(fitted.actual.clip(0, 1), fitted[inputs].assign(one=1))
            forecast, others["A fractional regression"] = by(tree), rival.predict(tested[inputs].assign(one=1))
        else:
            forecast = methods.charge_off(fitted, tested, False)
            others["Benchmark"] = figures.benchmark(fitted, tested, ["years"])
        keep("chain", "loss", tested.assign(forecast=forecast.clip(0, 1).round(14)), others, {"DTI": "dti"}, cutoff,
             "Model " + model)


def last_watched(panel, rows):
    """The month of each account's last row, or the panel's last if it has paid in full."""
    last = panel.sort_values("month").groupby("account").last()
    return rows.account.map(last.month.where(last.balance > 0, panel.month.max()))


for study in [carvana, back_test, fannie_mae, ally, maturing_loans, charge_offs, chains]:
    study()
with open(HERE / "expected.txt", "w", newline="") as out:
    csv.writer(out, delimiter="|", lineterminator="\n").writerows(
        line[:4] + ["" if np.isnan(x) else f"{x:.9g}" for x in line[4:]] for line in expected)
