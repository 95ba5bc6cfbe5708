package recoup.base;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers and lists as they read in a sentence, the same in every locale. */
public final class Words {
  private static final int MAX_LISTED = 40;
  private static final int MAX_QUOTED = 60;
  private static final MathContext SHOWN_DIGITS = new MathContext(10);

  private static final Pattern SPECIFIER = Pattern.compile("%[^a-z]*[a-z]");

  private Words() {}

  /** {@link String#format}, in which {@code %s} shows a double to ten digits at most. */
  @FormatMethod
  public static String format(String format, Object... args) {
    Object[] shown = args.clone();
    Matcher specifier = SPECIFIER.matcher(format.replace("%%", ""));
    for (int i = 0; i < shown.length && specifier.find(); i++) {
      if (shown[i] instanceof Double x && specifier.group().endsWith("s")) {
        shown[i] = number(x);
      }
    }
    return String.format(Locale.ROOT, format, shown);
  }

  /** A number to ten digits at most, with no trailing zeros. */
  public static String number(double x) {
    return Double.isFinite(x)
        ? exact(BigDecimal.valueOf(x).round(SHOWN_DIGITS).doubleValue())
        : Double.toString(x);
  }

  /** A finite number as text that reads back as the same double. */
  public static String exact(double x) {
    byte[] text = new byte[Digits.LONGEST];
    return new String(text, 0, Digits.write(x, '.', text, 0), StandardCharsets.ISO_8859_1);
  }

  /** A user's text in quotes, on one line, cut if it is long. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** Items with commas between, cut if they are many. */
  public static String list(Collection<String> items) {
    String shown = items.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
    int more = items.size() - MAX_LISTED;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  /** "1 row", "2 rows". */
  public static String count(long n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }
}
