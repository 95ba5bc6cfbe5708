package recoup.model.drivers;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** One loan's named drivers, by slot. Whoever makes it fills it once, and it then never changes. */
public final class DriverValues {
  private static final String BLANK = "(blank)";

  private final double[] numbers;
  private final String[] texts;
  private final List<String> cautions;

  /** With the cautions that its reader has about the whole table. */
  public DriverValues(int slots, List<String> cautions) {
    this.numbers = new double[slots];
    this.texts = new String[slots];
    this.cautions = cautions;
  }

  /** NaN is a blank. */
  public DriverValues with(int slot, double number) {
    numbers[slot] = number;
    return this;
  }

  /**
   * Case is ignored, and so is how an accent is encoded. Signs are kept, since A+ and A- differ.
   */
  public DriverValues with(int slot, String text) {
    String level = Normalizer.normalize(text, Normalizer.Form.NFKC);
    return withLevel(
        slot, level.isEmpty() ? BLANK : level.toUpperCase(Locale.ROOT).replace('|', '/'));
  }

  /** A level as {@link #text} gives it. */
  public DriverValues withLevel(int slot, String level) {
    texts[slot] = level;
    return this;
  }

  public double number(int slot) {
    return numbers[slot];
  }

  public String text(int slot) {
    return texts[slot];
  }

  public List<String> cautions() {
    return cautions;
  }
}
