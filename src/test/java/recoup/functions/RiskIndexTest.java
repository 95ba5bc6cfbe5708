package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** Expected values: Brockman's six loans, recomputed to eight places, and hand arithmetic. */
class RiskIndexTest {
  private static final String HEADER = "metric,safest,riskiest,xu,yu,xv,yv";
  private static final String LTV = "LTV,0,200,0.5,0.95,0.25,0.05";
  private static final String FICO = "FICO,850,300,0.4181,0.95,0.1091,0.05";

  private static Formulas spec(String... lines) {
    return calc().with("spec", cells(lines));
  }

  private static double[] numbers(Stream<Object> cells) {
    return cells.mapToDouble(Double.class::cast).toArray();
  }

  @Test
  void theUnitIsJudgedOnceForTheWholeRange() {
    // Among points, 2 is two points; alone it would be 200.
    Grid risks = calc().grid("RISKINDEX({2;48;92},{655;655;803})");
    assertThat(risks.get(0, 0)).isEqualTo(calc().number("RISKINDEX(0.02,655)"));
    assertThat((Double) risks.get(1, 0)).isCloseTo(0.31286988, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{48,655;92,803}", "{\"id\",\"CSCORE_B\",\"ltv\";1,655,48;2,803,92}"})
  void metricsAreMatchedByHeaderOrOrder(String metrics) {
    assertThat(
            numbers(
                spec(HEADER, LTV, FICO).grid("RISKINDEX_CUSTOM(spec," + metrics + ")").stream()))
        .containsExactly(new double[] {0.31286988, 0.31068616}, within(1e-7));
  }

  @Test
  void stepsShowThePublishedWorking() {
    Grid steps = spec(HEADER, LTV, FICO).grid("RISKINDEX_STEPS(spec,{48,655})");
    assertThat(steps.line(0))
        .containsExactly("y LTV", "y FICO", "s LTV", "s FICO", "distance", "index");
    assertThat(numbers(Arrays.stream(steps.line(1))))
        .containsExactly(
            new double[] {0.24, 195.0 / 550, 0.040, 0.850, 0.9717, 0.3129}, within(5e-4));
  }

  @Test
  void weightsAndRawPointsApply() {
    // At its points, s is 0.9 and 0.2; so d² = 3·0.01 + 0.64.
    Formulas weighted =
        spec(
            "metric,safest,riskiest,raw_u,yu,raw_v,yv,weight",
            "dti,0,50,40,0.9,10,0.1,3",
            "age,10,0,2,0.8,8,0.2,1");
    assertThat(weighted.number("RISKINDEX_CUSTOM(spec,{40,8})"))
        .isCloseTo(1 - Math.sqrt(0.67) / 2, within(1e-12));
  }

  @Test
  void aBadLoanFailsAloneAndASpareRowIsBlank() {
    Grid risks =
        spec(HEADER, LTV, FICO)
            .with("loans", cells("48,655", ",", "92,"))
            .any("RISKINDEX_CUSTOM(spec,loans)");
    assertThat(risks.get(0, 0)).isInstanceOf(Double.class);
    assertThat(risks.get(1, 0)).isEqualTo("");
    assertThat(((Failure) risks.get(2, 0)).reason()).contains("FICO in row 3 of metrics is blank");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DTI,5,5,0.5,0.95,0.25,0.05|two different ends",
        "DTI,0,5,0.5,0.95,0.5,0.05|two different points",
        "DTI,0,5,0.5,1,0.25,0.05|yu is 1",
        "DTI,0,5,0.5,0.05,0.25,0.95|does not rise"
      })
  void aBadSpecNamesTheMetric(String row, String phrase) {
    spec(HEADER, LTV, row)
        .assertFails("RISKINDEX_CUSTOM(spec,{48,3})", ErrorKind.NUM, "DTI", phrase);
  }

  @Test
  void metricsThatDoNotMatchTheSpecAreRefused() {
    spec(HEADER + ",wieght", LTV + ",3", FICO + ",1")
        .assertFails("RISKINDEX_CUSTOM(spec,{48,655})", ErrorKind.VALUE, "did you mean weight?");
    Formulas spec = spec(HEADER, LTV, FICO);
    spec.assertFails(
        "RISKINDEX_CUSTOM(spec,{1,48,655})", ErrorKind.VALUE, "3 columns and no header");
    spec.assertFails(
        "RISKINDEX_CUSTOM(spec,{\"ltv\",\"score\";48,655})", ErrorKind.VALUE, "0 columns for FICO");
    spec.assertFails(
        "RISKINDEX_CUSTOM(spec,{\"b\",\"a\";655,48})", ErrorKind.VALUE, "has the headers b, a");
  }
}
