package recoup.kinds.collateral;

import java.util.function.Consumer;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.collateral.Appraisal;
import recoup.table.Column;
import recoup.table.Table;

/** Watches appraisals go by for signs of a slip that leaves every row readable. */
final class AppraisalChecks implements Consumer<Appraisal> {
  /** A vehicle that is worth less is more likely counted in thousands. */
  static final double LEAST_VALUE = 200;

  /** One value so many times the mean of the others can bend a curve by itself. */
  private static final double FAR_OUT = 50;

  private long rows;
  private long cheap;
  private long makeless;
  private double sum;
  private double largest;

  static String inThousands(String howMany, Column value) {
    return Words.format(
        "%s values in %s are under %s; if they are in thousands, end its header in ($000), or else"
            + " in their unit, such as (lakhs).",
        howMany, value.header(), LEAST_VALUE);
  }

  @Override
  public void accept(Appraisal appraisal) {
    rows++;
    sum += appraisal.value();
    largest = Math.max(largest, appraisal.value());
    cheap += appraisal.value() < LEAST_VALUE ? 1 : 0;
    makeless += appraisal.make().isEmpty() ? 1 : 0;
  }

  void report(Column value, boolean hasMakes, Table table, FitLog log) {
    if (10 * cheap > rows) {
      log.warn(table.about(inThousands(2 * cheap > rows ? "Most" : "Many", value)));
    }
    if (rows > 1 && largest > FAR_OUT * (sum - largest) / (double) (rows - 1)) {
      log.warn(
          table.about(
              Words.format(
                  "One value, %s, is over %s times the mean of the others; if it is a total or a"
                      + " slip, remove its row.",
                  largest, FAR_OUT)));
    }
    if (hasMakes && makeless > 0) {
      String blank =
          table.about(
              "The make is missing in "
                  + Words.count(makeless, "row")
                  + "; such a row counts only toward the curve of all vehicles.");
      if (10 * makeless > rows) {
        log.warn(blank + " If a make is shown once for its group, fill it down.");
      } else {
        log.note(blank);
      }
    }
  }
}
