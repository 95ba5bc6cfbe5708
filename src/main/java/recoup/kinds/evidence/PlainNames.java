package recoup.kinds.evidence;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import java.util.stream.Collectors;

/** The words in which a report calls the inputs. A user's own header keeps its words. */
public final class PlainNames {
  private static final ImmutableMap<String, String> WORDS =
      ImmutableMap.<String, String>builder()
          .put("age_months", "Age in months")
          .put("loan_age", "Loan age in months")
          .put("months_since_chargeoff", "Months since charge-off")
          .put("fico", "Credit score")
          .put("pti", "Payment to income")
          .put("liters", "Engine size in litres")
          .put("exterior", "Exterior colour")
          .put("interior", "Interior colour")
          .buildOrThrow();

  private static final ImmutableSet<String> ACRONYMS =
      ImmutableSet.of("ltv", "dti", "apr", "msrp", "ead");

  /** The inputs that may be fractions, each with the most that it can be as one. */
  private static final ImmutableMap<String, Double> RATIOS =
      ImmutableMap.of("ltv", 10.0, "dti", 2.0, "pti", 1.0, "apr", 1.0);

  private PlainNames() {}

  /** An input's name as a label. */
  public static String of(String input) {
    String words =
        Splitter.on(CharMatcher.anyOf("_ "))
            .splitToStream(WORDS.getOrDefault(input, input))
            .map(word -> ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
            .collect(Collectors.joining(" "));
    return capitalised(words);
  }

  /** The same within a sentence. */
  public static String inSentence(String input) {
    String label = of(input);
    boolean word = label.length() > 1 && Character.isLowerCase(label.charAt(1));
    return word ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
  }

  /** How to show an input whose greatest value is this. */
  public static Display display(String input, double greatest) {
    if (input.equals("model_year")) {
      return Display.YEAR;
    }
    return greatest <= RATIOS.getOrDefault(input, Double.NaN) ? Display.SHARE : Display.NUMBER;
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
