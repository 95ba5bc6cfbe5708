package recoup.model.vehicle;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Counts the levels of some vehicles, to find the commonest of each feature. */
public final class LevelTally {
  private final int[][] counts = new int[Feature.ALL.size()][];

  public LevelTally(Levels levels) {
    Arrays.setAll(counts, feature -> new int[levels.of(Feature.ALL.get(feature)).size()]);
  }

  /** The level with the highest count. A tie goes to the one that is commoner in all the sales. */
  public static int commonest(int[] counts) {
    return counts.length == 0 ? Levels.ABSENT : Ints.indexOf(counts, Ints.max(counts));
  }

  /** The commonest level of each feature. */
  public ImmutableIntArray commonest() {
    return ImmutableIntArray.copyOf(Arrays.stream(counts).mapToInt(LevelTally::commonest));
  }

  /** Counts vehicles, given the number of their level for each feature's index. */
  public void add(IntUnaryOperator levels, int vehicles) {
    for (int feature = 0; feature < counts.length; feature++) {
      if (counts[feature].length > 0) {
        counts[feature][levels.applyAsInt(feature)] += vehicles;
      }
    }
  }

  public void merge(LevelTally other) {
    for (int feature = 0; feature < counts.length; feature++) {
      for (int level = 0; level < counts[feature].length; level++) {
        counts[feature][level] += other.counts[feature][level];
      }
    }
  }
}
