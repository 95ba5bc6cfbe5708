package recoup.headless;

import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.SheetModel;
import recoup.table.grid.Grid;

/** The workbook as POI's evaluator sees it: names from the file, and cells from our models. */
final class BookView implements EvaluationWorkbook {
  /** Gives a cell's current value. */
  interface Values {
    Object at(SheetModel sheet, int row, int column);
  }

  private final Definitions definitions;
  private final List<Sheet> sheets;
  private final Values values;

  BookView(Definitions definitions, List<SheetModel> models, Values values) {
    this.definitions = definitions;
    this.sheets = models.stream().map(Sheet::new).toList();
    this.values = values;
  }

  Ptg[] tokens(Formula formula) {
    FormulaType type = formula.form == Formula.Form.PLAIN ? FormulaType.CELL : FormulaType.ARRAY;
    return FormulaParser.parse(
        formula.text.get(), definitions, type, formula.sheet.index(), formula.range.getFirstRow());
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    return tokens((Formula) cell.getIdentityKey());
  }

  @Override
  public EvaluationSheet getSheet(int index) {
    return sheets.get(index);
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((Sheet) sheet).model.index();
  }

  @Override
  public int getSheetIndex(String name) {
    return definitions.file().getSheetIndex(name);
  }

  @Override
  public String getSheetName(int index) {
    return definitions.file().getSheetName(index);
  }

  @Override
  public ExternalSheet getExternalSheet(int index) {
    return definitions.file().getExternalSheet(index);
  }

  @Override
  public ExternalSheet getExternalSheet(String first, String last, int workbook) {
    return definitions.file().getExternalSheet(first, last, workbook);
  }

  @Override
  public int convertFromExternSheetIndex(int index) {
    return definitions.file().convertFromExternSheetIndex(index);
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    return definitions.file().getExternalName(sheet, name);
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbook) {
    return definitions.file().getExternalName(name, sheet, workbook);
  }

  @Override
  public EvaluationName getName(NamePtg token) {
    return definitions.file().getName(token);
  }

  @Override
  public EvaluationName getName(String name, int sheet) {
    return definitions.file().getName(name, sheet);
  }

  @Override
  public String resolveNameXText(NameXPtg token) {
    return definitions.file().resolveNameXText(token);
  }

  @Override
  public UDFFinder getUDFFinder() {
    return definitions.functions();
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return definitions.getSpreadsheetVersion();
  }

  @Override
  public void clearAllCachedResultValues() {}

  /** One of its sheets. */
  final class Sheet implements EvaluationSheet {
    private final SheetModel model;

    private Sheet(SheetModel model) {
      this.model = model;
    }

    Object valueAt(int row, int column) {
      return values.at(model, row, column);
    }

    @Override
    public @Nullable EvaluationCell getCell(int row, int column) {
      Formula formula = model.formula(row, column);
      return formula == null && model.saved(row, column) == null
          ? null
          : new ViewCell(this, row, column, formula);
    }

    /** POI would cut a whole column off at this row, and so give ROWS and COUNTIF wrongly. */
    @Override
    public int getLastRowNum() {
      return Grid.MAX_ROWS - 1;
    }

    @Override
    public boolean isRowHidden(int index) {
      return model.hidden(index) != null;
    }

    @Override
    public void clearAllCachedResultValues() {}
  }
}
