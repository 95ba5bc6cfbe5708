package recoup.model.collateral;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FittedRange;
import recoup.base.Words;

/**
 * The curve that serves a make-model, a make (with an empty model) or all vehicles (with both
 * empty), and why.
 *
 * @param ownRows the rows of this group itself; 0 for a model that the fit never saw
 */
public record ChosenCurve(String make, String model, long ownRows, Fitted fitted, String reason) {
  static final String OF_MODEL = "make-model";
  static final String OF_MAKE = "make";
  static final String OF_ALL = "all vehicles";

  /**
   * A curve with the data behind it.
   *
   * @param level whose rows it was fitted on: "make-model", "make" or "all vehicles"
   * @param youngest the youngest age among them, in months
   */
  public record Fitted(Curve curve, String level, long rows, double youngest, double oldest) {}

  /** Why the curve may not suit this vehicle at this age. */
  List<String> cautions(double ageMonths) {
    List<String> cautions = new ArrayList<>();
    if (!make.isEmpty() && fitted.level.equals(OF_ALL)) {
      cautions.add(
          "make " + make + " has no curve of its own, so the curve of all vehicles serves");
    } else if (!model.isEmpty() && ownRows == 0) {
      cautions.add("model " + model + " was not in the data, so the make's curve serves");
    }
    ages("age_months").caution(ageMonths).ifPresent(cautions::add);
    if (fitted.curve instanceof QuadraticCurve curve && curve.isInTail(ageMonths)) {
      cautions.add(
          Words.format(
              "the value is in the steep tail past %s months, which shape=exponential avoids",
              curve.tMax()));
    }
    return cautions;
  }

  FittedRange ages(String input) {
    return new FittedRange(input, fitted.youngest, fitted.oldest);
  }
}
