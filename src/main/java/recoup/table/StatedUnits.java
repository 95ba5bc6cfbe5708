package recoup.table;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.grid.CellSource;
import recoup.table.grid.Survey;
import recoup.table.unit.Measure;

/** Refuses a column whose unit is stated away from its header, where it may or may not apply. */
final class StatedUnits {
  private record Phrase(Pattern pattern, String ending) {
    Phrase(String regex, String ending) {
      this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), ending);
    }
  }

  private static final int MAX_LENGTH = 500;
  private static final Phrase KILOMETRES =
      new Phrase("(?<!\\d ?)\\b(?:kms?|kilomet\\w*)\\b", "(km)");
  private static final ImmutableMap<Measure, Phrase> PHRASES =
      ImmutableMap.of(
          Measure.MONEY,
          new Phrase(
              "(?:\\bin |\\(|[$€£₹] ?|\\b(?:rs\\.?|inr)"
                  + " ?|^)(?:thousands|millions|tausend|tsd|mio|lakhs?|lacs|crores?)\\b|(?<!\\d[,.'"
                  + " ]?)000s?\\b|[$€£] ?(?:k|mm?)\\b|\\b[kmt][$€£]|\\b[kmt](?:eur|usd)\\b",
              "($000) or (lakhs)"),
          Measure.MILES,
          KILOMETRES,
          Measure.MONTHS,
          new Phrase("\\bin years\\b|^\\(?years\\)?$", "(years)"));
  private static final Pattern UNIT_COLUMN =
      Pattern.compile("(?:odo|odometer|mileage|distance)?(?:units?|uom)");

  private StatedUnits() {}

  /** Fails if a title or a footnote names a unit that the column could be in. */
  static void check(Column column, String remark) {
    Phrase phrase = PHRASES.get(column.role().measure());
    if (phrase != null
        && !column.notation().conversion().isStated()
        && remark.length() <= MAX_LENGTH
        && phrase.pattern().matcher(remark).find()) {
      throw Failure.value(
          "The text %s may give the unit of the column %s; if it does, end that header in the unit,"
              + " such as %s, and if not, remove the text.",
          Words.quote(remark), column.header(), phrase.ending());
    }
  }

  /** Fails if the distances have a column of units beside them, with kilometres in it. */
  static void checkUnitColumns(Column column, Header header, CellSource source) {
    if (column.role().measure() != Measure.MILES || column.notation().conversion().isStated()) {
      return;
    }
    List<String> names = header.names();
    for (int c = 0; c < names.size(); c++) {
      if (UNIT_COLUMN.matcher(Names.key(names.get(c))).matches()
          && new Survey(source, c)
              .count(
                  String.class,
                  text -> text.length() <= MAX_LENGTH && KILOMETRES.pattern().matcher(text).find())
              .contains(true)) {
        throw Failure.value(
            "The column %s says that some or all of %s is in kilometres; bring it to one unit, and"
                + " end its header in (km) or (miles).",
            names.get(c), column.header());
      }
    }
  }
}
