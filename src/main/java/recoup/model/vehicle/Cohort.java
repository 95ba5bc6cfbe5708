package recoup.model.vehicle;

import java.util.Comparator;

/** The vehicles of one make, model and model year. */
public record Cohort(MakeModel name, int modelYear) implements Comparable<Cohort> {
  private static final Comparator<Cohort> ORDER =
      Comparator.comparing(Cohort::name).thenComparingInt(Cohort::modelYear);

  @Override
  public int compareTo(Cohort other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return (modelYear + " " + name).trim();
  }
}
