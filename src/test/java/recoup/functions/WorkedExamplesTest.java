package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each example's expected value has its source in the file's last column. */
class WorkedExamplesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/worked-examples.tsv", delimiter = '\t', numLinesToSkip = 1)
  void givesTheExpectedValue(String formula, double value, double tolerance, String basis) {
    assertThat(calc().number(formula)).as(basis).isCloseTo(value, within(tolerance));
  }
}
