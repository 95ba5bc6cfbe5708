package recoup.stats.additive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import recoup.stats.SparseRow;

/** The columns that some terms have on some rows, with their priors. */
final class ColumnSet {
  private final TermColumns[] terms;
  private final List<Prior> priors = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();

  /** Makes one pass over the rows, which {@code pass} gives to its argument. */
  ColumnSet(List<AdditiveTerm> terms, Consumer<Consumer<Covariates>> pass) {
    TermColumns[] all = terms.stream().map(TermColumns::new).toArray(TermColumns[]::new);
    pass.accept(
        row -> {
          for (TermColumns term : all) {
            term.see(row);
          }
        });
    for (TermColumns term : all) {
      term.place(priors);
      while (owners.size() < priors.size()) {
        owners.add(term.term().name());
      }
    }
    this.terms = all;
  }

  int size() {
    return priors.size();
  }

  /** Adds the row's entries, in rising order, with each column moved along by {@code offset}. */
  void encode(Covariates row, int offset, SparseRow entries) {
    for (TermColumns term : terms) {
      term.encode(row, offset, entries);
    }
  }

  TermColumns named(String name) {
    return Arrays.stream(terms)
        .filter(term -> term.term().name().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** About how many rows have an entry in each column. */
  long[] rowsByColumn() {
    long[] rows = new long[size()];
    for (TermColumns term : terms) {
      term.countRows(rows);
    }
    return rows;
  }

  /** Adds the prior's precision to a lower triangle in which the columns have these places. */
  void penalise(double[][] matrix, Places places, Variances variances) {
    for (int column = 0; column < size(); column++) {
      Prior prior = priors.get(column);
      int at = places.of(column);
      double precision = 1 / (variances.of(prior) * prior.span());
      matrix[at][at] += precision;
      if (prior.parent() >= 0) {
        int parent = places.of(prior.parent());
        matrix[parent][parent] += precision;
        Dense.add(matrix, at, parent, -precision);
      }
    }
  }

  /** Adds what the coefficients and their covariance, both by place, say of each τ. */
  void weigh(
      double[] beta,
      double[][] covariance,
      Places places,
      Variances variances,
      Variances.Evidence evidence) {
    for (int column = 0; column < size(); column++) {
      Prior prior = priors.get(column);
      int at = places.of(column);
      int parent = prior.parent() < 0 ? -1 : places.of(prior.parent());
      double step = beta[at] - (parent < 0 ? 0 : beta[parent]);
      double doubt =
          covariance[at][at]
              + (parent < 0 ? 0 : covariance[parent][parent] - 2 * covariance[at][parent]);
      evidence.add(
          owners.get(column),
          prior,
          step * step / prior.span(),
          1 - doubt / (prior.span() * variances.of(prior)));
    }
  }

  /** Adds each term's shapes to those under its name. */
  void shapes(double[] coefficients, Map<String, Map<Long, Shape>> byTerm) {
    for (TermColumns term : terms) {
      term.shapes(coefficients, byTerm.computeIfAbsent(term.term().name(), any -> new HashMap<>()));
    }
  }

  /** The terms with their shapes. */
  static List<FittedTerm> fitted(
      List<AdditiveTerm> terms,
      Map<String, Map<Long, Shape>> shapes,
      Variances variances,
      Variances.Evidence evidence) {
    return terms.stream()
        .map(
            term ->
                new FittedTerm(
                    term,
                    shapes.getOrDefault(term.name(), Map.of()),
                    term.variance().equals(AdditiveTerm.UNSHRUNK)
                        ? Double.POSITIVE_INFINITY
                        : Math.sqrt(variances.of(term.variance(), term.start())),
                    evidence.freedom(term.name())))
        .toList();
  }
}
