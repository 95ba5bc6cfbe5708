package recoup.xlsx;

import static recoup.xlsx.SoundWorkbook.elements;

import com.google.common.primitives.Doubles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * What the schemas allow and Excel does not, after Microsoft's "Excel specifications and limits".
 */
final class ExcelLimits {
  private static final int SHORT_TEXT = 255;
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"|'[^']*+'");
  private static final Pattern CALL = Pattern.compile("([A-Za-z_][\\w.]*+)\\(");
  private static final Map<String, Integer> VALIDATION_TEXTS =
      Map.of("promptTitle", 32, "errorTitle", 32, "prompt", SHORT_TEXT, "error", SHORT_TEXT);

  /**
   * Functions of Excel 2019 or earlier that POI's list of Excel 2003's lacks, as a file stores
   * them. Add none that is newer: docs/install.md promises Excel 2019.
   */
  private static final Pattern UP_TO_2019 =
      Pattern.compile(
          "IFERROR|(SUM|COUNT|AVERAGE)IFS|AVERAGEIF|EDATE|EOMONTH|YEARFRAC|MROUND|_XLFN\\.(TEXTJOIN"
              + "|CONCAT|IFS|IFNA|SWITCH|(MAX|MIN)IFS|ISFORMULA|STDEV\\.[SP]|NORM\\.(S\\.)?(DIST|INV))");

  private final List<String> breaches = new ArrayList<>();

  private ExcelLimits() {}

  /** The breaches in one part of a workbook, which is valid by the schemas. */
  static List<String> breaches(Document part) {
    ExcelLimits limits = new ExcelLimits();
    for (String tag : List.of("f", "formula", "formula1", "formula2", "definedName")) {
      elements(part, tag).forEach(formula -> limits.formula(formula.getTextContent()));
    }
    elements(part, "t").forEach(text -> limits.length("a text", text.getTextContent(), 32_767));
    limits.names(part);
    limits.validations(part);
    if (part.getDocumentElement().getLocalName().equals("worksheet")) {
      limits.cells(part);
      limits.blocks(part);
    }
    return limits.breaches;
  }

  private void formula(String text) {
    length("a formula", text, 8192);
    QUOTED
        .matcher(text)
        .results()
        .map(found -> found.group().substring(1, found.group().length() - 1).replace("\"\"", "\""))
        .forEach(inner -> length("a text in a formula or a list", inner, SHORT_TEXT));
    String bare = QUOTED.matcher(text).replaceAll("x").replaceAll("\\{[^}]*}", "x");
    CALL.matcher(bare).results().forEach(call -> function(call.group(1).toUpperCase(Locale.ROOT)));
    Deque<Integer> arguments = new ArrayDeque<>();
    for (char c : bare.toCharArray()) {
      if (c == '(') {
        arguments.push(1);
        require(arguments.size() <= 64, "over 64 levels of nesting", text);
      } else if (c == ',' && !arguments.isEmpty()) {
        arguments.push(arguments.pop() + 1);
      } else if (c == ')') {
        Integer count = arguments.poll();
        require(count != null, "unbalanced brackets", text);
        require(count == null || count <= 255, "over 255 arguments", text);
      }
    }
    require(arguments.isEmpty(), "unbalanced brackets", text);
  }

  private void function(String name) {
    require(
        name.startsWith("_XLL.")
            || FunctionMetadataRegistry.getFunctionByName(name) != null
            || UP_TO_2019.matcher(name).matches(),
        "a function that Excel 2019 is not known to have by that name",
        name);
  }

  private void names(Document part) {
    Set<String> seen = new HashSet<>();
    for (Element defined : elements(part, "definedName")) {
      String name = defined.getAttribute("name");
      length("a name", name, SHORT_TEXT);
      require(
          name.matches("[\\p{L}_\\\\][\\p{L}\\d_.\\\\]*")
              && !name.matches("(?i)(R\\d*)?(C\\d*)?|TRUE|FALSE")
              && CellReference.classifyCellReference(
                      name.replaceAll("[^\\p{L}\\d]", "_"), SpreadsheetVersion.EXCEL2007)
                  != CellReference.NameType.CELL,
          "a name that is not allowed",
          name);
      String scoped = defined.getAttribute("localSheetId") + "!" + name;
      require(seen.add(scoped.toUpperCase(Locale.ROOT)), "a name twice", name);
    }
    for (Element sheet : elements(part, "sheet")) {
      String name = sheet.getAttribute("name");
      require(
          name.matches("(?i)(?!history$|')[^\\\\/?*\\[\\]:]{1,31}(?<!')")
              && seen.add(name.toUpperCase(Locale.ROOT)),
          "a sheet's name that is not allowed",
          name);
    }
  }

  private void validations(Document part) {
    for (Element rule : elements(part, "dataValidation")) {
      VALIDATION_TEXTS.forEach(
          (what, most) -> length("a validation's " + what, rule.getAttribute(what), most));
    }
  }

  private void cells(Document sheet) {
    long last = -1;
    for (Element cell : elements(sheet, "c")) {
      CellReference at = new CellReference(cell.getAttribute("r"));
      long place = at.getRow() * 16_384L + at.getCol();
      require(place > last && at.getRow() < 1 << 20, "a cell out of order", cell.getAttribute("r"));
      last = place;
    }
    for (Element value : elements(sheet, "v")) {
      if (((Element) value.getParentNode()).getAttribute("t").matches("n?")) {
        Double number = Doubles.tryParse(value.getTextContent());
        require(
            value.getTextContent().isEmpty() || (number != null && Double.isFinite(number)),
            "a number that is none",
            value.getTextContent());
      }
    }
    int lastColumn = 0;
    for (Element columns : elements(sheet, "col")) {
      String first = columns.getAttribute("min");
      require(Integer.parseInt(first) > lastColumn, "column widths that overlap", first);
      lastColumn = Integer.parseInt(columns.getAttribute("max"));
    }
  }

  /** Merged cells and array formulas of several cells may not overlap. */
  private void blocks(Document sheet) {
    List<Element> all = new ArrayList<>(elements(sheet, "mergeCell"));
    elements(sheet, "f").stream()
        .filter(f -> f.getAttribute("t").equals("array"))
        .forEach(all::add);
    List<CellRangeAddress> seen = new ArrayList<>();
    for (Element element : all) {
      CellRangeAddress block = CellRangeAddress.valueOf(element.getAttribute("ref"));
      require(
          seen.stream().noneMatch(block::intersects),
          "merged cells or array formulas that overlap",
          element.getAttribute("ref"));
      if (block.getNumberOfCells() > 1) {
        seen.add(block);
      }
    }
  }

  private void length(String what, String text, int most) {
    require(text.length() <= most, what + " of over " + most + " characters", text);
  }

  private void require(boolean holds, String breach, String where) {
    if (!holds) {
      breaches.add(breach + ": " + where.substring(0, Math.min(60, where.length())));
    }
  }
}
