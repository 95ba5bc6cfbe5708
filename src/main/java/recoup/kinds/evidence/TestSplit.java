package recoup.kinds.evidence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Months;

/**
 * The rows that a model learned from, and those that it is tested on.
 *
 * @param how a few sentences on how they were parted
 * @param cutoff the last month learned from; {@link Months#NEVER} unless later ones are tested
 * @param learned empty if they are not at hand
 * @param rivals by name, other methods' forecasts of the rows tested, in the same order
 * @param notFitted the reason, for each rival that could not be fitted
 */
public record TestSplit(
    Footing footing,
    String how,
    int cutoff,
    List<Case> learned,
    List<Case> tested,
    Map<String, List<Case>> rivals,
    Map<String, String> notFitted) {

  /** With fewer rows held out, a test would say nothing. */
  public static final int FEWEST_TESTED = 30;

  /** How the rows tested stand to the saved model. */
  public enum Footing {
    /** The method was fitted again without them. The saved model has seen them. */
    REFITTED,
    /** The saved model was itself fitted without them. */
    HELD_OUT,
    /** They are the rows that it was fitted to. */
    IN_SAMPLE,
    /** They came after the model was saved. */
    LATER
  }

  /** A split with no rivals. */
  public static TestSplit of(
      Footing footing, String how, int cutoff, List<Case> learned, List<Case> tested) {
    return new TestSplit(footing, how, cutoff, learned, tested, Map.of(), Map.of());
  }

  /** No split, for a reason that is a sentence. */
  public static TestSplit none(String why, List<Case> all) {
    return of(Footing.IN_SAMPLE, why, Months.NEVER, all, all);
  }

  /** No split, since the rows are too few. */
  public static TestSplit tooFew(List<Case> all) {
    return none("The rows are too few to hold out " + FEWEST_TESTED + " of them.", all);
  }

  /** No split, since the rows that would be left cannot be fitted. */
  public static TestSplit unfitted(Failure why, List<Case> all) {
    return none("The method could not be fitted without the rows held out. " + why.reason(), all);
  }

  /** The same with one more rival, or with the reason why its forecasts fail. */
  public TestSplit against(String name, Supplier<List<Case>> forecasts) {
    Map<String, List<Case>> fitted = new LinkedHashMap<>(rivals);
    Map<String, String> failed = new LinkedHashMap<>(notFitted);
    try {
      fitted.put(name, forecasts.get());
    } catch (Failure failure) {
      failed.put(name, failure.reason());
    }
    return new TestSplit(footing, how, cutoff, learned, tested, fitted, failed);
  }
}
