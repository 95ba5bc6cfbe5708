package recoup.base;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Some bytes that are looked at eight at a time, as words of which the first byte is the lowest.
 */
public final class ByteWords {
  /** A word of ones; times a byte, it has that byte in each place. */
  public static final long EACH_BYTE = 0x0101010101010101L;

  public static final long HIGH_BITS = EACH_BYTE << 7;

  /** The zero bytes that must follow those in use, since they may be read. */
  public static final int ROOM = 2 * Long.SIZE;

  /** Times this, a word's high bits all land in its last byte. */
  private static final long GATHER = 0x0002040810204081L;

  private final long[] words;

  public ByteWords(byte[] bytes) {
    this.words = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
  }

  /** The eight bytes from any place. Java takes the length of a shift modulo 64. */
  public long at(int place) {
    int bits = place << 3;
    return (words[place >> 3] >>> bits) | (words[(place >> 3) + 1] << 1 << ~bits);
  }

  /** How often an ASCII character occurs. */
  public int count(char wanted) {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(~differs(word, wanted) & HIGH_BITS);
    }
    return count;
  }

  /** The places of four ASCII characters, rising. No branch depends on a single byte. */
  public int[] placesOf(char a, char b, char c, char d) {
    long[] bits = new long[words.length / Long.BYTES]; // one for each byte
    int count = 0;
    for (int i = 0; i < bits.length; i++) {
      bits[i] = bitsOf(i, a, b, c, d);
      count += Long.bitCount(bits[i]);
    }
    int[] places = new int[count];
    int found = 0;
    for (int i = 0; i < bits.length; i++) {
      for (long left = bits[i]; left != 0; left &= left - 1) {
        places[found++] = Long.SIZE * i + Long.numberOfTrailingZeros(left);
      }
    }
    return places;
  }

  /** A bit for each of the nth 64 bytes, which is set if it is one of the four. */
  private long bitsOf(int nth, char a, char b, char c, char d) {
    long bits = 0;
    for (int k = 0; k < Long.BYTES; k++) {
      long word = words[Long.BYTES * nth + k];
      long none = differs(word, a) & differs(word, b) & differs(word, c) & differs(word, d);
      bits |= (((~none & HIGH_BITS) * GATHER) >>> (Long.SIZE - Byte.SIZE)) << (Byte.SIZE * k);
    }
    return bits;
  }

  /** The high bit of each byte is set unless that byte is the character. */
  private static long differs(long word, char character) {
    long differences = word ^ (EACH_BYTE * character);
    return ((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences;
  }
}
