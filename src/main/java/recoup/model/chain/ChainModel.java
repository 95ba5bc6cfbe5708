package recoup.model.chain;

import java.util.List;
import java.util.stream.DoubleStream;
import recoup.base.FitLog;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;

/**
 * The three models, as far as they could be fitted.
 *
 * @param usesLtv whether Models I and II need the LTV
 * @param dtiInPoints whether they take DTI as 35, rather than 0.35
 */
public record ChainModel(
    Fitted<PerformingModel> performing,
    Fitted<DefaultedModel> defaulted,
    Fitted<ChargeOffModel> chargedOff,
    RecoveryTerms terms,
    boolean usesLtv,
    boolean dtiInPoints) {
  public static final ChainModel PUBLISHED =
      new ChainModel(
          Fitted.of(Stage.PERFORMING, PerformingModel.PUBLISHED),
          Fitted.not(Stage.DEFAULT, "the splits of the published tree are not available"),
          Fitted.of(Stage.CHARGED_OFF, ChargeOffModel.PUBLISHED),
          RecoveryTerms.PUBLISHED,
          false,
          true);

  /** Models I, II and III. */
  public List<Fitted<?>> stages() {
    return List.of(performing, defaulted, chargedOff);
  }

  /** Whether most DTIs above 0 are above 2, and so in points. The log is told of fractions. */
  public static boolean arePoints(DoubleStream dtis, FitLog log) {
    boolean points = dtis.filter(dti -> dti > 0).mapToLong(dti -> dti > 2 ? 1 : -1).sum() >= 0;
    if (!points) {
      log.note("The DTIs are fractions, such as 0.35, so the model takes them that way.");
    }
    return points;
  }
}
