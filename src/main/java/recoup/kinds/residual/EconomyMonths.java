package recoup.kinds.residual;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.SpreadCounter;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.ThinData;
import recoup.model.economy.Economy;
import recoup.model.residual.equation.Variable;

/** The economy in the months that a model was fitted to, over which its sales count as even. */
record EconomyMonths(Economy history, int first, int last, long sales) {
  DoubleSummaryStatistics range(Variable variable) {
    return values(variable).filter(Double::isFinite).summaryStatistics();
  }

  /** A chart along the variable, with its thin data marked. */
  Exhibit.Plot marked(Exhibit.Plot plot, Variable variable) {
    SpreadCounter counter = new SpreadCounter(variable.label());
    values(variable).forEach(x -> counter.add(x, Math.max(1, sales / (last - first + 1))));
    return counter.spread().map(spread -> ThinData.marked(plot, spread)).orElse(plot);
  }

  private DoubleStream values(Variable variable) {
    return IntStream.rangeClosed(first, last).mapToDouble(month -> value(variable, month));
  }

  private double value(Variable variable, int month) {
    try {
      return variable.in(history, month);
    } catch (Failure notInTheHistory) {
      return Double.NaN;
    }
  }
}
