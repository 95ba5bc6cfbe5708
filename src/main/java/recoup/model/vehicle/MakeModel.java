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
  private final String makeKey;

  public MakeModel(String make, String model) {
    this.make = Spellings.stable(make);
    this.model = Spellings.stable(model);
    String ofMake = Names.key(this.make);
    this.makeKey = unaliased(ofMake);
    this.key =
        unaliased(ofMake + Names.key(this.model)).intern(); // equal keys then compare at once
  }

  private static String unaliased(String key) {
    for (Map.Entry<String, String> alias : MAKES.entrySet()) {
      if (key.startsWith(alias.getKey())) {
        return alias.getValue() + key.substring(alias.getKey().length());
      }
    }
    return key;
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
    return makeKey;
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
