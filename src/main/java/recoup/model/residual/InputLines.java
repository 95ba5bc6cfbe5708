package recoup.model.residual;

import static recoup.model.residual.Breakdown.GIVEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.model.residual.Breakdown.Line;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;

/** The rows of an explanation that show a vehicle's inputs, and where each came from. */
public final class InputLines {
  private final Vehicle given;
  private final String filledFrom;
  private final List<Line> lines = new ArrayList<>();

  /**
   * Starts with the make, model and model year that were used.
   *
   * @param entry the {@linkplain #entryName name} of the catalogue's entry that served, if any did
   */
  public InputLines(Vehicle given, Cohort used, Optional<String> entry) {
    this.given = given;
    this.filledFrom =
        entry
            .map(name -> "from the catalogue: " + name)
            .orElse("not given, and the vehicle is not in the catalogue");
    add("make", used.name().make(), source(!given.name().make().isEmpty()));
    add("model", used.name().model(), source(!given.name().model().isEmpty()));
    add("model_year", used.modelYear(), source(given.modelYear().isPresent()));
  }

  /** A catalogue's entry goes by its VIN prefix if it has one. */
  public static String entryName(Cohort cohort, String vin) {
    return vin.isEmpty() ? cohort.toString() : "VIN " + vin;
  }

  /** The note on an input that was given, or else left to the catalogue. */
  public String source(boolean isGiven) {
    return isGiven ? GIVEN : filledFrom;
  }

  public void add(String item, Object value, String note) {
    lines.add(Line.input(item, value, note));
  }

  public void addUnused(String feature, String level) {
    add(feature, level, "given, but the model has no such feature");
  }

  public void addMsrp(OptionalDouble msrp) {
    add("msrp", msrp, source(given.msrp().isPresent()));
  }

  public void addDate(int month) {
    add("date", Months.text(month), GIVEN);
  }

  /** The odometer's reading, its date, and the usage from then on. */
  public void addReading(Optional<Usage> usage) {
    String converted =
        given.convertedFrom().isEmpty()
            ? ""
            : " as " + given.convertedFrom() + ", and converted to miles";
    add(
        "mileage",
        given.mileage(),
        given.mileage().isPresent()
            ? GIVEN + converted
            : "not given: miles per year start at the published 11,526");
    if (given.asOf().isPresent()) {
      add("as_of", Months.text(given.asOf().getAsInt()), GIVEN);
      add("usage", usage.orElse(Usage.STABLE).label(), usage.isPresent() ? GIVEN : "the default");
    } else {
      add("as_of", "", "not given: the mileage is that on the date itself");
    }
  }

  public void addMilesPerYear(double mpy) {
    add("mpy", mpy, "miles per year over the vehicle's life, at the date");
  }

  public List<Line> lines() {
    return List.copyOf(lines);
  }
}
