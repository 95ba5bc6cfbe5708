package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static recoup.testing.Run.recoup;

import com.google.common.collect.ObjectArrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.host.calc.Samples;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.ModelKind;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** The same rows given twice bring a warning from every kind of fit, and sound data do not. */
class RepeatedRowsTest {
  private static final String TWICE = "given twice";

  private static String notes(ModelKind<?> kind, CellSource... data) {
    return String.join(
        "\n",
        LogSections.describe(
            kind.fit(new FitRequest(List.of(data), List.of(), Optional.empty(), Options.NONE))));
  }

  private static List<String> warnings(LongStream rows) {
    FitLog log = new FitLog();
    rows.forEach(log::see);
    log.warnOfRepeatedRows();
    return log.warnings();
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void oneTableGivenTwice(String name) {
    ModelKind<?> kind = Kinds.named(name);
    Grid data = Samples.of(kind);
    assertThat(notes(kind, data)).doesNotContain(TWICE);
    if (data.get(0, 0).equals("account")) { // a panel has keys, so a copy is refused
      assertThatThrownBy(() -> notes(kind, data, data)).hasMessageContaining("more than one row");
    } else {
      assertThat(notes(kind, data, data)).contains(TWICE, "about 50%");
    }
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void theDemonstrationsPassTheSharedChecks(String name) {
    assertThat(String.join("\n", LogSections.describe(Models.demo(Kinds.named(name)).table())))
        .doesNotContain(TWICE, "next to nothing", "for each term");
  }

  @Test
  void copiesAreFoundInAnyOrderAndAtAnySize() {
    assertThat(warnings(LongStream.range(0, 40).map(row -> row / 2)))
        .singleElement()
        .asString()
        .contains("50%");
    assertThat(warnings(LongStream.range(0, 600_000).map(row -> row * 7919 % 300_000))).hasSize(1);
  }

  @Test
  void anErrorInAColumnThatIsNotReadDoesNotHideACopy() {
    Supplier<Grid> sales =
        () ->
            Grid.of(
                Stream.of(Samples.TABLES.get("sold").toArray())
                    .map(row -> ObjectArrays.concat(row, Failure.inCell(ErrorKind.NA)))
                    .toArray(Object[][]::new));
    assertThat(notes(Kinds.named("twostage"), sales.get(), sales.get()))
        .contains(TWICE, "about 50%");
  }

  @Test
  void extractsThatOverlapAreFound() {
    assertThat(warnings(LongStream.concat(LongStream.range(0, 600), LongStream.range(400, 800))))
        .singleElement()
        .asString()
        .contains("20%");
  }

  @Test
  void rowsThatMatchByChanceAreNoCopies() {
    for (int kinds : new int[] {30, 1000, 100_000}) {
      assertThat(warnings(new Random(1).longs(100_000, 0, kinds))).isEmpty();
      assertThat(warnings(new Random(1).longs(100_000, 0, kinds).sorted())).isEmpty();
    }
  }
}
