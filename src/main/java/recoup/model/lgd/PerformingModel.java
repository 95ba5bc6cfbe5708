package recoup.model.lgd;

/** Model I: a performing loan's LGD is linear in loan age (months), DTI (points) and FICO. */
public record PerformingModel(double intercept, double perLoanAge, double perDti, double perFico) {
  public static final PerformingModel PUBLISHED =
      new PerformingModel(0.199332076, -0.000381212, 0.001188566, -1.0878e-5);

  /** The LGD, held within [0, 1]. */
  public double lgd(double loanAge, double dti, double fico) {
    return SecuredLoss.withinUnit(intercept + perLoanAge * loanAge + perDti * dti + perFico * fico);
  }
}
