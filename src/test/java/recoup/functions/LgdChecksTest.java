package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Quantity;
import recoup.kinds.core.LogSections;
import recoup.sample.SyntheticPanel;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;
import recoup.testing.RealData;

/** The LGD fits' checks of their data and of themselves, and the cautions of their scores. */
class LgdChecksTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Formulas RECOVERIES =
      calc().with("data", CASES.resolve("recovery-is-one-minus-lgd.csv"));

  @Test
  void lossesThatAreMostlyNegativeAreRefused() {
    calc()
        .with("data", CASES.resolve("losses-negative.csv"))
        .assertFails("LGD_TWOSTAGE_FIT(data)", ErrorKind.NUM, "negative", "check the sign");
    calc()
        .with("data", cells("dti,fico,months_observed,lgd", "30,700,12,-0.6", "40,650,24,-0.5"))
        .assertFails("LGD_CHARGEOFF_FIT(data)", ErrorKind.NUM, "check the sign");
    Formulas smallGains =
        calc().with("data", cells("ltv,lgd", "0.6,-0.01", "0.7,-0.02", "1.2,0.33"));
    assertThat(summary(smallGains.model("LGD_TWOSTAGE_FIT(data)"), "mean_actual_lgd"))
        .isCloseTo(0.11, within(1e-12));
  }

  @Test
  void aRecoveryRateThatIsOneMinusTheLossIsNotTakenForProceedsOverValue() {
    RECOVERIES.assertFails("LGD_TWOSTAGE_FIT(data)", ErrorKind.VALUE, "lgd=loss_share");
    assertThat(warnings(RECOVERIES.model("LGD_TWOSTAGE_FIT(data,\"rr=Recovery rate\")")))
        .contains("often exactly 1 and never more");
  }

  @Test
  void aModelThatPredictsNoLossWhereLoansLostSaysSo() {
    ModelTable model = RECOVERIES.model("LGD_TWOSTAGE_FIT(data,\"lgd=loss_share\")");
    // NumPy and statsmodels, on the same file.
    assertThat(summary(model, "losses")).isEqualTo(88);
    assertThat(summary(model, "mean_actual_lgd")).isCloseTo(0.266108, within(5e-7));
    assertThat(summary(model, "lgd_where_none_predicted")).isCloseTo(0.0543333, within(1e-6));
    assertThat(warnings(model)).contains("predicts no loss for");
    List<String> cautions = cautions(model.toGrid(), "ltv", "0.1", "0.9");
    assertThat(cautions.get(0)).contains("no loss is predicted");
    assertThat(cautions.get(1)).isEmpty();
  }

  @Test
  void aModelThatExplainsNextToNothingSaysSo() {
    ModelTable model =
        calc()
            .with("data", RealData.file("loans/fannie_NC_liquidated_loans_mtm_ltv.csv"))
            .model("LGD_TWOSTAGE_FIT(data,\"ltv=MTM_LTV; lgd=LOSS_GIVEN_DEFAULT\")");
    assertThat(summary(model, "r2")).as("statsmodels").isCloseTo(-0.0160481, within(1e-6));
    assertThat(warnings(model)).contains("explains next to nothing");
  }

  @Test
  void tooFewRowsAreNoticed() {
    Formulas few =
        calc().with("data", cells("ltv,rr", "0.8,0.7", "0.9,0.95", "1,0.6", "1.1,0.8", "0.7,0.9"));
    assertThat(warnings(few.model("LGD_TWOSTAGE_FIT(data)"))).contains("only 5 rows for 4 terms");
  }

  @Test
  void largeEffectsThatCancelAreNoticed() {
    // FICO is all but a line in DTI, and the hazard follows what is left over.
    List<String> lines = new ArrayList<>(List.of("dti,fico,months_observed,lgd"));
    for (int i = 0; i < 120; i++) {
      int dti = 15 + i % 40;
      int extra = i % 3 - 1;
      lines.add(dti + "," + (500 + 5 * dti + 4 * extra) + ",24," + (0.6 - 0.1 * extra));
    }
    assertThat(
            warnings(
                calc()
                    .with("data", cells(lines.toArray(String[]::new)))
                    .model("LGD_CHARGEOFF_FIT(data)")))
        .contains("dti and fico have large effects that cancel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"twostage", "chargeoff", "chain"})
  void theDemosPassTheirOwnChecks(String kind) {
    assertThat(notes("DEMO " + kind))
        .doesNotContain("next to nothing", "predicts no loss", "that cancel", "for each term");
  }

  @Test
  void performingLoansThatLoseMoreThanNewDefaultsPointToTheOption() {
    assertThat(notes("DEMO chain")).contains("higher mean LGD", "at_default=TRUE");
    Formulas panel = calc().with("data", Grid.load(new SyntheticPanel(5000, 1)));
    assertThat(warnings(panel.model("LGD_CHAIN_FIT(data,\"at_default=TRUE\")")))
        .doesNotContain("higher mean LGD");
  }

  @Test
  void anInputOutsideItsRangeIsNamed() {
    assertThat(
            cautions(
                Grid.single("DEMO twostage"),
                Grid.ofRows(List.of(List.of("ltv"), List.of("1000%")))))
        .as("a first row that is not a row of units")
        .singleElement()
        .asString()
        .startsWith("ltv 10 is outside");
    assertThat(cautions(Grid.single("DEMO twostage"), "ltv", "0.8", "1.9"))
        .satisfiesExactly(
            inside -> assertThat(inside).isEmpty(),
            outside -> assertThat(outside).startsWith("ltv 1.9 is outside the range fitted, 0."));
    assertThat(
            cautions(
                Grid.single("DEMO chargeoff"),
                "months_since_chargeoff,loan_age,dti,fico",
                "6,24,35,700",
                "6,24,150,700"))
        .satisfiesExactly(
            inside -> assertThat(inside).isEmpty(),
            outside -> assertThat(outside).startsWith("Model III's dti 150 is outside"));
    assertThat(
            cautions(
                Grid.single("DEMO chain"),
                "state,months_in_state,loan_age,dti,fico",
                "performing,,24,35,700",
                "default,2,24,35,700",
                "charged off,6,30,35,700",
                "performing,,300,35,700",
                "default,20,24,35,700",
                "charged off,6,306,35,700"))
        .satisfiesExactly(
            first -> assertThat(first).isEmpty(),
            second -> assertThat(second).isEmpty(),
            third -> assertThat(third).isEmpty(),
            first -> assertThat(first).startsWith("Model I's loan_age 300 is outside"),
            second -> assertThat(second).startsWith("Model II's months_in_state 20 is outside"),
            third -> assertThat(third).startsWith("Model III's loan_age 300 is outside"));
  }

  private static List<String> cautions(Grid model, String... book) {
    return cautions(model, cells(book));
  }

  private static List<String> cautions(Grid model, Grid book) {
    Grid scored = calc().with("FITTED", model).with("book", book).grid("RECOUP_SCORE(FITTED,book)");
    return IntStream.range(1, scored.rows())
        .mapToObj(row -> Cells.text(scored.get(row, scored.columns() - 1)))
        .toList();
  }

  private static String notes(String model) {
    return calc().grid("RECOUP_SECTION(\"" + model + "\",\"notes\")").stream()
        .map(Cells::text)
        .collect(Collectors.joining(" "));
  }

  private static String warnings(ModelTable model) {
    return LogSections.describe(model).stream()
        .filter(line -> line.startsWith("warning"))
        .collect(Collectors.joining(" "));
  }

  private static double summary(ModelTable model, String item) {
    return model.section("summary").item(item).number(Quantity.ANY);
  }
}
