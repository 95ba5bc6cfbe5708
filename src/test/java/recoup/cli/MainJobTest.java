package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.table.file.TableFiles;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.RealData;
import recoup.testing.TestBook;

/**
 * Real data, end to end. Expected values: NumPy for the auction sales, statsmodels for the losses.
 */
class MainJobTest {
  private static final String SALES = "vehicles/carvana_auction_2009-10_14597.csv";
  private static final String LOSSES = "loans/fannie_NC_liquidated_loans_mtm_ltv.csv";
  private static final String SALES_OPTIONS =
      "model=ModelSimple; model_year=VehYear; date=PurchDate; value=VehBCost";
  private static final String LOSS_OPTIONS = "ltv=MTM_LTV; lgd=LOSS_GIVEN_DEFAULT";
  private static final String CARS =
      "{\"Ford\";\"Chevrolet\";\"Honda\"},{\"Taurus\";\"Impala\";\"Civic\"}";
  private static final String VALUES =
      "VE_INDEXVALUE(index,{72,150,72},{\"\",\"\",15000},{0,0,36}," + CARS + ")";
  private static final double[] EXPECTED = {
    4740.0432,
    1094.0526,
    11_231.7508,
    6584.3418,
    1015.7442,
    12_043.4102,
    8513.5646,
    1481.6965,
    12_513.0054
  };

  @TempDir Path folder;

  @Test
  void aWorkbookFitsAndValuesBothDataSets() throws IOException {
    Path input =
        new TestBook()
            .values("Sales!A1", TableFiles.load(RealData.file(SALES), Options.NONE))
            .values("Losses!A1", TableFiles.load(RealData.file(LOSSES), Options.NONE))
            .array("Index!A1:L400", "_xll.VE_FIT(Sales!A:AK,\"" + SALES_OPTIONS + "\")")
            .array("Lgd!A1:D60", "_xll.LGD_TWOSTAGE_FIT(Losses!A1:Q15275,\"" + LOSS_OPTIONS + "\")")
            .formula("A1", "_xll.RECOUP_MODEL(Index!A1:L400)")
            .name("index", "Main!$A$1")
            .array("A2:C4", "_xll." + VALUES)
            .array("D2:J4", "_xll.VE_CURVE(index," + CARS + ")")
            .formula("A5", "_xll.LGD_TWOSTAGE(Lgd!A1:D60,0.9)")
            .formula("B5", "VLOOKUP(\"n\",Lgd!A1:D60,2,FALSE)")
            .array("A6:D10", "_xll.RECOUP_SECTION(Lgd!A1:D60,\"coefficients\")")
            .array("A11:B20", "_xll.RECOUP_SECTION(Lgd!A1:D60,\"notes\")")
            .save(folder.resolve("in.xlsx"));
    Path output = folder.resolve("out.xlsx");

    assertThat(recoup("recalc", input, "-o", output).ok().err()).isEmpty();

    try (XSSFWorkbook saved = new XSSFWorkbook(Files.newInputStream(output))) {
      Sheet main = saved.getSheet("Main");
      assertThat(
              IntStream.range(0, 9)
                  .mapToDouble(i -> main.getRow(1 + i / 3).getCell(i % 3).getNumericCellValue())
                  .toArray())
          .containsExactly(EXPECTED, within(5e-5));
      assertThat(main.getRow(1).getCell(9).getStringCellValue()).isEqualTo("its own quadratic");
      assertThat(main.getRow(2).getCell(9).getStringCellValue()).startsWith("its own line");
      assertThat(main.getRow(3).getCell(9).getStringCellValue())
          .contains("only 26 rows", "the make's curve");
      assertThat(main.getRow(4).getCell(0).getNumericCellValue()).isCloseTo(0.219402, within(5e-7));
      assertThat(main.getRow(4).getCell(1).getNumericCellValue()).isEqualTo(15_270);
      assertThat(
              IntStream.range(6, 10)
                  .mapToDouble(row -> main.getRow(row).getCell(1).getNumericCellValue())
                  .toArray())
          .containsExactly(new double[] {0.748983, 0.316327, -0.193586, 0.917653}, within(5e-7));
      assertThat(main.getRow(11).getCell(1).getStringCellValue()).contains("falls as LTV rises");
      assertThat(main.getRow(4).getCell(0).getCellFormula())
          .isEqualTo("_xll.LGD_TWOSTAGE(Lgd!A1:D60,0.9)");
    }
  }

  @Test
  void aPastedOrSavedIndexAnswersAsTheLiveFitDoes() {
    assertSameEveryWay("ve", "VE_FIT", SALES, SALES_OPTIONS, VALUES);
  }

  @Test
  void aPastedOrSavedLgdModelAnswersAsTheLiveFitDoes() {
    assertSameEveryWay(
        "twostage", "LGD_TWOSTAGE_FIT", LOSSES, LOSS_OPTIONS, "LGD_TWOSTAGE(index,{0.5,0.9,1.3})");
  }

  private void assertSameEveryWay(
      String kind, String function, String data, String options, String use) {
    Formulas formulas = calc().with("data", RealData.file(data));
    String fit = function + "(data,\"" + options + "\")";
    Object[][] live = formulas.grid(use.replace("(index,", "(" + fit + ",")).toArray();
    Formulas pasted = calc().with("index", formulas.grid(fit));
    assertThat(pasted.grid(use).toArray()).isDeepEqualTo(live);
    for (String name : List.of("model.csv", "model.xlsx")) {
      recoup("fit", kind, RealData.file(data), "--option", options, "-o", folder.resolve(name))
          .ok();
      Formulas loaded = calc().with("index", folder.resolve(name));
      assertThat(loaded.grid(use).toArray()).isDeepEqualTo(live);
      assertThat(loaded.grid("RECOUP_MODEL(index)").get(0, 0))
          .isEqualTo(pasted.grid("RECOUP_MODEL(index)").get(0, 0));
    }
  }
}
