package recoup.kinds.evidence;

/**
 * One input of one row.
 *
 * @param name as the model's ranges have it
 * @param number NaN for a blank, and for text
 * @param level empty for a blank, and for a number
 */
public record InputValue(String name, boolean numeric, double number, String level) {
  public static InputValue of(String name, double number) {
    return new InputValue(name, true, number, "");
  }

  public static InputValue of(String name, String level) {
    return new InputValue(name, false, Double.NaN, level);
  }
}
