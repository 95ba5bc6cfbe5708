package recoup.model.vehicle;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import recoup.base.Names;

/**
 * A column that describes a vehicle or its sale, beyond its name, age, mileage and MSRP.
 *
 * @param numeric whether its levels are numbers, written in full
 * @param unit the word that may follow its numbers, as in "74 bhp"
 * @param worded whether the words of its levels have effects, as "sport" has in a trim
 * @param blanks whether the fit saw blanks, so that a blank is a level of its own
 */
public record Trait(String name, boolean numeric, String unit, boolean worded, boolean blanks) {
  /** The level of a blank. */
  public static final String BLANK = "";

  public static final String TRIM = "trim";
  public static final String CONDITION = "condition";
  public static final String SEGMENT = "segment";

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+(?:\\.\\d)?");
  private static final CharMatcher GAPS = CharMatcher.whitespace().or(CharMatcher.is('|'));
  private static final CharMatcher DIGITS = CharMatcher.anyOf("0123456789.-E");
  private static final CharMatcher GRADES = CharMatcher.anyOf("+-");

  /** A column of which a fit has yet to see the levels. */
  public static Trait of(String name, boolean numeric, String unit) {
    return new Trait(name, numeric, unit, false, false);
  }

  /** Text as a level: in lower case, with single spaces. */
  public static String level(String text) {
    return GAPS.trimAndCollapseFrom(text, ' ').toLowerCase(Locale.ROOT);
  }

  /** What spellings of one level share: EX-L is EXL, but the grade A- is neither A nor A+. */
  public String key(String level) {
    if (numeric) {
      return level;
    }
    return Names.key(level) + level.substring(GRADES.trimTrailingFrom(level).length());
  }

  /** The distinct words of a level. */
  public static List<String> words(String level) {
    return WORD.matcher(level).results().map(MatchResult::group).distinct().toList();
  }

  /** A numeric level's number; NaN for a blank, or for text that is no number. */
  public static double number(String level) {
    boolean plain = !level.isEmpty() && DIGITS.matchesAllOf(level);
    try {
      return plain ? Double.parseDouble(level) : Double.NaN;
    } catch (NumberFormatException noNumber) {
      return Double.NaN;
    }
  }
}
