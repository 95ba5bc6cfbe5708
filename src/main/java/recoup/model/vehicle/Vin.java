package recoup.model.vehicle;

import java.util.Locale;

/** Vehicle identification numbers, of which the first 11 characters say what the vehicle is. */
public final class Vin {
  private static final int PREFIX = 11;
  private static final int CHECK_DIGIT = 8;

  private Vin() {}

  /** The first 11 characters in capitals, with * for the check digit; empty if there are fewer. */
  public static String prefix(String vin) {
    if (vin.length() < PREFIX) {
      return "";
    }
    char[] prefix = new char[PREFIX];
    vin.getChars(0, PREFIX, prefix, 0);
    prefix[CHECK_DIGIT] = '*';
    return new String(prefix).toUpperCase(Locale.ROOT);
  }
}
