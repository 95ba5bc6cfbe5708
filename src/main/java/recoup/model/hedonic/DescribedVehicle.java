package recoup.model.hedonic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.economy.Economy;
import recoup.model.hedonic.HedonicCatalogue.Listed;
import recoup.model.hedonic.HedonicCatalogue.Nameplate;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.VehicleInputCheck;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.model.vehicle.VehicleCatalogue;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;
import recoup.stats.additive.Regressor;

/** A vehicle in a month, with whatever it left out filled in, as the equation's covariates. */
final class DescribedVehicle {
  private final HedonicModel model;
  private final Vehicle given;
  private final int month;
  private final Economy economy;
  private final Optional<Usage> usage;
  private final Optional<Listed> listed;
  private final Optional<Nameplate> nameplate;
  private final Cohort cohort;
  private final OptionalDouble msrp;
  private final List<String> levels;
  private final boolean[] ownLevels;
  private final Covariates row;

  DescribedVehicle(
      HedonicModel model, Vehicle given, int month, Economy economy, Optional<Usage> usage) {
    this.model = model;
    this.given = given;
    this.month = month;
    this.economy = economy;
    this.usage = usage;
    this.listed = model.catalogue().find(given);
    if (listed.isEmpty() && given.modelYear().isEmpty()) {
      throw given.vin().isEmpty()
          ? Failure.value("The vehicle has no model_year; add it, or give a VIN.")
          : Failure.notFound(
              "The VIN %s is not in the model's catalogue as this vehicle; give make, model and"
                  + " model_year instead.",
              Words.quote(given.vin()));
    }
    this.cohort =
        new Cohort(
            listed
                .map(entry -> entry.cohort().name())
                .orElseGet(() -> model.catalogue().withMake(given.name())),
            given.modelYear().orElseGet(() -> listed.orElseThrow().cohort().modelYear()));
    this.nameplate = model.catalogue().nameplate(cohort.name());
    this.msrp = given.msrp().isPresent() ? given.msrp() : listedMsrp();
    VehicleInputCheck.refuseForAnyMethod(given, cohort.modelYear(), month, usage, typicalMsrp());
    this.ownLevels = new boolean[model.traits().size()];
    this.levels = new ArrayList<>(ownLevels.length);
    for (int i = 0; i < ownLevels.length; i++) {
      Trait trait = model.traits().get(i);
      String level = given.traits().get(trait.name());
      ownLevels[i] = level != null && (!level.isEmpty() || trait.blanks());
      levels.add(level != null && ownLevels[i] ? level : usual(i));
    }
    this.row = model.coder().encode(cohort, levels);
    setWear();
    setMsrp();
    row.setNumber(Slots.MONTH, month);
    model.market().set(row, month, economy);
  }

  /** A later model year takes the last one's, but an earlier one only that of a year near it. */
  private OptionalDouble listedMsrp() {
    return listed
        .filter(
            entry ->
                entry.cohort().modelYear() - cohort.modelYear() <= VehicleCatalogue.NEAREST_YEARS)
        .map(Listed::msrp)
        .orElse(OptionalDouble.empty());
  }

  private OptionalDouble typicalMsrp() {
    Optional<Regressor> fitted = model.equation().number(Slots.MODEL_MSRP);
    return OptionalDouble.of(
        Math.exp(
            fitted.isPresent() ? fitted.get().middle() : model.noise().inputs().get(0).middle()));
  }

  /** Whether the vehicle's own level serves. A blank does only if the fit saw blanks. */
  boolean isGiven(int trait) {
    return ownLevels[trait];
  }

  /** The traits whose blank cells are taken for a level. */
  List<String> blanks() {
    List<String> blanks = new ArrayList<>();
    for (int i = 0; i < ownLevels.length; i++) {
      if (ownLevels[i] && levels.get(i).isEmpty()) {
        blanks.add(model.traits().get(i).name());
      }
    }
    return blanks;
  }

  /** The vehicle as it would be if these traits were left out. */
  DescribedVehicle without(List<String> traits) {
    return new DescribedVehicle(model, given.without(traits), month, economy, usage);
  }

  /**
   * The catalogue's level. An unlisted vehicle has the median of a number, and no level of text.
   */
  private String usual(int trait) {
    if (listed.isPresent()) {
      return listed.get().levels().get(trait);
    }
    return model.traits().get(trait).numeric()
        ? model
            .equation()
            .number(model.traits().get(trait).name())
            .map(x -> Words.exact(x.middle()))
            .orElse(Trait.BLANK)
        : Trait.BLANK;
  }

  /** A reading is judged as of its own date, so a new car that is then parked stays true. */
  private void setWear() {
    int asOf = given.asOf().orElse(month);
    int ageThen = VehicleAge.months(cohort.modelYear(), Months.toYearMonth(asOf));
    int age = VehicleAge.months(cohort.modelYear(), Months.toYearMonth(month));
    double reading = given.mileage().orElse(Usage.AVERAGE_MPY * ageThen / 12);
    boolean isFalse = Slots.isFalse(reading, ageThen / 12.0);
    double odometer = isFalse ? Slots.YEARS_MILES * ageThen / 12 : reading;
    double mpy = usage.orElse(Usage.STABLE).milesPerYear(odometer, ageThen, month - asOf, age);
    row.setNumber(Slots.AGE, age / 12.0);
    row.setNumber(Slots.MILEAGE, asOf == month ? odometer : mpy * age / 12);
    row.setNumber(Slots.FALSE_ODOMETER, isFalse ? 1 : 0);
  }

  /** A make-model that was never seen is placed by the vehicle's own MSRP. */
  private void setMsrp() {
    double usual = Math.log(nameplate.map(Nameplate::msrp).orElse(msrp).orElse(Double.NaN));
    boolean unknown = nameplate.isEmpty() && msrp.isEmpty();
    row.setNumber(Slots.MODEL_MSRP, unknown ? Math.log(typicalMsrp().orElseThrow()) : usual);
    row.setNumber(Slots.OWN_MSRP, unknown ? 0 : Math.log(msrp.orElse(Double.NaN)) - usual);
  }

  /** The age or mileage at which its like were sold. */
  double usualWear(int slot) {
    return listed.isEmpty()
        ? model.equation().range(slot).middle()
        : slot == Slots.AGE ? listed.get().age() : listed.get().mileage();
  }

  /** Whether a text trait's level is one that the model has no effect for. */
  boolean isUnseen(int trait) {
    return row.level(Slots.factorOf(trait)) == Factor.UNSEEN;
  }

  Vehicle given() {
    return given;
  }

  int month() {
    return month;
  }

  Optional<Usage> usage() {
    return usage;
  }

  Optional<Listed> listed() {
    return listed;
  }

  Optional<Nameplate> nameplate() {
    return nameplate;
  }

  Cohort cohort() {
    return cohort;
  }

  OptionalDouble msrp() {
    return msrp;
  }

  /** The level used for a trait, by its place. */
  String level(int trait) {
    return levels.get(trait);
  }

  Covariates row() {
    return row;
  }
}
