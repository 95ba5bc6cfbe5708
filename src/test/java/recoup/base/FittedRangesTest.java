package recoup.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import recoup.kinds.core.RangeSection;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** Expected texts are by hand. */
class FittedRangesTest {
  private static final FittedRanges RANGES =
      FittedRanges.builder()
          .add("ltv", 0.451234)
          .add("mileage", 12)
          .add("ltv", Double.NaN)
          .merge(FittedRanges.builder().add("ltv", 1.2).add("mileage", 153_417.4))
          .build();

  @Test
  void aValueOutsideNamesTheInputAndTheRange() {
    assertThat(RANGES.cautions(Map.of("mileage", 250_001.0, "ltv", 1.9)))
        .containsExactly(
            "ltv 1.9 is outside the range fitted, 0.4512 to 1.2",
            "mileage 250001 is outside the range fitted, 12 to 153417");
  }

  @Test
  void aValueJustOutsideShowsTheDigitsThatSetItApart() {
    assertThat(RANGES.caution("ltv", 1.20001))
        .contains("ltv 1.20001 is outside the range fitted, 0.451234 to 1.2");
  }

  @Test
  void theEndsABlankAndAnUnknownInputHaveNone() {
    assertThat(RANGES.cautions(Map.of("ltv", 1.2 + 1e-15, "mileage", Double.NaN, "fico", 1.0)))
        .isEmpty();
    assertThat(RANGES.caution("mileage", 12)).isEmpty();
  }

  @Test
  void aTableKeepsThemAndAnOlderTableHasNone() {
    Grid saved = new ModelTable("ve", false, List.of(RangeSection.of(RANGES))).toGrid();
    assertThat(RangeSection.read(ModelTable.parse(saved))).isEqualTo(RANGES);
    assertThat(RangeSection.read(new ModelTable("ve", false, List.of())).caution("ltv", 9))
        .isEmpty();
  }

  @Test
  void theChecksWarnOnlyPastTheirLimits() {
    FitLog log = new FitLog();
    FitChecks.rowsForTerms(log, "Model I", 40, 4);
    FitChecks.explained(log, "Model I", 0.02);
    FitChecks.explained(log, "Model I", Double.NaN);
    assertThat(log.warnings()).isEmpty();
    FitChecks.rowsForTerms(log, "Model I", 39, 4);
    FitChecks.explained(log, "Model I", 0.004);
    assertThat(log.warnings())
        .satisfiesExactly(
            few -> assertThat(few).startsWith("Model I has only 39 rows for 4 terms"),
            weak -> assertThat(weak).contains("next to nothing", "0.004"));
  }
}
