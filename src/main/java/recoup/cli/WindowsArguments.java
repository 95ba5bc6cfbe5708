package recoup.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * On Windows, Java reads its arguments in the system's code page, which turns Łódź into Lódz
 * without a word. It reads the environment in Unicode, so {@code recoup.cmd} puts the arguments
 * there too.
 */
final class WindowsArguments {
  private WindowsArguments() {}

  /** The arguments that Java gave, unless it lost letters of what was typed. */
  static String[] asTyped(String[] given) {
    String line = System.getenv("RECOUP_ARGUMENTS");
    // Not native.encoding, which in Java 17 follows the user's regional format instead.
    return line == null
            || Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(line)
        ? given
        : split(line).toArray(String[]::new);
  }

  /**
   * Splits a line by the rules of Microsoft's C library. Inside quotes, two quotes stand for one.
   * Before a quote, two backslashes stand for one, and an odd one makes the quote plain.
   */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (isGap(line.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder argument = new StringBuilder();
      boolean quoted = false;
      int backslashes = 0;
      for (; at < line.length() && (quoted || !isGap(line.charAt(at))); at++) {
        char next = line.charAt(at);
        if (next == '"') {
          argument.setLength(argument.length() - (backslashes + 1) / 2);
        }
        if (next != '"' || backslashes % 2 == 1) {
          argument.append(next);
        } else if (quoted && line.startsWith("\"\"", at)) {
          argument.append(line.charAt(++at));
        } else {
          quoted = !quoted;
        }
        backslashes = next == '\\' ? backslashes + 1 : 0;
      }
      arguments.add(argument.toString());
    }
    return arguments;
  }

  private static boolean isGap(char letter) {
    return letter == ' ' || letter == '\t';
  }
}
