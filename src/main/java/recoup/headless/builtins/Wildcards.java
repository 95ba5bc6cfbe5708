package recoup.headless.builtins;

import com.google.common.base.CharMatcher;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.Words;

/**
 * Excel's patterns: {@code *} for any text, {@code ?} for one character, and {@code ~} to escape.
 */
final class Wildcards {
  private static final CharMatcher SPECIAL = CharMatcher.anyOf("*?~");

  private Wildcards() {}

  /** Whether a text fits the whole pattern, in either case. */
  static Predicate<String> matcher(String pattern) {
    return SPECIAL.matchesAnyOf(pattern)
        ? compile(pattern).asMatchPredicate()
        : pattern::equalsIgnoreCase;
  }

  static Pattern compile(String pattern) {
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '~') {
        if (++i == pattern.length() || !SPECIAL.matches(pattern.charAt(i))) {
          throw Failure.value(
              "the ~ in %s escapes no wildcard; write ~~ for a tilde", Words.quote(pattern));
        }
        regex.append('\\').append(pattern.charAt(i));
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? ".*?" : ".");
      } else {
        regex.append(c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
      }
    }
    return Pattern.compile(
        regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
  }
}
