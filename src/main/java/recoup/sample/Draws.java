package recoup.sample;

import com.google.common.hash.Hashing;
import java.util.Random;

/** Random numbers that depend on a name, and so not on what else was drawn. */
final class Draws {
  private Draws() {}

  /** A standard normal number. */
  static double normal(String name) {
    return new Random(Hashing.murmur3_128().hashUnencodedChars(name).asLong()).nextGaussian();
  }
}
