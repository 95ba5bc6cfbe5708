package recoup.kinds.evidence;

/**
 * One thing that a model forecasts.
 *
 * @param part its name among a model's several; empty if the model has one
 * @param outcome what is forecast, within a sentence: "price"
 * @param rows what the rows are, in the plural: "sales"
 * @param naive the benchmark, within a sentence: "the average loss"
 */
public record Target(Nature nature, String part, String outcome, String rows, String naive) {
  /** The sort of outcome, which decides the measures and the tests. */
  public enum Nature {
    AMOUNT,
    /** A loss as a share of exposure. */
    LOSS,
    /** 1 if it happened and 0 if not. The forecast is its chance. */
    EVENT
  }

  /** The LGD of such rows. */
  public static Target loss(String part, String rows) {
    return new Target(Nature.LOSS, part, "LGD", rows, "the average LGD");
  }

  public Display display() {
    return nature == Nature.AMOUNT ? Display.MONEY : Display.SHARE;
  }
}
