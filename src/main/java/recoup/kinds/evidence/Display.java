package recoup.kinds.evidence;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.math3.util.Precision;
import recoup.base.Months;
import recoup.base.Words;

/** What sort of figure a number is, which decides how it is shown. */
public enum Display {
  MONEY,
  /** A fraction, shown in percent. */
  SHARE,
  /** Shown to as many decimals as its size calls for. */
  NUMBER,
  YEAR,
  /** As {@link Months} counts them. */
  MONTH;

  private static final DateTimeFormatter MONTHS =
      DateTimeFormatter.ofPattern("MMM yyyy", Locale.US);

  /** The number as a sentence shows it. */
  public String text(double x) {
    double size = Math.abs(x);
    return switch (this) {
      case MONEY -> Words.format("%,.0f", x);
      case SHARE -> Words.format(size > 0 && size < 0.01 ? "%.2f%%" : "%.1f%%", 100 * x);
      case NUMBER ->
          size >= 100
              ? Words.format("%,.0f", x)
              : Words.number(Precision.round(x, size < 1 ? 4 : 2));
      case YEAR -> Words.format("%.0f", x);
      case MONTH -> MONTHS.format(Months.toYearMonth((int) x));
    };
  }
}
