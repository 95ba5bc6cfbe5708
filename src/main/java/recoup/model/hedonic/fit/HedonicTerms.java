package recoup.model.hedonic.fit;

import static recoup.stats.additive.AdditiveTerm.levels;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import recoup.model.hedonic.PriceEquation;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.AdditiveTerm.Form;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;
import recoup.stats.additive.Regressor;

/**
 * The terms that a table of sales supports: those that all vehicles share, and each model's own.
 */
final class HedonicTerms {
  static final String MARKET = "market";

  /** With fewer months of sales, only the market as a whole moves. */
  static final int MONTHS_FOR_DRIFT = 6;

  /** With fewer, the economy's effect on a segment cannot be told from chance. */
  static final int MONTHS_FOR_ECONOMY = 48;

  // First guesses at variances: of a large effect, of a small one, and of a change in a slope.
  private static final double LARGE = 0.03;
  private static final double SMALL = 5e-4;
  private static final double SLIGHT = 1e-4;

  // The time of a fit grows with the cube of its columns, so these limit them.
  private static final int MOST_LEVELS = 300;
  private static final int LEVELS_IN_ALL = 900;
  private static final int SLOPES_IN_ALL = 250;
  private static final int MOST_CROSSED_NUMBERS = 8;
  private static final int MOST_PAIRED_BUILDS = 4;
  private static final int MOST_OWN_CELLS = 150;
  private static final int MOST_STEPS = 16;

  /** An MSRP counts up to twice its model's median, and down to half of it. */
  private static final double MSRP_REACH = Math.log(2);

  private final SampledRows rows;
  private final Factor model;
  private final Factor year;
  private final Regressor age;
  private final Regressor mileage;
  private final List<AdditiveTerm> shared = new ArrayList<>();
  private final List<AdditiveTerm> within = new ArrayList<>();
  private final List<String> centred = new ArrayList<>();
  private final double[] months;

  HedonicTerms(SampledRows rows, BuildColumns builds) {
    SaleCovariates all = rows.all();
    List<Trait> traits = all.traits();
    List<Integer> places = IntStream.range(0, traits.size()).boxed().toList();
    this.rows = rows;
    this.model = all.factor(Slots.MODEL);
    this.year = all.factor(Slots.YEAR);
    this.age = number(Slots.AGE, 0.005, 11).withUnit(1);
    this.mileage = number(Slots.MILEAGE, 0.005, 11).withUnit(Slots.YEARS_MILES);
    this.months = distinct(all.sales()::month);
    addVehicle();
    addMsrp();
    addTexts(places.stream().filter(i -> !traits.get(i).numeric()).map(this::factorOf).toList());
    addNumbers(places.stream().filter(i -> traits.get(i).numeric()).toList());
    addBuilds(builds.withinModels().stream().map(this::factorOf).toList());
    int segment = Slots.place(Trait.SEGMENT, traits);
    addMarket(segment >= 0 ? List.of(factorOf(segment)) : List.of());
  }

  List<AdditiveTerm> shared() {
    return shared;
  }

  List<AdditiveTerm> within() {
    return within;
  }

  /** The terms that tell only how a segment differs from the market. */
  List<String> centred() {
    return centred;
  }

  Regressor wear(int slot) {
    return slot == Slots.AGE ? age : mileage;
  }

  /** How many months have sales. */
  int months() {
    return months.length;
  }

  private void addVehicle() {
    Factor make = rows.all().factor(Slots.MAKE);
    shared.add(AdditiveTerm.constant(PriceEquation.TYPICAL));
    shared.add(curve(age).unshrunk());
    shared.add(curve(mileage).unshrunk());
    shared.add(line(bounded(Slots.FALSE_ODOMETER, 0, 1)).startingAt(0.1));
    // The model year stands in for age here, so that age and mileage keep their own curves.
    shared.add(
        crossed(curve(number(Slots.MODEL_YEAR, 0.005, 5).withUnit(1)), mileage)
            .startingAt(SLIGHT / 10));
    shared.add(by(make).startingAt(LARGE));
    within.add(by(model).startingAt(LARGE));
    for (Regressor wear : List.of(age, mileage)) {
      shared.add(crossed(by(make), wear).limited(1, 60));
      within.add(crossed(by(model), wear));
    }
    within.add(by(model, year).startingAt(SMALL));
    Regressor years = steps(Slots.MODEL_YEAR, distinct(rows.all().sales()::year));
    within.add(AdditiveTerm.of("model x walk over model years", Form.WALK_OUT, years, model));
  }

  private void addMsrp() {
    if (Arrays.stream(rows.numbers(Slots.MODEL_MSRP)).anyMatch(Double::isFinite)) {
      AdditiveTerm listed = line(number(Slots.MODEL_MSRP, 0, 1).withUnit(1));
      shared.add(listed.startingAt(0.2));
      shared.add(crossed(listed, age));
      shared.add(line(bounded(Slots.OWN_MSRP, -MSRP_REACH, MSRP_REACH)).startingAt(0.1));
    }
  }

  private void addTexts(List<Factor> texts) {
    int most = fairShare(texts, LEVELS_IN_ALL, MOST_LEVELS);
    int mostSlopes = fairShare(texts, SLOPES_IN_ALL, 60);
    for (Factor text : texts) {
      shared.add(by(text).limited(3, most));
      shared.add(crossed(by(text), age).limited(10, mostSlopes));
    }
    if (!rows.all().words().levels().isEmpty()) {
      shared.add(by(rows.all().words()).limited(5, MOST_LEVELS).startingAt(SMALL));
    }
  }

  /** The most levels that each factor may have, so that together they keep to a total. */
  private static int fairShare(List<Factor> factors, int total, int most) {
    IntUnaryOperator needed =
        limit -> factors.stream().mapToInt(f -> Math.min(limit, f.levels().size())).sum();
    return IntStream.iterate(most, limit -> limit - 1)
        .filter(limit -> limit == 2 || needed.applyAsInt(limit) <= total)
        .findFirst()
        .orElseThrow();
  }

  private void addNumbers(List<Integer> traits) {
    int crossed = 0;
    for (int trait : traits) {
      Factor values = factorOf(trait);
      int slot = Slots.numberOf(trait);
      boolean flag = values.levels().size() == 2;
      Regressor x = Regressor.of(values.name(), slot, rows.numbers(slot), flag ? 0 : 0.002, 9);
      shared.add(flag ? line(x).shrunk("yes or no", SMALL) : curve(x));
      if (!flag && crossed++ < MOST_CROSSED_NUMBERS) {
        shared.add(crossed(line(x), age));
        if (model.levels().size() > 1) {
          shared.add(crossed(line(x), mileage));
          within.add(levels("model x slope of " + x.name(), model).times(x).startingAt(SMALL));
        }
      }
    }
  }

  /** Within a make-model: each column of the build, alone, by model year and in pairs. */
  private void addBuilds(List<Factor> builds) {
    for (int i = 0; i < builds.size(); i++) {
      Factor build = builds.get(i);
      within.add(by(model, build).limited(1, MOST_OWN_CELLS).startingAt(2 * SMALL));
      within.add(by(model, year, build).limited(2, MOST_OWN_CELLS).startingAt(SMALL));
      for (int j = 0; j < i && i < MOST_PAIRED_BUILDS; j++) {
        within.add(by(model, builds.get(j), build).limited(2, 60).startingAt(SMALL));
      }
    }
  }

  private void addMarket(List<Factor> segments) {
    if (months.length > 1) {
      shared.add(
          AdditiveTerm.of(MARKET, Form.WALK_BACK, steps(Slots.MONTH, months)).startingAt(SLIGHT));
    }
    if (months.length < MONTHS_FOR_DRIFT) {
      return;
    }
    int stride = Math.max(3, (months.length + MOST_STEPS - 1) / MOST_STEPS);
    Regressor coarse =
        steps(
            Slots.MONTH,
            IntStream.range(0, months.length)
                .filter(i -> i == 0 || (months.length - 1 - i) % stride == 0)
                .mapToDouble(i -> months[i])
                .toArray());
    shared.add(
        crossed(AdditiveTerm.of(MARKET, Form.WALK_BACK, coarse), age).startingAt(SLIGHT / 10));
    within.add(AdditiveTerm.of("model x market", Form.WALK_BACK, coarse, model).startingAt(SLIGHT));
    for (Factor segment : segments) {
      shared.add(
          AdditiveTerm.of("segment x market", Form.WALK_BACK, coarse, segment)
              .limited(30, 20)
              .startingAt(SLIGHT));
      addEconomy(segment, Slots.UNEMPLOYMENT);
      addEconomy(segment, Slots.GAS_GROWTH);
    }
  }

  private void addEconomy(Factor segment, int slot) {
    Covariates row = rows.blank();
    int known = 0;
    for (double month : months) {
      rows.all().market().set(row, (int) month);
      known += Double.isNaN(row.number(slot)) ? 0 : 1;
    }
    if (known >= MONTHS_FOR_ECONOMY) {
      AdditiveTerm term = crossed(by(segment), number(slot, 0, 1)).limited(1, 60);
      shared.add(term);
      centred.add(term.name());
    }
  }

  private Factor factorOf(int trait) {
    return rows.all().factor(Slots.factorOf(trait));
  }

  private double[] distinct(IntUnaryOperator column) {
    return IntStream.range(0, rows.all().size())
        .map(column)
        .distinct()
        .sorted()
        .asDoubleStream()
        .toArray();
  }

  private Regressor number(int slot, double tail, int pieces) {
    return Regressor.of(Slots.NUMBERS.get(slot), slot, rows.numbers(slot), tail, pieces);
  }

  private static Regressor bounded(int slot, double low, double high) {
    return new Regressor(Slots.NUMBERS.get(slot), slot, low, 0, high, 1, ImmutableDoubleArray.of());
  }

  private static Regressor steps(int slot, double[] places) {
    return Regressor.steps(Slots.NUMBERS.get(slot), slot, places);
  }

  private static AdditiveTerm by(Factor... factors) {
    return levels(String.join(" x ", Arrays.stream(factors).map(Factor::name).toList()), factors);
  }

  private static AdditiveTerm line(Regressor x) {
    return AdditiveTerm.of(x.name(), Form.LINE, x);
  }

  private static AdditiveTerm curve(Regressor x) {
    return AdditiveTerm.of(x.name(), Form.CURVE, x);
  }

  /** A new term: how the slope on a number changes with what another term has. */
  private static AdditiveTerm crossed(AdditiveTerm term, Regressor number) {
    return AdditiveTerm.of(
            term.name() + " x " + number.name(),
            term.form(),
            term.along(),
            term.by().toArray(new Factor[0]))
        .times(number)
        .startingAt(SLIGHT);
  }
}
