package recoup.table.unit;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit that a header can name. */
enum Unit {
  CURRENCY("usd|eur|gbp|cad|aud|chf|inr|rs|dollars|euros|rupees", Measure.MONEY, Measure.OTHER),
  SHARE("pct|percent|points|ratio", Measure.OTHER),
  CENTS("cents", Measure.MONEY),
  THOUSANDS(
      "k|000s?|1000s?|thousands?|thous|tsd|tausend|kusd|keur|teur", Measure.MONEY, Measure.MILES),
  LAKHS("lakhs?|lacs?", Measure.MONEY),
  CRORES("crores?", Measure.MONEY),
  MILLIONS("mm|mn|mio|millions?|musd|meur", Measure.MONEY),
  /** Thousands to an American bank, and millions to most others. */
  M("m|mcurrency", Measure.MONEY),
  MILES("mi|miles?", Measure.MILES),
  KILOMETRES("kms?|kilom.*|(?:odo|odometer|mileage)km", Measure.MILES),
  DAYS("d|days?", Measure.MONTHS, Measure.DAYS),
  WEEKS("weeks?|wks", Measure.MONTHS, Measure.DAYS),
  MONTHS("mos?|mths?|months?|monate", Measure.MONTHS, Measure.DAYS),
  YEARS("y|yrs?|.*years?|jahren?", Measure.MONTHS, Measure.DAYS);

  private static final double KILOMETRES_IN_A_MILE = 1.609344;

  private final Pattern words;
  private final ImmutableSet<Measure> measures;

  Unit(String words, Measure... measures) {
    this.words = Pattern.compile(words);
    this.measures = ImmutableSet.copyOf(measures);
  }

  /** The unit that a word in lower case names. */
  static Optional<Unit> named(String word) {
    return Arrays.stream(values()).filter(unit -> unit.words.matcher(word).matches()).findFirst();
  }

  /** Whether a column of this measure could be in this unit. */
  boolean suits(Measure measure) {
    return measures.contains(measure == Measure.MILES_A_YEAR ? Measure.MILES : measure);
  }

  /** Whether it scales another unit, as in "thousands of km". */
  boolean isScale() {
    return EnumSet.of(CENTS, THOUSANDS, LAKHS, MILLIONS, CRORES, M).contains(this);
  }

  /** What makes the measure's own unit of it; NaN if nothing does so exactly. */
  double factor(Measure measure) {
    return switch (this) {
      case CURRENCY, SHARE, MILES -> 1;
      case CENTS -> 0.01;
      case THOUSANDS -> 1e3;
      case LAKHS -> 1e5;
      case CRORES -> 1e7;
      case MILLIONS -> 1e6;
      case KILOMETRES -> 1 / KILOMETRES_IN_A_MILE;
      case DAYS -> measure == Measure.DAYS ? 1 : Double.NaN;
      case MONTHS -> measure == Measure.MONTHS ? 1 : Double.NaN;
      case YEARS -> measure == Measure.MONTHS ? 12 : Double.NaN;
      case M, WEEKS -> Double.NaN;
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
