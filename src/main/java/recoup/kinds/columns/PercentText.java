package recoup.kinds.columns;

import java.math.BigDecimal;

/** Text such as 35% reads as 0.35, and has one meaning even where bare numbers are points. */
public final class PercentText {
  private PercentText() {}

  /** Whether the cell is text with a percent sign. */
  public static boolean isIn(Object cell) {
    return cell instanceof String text && (text.indexOf('%') >= 0 || text.indexOf('\uff05') >= 0);
  }

  /** The number that was read from the cell, in points if the cell has a percent sign. */
  public static double inPoints(Object cell, double read) {
    // Moving the point in decimal makes 29% exactly 29, which matters at a tree's split.
    return isIn(cell) && Double.isFinite(read)
        ? BigDecimal.valueOf(read).movePointRight(2).doubleValue()
        : read;
  }
}
