package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XIndexAccess;
import com.sun.star.sheet.FunctionArgument;
import com.sun.star.table.XCell;
import com.sun.star.uno.Any;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.StoredBook;

/** The worksheet functions in real Calc, from files stored as Excel stores them. */
class FunctionsIT {
  private final Calc calc = Calc.shared();
  @TempDir private Path folder;

  @TestFactory
  Stream<DynamicTest> givesEveryWorkedExample() throws IOException {
    List<String[]> examples =
        Files.readAllLines(Path.of("src/test/resources/worked-examples.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    StoredBook stored = new StoredBook();
    for (int i = 0; i < examples.size(); i++) {
      stored.formula("A" + (i + 1), examples.get(i)[0]);
    }
    Grid results = calculate(stored);
    return IntStream.range(0, examples.size())
        .mapToObj(
            i -> {
              String[] example = examples.get(i);
              return DynamicTest.dynamicTest(
                  example[0],
                  () ->
                      assertThat((Double) results.get(i, 0))
                          .isCloseTo(
                              Double.valueOf(example[1]), within(Double.valueOf(example[2]))));
            });
  }

  @Test
  void failsWithRealErrorsThatIferrorCatches() throws IOException {
    List<String> failing =
        List.of("LGD_NAIVE(\"x\",0.8)", "LGD_NAIVE(-1,0.8)", "RECOUP_SECTION(\"DEMO ve\",\"no\")");
    StoredBook stored = new StoredBook();
    for (int i = 1; i <= failing.size(); i++) {
      stored.formula("A" + i, failing.get(i - 1));
      stored.formula("B" + i, "IFERROR(" + failing.get(i - 1) + ",\"caught\")");
    }
    stored.formula("A4:B4", "LGD_NAIVE({-1,1},0.75)");
    stored.formula("A5:B5", "IFERROR(LGD_NAIVE({-1,1},0.75),\"caught\")");
    assertThat(calculate(stored).stream().map(Cells::text))
        .containsExactly(
            "#VALUE!", "caught", "#NUM!", "caught", "#N/A", "caught", "#NUM!", "0.25", "caught",
            "0.25");
  }

  /** These are the differences that docs/reference/calc.md lists. */
  @Test
  void seesALoneBlankAsZeroAndNoRangeThatHoldsAnError() throws IOException {
    StoredBook stored =
        new StoredBook()
            .formula("A1", "LGD_NAIVE(1,C1)")
            .formula("A2", "LGD_NAIVE(1,C1:C1)")
            .value("B1", 1)
            .formula("B2", "NA()")
            .formula("A3:A4", "LGD_NAIVE(B1:B2,0.75)");
    try (CalcBook book = calc.open(stored.save(folder.resolve("blank.xlsx"))).recalculate()) {
      assertThat(book.get("A1:A2").stream().map(Cells::text)).containsExactly("1", "#VALUE!");
      assertThat(Uno.as(XCell.class, book.range("A3")).getError()).isEqualTo(504);
    }
  }

  /**
   * Also in docs/reference/calc.md. Should Calc mend this, the page and the report's formula can
   * change.
   */
  @Test
  void comparesTextInAnArrayResultOnlyOnceItIsJoinedToText() throws IOException {
    String labels = "INDEX(RECOUP_SECTION(\"DEMO ve\",\"rows\"),0,1)";
    StoredBook stored =
        new StoredBook()
            .formula("A1", "SUMPRODUCT(--(" + labels + "=\"used\"))")
            .formula("A2", "SUMPRODUCT(--(" + labels + "&\"\"=\"used\"))")
            .formula("A3", "MATCH(\"used\"," + labels + ",0)")
            .formula("C1:F3", "RECOUP_SECTION(\"DEMO ve\",\"rows\")")
            .formula("A4", "IF(C3=\"used\",1,0)")
            .formula("A5", "VLOOKUP(\"used\",C1:F3,2,FALSE)")
            .formula("A6", "COUNTIF(C1:C3,\"used\")")
            .formula("A7", "IF(C3&\"\"=\"used\",1,0)");
    Grid results = calculate(stored);
    assertThat(IntStream.range(0, 7).mapToObj(row -> Cells.text(results.get(row, 0))))
        .containsExactly("0", "1", "3", "0", "#N/A", "0", "1");
  }

  @Test
  void refusesDatesOfThe1904System() throws IOException {
    StoredBook stored =
        new StoredBook()
            .formula("A1", "AUTOCYCLE_AGE(2008,DATE(2008,2,29))")
            .formula("A2", "LGD_NAIVE(1,0.75)");
    stored.book.getCTWorkbook().getWorkbookPr().setDate1904(true);
    assertThat(calculate(stored).stream().map(Cells::text)).containsExactly("#VALUE!", "0.25");
  }

  @Test
  void givesTheWizardEveryFunctionsHelp() {
    Map<Object, Map<String, Object>> known = new HashMap<>();
    XIndexAccess all = calc.service(XIndexAccess.class, "com.sun.star.sheet.FunctionDescriptions");
    for (int i = 0; i < all.getCount(); i++) {
      int index = i;
      Map<String, Object> help =
          Arrays.stream((PropertyValue[]) Uno.call(() -> all.getByIndex(index)))
              .collect(Collectors.toMap(p -> p.Name, p -> p.Value));
      known.put(help.get("Name"), help);
    }
    for (WorksheetFunction function : Catalogue.functions()) {
      Map<String, Object> help = known.get(function.name());
      assertThat(help).as(function.name()).containsEntry("Description", function.description());
      Object arguments = Any.complete(help.get("Arguments")).getObject();
      assertThat(
              (arguments instanceof FunctionArgument[] some
                      ? Arrays.stream(some)
                      : Stream.<FunctionArgument>empty())
                  .map(a -> a.Name + a.Description)
                  .toList())
          .isEqualTo(function.parameters().stream().map(p -> p.label() + p.description()).toList());
    }
  }

  private Grid calculate(StoredBook stored) throws IOException {
    try (CalcBook book = calc.open(stored.save(folder.resolve("book.xlsx")))) {
      return book.recalculate().cells("Formulas");
    }
  }
}
