package recoup.model.drivers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.stats.Estimate;
import recoup.stats.SparseRow;

/**
 * The columns of a textbook model: the intercept; each number, and its flag if it has blanks; and
 * each level of a text but the first in alphabetical order, which is the reference.
 */
public final class LinearDesign {
  private static final int MOST_LEVELS = 300;

  /** A standard error of a level's logit above this shows that its estimate is running away. */
  private static final double RUNAWAY = 100;

  private final DriverRows rows;
  private final Drivers fitted;
  private final List<Driver> drivers;
  private final int[][] codes;
  private final int[] firstColumn;
  private final List<String> terms = new ArrayList<>(List.of(LinearPredictor.INTERCEPT));

  /** The terms and the reference levels, in the order in which they are shown. */
  private final List<String> shown = new ArrayList<>(terms);

  /** Without {@code withAxis}, the caller fits the axis's coefficient by itself. */
  public LinearDesign(DriverRows rows, Drivers fitted, boolean withAxis) {
    this.rows = rows;
    this.fitted = fitted;
    this.drivers = withAxis ? fitted.all() : fitted.named();
    this.codes = rows.codes();
    this.firstColumn = new int[drivers.size()];
    for (int slot = 0; slot < drivers.size(); slot++) {
      firstColumn[slot] = terms.size();
      List<String> own = termsOf(slot);
      shown.addAll(own);
      terms.addAll(drivers.get(slot).numeric() ? own : own.subList(1, own.size()));
    }
  }

  private List<String> termsOf(int slot) {
    Driver driver = drivers.get(slot);
    if (driver.numeric()) {
      return driver.blanks() > 0
          ? List.of(driver.name(), LinearPredictor.blankTerm(driver))
          : List.of(driver.name());
    }
    List<String> levels = rows.factor(slot).levels();
    if (levels.size() > MOST_LEVELS) {
      throw Failure.num(
          "The driver %s has %s levels, and a linear model takes at most %s; group them, or use the"
              + " additive terms.",
          driver.name(), levels.size(), MOST_LEVELS);
    }
    return levels.stream().map(level -> LinearPredictor.levelTerm(driver, level)).toList();
  }

  public List<String> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** A row to fill, with room for one more entry. */
  public SparseRow newRow() {
    return new SparseRow(2 * drivers.size() + 2);
  }

  /** Fills {@code entries} with a row's columns, and returns it. */
  public SparseRow encode(int row, SparseRow entries) {
    entries.clear();
    entries.add(0, 1);
    for (int slot = 0; slot < firstColumn.length; slot++) {
      double x = rows.number(row, slot);
      if (slot < codes.length && codes[slot].length > 0) {
        int code = codes[slot][(int) x];
        if (code > 0) {
          entries.add(firstColumn[slot] + code - 1, 1);
        }
      } else if (Double.isNaN(x)) {
        entries.add(firstColumn[slot], drivers.get(slot).median());
        entries.add(firstColumn[slot] + 1, 1);
      } else {
        entries.add(firstColumn[slot], x);
      }
    }
    return entries;
  }

  /**
   * The predictor, with a warning of any term that the rows cannot settle.
   *
   * @param further the names of the parameters that follow the {@link #terms}
   */
  public LinearPredictor predictor(
      RealVector parameters, RealMatrix covariance, List<String> further, FitLog log) {
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    shown.forEach(term -> estimates.put(term, Estimate.fixed(0)));
    List<String> names = Stream.concat(terms.stream(), further.stream()).toList();
    for (int i = 0; i < names.size(); i++) {
      String term = names.get(i);
      double error = Math.sqrt(covariance.getEntry(i, i));
      estimates.put(term, Estimate.of(parameters.getEntry(i), error));
      if (Double.isNaN(error)) {
        log.warn(
            "The term %s is constant or repeats others, so it has no effect of its own.", term);
      } else if (error > RUNAWAY && (term.contains("=") || term.endsWith(" is blank"))) {
        log.warn(
            "The term %s has no reliable estimate, since its rows, or the reference level's, all"
                + " have one outcome. Merge rare levels, or use the additive terms.",
            term);
      }
    }
    return new LinearPredictor(fitted, estimates);
  }
}
