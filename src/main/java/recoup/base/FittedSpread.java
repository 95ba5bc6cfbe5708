package recoup.base;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How one input was spread over the rows that a model was fitted to.
 *
 * @param bands a number's groups, from the least; none for text
 * @param levels a text's commonest values; none for a number
 * @param rows how many are in each band or at each level, and then how many others there are: a
 *     number's blanks, or a text's rarer values
 * @param dense the part of a number's range that has enough rows on both sides to draw a curve by
 */
public record FittedSpread(
    String input,
    List<FittedRange> bands,
    List<String> levels,
    List<Long> rows,
    Optional<FittedRange> dense) {
  public static final String BLANK = "(blank)";

  /** Ends the name of an input that is counted in every month of a row's watch. */
  public static final String MONTHLY = " in each month watched";

  /**
   * A vehicle's age, which is grouped in whole years. Its odd months come from the month of sale,
   * so finer groups would show a shift whenever the later rows are from another season.
   */
  public static final String AGE = "age_months";

  private static final int LONGEST_LEVEL = 60;
  private static final double ROUNDING = 1e-9;

  public FittedSpread {
    if (rows.size() != bands.size() + levels.size() + 1 || rows.stream().noneMatch(n -> n > 0)) {
      throw Failure.value(
          "The model's spread of %s does not count each of its groups; use the table as the fit"
              + " gave it.",
          input);
    }
  }

  /** The spread of this name. One such as "Model II's dti" may be kept as plain "dti". */
  public static Optional<FittedSpread> find(List<FittedSpread> all, String input) {
    String bare = input.replaceFirst("^[^']*'s ", "");
    return all.stream()
        .filter(spread -> spread.input.equals(input))
        .findFirst()
        .or(() -> all.stream().filter(spread -> spread.input.equals(bare)).findFirst());
  }

  /** A text as it is kept: short, and free of the bar that parts the groups in a model table. */
  static String level(String text) {
    return text.isBlank()
        ? BLANK
        : Ascii.truncate(text.strip().replace('|', '/'), LONGEST_LEVEL, "...");
  }

  static String key(String text) {
    return level(text).toLowerCase(Locale.ROOT);
  }

  public boolean isNumeric() {
    return !bands.isEmpty();
  }

  /**
   * A number's place in {@link #rows}. Each band takes all up to its top, and the last the rest.
   */
  public int place(double number) {
    double x = input.equals(AGE) ? Math.floor(number) : number;
    if (Double.isNaN(x)) {
      return bands.size();
    }
    int band = 0;
    while (band < bands.size() - 1 && x - ROUNDING * Math.abs(x) > bands.get(band).high()) {
      band++;
    }
    return band;
  }

  /** A text's place in {@link #rows}, whatever its case. */
  public int place(String text) {
    String key = key(text);
    int place = 0;
    while (place < levels.size() && !key(levels.get(place)).equals(key)) {
      place++;
    }
    return place;
  }
}
