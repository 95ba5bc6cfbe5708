package recoup.commands.sheet;

import java.util.OptionalInt;

/**
 * How cells look. What is empty or false is left as it is.
 *
 * @param ink the text's colour, as 0xRRGGBB
 * @param wraps whether text wraps, with everything set to the top left
 * @param format a number format, as US English writes it
 */
public record Style(
    boolean bold,
    OptionalInt points,
    OptionalInt ink,
    OptionalInt fill,
    boolean wraps,
    String format) {
  private static final OptionalInt SAME = OptionalInt.empty();
  private static final OptionalInt NAVY = OptionalInt.of(0x1F3A5F);

  public static final Style TITLE = new Style(true, OptionalInt.of(16), NAVY, SAME, false, "");
  public static final Style HEADING =
      new Style(true, SAME, OptionalInt.of(0xFFFFFF), NAVY, false, "");
  public static final Style SECTION = new Style(true, SAME, NAVY, SAME, false, "");
  public static final Style HEADER =
      new Style(true, SAME, SAME, OptionalInt.of(0xDDE5F0), false, "");
  public static final Style NOTE =
      new Style(false, SAME, OptionalInt.of(0x595959), SAME, false, "");
  public static final Style WARNING =
      new Style(true, SAME, OptionalInt.of(0xB34700), SAME, false, "");
  public static final Style INPUT =
      new Style(false, SAME, SAME, OptionalInt.of(0xFFF8DC), true, "");
  public static final Style TABLE = number("");

  /** A table's cell that holds a number. */
  public static Style number(String format) {
    return new Style(false, SAME, SAME, SAME, true, format);
  }
}
