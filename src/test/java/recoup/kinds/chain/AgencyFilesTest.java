package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;
import recoup.testing.RealData;
import recoup.testing.Run;

/** Fannie Mae's real files, and made-up ones in Freddie Mac's layout. */
class AgencyFilesTest {
  private static final String ACQUISITION = "loans/fannie_Acquisition_2007Q3.txt";
  private static final String PERFORMANCE = "loans/fannie_Performance_2007Q3.txt";

  @TempDir Path folder;

  @Test
  void fanniesTwoFilesFitAsTheyAreInEitherOrder() throws IOException {
    Path saved = folder.resolve("model.csv");
    Path reversed = folder.resolve("reversed.csv");
    Run run =
        Run.recoup(
                "fit", "chain", RealData.file(ACQUISITION), RealData.file(PERFORMANCE), "-o", saved)
            .ok();
    Run.recoup(
            "fit", "chain", RealData.file(PERFORMANCE), RealData.file(ACQUISITION), "-o", reversed)
        .ok();
    assertThat(run.err())
        .contains("177 loans, 31 that default and 12 sold", "too small to hold any out");
    assertThat(Files.readString(reversed)).isEqualTo(Files.readString(saved));

    ModelTable model = ModelTable.parse(TableFiles.load(saved, Options.NONE));
    // By hand from the 12 sales' fields: 1 - (proceeds - costs) / last balance, floored at 0.
    assertThat(Panels.number(model, "summary", "mean_sale_lgd", "value"))
        .isCloseTo(0.449, within(0.0005));
    Formulas calc = Formulas.calc().with("FITTED", saved);
    double byHand = 0;
    for (Map.Entry<String, Double> input :
        Map.of("Intercept", 1.0, "loan_age", 24.0, "dti", 35.0, "fico", 700.0, "ltv", 0.8)
            .entrySet()) {
      byHand += input.getValue() * Panels.number(model, "model_i", input.getKey(), "Coefficients");
    }
    assertThat(calc.number("LGD_LOAN(FITTED,\"performing\",0,24,35,700,0.8)"))
        .isCloseTo(byHand, within(1e-12))
        .isStrictlyBetween(0.0, 1.0);
    assertThat(calc.number("LGD_LOAN(FITTED,\"default\",6,24,35,700,0.8)"))
        .isStrictlyBetween(0.0, 1.0);
    calc.assertFails(
        "LGD_LOAN(FITTED,\"default\",6,24,35,700)",
        ErrorKind.VALUE,
        "ltv is blank",
        "this model uses it");
    calc.assertFails(
        "LGD_LOAN(FITTED,\"charged off\",6,24,35,700,0.8)", ErrorKind.NA, "no Model III");

    Formulas sheet =
        Formulas.calc()
            .with("MONTHLY", RealData.file(PERFORMANCE))
            .with("TERMS", RealData.file(ACQUISITION));
    assertThat(sheet.model("LGD_CHAIN_FIT(MONTHLY,,TERMS)").digest()).isEqualTo(model.digest());
    sheet.assertFails(
        "LGD_CHAIN_FIT(MONTHLY)", ErrorKind.VALUE, "performance file alone", "origination");
  }

  @Test
  void fanniesSingleFileReadsWithOrWithoutItsHeaderAndLeadingZeros() {
    Path file = RealData.file("loans/fannie_108col_sample.csv");
    Path saved = folder.resolve("model.csv");
    assertThat(Run.recoup("fit", "chain", file, "-o", saved).ok().err())
        .contains("8 loans, 4 that default and 1 sold", "too few to rely on");
    List<Object[]> typed = Panels.rows(TableFiles.load(file, Options.NONE));
    typed.remove(0);
    typed.forEach(
        row ->
            Arrays.setAll(
                row,
                c ->
                    row[c] instanceof String text && text.matches("\\d+")
                        ? Double.valueOf(text)
                        : row[c]));
    assertThat(typed.get(0)[2]).isEqualTo(82009.0);
    assertThat(Panels.fit(Panels.grid(typed), "").digest())
        .isEqualTo(ModelTable.parse(TableFiles.load(saved, Options.NONE)).digest());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void freddiesExpensesTakeTheirSignFromTheFile(int sign) throws IOException {
    List<String> monthly = new ArrayList<>();
    monthly.addAll(loan(1, "09", "5000|70000||" + sign * 15_000)); // nets 60,000 of 100,000
    monthly.addAll(loan(2, "03", "|81000||" + sign * 1_000)); // nets 80,000
    monthly.addAll(loan(3, "02", "|88000||" + -sign * 2_000)); // a credit: nets 90,000
    monthly.addAll(loan(4, "15", "|50000||")); // a note sale with proceeds
    monthly.addAll(loan(5, "09", "|C||")); // covered: no loss
    monthly.addAll(loan(6, "09", "|U||")); // sold, for an unknown sum
    monthly.addAll(loan(7, "15", "|||")); // no outcome
    monthly.addAll(loan(8, "06", "|||")); // no outcome
    monthly.addAll(loan(9, "01", "|||")); // paid off
    Path performance = Files.write(folder.resolve("a.txt"), monthly);
    Path origination =
        Files.write(
            folder.resolve("b.txt"),
            IntStream.rangeClosed(1, 9).mapToObj(AgencyFilesTest::origination).toList());
    Path saved = folder.resolve("model.csv");
    Run run = Run.recoup("fit", "chain", performance, origination, "-o", saved).ok();
    assertThat(run.err())
        .contains(
            "9 loans, 9 that default and 6 sold",
            "leaves out 1 sale",
            sign < 0 ? "mostly negative" : "mostly positive");
    ModelTable model = ModelTable.parse(TableFiles.load(saved, Options.NONE));
    assertThat(Panels.column(model, "outcomes", "in_panel"))
        .containsExactly("0", "1", "0", "6", "2", "0");
    assertThat(Panels.number(model, "summary", "mean_sale_lgd", "value"))
        .isCloseTo((0.4 + 0.2 + 0.1 + 0.5 + 0) / 5, within(1e-12));

    Grid states =
        Formulas.calc()
            .with("MONTHLY", performance)
            .with("TERMS", origination)
            .grid("LGD_STATES(TERMS,,MONTHLY)");
    assertThat(IntStream.rangeClosed(1, 5).mapToObj(row -> states.get(row, 2)))
        .containsExactly("performing", "unknown", "default", "default", "sold");
    // The first month's blank balance is the original 125,000.
    double atDefault = (Double) states.get(3, 7);
    assertThat((Double) states.get(1, 6))
        .isCloseTo(1 - 0.8 * (1 - atDefault) * Math.exp(-0.09 * 4 / 12), within(1e-12));
    assertThat(states.get(41, 6)).as("the ninth loan's DTI, 999, is missing").isEqualTo("");
  }

  /**
   * Hand arithmetic: 30,000 of a fall of 31,000 is forgiven, and the loan is paid off a month on.
   */
  @Test
  void forgivenPrincipalIsALossThoughLaterRowsRepeatIt() {
    Grid terms =
        Formulas.cells(
            "100000000001,R,Other,6,100000,360,01/2010,03/2010,80,80,1,35,700,N,P,SF,1,P,OH,452,,FRM",
            "");
    String repeated = "30000";
    Formulas told =
        Formulas.calc()
            .with("TERMS", terms)
            .with(
                "MONTHLY",
                Formulas.cells(
                    fannie(6, 100_000, "", ""),
                    fannie(7, 69_000, "", repeated),
                    fannie(8, 0, "01", repeated)));
    Workings.assertClose(
        Workings.targets(told.grid("LGD_STATES(MONTHLY,,TERMS)")),
        Workings.of(
            1 - (1_000 * Workings.e(1) + 69_000 * Workings.e(2)) / 100_000,
            1 - Workings.e(1),
            Workings.NONE));
    assertThat(Panels.notes(told.model("LGD_CHAIN_FIT(MONTHLY,,TERMS)")))
        .contains("In 1 row principal is forgiven");
    Formulas late =
        told.with(
            "MONTHLY",
            Formulas.cells(
                fannie(6, 100_000, "", ""),
                fannie(7, 69_000, "", ""),
                fannie(8, 69_000, "", repeated),
                fannie(9, 0, "01", "")));
    assertThat(Panels.notes(late.model("LGD_CHAIN_FIT(MONTHLY,,TERMS)")))
        .contains("warning: In 1 row principal is reported as forgiven");
  }

  private static String fannie(int month, int balance, String code, String forgiven) {
    return "100000000001,0"
        + month
        + "/01/2010,,6,"
        + balance
        + ","
        + month
        + ",,,02/2040,,3,Y,"
        + code
        + ",".repeat(15)
        + forgiven;
  }

  private static List<String> loan(int number, String code, String proceeds) {
    String id = "F10Q1000000" + number;
    return List.of(
        id + "|201003||0|0|360|||||5.0|0||||||||||||||||||||",
        id + "|201004|100000|XX|1|359|||||5.0|0||||||||||||||||||||",
        id + "|201007|100000|3|4|356|||||5.0|0||||||||||||||||||||",
        id + "|201008|100000|RA|5|355|||||5.0|0||||||||||||||||||||",
        id
            + "|201009|0|RA|6|354|||"
            + code
            + "|201009|5.0|0|201004|"
            + proceeds
            + "||||||||||100000|||||");
  }

  private static String origination(int number) {
    return (650 + 10 * number)
        + "|201004|N|204003||0|1|P|80|"
        + (number == 9 ? 999 : 30 + number % 4)
        + "|125000|80|5.0|R|N|FRM|OH|SF|45200|F10Q1000000"
        + number
        + "|P|360|1|Other|Other|||9||9|N|7";
  }
}
