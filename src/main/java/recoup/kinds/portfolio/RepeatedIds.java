package recoup.kinds.portfolio;

import com.google.common.hash.Hashing;
import com.google.common.primitives.ImmutableLongArray;
import java.util.Arrays;
import java.util.stream.IntStream;
import recoup.base.FitLog;
import recoup.base.Words;

/**
 * Notices accounts that are listed more than once, as when several months of a tape are stacked. It
 * keeps eight bytes for each. Not thread-safe.
 */
public final class RepeatedIds {
  private final ImmutableLongArray.Builder hashes = ImmutableLongArray.builder();

  /** Notes an identifier. A blank one repeats nothing. */
  public void add(String id) {
    if (!id.isEmpty()) {
      hashes.add(Hashing.murmur3_128().hashUnencodedChars(id).asLong());
    }
  }

  /** Warns if any row has an earlier one's. {@code noun} is what a row is, such as "lease". */
  public void warnOfRepeats(String noun, FitLog log) {
    long[] sorted = hashes.build().toArray();
    Arrays.sort(sorted);
    long repeated =
        IntStream.range(1, sorted.length).filter(i -> sorted[i] == sorted[i - 1]).count();
    if (repeated > 0) {
      log.warn(
          "The identifier of an earlier %s is repeated in %s, and each is counted. A tape should"
              + " hold one reporting period.",
          noun, Words.count(repeated, "row"));
    }
  }
}
