package recoup.templates.lease;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Words;
import recoup.layout.Page;
import recoup.layout.PageColumn;

/** The Desk's workings for the expected loss, at the contract's residual and at others. */
final class DeskRisk {
  private static final int COARSE = 13;
  private static final int FINE = 11;

  private final Page page;
  private final int carColumns;

  private DeskRisk(Page page, int carColumns) {
    this.page = page;
    this.carColumns = carColumns;
  }

  static void add(Page page, int carColumns) {
    DeskRisk risk = new DeskRisk(page, carColumns);
    risk.deal();
    risk.breakEvenResidual();
  }

  /** A formula for the fee that is expected at the end, given the chance of return. */
  static String fees(String returned) {
    return Words.format("%1$s*SUM(disposition_fee)+(1-%1$s)*SUM(purchase_fee)", returned);
  }

  private void deal() {
    page.heading("The deal's risk");
    page.output(
        "net_deposit",
        "Received at signing, less fees paid on",
        "price+SUM(fee)-cap_cost",
        CENTS,
        "before the first payment");
    page.output("end_discount", "The worth of 1 at the end", "(1+apr/12)^-term", DEC6, "");
    page.output("annuity", "The worth of 1 a month", "-PV(apr/12,term,1,0,1)", DEC6, "");
    String risk = "INDEX(LEASE_BOOK(the_model,deal_lease,lease_options,scenario&from_start),2,%s)";
    List<PageColumn> columns = lease("contract_residual");
    columns.add(each("loss", "Expected loss", MONEY, risk.formatted(2)));
    columns.add(each("returned", "Comes back", PERCENT, risk.formatted(3)));
    columns.add(each("fees", "Expected fee", MONEY, fees("[returned]")));
    columns.add(each("npv", "This deal", MONEY, npv("base_payment")));
    columns.add(each("caution", "Caution", TEXT, risk.formatted(5) + "&\"\""));
    page.table("deal", 1, columns.toArray(PageColumn[]::new));
    page.nameColumns("deal_lease", "deal_car", "deal_residual");
    page.output(
        "first_unanswered",
        "The first scenario with no answer",
        "IFERROR(INDEX(risk_scenario,MATCH(1,answers_missing,0)),\"\")",
        GENERAL,
        "");
    page.table(
        "answers",
        steps("row", "The Desk's scenario", WHOLE, 1, 1, ModelInUse.SCENARIOS),
        each(
            "missing",
            "Unanswered",
            WHOLE,
            "IF(AND(INDEX(risk_scenario,[row])<>\"\",LEN(INDEX(risk_value,[row]))=0),1,0)"));
  }

  /** Tries residuals a tenth of the forecast apart, then a hundredth, and joins the nearest two. */
  private void breakEvenResidual() {
    page.heading("The residual at which the deal breaks even");
    trials("coarse", COARSE, "ROUND(residual*(0.2+0.1*[step]),0)");
    page.output(
        "coarse_last", "The last of those rows with no loss", "MAX(coarse_gains)", WHOLE, "");
    trials(
        "fine",
        FINE,
        "INDEX(coarse_residual,MAX(1,coarse_last))+([step]-1)*ROUND(residual/100+1,0)");
    page.output("fine_last", "The last of those rows with no loss", "MAX(fine_gains)", WHOLE, "");
    String at = "INDEX(fine_%s,fine_last%s)";
    page.output(
        "residual_found",
        "The residual",
        Words.format(
            "IF(coarse_last=0,\"none\",IF(coarse_last=%1$s,\"over \"&MAX(coarse_residual),"
                + "IFERROR(%2$s+(%3$s-%2$s)*%4$s/(%4$s-%5$s),\"none\")))",
            COARSE,
            at.formatted("residual", ""),
            at.formatted("residual", "+1"),
            at.formatted("npv", ""),
            at.formatted("npv", "+1")),
        MONEY,
        "");
  }

  private void trials(String name, int rows, String residual) {
    List<PageColumn> columns = lease(residual);
    columns.add(steps("step", "Step", WHOLE, 1, 1, rows));
    columns.add(
        headed(
            "value",
            MONEY,
            "IFERROR(LEASE_BOOK(the_model,"
                + name
                + "_lease,lease_options,scenario&from_start),\"\")"));
    columns.add(spill("loss", "", MONEY));
    columns.add(spill("returned", "", PERCENT));
    columns.add(spill("reason", "", TEXT));
    columns.add(spill("caution", "", TEXT));
    columns.add(
        each(
            "fees", "Expected fee", MONEY, "IF(ISNUMBER([loss])," + fees("[returned]") + ",\"\")"));
    String payment = "((cap_cost-[residual])/term+(cap_cost+[residual])*money_factor)";
    columns.add(each("npv", "NPV", MONEY, "IF(ISNUMBER([loss])," + npv(payment) + ",\"\")"));
    columns.add(
        each("gains", "Step, if no loss", WHOLE, "IF(ISNUMBER([npv]),IF([npv]>=0,[step],0),0)"));
    columns.add(each("drawn", "Other residuals", MONEY, "SUM([npv])"));
    page.table(name, rows, columns.toArray(PageColumn[]::new));
    page.nameColumns(name + "_lease", name + "_car", name + "_residual");
  }

  /** The columns of a lease of the chosen car, as LEASE_BOOK reads them. They start in column A. */
  private List<PageColumn> lease(String residual) {
    return new ArrayList<>(
        List.of(
            each("car", "", GENERAL, "INDEX(chosen,2,COLUMN())")
                .under(GENERAL, DeskWorkings.headers("chosen", 1, carColumns)),
            each("read", "As of", MONTH, "start"),
            each("maturity", "Maturity", MONTH, "end_date"),
            each("residual", "Contract residual", MONEY, residual)));
  }

  private static String npv(String payment) {
    return "net_deposit-price+" + payment + "*annuity+([residual]-[loss]+[fees])*end_discount";
  }
}
