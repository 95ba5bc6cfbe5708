package recoup.kinds.drivers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.FittedRanges;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.AdditiveSections;
import recoup.kinds.core.CoefficientTable;
import recoup.kinds.core.RangeSection;
import recoup.model.drivers.AdditiveDesign;
import recoup.model.drivers.AdditivePredictor;
import recoup.model.drivers.Driver;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.LinearPredictor;
import recoup.model.drivers.Predictor;
import recoup.stats.Estimate;
import recoup.stats.StandardNormal;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Writes and reads a credit model's drivers, and each of its sums of terms. */
public final class DriverSections {
  private static final String DRIVERS = "drivers";
  private static final String COEFFICIENTS = "coefficients";
  private static final String NUMBER = "number";
  private static final String TEXT = "text";

  private DriverSections() {}

  /** The sections {@code drivers} and {@code ranges}. */
  public static List<Section> of(Drivers drivers) {
    Section.Builder section =
        Section.builder(DRIVERS, "driver", "holds", "unit", "median", "blanks");
    for (Driver driver : drivers.all()) {
      if (driver.numeric()) {
        section.row(driver.name(), NUMBER, driver.unit(), driver.median(), driver.blanks());
      } else {
        section.row(driver.name(), TEXT, "", "", "");
      }
    }
    return List.of(section.build(), RangeSection.of(drivers.ranges()));
  }

  /** The table's drivers, of which the last is the axis if it has one. */
  public static Drivers drivers(ModelTable table, boolean withAxis) {
    FittedRanges ranges = RangeSection.read(table);
    List<Driver> all =
        table.section(DRIVERS).entries().stream().map(entry -> driver(entry, ranges)).toList();
    if (!withAxis) {
      return new Drivers(all, Optional.empty());
    }
    int last = all.size() - 1;
    if (last < 0 || !all.get(last).numeric()) {
      throw Failure.value("The model's last driver is missing; use the table as the fit gave it.");
    }
    return new Drivers(all.subList(0, last), Optional.of(all.get(last)));
  }

  private static Driver driver(Section.Entry entry, FittedRanges ranges) {
    String name = entry.get("driver").text();
    if (entry.get("holds").choice(NUMBER, TEXT).equals(TEXT)) {
      return Driver.of(name, false, "");
    }
    return new Driver(
        name,
        true,
        entry.get("unit").text(),
        ranges.find(name),
        entry.get("median").number(Quantity.ANY),
        entry.get("blanks").integer(Quantity.COUNT));
  }

  /** A sum's coefficients if it is linear, and else its terms' shapes. */
  public static List<Section> of(String prefix, Predictor sum) {
    if (sum instanceof AdditivePredictor additive) {
      return new AdditiveSections(prefix, Set.of()).write(additive.terms());
    }
    Map<String, Estimate> estimates = ((LinearPredictor) sum).estimates();
    return List.of(
        CoefficientTable.named(prefix + COEFFICIENTS, "z", "p")
            .write(estimates, term -> test(Objects.requireNonNull(estimates.get(term)))));
  }

  private static List<OptionalDouble> test(Estimate estimate) {
    return List.of(
        estimate.t(),
        estimate.t().stream().map(z -> 2 * StandardNormal.below(-Math.abs(z))).findAny());
  }

  /** The sum that was written under a prefix. */
  public static Predictor predictor(ModelTable table, String prefix, Drivers drivers) {
    Optional<Section> linear = table.find(prefix + COEFFICIENTS);
    if (linear.isEmpty()) {
      return new AdditivePredictor(
          drivers,
          new AdditiveSections(prefix, Set.of())
              .read(table, name -> slot(drivers, name, false), name -> slot(drivers, name, true)));
    }
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    for (Section.Entry entry : linear.get().entries()) {
      estimates.put(
          entry.get("term").text(),
          new Estimate(
              entry.get("estimate").number(Quantity.ANY),
              entry.get("std_error").optionalNumber(Quantity.ANY)));
    }
    return new LinearPredictor(drivers, estimates);
  }

  private static int slot(Drivers drivers, String name, boolean numeric) {
    List<Driver> all = drivers.all();
    return IntStream.range(0, all.size())
        .filter(slot -> all.get(slot).numeric() == numeric)
        .filter(
            slot ->
                name.equals(all.get(slot).name())
                    || name.equals(all.get(slot).name() + AdditiveDesign.UPPER))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.value(
                    "The model's terms use %s, which is not among its drivers; use the table as the"
                        + " fit gave it.",
                    Words.quote(name)));
  }
}
