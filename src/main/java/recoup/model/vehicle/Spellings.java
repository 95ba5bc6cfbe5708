package recoup.model.vehicle;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Names;
import recoup.base.Words;

/** Maps the different spellings of a level to one. */
final class Spellings {
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}(?:[.,]\\d{1,15})?");
  private static final Pattern NO_EXPONENT = Pattern.compile("[eE]\\+?0+$");
  private static final Pattern COUNTED =
      Pattern.compile("\\D{0,3}?(" + DECIMAL.pattern() + ")\\D*");
  private static final ImmutableMap<Feature, ImmutableMap<String, String>> USUAL =
      ImmutableMap.of(
          Feature.DRIVE,
          groups(
              "FWD front frontwheel frontwheeldrive",
              "RWD rear rearwheel rearwheeldrive",
              "AWD allwheel allwheeldrive",
              "4WD 4x4 fourwheel fourwheeldrive 4wheeldrive"),
          Feature.FUEL,
          groups("gas gasoline petrol"),
          Feature.INDUCTION,
          groups(
              "turbo turbocharged turbocharger",
              "supercharged supercharger",
              "standard nonturbo natural naturallyaspirated aspirated"));

  private Spellings() {}

  /** From each word's key to the first word of its group. */
  static ImmutableMap<String, String> groups(String... groups) {
    ImmutableMap.Builder<String, String> first = ImmutableMap.builder();
    for (String group : groups) {
      List<String> words = Splitter.on(' ').splitToList(group);
      words.forEach(word -> first.put(Names.key(word), words.get(0)));
    }
    return first.buildOrThrow();
  }

  static String usual(Feature feature, String text) {
    return USUAL
        .getOrDefault(feature, ImmutableMap.of())
        .getOrDefault(Names.key(text), stable(text));
  }

  /** The one number in text such as 4D, V6 or 2.4L, to the nearest step. */
  static String rounded(String text, double step) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC); // full-width digits
    Matcher number = COUNTED.matcher(NO_EXPONENT.matcher(plain).replaceFirst(""));
    return number.matches()
        ? Words.exact(Math.floor(parse(number.group(1)) / step + 0.5) / (1 / step))
        : text;
  }

  /** Text that stays the same when a spreadsheet takes it for a number: 3.50 is 3.5. */
  static String stable(String text) {
    boolean number =
        !text.isEmpty() && Character.isDigit(text.charAt(0)) && DECIMAL.matcher(text).matches();
    return number ? Words.exact(parse(text)) : text;
  }

  private static double parse(String decimal) {
    return Double.parseDouble(decimal.replace(',', '.'));
  }
}
