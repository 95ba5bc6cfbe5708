package recoup.model.hedonic;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.hedonic.HedonicCatalogue.Listed;
import recoup.model.residual.Breakdown;
import recoup.model.residual.PriceCurve;
import recoup.model.residual.Valuation;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Usage;
import recoup.stats.Polyline;
import recoup.stats.additive.Covariates;

/** What the hedonic model says of one vehicle in one month. The central forecast is the median. */
final class HedonicValuation implements Valuation {
  /** A model year further than this from any that its make-model was sold in brings a caution. */
  private static final int NEAR_YEARS = 2;

  /** Blank cells bring a caution if they move the value by more than this share. */
  private static final double BLANKS_MATTER = 0.05;

  /** Fewer miles a year than this are more likely a new car's first reading than its habit. */
  private static final double LOW_MPY = 4000;

  private final HedonicModel model;
  private final DescribedVehicle vehicle;
  private final double logPrice;

  HedonicValuation(HedonicModel model, DescribedVehicle vehicle) {
    this.model = model;
    this.vehicle = vehicle;
    this.logPrice =
        model
            .equation()
            .logPrice(
                vehicle.row(), vehicle.usualWear(Slots.AGE), vehicle.usualWear(Slots.MILEAGE));
  }

  @Override
  public Cohort cohort() {
    return vehicle.cohort();
  }

  @Override
  public String segment() {
    int segment = Slots.place(Trait.SEGMENT, model.traits());
    return segment < 0 ? "" : vehicle.level(segment);
  }

  @Override
  public OptionalDouble msrp() {
    return vehicle.msrp();
  }

  @Override
  public double value(OptionalDouble quality) {
    return Math.exp(logPrice + offset(quality));
  }

  /** What a quality adds to the log of price. */
  double offset(OptionalDouble quality) {
    return quality.isPresent() ? spread() * model.band().at(quality.getAsDouble()) : 0;
  }

  /** The expected size of an error in logs: the noise of one sale, and the doubt in the effects. */
  double spread() {
    double usual = vehicle.nameplate().map(known -> Math.log(known.price())).orElse(Double.NaN);
    double noise = model.noise().variance(model.noise().drivers(vehicle.row(), logPrice, usual));
    return Math.sqrt(noise + model.equation().doubt(vehicle.row(), noise, 0));
  }

  @Override
  public PriceCurve byQuality() {
    double spread = spread();
    Polyline band = model.band();
    return PriceCurve.ofLogs(
        new Polyline(
            band.xs(),
            ImmutableDoubleArray.copyOf(band.ys().stream().map(z -> logPrice + spread * z))));
  }

  @Override
  public List<Step> steps(OptionalDouble quality) {
    return new HedonicSteps(model, vehicle, this).steps(quality);
  }

  @Override
  public Breakdown breakdown(OptionalDouble quality) {
    return new HedonicBreakdown(model, vehicle, this).breakdown(quality);
  }

  @Override
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    Covariates row = vehicle.row();
    addName(cautions);
    if (row.number(Slots.FALSE_ODOMETER) == 1) {
      cautions.add(
          Words.format(
              "mileage %s is taken for a false reading, and 12,000 miles a year are assumed",
              vehicle.given().mileage().orElse(row.number(Slots.MILEAGE))));
    }
    if (vehicle.month() < model.firstSale()) {
      cautions.add(
          Words.format(
              "date %s is before the first sale fitted, %s",
              Months.text(vehicle.month()), Months.text(model.firstSale())));
    }
    double mpy = row.number(Slots.MILEAGE) / row.number(Slots.AGE);
    if (vehicle.usage().isEmpty()
        && vehicle.given().asOf().orElse(vehicle.month()) < vehicle.month()
        && mpy < LOW_MPY) {
      cautions.add(
          Words.format(
              "no usage is given, so it goes on at only %,.0f miles a year; give the miles a year"
                  + " expected",
              mpy));
    }
    for (int slot : new int[] {Slots.AGE, Slots.MILEAGE, Slots.UNEMPLOYMENT, Slots.GAS_GROWTH}) {
      if (slot != Slots.MILEAGE || !isAmongNewCars()) {
        model.ranges().caution(Slots.rangeName(slot), row.number(slot)).ifPresent(cautions::add);
      }
    }
    if (vehicle.given().msrp().isPresent()) {
      model
          .ranges()
          .caution(HedonicModel.MSRP_RATIO, Math.exp(row.number(Slots.OWN_MSRP)))
          .ifPresent(cautions::add);
    }
    for (int i = 0; i < model.traits().size(); i++) {
      if (vehicle.isGiven(i) && !vehicle.level(i).isEmpty()) {
        addTrait(i, cautions);
      }
    }
    addBlanks(cautions);
    return cautions;
  }

  /** A user's blank may only mean "not known", where the fitted sales' blanks went with a price. */
  private void addBlanks(List<String> cautions) {
    List<String> blanks = vehicle.blanks();
    if (blanks.isEmpty()) {
      return;
    }
    double change =
        Math.expm1(logPrice - new HedonicValuation(model, vehicle.without(blanks)).logPrice);
    if (Math.abs(change) > BLANKS_MATTER) {
      cautions.add(
          Words.format(
              "with %s blank, the value is %.0f%% %s than with the catalogue's usual, since the"
                  + " model takes a blank for a level of its own",
              String.join(" and ", blanks),
              100 * Math.abs(change),
              change < 0 ? "lower" : "higher"));
    }
  }

  /** Whether it has only delivery miles, and the fit saw such vehicles too. */
  private boolean isAmongNewCars() {
    return vehicle.row().number(Slots.MILEAGE) < Usage.DELIVERY_MILES
        && model
            .ranges()
            .find(Slots.rangeName(Slots.MILEAGE))
            .filter(range -> range.low() < Usage.DELIVERY_MILES)
            .isPresent();
  }

  private void addName(List<String> cautions) {
    Cohort cohort = vehicle.cohort();
    if (vehicle.listed().isPresent()) {
      Listed listed = vehicle.listed().get();
      if (Math.abs(listed.cohort().modelYear() - cohort.modelYear()) > NEAR_YEARS) {
        cautions.add(
            Words.format(
                "model_year %s was never seen for the %s, whose nearest is %s",
                cohort.modelYear(), cohort.name(), listed.cohort().modelYear()));
      }
    } else if (cohort.name().isBlank()) {
      cautions.add("the vehicle has no make and model, so it is priced as a typical one");
    } else {
      cautions.add(
          Words.format(
              "the make and model %s was never seen%s, so it is priced as a typical one",
              Words.quote(vehicle.given().name().toString()),
              model
                  .catalogue()
                  .nearest(cohort.name())
                  .map(near -> " (the nearest is " + near + ")")
                  .orElse("")));
    }
  }

  private void addTrait(int place, List<String> cautions) {
    Trait trait = model.traits().get(place);
    double number = vehicle.row().number(Slots.numberOf(place));
    if (!trait.numeric()) {
      if (vehicle.isUnseen(place)) {
        cautions.add(shown(place) + " was never seen, or too seldom to have an effect of its own");
      } else if (vehicle.listed().isPresent()
          && model.equation().isNewToModel(trait.name(), vehicle.row())) {
        cautions.add(shown(place) + " was never seen for the " + vehicle.cohort().name());
      }
    } else if (Double.isNaN(number)) {
      cautions.add(shown(place) + " is not a number, so it counts as blank");
    } else {
      model.ranges().caution(trait.name(), number).ifPresent(cautions::add);
    }
  }

  private String shown(int trait) {
    return model.traits().get(trait).name() + " " + Words.quote(vehicle.level(trait));
  }
}
