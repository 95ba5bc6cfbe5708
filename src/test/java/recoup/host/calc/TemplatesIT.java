package recoup.host.calc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XSheetOperation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Packages;
import recoup.testing.RealData;

/** The Templates command, in the installed extension. */
class TemplatesIT {
  private final Calc calc = Calc.shared();

  @Test
  void opensAnUntitledCopyOfEachWorkbook() throws IOException {
    try (CalcBook start = calc.create()) {
      assertThat(Packages.workbooks()).isNotEmpty();
      for (String name : Packages.workbooks()) {
        try (CalcBook copy = calc.openedBy(() -> start.run("templates", "template=" + name).ok());
            InputStream file = Files.newInputStream(Path.of("workbooks", name + ".xlsx"));
            XSSFWorkbook original = new XSSFWorkbook(file)) {

          assertThat(copy.sheets())
              .isEqualTo(
                  IntStream.range(0, original.getNumberOfSheets())
                      .mapToObj(original::getSheetName)
                      .toList());
        }
      }
      assertThat(start.run("templates", "template=../recoup").done()).isFalse();
    }
  }

  @Test
  void takesRealSalesToAReportAndAPaymentWithNoCopying() {
    Grid sales =
        TableFiles.load(RealData.file("vehicles/carvana_auction_2009-10_14597.csv"), Options.NONE);
    try (CalcBook start = calc.create()) {
      start.set("A1", sales);
      start.select("A1");
      try (CalcBook report =
          calc.openedBy(
              () ->
                  start
                      .run(
                          "fit_autocycle",
                          "method=hedonic",
                          "price=VehBCost",
                          "model=ModelSimple",
                          "report=TRUE")
                      .ok())) {
        assertThat(report.sheets()).hasSizeGreaterThan(3);
      }
      try (CalcBook desk =
          calc.openedBy(
              () ->
                  start
                      .run(
                          "templates",
                          "template=lease-pricing",
                          "residual value model=autocycle_table")
                      .ok())) {

        assertThat(desk.get("the_model").get(0, 0))
            .isEqualTo(start.get("autocycle_model").get(0, 0));
        assertThat(desk.get("car").get(0, 0)).isEqualTo("2007 CHEVROLET IMPALA");
        assertQuotes(desk, 36);
        desk.set("term", 24.0);
        assertQuotes(desk, 24);
        desk.recalculate();
        assertThat(desk.number("checks_failed")).isZero();
        for (String sheet : desk.sheets()) {
          assertThat(desk.cells(sheet).stream().filter(Failure.class::isInstance))
              .as(sheet)
              .isEmpty();
        }
      }
    }
  }

  /** The guide's figure is the command line's, so this shows only that the two hosts agree. */
  @Test
  void followsTheGuideToAnAllowanceWithFittedModels() {
    try (CalcBook start = calc.create()) {
      start.run("fit_file", "kind=default and prepayment", file("loan-history.csv")).ok();
      start
          .run("fit_file", "kind=LGD with drivers", file("defaults.csv"), "drivers=FICO, Vehicle")
          .ok();
      start
          .run("fit_file", "kind=collateral index", file("appraisals.csv"), "shape=exponential")
          .ok();
      String[] choices = {
        "template=allowance", "PD model=pd_table", "LGD model=lgd_table", "value model=ve_table"
      };
      try (CalcBook book = calc.openedBy(() -> start.run("templates", choices).ok())) {
        Uno.as(XSheetOperation.class, book.range("tape"))
            .clearContents(CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING);
        book.set("Loans!H6", TableFiles.load(Path.of("samples/loans.csv"), Options.NONE));
        book.set("more_options", "balance=Owed");
        book.set("group_by", "Vehicle");

        assertThat(Path.of("docs/guides/book-an-allowance.md"))
            .content(UTF_8)
            .contains(Words.format("allowance becomes %,.0f.", book.number("allowance")));
      }
    }
  }

  private String file(String sample) {
    return "files=" + calc.share(Path.of("samples", sample));
  }

  /** By the trade's formula, with the desk's fee of 595, 1,000 down, 4.75% and a tax of 7%. */
  private static void assertQuotes(CalcBook desk, int term) {
    // The file's 2007 Impalas cost from 6,095 to 8,900 (pandas).
    double price = desk.number("price");
    assertThat(price).isBetween(6095.0, 8900.0);
    double cost = price + 595 - 1000;
    double residual = desk.number("residual");
    assertThat(residual).isBetween(0.4 * price, price);
    assertThat(desk.number("payment"))
        .isCloseTo(
            1.07 * ((cost - residual) / term + (cost + residual) * 0.0475 / 24), within(0.02));
  }
}
