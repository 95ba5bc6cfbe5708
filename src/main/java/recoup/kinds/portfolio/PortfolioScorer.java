package recoup.kinds.portfolio;

import recoup.kinds.core.Scorer;
import recoup.table.grid.Grid;

/**
 * A scorer that adds its rows up as they pass, so that one reading gives the rows and their sums.
 */
public interface PortfolioScorer extends Scorer {
  /** The table of totals, once every row has passed. */
  Grid summary();

  /** Why rows were left out of it. */
  ReasonCounts reasons();

  /** The cautions of the rows that are in it. */
  ReasonCounts cautions();
}
