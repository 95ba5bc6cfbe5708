package recoup.model.hedonic;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.model.residual.VehicleAge;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Usage;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;

/** Where each input sits in a row of covariates, and its name in the model table. */
public final class Slots {
  public static final int MAKE = 0;
  public static final int MODEL = 1;
  public static final int YEAR = 2;
  public static final ImmutableList<String> FACTORS =
      ImmutableList.of("make", "model", "model_year");
  public static final String WORD = "word";

  /** In years. */
  public static final int AGE = 0;

  /** In miles. */
  public static final int MILEAGE = 1;

  public static final int MONTH = 2;
  public static final int MODEL_YEAR = 3;

  /** 1 or 0. */
  public static final int FALSE_ODOMETER = 4;

  /** The log of the make-model's median MSRP. */
  public static final int MODEL_MSRP = 5;

  /** The log of the vehicle's MSRP over that. */
  public static final int OWN_MSRP = 6;

  public static final int UNEMPLOYMENT = 7;
  public static final int GAS_GROWTH = 8;
  public static final ImmutableList<String> NUMBERS =
      ImmutableList.of(
          "age",
          "mileage",
          "month",
          "model_year",
          "false odometer",
          "log of the model's msrp",
          "log of msrp over the model's",
          "unemployment",
          "growth of gas");

  /** The miles that count as a year's driving. */
  public static final double YEARS_MILES = 12_000;

  private Slots() {}

  public static Covariates blank(int traits) {
    return new Covariates(factorOf(traits), numberOf(traits));
  }

  /** The slot of a trait's level, by the trait's place. */
  public static int factorOf(int trait) {
    return FACTORS.size() + trait;
  }

  /** The slot of a numeric trait's number. */
  public static int numberOf(int trait) {
    return NUMBERS.size() + trait;
  }

  /** The slot of the factor of this name. */
  public static int factor(String name, List<Trait> traits) {
    if (name.equals(WORD)) {
      return Factor.WORDS;
    }
    return FACTORS.contains(name) ? FACTORS.indexOf(name) : factorOf(neededPlace(name, traits));
  }

  /** The slot of the number of this name. */
  public static int number(String name, List<Trait> traits) {
    return NUMBERS.contains(name) ? NUMBERS.indexOf(name) : numberOf(neededPlace(name, traits));
  }

  private static int neededPlace(String name, List<Trait> traits) {
    if (place(name, traits) < 0) {
      throw Failure.value(
          "The model's terms use %s, which is not among its columns; use the table as the fit gave"
              + " it.",
          name);
    }
    return place(name, traits);
  }

  /** The place of the trait of this name, or -1. */
  public static int place(String name, List<Trait> traits) {
    for (int place = 0; place < traits.size(); place++) {
      if (traits.get(place).name().equals(name)) {
        return place;
      }
    }
    return -1;
  }

  /** The name under which a number's range is kept. */
  public static String rangeName(int slot) {
    return slot == AGE ? "age in years" : NUMBERS.get(slot);
  }

  /** A make-model as a level of the factor. */
  public static String modelLevel(MakeModel name) {
    return Trait.level(name.toString());
  }

  /** A vehicle's age in years. */
  public static double age(int modelYear, int month) {
    return VehicleAge.months(modelYear, Months.toYearMonth(month)) / 12.0;
  }

  /** Whether a reading is a placeholder, such as 1 on an old vehicle, or 999,999. */
  public static boolean isFalse(double miles, double age) {
    return miles >= Usage.FALSE_MILES || Usage.isTooLow(miles, 12 * age);
  }

  /** Sets the age and mileage. A false reading gives way to a year's driving for each year. */
  public static void setWear(Covariates row, double age, double miles, boolean isFalse) {
    row.setNumber(AGE, age);
    row.setNumber(MILEAGE, isFalse ? YEARS_MILES * age : miles);
    row.setNumber(FALSE_ODOMETER, isFalse ? 1 : 0);
  }

  /** The codes of the words that either of two levels has. */
  public static int[] union(int[] some, int[] more) {
    if (some.length == 0) {
      return more;
    }
    int[] all = Arrays.copyOf(some, some.length + more.length);
    int size = some.length;
    for (int word : more) {
      if (!Ints.contains(some, word)) {
        all[size++] = word;
      }
    }
    return Arrays.copyOf(all, size);
  }
}
