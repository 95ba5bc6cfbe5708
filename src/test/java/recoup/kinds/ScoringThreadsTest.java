package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.kinds.allowance.AllowanceScorer;
import recoup.kinds.allowance.CreditModels;
import recoup.kinds.core.Scorer;
import recoup.kinds.lease.LeaseScorer;
import recoup.kinds.portfolio.PortfolioScorer;
import recoup.kinds.residual.ResidualKind;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.grid.SharedCells;
import recoup.testing.Formulas;

/** Several threads must give just what one gives: the cells, counts, remarks and sums. */
class ScoringThreadsTest {
  private static final String HEADER =
      "make,model,model_year,mileage,sale_date,maturity,contract_residual,original_value,"
          + "origination_date,balance,apr,remaining_term,loan_age,fico,dti,ltv,status,"
          + "months_in_state,months_since_chargeoff";
  private static final List<String> CARS =
      List.of(
          "Honda,Accord", "HOND,Civic", "TOYT,Camry", "Jeep,Wrangler", "Ford,Edsel", "Saab,900");
  private static final int ROWS = 3000;
  private static final Grid BOOK = book();

  /** A book for every kind, with rows that fail, rows with cautions, and rows that are not data. */
  private static Grid book() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of(HEADER));
    for (int row = 0; row < ROWS; row++) {
      String line =
          String.format(
              Locale.ROOT,
              "%s,%d,%s,2016-%02d,2018-03,%d,%d,2015-01,%d,0.07,%d,%d,%d,%d,%.2f,%s,1,2",
              CARS.get(random.nextInt(CARS.size())),
              random.nextInt(2008, 2015),
              random.nextInt(5, 200) + (row % 700 == 699 ? "000 km" : "000"),
              random.nextInt(1, 13),
              random.nextInt(5000, 15_000),
              random.nextInt(15_000, 30_000),
              random.nextInt(5000, 20_000),
              random.nextInt(1, 13),
              random.nextInt(3, 90),
              random.nextInt(400, 850),
              random.nextInt(60),
              random.nextDouble(0.1, 2.5),
              List.of("performing", "default", "charged off").get(random.nextInt(3)));
      lines.add(row % 97 == 96 ? line.replaceAll("[\\d.]+", "oops") : line);
    }
    lines.add(ROWS / 2, HEADER);
    return Formulas.cells(lines.toArray(String[]::new));
  }

  private static List<Object> outcome(Scorer scorer, String options, CellSource book) {
    Scores scores = new Scores(scorer, book, Options.parse(options), false);
    List<Object> all = new ArrayList<>();
    scores.scan(
        (number, cells) ->
            all.add(number + Arrays.stream(cells).map(Cells::text).toList().toString()));
    assertThat(all).hasSize(ROWS + 2);
    assertThat(scores.scored()).as("%s", all.get(1)).isGreaterThan(ROWS / 4);
    assertThat(scores.failed()).isPositive();
    Collections.addAll(all, scores.scored(), scores.cautioned(), scores.failed(), scores.remarks());
    if (scorer instanceof PortfolioScorer sums) {
      sums.summary().stream().map(Cells::text).forEach(all::add);
    }
    return all;
  }

  private static void assertSame(Supplier<Scorer> scorer, String options) {
    assertThat(outcome(scorer.get(), options, new SharedCells(BOOK, 4)))
        .isEqualTo(outcome(scorer.get(), options, BOOK));
  }

  private static Scorer demo(String name) {
    return Models.load("model", Grid.single("DEMO " + name)).scorer();
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  @ValueSource(strings = "hedonic")
  void everyKind(String name) {
    assertSame(() -> demo(name), name.equals("ve") ? "short_makes=TRUE; as_of=2016-06" : "");
  }

  @Test
  void leases() {
    assertSame(
        () ->
            LeaseScorer.summing(
                ResidualKind.INSTANCE.unwrap(Models.demo(ResidualKind.INSTANCE)),
                Grid.row("OIL 2017-01", "BASELINE")),
        "as_of=2016-12; by=make; paths=1000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DEMO ve", "DEMO autocycle"})
  void anAllowance(String values) {
    Grid demo = Grid.single("DEMO");
    CreditModels models = CreditModels.of(demo, demo, Grid.single(values));
    assertSame(
        () -> new AllowanceScorer(models, Grid.single(Cells.BLANK), true),
        "as_of=2016-06; by=make; short_makes=TRUE");
  }

  @Test
  void aPassStopsWhenItsVisitorSaysOrItsUserCancels() {
    Scores scores = new Scores(demo("twostage"), new SharedCells(BOOK, 4), Options.NONE, false);
    List<Long> seen = new ArrayList<>();
    scores.scan((number, cells) -> seen.add(number) && number < 10);
    assertThat(seen).hasSize(10);

    CellSource.Visitor cancelling =
        (number, cells) -> {
          if (number == 10) {
            Thread.currentThread().interrupt();
          }
          return true;
        };
    assertThatThrownBy(() -> scores.scan(cancelling)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(scores.scored()).isLessThan(ROWS / 2);
  }

  @Test
  void aFaultOfTheWholeTableStillEndsThePass() {
    Object[][] cells = BOOK.toArray();
    cells[ROWS / 2][2] = "year of sale";
    Scores scores =
        new Scores(demo("chargeoff"), new SharedCells(Grid.of(cells), 4), Options.NONE, false);
    assertThatThrownBy(() -> scores.scan((number, row) -> true))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("Row 1501 is a second header");
    assertThat(scores.scored() + scores.failed()).as("the rows before it").isEqualTo(ROWS / 2 - 1);
  }
}
