package recoup.model.panel;

import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Words;

/**
 * The accounts and months to fit on, and those kept back for validation.
 *
 * @param heldOut the accounts that are out of sample
 */
public record Holdout(PanelView fitted, Set<Account> heldOut) {
  /**
   * What to hold out.
   *
   * @param validate whether to hold out accounts and months if the panel is large enough
   * @param cutoff the last month to fit on, as {@link Months} counts
   */
  public record Settings(boolean validate, OptionalInt cutoff, int seed) {}

  private static final int MIN_DEFAULTED = 200;
  private static final double FITTED_SHARE = 0.7;

  /** Splits the panel, and fails if it has no default. */
  public static Holdout of(Panel panel, Settings settings, FitLog log) {
    PanelView whole = panel.whole();
    // Whether an account ever defaults does not depend on the periods.
    int defaultedAccounts = whole.defaulted(StateRules.withoutClock(0)).size();
    if (defaultedAccounts == 0) {
      throw Failure.num(
          "The panel has %s and no default: none is ever 90 days late, charged off or sold; check"
              + " whether its arrears are days_late or months_late, or give a longer history.",
          Words.count(whole.accounts().size(), "loan"));
    }
    boolean splits = settings.validate() && defaultedAccounts >= MIN_DEFAULTED;
    String why =
        settings.validate()
            ? "The sample is too small to hold any out (under 200 defaulted accounts)"
            : "The option validate is FALSE";
    if (!splits && settings.cutoff().isEmpty()) {
      log.note(why + ", so the fit used everything and nothing was held out.");
      return new Holdout(whole, Set.of());
    }
    int cutoff =
        settings
            .cutoff()
            .orElse(panel.firstMonth() + (panel.lastMonth() - panel.firstMonth()) * 3 / 4);
    if (cutoff < panel.firstMonth()) {
      throw Failure.num(
          "The option cutoff is %s, before the panel starts; give a month from %s to %s.",
          Months.text(cutoff), Months.text(panel.firstMonth()), Months.text(panel.lastMonth()));
    }
    List<Account> early = whole.accounts().stream().filter(a -> a.month(0) <= cutoff).toList();
    boolean monthsLeft = cutoff < panel.lastMonth();
    String noneLeft = "the panel ends in " + Months.text(panel.lastMonth());
    if (!splits) {
      log.note(
          monthsLeft
              ? Words.format(
                  "%s, so only the months after the cut-off, %s, were held out.",
                  why, Months.text(cutoff))
              : Words.format(
                  "%s and %s, with no month after the cut-off, so nothing was held out.",
                  why, noneLeft));
      return new Holdout(whole.narrowed(early, cutoff), Set.of());
    }
    // Hashing the account's name makes the split independent of the order of the rows.
    Set<Account> heldOut =
        early.stream()
            .map(account -> Map.entry(draw(account, settings.seed()), account))
            .sorted(Map.Entry.comparingByKey())
            .skip(Math.round(FITTED_SHARE * early.size()))
            .map(Map.Entry::getValue)
            .collect(Collectors.toUnmodifiableSet());
    List<Account> fitted = early.stream().filter(a -> !heldOut.contains(a)).toList();
    log.note(
        "The fit used %s up to %s. The other %s are out of sample, and %s.",
        Words.count(fitted.size(), "account"),
        Months.text(cutoff),
        heldOut.size(),
        monthsLeft ? "later months are out of time" : "nothing is out of time, as " + noneLeft);
    return new Holdout(whole.narrowed(fitted, cutoff), heldOut);
  }

  /** The last month that the fit sees; {@link Months#NEVER} if it sees all. */
  public int cutoff() {
    return fitted.asOf();
  }

  public SamplePart part(Account account, int month) {
    if (month > cutoff()) {
      return SamplePart.OUT_OF_TIME;
    }
    return heldOut.contains(account) ? SamplePart.OUT_OF_SAMPLE : SamplePart.IN_SAMPLE;
  }

  private static long draw(Account account, int seed) {
    return Hashing.murmur3_128(seed).hashUnencodedChars(account.id()).asLong();
  }
}
