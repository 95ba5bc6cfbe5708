package recoup.base;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches names as people type them. */
public final class Names {
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,15}(?:\\.\\d{1,15}(?:[eE][-+]\\d\\d?)?|,\\d\\d?)");

  private static final int LONGEST_CODE = 4; // a longer name is more likely misspelt than shortened

  private Names() {}

  /**
   * Letters and digits only, in lower case, without accents: {@code F-150} and {@code f150} share a
   * key.
   */
  public static String key(String typed) {
    String name = isAscii(typed) ? typed : Normalizer.normalize(typed, Normalizer.Form.NFKD);
    if ((name.indexOf('.') > 0 || name.indexOf(',') > 0) && DECIMAL.matcher(name).matches()) {
      // A sheet makes 4 of 4.0, of 4,0 and of 4.0E+00.
      name = new BigDecimal(name.replace(',', '.')).stripTrailingZeros().toPlainString();
    }
    char[] key = new char[name.length()];
    int length = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key[length++] = Character.toLowerCase(c);
      }
    }
    return new String(key, 0, length);
  }

  private static boolean isAscii(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits < 128;
  }

  /** The one known name that {@code name} shortens, as HOND does Honda and TOYT does Toyota. */
  public static Optional<String> spelledOut(String name, Collection<String> known) {
    String letters = key(name);
    List<String> found =
        known.stream().filter(candidate -> shortens(letters, key(candidate))).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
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
    return spelledOut(name, known)
        .filter(full -> key(name).length() <= LONGEST_CODE)
        .or(() -> nearest(name, known))
        .map(near -> "did you mean " + near + "?")
        .orElseGet(() -> "use one of " + Words.list(known) + ".");
  }

  /** Whether three letters or more come in the word in their order, starting with its first. */
  private static boolean shortens(String letters, String word) {
    int found = 0;
    for (int i = 0; i < word.length() && found < letters.length(); i++) {
      found += word.charAt(i) == letters.charAt(found) ? 1 : 0;
    }
    return found >= 3 && found == letters.length() && word.charAt(0) == letters.charAt(0);
  }
}
