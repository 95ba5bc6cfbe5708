package recoup.sample;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import recoup.base.Months;
import recoup.model.economy.MacroSeries;
import recoup.model.residual.VehicleAge;
import recoup.stats.Polyline;
import recoup.table.grid.CellSource;

/**
 * Made-up auction sales from 2019 to 2026, with trims and condition grades, in the economy of
 * {@link TodaysEconomy}. The names are familiar, but every price and effect is invented.
 */
public record TodaysMarket(long rows, long seed) implements CellSource {
  private static final int SALE_MONTHS = 95;
  private static final int LAST_MODEL_YEAR = 2027;
  private static final double LIST_PRICE_GROWTH = 1.028;
  private static final double TRIM_STEP = 1.16;

  /** By age in years, how many years of a model's rate of depreciation it has suffered. */
  private static final Polyline AGEING = Polyline.through(0, -0.9, 0.9, 0, 5, 4.1, 10, 8.4, 20, 15);

  private static final ImmutableList<String> HEADERS =
      ImmutableList.of(
          "sale_date",
          "price",
          "msrp",
          "model_year",
          "mileage",
          "make",
          "model",
          "trim",
          "segment",
          "fuel",
          "drive",
          "condition",
          "region",
          "exterior",
          "sale_type");

  // Make, model, segment, fuel, first model year, base MSRP in 2026, depreciation a year, share of
  // sales, and trims from the cheapest.
  private static final String FLEET =
      """
      Toyota,    Corolla,        Compact car, gas,      2008, 23500, 0.075, 5, LE/SE/XSE
      Honda,     Civic,          Compact car, gas,      2008, 25500, 0.072, 6, LX/Sport/Touring
      Hyundai,   Elantra,        Compact car, gas,      2008, 23000, 0.112, 4, SE/SEL/Limited
      Nissan,    Sentra,         Compact car, gas,      2008, 22500, 0.118, 3, S/SV/SR
      Toyota,    Camry,          Midsize car, gas,      2008, 30000, 0.084, 6, LE/SE/XLE
      Honda,     Accord,         Midsize car, gas,      2008, 29500, 0.090, 5, LX/Sport/Touring
      Nissan,    Altima,         Midsize car, gas,      2008, 28000, 0.130, 4, S/SV/SL
      Toyota,    RAV4,           Compact SUV, gas,      2008, 31000, 0.070, 7, LE/XLE/Limited
      Honda,     CR-V,           Compact SUV, gas,      2008, 31500, 0.074, 7, LX/EX/EX-L
      Chevrolet, Equinox,        Compact SUV, gas,      2008, 30000, 0.124, 4, LT/RS/Premier
      Subaru,    Forester,       Compact SUV, gas,      2008, 31000, 0.088, 3, Base/Premium/Touring
      Ford,      Explorer,       Midsize SUV, gas,      2008, 41000, 0.120, 4, XLT/Limited/Platinum
      Jeep,      Grand Cherokee, Midsize SUV, gas,      2008, 39500, 0.126, 4, Laredo/Limited/Summit
      Jeep,      Wrangler,       Midsize SUV, gas,      2008, 36000, 0.078, 3, Sport/Sahara/Rubicon
      Kia,       Telluride,      Midsize SUV, gas,      2020, 38000, 0.086, 3, LX/EX/SX
      Ford,      F-150,          Pickup,      gas,      2008, 44000, 0.092, 8, XL/XLT/Lariat
      Chevrolet, Silverado 1500, Pickup,      gas,      2008, 43000, 0.096, 6, WT/LT/LTZ
      Toyota,    Tacoma,         Pickup,      gas,      2008, 34000, 0.062, 4, SR/SR5/TRD Off-Road
      BMW,       3 Series,       Luxury,      gas,      2008, 47000, 0.134, 2, 330i/330i xDrive/M340i
      BMW,       X5,             Luxury,      gas,      2008, 68000, 0.136, 2, sDrive40i/xDrive40i/M60i
      Lexus,     RX,             Luxury,      gas,      2008, 51000, 0.092, 3, 350/350 Premium/350 Luxury
      Toyota,    Prius,          Electrified, hybrid,   2008, 29500, 0.082, 2, LE/XLE/Limited
      Tesla,     Model 3,        Electrified, electric, 2018, 40000, 0.142, 2, Standard/Long Range/Performance
      Hyundai,   Ioniq 5,        Electrified, electric, 2022, 39000, 0.144, 2, SE/SEL/Limited
      """;

  private record Nameplate(
      String make,
      String model,
      String segment,
      String fuel,
      int firstYear,
      double msrp,
      double rate,
      List<String> trims) {}

  private static final ImmutableList<Nameplate> NAMEPLATES = nameplates();

  // The effects are on the log of price.
  private static final ImmutableList<Level> REGIONS =
      Level.listOf("South", 0, "West", 0.015, "Midwest", -0.01, "Northeast", -0.02);
  private static final ImmutableList<Level> SALE_TYPES =
      Level.listOf("dealer", 0, "lease", 0.015, "fleet", -0.015, "repossession", -0.07);
  private static final ImmutableList<Level> EXTERIORS =
      Level.listOf(
          "white", 0.005, "black", 0.005, "gray", 0, "silver", -0.005, "blue", -0.005, "red", 0);

  @Override
  public void scan(Visitor visitor) {
    Random random = new Random(seed);
    SampleRows.visit(visitor, HEADERS.toArray(), rows, row -> sale(random));
  }

  private Object[] sale(Random random) {
    int month = TodaysEconomy.LAST_MONTH - random.nextInt(SALE_MONTHS);
    YearMonth date = Months.toYearMonth(month);
    Nameplate car;
    int year;
    do {
      car = NAMEPLATES.get(random.nextInt(NAMEPLATES.size()));
      // Two in five come off lease at about three years. The others are of any age.
      double years =
          random.nextInt(5) < 2
              ? 3 + 0.6 * random.nextGaussian()
              : 13 * StrictMath.pow(random.nextDouble(), 1.5);
      year = (int) Math.floor(month / 12.0 - years + 0.45);
    } while (year < car.firstYear() || year > LAST_MODEL_YEAR);
    double age = VehicleAge.months(year, date) / 12.0;
    double miles =
        Math.max(0.02, age - 0.75) * 11_500 * StrictMath.exp(0.3 * random.nextGaussian());
    int trim = Math.min(random.nextInt(3), random.nextInt(4));
    boolean allWheels = !car.segment().endsWith("car") && random.nextInt(3) <= trim;
    double msrp =
        5
            * Math.rint(
                car.msrp()
                    / 5
                    * StrictMath.pow(LIST_PRICE_GROWTH, year - 2026.0)
                    * StrictMath.pow(TRIM_STEP, trim)
                    * (allWheels ? 1.05 : 1)
                    * (1 + 0.08 * random.nextDouble()));
    double grade =
        Math.max(
            1,
            Math.min(
                5,
                Math.rint(10 * (4.9 - 0.16 * age + (0.2 + 0.04 * age) * random.nextGaussian()))
                    / 10));
    Level region = Level.draw(REGIONS, random);
    Level exterior = Level.draw(EXTERIORS, random);
    Level saleType = Level.draw(SALE_TYPES, random);
    double logShare =
        -0.11
            - car.rate() * AGEING.at(age)
            - 0.034 * miles / 12_000
            - 0.012 * trim
            + (0.03 + 0.006 * age) * (grade - 4.9 + 0.08 * age)
            + 0.012 * Draws.normal(seed + " " + car.model() + " " + year)
            + market(car, month)
            + region.effect()
            + exterior.effect()
            + saleType.effect()
            + (0.035 + 0.009 * age) * random.nextGaussian() * (random.nextInt(20) == 0 ? 2.5 : 1);
    return new Object[] {
      date.atDay(1 + random.nextInt(28)).toString(),
      Math.max(100, 25 * Math.rint(msrp * StrictMath.exp(logShare) / 25)),
      msrp,
      (double) year,
      Math.rint(miles),
      car.make(),
      car.model(),
      car.trims().get(trim),
      car.segment(),
      car.fuel(),
      allWheels ? "AWD" : "2WD",
      grade,
      region.name(),
      exterior.name(),
      saleType.name()
    };
  }

  /**
   * Prices follow the index, less the growth of list prices. Thirsty and dear vehicles swing more.
   */
  private static double market(Nameplate car, int month) {
    int last = TodaysEconomy.LAST_MONTH;
    double index =
        TodaysEconomy.level(MacroSeries.USED_INDEX, month)
            / TodaysEconomy.level(MacroSeries.USED_INDEX, last);
    double gas =
        TodaysEconomy.level(MacroSeries.GAS, month)
                / TodaysEconomy.level(MacroSeries.GAS, month - 12)
            - 1;
    double jobless = TodaysEconomy.level(MacroSeries.UNEMPLOYMENT, month) - 4.3;
    double segment =
        switch (car.segment()) {
          case "Compact car" -> 0.05 * gas + 0.002 * jobless;
          case "Electrified" -> 0.08 * gas - 0.002 * jobless;
          case "Pickup", "Midsize SUV" -> -0.05 * gas;
          case "Luxury" -> -0.004 * jobless;
          default -> 0;
        };
    return StrictMath.log(index)
        + StrictMath.log(LIST_PRICE_GROWTH) * (last - month) / 12
        + segment;
  }

  /** Each as many times as its share of the sales. */
  private static ImmutableList<Nameplate> nameplates() {
    ImmutableList.Builder<Nameplate> all = ImmutableList.builder();
    for (String line : FLEET.lines().toList()) {
      List<String> cells = Splitter.on(',').trimResults().splitToList(line);
      Nameplate car =
          new Nameplate(
              cells.get(0),
              cells.get(1),
              cells.get(2),
              cells.get(3),
              Integer.parseInt(cells.get(4)),
              Double.parseDouble(cells.get(5)),
              Double.parseDouble(cells.get(6)),
              Splitter.on('/').splitToList(cells.get(8)));
      all.addAll(Collections.nCopies(Integer.parseInt(cells.get(7)), car));
    }
    return all.build();
  }
}
