package recoup.model.drivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.Words;

/**
 * A model's inputs. Each has a slot, which is its place in {@code named}.
 *
 * @param axis the number that changes over a loan's life, such as its age or its LTV. Its slot is
 *     the one after the others'.
 */
public record Drivers(List<Driver> named, Optional<Driver> axis) {
  public Drivers {
    named = List.copyOf(named);
  }

  public int axisSlot() {
    return named.size();
  }

  /** The named drivers and then the axis, so that each is in its slot. */
  public List<Driver> all() {
    return Stream.concat(named.stream(), axis.stream()).toList();
  }

  public Optional<FittedRange> axisRange() {
    return axis.flatMap(Driver::range);
  }

  public FittedRanges ranges() {
    return new FittedRanges(all().stream().flatMap(driver -> driver.range().stream()).toList());
  }

  /** The cautions on a loan's named drivers, in a new list. */
  public List<String> cautions(DriverValues loan, Predictor fitted) {
    List<String> cautions = new ArrayList<>(loan.cautions());
    for (int slot = 0; slot < named.size(); slot++) {
      Driver driver = named.get(slot);
      if (driver.numeric()) {
        driver.caution(loan.number(slot)).ifPresent(cautions::add);
      } else if (!fitted.knows(slot, loan.text(slot))) {
        cautions.add(
            driver.name() + " " + Words.quote(loan.text(slot)) + " is not among the levels fitted");
      }
    }
    return cautions;
  }
}
