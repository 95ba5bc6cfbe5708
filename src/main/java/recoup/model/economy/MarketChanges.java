package recoup.model.economy;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.stats.Polyline;

/**
 * Changes in all values from the baseline, as fractions, by month and segment. There is none before
 * a path's first month, straight lines join its points, and the last one holds.
 *
 * @param bySegment a path for each segment. That of the empty name serves all the others
 */
public record MarketChanges(Map<String, Polyline> bySegment) {
  /** Segments that differ only in case, spaces or punctuation are the same. */
  public static final Comparator<String> BY_NAME = Comparator.comparing(Names::key);

  public static final MarketChanges NONE = new MarketChanges(Map.of());

  public MarketChanges {
    bySegment = ImmutableSortedMap.copyOf(bySegment, BY_NAME);
  }

  /** Returns a change that can be meant, or fails with a reason that calls it {@code name}. */
  public static double checked(String name, double change) {
    if (!(change > -1 && change <= 1)) {
      throw Failure.num(
          "%s is %s%%; give a change above -100%% and up to +100%%, such as -15%%.",
          name, 100 * change);
    }
    return change;
  }

  public boolean isEmpty() {
    return bySegment.isEmpty();
  }

  /** The months of all the points. */
  public IntStream months() {
    return bySegment.values().stream()
        .flatMapToInt(path -> path.xs().stream().mapToInt(month -> (int) month));
  }

  /** Whether there are changes, but none for this segment. */
  public boolean omits(String segment) {
    return !isEmpty() && !bySegment.containsKey("") && !bySegment.containsKey(segment);
  }

  public double at(int month, String segment) {
    Polyline path = isEmpty() ? null : bySegment.getOrDefault(segment, bySegment.get(""));
    return path == null || month < path.xs().get(0) ? 0 : path.at(month);
  }

  /** Whether any segment's values change in a month. */
  public boolean moves(int month) {
    return bySegment.keySet().stream().anyMatch(segment -> at(month, segment) != 0);
  }

  /** Refuses a segment that a model lacks, since its change would reach no vehicle. */
  public void requireAmong(List<String> known) {
    for (String segment : bySegment.keySet()) {
      if (!segment.isEmpty()
          && known.stream().noneMatch(own -> BY_NAME.compare(own, segment) == 0)) {
        throw Failure.value(
            "The market table has the segment %s, which the model lacks; %s",
            Words.quote(segment),
            known.isEmpty()
                ? "it has no segments, so remove that column."
                : Names.suggest(segment, known));
      }
    }
  }
}
