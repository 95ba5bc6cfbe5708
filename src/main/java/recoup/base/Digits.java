package recoup.base;

import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * Writes a double in the fewest digits that read back as it, several times as fast as Java 17 does.
 * The choice of digits is that of Giulietti's Schubfach (2020). For numbers of everyday size its
 * products fit in 128 bits, so here they are exact, and need no table of rounded powers.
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
    long m = (Double.doubleToRawLongBits(x) & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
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

  /** Writes {@code digits / 10^decimals}, from its end. */
  private static int plain(long digits, int decimals, char mark, byte[] out, int at) {
    int count = 1;
    for (long power = 10; power <= digits; power *= 10) {
      count++;
    }
    int end = at + (decimals == 0 ? count : Math.max(count, decimals + 1) + 1);
    int point = decimals == 0 ? end : end - decimals - 1;
    long left = digits;
    for (int place = end - 1; place >= at; place--) {
      if (place == point) {
        out[place] = (byte) mark;
      } else {
        out[place] = (byte) ('0' + left % 10);
        left /= 10;
      }
    }
    return end;
  }
}
