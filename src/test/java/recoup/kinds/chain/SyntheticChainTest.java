package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.sample.SyntheticPanel;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** The whole chain on synthetic panels, whose true parameters are known. */
class SyntheticChainTest {
  private static final ImmutableMap<String, Double> TRUE_HAZARD =
      ImmutableMap.of("lambda_0", 0.49, "loan_age", -0.004, "dti", -0.0179, "fico", 0.00094);
  private static final SyntheticPanel PANEL = new SyntheticPanel(25_000, 7);
  private static final ModelTable MODEL = Panels.fit(PANEL, "");
  private static final Grid STATES = ChainKind.INSTANCE.states(FitRequest.of(PANEL, Options.NONE));
  private static final List<String> FITTED_SECTIONS =
      List.of(
          "stages",
          "periods",
          "probation_study",
          "resolution_study",
          "recovery_study",
          "model_iii",
          "model_ii_tree",
          "model_i",
          "model_i_anova");

  @Test
  void theFitRecoversTheTrueHazardWithAndWithoutCensoring() {
    List<Object[]> rows = Panels.rows(new SyntheticPanel(100_000, 1));
    Map<Object, Long> pursued =
        rows.stream()
            .filter(row -> row[8].equals(1.0))
            .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.counting()));
    // Keep only the charge-offs that were followed for all 48 months; then cut a third of them
    // short.
    rows.removeIf(row -> pursued.getOrDefault(row[0], 49L) < 49);
    assertTrueHazard(Panels.fit(Panels.grid(rows), "validate=FALSE"));

    Random random = new Random(1);
    Map<Object, Integer> left = new HashMap<>();
    List<Object[]> cut =
        rows.stream()
            .filter(
                row -> {
                  if (!row[8].equals(1.0)) {
                    return true;
                  }
                  left.putIfAbsent(row[0], left.size() % 3 == 0 ? 2 + random.nextInt(24) : 49);
                  return left.merge(row[0], -1, Integer::sum) >= 0;
                })
            .toList();
    ModelTable censored = Panels.fit(Panels.grid(cut), "validate=FALSE");
    assertThat(
            Panels.number(censored, "recovery_study", "48", "accounts")
                / Panels.number(censored, "recovery_study", "1", "accounts"))
        .isCloseTo(2.0 / 3, within(0.01));
    assertTrueHazard(censored);
  }

  @Test
  void theCeilingRecoversATrueCollectableShareOfFortyPercent() {
    ModelTable model = Panels.fit(new SyntheticPanel(100_000, 1, 0.4), "ceiling=TRUE");
    assertThat(Panels.number(model, "model_iii", "ceiling", "estimate"))
        .isCloseTo(0.4, within(0.02));
  }

  @Test
  void modelThreeAloneRecoversTheTrueHazard() {
    assertTrueHazard(Models.demo(ChargeOffKind.INSTANCE).table());
  }

  @Test
  void shufflingTheRowsChangesNothing() {
    List<Object[]> rows = Panels.rows(PANEL);
    Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
    assertThat(Panels.fit(Panels.grid(rows), "")).isEqualTo(MODEL);
  }

  @Test
  void nothingAfterTheCutOffReachesTheFit() {
    // 107 months separate the first and the last, so three quarters of the way is 80 months on.
    assertThat(Panels.number(MODEL, "summary", "cutoff", "value")).isEqualTo(201409);
    Predicate<Object[]> later =
        row -> row[1].toString().startsWith("20") && row[1].toString().compareTo("2014-10") > 0;
    assertSameFit(spoil(later), "");
    List<Object[]> early = Panels.rows(PANEL);
    early.removeIf(later);
    assertSameFit(Panels.grid(early), "cutoff=2014-09");
  }

  @Test
  void noAccountIsOnBothSidesAndThoseHeldOutDoNotReachTheFit() {
    Set<Object> inSample = accounts("in sample");
    Set<Object> heldOut = accounts("out of sample");
    assertThat(inSample).doesNotContainAnyElementsOf(heldOut);
    assertThat((double) inSample.size() / (inSample.size() + heldOut.size()))
        .isCloseTo(0.7, within(0.002));
    assertSameFit(spoil(row -> heldOut.contains(row[0])), "");
    assertThat(Panels.fit(PANEL, "seed=2").section("model_iii"))
        .isNotEqualTo(MODEL.section("model_iii"));
  }

  @Test
  void eachModelIsValidatedOnEachPartAndTheModelReturnedIsTheOneValidated() {
    Map<List<Object>, Object[]> panel = new HashMap<>();
    Panels.rows(PANEL).stream()
        .skip(1)
        .forEach(
            row ->
                panel.put(
                    List.of(
                        row[0], Double.valueOf(row[1].toString().replace("-", "").substring(0, 6))),
                    row));
    List<Object[]> lines = Panels.rows(STATES);
    assertThat(MODEL.section("validation").rows()).hasSize(9);
    for (List<Object> figures : MODEL.section("validation").rows()) {
      List<Object[]> own =
          lines.stream()
              .filter(line -> line[4].equals(figures.get(0)) && line[3].equals(figures.get(1)))
              .toList();
      assertThat(figures.get(2)).isEqualTo((double) own.size());
      assertThat((Double) figures.get(6))
          .isCloseTo(
              own.stream()
                  .mapToDouble(line -> (Double) line[6] - (Double) line[7])
                  .average()
                  .orElseThrow(),
              within(1e-12));
      if (!figures.get(0).equals("III")) {
        Object[] line = own.get(own.size() / 2);
        Object[] row = panel.get(List.of(line[0], line[1]));
        String formula =
            "LGD_LOAN(FITTED,\""
                + line[2]
                + "\","
                + line[5]
                + ","
                + row[2]
                + ","
                + row[4]
                + ","
                + row[3]
                + ")";
        assertThat(Formulas.calc().with("FITTED", MODEL.toGrid()).number(formula))
            .isEqualTo(line[7]);
      }
    }
  }

  @Test
  void eachLeafCountsItsAccountsAndThinLeavesAreFlagged() {
    List<Object[]> rows =
        Panels.rows(STATES).stream()
            .filter(line -> line[4].equals("II") && line[3].equals("in sample"))
            .toList();
    int thin = 0;
    for (List<Object> leaf : MODEL.section("model_ii_rules").rows()) {
      long accounts =
          rows.stream()
              .filter(line -> line[7].equals(leaf.get(2)))
              .map(line -> line[0])
              .distinct()
              .count();
      if ((Double) leaf.get(2) > 0) { // several leaves may be held at 0
        assertThat(leaf.get(4)).isEqualTo((double) accounts);
      }
      thin += (Double) leaf.get(4) < 10 ? 1 : 0;
    }
    assertThat(Panels.notes(MODEL)).contains("warning: In " + thin + " of Model II's");
    assertThat(Panels.notes(Panels.fit(PANEL, "min_leaf=150"))).doesNotContain("of Model II's");
  }

  @Test
  void withoutValidationNothingIsHeldOut() {
    ModelTable model = Panels.fit(PANEL, "validate=FALSE");
    assertThat(Panels.column(model, "validation", "part")).containsOnly("in sample");
    assertThat(Panels.notes(model)).contains("nothing was held out");
  }

  @Test
  void aRowThatLacksAnInputStillCountsForTheStates() {
    List<Object[]> rows = Panels.rows(PANEL);
    rows.stream().filter(row -> row[6].equals(90.0)).forEach(row -> row[3] = 9999.0);
    ModelTable model = Panels.fit(Panels.grid(rows), "");
    assertThat(model.section("outcomes")).isEqualTo(MODEL.section("outcomes"));
    assertThat(model.section("model_iii")).isEqualTo(MODEL.section("model_iii"));
    assertThat(Panels.number(model, "stages", "II", "rows_incomplete"))
        .isPositive()
        .isEqualTo(
            Panels.number(MODEL, "stages", "II", "rows")
                - Panels.number(model, "stages", "II", "rows"));
    assertThat(Panels.notes(model)).contains("fico is not a number, or is out of range", "9999");
  }

  private static void assertTrueHazard(ModelTable model) {
    TRUE_HAZARD.forEach(
        (term, truth) -> {
          double error = Panels.number(model, "model_iii", term, "std_error");
          assertThat(error).as(term).isLessThan(Math.abs(truth) / 2);
          assertThat(Panels.number(model, "model_iii", term, "estimate"))
              .as(term)
              .isCloseTo(truth, within(3 * error));
        });
  }

  private static Set<Object> accounts(String part) {
    return Panels.rows(STATES).stream()
        .filter(line -> line[3].equals(part))
        .map(line -> line[0])
        .collect(Collectors.toSet());
  }

  /** The panel, with other inputs, arrears and collections in some rows. */
  private static Grid spoil(Predicate<Object[]> which) {
    List<Object[]> rows = Panels.rows(PANEL);
    rows.stream()
        .filter(which)
        .forEach(
            row -> System.arraycopy(new Object[] {555.0, 61.0, 7777.0, 120.0, 99.0}, 0, row, 3, 5));
    return Panels.grid(rows);
  }

  private static void assertSameFit(Grid panel, String options) {
    ModelTable model = Panels.fit(panel, options);
    FITTED_SECTIONS.forEach(name -> assertThat(model.section(name)).isEqualTo(MODEL.section(name)));
    assertThat(model.section("validation")).isNotEqualTo(MODEL.section("validation"));
  }
}
