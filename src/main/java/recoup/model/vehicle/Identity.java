package recoup.model.vehicle;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Failure;

/**
 * A vehicle with everything filled in.
 *
 * @param given the vehicle as it was described
 * @param levels the level's number for each of {@link Feature#ALL} that the model has
 * @param entry the catalogue's entry that served, if the vehicle is in it
 */
public record Identity(
    Vehicle given,
    Cohort cohort,
    ImmutableIntArray levels,
    Optional<VehicleCatalogue.Entry> entry) {
  /** The list price, given or from the catalogue. */
  public OptionalDouble knownMsrp() {
    return given.msrp().isPresent() || entry.isEmpty()
        ? given.msrp()
        : OptionalDouble.of(entry.get().msrp());
  }

  /** The list price, which is needed. */
  public double msrp() {
    return knownMsrp().orElseThrow(() -> lacksMsrp(cohort));
  }

  /** The failure for a vehicle whose list price is needed, but not known. */
  public static Failure lacksMsrp(Cohort cohort) {
    return Failure.notFound(
        "The model's catalogue has no MSRP for the %s vehicle; add msrp to it.", cohort);
  }

  /** Whether its level of a feature is that of its entry in the catalogue. */
  public boolean isAsListed(Feature feature) {
    return entry.isPresent() && entry.get().levels().get(feature.index()) == level(feature);
  }

  public int level(Feature feature) {
    return levels.get(feature.index());
  }
}
