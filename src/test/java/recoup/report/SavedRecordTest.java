package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import com.google.common.collect.ObjectArrays;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.base.Failure;
import recoup.kinds.Kinds;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.SpreadSection;
import recoup.sample.SyntheticLiquidations;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** What a model table keeps for a later report: its fit's options, and its inputs' spreads. */
class SavedRecordTest {
  private static final Grid SALES = SyntheticLiquidations.draw(300, 0.8, 0.1, 0.8, 0.1, 1);

  @TempDir private Path folder;

  @Test
  void aSavedModelsReportListsTheOptionsOfItsFit() {
    ReportCells report = report(fit("LTV=ltv; Loss Threshold=0.01"));

    assertThat(report.text("Record"))
        .contains("Threshold of a loss (loss_threshold)|Given as \"0.01\"", "Given as \"ltv\"");
    assertThat(report(fit("")).text("Record")).contains("Not given; its default is 0.");
  }

  @Test
  void theHandleDoesNotDependOnHowTheOptionsWereTypedOrTheDataStored() {
    String digest = fit("loss_threshold=0.01; ltv=ltv").digest();
    Options cells = Options.of(Grid.of(new Object[][] {{"LTV", "ltv"}, {"Loss threshold", 0.01}}));

    assertThat(Kinds.named("twostage").fit(FitRequest.of(SALES, cells)).digest()).isEqualTo(digest);
    assertThat(fit("ltv=ltv; loss_threshold=0.01; sheet=Q3; decimal=point").digest())
        .isEqualTo(digest);
  }

  @Test
  void anOlderTableSaysWhatItLacksAndTakesItsSpreadsFromTheDataFitted() {
    ModelTable model = fit("");
    ModelTable old =
        new ModelTable(
            model.kind(),
            false,
            model.sections().stream()
                .filter(section -> !Set.of("options", "spreads").contains(section.name()))
                .toList());
    Path later = save("later.csv", SyntheticLiquidations.draw(200, 0.9, 0.1, 0.8, 0.1, 2));
    double kept = report(model, later).figure("Stability", "LTV", "Stability index");

    ReportCells bare = report(old, later);
    assertThat(bare.text("Record")).contains("The options were not kept");
    assertThat(bare.text("Stability")).contains("without the spread").doesNotContain("Stable|");
    assertThat(bare.text("Drivers")).contains("may rest on few rows");
    assertThat(
            report(old, later, "--fitted", save("fitted.csv", SALES))
                .figure("Stability", "LTV", "Stability index"))
        .isGreaterThan(0.25)
        .isCloseTo(kept, within(1e-12));
  }

  @Test
  void anAlteredSpreadIsRefused() {
    for (String rows : List.of("5 | 5", "5 | x | 0")) {
      Section spreads =
          Section.builder("spreads", "input", "groups", "rows", "well_covered")
              .row("ltv", "0 to 1 | 2 to 3 | (blank)", rows, "1 to 2")
              .build();
      assertThatThrownBy(() -> SpreadSection.read(new ModelTable("ve", false, List.of(spreads))))
          .isInstanceOf(Failure.class)
          .hasMessageContaining("as the fit gave it");
    }
  }

  private static ModelTable fit(String options) {
    return Kinds.named("twostage").fit(FitRequest.of(SALES, Options.parse(options)));
  }

  private ReportCells report(ModelTable model, Object... more) {
    Path report = folder.resolve("report.xlsx");
    Object[] start = {"report", "-o", report, save("model.csv", model.toGrid())};
    recoup(ObjectArrays.concat(start, more, Object.class)).ok();
    return new ReportCells(report);
  }

  private Path save(String name, Grid cells) {
    TableWriter.write(cells, folder.resolve(name));
    return folder.resolve(name);
  }
}
