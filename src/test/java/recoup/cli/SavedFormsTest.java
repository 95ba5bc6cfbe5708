package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.host.calc.Samples;
import recoup.kinds.Kinds;
import recoup.kinds.core.FitRequest;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.Formulas;
import recoup.testing.Launch;

/** However a table is saved, each way in gives what it gives for the plain file. */
class SavedFormsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writePlainFiles() throws IOException {
    recoup("sample", "appraisals", "--rows", 300, "-o", data("ve")).ok();
    recoup("sample", "sales", "--rows", 900, "-o", data("autocycle")).ok();
    recoup("sample", "macro", "--rows", 120, "-o", data("macro")).ok();
    recoup("sample", "chargeoffs", "--rows", 400, "-o", data("chargeoff")).ok();
    recoup("sample", "panel", "--rows", 12_000, "-o", data("chain")).ok();
    Files.write(
        data("twostage"),
        Stream.concat(
                Stream.of("ead,value,proceeds"),
                IntStream.range(0, 60)
                    .mapToObj(i -> (9000 + 171 * i) + ".5,14000," + (6000 + i * 7919 % 9000)))
            .toList());
    for (String kind : Kinds.names()) {
      if (!Files.exists(data(kind))) {
        TableWriter.write(Samples.of(Kinds.named(kind)), data(kind));
      }
      fit(kind, data(kind), data("macro"), model(kind));
    }
  }

  private static Path data(String kind) {
    return folder.resolve(kind + ".csv");
  }

  private static Path model(String kind) {
    return folder.resolve(kind + "-model.csv");
  }

  private static Object[] fitArguments(String kind, Path data, Path macro, Path out) {
    return Kinds.named(kind).inputs().contains(FitRequest.MACRO)
        ? new Object[] {"fit", kind, data, "--macro", macro, "-o", out}
        : new Object[] {"fit", kind, data, "-o", out};
  }

  private static List<Section> fit(String kind, Path data, Path macro, Path out) {
    recoup(fitArguments(kind, data, macro, out)).ok();
    return results(TableFiles.load(out, Options.NONE));
  }

  /** All but the sections that tell of headers and dropped rows. */
  private static List<Section> results(Grid model) {
    return ModelTable.parse(model).sections().stream()
        .filter(section -> !Set.of("rows", "notes").contains(section.name()))
        .toList();
  }

  private static List<Object> indexValues(Path model, Path book) {
    Path out = folder.resolve("scored.csv");
    recoup("score", model, book, "-o", out).ok();
    Grid scored = TableFiles.load(out, Options.NONE);
    int column = List.of(scored.line(0)).indexOf("index_value");
    return IntStream.range(1, scored.rows())
        .mapToObj(row -> scored.get(row, column))
        .filter(cell -> !Cells.isBlank(cell))
        .toList();
  }

  static Stream<Arguments> kindsAndForms() {
    return Kinds.names().stream()
        .flatMap(kind -> Arrays.stream(SavedForm.values()).map(form -> Arguments.of(kind, form)));
  }

  @ParameterizedTest
  @MethodSource("kindsAndForms")
  void aFitIsTheSame(String kind, SavedForm form) throws IOException {
    assertThat(fit(kind, form.of(data(kind)), form.of(data("macro")), folder.resolve("again.csv")))
        .isEqualTo(results(TableFiles.load(model(kind), Options.NONE)));
  }

  @ParameterizedTest
  @EnumSource
  void aFormulaAndScoresAreTheSame(SavedForm form) throws IOException {
    assertThat(
            results(
                Formulas.calc()
                    .with("data", form.of(data("twostage")))
                    .grid("LGD_TWOSTAGE_FIT(data)")))
        .isEqualTo(results(TableFiles.load(model("twostage"), Options.NONE)));
    Path book =
        Files.writeString(
            folder.resolve("book.csv"),
            "make,model_year,date,original_value,origination_date\n"
                + "Honda,2012,2017-03-04,21500.25,2013-05-06\n"
                + "Ford,2014,2017-03-25,19000,2014-07-21\n"
                + "Jeep,2014,2018-01-02,,\n");
    assertThat(indexValues(model("ve"), form.of(book)))
        .hasSize(3)
        .isEqualTo(indexValues(model("ve"), book));
  }

  @Test
  void aModelFileIsTheSameWithDecimalCommasOrEmptyRows() throws IOException {
    Grid cells = TableFiles.load(model("ve"), Options.NONE);
    List<String> lines = new ArrayList<>();
    cells.scan(
        (number, row) ->
            lines.add(
                Arrays.stream(row)
                    .map(
                        cell ->
                            cell instanceof Double
                                ? Cells.text(cell).replace('.', ',')
                                : '"' + Cells.text(cell) + '"')
                    .collect(Collectors.joining(";"))));
    Path german =
        Files.writeString(
            folder.resolve("german.csv"), String.join("\r\n\r\n", lines), StandardCharsets.UTF_16);
    assertThat(ModelTable.parse(TableFiles.load(german, Options.NONE)))
        .isEqualTo(ModelTable.parse(cells));
  }

  @Test
  void scoresKeepTheirFilesSemicolonsAndDecimalCommas() throws IOException {
    Path book =
        Files.writeString(
            folder.resolve("semicolons.csv"), "age_months;original_value\n0;21.500\n0;9,5\n");
    recoup("score", model("ve"), book, "-o", folder.resolve("out.csv")).ok();
    assertThat(Files.readString(folder.resolve("out.csv")))
        .contains("0;21.500;21500;", "0;9,5;9,5;");
  }

  @Test
  void aZipOfSeveralFilesIsReadAsThoseFiles() throws IOException {
    Path zip = folder.resolve("two.zip");
    try (var out = new java.util.zip.ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("a.csv", "b.csv")) {
        out.putNextEntry(new java.util.zip.ZipEntry(name));
        Files.copy(data("ve"), out);
      }
    }
    assertThat(recoup("fit", "ve", zip, "-o", folder.resolve("out.csv")).ok().err())
        .contains("600 rows used");
    assertThat(recoup("score", model("ve"), zip, "-o", folder.resolve("out.csv")).err())
        .contains("holds 2 files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void namesThatLookLikeFormulasOrNumbersSurviveAModelFile(String format) throws IOException {
    List<String> makes =
        List.of("=1+1", "@SUM(A1)", "+1", "-x", "1.50", "007", "1e3", "'=y", "#N/B");
    List<String> lines = new ArrayList<>(Files.readAllLines(data("ve")));
    makes.forEach(make -> lines.add(make.replace("'", "''") + ",,12,9000"));
    Path out = folder.resolve("named." + format);
    recoup("fit", "ve", Files.write(folder.resolve("names.csv"), lines), "-o", out).ok();
    assertThat(ModelTable.parse(TableFiles.load(out, Options.NONE)).section("curves").rows())
        .map(row -> row.get(0))
        .containsAll(makes);
  }

  /** Turkish lowers I to a dotless i and has a decimal comma; Arabic has digits of its own. */
  @ParameterizedTest
  @CsvSource({"ve,ar,EG", "autocycle,tr,TR", "twostage,de,DE", "chargeoff,ar,EG", "chain,tr,TR"})
  void theLocaleAndTheTimeZoneChangeNoByte(String kind, String language, String country)
      throws Exception {
    Path data = SavedForm.REPORT.of(data(kind));
    Path here = folder.resolve("here.csv");
    Path abroad = folder.resolve("abroad.csv");
    recoup(fitArguments(kind, data, data("macro"), here)).ok();
    List<String> machine =
        List.of(
            "-Duser.language=" + language,
            "-Duser.country=" + country,
            "-Duser.timezone=Pacific/Kiritimati",
            "-Dfile.encoding=ISO-8859-9");
    Launch.run(Launch.command(machine, fitArguments(kind, data, data("macro"), abroad))).ok();
    assertThat(abroad).hasSameBinaryContentAs(here);
  }
}
