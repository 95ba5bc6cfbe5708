package recoup.kinds.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.testing.Formulas;
import recoup.testing.RealData;
import recoup.testing.Run;

/** Each model in an allowance gives what its own functions give. */
class ModelledAllowanceTest {
  private static final String OPTIONS = "pd=0.03; cpr=0.15; as_of=2016-01; depreciation=0.15";
  private static final Formulas TAPE =
      calc()
          .with(
              "loans",
              cells(
                  "loan,balance,apr,remaining_term,days_late,fico,dti,origination_date,original_balance,"
                      + "original_value,value,make,model,model_year",
                  "A,20000,0.06,48,0,680,35,2015-01,24200,22000,,Honda,Civic,2015",
                  "B,20000,0.06,48,0,680,35,2015-01,24200,22000,16000,Zastava,Koral,2015",
                  "C,20000,0.06,48,0,680,35,2015-01,24200,22000,500,Honda,Civic,2015",
                  "D,20000,0.06,48,150,680,35,2015-01,24200,22000,16000,Honda,Civic,2015"));

  /** By hand: 2015-01 to 2016-01 is 12 months, and 24,200 over 22,000 is 1.1. */
  @Test
  void scoringWithAPdModelReadsATapeAsTheAllowanceDoes() {
    Formulas spelledOut =
        calc().with("loans", cells("loan_age,remaining_term,fico,ltv,apr", "12,48,680,1.1,0.06"));
    assertThat(TAPE.grid("RECOUP_SCORE(\"DEMO pd\",loans,\"as_of=2016-01\")").line(1))
        .isEqualTo(spelledOut.grid("RECOUP_SCORE(\"DEMO pd\",loans)").line(1));
  }

  /** The models are the last three arguments, as they would be typed. */
  private static Results call(String function, String options, String models) {
    return new Results(
        TAPE.grid("%s(loans,\"%s; %s\",,%s)".formatted(function, OPTIONS, options, models)));
  }

  @Test
  void aPdModelTakesTheOriginalLtvAndTheAgeFromTheTape() {
    Results own =
        new Results(
            calc()
                .with("loan", cells("fico,ltv,apr,loan_age", "680,1.1,0.06,12"))
                .grid("RECOUP_SCORE(\"DEMO pd\",loan)"));
    Results months = call("ECL_SCHEDULE", "lgd=0.45; loan=A", "\"DEMO\"");
    assertThat(months.number(12, "defaulted")).isCloseTo(own.number(1, "pd"), within(1e-12));
    assertThat(months.number(12, "prepaid")).isCloseTo(own.number(1, "prepayment"), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"twostage", "lgd"})
  void theLgdIsTheModelsAtEachMonthsLtv(String kind) {
    String model = "\"DEMO " + kind + "\"";
    Results months = call("ECL_SCHEDULE", "loan=A", "," + model);
    double value = 22_000 * 0.85 * 0.85; // two years after origination
    assertThat(months.number(12, "collateral")).isCloseTo(value, within(1e-8));
    double own =
        (Double)
            calc()
                .with("loan", cells("ltv", "" + months.number(12, "exposure") / value))
                .grid("RECOUP_SCORE(" + model + ",loan)")
                .get(1, 0);
    assertThat(months.number(12, "lgd")).isCloseTo(own, within(1e-9));
  }

  @Test
  void aModelFittedOnAnAprInPointsGivesTheSameLoss() {
    double[] losses =
        DoubleStream.of(1, 100)
            .map(
                unit ->
                    new Results(
                            TAPE.with(
                                    "history",
                                    cells(
                                        "apr,lgd",
                                        0.04 * unit + ",0.2",
                                        0.06 * unit + ",0.35",
                                        0.08 * unit + ",0.4",
                                        0.1 * unit + ",0.6"))
                                .grid(
                                    "ECL_LOANS(loans,\"pd=0.03\",,,LGD_FIT(history,\"drivers=apr;"
                                        + " terms=linear\"))"))
                        .number(1, "allowance"))
            .toArray();
    assertThat(losses[1]).isCloseTo(losses[0], within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ead", "Exposure"})
  void theBalanceServesAsAModelsExposure(String name) {
    Formulas both =
        TAPE.with(
            "history", cells(name + ",lgd", "5000,0.7", "10000,0.5", "20000,0.45", "30000,0.2"));
    String model = "LGD_FIT(history,\"drivers=" + name + "; terms=linear\")";
    ToDoubleFunction<String> loss =
        option ->
            new Results(both.grid("ECL_LOANS(loans,\"pd=0.03%s\",,,%s)".formatted(option, model)))
                .number(1, "allowance");
    assertThat(loss.applyAsDouble(""))
        .isEqualTo(loss.applyAsDouble("; " + name + "=20000"))
        .isEqualTo(loss.applyAsDouble("; " + name + "=balance; balance=balance"))
        .isLessThan(loss.applyAsDouble("; " + name + "=5000"));
    both.assertFails(
        "ECL_LOANS(loans,\"pd=0.03; %s=balance\",,,%s)".formatted(name, model),
        ErrorKind.VALUE,
        "The option " + name + " takes the column balance",
        "add balance=balance");
  }

  @Test
  void theChainPricesAnAgeingLoanByModelOneAndADefaultByModelTwo() {
    Results performing = call("ECL_SCHEDULE", "loan=B", ",\"DEMO chain\"");
    Results defaulted = call("ECL_SCHEDULE", "loan=D", ",\"DEMO chain\"");
    Results own =
        new Results(
            calc()
                .with(
                    "loans",
                    cells(
                        "state,months_in_state,loan_age,dti,fico,ltv",
                        "performing,,18,35,680," + 20_000 / 16_000.0,
                        "default,2,12,35,680,1.25"))
                .grid("RECOUP_SCORE(\"DEMO chain\",loans)"));
    assertThat(performing.number(6, "lgd")).isCloseTo(own.number(1, "chain_lgd"), within(1e-12));
    assertThat(defaulted.number(1, "loss"))
        .isCloseTo(20_000 * own.number(2, "chain_lgd"), within(1e-8));
  }

  @Test
  void anIndexCarriesTheValueAndNoLoanDropsOut() {
    String models = ",\"DEMO twostage\",\"DEMO\"";
    // A 2015 vehicle is 12 months old in January 2015.
    assertThat(call("ECL_SCHEDULE", "loan=A", models).number(6, "collateral"))
        .isCloseTo(
            calc().number("VE_INDEXVALUE(\"DEMO\",30,22000,12,\"Honda\",\"Civic\")"), within(1e-8));
    Results loans = call("ECL_LOANS", "", models);
    assertThat(loans.text(2, "caution")).contains("not in the index").doesNotContain("missing");
    assertThat(loans.text(3, "caution")).contains("the LTV passes 10");
    assertThat(loans.number(3, "allowance")).isGreaterThan(loans.number(2, "allowance"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"autocycle", "hedonic"})
  void aResidualValueModelNeedsNoMsrpOrOdometer(String demo) {
    String models = ",\"DEMO twostage\",\"DEMO " + demo + "\"";
    String value = "AUTOCYCLE_VALUE(\"DEMO " + demo + "\",\"2015 Honda Civic\",\"%s\")";
    assertThat(call("ECL_SCHEDULE", "loan=A", models).number(6, "collateral"))
        .isCloseTo(
            22_000 * calc().number(value.formatted("2016-07") + "/" + value.formatted("2015-01")),
            within(1e-6));
    assertThat(call("ECL_LOANS", "", models).text(2, "caution")).isNotEmpty();
  }

  /**
   * The model knows the make of only one of the two, although their names have the same letters.
   */
  @Test
  void aLoansAllowanceDoesNotDependOnTheLoansBeforeIt() {
    String header = "balance,apr,remaining_term,value,make,model,model_year";
    String known = "20000,0.06,48,16000,Jeep,Patriot X,2013";
    String unknown = "20000,0.06,48,16000,Jeep Patriot,X,2013";
    String formula = "ECL_LOANS(loans,\"" + OPTIONS + "\",,,\"DEMO twostage\",\"DEMO hedonic\")";
    Results after = new Results(calc().with("loans", cells(header, unknown, known)).grid(formula));
    Results before = new Results(calc().with("loans", cells(header, known, unknown)).grid(formula));
    assertThat(after.number(2, "allowance"))
        .isEqualTo(before.number(1, "allowance"))
        .isNotEqualTo(after.number(1, "allowance"));
  }

  @Test
  void whatAModelNeedsIsNamed() {
    Formulas bare =
        calc().with("loans", cells("balance,apr,remaining_term,loan_age", "900,0.1,9,3"));
    bare.assertFails(
        "ECL_LOANS(loans,\"lgd=0.4; ltv=1\",,\"DEMO\")", ErrorKind.VALUE, "the driver fico");
    bare.assertFails(
        "ECL_LOANS(loans,\"lgd=0.4; fico=700\",,\"DEMO\")",
        ErrorKind.VALUE,
        "the driver ltv",
        "original_balance");
    bare.assertFails("ECL_LOANS(loans,\"pd=0.1\",,,\"DEMO\")", ErrorKind.VALUE, "vehicle's value");
    bare.assertFails(
        "ECL_LOANS(loans,\"pd=0.1; value=800\",,,\"DEMO\")", ErrorKind.VALUE, "no depreciation");
    bare.assertFails(
        "ECL_LOANS(loans,\"pd=0.1\",,,\"DEMO ve\")",
        ErrorKind.VALUE,
        "lgd_model is of the kind ve");
  }

  @Test
  void theWholeChainPricesARealTape(@TempDir Path folder) throws IOException {
    Path outcomes = RealData.file("loans/ally_2017_outcomes.csv");
    Path pd = folder.resolve("pd.csv");
    Path lgd = folder.resolve("lgd.csv");
    Path index = folder.resolve("index.csv");
    recoup("fit", "pd", outcomes, "--option", "drivers=fico,ltv,pti,apr", "-o", pd).ok();
    List<String> lines = Files.readAllLines(outcomes);
    Path defaults =
        Files.write(
            folder.resolve("defaults.csv"),
            lines.stream().filter(l -> l.contains(",default,") || l.startsWith("loan,")).toList());
    recoup(
            "fit",
            "twostage",
            defaults,
            "--option",
            "ltv=none; value=original_value; proceeds=recovered",
            "-o",
            lgd)
        .ok();
    recoup(
            "fit",
            "ve",
            RealData.file("vehicles/carvana_auction_2009-10_14597.csv"),
            "--option",
            "model=ModelSimple; shape=exponential",
            "-o",
            index)
        .ok();
    Path scenarios =
        Files.write(
            folder.resolve("scenarios.csv"),
            List.of("name,weight,market", "base,0.5,0", "fall,0.5,-0.2"));
    Path tape = RealData.file("loans/absee_ally_auto_2017.csv");
    assertThat(recoup("score", pd, tape, "-o", folder.resolve("scored.csv")).ok().err())
        .contains("2171 rows scored", "origination_date=originationDate");
    Function<Object, Run> allowance =
        model ->
            recoup(
                    "allowance",
                    tape,
                    "--pd",
                    pd,
                    "--lgd",
                    model,
                    "--values",
                    index,
                    "--scenarios",
                    scenarios)
                .ok();
    Run run = allowance.apply("DEMO twostage");
    Results summary = new Results(cells(run.out().lines().toArray(String[]::new)));
    assertThat(summary.grid().line(1)).startsWith("all", 2171.0, 0.0);
    assertThat(summary.number(1, "fall")).isGreaterThan(summary.number(1, "base"));
    // By pandas, the loans in the file of outcomes lost 1.0% of their balance in 43 months.
    assertThat(summary.number(1, "coverage")).isBetween(0.003, 0.03);
    assertThat(run.err()).contains("the curve of all vehicles serves").doesNotContain("LGD falls");
    // The history ends at an age of 61 months, and most loans run to 73, by when they owe little.
    assertThat(run.err()).doesNotContain("loan_age 73 is outside");
    // Among these loans' own 108 defaults, the smallest debts recovered least.
    assertThat(allowance.apply(lgd).err())
        .contains("2171 loans valued", "the LGD falls as LTV rises");
  }
}
