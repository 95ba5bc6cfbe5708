package recoup.headless.builtins;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.SheetModel;

/** SUBTOTAL, which leaves out other subtotals, filtered rows and, if asked, all hidden rows. */
final class Subtotals implements Builtin {
  private static final int WITHOUT_HIDDEN = 100;
  private static final ImmutableList<String> BY_CODE =
      ImmutableList.of(
          "AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR",
          "VARP");

  private final List<SheetModel> sheets;

  Subtotals(List<SheetModel> sheets) {
    this.sheets = sheets;
  }

  @Override
  public ValueEval apply(Arguments a) throws EvaluationException {
    int code = (int) a.number(0);
    int function = code > WITHOUT_HIDDEN ? code - WITHOUT_HIDDEN : code;
    Arguments.require(function >= 1 && function <= BY_CODE.size(), ErrorEval.VALUE_INVALID);
    List<ValueEval> cells = new ArrayList<>();
    for (int i = 1; i < a.count(); i++) {
      AreaEval range = a.range(i);
      Arguments.require(!(range instanceof CacheAreaEval), ErrorEval.VALUE_INVALID);
      SheetModel sheet = sheets.get(range.getFirstSheetIndex());
      for (int row = range.getFirstRow();
          row <= Math.min(range.getLastRow(), sheet.lastRow());
          row++) {
        SheetModel.Hidden hidden = sheet.hidden(row);
        a.refuseIf(
            hidden == SheetModel.Hidden.EITHER_WAY && code < WITHOUT_HIDDEN,
            "over rows that a filter may have hidden");
        if (hidden == null || (hidden == SheetModel.Hidden.BY_HAND && code < WITHOUT_HIDDEN)) {
          for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
            Formula formula = sheet.formula(row, column);
            if (formula == null || !formula.text.get().contains("SUBTOTAL(")) {
              cells.add(range.getAbsoluteValue(row, column));
            }
          }
        }
      }
    }
    return Aggregates.over(BY_CODE.get(function - 1), cells);
  }
}
