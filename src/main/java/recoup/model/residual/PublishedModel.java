package recoup.model.residual;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.model.economy.Economy;
import recoup.model.economy.MarketRisk;
import recoup.model.economy.Outlook;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.model.vehicle.VehicleCatalogue;

/**
 * A model of the logit of price-to-MSRP, after Hughes, Malone, Brisson and Vogan (2016): their
 * champion or challenger, or our enhanced form of the champion.
 */
public record PublishedModel(
    Method method,
    boolean synthetic,
    Basis basis,
    VehicleCatalogue catalogue,
    Outlook outlook,
    Pricer pricer,
    MarketRisk marketRisk,
    DataSupport support,
    SeenFeatures seen)
    implements ResidualModel {

  /** A model that works out from its catalogue which features go together. */
  public PublishedModel(
      Method method,
      boolean synthetic,
      Basis basis,
      VehicleCatalogue catalogue,
      Outlook outlook,
      Pricer pricer,
      int lastSale,
      DataSupport support) {
    this(
        method,
        synthetic,
        basis,
        catalogue,
        outlook,
        pricer,
        new MarketRisk(lastSale, 0),
        support,
        SeenFeatures.of(catalogue, pricer.price()));
  }

  @Override
  public boolean reads(Feature feature) {
    return basis.levels().has(feature);
  }

  @Override
  public List<String> segments() {
    return Lists.transform(basis.levels().of(Feature.SEGMENT), Levels.Level::name);
  }

  @Override
  public Valuation value(Vehicle vehicle, int month, Economy economy, Optional<Usage> usage) {
    Identity identity = catalogue.identify(vehicle);
    seen.require(identity);
    VehicleInputCheck.refuse(identity, month, usage, typicalMsrp(), support.ranges());
    int age = age(identity, month);
    double mpy = milesPerYear(identity, month, usage);
    double msrp = basis.has(Variable.LOG_MSRP) ? identity.msrp() : Double.NaN;
    Point point = basis.point(identity.levels(), month, age, mpy, msrp, economy);
    return new PublishedValuation(
        this, identity, economy, usage, point, mpy, pricer.value(identity.cohort(), point));
  }

  @Override
  public boolean feels(Economy economy, int month) {
    for (Variable variable : basis.centres().keySet()) {
      if (variable.series().isPresent()
          && variable.in(economy, month) != variable.in(outlook.baseline(), month)) {
        return true;
      }
    }
    return false;
  }

  /** A typical MSRP of the fitted sales, if the model keeps any. */
  OptionalDouble typicalMsrp() {
    Double logMsrp = basis.centres().get(Variable.LOG_MSRP);
    return logMsrp == null ? catalogue.medianMsrp() : OptionalDouble.of(Math.exp(logMsrp));
  }

  private double milesPerYear(Identity identity, int month, Optional<Usage> usage) {
    Vehicle vehicle = identity.given();
    int asOf = vehicle.asOf().orElse(month);
    int ageThen = age(identity, asOf);
    int age = age(identity, month);
    double odometer = vehicle.mileage().orElse(Usage.AVERAGE_MPY * ageThen / 12);
    Usage path = usage.orElse(Usage.STABLE);
    double mpy = path.milesPerYear(odometer, ageThen, month - asOf, age);
    // A little-used vehicle's miles per year fall as it ages, which would raise its value. Past the
    // age at which depreciation stops, they are not allowed to fall further.
    int held = Math.max(ageThen, (int) pricer.price().holdAge(identity.levels()));
    return age <= held
        ? mpy
        : Math.max(mpy, path.milesPerYear(odometer, ageThen, month - asOf - (age - held), held));
  }

  private static int age(Identity identity, int month) {
    return VehicleAge.months(identity.cohort().modelYear(), Months.toYearMonth(month));
  }
}
