package recoup.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import recoup.base.Words;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;

/** Judges a model's performance at one target, by the rules that docs/methods/reports.md lists. */
final class Verdict {
  /** Standard errors beyond which a difference is not put down to chance. */
  private static final double CLEAR = 2;

  private static final double LEAST_GAIN = 0.02;
  private static final double LARGE_GAIN = 0.1;

  /** As a share of the mean price. Those of an LGD, which is known less closely, are double. */
  private static final double SMALL_BIAS = 0.03;

  private static final double LARGE_BIAS = 0.1;
  private static final double BAND = 0.8;
  private static final double BAND_LEEWAY = 0.07;
  private static final double LEVEL = 0.05;
  private static final int FEWEST_EVENTS = 10;
  private static final double WEAK_AUC = 0.6;
  private static final double MOST_UNSCORED = 0.05;

  private final Performance result;
  private final Target target;
  private final List<Finding> findings = new ArrayList<>();

  private Verdict(Performance result) {
    this.result = result;
    this.target = result.target();
  }

  /** Without the rows fitted, the benchmark is one average for all the rows tested. */
  static List<Finding> on(Performance result, boolean hasRowsFitted) {
    Verdict verdict = new Verdict(result);
    if (result.rows().size() < TestSplit.FEWEST_TESTED) {
      verdict.add(
          Finding.Grade.CAUTION,
          "too few rows",
          Words.format(
              "Only %s %s were tested, which is too few to judge by.",
              result.rows().size(), result.target().rows()));
    } else if (result.target().nature() == Target.Nature.EVENT) {
      verdict.ranking();
      verdict.rate();
      verdict.rivals();
    } else {
      verdict.accuracy(hasRowsFitted);
      verdict.bias();
      verdict.band();
      verdict.rivals();
    }
    verdict.reach();
    return verdict.findings;
  }

  private void accuracy(boolean hasRowsFitted) {
    Forecasts.Contest contest = result.own().against(result.naive());
    String figures =
        Words.format(
            "Its %s is %s, against %s for %s.",
            measure(), shown(contest.own()), shown(contest.other()), result.naive().method());
    if (contest.t() < -CLEAR) {
      add(Finding.Grade.FAILS, "accuracy", "It does worse than a simple average. " + figures);
    } else if (!(contest.gain() >= LEAST_GAIN)) {
      add(Finding.Grade.FAILS, "accuracy", "It does no better than a simple average. " + figures);
    } else if (!hasRowsFitted && target.nature() == Target.Nature.AMOUNT) {
      add(
          Finding.Grade.CAUTION,
          "accuracy",
          figures
              + " One price for every vehicle is easy to beat. Give the data that the model was"
              + " fitted to, to compare it with the average of like vehicles.");
    } else if (contest.t() > CLEAR) {
      add(
          Finding.Grade.PASSES,
          "accuracy",
          Words.format("%s That is %.0f%% less.", figures, 100 * contest.gain()));
    } else {
      add(Finding.Grade.CAUTION, "accuracy", figures + " That lead could be chance.");
    }
  }

  private void bias() {
    Performance.Group all = result.all();
    double gap = all.forecast() - all.actual();
    double size = Math.abs(gap) / all.actual() / (target.nature() == Target.Nature.AMOUNT ? 1 : 2);
    // A supervisor minds any loss that is clearly understated, however slightly.
    boolean understated = target.nature() == Target.Nature.LOSS && result.own().biasT() > CLEAR;
    String figures =
        Words.format(
            "The average forecast is %s, and the average actual %s is %s.",
            shown(all.forecast()), target.outcome(), shown(all.actual()));
    if (size <= SMALL_BIAS && !understated) {
      add(Finding.Grade.PASSES, "bias", figures);
    } else if (Math.abs(result.own().biasT()) > CLEAR) {
      add(
          size > LARGE_BIAS ? Finding.Grade.FAILS : Finding.Grade.CAUTION,
          "bias",
          "Its forecasts are too " + (gap > 0 ? "high. " : "low. ") + figures);
    } else {
      add(Finding.Grade.CAUTION, "bias", figures + " That gap could be chance.");
    }
  }

  private void band() {
    double held = result.all().inBand();
    if (!Double.isNaN(held)) {
      boolean sound = Math.abs(held - BAND) <= BAND_LEEWAY;
      add(
          sound ? Finding.Grade.PASSES : Finding.Grade.CAUTION,
          "bands",
          Words.format(
              "The band that should hold 80%% of %ss held %.0f%%%s.",
              target.outcome(),
              100 * held,
              sound ? "" : held < BAND ? ", so it is too narrow" : ", so it is too wide"));
    }
  }

  private void ranking() {
    double events = result.own().eventFigure("defaults");
    double others = result.rows().size() - events;
    if (Math.min(events, others) < FEWEST_EVENTS) {
      add(
          Finding.Grade.CAUTION,
          "ranking",
          Words.format(
              "Of the %,d %s tested, %,.0f had a %s. That leaves too few of one sort to judge the"
                  + " ranking by.",
              result.rows().size(), target.rows(), events, target.outcome()));
      return;
    }
    // The standard error of Hanley and McNeil (1982).
    double auc = result.own().eventFigure("auc");
    double spread =
        auc * (1 - auc)
            + (events - 1) * (auc / (2 - auc) - auc * auc)
            + (others - 1) * (2 * auc * auc / (1 + auc) - auc * auc);
    double margin = CLEAR * Math.sqrt(spread / (events * others));
    String figures =
        Words.format(
            "Its AUC is %.2f, give or take %.2f, where 0.5 is chance and 1 is perfect.",
            auc, margin);
    if (auc - margin <= 0.5) {
      add(Finding.Grade.FAILS, "ranking", "It is not shown to rank better than chance. " + figures);
    } else if (auc < WEAK_AUC) {
      add(
          Finding.Grade.CAUTION,
          "ranking",
          "It ranks only a little better than chance. " + figures);
    } else {
      add(Finding.Grade.PASSES, "ranking", figures);
    }
  }

  private void rate() {
    Performance.Group all = result.all();
    double p = result.own().eventFigure("jeffreys_p");
    String figures =
        Words.format(
            "It forecast a %s for %s of the %s, and %s had one.",
            target.outcome(), shown(all.forecast()), target.rows(), shown(all.actual()));
    if (p < LEVEL) {
      add(
          Finding.Grade.FAILS,
          "level",
          "Its chances are too low, by the Jeffreys test. " + figures);
    } else if (p > 1 - LEVEL) {
      add(
          Finding.Grade.CAUTION,
          "level",
          "Its chances are too high, by the Jeffreys test. " + figures);
    } else {
      add(Finding.Grade.PASSES, "level", figures);
    }
  }

  /** Names the rival that is furthest ahead, if any clearly is. */
  private void rivals() {
    result.rivals().stream()
        .map(rival -> Map.entry(rival.method(), rival.against(result.own())))
        .filter(rival -> rival.getValue().t() > CLEAR && rival.getValue().gain() >= LEAST_GAIN)
        .max(Comparator.comparingDouble(rival -> rival.getValue().gain()))
        .ifPresent(
            best ->
                add(
                    best.getValue().gain() > LARGE_GAIN
                        ? Finding.Grade.FAILS
                        : Finding.Grade.CAUTION,
                    "other methods",
                    Words.format(
                        "On the same %s, it would do better with %s. The %s would be %s, which is"
                            + " %.0f%% less.",
                        target.rows(),
                        best.getKey(),
                        measure(),
                        shown(best.getValue().own()),
                        100 * best.getValue().gain())));
  }

  private void reach() {
    int all = result.unscored() + result.rows().size();
    if (result.unscored() > MOST_UNSCORED * all) {
      add(
          Finding.Grade.CAUTION,
          "rows not scored",
          Words.format(
              "It could not score %,d of the %,d %s, and the figures leave those out. %s",
              result.unscored(), all, target.rows(), result.whyUnscored()));
    }
  }

  private String measure() {
    return target.nature() == Target.Nature.AMOUNT ? "average error" : "root mean squared error";
  }

  private String shown(double x) {
    return target.display().text(x);
  }

  private void add(Finding.Grade grade, String topic, String text) {
    findings.add(
        new Finding(grade, target.part().isEmpty() ? topic : target.part() + ", " + topic, text));
  }
}
