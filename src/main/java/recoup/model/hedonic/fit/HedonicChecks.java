package recoup.model.hedonic.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import recoup.base.FitChecks;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.Regressor;

/** The questions that a hedonic fit asks of its columns before, and of itself afterwards. */
final class HedonicChecks {
  private static final int FEW_SALES = 200;
  private static final int ROWS_COMPARED = 20_000;

  /** A column whose correlation with age, mileage or the date is over this only restates it. */
  private static final double RESTATES = 0.95;

  // A column of many values is taken for a guide price past these correlations with price and age.
  private static final int MANY_VALUES = 50;
  private static final double FOLLOWS = 0.7;
  private static final double AGES = -0.3;

  /** A price this many times off its forecast is taken to be wrong. */
  private static final double FAR_OFF = 5;

  /** Up to this share of such prices, or of false odometers, is usual in auction records. */
  private static final double USUAL_SHARE = 0.02;

  private HedonicChecks() {}

  /**
   * The places of the traits to fit. One that restates the age would take over some of its effect,
   * and then stay as it is while the vehicle grew older.
   */
  static List<Integer> usableTraits(SalesTable sales, FitLog log) {
    List<Integer> used = new ArrayList<>();
    for (int i = 0; i < sales.traits().size(); i++) {
      Trait trait = sales.traits().get(i);
      List<String> levels = sales.column(i).levels();
      Optional<String> restated =
          trait.numeric() && levels.size() > 2
              ? restated(sales, sales.column(i))
              : Optional.empty();
      if (restated.isPresent()) {
        log.warn(
            "The column %s was left out, since it only restates the %s, which changes in a"
                + " forecast.",
            trait.name(), restated.get());
      } else if (levels.size() > 1) {
        used.add(i);
      } else if (!levels.get(0).isEmpty()) {
        log.note(
            "The column %s was left out, since it is %s in every sale.",
            trait.name(), levels.get(0));
      }
    }
    return used;
  }

  private static Optional<String> restated(SalesTable sales, CodedColumn column) {
    Map<String, IntToDoubleFunction> clocks =
        new TreeMap<>(
            Map.of("age", sales::age, "mileage", sales::mileage, "sale's date", sales::month));
    return clocks.entrySet().stream()
        .filter(clock -> Math.abs(correlation(sales, column, clock.getValue())) > RESTATES)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Of a numeric column with another number; NaN if under ten rows have both. */
  private static double correlation(
      SalesTable sales, CodedColumn column, IntToDoubleFunction other) {
    double[] numbers = column.levels().stream().mapToDouble(Trait::number).toArray();
    SimpleRegression line = new SimpleRegression();
    for (int row = 0; row < sales.size(); row += 1 + sales.size() / ROWS_COMPARED) {
      if (!Double.isNaN(numbers[column.code(row)])) {
        line.addData(numbers[column.code(row)], other.applyAsDouble(row));
      }
    }
    return line.getN() < 10 ? Double.NaN : line.getR();
  }

  /** A guide price follows the price and falls with age, and so takes over part of age's effect. */
  private static void reviewGuides(SalesTable sales, FitLog log) {
    List<String> guides =
        IntStream.range(0, sales.traits().size())
            .filter(
                i ->
                    sales.traits().get(i).numeric()
                        && sales.column(i).levels().size() > MANY_VALUES)
            .filter(
                i ->
                    correlation(sales, sales.column(i), sales::price) > FOLLOWS
                        && correlation(sales, sales.column(i), sales::age) < AGES)
            .mapToObj(i -> sales.traits().get(i).name())
            .toList();
    if (!guides.isEmpty()) {
      log.warn(
          "These columns behave like guide prices: %s. A forecast holds them as given, and so"
              + " understates depreciation. Leave them out of a model for later dates.",
          Words.list(guides));
    }
  }

  static void review(
      HedonicFit fit, SampledRows sample, HedonicTerms terms, Estimation estimation, FitLog log) {
    if (fit.sales() < FEW_SALES) {
      log.warn(
          "The model rests on only %s, so its effects are rough and its bands are wide. Give it"
              + " %s or more.",
          Words.count(fit.sales(), "sale"), FEW_SALES);
    }
    reviewGuides(sample.all().sales(), log);
    FitChecks.explained(log, "The model", fit.r2());
    reviewCurve(terms.wear(Slots.AGE), estimation.levelled(), log);
    reviewCurve(terms.wear(Slots.MILEAGE), estimation.levelled(), log);
    report(
        Arrays.stream(sample.numbers(Slots.FALSE_ODOMETER)).average().orElse(0),
        "have a false odometer: under 500 miles at three years or more, or 500,000 and over. They"
            + " are fitted at 12,000 miles a year, with an effect of their own.",
        log);
    report(
        Arrays.stream(estimation.errors())
            .map(error -> Math.abs(error) > Math.log(FAR_OFF) ? 1 : 0)
            .average()
            .orElse(0),
        "have a price over five times their forecast or under a fifth of it, and count for little."
            + " Check them for token prices, other currencies and typing errors.",
        log);
  }

  private static void reviewCurve(Regressor wear, List<Estimation.Stretch> levelled, FitLog log) {
    if (wear.low() == wear.high()) {
      log.warn(
          "The sales all have the same %s, so the rate at which value falls with it is our"
              + " assumption, and not fitted.",
          wear.name());
      return;
    }
    long held = levelled.stream().filter(stretch -> stretch.term().equals(wear.name())).count();
    if (2 * held >= wear.knots().length() + 1) {
      log.warn(
          "Over much of its range these sales' prices rise with %s, other things equal. The"
              + " model holds its curve level there, and so may overstate later values. Check"
              + " the columns that give the %s.",
          wear.name(), wear.name());
    } else if (held > 0) {
      log.note(
          "The curve of %s is held level in %s of its %s stretches, where the sales alone would"
              + " make it rise.",
          wear.name(), held, wear.knots().length() + 1);
    }
  }

  private static void report(double share, String fault, FitLog log) {
    String text =
        Words.format(
            "%s of the sales %s",
            share < 0.0005 ? "Under 0.1%" : Words.format("%.1f%%", 100 * share), fault);
    if (share > USUAL_SHARE) {
      log.warn(text);
    } else if (share > 0) {
      log.note(text);
    }
  }
}
