package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.Failure;
import recoup.call.About;
import recoup.call.Catalogue;
import recoup.commands.Area;
import recoup.table.Cells;
import recoup.table.Grid;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;

/** Every function gives in Calc, cell for cell, what it gives on POI. */
class EveryFunctionIT {
  private static final String CAR =
      "\"make=Honda; model=Accord; model_year=2013; mileage=40000; as_of=2016-01\"";
  private static final String SPEC =
      "{\"metric\",\"safest\",\"riskiest\",\"xu\",\"yu\",\"xv\",\"yv\";\"ltv\",0,200,0.5,0.95,0.25,0.05;\"fico\",850,300,0.42,0.95,0.11,0.05}";

  /** Each function's arguments. */
  private static final ImmutableMap<String, String> CALLS =
      ImmutableMap.<String, String>builder()
          .put("VE_FIT", "appraisals,\"min_count=20\"")
          .put("VE_INDEXVALUE", "\"DEMO\",{12;72},27000,,\"Honda\",{\"Civic\",\"Accord\"}")
          .put("VE_CURVE", "VE_FIT(appraisals),{\"Honda\";\"Ford\"}")
          .put("AUTOCYCLE_FIT", "sales,macro")
          .put("AUTOCYCLE_PTM", "residual," + CAR + ",DATE(2017,6,1),\"RECESSION\"")
          .put("AUTOCYCLE_VALUE", "residual," + CAR + ",{\"2017-01\";\"2018-01\"},,\"PARKED\",0.8")
          .put("AUTOCYCLE_EXPLAIN", "residual," + CAR + ",\"2017-01\"")
          .put("AUTOCYCLE_VEHICLE", "{\"make\",\"model_year\"},{\"Jeep\",2014}")
          .put("AUTOCYCLE_SCENARIO", "residual,\"OIL\",6")
          .put("AUTOCYCLE_AGE", "2008,DATE(2008,2,29)")
          .put("AUTOCYCLE_VINTAGE", "-0.13,0.011,{1,2}")
          .put("AUTOCYCLE_VALIDATE", "sales,\"2014-12\",macro")
          .put("LEASE_BREAKEVEN", "17726,9137,36,0.0475,,,TRUE")
          .put("LEASE_NPV", "300,17726,9137,{24,36},0.0475")
          .put("LEASE_DEPOSIT", "250,17726,9137,36,0.0475")
          .put("LEASE_YIELD", "300,17726,9137,36")
          .put("LEASE_PAYMENT", "48125,30000,36,0.00245,0.07")
          .put("LEASE_RESIDUALRISK", "residual," + CAR + ",\"2018-01\",11000")
          .put("LGD_NAIVE", "{0.2;0.9},{0.8,0.5}")
          .put("LGD_TWOSTAGE_FIT", "sold")
          .put("LGD_TWOSTAGE", "\"DEMO\",{0.7,0.9}")
          .put("LGD_NORMAL", "0.8,0.8,0.1")
          .put("LGD_SIMULATE", "5,0.8,0.1,0.8,0.1,3")
          .put("LGD_CHARGEOFF", "{0;12},35,700")
          .put("LGD_DEFAULTED", "chain,3,24,35,700")
          .put("LGD_PERFORMING", "24,35,700,chain")
          .put("LGD_LOAN", "chain,{\"performing\";\"default\";\"charged off\"},3,24,35,700")
          .put("LGD_CHARGEOFF_FIT", "chargeoffs")
          .put("LGD_CHAIN_FIT", "panel")
          .put("LGD_STATES", "panel")
          .put("LGD_WORKOUT", "10000,5,9800,0.3,{100,100}")
          .put("LGD_PROBATION", "{\"year\",\"Delinquent\",3,6,9,12;2010,0.3,0.5,0.4,0.2,0.1}")
          .put("LGD_VALIDATE", "{0.1;0.5;0.3;0.9;0},{0.2;0.3;0.4;0.7;0.1}")
          .put("RISKINDEX", "{48;92},{655;803}")
          .put("RISKINDEX_CUSTOM", SPEC + ",{48,655}")
          .put("RISKINDEX_STEPS", SPEC + ",{48,655}")
          .put("RISKINDEX_SCURVE", "0.5,0.95,0.25,0.05")
          .put("RECOUP_MODEL", "\"DEMO ve\"")
          .put("RECOUP_SECTION", "\"DEMO twostage\",\"coefficients\"")
          .put("RECOUP_BLOCK", "{1,2;3,4},3,3")
          .buildOrThrow();

  private static final Map<String, Grid> EXPECTED = new HashMap<>();
  private static final Map<String, String> PLACES = new HashMap<>();

  private static Formulas poi = Formulas.calc();
  private static CalcBook book;

  @BeforeAll
  static void calculateInBothHosts(@TempDir Path folder) throws IOException {
    Calc calc = Calc.shared();
    StoredBook stored = new StoredBook();
    Map<String, Grid> tables = new HashMap<>(Samples.TABLES);
    tables.forEach((name, cells) -> poi = poi.with(name, cells));
    tables.put("residual", poi.grid("AUTOCYCLE_FIT(sales,macro)"));
    tables.put("chain", poi.grid("LGD_CHAIN_FIT(panel)"));
    tables.forEach((name, cells) -> poi = poi.with(name, cells));
    tables.forEach(stored::table);
    int top = 1;
    for (String function : CALLS.keySet()) {
      Grid expected = EXPECTED.computeIfAbsent(function, name -> poi.any(formula(name)));
      Area area = new Area("Formulas", top, 0, expected.rows(), expected.columns());
      stored.formula(
          area.isCell() ? area.address() + ":" + area.address() : area.address(),
          formula(function));
      PLACES.put(function, area.address());
      top += expected.rows();
    }
    book = calc.open(stored.save(folder.resolve("every.xlsx")));
  }

  @AfterAll
  static void close() {
    Optional.ofNullable(book).ifPresent(CalcBook::close);
  }

  /** The two that report on their host are tested below. */
  static Stream<String> functions() {
    return Catalogue.names().stream()
        .filter(name -> !Set.of("RECOUP_VERSION", "RECOUP_ERRORS").contains(name));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void agreesWithPoi(String function) {
    assertThat(CALLS).as("a call of each function").containsKey(function);
    assertThat(
            EXPECTED.get(function).stream().filter(Failure.class::isInstance).map(Object::toString))
        .isEmpty();
    Reports.assertSame(book.get(PLACES.get(function)), EXPECTED.get(function));
  }

  @Test
  void reportsItsHostAndItsLatestFailure(@TempDir Path folder) throws IOException {
    StoredBook stored =
        new StoredBook()
            .formula("A1", "RECOUP_VERSION()")
            .formula("A2", "IFERROR(LGD_NAIVE(-77,1),INDEX(RECOUP_ERRORS(1),2,3))");
    try (CalcBook own = Calc.shared().open(stored.save(folder.resolve("state.xlsx")))) {
      assertThat(Cells.text(own.get("A1").get(0, 0))).contains(About.version(), "LibreOffice Calc");
      assertThat(own.get("A2").get(0, 0))
          .isEqualTo(
              ((Failure) poi.any("LGD_NAIVE(-77,1)").get(0, 0))
                  .reason()
                  .replace("LGD_NAIVE: ", ""));
    }
  }

  private static String formula(String function) {
    return function + "(" + CALLS.get(function) + ")";
  }
}
