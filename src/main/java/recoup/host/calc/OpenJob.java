package recoup.host.calc;

import com.sun.star.beans.NamedValue;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.task.XJob;
import com.sun.star.uno.Any;
import com.sun.star.util.XSearchDescriptor;
import com.sun.star.util.XSearchable;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import recoup.call.Catalogue;

/**
 * Recalculates a workbook that uses Recoup as it opens. Calc would keep the saved values, and a
 * saved handle names a model that is no longer loaded. Nor is it enough to recalculate the handles,
 * as Jinx does: until an array formula from an xlsx file has been calculated once, Calc 7.4 does
 * not pass a change through it.
 */
public final class OpenJob extends WeakBase implements XJob {
  @Override
  public Object execute(NamedValue[] arguments) {
    find(arguments, "Environment")
        .flatMap(environment -> find((NamedValue[]) environment, "Model"))
        .flatMap(model -> Uno.ifA(XSpreadsheetDocument.class, model))
        .filter(OpenJob::usesRecoup)
        .ifPresent(Recalculation::all);
    return Any.VOID;
  }

  private static boolean usesRecoup(XSpreadsheetDocument document) {
    String call = "\\b(" + String.join("|", Catalogue.names()) + ")\\(";
    return Uno.elements(XSearchable.class, document.getSheets()).stream()
            .anyMatch(sheet -> holds(sheet, call))
        || Uno.elements(XNamedRange.class, Uno.get(document, "NamedRanges")).stream()
            .map(XNamedRange::getContent)
            .anyMatch(Pattern.compile(call, Pattern.CASE_INSENSITIVE).asPredicate());
  }

  private static boolean holds(XSearchable sheet, String pattern) {
    XSearchDescriptor search = sheet.createSearchDescriptor();
    Uno.set(search, "SearchRegularExpression", true);
    search.setSearchString(pattern);
    return sheet.findFirst(search) != null;
  }

  private static Optional<Object> find(NamedValue[] values, String name) {
    return Arrays.stream(values).filter(v -> v.Name.equals(name)).map(v -> v.Value).findFirst();
  }
}
