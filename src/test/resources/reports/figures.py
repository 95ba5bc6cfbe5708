"""A report's hold-outs and figures, by the rules in docs/methods/reports.md.

Each table of rows tested has the columns actual and forecast, and perhaps low, high and account.
"""
import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import stats
from sklearn import metrics


def drawn(number):
    """Whether the row or the account of this number is held out."""
    word = 2**64
    z = int(number) * 0x9E3779B97F4A7C15 % word
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % word
    z = (z ^ z >> 27) * 0x94D049BB133111EB % word
    return (z ^ z >> 31) % 4 == 0


def account_number(name):
    """Java's String.hashCode."""
    total = sum(ord(letter) * 31**power for power, letter in enumerate(reversed(name)))
    return (total + 2**31) % 2**32 - 2**31


def months(dates):
    dates = pd.to_datetime(dates)
    return 12 * dates.dt.year + dates.dt.month - 1


def cutoff(month):
    """The month before the fewest last ones that hold a fifth of the rows."""
    return max(m for m in range(month.min(), month.max()) if (month > m).mean() >= 0.2)


def benchmark(fitted, tested, *groups):
    """The average of the narrowest group that has three rows."""
    average = pd.Series(np.nan, tested.index)
    for keys in groups:
        peers = fitted.groupby(keys).actual.agg(["mean", "size"]).query("size >= 3")
        average = average.fillna(tested[keys].join(peers, on=keys)["mean"])
    return average.fillna(fitted.actual.mean())


def errors(nature, actual, forecast):
    """A method's row in the table of errors, over the rows that it scored."""
    forecast = pd.Series(forecast, actual.index).dropna()
    actual = actual[forecast.index]
    if nature == "event":
        return [len(actual), actual.mean(), forecast.mean(),
                metrics.roc_auc_score(actual, forecast), metrics.brier_score_loss(actual, forecast)]
    median = [np.median(abs(actual - forecast) / actual)] if nature == "amount" else []
    return [len(actual), metrics.mean_absolute_error(actual, forecast), *median,
            metrics.mean_squared_error(actual, forecast) ** 0.5, (actual - forecast).mean(),
            metrics.r2_score(actual, forecast)]


def grouping(values, count):
    """A function that numbers the groups: a text's commonest levels, or a number's quantiles."""
    if values.dtype == object:
        key = lambda texts: texts.fillna("").str.lower()
        sizes = key(values).groupby(key(values), sort=False).size()
        levels = sizes.sort_values(ascending=False, kind="stable").index[:count]
        return lambda texts: key(texts).map({level: i for i, level in enumerate(levels)}).fillna(count)
    known = np.sort(values.dropna())
    cuts = np.interp(np.arange(1, count) * (len(known) - 1) / count, np.arange(len(known)), known)
    cuts = np.where(cuts == known[-1], np.nextafter(known[-1], -np.inf), cuts)
    return lambda numbers: pd.Series(np.searchsorted(cuts, numbers), numbers.index).where(numbers.notna(), count)


def groups(nature, rows, by, count):
    """The rows of a table of deciles or segments."""
    for _, group in rows.loc[by.index].groupby(grouping(by, count)(by)):
        error = group.actual - group.forecast
        yield ([len(group), group.actual.mean(), group.forecast.mean(), error.mean()]
               + ([] if nature == "event" else [error.abs().mean()])
               + ([group.actual.between(group.low, group.high).mean()] if "low" in group else []))


def tests(nature, rows):
    """The figures under the heading Tests, by their labels."""
    actual, forecast, found = rows.actual, rows.forecast, {}
    if nature == "event":
        events = actual.sum()
        found["Events"] = events
        found["Gini coefficient"] = 2 * metrics.roc_auc_score(actual, forecast) - 1
        found["Kolmogorov-Smirnov statistic"] = stats.ks_2samp(forecast[actual == 1], forecast[actual == 0])[0]
        found["Jeffreys test, p-value"] = stats.beta.cdf(forecast.mean(), events + 0.5, len(rows) - events + 0.5)
    if nature == "loss":
        classes = lambda lgd: np.digitize(lgd.round(12), [0.05, *np.arange(1, 11) / 10])
        found["Spearman's rank correlation"] = stats.spearmanr(actual, forecast)[0]
        found["Generalised AUC"] = (stats.somersd(classes(forecast), classes(actual)).statistic + 1) / 2
        found["Back-test, t"], found["Back-test, p-value"] = stats.ttest_rel(actual, forecast, alternative="greater")
    if "account" in rows:
        mean = sm.OLS((actual - forecast).values, np.ones(len(rows)))
        clusters = {"groups": pd.factorize(rows.account)[0]}
        found["Back-test, t by account"] = mean.fit(cov_type="cluster", cov_kwds=clusters).tvalues[0]
    if "low" in rows:
        found["Within the band"] = actual.between(rows.low, rows.high).mean()
    if "caution" in rows:
        found["Rows with a caution"] = rows.caution.notna().mean()
    return found


def tenths(values):
    """A group ends where the count passes each tenth. A value that holds a tenth is a group alone."""
    counts = values.value_counts().sort_index()
    passed = counts.cumsum() * 10 // len(values)
    ends = (passed > passed.shift(fill_value=0)) | (counts.shift(-1) * 10 >= len(values))
    return lambda numbers: pd.Series(np.searchsorted(counts.index[ends][:-1], numbers))


def stability_index(fitted, later):
    group = grouping(fitted, 10) if fitted.dtype == object else tenths(fitted)
    counts = pd.DataFrame({"was": group(fitted).value_counts(), "now": group(later).value_counts()}).fillna(0.5)
    was, now = counts.was / len(fitted), counts.now / len(later)
    return ((now - was) * np.log(now / was)).sum()
