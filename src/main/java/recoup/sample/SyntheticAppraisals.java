package recoup.sample;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Stream;
import recoup.table.grid.CellSource;

/** Made-up appraisals of familiar vehicles. The prices and rates are invented, not measured. */
public record SyntheticAppraisals(long rows, long seed) implements CellSource {
  private static final int OLDEST_MONTHS = 144;
  private static final double NOISE = 0.09;

  /** Its value is {@code price·e^(-yearlyLoss·years)}; {@code weight} is its share of the rows. */
  private record Vehicle(String make, String model, double price, double yearlyLoss, int weight) {}

  private static final ImmutableList<Vehicle> FLEET =
      Stream.of(
              new Vehicle("Chevrolet", "Malibu", 24_000, 0.155, 12),
              new Vehicle("Chevrolet", "Silverado 1500", 36_000, 0.105, 16),
              new Vehicle("Ford", "Explorer", 35_000, 0.135, 12),
              new Vehicle("Ford", "F-150", 37_000, 0.11, 20),
              new Vehicle("Ford", "Focus", 19_000, 0.16, 12),
              new Vehicle("Honda", "Accord", 26_000, 0.12, 16),
              new Vehicle("Honda", "Civic", 22_000, 0.11, 16),
              new Vehicle("Honda", "Ridgeline", 33_000, 0.10, 1),
              new Vehicle("Jeep", "Wrangler", 28_000, 0.075, 8),
              new Vehicle("Lexus", "RX 350", 43_000, 0.115, 6),
              new Vehicle("Toyota", "Camry", 25_000, 0.12, 18),
              new Vehicle("Toyota", "Corolla", 19_500, 0.11, 16),
              new Vehicle("Toyota", "Prius", 25_500, 0.135, 8),
              new Vehicle("Toyota", "Tundra", 36_000, 0.085, 6))
          .flatMap(vehicle -> Collections.nCopies(vehicle.weight, vehicle).stream())
          .collect(ImmutableList.toImmutableList());

  @Override
  public void scan(Visitor visitor) {
    Random random = new Random(seed);
    Object[] header = {"make", "model", "age_months", "value"};
    SampleRows.visit(visitor, header, rows, row -> appraisal(random));
  }

  private static Object[] appraisal(Random random) {
    Vehicle vehicle = FLEET.get(random.nextInt(FLEET.size()));
    double age = random.nextInt(OLDEST_MONTHS + 1);
    double value =
        vehicle.price
            * StrictMath.exp(NOISE * random.nextGaussian() - vehicle.yearlyLoss * age / 12);
    return new Object[] {vehicle.make, vehicle.model, age, Math.rint(value)};
  }
}
