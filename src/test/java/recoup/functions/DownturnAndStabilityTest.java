package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.base.ErrorKind.NUM;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.testing.Formulas;

class DownturnAndStabilityTest {
  private final Formulas calc = Formulas.calc();

  /** MathWorks's example of Frye and Jacobs's formula, at a correlation of 0.2. */
  @ParameterizedTest
  @CsvSource({"0.05, 0.08, 0.40, 0.3197", "0.10, 0.09, 0.45, 0.4151", "0.15, 0.10, 0.50, 0.4971"})
  void thePublishedDownturnLgds(double stressed, double pd, double lgd, double expected) {
    assertThat(calc.number("LGD_DOWNTURN(" + stressed + "," + pd + "," + lgd + ",0.2)"))
        .isCloseTo(expected, within(5e-5));
  }

  @Test
  void theDownturnsLimits() {
    assertThat(calc.number("LGD_DOWNTURN(0.03,0.03,0.4,0)")).isCloseTo(0.4, within(1e-12));
    assertThat(calc.number("LGD_DOWNTURN(0.2,0.03,0,0.2)")).isZero();
    assertThat(calc.number("LGD_DOWNTURN(0.2,0.03,1,0.2)")).isCloseTo(1, within(1e-12));
    calc.assertFails("LGD_DOWNTURN(15,0.1,0.5,0.2)", NUM, "stressed_pd is 15", "0.15 for 15%");
    calc.assertFails("LGD_DOWNTURN(0.15,0,0.5,0.2)", NUM, "pd is 0");
    calc.assertFails("LGD_DOWNTURN(0.15,0.1,0.5,1)", NUM, "correlation is 1");
  }

  @Test
  void stabilityByHand() {
    // Halves become a quarter and three quarters: 0.25·ln 2 + 0.25·ln 1.5.
    double shifted = 0.25 * Math.log(3);
    assertThat(calc.number("RECOUP_PSI({1;2;3;4;5;6},{1;4;5;6},2)"))
        .isCloseTo(shifted, within(1e-12));
    assertThat(calc.number("RECOUP_PSI({1;2;3;4;5;6},{3;4;5;6},{3,9})"))
        .isCloseTo(shifted, within(1e-12));
    assertThat(calc.number("RECOUP_PSI({0;0;1;1},{0;1;1;1})")).isCloseTo(shifted, within(1e-12));
    // Each decile holds a tenth; then the first holds 2/11, and the others 1/11.
    assertThat(calc.number("RECOUP_PSI({1;2;3;4;5;6;7;8;9;10},{1;1;2;3;4;5;6;7;8;9;10})"))
        .isCloseTo((2.0 / 11 - 0.1) * Math.log(2), within(1e-12));
  }

  @Test
  void stabilityNeedsValuesInEveryBin() {
    calc.assertFails("RECOUP_PSI({1;2;3;4},{3;4},2)", NUM, "No value of after is at most 2.5");
    calc.assertFails("RECOUP_PSI({1;1},{1;2})", NUM, "does not vary");
    calc.assertFails("RECOUP_PSI({1;2},{1;2},{2,1})", NUM, "do not rise");
  }
}
