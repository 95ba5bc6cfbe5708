package recoup.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** Seeded, varied arguments for each function, so many rows long. */
final class CallArguments {
  private final Random random = new Random(1);
  private final int rows;

  CallArguments(int rows) {
    this.rows = rows;
  }

  /** The call, checked once: a benchmark of failures would measure nothing. */
  Supplier<Grid> call(String name) {
    WorksheetFunction function = Catalogue.find(name).orElseThrow();
    List<Object[][]> arguments =
        arguments(name).stream()
            .map(cell -> cell instanceof Object[][] range ? range : new Object[][] {{cell}})
            .toList();
    Grid result = function.call(arguments);
    assertThat(result.rows()).isGreaterThanOrEqualTo(rows);
    assertThat(result.stream().filter(Failure.class::isInstance).limit(1)).isEmpty();
    return () -> function.call(arguments);
  }

  private List<Object> arguments(String name) {
    return switch (name) {
      case "VE_INDEXVALUE" ->
          List.of(
              handle("ve"),
              whole(12, 150),
              whole(15_000, 40_000),
              whole(0, 12),
              "Honda",
              pick("Civic", "Accord"));
      case "VE_CURVE" -> List.of(handle("ve"), "Honda", pick("Civic", "Accord"));
      case "AUTOCYCLE_PTM", "AUTOCYCLE_VALUE" ->
          List.of(
              handle("autocycle"),
              vehicles(),
              whole(42_500, 43_800),
              "RECESSION",
              12_000.0,
              between(0.1, 0.9));
      case "LEASE_RESIDUALRISK" ->
          List.of(handle("autocycle"), vehicles(), whole(42_500, 43_800), whole(8000, 15_000));
      case "AUTOCYCLE_AGE" -> List.of(whole(2005, 2016), whole(42_500, 43_800));
      case "AUTOCYCLE_VINTAGE" -> List.of(between(-0.2, 0.2), between(-0.1, 0.1), whole(1, 5));
      case "LEASE_BREAKEVEN" ->
          List.of(whole(20_000, 30_000), whole(8000, 15_000), whole(24, 60), between(0.01, 0.1));
      case "LEASE_NPV", "LEASE_DEPOSIT" ->
          List.of(
              whole(300, 600),
              whole(20_000, 30_000),
              whole(8000, 15_000),
              whole(24, 60),
              between(0.01, 0.1));
      case "LEASE_YIELD" ->
          List.of(whole(300, 600), whole(20_000, 30_000), whole(8000, 15_000), whole(24, 60));
      case "LEASE_PAYMENT" ->
          List.of(whole(20_000, 30_000), whole(8000, 15_000), whole(24, 60), between(0.001, 0.004));
      case "LGD_NAIVE" -> List.of(between(0.3, 1.5), between(0.3, 1));
      case "LGD_TWOSTAGE" -> List.of(handle("twostage"), between(0.3, 1.5));
      case "LGD_NORMAL" -> List.of(between(0.3, 1.5), between(0.6, 1), 0.1);
      case "LGD_CHARGEOFF" ->
          List.of(whole(0, 40), whole(10, 60), whole(500, 850), whole(1, 60), handle("chain"));
      case "LGD_PERFORMING" ->
          List.of(whole(1, 60), whole(10, 60), whole(500, 850), handle("chain"));
      case "LGD_DEFAULTED" ->
          List.of(handle("chain"), whole(0, 5), whole(10, 60), whole(10, 60), whole(500, 850));
      case "LGD_LOAN" ->
          List.of(
              handle("chain"),
              pick("performing", "default", "charged off"),
              whole(0, 5),
              whole(10, 60),
              whole(10, 60),
              whole(500, 850));
      case "LGD_WORKOUT" ->
          List.of(
              whole(9000, 10_000),
              whole(3, 9),
              whole(8000, 9000),
              between(0, 1),
              new Object[][] {{100.0, 100.0}});
      case "RISKINDEX" -> List.of(whole(40, 130), whole(500, 850));
      case "RISKINDEX_CUSTOM", "RISKINDEX_STEPS" ->
          List.of(
              Formulas.cells(
                      "metric,safest,riskiest,xu,yu,xv,yv",
                      "LTV,0,200,0.5,0.95,0.25,0.05",
                      "FICO,850,300,0.4,0.95,0.1,0.05")
                  .toArray(),
              table(
                  () -> new Object[] {200 * random.nextDouble(), 300 + 550 * random.nextDouble()}));
      case "RISKINDEX_SCURVE" -> List.of(between(0.5, 0.9), 0.95, between(0.1, 0.4), 0.05);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** One vehicle is text, as a formula for each row has it; many are a table. */
  private Object vehicles() {
    if (rows == 1) {
      return "make=Jeep; model=Wrangler; model_year=2014; mileage=35700; as_of=2016-01";
    }
    Object[][] header = {{"make", "model", "model_year", "mileage", "as_of"}};
    Object[][] cars =
        table(
            () ->
                new Object[] {
                  "Toyota",
                  random.nextBoolean() ? "Camry" : "Prius",
                  2008.0 + random.nextInt(7),
                  20_000.0 + random.nextInt(70_000),
                  42_380.0
                });
    return Stream.concat(Arrays.stream(header), Arrays.stream(cars)).toArray(Object[][]::new);
  }

  private static String handle(String kind) {
    return Models.handle(Models.demo(Kinds.named(kind)));
  }

  private Object[][] whole(int from, int to) {
    return table(() -> new Object[] {(double) from + random.nextInt(to - from + 1)});
  }

  private Object[][] between(double from, double to) {
    return table(() -> new Object[] {from + (to - from) * random.nextDouble()});
  }

  private Object[][] pick(String... choices) {
    return table(() -> new Object[] {choices[random.nextInt(choices.length)]});
  }

  private Object[][] table(Supplier<Object[]> row) {
    return Stream.generate(row).limit(rows).toArray(Object[][]::new);
  }
}
