package recoup.kinds.lease;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;

/**
 * One scenario of a lease book, and whether the model could answer it. Once it has its {@link
 * #economy}, threads may share {@link #forecast} and {@link #misses}.
 */
final class BookScenario {
  final String name;
  private final ResidualModel model;
  private final Supplier<Scenario> scenario;
  private @Nullable Economy economy;
  private @Nullable Failure failure;
  private boolean asked;
  private boolean reached;

  BookScenario(ResidualModel model, String name, Supplier<Scenario> scenario) {
    this.model = model;
    this.name = name;
    this.scenario = scenario;
  }

  Economy economy() {
    if (economy == null) {
      economy = model.outlook().under(scenario.get());
    }
    return economy;
  }

  Forecast forecast(LeaseReader.Contract lease) {
    return model.forecast(lease.vehicle(), lease.maturity(), economy(), lease.usage());
  }

  /** Takes note of a lease that it has forecast, for {@link #failure}. */
  void count(LeaseReader.Contract lease) {
    asked = true;
    reached = reached || !misses(lease.maturity());
  }

  /** Whether it is a stress that leaves this month at the baseline. */
  boolean misses(int month) {
    return !economy().isBaseline() && !model.isReached(economy(), month);
  }

  /** Runs a step, unless the scenario has failed. A failure is kept for {@link #failure}. */
  void attempt(Runnable step) {
    try {
      if (failure == null) {
        step.run();
      }
    } catch (Failure unanswered) {
      failure = unanswered;
    }
  }

  /**
   * Why it has no answer, once every lease has been read. The baseline never passes for a stress.
   */
  Optional<Failure> failure() {
    if (failure == null && asked && !reached && economy().isUndatedStress()) {
      return Optional.of(
          Failure.num(
              "%1$s moves no value in the months in which these leases end; give its start, as in"
                  + " \"%1$s 2027-01\".",
              name));
    }
    return Optional.ofNullable(failure);
  }
}
