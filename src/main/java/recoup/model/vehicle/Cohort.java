package recoup.model.vehicle;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The vehicles of one make, model and model year. */
public record Cohort(MakeModel name, int modelYear) implements Comparable<Cohort> {
  private static final Comparator<Cohort> ORDER =
      Comparator.comparing(Cohort::name).thenComparingInt(Cohort::modelYear);

  @Override
  public int compareTo(Cohort other) {
    return ORDER.compare(this, other);
  }

  // A record's own two are slow until Java has warmed up, and each sale is looked up by its cohort.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cohort cohort
        && modelYear == cohort.modelYear
        && name.equals(cohort.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + modelYear;
  }

  @Override
  public String toString() {
    return (modelYear + " " + name).trim();
  }
}
