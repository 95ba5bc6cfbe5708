package recoup.kinds.portfolio;

import com.google.common.hash.Hashing;
import com.google.common.primitives.ImmutableLongArray;
import java.util.Arrays;
import java.util.stream.IntStream;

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

  /** The rows whose identifier an earlier row has. */
  public long count() {
    long[] sorted = hashes.build().toArray();
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length).filter(i -> sorted[i] == sorted[i - 1]).count();
  }
}
