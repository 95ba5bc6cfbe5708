package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.host.calc.Reports.beside;
import static recoup.host.calc.Reports.bookOf;

import com.google.common.collect.Lists;
import com.google.common.reflect.Reflection;
import com.sun.star.awt.Size;
import com.sun.star.awt.XMenu;
import com.sun.star.container.XNameAccess;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.drawing.XShape;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XLayoutManager;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.FilterOperator;
import com.sun.star.sheet.TableFilterField;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.sheet.XSheetFilterDescriptor;
import com.sun.star.sheet.XSheetFilterable;
import com.sun.star.table.XCell;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.Date;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.call.About;
import recoup.call.Catalogue;
import recoup.commands.Command;
import recoup.commands.Runner;
import recoup.commands.Spreadsheet;
import recoup.commands.dialog.Prompts;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.headless.Book;
import recoup.kinds.twostage.TwoStageKind;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;
import recoup.testing.Run;
import recoup.testing.StoredBook;

/** The commands in real Calc. Fits of each kind, and of real data, are in {@link FitsIT}. */
class CommandsIT {
  private static final String REPORT = "Two-stage LGD";

  /** At their one LTV, the two-stage LGD is the mean loss: (0.5 + 0.25) / 4 = 0.1875. */
  private static final Grid SALES =
      Formulas.cells("LTV,rr", "0.8,0.4", "0.8,0.6", "0.8,0.9", "0.8,1", "0.8,unsold");

  private final Calc calc = Calc.shared();
  @TempDir private Path folder;

  @Test
  void fitsTheTableAroundOneCellAndChangesNoCell() {
    try (CalcBook book = bookOf(calc, SALES)) {
      book.run("fit_twostage").ok();
      assertThat(book.number(beside(book, REPORT, "LGD at an LTV of 80%")))
          .isCloseTo(0.1875, within(1e-8));
      assertThat(book.number(beside(book, REPORT, "used"))).isEqualTo(4);
      assertThat(book.number(beside(book, REPORT, "dropped"))).isEqualTo(1);
      assertThat(book.cells(REPORT).stream().map(Cells::text))
          .anyMatch(text -> text.contains("first in row 8"));
      assertThat(ModelTable.parse(book.get("twostage_table")).kind()).isEqualTo("twostage");
      Reports.assertSame(book.get("B3:C8"), SALES);

      Uno.run(Uno.as(XUndoManagerSupplier.class, book.document()).getUndoManager()::undo);
      assertThat(book.sheets()).hasSize(1);
      assertThat(
              Uno.as(XNameAccess.class, Uno.get(book.document(), "NamedRanges")).getElementNames())
          .isEmpty();
    }
  }

  @Test
  void aLiveModelFollowsItsDataAndOptionsAlsoAfterARestart() {
    Path saved = folder.resolve("live.xlsx");
    try (CalcBook book = bookOf(calc, SALES)) {
      book.run("fit_twostage", "result=live formula").ok();
      assertThat(book.number(beside(book, REPORT, "not used"))).isEqualTo(1);
      assertThat(book.number(beside(book, REPORT, "warnings"))).isEqualTo(1); // too few rows
      book.save(saved);
    }
    calc.restart();
    try (CalcBook book = calc.open(saved)) {
      String lgd = beside(book, REPORT, "LGD at an LTV of 80%");
      book.set("C7", "n/a"); // a second reason for dropping a row makes the table longer
      assertThat(book.number(lgd)).isCloseTo(0.75 / 3, within(1e-8));
      assertThat(book.number(beside(book, REPORT, "not used"))).isEqualTo(2);
      book.set(beside(book, REPORT, "loss_threshold"), 0.3);
      assertThat(book.number(lgd)).isCloseTo(0.5 / 3, within(1e-8));
      book.set(beside(book, REPORT, "loss_threshold"), 0.9); // now no case is a loss
      assertThat(book.number(beside(book, REPORT, "warnings")))
          .isEqualTo(3); // and so none is predicted
    }
    assertThat(Book.open(saved).recalculate().problems()).isEmpty();
  }

  @Test
  void takesTheColumnsThatTheUserChooses() {
    Grid cells = Formulas.cells("ltv,OLTV,got,lgd", "0.5,0.8,0.4,1", "0.5,0.8,1,1");
    try (CalcBook book = bookOf(calc, cells)) {
      assertRefused(book, book.run("fit_twostage"), "ltv and OLTV could each be ltv");
      for (String result : List.of("values", "live formula")) {
        book.select("A1:F1048576")
            .run("fit_twostage", "ltv=OLTV", "rr=got", "lgd=(none)", "result=" + result)
            .ok();
        String sheet = book.sheets().get(book.sheets().size() - 1);
        assertThat(book.number(beside(book, sheet, "LGD at an LTV of 80%")))
            .isCloseTo(0.25, within(1e-8));
      }
    }
  }

  @Test
  void numbersASheetAndNamesThatAreTaken() {
    try (CalcBook book = bookOf(calc, SALES)) {
      book.document().getSheets().insertNewByName("two-stage lgd", (short) 1);
      book.run("fit_twostage").ok();
      book.select("C4").run("fit_twostage").ok();
      assertThat(book.sheets()).endsWith("two-stage lgd", REPORT + " 2", REPORT + " 3");
      assertThat(book.cells("two-stage lgd").isBlank()).isTrue();
      Reports.assertSame(book.get("twostage_table_2"), book.get("twostage_table"));
    }
  }

  @Test
  void refusesWhatItCannotFitAndLeavesTheWorkbookAsItWas() {
    try (CalcBook book = bookOf(calc, SALES)) {
      assertRefused(
          book, book.select("H20").run("fit_twostage"), "There is no table at Q1, dealer's!H20");
      assertRefused(book, book.select("H20:J30").run("fit_twostage"), "There is no table");
      assertRefused(book, book.select("B4:C7").run("fit_twostage"), "no header row");
      assertRefused(book, book.select("C4").run("fit_ve"), "no column for value");
      assertRefused(
          book, book.run("fit_twostage", "loss_treshold=0.1"), "did you mean loss_threshold?");
      assertRefused(book, book.run("fit_twostage", "loss_threshold=7"), "loss_threshold is 7");

      Uno.as(XCell.class, book.range("C8")).setFormula("=NA()");
      assertRefused(book, book.run("fit_twostage", "result=live formula"), "!C8 holds #N/A");

      XProtectable structure = Uno.as(XProtectable.class, book.document());
      structure.protect("");
      assertRefused(book, book.run("fit_twostage"), "The workbook is protected");
      structure.unprotect("");

      Uno.set(book.document(), "NullDate", new Date((short) 1, (short) 1, (short) 1904));
      assertRefused(book, book.run("fit_twostage"), "1900 date system");
    }
  }

  @Test
  void takesAHalfWrittenSheetAwayAgain() {
    Area cell = Area.cell("Half", 0, 0);
    NewSheet.Formula offTheSheet = new NewSheet.Formula(Area.cell("Half", Grid.MAX_ROWS, 0), "=1");
    NewSheet sheet =
        new NewSheet(
            "Half",
            Grid.single(1),
            Map.of("half", cell),
            List.of(offTheSheet),
            List.of(),
            List.of());
    try (CalcBook book = calc.create()) {
      Spreadsheet adapter = adapter(book);
      Spreadsheet.Outline before = adapter.outline();
      assertThatThrownBy(() -> adapter.add(sheet)).isInstanceOf(RuntimeException.class);
      assertThat(adapter.outline()).isEqualTo(before);
      assertThat(Uno.as(XModifiable.class, book.document()).isModified()).isFalse();
    }
  }

  @Test
  void refusesABlockIntoWhichARowIsInsertedUnderItsDialog() {
    try (CalcBook book = bookOf(calc, SALES).select("B3:C8")) {
      ScriptedPrompts script = new ScriptedPrompts(Map.of());
      Prompts inserting =
          Reflection.newProxy(
              Prompts.class,
              (proxy, method, arguments) -> {
                if (method.getName().equals("ask")) {
                  Uno.as(XColumnRowRange.class, book.range("B5")).getRows().insertByIndex(0, 1);
                }
                return method.invoke(script, arguments);
              });
      CompletableFuture<Boolean> done = new CompletableFuture<>();
      Runner.start(
          Command.fitting(TwoStageKind.INSTANCE),
          adapter(book),
          Runnable::run,
          inserting,
          done::complete);

      assertRefused(
          book,
          new CalcBook.Outcome(done.orTimeout(1, TimeUnit.MINUTES).join(), script.message()),
          "The table has changed");
    }
  }

  @Test
  void refusesASelectedPicture() {
    try (CalcBook book = bookOf(calc, SALES)) {
      XMultiServiceFactory factory = Uno.as(XMultiServiceFactory.class, book.document());
      XShape picture =
          Uno.as(
              XShape.class,
              Uno.call(() -> factory.createInstance("com.sun.star.drawing.GraphicObjectShape")));
      Uno.as(XDrawPageSupplier.class, book.sheet(book.sheets().get(0))).getDrawPage().add(picture);
      Uno.run(() -> picture.setSize(new Size(2000, 2000)));
      assertRefused(book, book.selectObject(picture).run("fit_twostage"), "A picture");
    }
  }

  @Test
  void fitsFromFilesAndImportsWhatTheCommandLineSaved() throws IOException {
    Path data = Files.writeString(folder.resolve("sales.csv"), "ltv;got\n0,8;0,4\n0,8;1\n");
    Path model = folder.resolve("model.xlsx");
    Run.recoup("fit", "twostage", data, "--option", "rr=got", "-o", model).ok();
    try (CalcBook book = calc.create()) {
      assertRefused(book, book.run("import_model", "file=" + calc.share(data)), "recoup-model");
      assertRefused(book, book.run("fit_file", "files=" + calc.share(data) + "x"), "no such file");
      book.run("fit_file", "kind=two-stage LGD", "files=" + calc.share(data), "rr=got").ok();
      book.run("import_model", "file=" + calc.share(model)).ok();
      for (String sheet : List.of(REPORT, REPORT + " 2")) {
        assertThat(book.number(beside(book, sheet, "LGD at an LTV of 80%")))
            .isCloseTo(0.25, within(1e-8));
      }
    }
  }

  /** The errors are -0.1, 0.1, 0.2 and 0.2, and the two columns rank the loans alike. */
  @Test
  void validatesTwoColumnsTogetherOrApart() {
    Grid loans =
        Formulas.cells("forecast,id,actual", "0.2,7,0.1", "0.3,8,0.4", "0.4,9,0.6", "0.7,6,0.9");
    try (CalcBook book = bookOf(calc, loans)) {
      assertRefused(book, book.select("B3:B7").run("validate"), "one column");
      assertRefused(
          book, book.select("C4").run("validate", "observed=forecast (B4:B7)"), "the same column");
      book.select("B1:D1048576").run("validate").ok();

      XMultiServiceFactory factory = Uno.as(XMultiServiceFactory.class, book.document());
      XSheetCellRangeContainer apart =
          Uno.as(
              XSheetCellRangeContainer.class,
              Uno.call(() -> factory.createInstance("com.sun.star.sheet.SheetCellRanges")));
      for (String column : List.of("B3:B7", "D3:D7")) {
        apart.addRangeAddress(
            Uno.as(XCellRangeAddressable.class, book.range(column)).getRangeAddress(), false);
      }
      assertThat(book.select("B3").selectObject(apart).run("fit_twostage").message())
          .contains("2 separate blocks");
      book.run("validate", "result=live formula").ok();

      for (String sheet : List.of("Validation", "Validation 2")) {
        assertThat(Cells.text(book.get(sheet + "!A2").get(0, 0))).contains("Observed: actual");
        assertThat(book.number(beside(book, sheet, "mae"))).isCloseTo(0.15, within(1e-12));
        assertThat(book.number(beside(book, sheet, "spearman"))).isCloseTo(1, within(1e-12));
      }
      book.set("D4", 0.2);
      assertThat(book.number(beside(book, "Validation 2", "mae"))).isCloseTo(0.125, within(1e-12));
    }
  }

  @Test
  void refusesToValidateTheBlocksThatAFilterLeaves() {
    Grid loans =
        Formulas.cells("forecast,actual", "0.2,0.1", "0.3,0.4", "0.4,0.6", "0.7,0.9", "0.5,0.2");
    try (CalcBook book = bookOf(calc, loans)) {
      XSheetFilterable table = Uno.as(XSheetFilterable.class, book.range("B3:C8"));
      TableFilterField field = new TableFilterField();
      field.Operator = FilterOperator.NOT_EQUAL;
      field.IsNumeric = true;
      field.NumericValue = 0.7;
      XSheetFilterDescriptor filter = table.createFilterDescriptor(true);
      filter.setFilterFields(new TableFilterField[] {field});
      Uno.set(filter, "ContainsHeader", true);
      table.filter(filter);
      assertRefused(book, book.select("B3:C8").run("validate"), "2 separate blocks");
      book.select("B4").run("validate").ok();
      assertThat(book.number(beside(book, "Validation", "n"))).isEqualTo(5);
    }
  }

  @Test
  void takesItsSheetAndNamesAwayAfterAnError() {
    Error fault = new StackOverflowError();
    List<NewSheet.Styled> failing =
        Lists.transform(
            List.of(1),
            unused -> {
              throw fault;
            });
    NewSheet sheet =
        new NewSheet(
            "Fit",
            Grid.row(1.0),
            Map.of("ve_table", Area.cell("Fit", 0, 0)),
            List.of(),
            failing,
            List.of());
    try (CalcBook book = calc.create()) {
      Spreadsheet host = adapter(book);
      Spreadsheet.Outline before = host.outline();
      assertThatThrownBy(() -> host.add(sheet)).isSameAs(fault);
      assertThat(host.outline()).isEqualTo(before);
    }
  }

  @Test
  void explainsTheActiveCellsOwnError() throws IOException {
    StoredBook stored =
        new StoredBook()
            .formula("A1", "LGD_NAIVE(-7,0.8)")
            .formula("A2", "LGD_NAIVE(-8,0.8)")
            .formula("A3", "1/0")
            .formula("A4", "LGD_NAIVE(1,0.8)")
            .formula("C1:C40", "LGD_NAIVE(-ROW(C1:C40),0.8)");
    try (CalcBook book = calc.open(stored.save(folder.resolve("errors.xlsx"))).recalculate()) {
      assertThat(book.select("A1").run("why_error").ok())
          .contains("A1 shows #NUM!", "ltv is -7")
          .doesNotContain("-8");
      assertThat(book.select("C33").run("why_error").ok())
          .contains("(row 33) is -33")
          .doesNotContain("row 1)");
      assertThat(book.select("A3").run("why_error").ok())
          .contains("#DIV/0!", "No Recoup function failed");
      assertThat(book.select("A4").run("why_error").ok()).contains("holds no error");
      Uno.as(XProtectable.class, book.sheet("Formulas")).protect("");
      assertThat(book.select("A1").run("why_error").ok()).contains("protected");
    }
  }

  @Test
  void helpAndAboutSayWhatIsInstalled() {
    try (CalcBook book = calc.create()) {
      assertThat(book.run("help").ok()).contains(Catalogue.names());
      assertThat(book.run("about").ok()).contains(About.version(), "LibreOffice Calc");
    }
  }

  @Test
  void listsEveryCommandInAMenuAndAToolbar() {
    List<String> urls = Command.all().stream().map(c -> "recoup:" + c.id()).toList();
    try (CalcBook book = calc.create()) {
      XLayoutManager layout =
          Uno.as(XLayoutManager.class, Uno.get(book.view().getFrame(), "LayoutManager"));
      assertThat(layout.getElement("private:resource/toolbar/addon_recoup")).isNotNull();
      Object bar = Uno.get(layout.getElement("private:resource/menubar/menubar"), "XMenuBar");
      assertThat(commands(Uno.as(XMenu.class, bar)).filter(url -> url.startsWith("recoup:")))
          .containsExactlyElementsOf(urls);
    }
  }

  private static Spreadsheet adapter(CalcBook book) {
    return new CalcSpreadsheet(book.view(), Uno.as(XComponentLoader.class, book.view().getFrame()));
  }

  private static Stream<String> commands(XMenu menu) {
    return IntStream.range(0, menu.getItemCount())
        .mapToObj(i -> menu.getItemId((short) i))
        .flatMap(
            id ->
                menu.getPopupMenu(id) == null
                    ? Stream.of(menu.getCommand(id))
                    : commands(menu.getPopupMenu(id)));
  }

  private static void assertRefused(CalcBook book, CalcBook.Outcome outcome, String phrase) {
    assertThat(outcome.message()).contains(phrase).doesNotContain("unexpected fault");
    assertThat(outcome.done()).isFalse();
    assertThat(book.sheets()).hasSize(1);
  }
}
