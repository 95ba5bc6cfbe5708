package recoup.kinds.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.cells;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.RealData;

/** Macro files as their publishers write them. */
class MacroReaderTest {
  private final FitLog log = new FitLog();

  private MacroTable read(Grid cells) {
    return MacroReader.history(List.of(cells), Options.NONE, log);
  }

  private static int month(int year, int month) {
    return Months.of(YearMonth.of(year, month));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fred-md.csv", "macro-with-indpro.csv"})
  void aDatabaseOfManySeriesLoadsThoseThatAreKnown(String name) {
    MacroTable table =
        read(TableFiles.load(Path.of("src/test/resources/macro", name), Options.NONE));
    assertThat(table.levels()).containsOnlyKeys(MacroSeries.UNEMPLOYMENT);
    assertThat(table.get(MacroSeries.UNEMPLOYMENT).firstEntry())
        .isEqualTo(Map.entry(month(2005, 1), 6.0));
    assertThat(table.get(MacroSeries.UNEMPLOYMENT)).containsEntry(month(2005, 3), 6.3);
    assertThat(log.notes()).anyMatch(note -> note.endsWith("are not read: INDPRO."));
  }

  @Test
  void aMisspeltSeriesOrABadDateAmongTheRowsIsStillRefused() {
    assertThatThrownBy(() -> read(cells("date,UNRATE,INVEST,incmoe", "2016-01,5,1,1")))
        .hasMessageContaining("incmoe");
    assertThatThrownBy(() -> read(cells("date,UNRATE", "2016-01,5", "soon,6", "2016-03,5")))
        .hasMessageContaining("soon");
  }

  @Test
  void aGapOfTwoMonthsIsInterpolatedAndOneOfThreeIsNot() {
    MacroTable table =
        read(cells("date,UNRATE", "2016-01,5", "2016-02,5", "2016-05,8", "2016-09,8"));
    assertThat(table.get(MacroSeries.UNEMPLOYMENT).values())
        .containsExactly(5.0, 5.0, 6.0, 7.0, 8.0, 8.0);
    assertThat(log.notes()).singleElement().asString().contains("2016-03, 2016-04", "interpolated");
  }

  @Test
  void theMonthThatWasNeverPublishedIsInterpolated() {
    Map<Integer, Double> rates =
        read(TableFiles.load(RealData.file("macro/UNRATE_2026.xlsx"), Options.NONE))
            .get(MacroSeries.UNEMPLOYMENT);
    assertThat(rates.get(month(2025, 10)))
        .isCloseTo((rates.get(month(2025, 9)) + rates.get(month(2025, 11))) / 2, within(1e-12));
    assertThat(log.notes()).anyMatch(note -> note.contains("2025-10"));
  }
}
