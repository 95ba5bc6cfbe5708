package recoup.sample;

import com.google.common.collect.ImmutableList;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.Months;
import recoup.model.economy.Economy;
import recoup.model.economy.Outlook;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Usage;
import recoup.sample.SyntheticFleet.Segment;
import recoup.sample.SyntheticFleet.Version;
import recoup.table.grid.CellSource;

/**
 * Made-up auction sales from 2008 to 2015, in the economy of {@link SyntheticMacro} with the same
 * seed. The true effects are invented, to point the way of the published findings.
 *
 * @param wide whether to have a national market's many models and about 450 terms, for benchmarks
 */
public record SyntheticSales(long rows, long seed, boolean wide) implements CellSource {
  private static final int SALE_MONTHS = 96;
  private static final int HISTORY_MONTHS = 120;
  private static final double LIST_PRICE_GROWTH = 1.015;

  /** A VIN's tenth character, for the model years from 1997. */
  private static final String YEAR_CODES = "VWXY123456789ABCDEFG";

  private static final ImmutableList<String> HEADERS =
      ImmutableList.of(
          "sale_date",
          "price",
          "msrp",
          "model_year",
          "mileage",
          "make",
          "model",
          "vin",
          "region",
          "doors",
          "liters",
          "cylinders",
          "drive",
          "body",
          "sale_type",
          "fuel",
          "induction",
          "exterior",
          "interior",
          "segment");

  private static final ImmutableList<Level> REGIONS =
      Level.listOf("South", 0, "West", 0.04, "Midwest", -0.03, "Northeast", -0.05);
  private static final ImmutableList<Level> SALE_TYPES =
      Level.listOf("dealer", 0, "lease", 0.05, "fleet", -0.04, "repossession", -0.2);
  private static final ImmutableList<Level> EXTERIORS =
      Level.listOf(
          "black", 0.01, "white", 0.02, "silver", 0, "gray", 0, "blue", -0.01, "red", 0.01, "beige",
          -0.03, "green", -0.05, "brown", -0.04, "gold", -0.04, "purple", -0.07);
  private static final ImmutableList<Level> INTERIORS =
      Level.listOf(
          "black", 0.01, "gray", 0, "tan", 0, "brown", 0.01, "white", -0.01, "red", -0.02, "blue",
          -0.04);

  /** The market of the {@code DEMO} model. */
  public SyntheticSales(long rows, long seed) {
    this(rows, seed, false);
  }

  @Override
  public void scan(Visitor visitor) {
    Market market = new Market();
    SampleRows.visit(visitor, HEADERS.toArray(), rows, row -> market.sale());
  }

  /** One run of draws. */
  private final class Market {
    private final Random random = new Random(seed);
    private final List<Version> fleet = wide ? SyntheticFleet.WIDE : SyntheticFleet.WEIGHTED;

    // What many sales share is worked out once.
    private final Map<String, Map<Integer, Double>> ownEffects = new HashMap<>();
    private final Map<Integer, Map<Variable, Double>> moves = new HashMap<>();
    private final Map<Integer, Double> listPrices = new HashMap<>();
    private final Map<LocalDate, String> dates = new HashMap<>();
    private final Economy economy =
        Outlook.ofMacroTerms(
                new SyntheticMacro(HISTORY_MONTHS, seed).table(), SyntheticMacro.LAST_MONTH)
            .baseline();

    Object[] sale() {
      int month = SyntheticMacro.LAST_MONTH - random.nextInt(SALE_MONTHS);
      YearMonth date = Months.toYearMonth(month);
      Version version;
      int year;
      do {
        version = fleet.get(random.nextInt(fleet.size()));
        // Sales come at any age, with a hump at five or six years.
        double months =
            random.nextInt(5) < 3
                ? 215 * random.nextDouble()
                : 72 * StrictMath.exp(0.55 * random.nextGaussian());
        year = date.getYear() + 1 - (int) (months / 12);
      } while (year < version.firstYear());
      int age = VehicleAge.months(year, date);
      double mpy = 10_930 * StrictMath.exp(0.35 * random.nextGaussian());
      double msrp =
          Math.rint(
              version.msrp()
                  * listPrices.computeIfAbsent(
                      year, of -> StrictMath.pow(LIST_PRICE_GROWTH, of - 2014.0)));
      Level region = Level.draw(REGIONS, random);
      Level saleType = Level.draw(SALE_TYPES, random);
      Level exterior = Level.draw(EXTERIORS, random);
      Level interior = Level.draw(INTERIORS, random);
      double logit =
          vehicle(version, year, age, mpy)
              + economy(version, saleType, month)
              + region.effect()
              + saleType.effect()
              + exterior.effect()
              + interior.effect()
              + version.segment().spread() * random.nextGaussian();
      String vin =
          version.vin()
              + random.nextInt(10)
              + YEAR_CODES.charAt(year - 1997)
              + "F"
              + (100_000 + random.nextInt(900_000));
      return new Object[] {
        dates.computeIfAbsent(date.atDay(1 + random.nextInt(28)), LocalDate::toString),
        Math.max(1, Math.rint(msrp / (1 + StrictMath.exp(-logit)))),
        msrp,
        (double) year,
        Math.rint(mpy * age / 12),
        version.make(),
        version.model(),
        vin,
        region.name(),
        version.doors(),
        version.liters(),
        version.cylinders(),
        version.drive(),
        version.body(),
        saleType.name(),
        version.fuel(),
        version.induction(),
        exterior.name(),
        interior.name(),
        version.segment().name()
      };
    }

    private double vehicle(Version version, int year, int age, double mpy) {
      Segment segment = version.segment();
      return segment.level()
          + (segment.age() + 0.00002 * (age - 60)) * (age - 60)
          + segment.mpy() * (mpy - Usage.AVERAGE_MPY) / 1000
          + (version.induction().equals("turbo") ? 0.2 : 0)
          + (version.fuel().equals("hybrid") ? 0.2 : 0)
          + (version.drive().equals("4WD") ? 0.05 : 0)
          + ownEffects
              .computeIfAbsent(version.model(), any -> new HashMap<>())
              .computeIfAbsent(year, any -> SyntheticFleet.ownEffect(version, year));
    }

    private double economy(Version version, Level saleType, int month) {
      Map<Variable, Double> known =
          moves.computeIfAbsent(month, any -> new EnumMap<>(Variable.class));
      Function<Variable, Double> sinceLastMonth =
          variable -> variable.in(economy, month) - variable.in(economy, SyntheticMacro.LAST_MONTH);
      ToDoubleFunction<Variable> move = variable -> known.computeIfAbsent(variable, sinceLastMonth);
      Segment segment = version.segment();
      return 0.04 * StrictMath.sin(2 * Math.PI * (month % 12) / 12) // dearest in April
          + 0.007 * move.applyAsDouble(Variable.USED_INDEX)
          + segment.unemployment() * move.applyAsDouble(Variable.UNEMPLOYMENT)
          - 0.03 * move.applyAsDouble(Variable.INVENTORY_SALES_LAG8)
          + (segment.gas() + (version.fuel().equals("hybrid") ? 0.45 : 0))
              * move.applyAsDouble(Variable.GAS_GROWTH)
          - 0.06 * move.applyAsDouble(Variable.NEW_SALES_GROWTH_LAG8)
          - 0.04 * move.applyAsDouble(Variable.NEW_SALES_GROWTH_LAG12)
          + 0.6 * move.applyAsDouble(Variable.INCOME_GROWTH_LAG1)
          - (version.body().equals("Convertible") ? 0.03 : 0.005)
              * move.applyAsDouble(Variable.UNEMPLOYMENT_CHANGE)
          - (version.body().equals("SUV") ? 0.05 : 0.03) * move.applyAsDouble(Variable.DEBT_SERVICE)
          - (saleType.name().equals("fleet") ? 0.2 : 0.05)
              * move.applyAsDouble(Variable.REGISTRATIONS_GROWTH);
    }
  }
}
