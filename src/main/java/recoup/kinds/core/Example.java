package recoup.kinds.core;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.stream.Collectors;
import recoup.table.cell.Cells;

/** A formula that shows a new model at work, with its label and its result's number format. */
public record Example(String label, String formula, String format) {
  /** A call that gives an amount. An empty text is an argument left out. */
  public static Example money(String label, String function, Object... arguments) {
    return new Example(label, call(function, arguments), "#,##0");
  }

  /** A call that gives a share. */
  public static Example percent(String label, String function, Object... arguments) {
    return new Example(label, call(function, arguments), "0.0%");
  }

  /** The text as a formula writes it. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** The formula that calls a function, without its trailing empty arguments. */
  private static String call(String function, Object... arguments) {
    String list = Arrays.stream(arguments).map(Cells::text).collect(Collectors.joining(","));
    return "=" + function + "(" + CharMatcher.is(',').trimTrailingFrom(list) + ")";
  }
}
