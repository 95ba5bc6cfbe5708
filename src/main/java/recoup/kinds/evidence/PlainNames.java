package recoup.kinds.evidence;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import recoup.base.FittedSpread;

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
          .put("used_index", "Used-car price index")
          .put("unemployment_change", "Yearly change in unemployment")
          .put("inventory_sales_lag8", "Inventory over sales 8 months before")
          .put("gas_growth", "Growth of the gas price")
          .put("new_sales_growth_lag8", "Growth of new sales 8 months before")
          .put("new_sales_growth_lag12", "Growth of new sales 12 months before")
          .put("income_growth_lag1", "Growth of income a month before")
          .put("debt_service", "Debt service ratio")
          .put("registrations_growth", "Growth of registrations")
          .buildOrThrow();

  private static final ImmutableSet<String> ACRONYMS =
      ImmutableSet.of("ltv", "dti", "apr", "msrp", "ead", "lgd", "rr", "vin");

  /**
   * Words of a level that are written in capitals: a state, a trim or a drive, such as TX or FWD.
   */
  private static final Pattern CODE =
      Pattern.compile(
          "\\b(?:(?!no|of|or|in)[a-z]{2}|(?<=-)[a-z]|[b-df-hj-np-tv-xz]{3}|suv|awd)\\b");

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

  /** The title of a chart along one input, with a line for each value of another. */
  public static String both(String along, String other) {
    return "By " + inSentence(along) + " and " + inSentence(other);
  }

  /** A level as a label, from the lower case in which a model may keep it. */
  public static String level(String level) {
    return level.isEmpty()
        ? FittedSpread.BLANK
        : capitalised(
            CODE.matcher(level).replaceAll(code -> code.group().toUpperCase(Locale.ROOT)));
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
