package recoup.stats.additive;

/**
 * One row's inputs, each in the slot that its {@link Factor} or {@link Regressor} names. It can be
 * filled again for each row. Not thread-safe.
 */
public final class Covariates {
  private static final int[] NO_WORDS = {};

  private final int[] levels;
  private final double[] numbers;
  private int[] words = NO_WORDS;

  public Covariates(int factors, int regressors) {
    this.levels = new int[factors];
    this.numbers = new double[regressors];
  }

  /** A level's code, or {@link Factor#UNSEEN}. */
  public int level(int slot) {
    return levels[slot];
  }

  public void setLevel(int slot, int code) {
    levels[slot] = code;
  }

  /** A number in its own unit. NaN is a blank. */
  public double number(int slot) {
    return numbers[slot];
  }

  public void setNumber(int slot, double value) {
    numbers[slot] = value;
  }

  /** Sets the codes of the one factor that can have several levels at once. They are not copied. */
  public void setWords(int[] codes) {
    words = codes;
  }

  int[] words() {
    return words;
  }
}
