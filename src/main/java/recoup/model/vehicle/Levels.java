package recoup.model.vehicle;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import recoup.base.Failure;
import recoup.base.Words;

/** The levels of each feature that a model has. They are numbered from 0, the commonest first. */
public final class Levels {
  /** Stands for a level that is not there. */
  public static final int ABSENT = -1;

  /** A level, and the sales that had it. */
  public record Level(String name, long sales) {}

  private final ImmutableMap<Feature, List<Level>> levels;
  private final Map<Feature, Map<String, Integer>> numbers = new EnumMap<>(Feature.class);
  private final int[] others = new int[Feature.ALL.size()];

  public Levels(Map<Feature, List<Level>> levels) {
    this.levels = Maps.immutableEnumMap(Maps.transformValues(levels, List::copyOf));
    levels.forEach(
        (feature, all) -> {
          Map<String, Integer> byKey = new HashMap<>();
          for (int i = 0; i < all.size(); i++) {
            byKey.put(feature.key(all.get(i).name()), i);
            byKey.put(all.get(i).name(), i); // the usual spelling then needs no key made
          }
          numbers.put(feature, byKey);
        });
    Feature.ALL.forEach(feature -> others[feature.index()] = find(feature, Feature.OTHER));
  }

  public Set<Feature> features() {
    return levels.keySet();
  }

  public boolean has(Feature feature) {
    return levels.containsKey(feature);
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
    Map<String, Integer> byKey = numbers.getOrDefault(feature, Map.of());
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
