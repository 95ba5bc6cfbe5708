package recoup.sample;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import recoup.model.residual.Vintage;

/**
 * The vehicles of the synthetic market, and the true effects on the logit of their price-to-MSRP.
 * The names are familiar, but the prices, effects and VINs are invented; only the F-150's VIN and
 * the 2014 Wrangler's and 2013 RX's list prices follow the published examples.
 */
final class SyntheticFleet {
  static final int LAST_MODEL_YEAR = 2016;

  /**
   * A segment's effects.
   *
   * @param level at 60 months and average use, in the economy of December 2015
   * @param age per month, at 60 months
   * @param mpy per 1,000 miles a year
   * @param unemployment per point
   * @param gas per unit of 12-month growth
   * @param spread the standard deviation of quality
   */
  record Segment(
      String name,
      double level,
      double age,
      double mpy,
      double unemployment,
      double gas,
      double spread) {}

  /**
   * One version of a make and model.
   *
   * @param msrp in model year 2014
   * @param vin the first eight characters
   */
  record Version(
      String make,
      String model,
      Segment segment,
      int firstYear,
      double msrp,
      int weight,
      String body,
      double doors,
      double liters,
      double cylinders,
      String drive,
      String fuel,
      String induction,
      String vin) {}

  private static final String SEGMENTS =
      """
      Subcompact,   -0.75, -0.020, -0.055,  0.010,  0.40, 0.33
      Compact,      -0.58, -0.019, -0.056,  0.010,  0.30, 0.33
      Midsize,       0.32, -0.024, -0.060,  0.035,  0.05, 0.33
      Full-size,    -0.35, -0.026, -0.055, -0.010, -0.20, 0.35
      Hybrid,       -0.05, -0.023, -0.058,  0.000,  0.45, 0.33
      Plug-in,      -0.73, -0.010, -0.050, -0.010,  0.90, 0.30
      Sports,        0.10, -0.022, -0.070, -0.050, -0.20, 0.40
      Luxury car,   -0.18, -0.029, -0.065, -0.100, -0.25, 0.38
      Luxury SUV,    0.25, -0.039, -0.060, -0.100, -0.55, 0.32
      Compact SUV,   0.20, -0.025, -0.055, -0.005, -0.15, 0.33
      Midsize SUV,   0.14, -0.027, -0.055, -0.020, -0.60, 0.35
      Large SUV,     0.00, -0.028, -0.050, -0.035, -0.85, 0.36
      Off-road,      0.30, -0.031, -0.045, -0.015, -0.20, 0.90
      Pickup,        0.22, -0.020, -0.062, -0.020, -0.70, 0.38
      Van,          -0.40, -0.028, -0.050, -0.010, -0.25, 0.35
      """;

  private static final String VERSIONS =
      """
      Honda, Fit, Subcompact, 2007, 16900, 4, Hatchback, 4, 1.5, 4, FWD, gas, standard, JHMGE8H3
      Hyundai, Accent, Subcompact, 1997, 15200, 6, Sedan, 4, 1.6, 4, FWD, gas, standard, KMHCT4AE
      Honda, Civic, Compact, 1997, 19900, 14, Sedan, 4, 1.8, 4, FWD, gas, standard, 2HGFB2F5
      Toyota, Corolla, Compact, 1997, 18400, 14, Sedan, 4, 1.8, 4, FWD, gas, standard, 2T1BU4EE
      Ford, Focus, Compact, 2000, 18900, 12, Hatchback, 4, 2.0, 4, FWD, gas, standard, 1FADP3K2
      Volkswagen, Jetta, Compact, 1997, 23600, 5, Sedan, 4, 2.0, 4, FWD, diesel, turbo, 3VWLL7AJ
      Toyota, Camry, Midsize, 1997, 24200, 16, Sedan, 4, 2.5, 4, FWD, gas, standard, 4T1BF1FK
      Toyota, Camry, Midsize, 2007, 27400, 5, Sedan, 4, 2.5, 4, FWD, hybrid, standard, 4T1BD1FK
      Honda, Accord, Midsize, 1997, 24700, 15, Sedan, 4, 2.4, 4, FWD, gas, standard, 1HGCR2F3
      Subaru, Legacy, Midsize, 1997, 23300, 6, Sedan, 4, 2.5, 4, AWD, gas, standard, 4S3BMBC6
      Chevrolet, Impala, Full-size, 2000, 27900, 12, Sedan, 4, 3.6, 6, FWD, gas, standard, 2G1WG5E3
      Chrysler, 300, Full-size, 2005, 32400, 5, Sedan, 4, 3.6, 6, RWD, gas, standard, 2C3CCAAG
      Toyota, Prius, Hybrid, 2001, 25400, 12, Hatchback, 4, 1.8, 4, FWD, hybrid, standard, JTDKN3DU
      Chevrolet, Volt, Plug-in, 2011, 35000, 16, Hatchback, 4, 1.4, 4, FWD, electric, standard, 1G1RA6E4
      Ford, Mustang, Sports, 1997, 27800, 6, Coupe, 2, 3.7, 6, RWD, gas, standard, 1ZVBP8AM
      Mazda, MX-5, Sports, 1997, 26100, 2, Convertible, 2, 2.0, 4, RWD, gas, standard, JM1NC2MF
      Mercedes-Benz, SL, Luxury car, 1997, 106000, 7, Convertible, 2, 5.5, 8, RWD, gas, standard, WDBSK7BA
      BMW, 3 Series, Luxury car, 1997, 39800, 9, Sedan, 4, 2.0, 4, RWD, gas, turbo, WBA3A5C5
      Lexus, RX 350, Luxury SUV, 2007, 41321, 7, SUV, 4, 3.5, 6, AWD, gas, standard, 2T2BK1BA
      Audi, Q5, Luxury SUV, 2009, 39900, 5, SUV, 4, 2.0, 4, AWD, gas, turbo, WA1LFAFP
      Honda, CR-V, Compact SUV, 1997, 25300, 8, SUV, 4, 2.4, 4, AWD, gas, standard, 2HKRM4H5
      Ford, Escape, Compact SUV, 2001, 25100, 8, SUV, 4, 2.5, 4, FWD, gas, standard, 1FMCU0F7
      Ford, Explorer, Midsize SUV, 1997, 33200, 12, SUV, 4, 3.5, 6, 4WD, gas, standard, 1FM5K8D8
      Ford, Explorer, Midsize SUV, 2011, 36900, 5, SUV, 4, 3.5, 6, 4WD, gas, turbo, 1FM5K8GT
      Chevrolet, Tahoe, Large SUV, 1997, 46300, 9, SUV, 4, 5.3, 8, 4WD, gas, standard, 1GNSKBE0
      Jeep, Wrangler, Off-road, 1997, 22395, 8, SUV, 2, 3.6, 6, 4WD, gas, standard, 1C4AJWAG
      Ford, F-150, Pickup, 1997, 35600, 16, Pickup, 4, 5.4, 8, 4WD, gas, standard, 1FTPW14V
      Toyota, Tundra, Pickup, 2000, 35100, 6, Pickup, 4, 5.7, 8, 4WD, gas, standard, 5TFDY5F1
      Chevrolet, Silverado 1500, Pickup, 1999, 32800, 8, Pickup, 2, 5.3, 8, RWD, gas, standard, 1GCRCREC
      Dodge, Grand Caravan, Van, 1997, 25900, 10, Van, 4, 3.6, 6, FWD, gas, standard, 2C4RDGBG
      """;

  /** The last model year's own effect, where the published experiments have it below the mean. */
  private static final ImmutableMap<String, Double> WEAK_LAST_YEAR =
      ImmutableMap.of("Explorer", -0.2, "Prius", -0.2);

  private static final double MAKE_MODEL_SPREAD = 0.03;
  private static final double MODEL_YEAR_SPREAD = 0.06;

  /** Each version, as many times as its weight. */
  static final ImmutableList<Version> WEIGHTED = weighted();

  /** Each version in eight lines: about 220 make-models in 30 segments, as in a national market. */
  static final ImmutableList<Version> WIDE =
      IntStream.range(0, 8)
          .boxed()
          .flatMap(line -> WEIGHTED.stream().map(version -> inLine(version, line)))
          .collect(ImmutableList.toImmutableList());

  private SyntheticFleet() {}

  /** What a make, model and year adds: the make-model's own effect, and an AR(1) vintage. */
  static double ownEffect(Version version, int modelYear) {
    double vintage = 0;
    for (int year = 1990; year <= modelYear; year++) {
      vintage =
          Vintage.PUBLISHED_PHI * vintage
              + MODEL_YEAR_SPREAD * Draws.normal(version.model() + year);
    }
    if (modelYear == LAST_MODEL_YEAR) {
      vintage = WEAK_LAST_YEAR.getOrDefault(version.model(), vintage);
    }
    return MAKE_MODEL_SPREAD * Draws.normal(version.model()) + vintage;
  }

  private static Version inLine(Version version, int line) {
    Segment usual = version.segment();
    Segment premium =
        new Segment(
            usual.name() + " premium",
            usual.level() - 0.1,
            1.1 * usual.age(),
            usual.mpy(),
            usual.unemployment() - 0.02,
            usual.gas(),
            usual.spread());
    return new Version(
        version.make(),
        version.model() + " Mk" + (line + 1),
        line % 2 == 0 ? usual : premium,
        version.firstYear(),
        version.msrp() * (1 + 0.05 * line),
        version.weight(),
        line < 5 ? version.body() : "Long " + version.body(),
        version.doors(),
        Math.rint(10 * version.liters() + 5 * (line % 4)) / 10,
        version.cylinders() + 2 * (line == 7 ? 1 : 0),
        version.drive(),
        version.fuel(),
        version.induction(),
        version.vin().substring(0, 7) + line);
  }

  private static ImmutableList<Version> weighted() {
    Map<String, Segment> segments = new HashMap<>();
    for (List<String> row : rows(SEGMENTS)) {
      double[] x = row.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
      segments.put(row.get(0), new Segment(row.get(0), x[0], x[1], x[2], x[3], x[4], x[5]));
    }
    ImmutableList.Builder<Version> fleet = ImmutableList.builder();
    for (List<String> row : rows(VERSIONS)) {
      Version version =
          new Version(
              row.get(0),
              row.get(1),
              Objects.requireNonNull(segments.get(row.get(2))),
              Integer.parseInt(row.get(3)),
              Double.parseDouble(row.get(4)),
              Integer.parseInt(row.get(5)),
              row.get(6),
              Double.parseDouble(row.get(7)),
              Double.parseDouble(row.get(8)),
              Double.parseDouble(row.get(9)),
              row.get(10),
              row.get(11),
              row.get(12),
              row.get(13));
      fleet.addAll(Collections.nCopies(version.weight(), version));
    }
    return fleet.build();
  }

  private static List<List<String>> rows(String table) {
    return table.lines().map(Splitter.on(',').trimResults()::splitToList).toList();
  }
}
