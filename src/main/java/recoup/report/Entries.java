package recoup.report;

import recoup.base.Months;
import recoup.kinds.evidence.Display;
import recoup.layout.Format;
import recoup.layout.PrintedPage.Entry;
import recoup.table.cell.Dates;

/** Figures as a report's cells. */
public final class Entries {
  private Entries() {}

  /** The format for figures of this sort and size. */
  static Format format(Display display, double size) {
    return switch (display) {
      case MONEY -> Format.MONEY;
      case SHARE -> size > 0 && size < 0.01 ? Format.PERCENT2 : Format.PERCENT;
      case NUMBER ->
          size >= 100 || size == Math.rint(size)
              ? Format.COUNT
              : size >= 1 ? Format.DEC2 : size >= 0.1 ? Format.DEC3 : Format.DEC4;
      case YEAR -> Format.WHOLE;
      case MONTH -> Format.MONTH;
    };
  }

  /** The number as a cell holds it: a month is its first day's serial number. */
  public static double stored(Display display, double x) {
    return display == Display.MONTH
        ? Dates.serial(Months.toYearMonth((int) Math.round(x)).atDay(1))
        : x;
  }

  /** The number format of such a figure, as a spreadsheet writes it. */
  public static String code(Display display, double x) {
    return of(display, x).formatCode();
  }

  static Entry of(Display display, double x) {
    return new Entry(stored(display, x), format(display, Math.abs(x)));
  }

  static Entry count(double rows) {
    return new Entry(rows, Format.COUNT);
  }

  static Entry share(double x) {
    return new Entry(x, Format.PERCENT);
  }

  static Entry decimal(double x) {
    return new Entry(x, Format.DEC3);
  }
}
