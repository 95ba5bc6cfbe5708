package recoup.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.Words;

/**
 * The hidden sheet that finds the reasons for the errors now in the workbook. The log behind {@code
 * RECOUP_ERRORS} also holds those of earlier inputs. So where a cell shows an error, a formula here
 * repeats its call, and then reads the newest entry of the log.
 */
final class LiveReasons {
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** Names a line that holds the message and the formula's reason while the condition is true. */
  void line(String name, String condition, String message, String formula) {
    String reasons =
        FormulaText.calls(formula).stream()
            .map(LiveReasons::reason)
            .collect(Collectors.joining("&"));
    lines.put(name, Words.format("IF(%s,\"%s \"&%s,\"\")", condition, message, reasons));
  }

  /** Names a line that repeats the first of some others that holds anything. */
  void firstOf(String name, List<String> others) {
    lines.put(name, FormulaText.firstText(others));
  }

  /** A formula for the nth different reason, or nothing. */
  static String nth(int n) {
    return Words.format("IFERROR(INDEX(reason_text,MATCH(%s,reason_count,0)),\"\")", n);
  }

  /** Writes the named lines, and a row for each different call on these sheets. */
  void write(Template book, Canvas sheet, List<Canvas> sources) {
    Map<String, String> byCall = new LinkedHashMap<>();
    for (Canvas source : sources) {
      source.arrays.forEach(
          (cells, formula) -> {
            for (FormulaText.Invocation call :
                FormulaText.calls(FormulaText.qualified(formula, source.sheet.getSheetName()))) {
              if (!call.variables().isEmpty()) {
                byCall.putIfAbsent(
                    call.text(),
                    Words.format("IF(%s=0,\"\",%s)", FormulaText.errors(cells), reason(call)));
              }
            }
          });
    }
    put(sheet, 0, 0, "\"The reasons for errors, which the other sheets show\"");
    put(sheet, 0, 1, "0");
    int row = 0;
    for (String formula : byCall.values()) {
      put(sheet, ++row, 0, formula);
      put(
          sheet,
          row,
          1,
          Words.format(
              "B%1$s+IF(LEN(A%2$s)=0,0,IF(SUMPRODUCT(--EXACT(A$1:A%1$s,A%2$s))=0,1,0))",
              row, row + 1));
    }
    book.name("reason_text", sheet, new CellRangeAddress(0, row, 0, 0));
    book.name("reason_count", sheet, new CellRangeAddress(0, row, 1, 1));
    for (Map.Entry<String, String> line : lines.entrySet()) {
      put(sheet, ++row, 0, line.getValue());
      book.name(line.getKey(), sheet, new CellRangeAddress(row, row, 0, 0));
    }
  }

  /** A formula for a call's own reason: nothing if it succeeds, or only passes an error on. */
  private static String reason(FormulaText.Invocation call) {
    String passedOn =
        Stream.concat(Stream.of("0"), call.variables().stream().map(FormulaText::errors))
            .collect(Collectors.joining("+"));
    return Words.format(
        "IF(%s>0,\"\",IF(%s=0,\"\",IFERROR(INDEX(RECOUP_ERRORS(1),2,3)&\" \",\"\")))",
        passedOn, FormulaText.errors(call.text()));
  }

  private static void put(Canvas sheet, int row, int column, String formula) {
    sheet.put(row, column, "=" + formula, Look.Role.LINE, Format.TEXT);
  }
}
