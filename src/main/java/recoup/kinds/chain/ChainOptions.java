package recoup.kinds.chain;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.OptionalInt;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.panel.PanelReader;
import recoup.model.chain.ChainSettings;
import recoup.model.chargeoff.ChargeOffFitter;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Holdout;
import recoup.model.panel.Loan;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** The options of the kinds chain and chargeoff. */
public final class ChainOptions {
  static final Option COST =
      new Option("cost", "0.05", "the share of recoveries after charge-off that collecting costs");
  static final Option RATE =
      new Option("rate", "0.09", "the annual discount rate, continuously compounded");
  static final Option MAX_MONTHS =
      new Option(
          "max_months", "", "the maximum recovery period; else the study's, or the published 40");
  static final Option CEILING =
      new Option(
          "ceiling",
          "FALSE",
          "whether to fit the share of a charged-off balance that can be collected");
  static final Option HAZARD_TERMS =
      new Option(
          "hazard_terms", "loan_age, dti, fico", "the inputs of Model III's hazard, or none");
  static final Option PROBATION =
      new Option("probation", "", "the probation period in months; else the study's");
  static final Option RESOLUTION =
      new Option("resolution", "", "the resolution period in months; else the study's");
  static final Option CHARGEOFF_LGD =
      new Option(
          "chargeoff_lgd",
          "1",
          "the LGD of a charged-off balance, if the panel cannot fit Model III");
  static final Option MAX_DEPTH =
      new Option("max_depth", "4", "the most splits on the way to a leaf of Model II");
  static final Option MIN_LEAF =
      new Option("min_leaf", "30", "the fewest rows in a leaf of Model II");
  static final Option AT_DEFAULT =
      new Option(
          "at_default",
          "FALSE",
          "whether Model I is a share of the balance at default, rather than of today's");
  static final Option VALIDATE =
      new Option("validate", "TRUE", "whether to hold accounts and months out of the fit");
  static final Option CUTOFF =
      new Option(
          "cutoff",
          "",
          "the last month to fit on; else three quarters of the way through the panel");
  static final Option SEED = new Option("seed", "1", "chooses the accounts that are held out");

  static final ImmutableList<Option> CHARGE_OFF =
      ImmutableList.<Option>builder()
          .add(COST, RATE, MAX_MONTHS, CEILING, HAZARD_TERMS)
          .addAll(ZeroMark.OPTIONS)
          .build();
  static final ImmutableList<Option> CHAIN =
      ImmutableList.<Option>builder()
          .addAll(CHARGE_OFF)
          .add(
              PROBATION,
              RESOLUTION,
              CHARGEOFF_LGD,
              MAX_DEPTH,
              MIN_LEAF,
              AT_DEFAULT,
              VALIDATE,
              CUTOFF,
              SEED,
              PanelReader.SECURED)
          .build();

  private static final int LONGEST_PERIOD = 1200;
  private static final int DEEPEST_TREE = 20;

  private ChainOptions() {}

  static ChainSettings settings(Options given) {
    return new ChainSettings(
        terms(given, RecoveryTerms.PUBLISHED),
        whole(given, PROBATION, 0, LONGEST_PERIOD),
        whole(given, RESOLUTION, 0, LONGEST_PERIOD),
        whole(given, MAX_MONTHS, 1, LONGEST_PERIOD),
        hazard(given, Loan.Input.UNSECURED),
        given.get(CHARGEOFF_LGD).number(Quantity.FRACTION),
        whole(given, MAX_DEPTH, 0, DEEPEST_TREE).orElseThrow(),
        whole(given, MIN_LEAF, 1, Integer.MAX_VALUE).orElseThrow(),
        given.get(AT_DEFAULT).flag(false),
        new Holdout.Settings(
            given.get(VALIDATE).flag(true),
            given.has(CUTOFF.key())
                ? OptionalInt.of(Months.of(given.get(CUTOFF).month()))
                : OptionalInt.empty(),
            given.get(SEED).integer(Quantity.COUNT)));
  }

  /** These terms, with any that the options change. */
  static RecoveryTerms terms(Options given, RecoveryTerms otherwise) {
    return terms(
        given.get(COST.key()), given.get(RATE.key()), given.get(MAX_MONTHS.key()), otherwise);
  }

  /** These terms, with any whose cell is not blank. */
  public static RecoveryTerms terms(
      Field cost, Field rate, Field maxMonths, RecoveryTerms otherwise) {
    return new RecoveryTerms(
        cost.number(Quantity.FRACTION, otherwise.cost()),
        rate(rate, otherwise.rate()),
        maxMonths.number(Quantity.TERM, otherwise.maxMonths()));
  }

  /** A discount rate. Exactly 1 is refused, since it most likely means 1%. */
  public static double rate(Field rate, double otherwise) {
    if (rate.number(Quantity.FRACTION, 0) == 1) {
      throw Failure.num(
          "%s is 1, which is 100%% a year; give a fraction, such as 0.01 for 1%%.", rate.name());
    }
    return rate.number(Quantity.FRACTION, otherwise);
  }

  /** How to fit Model III: on the inputs that the options name, or else on these. */
  static ChargeOffFitter hazard(Options given, List<Loan.Input> otherwise) {
    boolean ceiling = given.get(CEILING).flag(false);
    if (!given.has(HAZARD_TERMS.key())) {
      return new ChargeOffFitter(otherwise, ceiling);
    }
    Field field = given.get(HAZARD_TERMS);
    List<String> named =
        Splitter.on(CharMatcher.anyOf(",+ "))
            .omitEmptyStrings()
            .splitToStream(field.text())
            .map(Names::key)
            .distinct()
            .toList();
    List<Loan.Input> inputs =
        Loan.Input.UNSECURED.stream()
            .filter(input -> named.contains(Names.key(input.label())))
            .toList();
    if (inputs.size() != named.size() && !named.equals(List.of("none"))) {
      throw field.wrongKind("some of loan_age, dti and fico with commas between them, or none");
    }
    return new ChargeOffFitter(inputs, ceiling);
  }

  private static OptionalInt whole(Options given, Option option, int least, int most) {
    Field field = given.get(option);
    if (field.isBlank()) {
      return OptionalInt.empty();
    }
    double x = field.number(Quantity.ANY);
    if (x < least || x > most || x != Math.rint(x)) {
      throw Failure.num(
          "%s is %s; give a whole number from %s to %s.", field.name(), x, least, most);
    }
    return OptionalInt.of((int) x);
  }
}
