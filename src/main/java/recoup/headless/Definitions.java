package recoup.headless;

import java.util.function.Supplier;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * What the words of a formula stand for: a workbook's names, sheets, tables and functions. POI is
 * slow to make its first workbook, so a blank one is made only if a formula has more than functions
 * and values.
 */
final class Definitions implements FormulaParsingWorkbook {
  private final Supplier<XSSFWorkbook> book;
  private final UDFFinder functions = new AggregatingUDFFinder(AggregatingUDFFinder.DEFAULT);
  private @Nullable XSSFEvaluationWorkbook file;

  private Definitions(Supplier<XSSFWorkbook> book) {
    this.book = book;
  }

  static Definitions of(XSSFWorkbook book) {
    Definitions definitions = new Definitions(() -> book);
    definitions.file = XSSFEvaluationWorkbook.create(book);
    return definitions;
  }

  /** Those of a workbook that defines no names. */
  static Definitions ofBlank(Supplier<XSSFWorkbook> book) {
    return new Definitions(book);
  }

  XSSFEvaluationWorkbook file() {
    if (file == null) {
      XSSFWorkbook made = book.get();
      made.addToolPack(functions);
      file = XSSFEvaluationWorkbook.create(made);
    }
    return file;
  }

  /** POI's evaluator adds Recoup's functions to these. */
  UDFFinder functions() {
    return file == null ? functions : file.getUDFFinder();
  }

  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    return file == null ? null : file.getName(name, sheet);
  }

  @Override
  public Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
    return functions().findFunction(name) != null
        ? new NameXPxg(null, name)
        : file().getNameXPtg(name, sheet);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public Name createName() {
    return file().createName();
  }

  @Override
  public Table getTable(String name) {
    return file().getTable(name);
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return file().get3DReferencePtg(cell, sheet);
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    return file().get3DReferencePtg(area, sheet);
  }

  @Override
  public int getExternalSheetIndex(String sheet) {
    return file().getExternalSheetIndex(sheet);
  }

  @Override
  public int getExternalSheetIndex(String workbook, String sheet) {
    return file().getExternalSheetIndex(workbook, sheet);
  }
}
