package recoup.sample;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One level of a made-up sale's feature, such as a colour, and its effect on the price. */
record Level(String name, double effect) {
  /** From each level's name, followed by its effect. */
  static ImmutableList<Level> listOf(Object... namesAndEffects) {
    return IntStream.range(0, namesAndEffects.length / 2)
        .mapToObj(
            i ->
                new Level(
                    (String) namesAndEffects[2 * i],
                    ((Number) namesAndEffects[2 * i + 1]).doubleValue()))
        .collect(ImmutableList.toImmutableList());
  }

  /** Levels early in the list are drawn more often. */
  static Level draw(List<Level> levels, Random random) {
    return levels.get(Math.min(random.nextInt(levels.size()), random.nextInt(levels.size())));
  }
}
