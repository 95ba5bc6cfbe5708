package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.headless.Headless;
import recoup.kinds.Models;
import recoup.layout.PasteArea;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.testing.RealData;
import recoup.testing.Run;
import recoup.xlsx.SoundWorkbook;

/** Templates filled with the user's models. The build itself refuses any cell with an error. */
class FilledTemplatesTest {
  private static final Map<String, Path> FITTED = new ConcurrentHashMap<>();

  @TempDir private static Path models;
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "collateral-index, ve, index_model, loans_valued, 250",
    "residual-forecast, autocycle, the_model, forecast_cautions, 0",
    "portfolio-stress, twostage autocycle, sales_model, loans_priced, 400",
    "lgd-two-stage, twostage, sales_model, sales_used, 15270",
    "lgd-chain, chain, the_model, loans_priced, 300",
    "allowance, pd twostage ve, pd_model, loans_left_out, 0"
  })
  void takesModelsOfRealData(String name, String kinds, String handle, String count, double wanted)
      throws IOException {
    List<Path> given = List.of(kinds.split(" ")).stream().map(FilledTemplatesTest::real).toList();
    try (XSSFWorkbook book = fill(name, given)) {
      assertThat(cell(book, handle).getStringCellValue())
          .isEqualTo(Models.handle(Models.load("model", TableFiles.loadModel(given.get(0)))));
      assertThat(cell(book, count).getNumericCellValue()).isEqualTo(wanted);
    }
  }

  @Test
  void theSpecSheetScoresALoanAsTheModelDoes() throws IOException {
    Path model = real("riskindex");
    try (XSSFWorkbook book = fill("risk-index", List.of(model))) {
      Cell ltv = cell(book, "loan_metrics");
      Cell fico = ltv.getRow().getCell(ltv.getColumnIndex() + 1);
      Grid loan =
          Grid.ofRows(
              List.of(
                  List.of("ltv", "fico"),
                  List.of(ltv.getNumericCellValue(), fico.getNumericCellValue())));
      Grid scored =
          Headless.evaluate(
              "RECOUP_SCORE(model,loan)",
              Map.of("model", TableFiles.loadModel(model), "loan", loan));
      assertThat(cell(book, "loan_index").getNumericCellValue())
          .isCloseTo((Double) scored.get(1, 0), within(1e-9));
    }
  }

  @Test
  void aMakeThatLooksLikeAFormulaStaysText() throws IOException {
    List<String> lines = new ArrayList<>(List.of("make,model,age_months,value"));
    IntStream.range(0, 60)
        .forEach(age -> lines.add("=1+1,\"6\"\" bed\"," + age + "," + (20_000 - 100 * age)));
    Path model = folder.resolve("model.csv");
    recoup("fit", "ve", Files.write(folder.resolve("cars.csv"), lines), "-o", model).ok();
    try (XSSFWorkbook book = fill("collateral-index", List.of(model))) {
      assertThat(cell(book, "shown").getCellType()).isEqualTo(CellType.STRING);
      assertThat(cell(book, "shown_make").getStringCellValue()).isEqualTo("=1+1");
      assertThat(cell(book, "loans_valued").getNumericCellValue()).isEqualTo(250);
    }
  }

  @Test
  void theModelSheetGrowsWithItsModel() {
    assertThat(PasteArea.rows(Grid.of(new Object[150_000][1]))).isEqualTo(200_000);
    assertThat(PasteArea.columns(Grid.of(new Object[1][90]))).isEqualTo(90);
  }

  @Test
  void refusesModelsThatATemplateHasNoPlaceFor() {
    assertThat(refused("lease-pricing", "--model", "DEMO ve"))
        .contains("lease-pricing takes a model of the kind autocycle", "goes in collateral-index");
    assertThat(refused("addin-check", "--model", "DEMO ve")).contains("takes no model");
    assertThat(refused("lgd-chain", "--model", "DEMO chargeoff")).contains("no template takes");
    assertThat(refused("lgd-two-stage", "--model", "DEMO twostage", "DEMO twostage"))
        .contains("takes one two-stage LGD");
    assertThat(refused("allowance", "--model", "DEMO twostage", "--model", "DEMO lgd"))
        .contains("takes one LGD model");
    assertThat(refused("--model", "DEMO ve")).contains("Name the template");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverWritesOverAModelThatItReads() throws IOException {
    Path sales = folder.resolve("sales.csv");
    Path model = folder.resolve("lgd-two-stage.xlsx");
    recoup("sample", "liquidations", "--rows", 200, "-o", sales).ok();
    recoup("fit", "twostage", sales, "-o", model).ok();
    byte[] before = Files.readAllBytes(model);
    for (String spelling : List.of(model.toString(), folder + "/./lgd-two-stage.xlsx#Recoup")) {
      assertThat(refused("lgd-two-stage", "--model", spelling)).contains("is also read");
    }
    assertThat(model).hasBinaryContent(before);
  }

  private String refused(Object... arguments) {
    Run run = templates(List.of(arguments));
    assertThat(run.exit()).isEqualTo(2);
    return run.err();
  }

  private Run templates(List<?> arguments) {
    List<Object> all = new ArrayList<>(List.of("templates", folder));
    all.addAll(arguments);
    return recoup(all.toArray());
  }

  /** The filled workbook, all of whose checks pass, those of the published examples among them. */
  private XSSFWorkbook fill(String name, List<Path> given) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(name, "--model"));
    arguments.addAll(given);
    templates(arguments).ok();
    Path file = folder.resolve(name + ".xlsx");
    XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    assertThat(cell(book, "checks_failed").getNumericCellValue()).isZero();
    assertThat(cell(book, "checks_passed").getNumericCellValue()).isGreaterThan(5);
    if (name.equals("collateral-index") || name.equals("residual-forecast")) {
      SoundWorkbook.assertOpensWithoutRepair(file); // these two gain cells and lists of new sorts
    }
    return book;
  }

  private static Cell cell(XSSFWorkbook book, String name) {
    CellReference first =
        new AreaReference(book.getName(name).getRefersToFormula(), SpreadsheetVersion.EXCEL2007)
            .getFirstCell();
    return book.getSheet(first.getSheetName()).getRow(first.getRow()).getCell(first.getCol());
  }

  private static Path real(String kind) {
    return FITTED.computeIfAbsent(
        kind,
        unfitted -> {
          Path model = models.resolve(kind + ".csv");
          List<Object> arguments = new ArrayList<>(List.of("fit", kind, "-o", model));
          arguments.addAll(
              switch (kind) {
                case "ve", "autocycle" -> List.of(RealData.file("vehicles/carvana_with_msrp.csv"));
                case "chain" ->
                    List.of(
                        RealData.file("loans/fannie_Performance_2007Q3.txt"),
                        RealData.file("loans/fannie_Acquisition_2007Q3.txt"));
                case "twostage" ->
                    List.of(
                        RealData.file("loans/fannie_NC_liquidated_loans_mtm_ltv.csv"),
                        "--option",
                        "ltv=MTM_LTV; lgd=LOSS_GIVEN_DEFAULT");
                default -> List.of(RealData.file("loans/ally_2017_outcomes.csv"));
              });
          recoup(arguments.toArray()).ok();
          return model;
        });
  }
}
