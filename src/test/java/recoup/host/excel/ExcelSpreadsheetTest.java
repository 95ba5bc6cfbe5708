package recoup.host.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.Failure;
import recoup.commands.Spreadsheet;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.commands.sheet.Style;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * The adapter's calls, against a recording stand-in. This shows their names, the order of their
 * arguments, their locale, and that every reference is released once. That is all that it shows:
 * not that Excel accepts them, and nothing of {@link JnaOle}.
 */
class ExcelSpreadsheetTest {
  private static final String BOOK = "Excel.Workbooks.Item(loans.xlsx)";
  private static final String ADDED =
      BOOK + ".Worksheets.Add(MISSING, " + BOOK + ".Sheets.Item(1), 1)";
  private static final Area TABLE = new Area("Data", 2, 1, 5, 2);
  private static final Area BLOCK = new Area("Fit", 1, 0, 3, 2);
  private static final NewSheet SHEET =
      new NewSheet(
          "Fit",
          Grid.row("=1+1", 2.5, ""),
          Map.of("ve_table", BLOCK),
          List.of(new NewSheet.Formula(BLOCK, "=VE_FIT(x)")),
          List.of(
              new NewSheet.Styled(
                  BLOCK,
                  new Style(
                      true,
                      OptionalInt.of(16),
                      OptionalInt.of(0x112233),
                      OptionalInt.of(0xFF0000),
                      true,
                      "0.0%"))),
          List.of(20));

  private final RecordingOle ole =
      new RecordingOle()
          .answer("ActiveWorkbook.Name", "loans.xlsx")
          .answer("Worksheet.Name", "Data")
          .answer(".Row", 3.0)
          .answer(".Column", 2.0)
          .answer("Rows.Count", 5.0)
          .answer("Columns.Count", 2.0)
          .answer(".Count", 1.0);
  private final Spreadsheet excel = new ExcelSpreadsheet(ole);

  @AfterEach
  void speaksUsEnglishAndReleasesEverything() {
    assertThat(ole.locales).containsExactly(1033);
    assertThat(ole.unreleased).isEmpty();
  }

  @Test
  void outlinesTheWorkbookThatWasActiveAtTheStart() {
    ole.answer("Sheets.Item(1).Name", "Data")
        .answer("Names.Item(1).Name", "macro")
        .answer("ProtectStructure", true)
        .answer("Date1904", true);
    assertThat(excel.outline())
        .isEqualTo(new Spreadsheet.Outline(List.of("Data"), List.of("macro"), true, false, true));
    ole.answer("ActiveWorkbook.Name", "other.xlsx");
    assertThat(excel.usedArea("Data")).isEqualTo(TABLE);
    assertThat(ole.calls).contains(BOOK + ".Sheets.Item(Data).UsedRange");
  }

  @Test
  void countsHiddenRowsWhereExcelTells() {
    assertThat(excel.hiddenRows(TABLE)).isEqualTo(4); // of 5, since 1 cell shows
    assertThat(ole.calls).contains(BOOK + ".Sheets.Item(Data).Range(B3:B7).SpecialCells(12)");
    ole.answer("SpecialCells(12)", Failure.value("No cells were found."));
    assertThat(excel.hiddenRows(TABLE)).isZero();
  }

  @Test
  void saysWhenNoWorkbookIsOpen() {
    ole.answer("ActiveWorkbook", Ole.Special.EMPTY);
    assertThatThrownBy(excel::outline).hasMessageContaining("No workbook is open");
  }

  @Test
  void findsCellsButNotAPicture() {
    assertThat(excel.selection()).containsExactly(TABLE);
    assertThat(excel.regionAround(Area.cell("Data", 3, 27))).isEqualTo(TABLE);
    assertThat(excel.named("macro")).contains(TABLE);
    assertThat(ole.calls)
        .contains(
            "Excel.Selection.Areas.Item(1)",
            BOOK + ".Sheets.Item(Data).Range(AB4).CurrentRegion",
            BOOK + ".Names.Item(macro).RefersToRange");
    ole.unknownMembers.add("Areas");
    ole.answer("RefersToRange", Failure.value("a constant"));
    assertThat(excel.selection()).isEmpty();
    assertThat(excel.named("macro")).isEmpty();
  }

  @Test
  void readsValuesBlanksAndErrors() {
    ole.answer(
        "Range(B3:C7).Value2",
        new Object[][] {{"a", 1.5}, {Ole.Special.EMPTY, new Ole.CellError(2042)}});
    ole.answer("Range(A1).Value2", true);
    assertThat(excel.read(TABLE).stream().map(Cells::text)).containsExactly("a", "1.5", "", "#N/A");
    assertThat(excel.read(Area.cell("Data", 0, 0)).stream()).containsExactly(true);
  }

  @Test
  void findsTheFormulaBehindASpilledCellAndRecalculatesIt() {
    ole.answer("HasSpill", true)
        .answer("HasFormula", true)
        .answer("Value2", new Ole.CellError(2036));
    ole.answer("ActiveCell.SpillParent.SpillingToRange.Item(1, 1).Formula", "=LGD_NAIVE(x,1)");
    assertThat(excel.activeCell())
        .isEqualTo(new Spreadsheet.ActiveCell(TABLE, TABLE, "=LGD_NAIVE(x,1)", "#NUM!"));
    excel.recalculate(TABLE);
    assertThat(ole.calls).endsWith(BOOK + ".Sheets.Item(Data).Range(B3:C7).Calculate");
  }

  @Test
  void addsASheetAfterTheLastWithTextKeptAsText() {
    excel.add(SHEET);
    assertThat(ole.calls)
        .containsSubsequence(
            ADDED + ".Name = Fit",
            BOOK + ".Names.Add(ve_table, ='Fit'!$A$2:$B$4)",
            ADDED + ".Range(A1:C1).Value2 = [['=1+1, 2.5, EMPTY]]",
            ADDED + ".Range(A1).ColumnWidth = 20",
            ADDED + ".Range(A2).Formula2 = =VE_FIT(x)",
            ADDED + ".Range(A2:B4).Font.Color = " + 0x332211,
            ADDED + ".Range(A2:B4).Interior.Color = 255",
            ADDED + ".Range(A2:B4).NumberFormat = 0.0%",
            ADDED + ".Activate")
        .noneMatch(call -> call.endsWith("Delete"));
  }

  /** Excel takes one leading apostrophe as the mark of text, and keeps the rest. */
  @Test
  void marksEveryTextAsText() {
    Grid makes = Grid.row("@SUM(A1)", "+1", "-x", "'quoted", "007", "1/2", "TRUE", "#N/A");
    excel.add(new NewSheet("Fit", makes, Map.of(), List.of(), List.of(), List.of()));
    assertThat(ole.calls)
        .contains(
            ADDED
                + ".Range(A1:H1).Value2 = [['@SUM(A1), '+1, '-x, ''quoted, '007, '1/2, 'TRUE,"
                + " '#N/A]]");
  }

  @Test
  void writesArrayFormulasInAnExcelThatDoesNotSpill() {
    ole.unknownMembers.add("Formula2");
    excel.add(SHEET);
    assertThat(ole.calls).contains(ADDED + ".Range(A2:B4).FormulaArray = =VE_FIT(x)");
  }

  static List<Throwable> faults() {
    return List.of(Failure.value("refused"), new StackOverflowError());
  }

  @ParameterizedTest
  @MethodSource("faults")
  void takesTheSheetAndItsNamesAwayWhenAStepFails(Throwable fault) {
    ole.answer("=VE_FIT(x)", fault).answer("DisplayAlerts", true);
    assertThatThrownBy(() -> excel.add(SHEET)).isSameAs(fault);
    assertThat(ole.calls)
        .endsWith(
            "Excel.DisplayAlerts = false",
            BOOK + ".Names.Add(ve_table, ='Fit'!$A$2:$B$4).Delete",
            ADDED + ".Delete",
            "Excel.DisplayAlerts = true");
  }

  @Test
  void opensATemplateAsANewWorkbook() {
    excel.openCopy(Path.of("risk-index.xlsx"));
    assertThat(ole.calls).endsWith("Excel.Workbooks.Add(risk-index.xlsx)");
  }
}
