package recoup.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import recoup.base.Words;

/** The red line at the top of a sheet, as a formula. While it shows anything, a check fails. */
final class Banner {
  private final List<String> unanswered = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Shows the first of these named lines that is not empty, in place of any later warning. */
  void showFirstOf(List<String> lines) {
    unanswered.addAll(lines);
  }

  /** Shows a message when a formula is true or is an error. */
  void warn(String condition, String message) {
    add("IF(IFERROR(" + condition + ",TRUE),\"" + message + " \",\"\")");
  }

  /** Adds a formula that gives a sentence or nothing. */
  void add(String sentence) {
    warnings.add(whileAnswered(sentence));
  }

  /** The formula, changed to give a blank while one of the lines shows. */
  String whileAnswered(String formula) {
    return unanswered.isEmpty()
        ? formula
        : "IF(LEN(" + String.join("&", unanswered) + ")=0," + formula + ",\"\")";
  }

  Optional<String> formula() {
    List<String> parts = new ArrayList<>(warnings);
    if (!unanswered.isEmpty()) {
      parts.add(0, FormulaText.firstText(unanswered));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("&", parts));
  }

  /** A formula for a sentence that lists the sheets whose cell holds text, if there are any. */
  static String listing(String opening, Map<String, String> cells) {
    String sheets =
        new TreeMap<>(cells)
            .entrySet().stream()
                .map(
                    each ->
                        Words.format("IF(%s=\"\",\"\",\", %s\")", each.getValue(), each.getKey()))
                .collect(Collectors.joining("&"));
    return Words.format("IF(%1$s=\"\",\"\",\"%2$s\"&MID(%1$s,3,99)&\". \")", sheets, opening);
  }
}
