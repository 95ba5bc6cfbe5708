package recoup.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Words;
import recoup.call.Catalogue;

/** Builds formulas, and finds the calls of Recoup's functions in them. */
public final class FormulaText {
  /** Text in quotes, which is left alone, or the start of a call. */
  private static final Pattern CALL = Pattern.compile("\"[^\"]*\"|([A-Z][A-Z_]+)\\(");

  /** Text in quotes, or an address with or without its sheet. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "\"[^\"]*\"|'[^']*'|(!)?(?<![\\w$])(\\$?[A-Z]{1,3}\\$?\\d+(?::\\$?[A-Z]{1,3}\\$?\\d+)?)(?![\\w(])");

  /** A call of one of Recoup's functions. */
  record Invocation(String function, List<String> arguments) {
    String text() {
      return function + "(" + String.join(",", arguments) + ")";
    }

    /** The arguments that refer to cells, by a defined name or by an address with its sheet. */
    List<String> variables() {
      return arguments.stream()
          .filter(text -> text.replaceAll("\"[^\"]*\"", "").matches(".*[a-z!].*"))
          .toList();
    }
  }

  private FormulaText() {}

  /** A formula for the first of these cells that holds any text. */
  public static String firstText(List<String> cells) {
    String first = cells.get(0);
    return cells.size() == 1
        ? first + "&\"\""
        : Words.format(
            "IF(LEN(%1$s)>0,%1$s&\"\",%2$s)", first, firstText(cells.subList(1, cells.size())));
  }

  /**
   * A figure of a function's table, by its label. Calc's VLOOKUP finds no text in such a result.
   */
  public static String pick(String table, String label, int column) {
    return Words.format("INDEX(%s,MATCH(\"%s\",INDEX(%s,0,1),0),%s)", table, label, table, column);
  }

  /** A formula for a sentence and a space while a condition is true, and otherwise for nothing. */
  public static String sentence(String condition, String text) {
    return "IF(IFERROR(" + condition + ",FALSE),\"" + text + " \",\"\")";
  }

  /** A formula for a date's month as text, in any locale. */
  public static String month(String date) {
    return "YEAR(" + date + ")&\"-\"&RIGHT(\"0\"&MONTH(" + date + "),2)";
  }

  /** A formula for the first of the month so many months after a date. */
  public static String monthsAfter(String date, String months) {
    return "DATE(YEAR(" + date + "),MONTH(" + date + ")+" + months + ",1)";
  }

  /** A formula for an optional input. Calc would pass a lone blank cell as 0. */
  public static String optional(String cell) {
    return "IF(" + cell + "=\"\",\"\"," + cell + ")";
  }

  /** A formula for the number of errors among some cells or in a call's result. */
  static String errors(String cells) {
    return "SUMPRODUCT(--ISERROR(" + cells + "))";
  }

  /** The formula with Excel's prefix on each of Recoup's functions. */
  static String stored(String formula) {
    return CALL.matcher(formula)
        .replaceAll(
            found -> Matcher.quoteReplacement((isOurs(found) ? "_xll." : "") + found.group()));
  }

  /** The formula of a cell on that sheet, as any other sheet would write it. */
  static String qualified(String formula, String sheet) {
    return ADDRESS
        .matcher(formula)
        .replaceAll(
            found -> {
              boolean bare = found.group(2) != null && found.group(1) == null;
              return Matcher.quoteReplacement((bare ? "'" + sheet + "'!" : "") + found.group());
            });
  }

  /** Every call of Recoup's functions in the formula, nested ones too. */
  static List<Invocation> calls(String formula) {
    return CALL.matcher(formula)
        .results()
        .filter(FormulaText::isOurs)
        .map(found -> new Invocation(found.group(1), arguments(formula, found.end())))
        .toList();
  }

  private static List<String> arguments(String formula, int start) {
    List<String> arguments = new ArrayList<>();
    boolean quoted = false;
    for (int at = start, from = start, depth = 0; depth >= 0; at++) {
      char c = formula.charAt(at);
      quoted ^= c == '"';
      if (!quoted) {
        depth += (c == '(' || c == '{' ? 1 : 0) - (c == ')' || c == '}' ? 1 : 0);
        if (depth < 0 || (depth == 0 && c == ',')) {
          arguments.add(formula.substring(from, at));
          from = at + 1;
        }
      }
    }
    return arguments;
  }

  private static boolean isOurs(MatchResult found) {
    return found.group(1) != null && Catalogue.find(found.group(1)).isPresent();
  }
}
