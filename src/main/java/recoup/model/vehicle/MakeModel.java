package recoup.model.vehicle;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import recoup.base.Names;

/**
 * A make and model. Two are equal if they differ only in case, spaces or punctuation, or in where
 * the make ends and the model starts.
 */
public final class MakeModel implements Comparable<MakeModel> {
  private static final ImmutableMap<String, String> MAKES =
      ImmutableMap.of("mercedesbenz", "mercedes", "chevy", "chevrolet", "vw", "volkswagen");

  public static final MakeModel NONE = new MakeModel("", "");

  private final String make;
  private final String model;
  private final String key;

  public MakeModel(String make, String model) {
    this.make = Spellings.stable(make);
    this.model = Spellings.stable(model);
    String joined = Names.key(this.make) + Names.key(this.model);
    for (Map.Entry<String, String> alias : MAKES.entrySet()) {
      if (joined.startsWith(alias.getKey())) {
        joined = alias.getValue() + joined.substring(alias.getKey().length());
      }
    }
    this.key = joined;
  }

  public String make() {
    return make;
  }

  public String model() {
    return model;
  }

  /** What all its spellings share. */
  public String key() {
    return key;
  }

  /** What all spellings of its make share. */
  public String makeKey() {
    return new MakeModel(make, "").key;
  }

  public boolean isBlank() {
    return key.isEmpty();
  }

  @Override
  public int compareTo(MakeModel other) {
    return key.compareTo(other.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MakeModel name && key.equals(name.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return (make + " " + model).trim();
  }
}
