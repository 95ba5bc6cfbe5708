package recoup.table.grid;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.table.cell.Cells;

/** Reads a column's amounts that are written as in India: 7.8 Lakh, or Rs. 1.2 Crore. */
final class Lakhs {
  private static final int MAX_LENGTH = 60;
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(.*\\d)\\h*(?:(la(?:kh|c)s?|crores?)|(l|cr))\\.?\\*?", Pattern.CASE_INSENSITIVE);
  private static final Pattern RUPEES = Pattern.compile("\u20b9|Rs|INR");

  private final Supplier<Boolean> indian;

  Lakhs(Survey column) {
    this.indian = Survey.once(() -> column.count(String.class, Lakhs::isClear).contains(true));
  }

  /** The amount in whole units, or NaN. Elsewhere Cr marks a credit, so it needs a clearer cell. */
  double read(String text, ToDoubleFunction<String> number) {
    Matcher amount = matcher(text);
    if (!amount.matches() || !(isClear(text) || indian.get())) {
      return Double.NaN;
    }
    String word = amount.group(amount.group(2) == null ? 3 : 2).toLowerCase(Locale.ROOT);
    return number.applyAsDouble(amount.group(1)) * (word.startsWith("l") ? 1e5 : 1e7);
  }

  /** Whether the text has the whole word, or an L after rupees. */
  private static boolean isClear(String text) {
    Matcher amount = matcher(text);
    return amount.matches()
        && (amount.group(2) != null
            || (RUPEES.matcher(text).find() && amount.group(3).equalsIgnoreCase("l")));
  }

  private static Matcher matcher(String text) {
    return AMOUNT.matcher(text.length() > MAX_LENGTH ? "" : Cells.trim(text));
  }
}
