package recoup.kinds.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.base.Words;
import recoup.table.grid.Grid;

/** Expected values are hand arithmetic, worked in docs/methods/leases.md. */
class QuoteTest {
  private static final String DEAL =
      "msrp=40000; price=38000; residual_share=0.58; term=36; money_factor=0.002;"
          + " acquisition_fee=695; down_payment=2000; rebates=1000; tax_rate=0.07";

  @Test
  void theWorkedQuoteIsRightToTheCent() {
    assertThat(calc().grid("LEASE_QUOTE(\"" + DEAL + "\")").stream())
        .containsExactlyElementsOf(
            cells(
                    "item,value",
                    "gross_cap_cost,38695",
                    "cap_cost_reduction,3000",
                    "adjusted_cap_cost,35695",
                    "residual,23200",
                    "depreciation,12495",
                    "rent_charge,4240.32",
                    "base_payment,464.87",
                    "monthly_tax,32.54",
                    "monthly_payment,497.41",
                    "upfront_tax,0",
                    "due_at_signing,3497.41",
                    "cash_at_signing,2497.41",
                    "total_of_payments,20906.76",
                    "purchase_option,23200")
                .stream()
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "tax_method=payments, 46487, 117147, 463634",
    "tax_method=PRICE, 46487, 266000, 612487",
    "tax_reduction=TRUE, 49741, 21000, 370741",
    "tax_reduction=TRUE; tax_method=payments, 46487, 138147, 484634",
    "tax_reduction=TRUE; tax_method=price, 46487, 266000, 612487"
  })
  void eachTaxMethodIsRightToTheCent(String more, long payment, long upfrontTax, long due) {
    assertThat(cents(DEAL + "; " + more))
        .containsEntry("monthly_payment", payment)
        .containsEntry("upfront_tax", upfrontTax)
        .containsEntry("due_at_signing", due);
  }

  @Test
  void largeIncentivesMayTakeTheCostUnderTheResidual() {
    // -1,000 / 36 + 59,000 × 0.002 = 90.22
    assertThat(cents("price=40000; rebates=11000; residual=30000; term=36; money_factor=0.002"))
        .containsEntry("depreciation", -100_000L)
        .containsEntry("base_payment", 9022L);
  }

  @Test
  void onRandomDealsTheItemsAddUpAndAgreeWithLeasePayment() {
    Random random = new Random(15);
    for (int i = 0; i < 300; i++) {
      long price = 2_500_000 + random.nextInt(5_000_000);
      long[] fees = random.longs(8, 0, 150_000).toArray();
      long tradeIn = random.nextInt(800_000) - 400_000;
      int term = 12 + random.nextInt(49);
      double factor = random.nextInt(400) / 1e5;
      double rate = random.nextInt(1000) / 1e4;
      String method = List.of("monthly", "payments", "price").get(i % 3);
      String deal =
          Words.format(
                  "price=%s; residual=%s; term=%s; money_factor=%s; tax_rate=%s; tax_method=%s;"
                      + " trade_in=%s; ",
                  price / 100.0, price / 2 / 100.0, term, factor, rate, method, tradeIn / 100.0)
              + Words.format(
                  "acquisition_fee=%s; capitalised_fees=%s; down_payment=%s; rebates=%s;"
                      + " upfront_fees=%s; security_deposit=%s; disposition_fee=%s;"
                      + " purchase_fee=%s",
                  fees[0] / 100.0,
                  fees[1] / 100.0,
                  fees[2] / 100.0,
                  fees[3] / 100.0,
                  fees[4] / 100.0,
                  fees[5] / 100.0,
                  fees[6] / 100.0,
                  fees[7] / 100.0);
      Map<String, Long> q = cents(deal);
      long notCash = fees[3] + Math.max(0, tradeIn);
      long adjusted = price + fees[0] + fees[1] - fees[2] - fees[3] - tradeIn;
      long payment = q.get("base_payment") + q.get("monthly_tax");
      long due = fees[2] + notCash + payment + q.get("upfront_tax") + fees[4] + fees[5];
      assertThat(q)
          .as(deal)
          .containsEntry("gross_cap_cost", adjusted + fees[2] + notCash)
          .containsEntry("cap_cost_reduction", fees[2] + notCash)
          .containsEntry("adjusted_cap_cost", adjusted)
          .containsEntry("depreciation", adjusted - price / 2)
          .containsEntry("rent_charge", term * q.get("base_payment") - q.get("depreciation"))
          .containsEntry("monthly_payment", payment)
          .containsEntry("due_at_signing", due)
          .containsEntry("cash_at_signing", due - notCash)
          .containsEntry("total_of_payments", due - fees[5] + (term - 1) * payment + fees[6])
          .containsEntry("purchase_option", price / 2 + fees[7]);
      assertThat(payment / 100.0)
          .as(deal)
          .isCloseTo(
              calc()
                  .number(
                      Words.format(
                          "LEASE_PAYMENT(%s,%s,%s,%s,%s)",
                          adjusted / 100.0,
                          price / 2 / 100.0,
                          term,
                          factor,
                          i % 3 == 0 ? rate : 0)),
              within(0.02));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          residual=90000; msrp=40000                      | NUM   | more than twice the MSRP
          residual=20000; tax_method=upfront              | VALUE | monthly or payments or price
          residual=0.58                                   | NUM   | looks like a share
          residual_share=58; msrp=40000                   | NUM   | such as 0.58 for 58%
          residual_share=0.58                             | VALUE | msrp is not given
          residual_share=0.58; msrp=40                    | NUM   | neither in thousands
          residual_share=0.5; residual=20000; msrp=40000  | VALUE | both residual and residual_share
          msrp=40000                                      | VALUE | no residual
          residual=20000; rebates=30000                   | NUM   | The payment would be -
          residual=20000; rebate=500                      | VALUE | did you mean rebates?
          residual=20000; down_payment=-500               | NUM   | down_payment is -500
          """)
  void termsThatCannotBeMeantGiveAReason(String terms, ErrorKind kind, String phrase) {
    calc()
        .assertFails(
            "LEASE_QUOTE(\"price=38000; term=36; money_factor=0.002; " + terms + "\")",
            kind,
            phrase);
  }

  private static Map<String, Long> cents(String terms) {
    Grid quote = calc().with("terms", Grid.single(terms)).grid("LEASE_QUOTE(terms)");
    Map<String, Long> items = new HashMap<>();
    for (int row = 1; row < quote.rows(); row++) {
      double amount = (Double) quote.get(row, 1);
      long whole = Math.round(100 * amount);
      assertThat(amount).as("whole cents").isEqualTo(whole / 100.0);
      items.put((String) quote.get(row, 0), whole);
    }
    return items;
  }
}
