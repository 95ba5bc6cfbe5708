package recoup.kinds.chain;

import java.util.List;
import recoup.base.Quantity;
import recoup.kinds.core.CoefficientTable;
import recoup.model.chargeoff.ChargeOffFit;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Model III and its recovery terms, as the chain and charge-off kinds both store them. */
final class HazardSections {
  static final String SUMMARY = "summary";
  private static final CoefficientTable COEFFICIENTS = CoefficientTable.named("model_iii");
  private static final String DTI_UNIT = "dti_unit";

  private HazardSections() {}

  static Section coefficients(ChargeOffFit fit) {
    return COEFFICIENTS.write(fit.estimates(), term -> List.of());
  }

  static ChargeOffModel model(ModelTable table) {
    return new ChargeOffModel(
        COEFFICIENTS.field(table, ChargeOffFit.BASE_HAZARD).number(Quantity.POSITIVE),
        COEFFICIENTS.number(table, "loan_age"),
        COEFFICIENTS.number(table, "dti"),
        COEFFICIENTS.number(table, "fico"),
        COEFFICIENTS.field(table, ChargeOffFit.CEILING).number(Quantity.FRACTION));
  }

  /** Adds to a summary what a forecast needs. */
  static Section.Builder addTerms(
      Section.Builder summary, RecoveryTerms terms, boolean dtiInPoints) {
    return summary
        .row("cost", terms.cost())
        .row("rate", terms.rate())
        .row("max_months", terms.maxMonths())
        .row(DTI_UNIT, dtiInPoints ? "points" : "fraction");
  }

  static RecoveryTerms terms(ModelTable table) {
    Section summary = table.section(SUMMARY);
    return new RecoveryTerms(
        summary.item("cost").number(Quantity.FRACTION),
        summary.item("rate").number(Quantity.FRACTION),
        summary.item("max_months").number(Quantity.POSITIVE));
  }

  static boolean dtiInPoints(ModelTable table) {
    return table.section(SUMMARY).item(DTI_UNIT).choice("points", "fraction").equals("points");
  }
}
