package recoup.kinds.chain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import recoup.base.Quantity;
import recoup.model.chargeoff.ChargeOffFit;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Loan;
import recoup.stats.Estimate;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Model III and its terms in a model table, and back. Both kinds hold them the same way. */
final class HazardSections {
  static final String SUMMARY = "summary";
  private static final String COEFFICIENTS = "model_iii";
  private static final String BASE = "lambda_0";
  private static final String CEILING = "ceiling";
  private static final String DTI_UNIT = "dti_unit";

  private HazardSections() {}

  static Section coefficients(ChargeOffFit fit) {
    Map<String, Estimate> terms = new LinkedHashMap<>();
    terms.put(BASE, fit.baseHazard());
    Loan.Input.UNSECURED.forEach(input -> terms.put(input.label(), fit.slope(input)));
    terms.put(CEILING, fit.ceiling());
    Section.Builder section = Section.builder(COEFFICIENTS, "term", "estimate", "std_error");
    terms.forEach(
        (term, estimate) -> section.row(term, estimate.value(), estimate.standardError()));
    return section.build();
  }

  static ChargeOffModel model(ModelTable table) {
    Section section = table.section(COEFFICIENTS);
    Function<String, Field> estimate = term -> section.entry(term).get("estimate");
    return new ChargeOffModel(
        estimate.apply(BASE).number(Quantity.POSITIVE),
        estimate.apply("loan_age").number(Quantity.ANY),
        estimate.apply("dti").number(Quantity.ANY),
        estimate.apply("fico").number(Quantity.ANY),
        estimate.apply(CEILING).number(Quantity.FRACTION));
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
