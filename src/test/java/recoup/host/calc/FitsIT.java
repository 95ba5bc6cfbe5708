package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.host.calc.Reports.beside;
import static recoup.host.calc.Reports.bookOf;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.Failure;
import recoup.kinds.Kinds;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;
import recoup.testing.RealData;

/** Each Fit command, dispatched on a selection in real Calc, gives the model of the plain fit. */
class FitsIT {
  private final Calc calc = Calc.shared();

  static List<String> kinds() {
    return Kinds.names();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void fitsAsValuesAndAsALiveFormula(String name) {
    ModelKind<?> kind = Kinds.named(name);
    Grid data = Samples.of(kind);
    List<CellSource> macro =
        kind.inputs().contains(FitRequest.MACRO) ? List.of(Samples.TABLES.get("macro")) : List.of();
    Grid expected =
        kind.fit(new FitRequest(List.of(data), macro, Optional.empty(), Options.NONE)).toGrid();
    try (CalcBook book = bookOf(calc, data)) {
      book.document().getSheets().insertNewByName("The economy", (short) 1);
      book.set("The economy!A1", Samples.TABLES.get("macro"));
      String[] values = macro.isEmpty() ? new String[0] : new String[] {"macro=the economy"};
      String[] live =
          macro.isEmpty()
              ? new String[] {"result=live formula"}
              : new String[] {"result=live formula", "macro='The economy'!$A:$Z"};

      book.run("fit_" + name, values).ok();
      assertExamplesWork(book);
      book.select("C4").run("fit_" + name, live).ok();
      assertExamplesWork(book);
      Reports.assertSame(book.get(name + "_table_2"), expected);
      Reports.assertSame(book.get(name + "_table"), expected);
      assertThat(Reports.examples(book.cells(book.sheets().get(3))))
          .isEqualTo(Reports.examples(book.cells(book.sheets().get(2))));
    }
  }

  @Test
  void writesItsExamplesInTheDatasUnitOfDti() {
    Object[][] accounts = Samples.TABLES.get("chargeoffs").toArray();
    int dti = List.of(accounts[0]).indexOf("dti");
    try (CalcBook book = bookOf(calc, Grid.of(accounts))) {
      book.run("fit_chargeoff").ok();
      Arrays.stream(accounts).skip(1).forEach(row -> row[dti] = (Double) row[dti] / 100);
      book.set("B3", Grid.of(accounts));
      book.select("C4").run("fit_chargeoff").ok();
      assertThat(book.number(beside(book, "Charge-off LGD 2", "LGD 12")))
          .isCloseTo(book.number(beside(book, "Charge-off LGD", "LGD 12")), within(1e-6));
    }
  }

  @Test
  void fitsCarvanasAuctionPurchases() {
    fitReal("vehicles/carvana_auction_2009-10_14597.csv", "ve", 14_597, "model=ModelSimple");
  }

  @Test
  void fitsResidualValuesToCarvanasPurchases() {
    fitReal("vehicles/carvana_with_msrp.csv", "autocycle", 6_073, "method=enhanced");
  }

  @Test
  void fitsFannieMaesLiquidations() {
    fitReal("loans/fannie_NC_liquidated_loans_mtm_ltv.csv", "twostage", 15_274, "ltv=MTM_LTV");
  }

  @Test
  void fitsTheChainToFannieMaesTwoFilesWhichHaveNoHeader() {
    List<Path> files =
        Stream.of("Performance", "Acquisition")
            .map(part -> RealData.file("loans/fannie_" + part + "_2007Q3.txt"))
            .toList();
    List<CellSource> sources =
        files.stream().map(file -> TableFiles.open(file, Options.NONE, Progress.NONE)).toList();
    try (CalcBook book = calc.create()) {
      String shared =
          files.stream()
              .map(file -> calc.share(file).toString())
              .collect(Collectors.joining(File.pathSeparator));
      book.run("fit_file", "kind=" + Kinds.named("chain").title(), "files=" + shared).ok();
      Reports.assertSame(
          book.get("chain_table"),
          Kinds.named("chain")
              .fit(new FitRequest(sources, List.of(), Optional.empty(), Options.NONE))
              .toGrid());
      assertExamplesWork(book);
    }
  }

  @Test
  void fitsTheChainToFannieMaesPanelOnASheet() {
    Grid performance =
        TableFiles.load(RealData.file("loans/fannie_Performance_2007Q3.txt"), Options.NONE);
    Grid acquisition =
        TableFiles.load(RealData.file("loans/fannie_Acquisition_2007Q3.txt"), Options.NONE);
    try (CalcBook book = calc.create()) {
      book.set("A1", performance);
      book.document().getSheets().insertNewByName("Loans", (short) 1);
      book.set("Loans!A1", acquisition);
      book.select("A1:AZ1048576").run("fit_chain", "origination=Loans", "result=live formula").ok();
      Reports.assertSame(
          book.get("chain_table"),
          Formulas.calc()
              .with("panel", performance)
              .with("loans", acquisition)
              .grid("LGD_CHAIN_FIT(panel,,loans)"));
      assertExamplesWork(book);
    }
  }

  /** {@code rows} is the file's own count of them. */
  private void fitReal(String file, String kind, int rows, String choice) {
    Grid data = TableFiles.load(RealData.file(file), Options.NONE);
    try (CalcBook book = calc.create()) {
      book.set("A1", data);
      book.select("B2").run("fit_" + kind, choice).ok();
      assertThat(book.number(beside(book, book.sheets().get(1), "read"))).isEqualTo(rows);
      Reports.assertSame(
          book.get(kind + "_table"),
          Kinds.named(kind).fit(FitRequest.of(data, Options.parse(choice))).toGrid());
      assertExamplesWork(book);
    }
  }

  private static void assertExamplesWork(CalcBook book) {
    Grid report = book.cells(book.sheets().get(book.sheets().size() - 1));
    assertThat(report.stream()).noneMatch(Failure.class::isInstance);
    assertThat(Reports.examples(report))
        .hasSizeGreaterThan(1)
        .allSatisfy(result -> assertThat((Double) result).isPositive());
  }
}
