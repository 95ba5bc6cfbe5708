package recoup.model.vehicle;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import recoup.base.Failure;
import recoup.base.Words;

/** The levels of each feature that a model has. They are numbered from 0, the commonest first. */
public final class Levels {
  /** Stands for a level that is not there. */
  public static final int ABSENT = -1;

  /** A level, and the sales that had it. */
  public record Level(String name, long sales) {}

  private final ImmutableMap<Feature, List<Level>> levels;
  private final List<Feature> features;
  private final List<Map<String, Integer>> numbers = new ArrayList<>(); // by feature
  private final boolean[] has = new boolean[Feature.ALL.size()];
  private final int[] others = new int[Feature.ALL.size()];

  public Levels(Map<Feature, List<Level>> levels) {
    this.levels = Maps.immutableEnumMap(Maps.transformValues(levels, List::copyOf));
    this.features = List.copyOf(this.levels.keySet());
    for (Feature feature : Feature.ALL) {
      List<Level> all = of(feature);
      Map<String, Integer> byKey = new HashMap<>();
      for (int i = 0; i < all.size(); i++) {
        // The usual spelling needs no key made, and is the same object as a table's reader gives.
        byKey.put(feature.key(all.get(i).name()).intern(), i);
        byKey.put(all.get(i).name().intern(), i);
      }
      numbers.add(byKey);
      has[feature.index()] = levels.containsKey(feature);
      others[feature.index()] = find(feature, Feature.OTHER);
    }
  }

  public List<Feature> features() {
    return features;
  }

  public boolean has(Feature feature) {
    return has[feature.index()];
  }

  /** A feature's levels; none if the model lacks the feature. */
  public List<Level> of(Feature feature) {
    return levels.getOrDefault(feature, List.of());
  }

  public String name(Feature feature, int number) {
    return of(feature).get(number).name();
  }

  /** The number of exactly this level, or {@link #ABSENT}. */
  public int find(Feature feature, String level) {
    Map<String, Integer> byKey = numbers.get(feature.index());
    Integer number = byKey.get(level);
    return number != null ? number : byKey.getOrDefault(feature.key(level), ABSENT);
  }

  /** The number of the level {@code other}, or {@link #ABSENT}. */
  public int other(Feature feature) {
    return others[feature.index()];
  }

  /** The number of this level, or else of {@code other}. With neither it is not found. */
  public int serving(Feature feature, String level) {
    int own = find(feature, level);
    int number = own == ABSENT ? other(feature) : own;
    if (number == ABSENT) {
      throw Failure.notFound(
          "%s is %s, which the model has never seen, and it has no level \"other\"; use one of %s.",
          feature.label(),
          level.equals(Feature.OTHER) && feature.isGrouped()
              ? "misspelt or of no known group"
              : Words.quote(level),
          Words.list(of(feature).stream().map(Level::name).toList()));
    }
    return number;
  }
}
