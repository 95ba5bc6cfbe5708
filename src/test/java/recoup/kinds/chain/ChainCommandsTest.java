package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.RealData;
import recoup.testing.Run;

/** From sample to fit to score, on the command line. */
class ChainCommandsTest {
  @TempDir Path folder;

  @Test
  void aSampledPanelFitsAndScoresAMixedBook() throws IOException {
    Path panel = folder.resolve("panel.csv");
    Path model = folder.resolve("model.xlsx");
    Run.recoup("sample", "panel", "--rows", 5000, "--seed", 3, "-o", panel).ok();
    assertThat(Files.readAllLines(panel)).hasSize(5001);
    Run.recoup("fit", "chain", panel, "--option", "min_leaf=10", "-o", model).ok();
    Path book =
        Files.write(
            folder.resolve("book.csv"),
            List.of(
                "state,months_in_state,loan_age,dti,fico",
                "Performing,,24,35,700",
                "default,2,24,35,700",
                "charged off,6,24,35,700",
                "late,1,24,35,700"));
    Path out = folder.resolve("out.csv");
    assertThat(Run.recoup("score", model, book, "-o", out).exit()).isEqualTo(1);
    Grid scored = TableFiles.load(out, Options.NONE);
    Formulas calc = Formulas.calc().with("FITTED", model);
    assertThat(scored.line(0)).endsWith("chain_lgd", "chain_model", "error_reason", "caution");
    assertThat(scored.line(1))
        .containsSequence(calc.number("LGD_PERFORMING(24,35,700,FITTED)"), "I", "");
    assertThat(scored.line(2))
        .containsSequence(calc.number("LGD_DEFAULTED(FITTED,2,24,35,700)"), "II", "");
    assertThat(scored.line(3))
        .containsSequence(calc.number("LGD_CHARGEOFF(6,35,700,18,FITTED)"), "III", "");
    assertThat(scored.get(4, 7).toString())
        .contains("state in row 5", "performing, default or charged off");

    Files.write(book, List.of("loan_age,dti,fico", "24,35,700"));
    assertThat(Run.recoup("score", model, book, "-o", out).err())
        .contains("assume_state=performing");
    Run.recoup("score", model, book, "--option", "assume_state=performing", "-o", out).ok();
    assertThat(TableFiles.load(out, Options.NONE).get(1, 3)).isEqualTo(scored.get(1, 5));
  }

  @Test
  void aSecuredModelScoresFromAnLtvInPointsOrFromAmounts() throws IOException {
    Path model = folder.resolve("model.csv");
    Path out = folder.resolve("out.csv");
    Run.recoup("fit", "chain", RealData.file("loans/fannie_108col_sample.csv"), "-o", model).ok();
    double expected =
        Formulas.calc().with("FITTED", model).number("LGD_PERFORMING(24,35,700,FITTED,0.8)");
    for (List<String> lines :
        List.of(
            List.of("ltv,loan_age,dti,fico", "80,24,35,700"),
            List.of("balance,value,loan_age,dti,fico", "800,1000,24,35,700"))) {
      Run.recoup(
              "score",
              model,
              Files.write(folder.resolve("book.csv"), lines),
              "--option",
              "assume_state=performing",
              "-o",
              out)
          .ok();
      assertThat(TableFiles.load(out, Options.NONE).line(1)).containsSequence(expected, "I", "");
    }
  }

  @Test
  void exactLossesGiveBackThePublishedModelThree() throws IOException {
    List<String> lines = new ArrayList<>(List.of("dti,fico,months_observed,lgd"));
    for (int i = 0; i < 12; i++) {
      int dti = 20 + 7 * i % 30;
      int fico = 600 + 20 * i;
      double hazard = 0.49 * Math.exp(-0.0179 * dti + 0.00094 * fico);
      double lgd =
          1 - 0.95 * hazard / (hazard + 0.09) * (1 - Math.exp(-(hazard + 0.09) * (6 + 3 * i) / 12));
      lines.add(dti + "," + fico + "," + (6 + 3 * i) + "," + lgd);
    }
    Path model = folder.resolve("model.csv");
    Run fit =
        Run.recoup(
                "fit",
                "chargeoff",
                Files.write(folder.resolve("data.csv"), lines),
                "--option",
                "ceiling=TRUE",
                "-o",
                model)
            .ok();
    assertThat(fit.err()).contains("the ceiling is 1");
    Path book =
        Files.write(
            folder.resolve("book.csv"),
            List.of("months_since_chargeoff,dti,fico", "0,35,700", "12,35,700"));
    Path out = folder.resolve("out.csv");
    Run.recoup("score", model, book, "-o", out).ok();
    assertThat((Double) TableFiles.load(out, Options.NONE).get(1, 3))
        .isCloseTo(0.304259, within(1e-6));
    assertThat((Double) TableFiles.load(out, Options.NONE).get(2, 3))
        .isCloseTo(0.394420, within(1e-6));
    Run.recoup("score", model, book, "--option", "max_months=12", "-o", out).ok();
    assertThat(TableFiles.load(out, Options.NONE).get(2, 3)).isEqualTo(1.0);
  }
}
