package recoup.model.chain;

import com.google.common.collect.ImmutableList;
import recoup.model.panel.Loan;
import recoup.model.twostage.SecuredLoss;
import recoup.stats.RegressionTree;

/** Model II: a regression tree on months since default, then the loan's inputs in their order. */
public record DefaultedModel(RegressionTree tree) {
  /** The names of the tree's inputs. An unsecured model never splits on the last. */
  public static final ImmutableList<String> INPUTS =
      ImmutableList.of("months_since_default", "loan_age", "dti", "fico", "ltv");

  /** The LGD, held within [0, 1]. */
  public double lgd(double monthsSinceDefault, Loan loan) {
    return SecuredLoss.withinUnit(tree.predict(inputs(monthsSinceDefault, loan)));
  }

  /** The number of the node that prices the loan. */
  public int leaf(double monthsSinceDefault, Loan loan) {
    return tree.leaf(inputs(monthsSinceDefault, loan));
  }

  private static double[] inputs(double monthsSinceDefault, Loan loan) {
    return new double[] {monthsSinceDefault, loan.age(), loan.dti(), loan.fico(), loan.ltv()};
  }
}
