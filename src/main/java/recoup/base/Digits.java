package recoup.base;

import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * Reads a decimal, and writes a double in the fewest digits that read back as it, several times as
 * fast as Java 17 does. The choice of digits is that of Giulietti's Schubfach (2020). For numbers
 * of everyday size its products fit in 128 bits, so here they are exact, and need no table of
 * rounded powers.
 */
public final class Digits {
  /** The most characters in a number: a sign, 0, a point, and 23 decimals. */
  public static final int LONGEST = 26;

  /** Sizes from the first up to the second are written without an exponent. */
  private static final double LEAST_PLAIN = 1e-7;

  private static final double MOST_PLAIN = 1e15;

  private static final int FRACTION_BITS = 52;
  private static final double LOG_OF_2 = Math.log10(2);
  private static final long[] POWERS_OF_5 = LongStream.iterate(1, x -> 5 * x).limit(24).toArray();

  private Digits() {}

  /**
   * The double nearest to {@code digits / 10^decimals}, or NaN where that takes the general method.
   * Past 2^53 a quotient can be two places out, so its exact remainder corrects it.
   */
  public static double read(long digits, int decimals) {
    if (decimals >= POWERS_OF_5.length - 1) {
      return Double.NaN; // 5^23 is no double
    }
    long five = POWERS_OF_5[decimals];
    double quotient = (double) digits / (double) five;
    if (digits > 1L << (FRACTION_BITS + 1) && decimals > 0) {
      int e = FRACTION_BITS - Math.getExponent(quotient);
      long m = mantissa(quotient);
      if (e < 0 || (m - 4) >> FRACTION_BITS != 1 || (m + 4) >> FRACTION_BITS != 1) {
        return Double.NaN; // near a power of two, the places change their size
      }
      long remainder = (digits << e) - m * five; // small, so the overflows cancel
      long places =
          Math.floorDiv(2 * remainder + five, 2 * five); // five is odd, so there is no tie
      quotient = Double.longBitsToDouble(Double.doubleToRawLongBits(quotient) + places);
    }
    return quotient / (double) (1L << decimals);
  }

  /** The 53 bits of a positive double, as a whole number. */
  private static long mantissa(double x) {
    return (Double.doubleToRawLongBits(x) & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
  }

  /** Writes the number in ASCII, with this decimal mark, and returns the place after it. */
  public static int write(double x, char mark, byte[] out, int at) {
    double size = Math.abs(x);
    if (size < MOST_PLAIN && size == (double) (long) size) {
      return plain((long) size, 0, mark, out, sign(x, out, at));
    }
    if (size >= LEAST_PLAIN && size < MOST_PLAIN) {
      return fraction(size, mark, out, sign(x, out, at));
    }
    byte[] text = Double.toString(x).replace('.', mark).getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(text, 0, out, at, text.length);
    return at + text.length;
  }

  private static int sign(double x, byte[] out, int at) {
    out[at] = '-';
    return x < 0 ? at + 1 : at;
  }

  /**
   * With {@code x = m / 2^e}, the decimals are so many that from one to ten whole numbers of the
   * last place read back as x. If one of them ends in 0 it is the shortest, and else the nearest
   * is.
   */
  private static int fraction(double x, char mark, byte[] out, int at) {
    int e = FRACTION_BITS - Math.getExponent(x);
    long m = mantissa(x);
    int decimals = (int) (e * LOG_OF_2) + 1;
    // x·10^decimals = m·gap / 2^shift = whole + rest / 2^shift. The next double is one gap further.
    long gap = POWERS_OF_5[decimals];
    int shift = e - decimals;
    long whole = (Math.multiplyHigh(m, gap) << (Long.SIZE - shift)) | ((m * gap) >>> shift);
    long rest = (m * gap) & ((1L << shift) - 1);
    // A gap is odd, so no whole number is just half of one away.
    long lowest = whole + ((2 * rest - gap) >> (shift + 1)) + 1;
    long highest = whole + ((2 * rest + gap) >> (shift + 1));
    long digits = highest - highest % 10;
    if (digits < lowest) {
      digits = whole + (2 * rest + (whole & 1) > (1L << shift) ? 1 : 0); // a tie goes to the even
    }
    for (; digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    return plain(digits, decimals, mark, out, at);
  }

  /** Writes {@code digits / 10^decimals}. */
  private static int plain(long digits, int decimals, char mark, byte[] out, int at) {
    int guess = (int) ((Long.SIZE - Long.numberOfLeadingZeros(digits)) * LOG_OF_2);
    int count = Math.max(decimals + 1, digits >= POWERS_OF_5[guess] << guess ? guess + 1 : guess);
    if (decimals == 0) {
      fill(digits, out, at, at + count);
      return at + count;
    }
    int point = at + count - decimals;
    long whole = fill(digits, out, point + 1, point + 1 + decimals);
    out[point] = (byte) mark;
    fill(whole, out, at, point);
    return point + 1 + decimals;
  }

  /** Fills some places with a number's last digits, two at a time, and returns its others. */
  private static long fill(long digits, byte[] out, int from, int to) {
    long left = digits;
    int place = to;
    for (; place - 2 >= from; left /= 100) {
      int pair = (int) (left % 100);
      out[--place] = (byte) ('0' + pair % 10);
      out[--place] = (byte) ('0' + pair / 10);
    }
    if (place > from) {
      out[from] = (byte) ('0' + left % 10);
      left /= 10;
    }
    return left;
  }
}
