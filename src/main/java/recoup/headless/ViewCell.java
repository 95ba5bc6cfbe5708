package recoup.headless;

import java.util.Objects;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.PoiValues;

/** A cell as POI's evaluator sees it: a plain value, which is calculated when first asked for. */
record ViewCell(BookView.Sheet view, int row, int column, @Nullable Formula formula)
    implements EvaluationCell {
  @Override
  public CellType getCellType() {
    return getCachedFormulaResultType();
  }

  @Override
  public CellType getCachedFormulaResultType() {
    Object value = value();
    if (value instanceof Double) {
      return CellType.NUMERIC;
    }
    if (value instanceof Boolean) {
      return CellType.BOOLEAN;
    }
    return value instanceof Failure ? CellType.ERROR : CellType.STRING;
  }

  @Override
  public double getNumericCellValue() {
    return (Double) value();
  }

  @Override
  public String getStringCellValue() {
    return (String) value();
  }

  @Override
  public boolean getBooleanCellValue() {
    return (Boolean) value();
  }

  @Override
  public int getErrorCellValue() {
    return PoiValues.errorCode((Failure) value());
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return formula != null && formula.form != Formula.Form.PLAIN;
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    return Objects.requireNonNull(formula).range;
  }

  @Override
  public Object getIdentityKey() {
    return Objects.requireNonNull(formula);
  }

  @Override
  public EvaluationSheet getSheet() {
    return view;
  }

  @Override
  public int getRowIndex() {
    return row;
  }

  @Override
  public int getColumnIndex() {
    return column;
  }

  private Object value() {
    return view.valueAt(row, column);
  }
}
