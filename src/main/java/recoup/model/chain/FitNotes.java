package recoup.model.chain;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.panel.AccountCounts;
import recoup.model.panel.Outcome;
import recoup.model.panel.Panel;

/** Tells a model's user what the fit found, chose and left out. */
record FitNotes(FitLog log) {
  private static final int FEW_IN_LEAF = 10;
  private static final int FEW_DEFAULTED = 30;

  void onPanel(Panel.Shape shape, AccountCounts whole, Period resolution) {
    log.note("The panel has " + whole.inWords(shape.sales()) + ".");
    if (shape.ltv()) {
      log.note("LTV is an input of Models I and II.");
    }
    if (shape.sales()) {
      log.note(
          "The loans are secured: a default ends at the sale, and the clock charges nothing off.");
    } else if (!shape.flags()) {
      log.note(
          "The panel has no charged_off column, so a default still in arrears after "
              + Words.count(resolution.months(), "month")
              + " is charged off.");
    }
  }

  void onDefaults(AccountCounts seen) {
    long unfinished = seen.count(Outcome.OPEN) + seen.count(Outcome.REMOVED);
    String leftOut =
        Words.format(
            "Model II leaves out %s of %s, still open or removed when the data end",
            unfinished, Words.count(seen.defaults(), "default"));
    if (10 * unfinished > seen.defaults()) {
      log.warn(
          leftOut
              + ". That is over a tenth, and long workouts lose most, so the LGD comes out low.");
    } else if (unfinished > 0) {
      log.note(leftOut + ".");
    }
  }

  void onStages(
      ChainModel model, Map<Stage, ChainFit.Sample> samples, AccountCounts seen, Targets targets) {
    for (Fitted<?> stage : model.stages()) {
      String name = stage.stage().title();
      if (stage.value().isEmpty()) {
        log.warn(name + " was not fitted, because " + stage.whyNot() + ".");
      }
      ChainFit.Sample sample = samples.get(stage.stage());
      if (sample != null && sample.incomplete() > 0) {
        String text =
            Words.format(
                "%s leaves out %s of %s for lack of an input or a balance.%s",
                name,
                sample.incomplete(),
                Words.count(sample.incomplete() + (long) sample.rows(), "row"),
                sample.lacking().entrySet().stream()
                    .map(input -> " " + input.getKey() + " is missing in " + input.getValue() + ".")
                    .collect(Collectors.joining()));
        if (sample.incomplete() > sample.rows() / 10) {
          log.warn(text);
        } else {
          log.note(text);
        }
      }
    }
    if (model.chargedOff().value().isEmpty() && seen.count(Outcome.CHARGE_OFF) > 0) {
      log.warn(
          "With no Model III, a charged-off balance has the LGD %s; the option chargeoff_lgd"
              + " sets it.",
          targets.settings().unfittedChargeOffLgd());
    }
    onShortfalls(targets.shortfalls(), model.chargedOff().value().isPresent());
    if (model.defaulted().value().filter(second -> second.tree().split().isEmpty()).isPresent()) {
      log.warn(
          "Model II has no split, so every defaulted loan gets the same LGD; see the options"
              + " min_leaf and max_depth.");
    }
  }

  /** Warns of too few accounts. A leaf counts monthly rows, so a few accounts can fill it. */
  void onSize(Collection<Integer> accounts, int defaulted) {
    long thin = accounts.stream().filter(n -> n < FEW_IN_LEAF).count();
    if (accounts.size() > 1 && thin > 0) {
      log.warn(
          "In %s of Model II's %s leaves the rows come from under %s accounts, so those LGDs"
              + " can move far with a small change in the data. model_ii_rules shows which; a"
              + " higher min_leaf steadies them.",
          thin, accounts.size(), FEW_IN_LEAF);
    }
    if (defaulted < FEW_DEFAULTED) {
      log.warn(
          "The fit rests on only %s, too few to rely on.",
          Words.count(defaulted, "defaulted account"));
    }
  }

  void onPeriod(String name, Period period) {
    if (period.source() == Period.Source.PUBLISHED) {
      log.note(
          "The %s period is the published %s months, because %s.",
          name, period.months(), period.reason());
    }
  }

  private void onShortfalls(Shortfalls shortfalls, boolean modelled) {
    String paying =
        Words.format(
            "Collections follow %s of %s with a shortfall",
            shortfalls.paying(), Words.count(shortfalls.count(), "sale"));
    if (shortfalls.arePursued() && modelled) {
      log.note(
          "%s, so Model III reduces the LGD at a sale, on the %s of the shortfalls' amount that"
              + " has later rows.",
          paying, Math.round(100 * shortfalls.watchedShare()) + "%");
    } else if (!shortfalls.arePursued() && shortfalls.paying() > 0) {
      log.note(paying + ". That is under a tenth, so they are left out and shortfalls are lost.");
    }
  }
}
