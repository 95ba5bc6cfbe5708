package recoup.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** Expected values are hand arithmetic: LGD_NAIVE is 1 - RR/LTV. */
class RulesForAllTest {
  private static List<String> shown(Grid grid) {
    return grid.stream().map(Cells::text).toList();
  }

  @Test
  void aRowAgainstAColumnGivesAGrid() {
    Grid grid = calc().grid("LGD_NAIVE({1;2},{0.5,0.25,1})");
    assertThat(grid.rows()).isEqualTo(2);
    assertThat(shown(grid)).containsExactly("0.5", "0.75", "0", "0.75", "0.875", "0.5");
  }

  @Test
  void aBadItemFailsAloneAndNamesItsRow() {
    Grid grid = calc().any("LGD_NAIVE({1;\"high\";90;2},0.5)");
    assertThat(shown(grid)).containsExactly("0.5", "#VALUE!", "#NUM!", "0.75");
    assertThat(((Failure) grid.get(1, 0)).reason())
        .isEqualTo("LGD_NAIVE: ltv (row 2) is \"high\"; give a number.");
  }

  @Test
  void anItemBlankInEveryRangeIsBlankButOneHalfBlankFails() {
    Grid grid =
        calc()
            .with("ltv", cells("1", "", "", "2"))
            .with("rate", cells("0.5", "", "0.5", ""))
            .any("LGD_NAIVE(ltv,rate)");
    assertThat(shown(grid)).containsExactly("0.5", "", "#VALUE!", "#VALUE!");
  }

  @Test
  void itemsPastAShorterRangeAreNotAvailable() {
    assertThat(shown(calc().any("LGD_NAIVE({1;2;4},{0.5;0.5})")))
        .containsExactly("0.5", "0.75", "#N/A");
  }

  @Test
  void omittedBlankAndEmptyTextAreTheSameButZeroIsNot() {
    Formulas calc = calc().with("nothing", cells(""));
    for (String cost : List.of("", "nothing", "\"\"")) {
      assertThat(calc.number("LGD_CHARGEOFF(0,35,700,,," + cost + ",)"))
          .isCloseTo(0.304259467, within(1e-8));
    }
    assertThat(calc.number("LGD_CHARGEOFF(0,35,700,,,0)"))
        .isCloseTo(1 - (1 - 0.304259467) / 0.95, within(1e-8));
  }

  @Test
  void errorsAreRealAndComeBackOut() {
    assertThat(calc().number("IFERROR(LGD_NAIVE(90,0.8),-1)")).isEqualTo(-1);
    calc().assertFails("LGD_NAIVE(1/0,0.8)", ErrorKind.DIV0, "ltv");
    calc().assertFails("VE_INDEXVALUE({0,-1,100},5,,,NA())", ErrorKind.NA, "make");
    calc().assertFails("LGD_NAIVE(LGD_NAIVE(90,0.8),0.8)", ErrorKind.NUM, "ltv is 90");
  }

  @Test
  void numbersAndDatesMayBeText() {
    assertThat(calc().number("LEASE_BREAKEVEN(\"$17,726.00\",\" 9137 \",36,\"4.75%\")"))
        .isCloseTo(292.624368, within(1e-5));
    assertThat(calc().number("AUTOCYCLE_AGE(2008,\"2008-02\")")).isEqualTo(13);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LEASE_BREAKEVEN("abc",9137,36,0.05)      | VALUE | start_value is "abc"; give a number
          LEASE_BREAKEVEN(17726,,36,0.05)          | VALUE | end_value is blank
          LEASE_BREAKEVEN(17726,9137,36)           | VALUE | apr is blank
          LEASE_BREAKEVEN(17726,9137,36,TRUE)      | VALUE | apr is TRUE
          LEASE_BREAKEVEN(17726,9137,36,4.75)      | NUM   | such as 0.0475 for 4.75%
          LEASE_BREAKEVEN(0,9137,36,0.05)          | NUM   | 0 often stands for a blank
          LEASE_BREAKEVEN(17726,9137,0.5,0.05)     | NUM   | term_months is 0.5
          LEASE_BREAKEVEN(17726,0.58,36,0.05)      | NUM   | looks like a share
          LEASE_BREAKEVEN(17726,9137,36,0,,,"x")   | VALUE | in_advance is "x"; give TRUE or FALSE
          LEASE_NPV(-300,17726,9137,36,0.05)       | NUM   | as a positive amount
          LEASE_YIELD(300,17726,9137,36,20000)     | NUM   | No rate makes the NPV 0
          LEASE_YIELD(0,17726,0,36)                | NUM   | No rate makes the NPV 0
          LEASE_PAYMENT(48125,30000,36,5.88)       | NUM   | money_factor is 5.88
          LEASE_PAYMENT(48125,30000,36,0.002,7)    | NUM   | tax_rate is 7
          LEASE_PAYMENT(30000,48125,36,0.002)      | NUM   | check their order
          LGD_NAIVE(-0.1,0.8)                      | NUM   | ltv is -0.1
          LGD_NAIVE(0.9,0.8,1)                     | VALUE | takes 2 arguments at most
          LGD_CHARGEOFF(0,0.35,700)                | NUM   | such as 35
          LGD_CHARGEOFF(-1,35,700)                 | NUM   | months_since_chargeoff is -1
          LGD_CHARGEOFF(0,35,700,,,5)              | NUM   | cost is 5
          LGD_CHARGEOFF(0,35,700,,0)               | VALUE | model is 0
          LGD_PERFORMING(24,35,9999)               | NUM   | fico is 9999
          LGD_PERFORMING(24,35,700,,80)            | NUM   | ltv is 80
          LGD_WORKOUT(100,1,0,0,{50,50})           | NUM   | after end_month
          LGD_SIMULATE(2000000,0.8,0.1,0.8,0.1,1)  | NUM   | n is 2000000
          LGD_SIMULATE({5,6},0.8,0.1,0.8,0.1,1)    | VALUE | give one value
          LGD_TWOSTAGE({1,2,3},0.9)                | VALUE | model has 3 cells
          LGD_TWOSTAGE(,0.9)                       | VALUE | model is blank
          LGD_TWOSTAGE("PUBLISHED",0.9)            | VALUE | a whole model table
          LGD_TWOSTAGE("DEMO ve",0.9)              | VALUE | of the kind twostage
          VE_INDEXVALUE("DEMO",-3)                 | NUM   | age_months is -3
          VE_INDEXVALUE("DEMO",36,0)               | NUM   | original_value is 0
          VE_INDEXVALUE("DEMO",36,9000,72)         | NUM   | original_age_months (72)
          VE_INDEXVALUE("DEMO",36,,,"Hnoda")       | NA    | did you mean Honda?
          VE_INDEXVALUE({0.5,100,30000},36)        | NUM   | rises with age
          VE_INDEXVALUE({30000,-100,-5},36)        | NUM   | value at age 0
          VE_INDEXVALUE("recoup:ve:0123",36)       | NA    | recalculate
          VE_INDEXVALUE("DEMO",36,,,"?")           | NA    | make is "?"
          AUTOCYCLE_AGE(2014,"012016")             | VALUE | write it as 2016-01
          AUTOCYCLE_AGE(2014,102016)               | VALUE | write it as 2016-10
          VE_FIT({1,2;3,4},"decimal=banana")       | VALUE | point or comma
          VE_FIT("sales.csv")                      | VALUE | a range with a header row
          AUTOCYCLE_AGE(2008,0)                    | NUM   | date is 0
          AUTOCYCLE_AGE(2008,2012)                 | NUM   | which is no date
          AUTOCYCLE_AGE(8,"2012-01")               | NUM   | four-digit year
          AUTOCYCLE_AGE(2008,"01/02/2012")         | VALUE | day or its month first
          AUTOCYCLE_VINTAGE(0.1,0,1,49)            | NUM   | phi is 49
          RISKINDEX(80,0)                          | NUM   | missing one
          RISKINDEX(3,700)                         | NUM   | set ltv_unit
          RISKINDEX(48,700,"RATIO")                | NUM   | ltv is 48
          RISKINDEX(48,700,"percent")              | VALUE | RATIO or POINTS
          RISKINDEX_SCURVE(0.5,0.05,0.25,0.95)     | NUM   | does not rise
          RECOUP_SECTION("DEMO ve","curvs")        | NA    | did you mean curves?
          RECOUP_SECTION("DEMO")                   | VALUE | "DEMO ve"
          RISKINDX(48,655)                         | NAME  | did you mean RISKINDEX?
          """)
  void badInputGivesTheRightErrorAndAReason(String formula, ErrorKind kind, String phrase) {
    calc().assertFails(formula, kind, phrase);
  }

  @Test
  void theLatestFailuresCanBeRead() {
    calc().any("LGD_NAIVE(91,0.8)");
    calc().any("LGD_NAIVE({1;92},0.8)");
    Grid errors = calc().grid("RECOUP_ERRORS(2)");
    assertThat(errors.rows()).isEqualTo(3);
    assertThat(errors.line(1)).startsWith("LGD_NAIVE", "#NUM!");
    assertThat(errors.get(1, 2).toString()).startsWith("ltv (row 2) is 92");
    assertThat(errors.get(2, 2).toString()).startsWith("ltv is 91");
  }

  @Test
  void theVersionNamesTheReleaseTheHostAndJava() {
    assertThat(calc().grid("RECOUP_VERSION()").get(0, 0).toString())
        .matches("Recoup \\d+\\.\\d+\\.\\d+; host: headless \\(POI .*\\); Java \\d+.*");
  }
}
