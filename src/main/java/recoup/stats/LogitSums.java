package recoup.stats;

import com.google.common.base.Preconditions;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * What {@link LogitFitter} sums in one pass over the rows, at one set of coefficients. Not
 * thread-safe: give each thread a {@link #part}, and {@link #merge} them.
 */
public final class LogitSums {
  private final double[] coefficients;

  /** The inverse of the information, if the rows are to be adjusted for Firth's penalty. */
  private final @Nullable RealMatrix firth;

  private final CrossProducts products;
  private long n;
  private double logLikelihood;
  private double residualSquares;
  private double responses;
  private double responseSquares;

  private LogitSums(double[] coefficients, @Nullable RealMatrix firth) {
    this.coefficients = coefficients;
    this.firth = firth;
    this.products = new CrossProducts(coefficients.length + 1);
  }

  static LogitSums of(Consumer<LogitSums> rows, double[] coefficients, @Nullable RealMatrix firth) {
    LogitSums sums = new LogitSums(coefficients, firth);
    rows.accept(sums);
    return sums;
  }

  /** Adds a row, which needs room for one more entry: the working response is put at its end. */
  public void add(SparseRow row, double response) {
    add(row, response, 1);
  }

  /** The same, for a row whose variance is divided by {@code precision}. Firth's fit takes none. */
  public void add(SparseRow row, double response, double precision) {
    double logit = row.dot(coefficients);
    double odds = Math.exp(-Math.abs(logit));
    double expected = (logit < 0 ? odds : 1) / (1 + odds);
    double variance = Math.max(odds / ((1 + odds) * (1 + odds)), 1e-100);
    double error = response - expected;
    // Firth's leverage goes into the weight too, or a row that stands alone makes the steps swing.
    double leverage = firth == null ? 0 : variance * quadraticForm(row, firth);
    double weight = variance * (1 + leverage);
    row.add(coefficients.length, (error + leverage * (0.5 - expected)) / weight);
    products.add(row, precision * weight);
    n++;
    logLikelihood += precision * (response * logit - Math.max(0, logit) - logOfOnePlus(odds));
    residualSquares += error * error;
    responses += response;
    responseSquares += response * response;
  }

  /** As exact as {@code Math.log1p}, which Java 17 does not compile (Goldberg, 1991, theorem 4). */
  private static double logOfOnePlus(double x) {
    double sum = 1 + x;
    return sum == 1 ? x : x * Math.log(sum) / (sum - 1);
  }

  private static double quadraticForm(SparseRow row, RealMatrix matrix) {
    double sum = 0;
    for (int i = 0; i < row.size(); i++) {
      sum += row.value(i) * row.dot(matrix.getRow(row.column(i)));
    }
    return sum;
  }

  /** Empty sums for some of the rows. */
  public LogitSums part() {
    return new LogitSums(coefficients, firth);
  }

  /** Empty sums for short rows that share an expansion, of which the last column is a response. */
  public LogitSums part(Expansion expansion, int shortTerms) {
    Preconditions.checkState(firth == null, "Firth's penalty needs whole rows");
    return new LogitSums(expansion.shorten(coefficients, shortTerms), null);
  }

  /** Adds a part, by the expansion that it was made for. */
  public void merge(Expansion expansion, LogitSums part) {
    expansion.add(part.products, products);
    addTotals(part);
  }

  /** Adds a part of whole rows. */
  public void merge(LogitSums part) {
    products.merge(part.products);
    addTotals(part);
  }

  private void addTotals(LogitSums part) {
    n += part.n;
    logLikelihood += part.logLikelihood;
    residualSquares += part.residualSquares;
    responses += part.responses;
    responseSquares += part.responseSquares;
  }

  /** The equations whose solution is Newton's step. */
  NormalEquations solve() {
    return new NormalEquations(products, coefficients.length);
  }

  /** The log likelihood, to which Firth adds half the log determinant of the information. */
  double objective(boolean penalised) {
    if (!penalised) {
      return logLikelihood;
    }
    NormalEquations information = solve();
    return information.rank() < coefficients.length
        ? Double.NEGATIVE_INFINITY
        : logLikelihood + information.logDeterminant() / 2;
  }

  /** The result, with the covariance scaled by Pearson's dispersion if asked. */
  Regression regression(List<String> terms, double[] estimates, boolean dispersed) {
    NormalEquations information = solve();
    long freedom = n - information.rank();
    double dispersion = dispersed ? products.get(terms.size(), terms.size()) / (double) freedom : 1;
    RealMatrix covariance = information.inverse(terms.size()).scalarMultiply(dispersion);
    double totalSquares = responseSquares - responses * responses / (double) n;
    return new Regression(
        terms,
        new ArrayRealVector(estimates),
        covariance,
        n,
        freedom,
        residualSquares,
        totalSquares);
  }

  long n() {
    return n;
  }
}
