package recoup.host.calc;

import com.google.common.collect.ImmutableList;
import com.sun.star.beans.NamedValue;
import com.sun.star.container.XEnumeration;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.task.XJob;
import com.sun.star.uno.Any;
import com.sun.star.util.XSearchDescriptor;
import com.sun.star.util.XSearchable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does for Calc what Jinx's {@code recalculateOnOpen} does for Excel. Calc keeps a workbook's saved
 * values, and a saved handle names a model that is no longer loaded.
 */
public final class OpenJob extends WeakBase implements XJob {
  /** The functions that are annotated so. A test holds the two together. */
  static final ImmutableList<String> FUNCTIONS = ImmutableList.of("RECOUP_MODEL", "RECOUP_VERSION");

  private static final int ANY_RESULT =
      FormulaResult.VALUE | FormulaResult.STRING | FormulaResult.ERROR;

  @Override
  public Object execute(NamedValue[] arguments) {
    find(arguments, "Environment")
        .flatMap(environment -> find((NamedValue[]) environment, "Model"))
        .flatMap(model -> Uno.ifA(XSpreadsheetDocument.class, model))
        .ifPresent(OpenJob::refresh);
    return Any.VOID;
  }

  private static void refresh(XSpreadsheetDocument document) {
    String pattern = pattern(document);
    List<XCell> cells = new ArrayList<>();
    for (XSearchable sheet : Uno.elements(XSearchable.class, document.getSheets())) {
      XSearchDescriptor search = sheet.createSearchDescriptor();
      Uno.set(search, "SearchRegularExpression", true);
      search.setSearchString(pattern);
      Uno.ifA(XCellRangesQuery.class, sheet.findAll(search))
          .ifPresent(found -> cells.addAll(formulas(found)));
    }
    if (!cells.isEmpty() && !Recalculation.alone(document, cells)) {
      Recalculation.all(document);
    }
  }

  /** Matches the functions, and the defined names that call them. */
  private static String pattern(XSpreadsheetDocument document) {
    Stream<String> names =
        Uno.elements(XNamedRange.class, Uno.get(document, "NamedRanges")).stream()
            .filter(name -> FUNCTIONS.stream().anyMatch(name.getContent()::contains))
            .map(XNamedRange::getName);
    return Stream.concat(FUNCTIONS.stream(), names)
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "\\b(", ")\\b"));
  }

  private static List<XCell> formulas(XCellRangesQuery found) {
    List<XCell> cells = new ArrayList<>();
    XEnumeration each = found.queryFormulaCells(ANY_RESULT).getCells().createEnumeration();
    while (each.hasMoreElements()) {
      cells.add(Uno.as(XCell.class, Uno.call(each::nextElement)));
    }
    return cells;
  }

  private static Optional<Object> find(NamedValue[] values, String name) {
    return Arrays.stream(values).filter(v -> v.Name.equals(name)).map(v -> v.Value).findFirst();
  }
}
