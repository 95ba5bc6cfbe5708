package recoup.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import recoup.base.Failure;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Whatever is typed or saved, each parser gives a value or a failure with a reason. */
class AnyTextTest {
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "0",
            "1",
            "12",
            "13",
            "31",
            "000",
            "2014",
            "201601",
            "41989",
            "99999999999",
            "1e309",
            "E-5",
            ".",
            ",",
            "-",
            "/",
            ":",
            " ",
            "\u00a0",
            "%",
            "$",
            "€",
            "(",
            ")",
            "[",
            "'",
            "\"",
            "=",
            ";",
            "|",
            "\t",
            "\n",
            "\r",
            "\0",
            "Q",
            "T",
            "Dec",
            "Mär",
            "Tue",
            "km",
            "years",
            "k",
            "x",
            "decimal",
            "comma",
            "sep=",
            "#N/A",
            "１",
            "٣",
            "İ",
            "\ud83d");
    return Arbitraries.frequencyOf(
            net.jqwik.api.Tuple.of(20, pieces),
            net.jqwik.api.Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  private static void assertValueOrReason(Runnable reading) {
    Throwable thrown = catchThrowable(reading::run);
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(Failure.class).hasMessageContaining("; ");
    }
  }

  @Property(seed = "1", tries = 10_000)
  void cellsAndDates(@ForAll("texts") String text, @ForAll("texts") String other) {
    Notation notation = Notation.ofRange(Grid.row(text, other));
    assertValueOrReason(() -> assertThat(Double.isInfinite(notation.number(text))).isFalse());
    assertValueOrReason(
        () ->
            notation
                .date(text)
                .ifPresent(date -> assertThat(date.getYear()).isBetween(1900, 2200)));
  }

  @Property(seed = "2", tries = 5000)
  void options(@ForAll("texts") String key, @ForAll("texts") String value) {
    assertValueOrReason(() -> Notation.check(Options.parse(key + "=" + value)));
    assertValueOrReason(() -> Options.of(Grid.row(key, value)).requireKnown(List.of("decimal")));
  }

  @Property(seed = "3", tries = 5000)
  void headers(
      @ForAll("texts") String header, @ForAll("texts") String under, @ForAll Measure measure) {
    Role role = Role.of("x", "").in(measure);
    Grid grid = Grid.of(new Object[][] {{"x" + header}, {under}});
    assertValueOrReason(
        () -> Table.of(grid, List.of(role), Options.NONE).column(role).notation().number(under));
  }

  @Property(seed = "4", tries = 1500)
  void files(@ForAll("texts") String first, @ForAll("texts") String second, @ForAll boolean latin)
      throws IOException {
    Path file = Files.createTempFile("recoup", ".csv");
    try {
      Files.write(
          file,
          (first + "\n" + second)
              .getBytes(latin ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
      assertValueOrReason(() -> TableFiles.load(file, Options.NONE));
    } finally {
      Files.delete(file);
    }
  }
}
