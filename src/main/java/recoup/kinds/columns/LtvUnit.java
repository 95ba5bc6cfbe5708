package recoup.kinds.columns;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.table.Column;
import recoup.table.Table;
import recoup.table.grid.Field;

/** How LTVs are written: 0.48 or 48. */
public enum LtvUnit {
  RATIO(1),
  POINTS(100);

  /** A median up to this is of ratios. */
  public static final double HIGHEST_RATIO_MEDIAN = 2;

  /** A median above this is of points. */
  public static final double LOWEST_POINTS_MEDIAN = 5;

  /** What Fannie Mae and Freddie Mac write for a missing LTV. */
  public static final double MISSING_POINTS = 999;

  private final double perRatio;

  LtvUnit(double perRatio) {
    this.perRatio = perRatio;
  }

  /** The unit that a field names. */
  public static LtvUnit named(Field field) {
    return valueOf(field.choice("RATIO", "POINTS"));
  }

  /** The unit of a table's column, by its median. Points are noted in the log. */
  public static LtvUnit ofColumn(Table table, Column column, FitLog log) {
    if (!table.isMostlyOver(column, HIGHEST_RATIO_MEDIAN)) {
      return RATIO;
    }
    if (!table.isMostlyOver(column, LOWEST_POINTS_MEDIAN)) {
      log.warn(
          "%s has a median between 2 and 5, and was read as ratios: over 200%%. Check its unit.",
          column.header());
      return RATIO;
    }
    log.note(column.header() + " has a median over 5, so it is in points and was divided by 100.");
    return POINTS;
  }

  /** The median of those that are numbers of 0 or more; NaN if none is. */
  public static double median(DoubleStream values) {
    return new Median().evaluate(values.filter(x -> x >= 0).toArray());
  }

  /** A required LTV in this unit, as a ratio. */
  public double read(Field ltv) {
    double given = ltv.number(Quantity.NOT_NEGATIVE);
    if (!Quantity.RATIO.accepts(toRatio(given))) {
      throw Failure.num(
          "%s is %s, which read as %s is over 10 times the collateral's value; give every LTV in"
              + " one unit.",
          ltv.name(), given, this == RATIO ? "a ratio" : "points");
    }
    return toRatio(given);
  }

  /** The same where the unit was only inferred, so a value that does not suit it is refused. */
  public double readInferred(Field ltv) {
    if (PercentText.isIn(ltv.cell())) {
      return RATIO.read(ltv);
    }
    double given = ltv.number(Quantity.NOT_NEGATIVE);
    if (isMissingCode(given) || (this == POINTS && given > 0 && given < HIGHEST_RATIO_MEDIAN)) {
      throw Failure.num(
          "%s is %s, which %s; correct it, or set ltv_unit to \"POINTS\" if it is meant.",
          ltv.name(),
          given,
          isMissingCode(given)
              ? "loan files use for a missing LTV"
              : "looks like a ratio among points");
    }
    return read(ltv);
  }

  /** Whether a number in this unit stands for a missing LTV. */
  boolean isMissingCode(double given) {
    return this == POINTS && given == MISSING_POINTS;
  }

  /** The LTV as a ratio. */
  public double toRatio(double ltv) {
    return ltv / perRatio;
  }
}
