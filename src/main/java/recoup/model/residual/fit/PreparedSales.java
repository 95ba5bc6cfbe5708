package recoup.model.residual.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.RowSource;
import recoup.base.Words;
import recoup.model.economy.Economy;
import recoup.model.economy.MacroTable;
import recoup.model.economy.Outlook;
import recoup.model.residual.Method;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Levels;
import recoup.stats.CrossProducts;

/** What all the methods share: the sales' census, and which terms it allows. */
final class PreparedSales {
  private static final int MONTHS_FOR_SEASONS = 24;
  private static final int MONTHS_FOR_MACRO = 48;

  /** The cross-products of this many columns take 100 MB. */
  static final int MAX_TERMS = 5000;

  private static final MathContext CENTRE_DIGITS = new MathContext(3);

  private final PackedSales sales;
  private final NavigableSet<Integer> months;
  private final int[][] levelOfSpelling;
  private final SalesCensus census = new SalesCensus();
  private final Map<Variable, Double> centres = new EnumMap<>(Variable.class);
  private final Levels levels;
  private final boolean seasonal;
  private final Outlook outlook;

  /**
   * Makes the only pass over the source, and packs its sales. It logs the rows that are left out,
   * but not yet those that are used.
   */
  PreparedSales(
      RowSource<Sale> source,
      PackedSales sales,
      MacroTable macro,
      FitSettings settings,
      FitLog log) {
    this.sales = sales;
    FitLog usable = new FitLog();
    long[] aboveMsrp = {0};
    source.read(
        log,
        sale -> {
          if (sale.isEstimable()) {
            census.add(sale, sales);
            usable.use();
          } else {
            aboveMsrp[0]++;
            log.exclude("price from 1 to 1.2 times MSRP: forecast and validated, but not fitted");
          }
        });
    usable.merge(log);
    usable.requireMostRowsUsable();
    checkAboveMsrp(aboveMsrp[0], aboveMsrp[0] + sales.size(), log);
    this.months = sales.months();
    this.levels = census.levels(settings.minLevelCount(), log);
    this.levelOfSpelling = census.levelOfSpelling(levels);
    String noSeasons = whyNot(settings.monthTerms(), "month_terms", MONTHS_FOR_SEASONS, log);
    this.seasonal = noSeasons.isEmpty();
    if (!seasonal) {
      log.note("The month-of-year terms are left out: " + noSeasons + ".");
    }
    centres.put(Variable.AGE, rounded(census.ages().getAverage()));
    centres.put(Variable.MPY, rounded(census.meanMpy()));
    this.outlook = outlook(macro, settings, log);
    MacroTable used = outlook.whyNone().isEmpty() ? outlook.history() : MacroTable.EMPTY;
    for (Variable variable : macroVariables(used)) {
      double mean =
          months.stream()
              .mapToDouble(month -> variable.in(outlook.baseline(), month))
              .average()
              .orElseThrow();
      centres.put(variable, rounded(mean));
    }
  }

  SalesCensus census() {
    return census;
  }

  Outlook outlook() {
    return outlook;
  }

  Basis basis(Method method) {
    Map<Variable, Double> own = new EnumMap<>(centres);
    if (method == Method.ENHANCED) {
      own.put(Variable.LOG_MSRP, rounded(census.meanLogMsrp()));
    }
    return basis(own);
  }

  /** The sales that can be fitted. */
  PackedSales sales() {
    return sales;
  }

  /** The months that they are in. */
  NavigableSet<Integer> months() {
    return months;
  }

  Economy history() {
    return outlook.baseline();
  }

  /** Makes a pass over these sales, or over others that have their codes. */
  <R> void inBatches(PackedSales packed, Function<Batch, R> work, Consumer<R> merge) {
    packed.inBatches(levelOfSpelling, work, merge);
  }

  /** Makes a pass over these sales, a whole month at a time. */
  <R> void inMonths(Function<Batch, R> work, Consumer<R> merge) {
    sales.inMonths(levelOfSpelling, work, merge);
  }

  /** Sums for a design's columns, and for more after them. */
  static CrossProducts sumsFor(Design design, int more) {
    requireFewTerms(design, more);
    return new CrossProducts(design.size() + more);
  }

  static void requireFewTerms(Design design, int more) {
    if (design.size() + more > MAX_TERMS) {
      throw Failure.num(
          "The equation would have %s terms, over the limit of %s; raise min_level_count, or check"
              + " which columns are read as features.",
          design.size() + more, MAX_TERMS);
    }
  }

  /** A fit to the sales under MSRP alone is too low by as much as the others matter. */
  private static void checkAboveMsrp(long above, long all, FitLog log) {
    String finding =
        Words.format(
            "%s of %s (%.0f%%) have a price from 1 to 1.2 times MSRP, and cannot be fitted",
            above, Words.count(all, "sale"), 100.0 * (double) above / (double) all);
    String advice = "check that the MSRP column holds each vehicle's list price when new";
    if (2 * above > all) {
      throw Failure.value("%s; %s.", finding, advice);
    }
    if (10 * above > all) {
      log.warn(finding + ", so forecasts will be too low; " + advice + ".");
    }
  }

  private Basis basis(Map<Variable, Double> variables) {
    return new Basis(levels, variables, seasonal, census.ages().getMin(), census.ages().getMax());
  }

  private Outlook outlook(MacroTable macro, FitSettings settings, FitLog log) {
    List<Variable> variables = macroVariables(macro);
    String none =
        macro.levels().isEmpty()
            ? "no macro table was given"
            : "the sales lack the features that its series act through";
    if (variables.isEmpty() && settings.macroTerms().orElse(false)) {
      throw Failure.value("The option macro_terms is TRUE, but %s; give more series.", none);
    }
    String why =
        variables.isEmpty()
            ? none
            : whyNot(settings.macroTerms(), "macro_terms", MONTHS_FOR_MACRO, log);
    if (!why.isEmpty()) {
      String sentence = "The macro terms are left out: " + why + ".";
      if (macro.levels().isEmpty()) {
        log.note(sentence);
      } else {
        log.warn(sentence);
      }
      return MacroHistory.ofIndexAlone(macro, months.last(), why);
    }
    List<String> unused =
        Variable.OF_ECONOMY.stream()
            .filter(variable -> !variables.contains(variable))
            .map(Variable::label)
            .toList();
    if (!unused.isEmpty()) {
      log.note("Left out for want of their series or features: " + Words.list(unused) + ".");
    }
    return MacroHistory.of(macro, variables, months.first(), months.last(), log);
  }

  /** The variables that the table can give, and that have a place in the equation. */
  private List<Variable> macroVariables(MacroTable macro) {
    Map<Variable, Double> offered = new EnumMap<>(Variable.class);
    Variable.ALL.stream()
        .filter(variable -> variable.series().filter(macro.levels()::containsKey).isPresent())
        .forEach(variable -> offered.put(variable, 0.0));
    return offered.keySet().stream().filter(Design.champion(basis(offered))::uses).toList();
  }

  /** Why terms that need a long history are left out; empty if they are not. */
  private String whyNot(Optional<Boolean> chosen, String option, int needed, FitLog log) {
    if (chosen.isPresent() && !chosen.get()) {
      return option + " is FALSE";
    }
    if (months.size() >= needed) {
      return "";
    }
    String tooFew =
        Words.format(
            "such terms need %s distinct sale months, and there are %s", needed, months.size());
    if (chosen.isEmpty()) {
      return tooFew + "; " + option + "=TRUE overrides that";
    }
    log.warn(option + " is TRUE on a short history, so forecasts may go wild: " + tooFew + ".");
    return "";
  }

  private static double rounded(double x) {
    return BigDecimal.valueOf(x).round(CENTRE_DIGITS).doubleValue();
  }
}
