package recoup.model.chain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import recoup.base.FitLog;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Loan;
import recoup.model.validation.LgdSupport;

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
    boolean dtiInPoints,
    LgdSupport support) {
  public static final ChainModel PUBLISHED =
      new ChainModel(
          Fitted.of(Stage.PERFORMING, PerformingModel.PUBLISHED),
          Fitted.not(Stage.DEFAULT, "the splits of the published tree are not available"),
          Fitted.of(Stage.CHARGED_OFF, ChargeOffModel.PUBLISHED),
          RecoveryTerms.PUBLISHED,
          false,
          true,
          LgdSupport.UNKNOWN);

  /** Models I, II and III. */
  public List<Fitted<?>> stages() {
    return List.of(performing, defaulted, chargedOff);
  }

  /** The model that prices loans in that state. */
  public Fitted<?> stage(Stage stage) {
    return switch (stage) {
      case PERFORMING -> performing;
      case DEFAULT -> defaulted;
      case CHARGED_OFF -> chargedOff;
    };
  }

  /**
   * The LGD of a loan in any state, as a share of today's balance.
   *
   * @param monthsInState since the default or the charge-off; Model I does not use it
   * @param loan today's age, DTI, FICO and LTV; an input that the model does not use may be NaN
   */
  public double lgd(Stage stage, double monthsInState, Loan loan) {
    return switch (stage) {
      case PERFORMING -> performing.get().lgd(loan);
      case DEFAULT -> defaulted.get().lgd(monthsInState, loan);
      case CHARGED_OFF ->
          chargedOff.get().lgd(monthsInState, loan.monthsEarlier(monthsInState), terms);
    };
  }

  /** The reasons why the data support that LGD only weakly. */
  public List<String> cautions(Stage stage, double monthsInState, Loan loan) {
    Loan asFitted = stage == Stage.CHARGED_OFF ? loan.monthsEarlier(monthsInState) : loan;
    Map<String, Double> inputs = new HashMap<>();
    inputs.put(stage.nameOfMonths(), monthsInState);
    for (Loan.Input input : Loan.Input.values()) {
      inputs.put(stage.nameOf(input), asFitted.get(input));
    }
    // Only Model I's line can fall to 0 where its rows lost.
    return support.cautions(inputs, stage == Stage.PERFORMING ? lgd(stage, 0, loan) : Double.NaN);
  }

  /** Whether the model for that state needs the input; {@code #N/A} if there is no such model. */
  public boolean uses(Stage stage, Loan.Input input) {
    return stage(stage).get() instanceof ChargeOffModel third
        ? third.uses(input)
        : input != Loan.Input.LTV || usesLtv;
  }

  /** Whether most positive DTIs are over 2, and so in points. Notes it if they are fractions. */
  public static boolean arePoints(DoubleStream dtis, FitLog log) {
    boolean points = dtis.filter(dti -> dti > 0).mapToLong(dti -> dti > 2 ? 1 : -1).sum() >= 0;
    if (!points) {
      log.note("The DTIs are fractions, such as 0.35, so the model takes them that way.");
    }
    return points;
  }
}
