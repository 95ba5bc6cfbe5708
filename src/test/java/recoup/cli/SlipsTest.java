package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.file.TableFiles;
import recoup.table.grid.Options;
import recoup.testing.Run;

/** Files in which every row can be read, and would be read wrongly. */
class SlipsTest {
  @TempDir Path folder;

  private Path file(String header, IntFunction<String> row) throws IOException {
    return Files.writeString(
        folder.resolve("in.csv"),
        IntStream.range(0, 60)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Run fit(Path file) {
    return recoup("fit", "ve", file, "-o", folder.resolve("index.csv"));
  }

  private Run score(String model, Path file, String out) {
    return recoup("score", model, file, "-o", folder.resolve(out));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.xlsx"})
  void anotherColumnsDecimalsSayNothingOfAnAmountsPoint(String out) throws IOException {
    Path book = file("age_months,engine,original_value", row -> "36,2.4,21.5" + (10 + row));
    assertThat(score("DEMO ve", book, out).err()).contains("60 rows not scored");
    assertThat(fit(file("age_months,engine,value", row -> row + ",2.4,21." + (999 - row))).err())
        .contains("decimal=comma");
  }

  @Test
  void valuesThatLookLikeThousandsAreWarnedOf() throws IOException {
    assertThat(fit(file("age_months,value", row -> row + "," + (90 - row))).ok().err())
        .contains("warning: Most values in value are under 200");
    assertThat(score("DEMO ve", file("age_months,original_value", row -> "9,21"), "out.csv").err())
        .contains("warning: Some values in original_value are under 200");
  }

  @Test
  void oneValueFarAboveTheRestIsWarnedOf() throws IOException {
    assertThat(
            fit(file("age_months,value", row -> row + "," + (row == 0 ? 4_500_000 : 9000 - row)))
                .ok()
                .err())
        .contains("warning: One value, 4500000, is over 50 times");
  }

  @Test
  void makesShownOnceForTheirGroupsAreWarnedOf() throws IOException {
    Path pivot =
        file(
            "make,age_months,value",
            row -> (row % 30 == 0 ? "Kia," : ",") + row + "," + (9000 - row));
    assertThat(fit(pivot).ok().err())
        .contains("warning: The make is missing in 58 rows", "fill it down");
  }

  @Test
  void anAllowanceIsReadByTheYearOrRefused() throws IOException {
    String header = "model,year,mileage,as_of,date,";
    String car = "Jeep Wrangler,2014,20000,2016-01,2018-01,";
    List<Double> ptms =
        List.of(
            ptm(file(header + "Allowance", row -> car + 25_000)),
            ptm(file(header + "Allowance (miles/yr)", row -> car + 25_000)),
            ptm(file(header + "Mileage allowance (km p.a.)", row -> car + 40_233.6)));
    assertThat(ptms.stream().map(ptm -> String.format(Locale.ROOT, "%.9f", ptm)).distinct())
        .hasSize(1);
    assertThat(ptm(file(header + "note", row -> car + 25_000))).isGreaterThan(ptms.get(0));
    assertThat(
            score(
                    "DEMO autocycle",
                    file(header + "Allowance (miles/month)", row -> car + 1000),
                    "out.csv")
                .err())
        .contains("give one in miles a year");
  }

  private double ptm(Path book) {
    score("DEMO autocycle", book, "out.csv").ok();
    return (Double) TableFiles.load(folder.resolve("out.csv"), Options.NONE).get(1, 6);
  }

  @Test
  void monthsThatASpreadsheetTookForDaysAreRefused() throws IOException {
    // Jan-11 to Dec-15, opened in 2026.
    Path sales =
        file(
            "year,date,value",
            row ->
                String.format(
                    Locale.ROOT,
                    "2010,2026-%02d-%d,%d",
                    1 + row % 12,
                    11 + row / 12,
                    9000 - 100 * (row % 12)));
    assertThat(fit(sales).err()).contains("opens Mar-11 as 11 March", "date_order=mdy");
    assertThat(
            recoup(
                    "fit",
                    "ve",
                    sales,
                    "--option",
                    "date_order=mdy",
                    "-o",
                    folder.resolve("index.csv"))
                .err())
        .doesNotContain("Mar-11");
  }

  @Test
  void yearsThatComeFirstInTwoDigitsAreRefused() throws IOException {
    Path sales =
        file(
            "year,date,value",
            row -> String.format(Locale.ROOT, "2000,%d-03-%02d,9000", 13 + row % 3, 1 + row % 28));
    assertThat(fit(sales).err()).contains("as if their years came first");
    assertThat(fit(file("year,date,value", row -> "2010,2012.1,9000")).err())
        .contains("write it as 2012-10");
  }

  @Test
  void aZipsReadMeIsPassedOverAndAWorkbookInItIsNot() throws IOException {
    byte[] table = Files.readAllBytes(file("age_months,value", row -> row + "," + (9000 - row)));
    assertThat(fit(zip(table, "README.txt")).ok().err()).contains("60 rows used");
    assertThat(fit(zip(table, "more.xlsx")).err()).contains("more.xlsx", "unzip it first");
  }

  private Path zip(byte[] table, String other) throws IOException {
    Path file = folder.resolve("in.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new ZipEntry("sales.csv"));
      out.write(table);
      out.putNextEntry(new ZipEntry(other));
      out.write("About these data".getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }
}
