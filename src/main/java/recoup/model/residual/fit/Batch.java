package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableIntArray;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import recoup.model.residual.equation.ShortDesign;
import recoup.model.vehicle.Feature;
import recoup.stats.SparseRow;

/** Some sales of one month, as numbers. The codes are those that the {@link SalesCensus} gave. */
final class Batch {
  // A sale's codes: one for the spelling of each feature, and then these.
  static final int COHORT = Feature.ALL.size();
  static final int VEHICLE = COHORT + 1;
  static final int AGE = VEHICLE + 1;
  static final int CODES = AGE + 1;

  /** A code takes seven bits to a byte, and the eighth says that more follow. */
  private static final int MORE = 0x80;

  static final int MOST_BYTES_PER_SALE = 5 * CODES + 3 * Double.BYTES;

  private final int month;
  private final int[][] levelOfSpelling;
  private final int[] codes;
  private final double[] responses;
  private final double[] mpys;
  private final double[] msrps;
  private int size;

  /** An empty batch, which reads each feature's spellings as these levels. */
  Batch(int month, int capacity, int[][] levelOfSpelling) {
    this.month = month;
    this.levelOfSpelling = levelOfSpelling;
    this.codes = new int[Math.multiplyExact(capacity, CODES)];
    this.responses = new double[capacity];
    this.mpys = new double[capacity];
    this.msrps = new double[capacity];
  }

  /** Writes a sale as {@link #unpack} reads it. */
  static void pack(ByteBuffer bytes, int[] codes, double response, double mpy, double msrp) {
    for (int code : codes) {
      int rest = code;
      for (; rest >= MORE; rest >>>= 7) {
        bytes.put((byte) (rest | MORE));
      }
      bytes.put((byte) rest);
    }
    bytes.putDouble(response).putDouble(mpy).putDouble(msrp);
  }

  /** Adds the sales in a block. */
  void unpack(byte[] block) {
    ByteBuffer numbers = ByteBuffer.wrap(block);
    for (int at = 0; at < block.length; at += 3 * Double.BYTES) {
      for (int code = size * CODES; code < (size + 1) * CODES; code++) {
        int value = block[at] & (MORE - 1);
        for (int shift = 7; block[at++] < 0; shift += 7) {
          value |= (block[at] & (MORE - 1)) << shift;
        }
        codes[code] = value;
      }
      responses[size] = numbers.getDouble(at);
      mpys[size] = numbers.getDouble(at + Double.BYTES);
      msrps[size++] = numbers.getDouble(at + 2 * Double.BYTES);
    }
  }

  int month() {
    return month;
  }

  int size() {
    return size;
  }

  int code(int sale, int which) {
    return codes[sale * CODES + which];
  }

  int[] codes(int sale) {
    return Arrays.copyOfRange(codes, sale * CODES, (sale + 1) * CODES);
  }

  /** The number of a sale's level of the feature with this index. */
  int level(int sale, int feature) {
    return levelOfSpelling[feature][code(sale, feature)];
  }

  /** The number of a sale's level of each feature. */
  ImmutableIntArray levels(int sale) {
    return ImmutableIntArray.copyOf(
        IntStream.range(0, COHORT).map(feature -> level(sale, feature)));
  }

  /** Price-to-MSRP; or the rank, once the challenger has ranked the sales. */
  double response(int sale) {
    return responses[sale];
  }

  double mpy(int sale) {
    return mpys[sale];
  }

  double msrp(int sale) {
    return msrps[sale];
  }

  /** Gives each sale's short row, with room for its response, in the place of the last. */
  IntFunction<SparseRow> rows(ShortDesign design) {
    ShortDesign.Filler filler = design.filler(1);
    int[] levels = new int[levelOfSpelling.length];
    return sale -> {
      for (int feature = 0; feature < levels.length; feature++) {
        levels[feature] = level(sale, feature);
      }
      return filler.fill(levels, code(sale, AGE), mpys[sale], msrps[sale]);
    };
  }
}
