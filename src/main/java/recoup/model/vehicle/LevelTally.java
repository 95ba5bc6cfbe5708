package recoup.model.vehicle;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;

/** Counts the levels of some vehicles, to find the commonest of each feature. */
final class LevelTally {
  private final long[][] counts = new long[Feature.ALL.size()][];

  LevelTally(Levels levels) {
    Arrays.setAll(counts, feature -> new long[levels.of(Feature.ALL.get(feature)).size()]);
  }

  void add(ImmutableIntArray levels, long vehicles) {
    for (int feature = 0; feature < counts.length; feature++) {
      if (levels.get(feature) != Levels.ABSENT) {
        counts[feature][levels.get(feature)] += vehicles;
      }
    }
  }

  /** A tie, even at nothing, goes to the level that is commoner in all the sales. */
  ImmutableIntArray commonest() {
    return ImmutableIntArray.copyOf(Arrays.stream(counts).mapToInt(LevelTally::largest));
  }

  private static int largest(long[] counts) {
    int best = Levels.ABSENT;
    for (int level = 0; level < counts.length; level++) {
      if (level == 0 || counts[level] > counts[best]) {
        best = level;
      }
    }
    return best;
  }
}
