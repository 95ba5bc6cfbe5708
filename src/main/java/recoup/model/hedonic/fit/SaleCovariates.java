package recoup.model.hedonic.fit;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import recoup.model.hedonic.MarketDrivers;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;
import recoup.stats.additive.GroupedRows;

/** The sales as the terms see them, grouped by make-model. */
final class SaleCovariates implements GroupedRows {
  private static final int MOST_READ = 5000;
  private static final int[] NO_WORDS = {};

  private final SalesTable sales;
  private final MarketDrivers market;
  private final Factor[] factors;
  private final Factor words;
  private final int firstYear;
  private final int[] makes;
  private final double[] logMsrps;
  private final double[] msrps;
  private final double[] prices;
  private final double[][] numbers;
  private final int[] worded;
  private final int[][][] wordCodes;

  SaleCovariates(SalesTable sales, MarketDrivers market) {
    List<Trait> traits = sales.traits();
    List<MakeModel> models = sales.models();
    this.sales = sales;
    this.market = market;
    this.firstYear = IntStream.range(0, sales.size()).map(sales::year).min().orElseThrow();
    int lastYear = IntStream.range(0, sales.size()).map(sales::year).max().orElseThrow();
    this.factors = new Factor[Slots.factorOf(traits.size())];
    set(Slots.MAKE, models.stream().map(MakeModel::makeKey).sorted().distinct().toList());
    set(Slots.MODEL, models.stream().map(Slots::modelLevel).toList());
    set(Slots.YEAR, IntStream.rangeClosed(firstYear, lastYear).mapToObj(String::valueOf).toList());
    this.makes =
        models.stream().mapToInt(name -> factor(Slots.MAKE).code(name.makeKey())).toArray();
    this.msrps = medians(sales::msrp);
    this.prices = medians(sales::price);
    this.logMsrps = Arrays.stream(msrps).map(Math::log).toArray();
    this.numbers = new double[traits.size()][0];
    this.worded = IntStream.range(0, traits.size()).filter(i -> traits.get(i).worded()).toArray();
    TreeSet<String> vocabulary = new TreeSet<>();
    for (int i = 0; i < traits.size(); i++) {
      List<String> levels = sales.column(i).levels();
      factors[Slots.factorOf(i)] = new Factor(traits.get(i).name(), Slots.factorOf(i), levels);
      if (traits.get(i).numeric()) {
        numbers[i] = levels.stream().mapToDouble(Trait::number).toArray();
      } else if (traits.get(i).worded()) {
        levels.forEach(level -> vocabulary.addAll(Trait.words(level)));
      }
    }
    this.words = new Factor(Slots.WORD, Factor.WORDS, List.copyOf(vocabulary));
    this.wordCodes = Arrays.stream(worded).mapToObj(this::wordCodes).toArray(int[][][]::new);
  }

  private void set(int slot, List<String> levels) {
    factors[slot] = new Factor(Slots.FACTORS.get(slot), slot, levels);
  }

  private int[][] wordCodes(int trait) {
    return sales.column(trait).levels().stream()
        .map(level -> Trait.words(level).stream().mapToInt(words::code).toArray())
        .toArray(int[][]::new);
  }

  /** For each make-model, the median of what is known of its first sales; NaN if nothing is. */
  private double[] medians(IntToDoubleFunction column) {
    return IntStream.range(0, sales.models().size())
        .mapToDouble(
            model ->
                CatalogueMaker.median(
                    IntStream.range(start(model), start(model + 1))
                        .mapToDouble(column)
                        .filter(Double::isFinite)
                        .limit(MOST_READ)))
        .toArray();
  }

  SalesTable sales() {
    return sales;
  }

  List<Trait> traits() {
    return sales.traits();
  }

  MarketDrivers market() {
    return market;
  }

  Factor factor(int slot) {
    return factors[slot];
  }

  Factor words() {
    return words;
  }

  /** A make-model's median MSRP, or NaN. */
  double msrp(int model) {
    return msrps[model];
  }

  /** A make-model's median price. */
  double price(int model) {
    return prices[model];
  }

  @Override
  public int groups() {
    return makes.length;
  }

  @Override
  public int start(int group) {
    return sales.start(group);
  }

  @Override
  public Covariates blank() {
    return Slots.blank(numbers.length);
  }

  @Override
  public void read(int row, Covariates into) {
    int model = sales.model(row);
    double age = sales.age(row);
    into.setLevel(Slots.MAKE, makes[model]);
    into.setLevel(Slots.MODEL, model);
    into.setLevel(Slots.YEAR, sales.year(row) - firstYear);
    Slots.setWear(into, age, sales.mileage(row), Slots.isFalse(sales.mileage(row), age));
    into.setNumber(Slots.MONTH, sales.month(row));
    into.setNumber(Slots.MODEL_YEAR, sales.year(row));
    into.setNumber(Slots.MODEL_MSRP, logMsrps[model]);
    into.setNumber(Slots.OWN_MSRP, Math.log(sales.msrp(row)) - logMsrps[model]);
    market.set(into, sales.month(row));
    for (int i = 0; i < numbers.length; i++) {
      int code = sales.column(i).code(row);
      into.setLevel(Slots.factorOf(i), code);
      if (numbers[i].length > 0) {
        into.setNumber(Slots.numberOf(i), numbers[i][code]);
      }
    }
    int[] all = NO_WORDS;
    for (int i = 0; i < worded.length; i++) {
      all = Slots.union(all, wordCodes[i][sales.column(worded[i]).code(row)]);
    }
    into.setWords(all);
  }
}
