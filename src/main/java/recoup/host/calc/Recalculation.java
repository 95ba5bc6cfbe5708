package recoup.host.calc;

import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.table.XCell;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import java.util.Optional;

/** Recalculates without leaving a trace. UNO has no call for one cell, so it is entered again. */
final class Recalculation {
  private Recalculation() {}

  /** Recalculates just this cell, unless it cannot be edited; says whether it did. */
  static boolean alone(Object document, XCell cell) {
    if (Uno.as(XStorable.class, document).isReadonly() || isOnProtectedSheet(cell)) {
      return false;
    }
    unnoticed(document, () -> enterAgain(cell));
    return true;
  }

  /** Recalculates every cell. */
  static void all(Object document) {
    unnoticed(document, Uno.as(XCalculatable.class, document)::calculateAll);
  }

  /** Leaves no step to undo, and the document no more modified than it was. */
  private static void unnoticed(Object document, Runnable calculation) {
    XModifiable modifiable = Uno.as(XModifiable.class, document);
    boolean modified = modifiable.isModified();
    try {
      Uno.withoutUndo(document, calculation);
    } finally {
      Uno.run(() -> modifiable.setModified(modified));
    }
  }

  /** The array formula that the cell is part of, if any. */
  static Optional<XSheetCellCursor> arrayAround(XCell cell) {
    if (Uno.as(XArrayFormulaRange.class, cell).getArrayFormula().isEmpty()) {
      return Optional.empty();
    }
    XSheetCellRange range = Uno.as(XSheetCellRange.class, cell);
    XSheetCellCursor cursor = range.getSpreadsheet().createCursorByRange(range);
    cursor.collapseToCurrentArray();
    return Optional.of(cursor);
  }

  private static boolean isOnProtectedSheet(XCell cell) {
    return Uno.as(XProtectable.class, Uno.as(XSheetCellRange.class, cell).getSpreadsheet())
        .isProtected();
  }

  private static void enterAgain(XCell cell) {
    arrayAround(cell)
        .map(range -> Uno.as(XArrayFormulaTokens.class, range))
        .ifPresentOrElse(
            array -> array.setArrayTokens(array.getArrayTokens()),
            () -> {
              XFormulaTokens formula = Uno.as(XFormulaTokens.class, cell);
              formula.setTokens(formula.getTokens());
            });
    cell.getValue(); // Calc calculates on demand
  }
}
