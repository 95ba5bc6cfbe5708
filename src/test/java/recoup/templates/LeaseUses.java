package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.layout.Template;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.grid.Grid;
import recoup.testing.RealData;

/**
 * What a lease desk does to its two workbooks, in each host. Expected values are hand arithmetic.
 */
abstract class LeaseUses extends BookUses {
  private static final double START = Dates.serial(LocalDate.of(2026, 12, 1));
  private static final String[] TAPE = {
    "Contract,Make,Model,Year,End,RV,Odometer",
    "A,Honda,Civic,2025,2027-12,19000,14000",
    "B,Toyota,Camry,2025,2028-06,23000,11000",
    "C,Toyota,Camry,2024,2025-06,21000,30000"
  };

  @Test
  void theDeskQuotesANewCarAndNetsTheExpectedLoss() {
    try (OpenBook book = open("lease-pricing")) {
      assertThat(book.number("price"))
          .as("a new car is not priced at wholesale")
          .isEqualTo(book.number("msrp"));
      // The worked quote of docs/methods/leases.md.
      book.set("agreed_msrp", 40_000.0);
      book.set("agreed_price", 38_000.0);
      book.set("residual_share", 0.58);
      book.set("agreed_factor", 0.002);
      book.set("fee", 695.0);
      book.set("down_payment", 2000.0);
      book.set("rebates", 1000.0);
      assertThat(book.number("worked_payment")).isEqualTo(497.41);
      assertThat(book.number("paid_cash")).isEqualTo(2497.41);
      assertThat(book.number("quote_total")).isCloseTo(20_906.76 + 395, within(1e-9));
      double month = 1 + 0.0475 / 12;
      double discount = Math.pow(month, -36);
      double atEnd =
          23_200 - book.number("expected_loss") + 395 * book.number("return_probability");
      assertThat(book.number("npv_after_loss"))
          .isCloseTo(
              3000 - 38_000 + 464.87 * (1 - discount) / (1 - 1 / month) + atEnd * discount,
              within(1e-6));
      assertThat((Double) book.get("grid_payment").get(2, 2))
          .isCloseTo(book.number("break_even"), within(1e-9));
      assertThat(book.number("checks_failed")).isZero();

      // Each break-even figure, typed in, gives an NPV of 0 up to a payment's rounding.
      double residual = book.number("break_even_residual");
      double rate = book.number("break_even_rate");
      book.set("agreed_factor", book.number("break_even_factor"));
      assertThat(book.number("npv_after_loss")).isCloseTo(0, within(0.5));
      book.set("agreed_factor", 0.002);
      book.set("apr", rate);
      assertThat(book.number("npv_after_loss")).isCloseTo(0, within(0.01));
      book.set("apr", 0.0475);
      book.set("residual_share", residual / 40_000);
      assertThat(book.number("npv_after_loss")).isCloseTo(0, within(2.0));
    }
  }

  @Test
  void theDeskOpensOnTodayUntilItsModelIsThreeYearsOld() {
    try (OpenBook book = open("lease-pricing")) {
      // The demonstration model's last sale is in November 2026.
      for (String day : List.of("2027-10-15", "2029-11-30", "2029-12-01")) {
        double today = Dates.serial(LocalDate.parse(day));
        boolean old = day.equals("2029-12-01");
        book.set(Template.CLOCK, today);
        assertThat(book.number("start")).isEqualTo(old ? START : today);
        assertThat(text(book, "desk_cautions").contains("Start is not today")).isEqualTo(old);
        assertThat(book.number("residual") / book.number("msrp")).as(day).isBetween(0.4, 0.85);
        assertThat(book.number("checks_failed")).as(day).isZero();
      }
    }
  }

  @Test
  void theDeskTakesTheGuidesOverrideForItsCarTermAndMileage() {
    try (OpenBook book = open("lease-pricing")) {
      // The guide's fifth row is the second car at 12,000 miles, and it compares 36 months.
      book.paste("guide_override", 4, Grid.single(0.53));
      book.set("agreed_msrp", 40_000.0);
      assertThat(book.number("contract_residual")).isCloseTo(book.number("residual"), within(0.01));

      book.set("car", book.get("stock_car").get(1, 0));
      assertThat(book.number("contract_residual")).isEqualTo(21_200);
      assertThat(text(book, "desk_cautions")).contains("The residual is your override");
      assertThat(book.number("checks_failed")).isZero();

      book.set("term", 24.0);
      assertThat(book.number("contract_residual")).isCloseTo(book.number("residual"), within(0.01));
      assertThat(text(book, "desk_cautions")).contains("another term or mileage");

      book.set("term", 36.0);
      book.set("agreed_residual", 20_000.0);
      assertThat(book.number("contract_residual")).isEqualTo(20_000);
      assertThat(text(book, "desk_cautions")).doesNotContain("override");
    }
  }

  @Test
  void theDeskSaysInOneLineWhatItCannotAnswer() {
    try (OpenBook book = open("lease-pricing")) {
      book.set("scenario", "SLUMP");
      assertThat(book.warning("Desk")).contains("no forecast", "There is no scenario \"SLUMP\"");
      assertNoErrors(book, "Desk", "Quote", "Guide");
      assertThat(book.number("checks_failed")).isPositive();

      // An agreed residual needs no forecast: (18,125 / 36 + 78,125 × 0.00245) × 1.07.
      book.set("agreed_price", 48_530.0);
      book.set("agreed_residual", 30_000.0);
      book.set("agreed_factor", 0.00245);
      assertThat(book.number("payment")).isEqualTo(743.52);

      book.set("scenario", "BASELINE");
      book.set("tax_method", "weekly");
      assertThat(book.warning("Desk"))
          .contains("monthly or payments or price")
          .doesNotContain("SLUMP");
      assertNoErrors(book, "Desk", "Quote");

      book.set("tax_method", "price");
      book.set("risk_scenario", "SLUMP");
      assertThat(text(book, "scenario_unanswered")).contains("There is no scenario");
      assertThat(book.number("checks_failed")).isZero();

      book.set("agreed_residual", 55.0);
      book.set("agreed_factor", 0.0475);
      book.paste("stock_data", 1, cells("Old one,Honda,Nameless,2020,"));
      book.set("car", "Old one");
      assertThat(book.warning("Desk"))
          .contains("amount must be", "Money factor must", "no mileage");
      assertThat(book.warning("Cars")).contains("MSRP of the sample's");
    }
  }

  @Test
  void aNameplateThatTheModelNeverSawIsPricedWithACaution() {
    try (OpenBook book = open("lease-pricing")) {
      book.paste("stock_data", 30, cells("Launch,Honda,Prologue,2027,,48000"));
      book.set("car", "Launch");
      assertThat(book.number("price")).isEqualTo(48_000);
      assertThat(book.number("residual") / 48_000).isBetween(0.35, 0.8);
      assertThat(text(book, "deal_caution")).containsIgnoringCase("Prologue");

      // The guide's 89th row is the 30th car at 12,000 miles, and its second term is 36 months.
      book.paste("guide_outside", 88, Grid.single(0.5));
      double ours = Math.rint(100 * book.number("residual") / 48_000);
      assertThat((Double) book.get("guide_share").get(88, 1)).isCloseTo(ours / 100, within(1e-12));
      assertThat(book.get("guide_gap").get(88, 0)).isEqualTo(ours - 50);
      book.paste("guide_override", 88, Grid.single(0.53));
      assertThat(book.get("guide_gap").get(88, 0)).isEqualTo(3.0);
      assertThat(book.number("checks_failed")).isZero();
    }
  }

  @Test
  void theBookFollowsAPastedTapeWithItsOwnHeaders() {
    try (OpenBook book = open("lease-book")) {
      book.paste("tape", 0, cells(TAPE));
      assertThat(book.warning("Leases")).contains("mixed with the sample");
      book.paste("tape", 0, Grid.of(new Object[601][10]));
      book.paste("tape", 0, cells(TAPE));
      assertThat(book.warning("Book")).contains("cannot be valued", "no column for maturity");
      assertNoErrors(book, "Book", "By maturity", "By model", "Worst", "Left out");

      book.set("more_options", "maturity=End; contract_residual=RV; lease_id=Contract");
      book.set("as_of", START);
      book.paste("scenario_name", 1, cells("MARKET -15%", "SLUMP"));
      assertThat(book.number("book_residual")).isEqualTo(42_000);
      assertThat(book.number("leases_left_out")).isEqualTo(1);
      assertThat(book.warning("Book")).contains("Left out sheet");
      assertThat(text(book, "omitted_text")).contains("before as_of");
      assertThat(book.get("by_maturity_group").stream().limit(4))
          .containsExactly("2025-06", "2027-12", "2028-06", "");
      assertThat(book.get("costly_lease").stream().limit(3))
          .containsExactlyInAnyOrder("A", "B", "");
      assertThat(book.get("by_model_group").get(0, 0))
          .isEqualTo(text(book, "costly_lease").equals("A") ? "Civic" : "Camry");
      Grid scenarios = book.get("scenario");
      assertThat((Double) scenarios.get(2, 1))
          .isCloseTo(0.85 * book.number("book_value"), within(1e-6));
      assertThat(scenarios.get(3, 1)).isEqualTo("");
      assertThat(book.failedChecks()).isEmpty();
      assertNoErrors(book, "Book", "By maturity", "By model", "Worst", "Left out", "Leases");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hedonic", "champion"})
  void bothWorkbooksTakeAModelOfRealSales(String method, @TempDir Path folder) throws IOException {
    Grid model =
        calc()
            .with("sales", RealData.file("vehicles/carvana_with_msrp.csv"))
            .grid("AUTOCYCLE_FIT(sales,,\"method=" + method + "\")");
    List<LoadedModel> given = List.of(Models.load("model", model));
    Path desk = Files.write(folder.resolve("desk.xlsx"), Templates.build("lease-pricing", given));
    try (OpenBook book = open(desk)) {
      double baseline = book.number("residual");
      book.set("scenario", "MARKET -15%");
      assertThat(book.number("residual")).isCloseTo(0.85 * baseline, within(1e-6));
      assertThat(book.caution("Desk")).isEmpty();
      assertThat(book.number("checks_failed")).isZero();
    }
    Path leases = Files.write(folder.resolve("leases.xlsx"), Templates.build("lease-book", given));
    try (OpenBook book = open(leases)) {
      double baseline = book.number("book_value");
      book.set("scenario_name", "MARKET -15%");
      assertThat(book.number("book_value")).isCloseTo(0.85 * baseline, within(1e-3));
      assertThat(book.number("checks_failed")).isZero();
    }

    // Pasted over the demonstration, it meets cars and scenarios that were not chosen for it.
    Object[][] pasted = model.toArray();
    for (Object[] row : pasted) {
      // As from a CSV file, in which TRUE is text: the test's link to Calc passes no Booleans.
      Arrays.setAll(row, i -> row[i] instanceof Boolean ? Cells.text(row[i]) : row[i]);
    }
    try (OpenBook book = open("lease-pricing")) {
      book.paste("model_table", 0, Grid.of(pasted));
      book.paste("stock_data", 30, cells("Mine,Chevrolet,Cobalt,2009,20000"));
      book.set("car", "Mine");
      book.set("start", Dates.serial(LocalDate.of(2011, 1, 1)));
      assertThat(book.number("residual"))
          .as("the same model, called directly")
          .isCloseTo(
              calc()
                  .with("fitted", model)
                  .number(
                      "AUTOCYCLE_VALUE(fitted,\"make=Chevrolet; model=Cobalt; model_year=2009;"
                          + " mileage=20000; as_of=2011-01\",\"2014-01\",,12000)"),
              within(1e-6));
      assertThat((Double) book.get("shares_share").get(88, 1))
          .as("the guide's cell for that car")
          .isCloseTo(book.number("residual") / book.number("msrp"), within(1e-6));

      assertThat(book.number("risk_value")).isCloseTo(book.number("residual"), within(1e-6));
      assertThat(book.number("checks_failed")).isZero();
    }
    try (OpenBook book = open("lease-book")) {
      book.paste("model_table", 0, Grid.of(pasted));
      assertNoErrors(book, "Book", "By maturity", "By model", "Worst", "Left out", "Leases");
    }
  }

  private static void assertNoErrors(OpenBook book, String... sheets) {
    for (String sheet : List.of(sheets)) {
      assertThat(book.get("'" + sheet + "'!A1:L90").stream())
          .as(sheet)
          .noneMatch(Failure.class::isInstance);
    }
  }

  private static String text(OpenBook book, String name) {
    return Cells.text(book.get(name).get(0, 0));
  }
}
