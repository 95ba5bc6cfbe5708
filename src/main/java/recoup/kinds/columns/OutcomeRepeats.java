package recoup.kinds.columns;

import com.google.common.math.StatsAccumulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.Row;
import recoup.table.Table;

/**
 * Finds columns that all but repeat a fit's outcome, such as a guide price or an amount recovered.
 * The measure is the share of the variance of the outcome's ranks that the column explains. For
 * numbers that is the square of Spearman's correlation. For text it is Kelley's epsilon squared.
 */
final class OutcomeRepeats {
  /** As from a rank correlation of about 0.92. */
  private static final double LIMIT = 0.85;

  /** Text with more values, such as a model's name, can explain a price well and still be fair. */
  private static final int MOST_TEXTS = 6;

  private static final int FEWEST_ROWS = 30;
  private static final int MOST_ROWS = 20_000;

  private record Case(double outcome, List<Object> values) {}

  private OutcomeRepeats() {}

  static void warn(
      List<NamedColumn> columns,
      Table table,
      String name,
      ToDoubleFunction<Row> outcome,
      FitLog log) {
    List<Case> cases = columns.isEmpty() ? List.of() : sample(columns, table, outcome);
    if (cases.size() < FEWEST_ROWS) {
      return;
    }
    double[] ranks = new NaturalRanking().rank(cases.stream().mapToDouble(Case::outcome).toArray());
    for (int c = 0; c < columns.size(); c++) {
      int at = c;
      List<Object> values = cases.stream().map(row -> row.values.get(at)).toList();
      double share = columns.get(c).numeric() ? byNumbers(ranks, values) : byTexts(ranks, values);
      if (share >= LIMIT) {
        log.warn(
            Words.format(
                "The column %s all but repeats %s: alone it explains %.0f%% of how the rows rank."
                    + " If it is not known when you forecast, leave it out, or the model will look"
                    + " far better than it is.",
                columns.get(c).name(), name, 100 * share));
      }
    }
  }

  /** A seeded sample of all the usable rows, since a file may be sorted by its outcome. */
  private static List<Case> sample(
      List<NamedColumn> columns, Table table, ToDoubleFunction<Row> outcome) {
    List<Function<Row, Object>> readers =
        columns.stream().map(column -> reader(column, table)).toList();
    List<Case> cases = new ArrayList<>();
    Random random = new Random(1);
    int[] seen = {0};
    table
        .rows(row -> new Case(outcome.applyAsDouble(row), values(row, readers)))
        .read(
            new FitLog(),
            row -> {
              int place = random.nextInt(++seen[0]);
              if (cases.size() < MOST_ROWS) {
                cases.add(row);
              } else if (place < MOST_ROWS) {
                cases.set(place, row);
              }
            });
    cases.removeIf(row -> Double.isNaN(row.outcome));
    return cases;
  }

  private static List<Object> values(Row row, List<Function<Row, Object>> readers) {
    List<Object> values = new ArrayList<>(readers.size());
    for (Function<Row, Object> reader : readers) {
      values.add(reader.apply(row));
    }
    return values;
  }

  private static Function<Row, Object> reader(NamedColumn column, Table table) {
    return column.numeric() ? column.numbers(table)::applyAsDouble : column.texts(table)::apply;
  }

  /**
   * The greater of two readings: without the blanks, and with them lowest, since a blank can give
   * the outcome away.
   */
  private static double byNumbers(double[] ranks, List<Object> values) {
    double[] numbers = values.stream().mapToDouble(x -> (Double) x).toArray();
    int[] filled =
        IntStream.range(0, numbers.length).filter(i -> !Double.isNaN(numbers[i])).toArray();
    if (filled.length == numbers.length) {
      return squaredCorrelation(ranks, numbers);
    }
    return Math.max(
        squaredCorrelation(ranks, numbers),
        squaredCorrelation(
            Arrays.stream(filled).mapToDouble(i -> ranks[i]).toArray(),
            Arrays.stream(filled).mapToDouble(i -> numbers[i]).toArray()));
  }

  private static double squaredCorrelation(double[] x, double[] y) {
    double rho =
        x.length < FEWEST_ROWS
            ? 0
            : new SpearmansCorrelation(new NaturalRanking(NaNStrategy.MINIMAL)).correlation(x, y);
    return Double.isNaN(rho) ? 0 : rho * rho;
  }

  private static double byTexts(double[] ranks, List<Object> texts) {
    Map<String, StatsAccumulator> byGroup = new HashMap<>();
    for (int i = 0; i < ranks.length; i++) {
      byGroup
          .computeIfAbsent(Names.key((String) texts.get(i)), group -> new StatsAccumulator())
          .add(ranks[i]);
      if (byGroup.size() > MOST_TEXTS) {
        return 0;
      }
    }
    double within =
        byGroup.values().stream()
            .mapToDouble(group -> group.count() * group.populationVariance())
            .sum();
    return 1 - within / (ranks.length - byGroup.size()) / StatUtils.variance(ranks);
  }
}
