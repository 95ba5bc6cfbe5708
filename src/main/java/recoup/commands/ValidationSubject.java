package recoup.commands;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** What the command Validate can compare, with the function that does it. */
enum ValidationSubject {
  LOSSES("LGD_VALIDATE"),
  DEFAULTS("PD_VALIDATE"),
  AMOUNTS("RECOUP_VALIDATE");

  /** Losses that were typed in percent reach this, and their function then says so. */
  private static final double LARGEST_LOSS = 100;

  private static final ImmutableSet<String> COUNTS = ImmutableSet.of("n", "defaults");
  private static final ImmutableSet<String> ERRORS = ImmutableSet.of("me", "mae", "rmse");
  private static final ImmutableMap<String, String> MEANINGS =
      ImmutableMap.<String, String>builder()
          .put("n", "pairs compared")
          .put("spearman", "rank correlation")
          .put("spearman_t", "its t statistic")
          .put("r2", "share of the variance explained")
          .put("me", "mean of observed less predicted")
          .put("mae", "mean absolute error")
          .put("rmse", "root mean squared error")
          .put("mape", "mean absolute error as a share of each observed amount")
          .put("backtest_t", "t statistic of the mean error")
          .put("backtest_p", "its one-sided p-value: small if the predictions are too low")
          .put("gauc", "generalised area under the curve")
          .put("defaults", "loans that defaulted")
          .put("auc", "chance that a defaulted loan has a higher PD than one that did not default")
          .put("gini", "twice the AUC, less 1")
          .put("ks", "widest gap between the two groups' cumulative shares")
          .put("brier", "mean squared error of the PDs")
          .put("mean_pd", "mean of the PDs")
          .put("jeffreys_p", "one-sided p-value: small if the PDs are too low")
          .buildOrThrow();

  private final String function;

  ValidationSubject(String function) {
    this.function = function;
  }

  /** The answer that the dialog starts with, judged from the observed cells. */
  static ValidationSubject likely(Grid observed) {
    List<Object> filled = observed.stream().filter(cell -> !Cells.isBlank(cell)).toList();
    if (filled.stream()
        .allMatch(cell -> cell instanceof Boolean || cell.equals(0.0) || cell.equals(1.0))) {
      return DEFAULTS;
    }
    long large =
        filled.stream()
            .filter(cell -> cell instanceof Double x && Math.abs(x) > LARGEST_LOSS)
            .count();
    return 2 * large > filled.size() ? AMOUNTS : LOSSES;
  }

  static List<String> words() {
    return Arrays.stream(values()).map(ValidationSubject::word).toList();
  }

  static String meaning(String figure) {
    return MEANINGS.getOrDefault(figure, "");
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String function() {
    return function;
  }

  /** A figure's number format. */
  String format(String figure) {
    if (COUNTS.contains(figure)) {
      return "#,##0";
    }
    return this == AMOUNTS && ERRORS.contains(figure) ? "#,##0.00" : "0.0000";
  }
}
