package recoup.base;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches names as people type them. */
public final class Names {
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}\\.\\d{1,15}");

  private Names() {}

  /**
   * Letters and digits only, in lower case, without accents: {@code F-150} and {@code f150} share a
   * key.
   */
  public static String key(String typed) {
    String name =
        CharMatcher.ascii().matchesAllOf(typed)
            ? typed
            : Normalizer.normalize(typed, Normalizer.Form.NFKD);
    if (name.endsWith("0") && name.indexOf('.') > 0 && DECIMAL.matcher(name).matches()) {
      name = new BigDecimal(name).stripTrailingZeros().toPlainString(); // a sheet makes 4 of 4.0
    }
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** The known name that the fewest edits make of {@code name}, if it could be a misspelling. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String wanted = key(name);
    LevenshteinDistance distance = new LevenshteinDistance(Math.min(8, wanted.length() / 2 + 1));
    return known.stream()
        .filter(candidate -> distance.apply(wanted, key(candidate)) >= 0)
        .min(Comparator.comparing(candidate -> distance.apply(wanted, key(candidate))));
  }

  /** The end of a reason for an unknown name: the nearest known one, or else all of them. */
  public static String suggest(String name, Collection<String> known) {
    return nearest(name, known)
        .map(near -> "did you mean " + near + "?")
        .orElseGet(() -> "use one of " + Words.list(known) + ".");
  }
}
