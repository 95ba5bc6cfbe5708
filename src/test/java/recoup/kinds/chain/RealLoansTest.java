package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.RealData;
import recoup.testing.Run;

/** The real loan files, packed as the agencies ship them, saved again, or given to another fit. */
class RealLoansTest {
  private static final String ACQUISITION = "fannie_Acquisition_2007Q3.txt";
  private static final String PERFORMANCE = "fannie_Performance_2007Q3.txt";
  private static final String SINGLE = "fannie_108col_sample.csv";
  private static final String SOLD = "fannie_NC_liquidated_loans_mtm_ltv.csv";
  private static final String AUTO = "absee_ally_auto_2017.csv";

  @TempDir Path folder;

  private static Path real(String name) {
    return RealData.file("loans/" + name);
  }

  /** The file's loans, without its header. Of the two files, only the first loans. */
  private static List<String[]> fields(String name) throws IOException {
    List<String> lines = Files.readAllLines(real(name));
    return lines.stream()
        .filter(line -> name.equals(SINGLE) ? line.startsWith("|") : line.compareTo("100180") < 0)
        .map(line -> line.split("\\|", -1))
        .toList();
  }

  private Path save(String name, String separator, UnaryOperator<String> change)
      throws IOException {
    return save(
        name,
        fields(name).stream()
            .map(row -> Arrays.stream(row).map(change).collect(Collectors.joining(separator)))
            .toList());
  }

  private Path save(String name, List<String> lines) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, name, ".csv"), "\ufeff" + String.join("\r\n", lines));
  }

  private Path plain(String name) throws IOException {
    return save(name, "|", UnaryOperator.identity());
  }

  private Run fit(Path... files) {
    return Run.recoup(
        Stream.of(Stream.of("fit", "chain", "-o", model()), Stream.of(files))
            .flatMap(args -> args)
            .toArray());
  }

  private Path model() {
    return folder.resolve("model.csv");
  }

  private String fitted(Path... files) throws IOException {
    fit(files).ok();
    return Files.readString(model());
  }

  private Path zip(Path... files) throws IOException {
    Path zip = Files.createTempFile(folder, "quarter", ".zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Path file : files) {
        out.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, out);
      }
    }
    return zip;
  }

  @Test
  void packedFilesGiveTheSameModel() throws IOException {
    Path gzip = folder.resolve("performance.txt.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      Files.copy(real(PERFORMANCE), out);
    }
    assertThat(fitted(gzip, zip(real(ACQUISITION))))
        .isEqualTo(fitted(real(PERFORMANCE), real(ACQUISITION)));
    assertThat(fitted(zip(plain(SINGLE)))).isEqualTo(fitted(real(SINGLE)));
  }

  @Test
  void aZipOfBothFilesIsReadAsTheTwo() throws IOException {
    Path acquisition = plain(ACQUISITION);
    Path performance = plain(PERFORMANCE);
    assertThat(fitted(zip(acquisition, performance))).isEqualTo(fitted(acquisition, performance));
  }

  /** A field as another program would save it. */
  private static String resaved(String program, String field) {
    String number =
        field.matches("-?[\\d.]+")
            ? new BigDecimal(field).stripTrailingZeros().toPlainString()
            : field;
    return switch (program) {
      case "american" ->
          field.matches("\\d\\d/\\d{4}")
              ? YearMonth.parse(field, DateTimeFormatter.ofPattern("MM/yyyy"))
                  .format(DateTimeFormatter.ofPattern("MMM-yy", Locale.US))
              : '"' + number.replaceFirst("^0?(\\d+)/01/", "$1/1/") + '"';
      case "german" ->
          field.contains("/")
              ? field.replaceFirst("^(..)/(....)$", "01/$1/$2").replace('/', '.')
              : number.replace('.', ',');
      case "grouped" ->
          number.matches("\\d{4,}(\\.\\d+)?")
              ? String.format(
                  Locale.GERMANY,
                  "%,." + new BigDecimal(number).scale() + "f",
                  new BigDecimal(number))
              : number.replace('.', ',');
      case "pandas" -> number.matches("\\d+") ? number + ".0" : field;
      default -> field.isEmpty() ? "NA" : field;
    };
  }

  @ParameterizedTest
  @CsvSource({"american, ','", "german, ;", "grouped, ;", "pandas, |", "r, |"})
  void filesSavedAgainGiveTheSameModel(String program, String separator) throws IOException {
    UnaryOperator<String> change = field -> resaved(program, field);
    assertThat(fitted(save(SINGLE, separator, change))).isEqualTo(fitted(plain(SINGLE)));
    String expected = fitted(plain(ACQUISITION), plain(PERFORMANCE));
    assertThat(fitted(plain(ACQUISITION), save(PERFORMANCE, separator, change)))
        .isEqualTo(expected);
    assertThat(fitted(save(ACQUISITION, separator, change), plain(PERFORMANCE)))
        .isEqualTo(expected);
  }

  @Test
  void loanNumbersThatASheetHasRoundedAreRefused() throws IOException {
    Path file =
        save(SINGLE, "|", field -> field.replaceFirst("^(\\d)(\\d{5})\\d{6}$", "$1.$2E+11"));
    assertThat(fit(file).err()).contains("1.00023E+11", "spreadsheet has rounded", "as text");
  }

  @Test
  void aRowShiftedByAStraySeparatorIsCountedEvenIfItIsTheFirst() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(plain(SINGLE)));
    for (int row : List.of(0, 50)) {
      lines.set(row, lines.get(row).replace("\ufeff", "").replaceFirst("\\|R\\|", "|R|Bank|"));
    }
    assertThat(fit(save(SINGLE, lines)).ok().err())
        .contains("2 rows dropped: fields are out of place (first in row 1 ");
  }

  @Test
  void aFileThatHasLostAColumnIsRefused() throws IOException {
    List<String> lines =
        Files.readAllLines(real(SINGLE)).stream()
            .map(line -> line.replaceFirst("^((?:[^|]*\\|){40})[^|]*\\|", "$1"))
            .toList();
    assertThat(fit(save(SINGLE, lines)).err()).contains("every column in the published order");
  }

  @Test
  void aCostThatCannotBeReadLeavesTheSaleUnknown() throws IOException {
    Path performance =
        save(PERFORMANCE, "|", field -> field.equals("28865.81") ? "see note" : field);
    assertThat(fit(performance, plain(ACQUISITION)).ok().err())
        .contains(
            "Field 21 of Fannie Mae's performance file is not a number in 1 row",
            "leaves out 1 sale");
  }

  @ParameterizedTest
  @CsvSource({
    "twostage, " + SOLD + ", OLTV and MTM_LTV could each be ltv",
    "twostage, " + AUTO + ", no column for ltv",
    "chargeoff, " + SOLD + ", no column for months_observed",
    "chargeoff, " + AUTO + ", no column for dti",
    "chain, " + SOLD + ", no column for account",
    "chain, " + AUTO + ", no column for",
    "chain, " + ACQUISITION + ", give the performance file as well"
  })
  void aFileThatDoesNotSuitAFitSaysWhatItLacks(String kind, String name, String reason) {
    Run run = Run.recoup("fit", kind, real(name), "-o", model());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(reason);
  }

  @Test
  void realLoansAreScoredFromPointsOrFromAmounts() {
    Path out = folder.resolve("out.csv");
    Run.recoup("fit", "twostage", real(SOLD), "--option", "ltv=MTM_LTV", "-o", model()).ok();
    assertThat(Run.recoup("score", model(), real(SOLD), "--option", "ltv=MTM_LTV", "-o", out).err())
        .contains("15270 rows scored", "4 rows not scored", "divided by 100");
    assertFirstLoanIsPricedAt(out, cell(out, "MTM_LTV") / 100);
    assertThat(
            Run.recoup(
                    "score",
                    model(),
                    real(AUTO),
                    "--option",
                    "ead=reportingPeriodActualEndBalanceAmount",
                    "--option",
                    "value=vehicleValueAmount",
                    "-o",
                    out)
                .err())
        .contains("rows scored");
    assertFirstLoanIsPricedAt(
        out, cell(out, "reportingPeriodActualEndBalanceAmount") / cell(out, "vehicleValueAmount"));
  }

  private static double cell(Path file, String header) {
    Grid rows = TableFiles.load(file, Options.NONE);
    return (Double) rows.get(1, Arrays.asList(rows.line(0)).indexOf(header));
  }

  /** By hand, from statsmodels' estimates on the liquidated loans. */
  private static void assertFirstLoanIsPricedAt(Path scored, double ltv) {
    double chance = 1 / (1 + Math.exp(-0.74898321 - 0.31632667 * ltv));
    assertThat(cell(scored, "twostage_lgd"))
        .isCloseTo(chance * (1 - (0.91765279 * ltv - 0.19358563) / ltv), within(1e-7));
  }

  @Test
  void anOriginalLtvIsNotScoredAsTodaysUnlessItIsNamed() throws IOException {
    fit(real(SINGLE)).ok();
    Path book = save("book", List.of("state,loan_age,dti,fico,OLTV", "performing,24,35,700,80"));
    Path out = folder.resolve("out.csv");
    assertThat(Run.recoup("score", model(), book, "-o", out).err())
        .contains("at origination", "ltv=OLTV");
    Run.recoup("score", model(), book, "--option", "ltv=OLTV", "-o", out).ok();
  }
}
