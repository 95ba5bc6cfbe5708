package recoup.kinds.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.residual.Challenger;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Equation;
import recoup.stats.Estimate;
import recoup.stats.Regression;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The sections that hold a model's equations and their coefficients. */
final class EquationSections {
  private static final String COEFFICIENTS = "coefficients";

  private EquationSections() {}

  static List<Section> write(Map<String, Regression> regressions) {
    Section.Builder equations =
        Section.builder("equations", "equation", "n", "terms", "aliased", "r2");
    Section.Builder coefficients =
        Section.builder(
            COEFFICIENTS, "equation", "term", "coefficient", "standard_error", "t", "p", "status");
    regressions.forEach(
        (name, fit) -> {
          int aliased = 0;
          List<Estimate> estimates = fit.estimates();
          for (int term = 0; term < estimates.size(); term++) {
            Estimate estimate = estimates.get(term);
            boolean fitted = estimate.standardError().isPresent();
            aliased += fitted ? 0 : 1;
            coefficients.row(
                name,
                fit.terms().get(term),
                estimate.value(),
                estimate.standardError(),
                estimate.t(),
                estimate.p(fit.freedom()),
                fitted ? "fitted" : "aliased");
          }
          equations.row(name, fit.n(), estimates.size(), aliased, fit.r2());
        });
    return List.of(equations.build(), coefficients.build());
  }

  static Challenger challenger(ModelTable table, Basis basis) {
    Design percentile = Design.percentile(basis);
    return new Challenger(
        read(table, Challenger.RANK, Design.rank(basis)),
        IntStream.range(0, Challenger.PERCENTILES.length())
            .mapToObj(curve -> read(table, Challenger.equationName(curve), percentile))
            .toList());
  }

  /** The equation of that name, which must have exactly the design's terms, in any order. */
  static Equation read(ModelTable table, String name, Design design) {
    Map<String, Double> byTerm = new HashMap<>();
    for (Section.Entry entry : table.section(COEFFICIENTS).entries()) {
      if (entry.get("equation").text().equals(name)) {
        byTerm.put(entry.get("term").text(), entry.get("coefficient").number(Quantity.ANY));
      }
    }
    ImmutableDoubleArray.Builder coefficients = ImmutableDoubleArray.builder(design.size());
    for (String term : design.terms()) {
      Double coefficient = byTerm.remove(term);
      if (coefficient == null) {
        throw mismatch(name, "lacks the term " + Words.quote(term));
      }
      coefficients.add(coefficient);
    }
    if (!byTerm.isEmpty()) {
      throw mismatch(
          name, "has terms that its levels and centres do not: " + Words.list(byTerm.keySet()));
    }
    return new Equation(design, coefficients.build());
  }

  private static Failure mismatch(String equation, String how) {
    return Failure.value(
        "The model's equation %s %s; use the table as the fit gave it.", equation, how);
  }
}
