package recoup.model.hedonic.fit;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import recoup.base.FitLog;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.InOrder;
import recoup.base.RowSource;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.model.economy.MarketRisk;
import recoup.model.economy.Outlook;
import recoup.model.hedonic.HedonicModel;
import recoup.model.hedonic.MarketDrivers;
import recoup.model.hedonic.Noise;
import recoup.model.hedonic.PriceEquation;
import recoup.model.hedonic.Slots;
import recoup.model.hedonic.TraitCoder;
import recoup.model.vehicle.Trait;
import recoup.stats.ErrorMeasures;
import recoup.stats.Percentiles;
import recoup.stats.Polyline;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.GroupedDesign;

/**
 * Fits the hedonic model. The variances, the noise and the band come from a sample of the sales,
 * and the coefficients from all of them.
 *
 * @param mostSampled the size of that sample
 */
public record HedonicFitter(int threads, int mostSampled) {
  public static final int USUAL_SAMPLE = 40_000;

  /** The percentiles of the band that are kept. Straight lines join them. */
  private static final ImmutableDoubleArray PERCENTILES =
      ImmutableDoubleArray.of(
          0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9,
          0.95, 0.975, 0.99, 0.995, 0.999);

  /** Student's t counts in the band as so many sales would, and widens it as their lack would. */
  private static final double PRIOR_SALES = 20;

  /** Up to so many times the sample, the weights are worked out twice on all the sales. */
  private static final int TWICE_UP_TO = 10;

  /** Fits the sales, each of which has a level for each trait. */
  public HedonicFit fit(
      RowSource<HedonicSale> source, List<Trait> traits, MacroTable macro, FitLog log) {
    SalesTable sales = new SalesTable(source, traits, log);
    IntSummaryStatistics months =
        IntStream.range(0, sales.size()).map(sales::month).summaryStatistics();
    Outlook outlook = outlook(macro, months.getMin(), months.getMax(), "");
    sales.keep(HedonicChecks.usableTraits(sales, log));
    SaleCovariates all =
        new SaleCovariates(sales, new MarketDrivers(outlook.baseline(), months.getMax()));
    SampledRows sample = new SampledRows(all, mostSampled);
    BuildColumns builds = new BuildColumns(sample);
    HedonicTerms terms = new HedonicTerms(sample, builds);
    Estimation estimation = new Estimation(sample, terms, threads);
    PriceEquation equation = estimation.equation();
    if (sample.size() < all.size()) {
      equation = onAllSales(all, terms, estimation, log);
    }
    if (terms.centred().isEmpty()) {
      outlook = outlook(macro, months.getMin(), months.getMax(), whyNoEconomy(macro, terms));
    }
    double step =
        terms.months() < HedonicTerms.MONTHS_FOR_DRIFT
            ? 0
            : equation.terms().stream()
                .filter(term -> term.term().name().equals(HedonicTerms.MARKET))
                .mapToDouble(FittedTerm::deviation)
                .sum();
    HedonicModel model =
        new HedonicModel(
            false,
            equation,
            new TraitCoder(all.traits(), equation),
            CatalogueMaker.of(sample, builds),
            estimation.noise(),
            band(estimation.standardisedErrors()),
            ranges(all, equation),
            months.getMin(),
            outlook,
            new MarketRisk(months.getMax(), step));
    HedonicFit fit = measured(model, sample, estimation.errors());
    HedonicChecks.review(fit, sample, terms, estimation, log);
    return fit;
  }

  /** Solves for every sale, weighted by how far it lies from the sample's fit. */
  private PriceEquation onAllSales(
      SaleCovariates all, HedonicTerms terms, Estimation sample, FitLog log) {
    GroupedDesign design = new GroupedDesign(all, terms.shared(), terms.within(), threads);
    double[] response = new double[all.size()];
    double[] weights = new double[all.size()];
    PriceEquation equation = sample.equation();
    for (int left = all.size() <= (long) TWICE_UP_TO * mostSampled ? 2 : 1; left > 0; left--) {
      PriceEquation known = equation;
      InOrder.run(
          IntStream.range(0, all.groups()).boxed().toList(),
          threads,
          model -> weigh(all, model, known, sample.noise(), response, weights),
          done -> {});
      List<FittedTerm> solved =
          design.solve(response, weights, sample.variances(), sample.pins(design)).terms();
      List<FittedTerm> sampled = sample.equation().terms();
      equation =
          new PriceEquation(
              IntStream.range(0, solved.size())
                  .mapToObj(
                      i ->
                          new FittedTerm(
                              solved.get(i).term(),
                              solved.get(i).shapes(),
                              sampled.get(i).deviation(),
                              sampled.get(i).freedom()))
                  .toList());
    }
    log.note(
        "The effects come from all the sales. Each term's spread and freedom, the band and the"
            + " errors come from a sample of "
            + mostSampled
            + ".");
    return equation;
  }

  private static int weigh(
      SaleCovariates all,
      int model,
      PriceEquation equation,
      Noise noise,
      double[] response,
      double[] weights) {
    Covariates row = all.blank();
    double usual = Math.log(all.price(model));
    for (int i = all.start(model); i < all.start(model + 1); i++) {
      all.read(i, row);
      double logPrice = Math.log(all.sales().price(i));
      double fit = equation.logPrice(row, row.number(Slots.AGE), row.number(Slots.MILEAGE));
      double variance = noise.variance(noise.drivers(row, fit, usual));
      // Only a sale that lies far out needs the benefit of the doubt, which is slow to work out.
      double square = (logPrice - fit) * (logPrice - fit);
      double doubt = square > 4 * variance ? equation.doubt(row, variance, 0) : 0;
      response[i] = logPrice - equation.tails(row);
      weights[i] =
          Estimation.robustness(
                  (logPrice - fit) * Math.sqrt(variance / (variance + doubt)), 0, variance)
              / variance;
    }
    return model;
  }

  /** The three series that the model follows, from a year before the first sale. */
  private static Outlook outlook(MacroTable macro, int first, int last, String whyNone) {
    Map<MacroSeries, NavigableMap<Integer, Double>> kept = new EnumMap<>(MacroSeries.class);
    for (MacroSeries series :
        List.of(MacroSeries.USED_INDEX, MacroSeries.UNEMPLOYMENT, MacroSeries.GAS)) {
      NavigableMap<Integer, Double> values = macro.get(series).tailMap(first - 12, true);
      if (!values.isEmpty() && values.firstKey() <= last) {
        kept.put(series, values);
      }
    }
    int end = kept.values().stream().mapToInt(NavigableMap::lastKey).min().orElse(last);
    return Outlook.followingIndex(MacroTable.of(kept), Math.max(end, last), last, whyNone);
  }

  private static String whyNoEconomy(MacroTable macro, HedonicTerms terms) {
    if (macro.levels().isEmpty()) {
      return "no macro table was given";
    }
    return terms.months() < HedonicTerms.MONTHS_FOR_ECONOMY
        ? "the sales cover under " + HedonicTerms.MONTHS_FOR_ECONOMY + " months"
        : "they need a segment column, and unemployment or gas in "
            + HedonicTerms.MONTHS_FOR_ECONOMY
            + " months of sales";
  }

  /**
   * The errors' percentiles from their median, drawn toward Student's t where the sales are few.
   */
  private static Polyline band(double[] sorted) {
    TDistribution student = new TDistribution(null, 4);
    double prior = PRIOR_SALES / (sorted.length + PRIOR_SALES);
    double widening = Math.sqrt(1 + PRIOR_SALES / sorted.length);
    double median = Percentiles.ofSorted(sorted, 0.5);
    return new Polyline(
        PERCENTILES,
        ImmutableDoubleArray.copyOf(
            PERCENTILES.stream()
                .map(
                    p ->
                        p == 0.5
                            ? 0
                            : widening
                                * ((1 - prior) * (Percentiles.ofSorted(sorted, p) - median)
                                    + prior * student.inverseCumulativeProbability(p)))));
  }

  /** Age and mileage end where their curves do, since past that the tail is our assumption. */
  private static FittedRanges ranges(SaleCovariates all, PriceEquation equation) {
    List<FittedRange> ranges = new ArrayList<>();
    double[] low = new double[Slots.numberOf(all.traits().size())];
    double[] high = new double[low.length];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    Covariates row = all.blank();
    for (int i = 0; i < all.size(); i++) {
      all.read(i, row);
      for (int slot = 0; slot < low.length; slot++) {
        double x = row.number(slot);
        low[slot] = x < low[slot] ? x : low[slot];
        high[slot] = x > high[slot] ? x : high[slot];
      }
    }
    for (int slot : List.of(Slots.AGE, Slots.MILEAGE)) {
      ranges.add(new FittedRange(Slots.rangeName(slot), low[slot], equation.range(slot).high()));
    }
    for (int slot : List.of(Slots.UNEMPLOYMENT, Slots.GAS_GROWTH)) {
      equation
          .number(slot)
          .ifPresent(x -> ranges.add(new FittedRange(x.name(), low[slot], high[slot])));
    }
    equation
        .number(Slots.OWN_MSRP)
        .ifPresent(
            x ->
                ranges.add(
                    new FittedRange(
                        HedonicModel.MSRP_RATIO,
                        Math.exp(x.held(low[x.slot()])),
                        Math.exp(x.held(high[x.slot()])))));
    for (int i = 0; i < all.traits().size(); i++) {
      int slot = Slots.numberOf(i);
      if (all.traits().get(i).numeric() && low[slot] <= high[slot]) {
        ranges.add(new FittedRange(all.traits().get(i).name(), low[slot], high[slot]));
      }
    }
    return new FittedRanges(ranges);
  }

  private static HedonicFit measured(HedonicModel model, SampledRows sample, double[] errors) {
    ErrorMeasures measures = new ErrorMeasures();
    for (int i = 0; i < errors.length; i++) {
      measures.add(sample.logPrice(i), sample.logPrice(i) - errors[i]);
    }
    double[] sizes =
        Arrays.stream(errors).map(error -> Math.abs(Math.expm1(-error))).sorted().toArray();
    return new HedonicFit(
        model,
        sample.all().size(),
        measures.r2().orElse(0),
        measures.rootMeanSquaredError().orElseThrow(),
        Percentiles.ofSorted(sizes, 0.5));
  }
}
