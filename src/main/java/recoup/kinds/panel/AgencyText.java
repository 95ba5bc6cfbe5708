package recoup.kinds.panel;

import com.google.common.base.CharMatcher;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import recoup.base.Months;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

/** The agencies' identifiers and dates, as published or as other programs save them again. */
final class AgencyText {
  private static final Notation AMERICAN =
      Notation.ofColumn(Grid.single(Cells.BLANK), 0, Options.parse("date_order=mdy"));
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[,.'\\h]\\d{3})+");
  private static final Pattern POINTED = Pattern.compile("\\d+[.,]00?");
  private static final Pattern MONTH_YEAR = Pattern.compile("\\d{5,6}");

  private AgencyText() {}

  /** A whole number without leading zeros, thousands marks or ".0". Other text stays as it is. */
  static String digits(String text) {
    if (DIGIT.matchesAllOf(text)) {
      return CharMatcher.is('0').trimLeadingFrom(text);
    }
    if (GROUPED.matcher(text).matches()) {
      return DIGIT.retainFrom(text);
    }
    return POINTED.matcher(text).matches()
        ? digits(text.substring(0, DIGIT.negate().indexIn(text)))
        : text;
  }

  /**
   * The month, as {@link Months} counts.
   *
   * @param monthFirst whether bare digits are MMYYYY, whose leading 0 a sheet drops
   */
  static OptionalInt month(String text, boolean monthFirst) {
    String bare = digits(text);
    Optional<YearMonth> month;
    if (monthFirst && MONTH_YEAR.matcher(bare).matches()) {
      int digits = Integer.parseInt(bare);
      month = AMERICAN.date(digits % 10_000 + "-" + digits / 10_000).map(YearMonth::from);
    } else {
      month = AMERICAN.date(bare).map(AgencyText::monthMeant);
    }
    return month.map(found -> OptionalInt.of(Months.of(found))).orElse(OptionalInt.empty());
  }

  /** The agencies date everything on the first of a month, so 8 January is 08/01 read day first. */
  private static YearMonth monthMeant(LocalDate date) {
    return date.getMonthValue() == 1 && date.getDayOfMonth() <= 12
        ? YearMonth.of(date.getYear(), date.getDayOfMonth())
        : YearMonth.from(date);
  }
}
