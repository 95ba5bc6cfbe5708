package recoup.model.vehicle;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.Locale;

/** Folds colour names into 11 exterior and 7 interior groups, {@code other} among them. */
final class Colours {
  private static final Splitter WORDS = Splitter.onPattern("[^a-z]+").omitEmptyStrings();
  private static final ImmutableMap<String, String> EXTERIOR =
      Spellings.groups(
          "black ebony onyx",
          "white ivory",
          "silver platinum aluminum",
          "gray grey charcoal graphite slate pewter gunmetal ash",
          "blue navy turquoise aqua",
          "red maroon burgundy crimson ruby scarlet",
          "green teal lime olive",
          "beige tan cream champagne sand taupe camel khaki parchment",
          "brown bronze copper orange mocha chocolate saddle",
          "gold yellow");
  private static final ImmutableMap<String, String> INTERIOR =
      Spellings.groups("black", "gray silver", "beige gold", "brown", "white", "red");

  private Colours() {}

  /** The group of the name's last colour word: "Silver Blue Metallic" is blue. */
  static String exterior(String name) {
    String group = Feature.OTHER;
    for (String word : WORDS.split(name.toLowerCase(Locale.ROOT))) {
      group = EXTERIOR.getOrDefault(word, group);
    }
    return group;
  }

  static String interior(String name) {
    return INTERIOR.getOrDefault(exterior(name), Feature.OTHER);
  }
}
