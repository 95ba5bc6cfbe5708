package recoup.report;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import recoup.base.Names;
import recoup.kinds.core.LogSections;
import recoup.kinds.evidence.PlainNames;

/**
 * Puts a fit's remarks into a report's words. A fit names things as its model table does, and a
 * saved model's remarks cannot be written again.
 */
final class PlainWords {
  private static final ImmutableMap<String, String> OPTIONS =
      ImmutableMap.<String, String>builder()
          .put("at_default", "LGD of the balance at default")
          .put("blank", "meaning of a blank")
          .put("chargeoff_lgd", "fallback LGD of a charge-off")
          .put("cost", "cost of collecting")
          .put("cutoff", "last month fitted")
          .put("dash", "meaning of a dash")
          .put("decimal", "decimal mark")
          .put("hazard_terms", "inputs of the hazard")
          .put("macro_terms", "economic terms")
          .put("max_depth", "maximum tree depth")
          .put("max_mileage", "maximum mileage")
          .put("max_months", "maximum recovery period")
          .put("min_catalogue_msrp", "minimum MSRP in the catalogue")
          .put("min_count", "minimum rows for a curve")
          .put("min_group", "minimum group size")
          .put("min_leaf", "minimum leaf size")
          .put("min_level_count", "minimum sales at a level")
          .put("min_model_year", "earliest model year")
          .put("min_quality_count", "minimum sales for a spread of quality")
          .put("month_terms", "month-of-year terms")
          .put("penalty_make_model", "penalty on make and model")
          .put("penalty_market", "penalty on the market")
          .put("penalty_model_year", "penalty on model year")
          .put("rate", "discount rate")
          .put("until", "last month of sales")
          .put("validate", "hold-out")
          .put("date_order", "order of dates")
          .put("date_system", "system of dates")
          .put("loss_threshold", "threshold of a loss")
          .buildOrThrow();

  private static final ImmutableMap<String, String> FIGURES =
      ImmutableMap.of(
          "model_ii_rules", "The table of Model II's rules",
          "r2", "R²",
          "mean_rr", "the average recovery rate",
          "mean_naive_lgd", "the average naive LGD");

  /**
   * First come the texts that must stay as they are: a quotation, a file's name, a column's header,
   * and an option with its value, which the reader is told to type. The one group is a raw name.
   */
  private static final Pattern NAME =
      Pattern.compile(
          "\"[^\"]*\"|\\S+\\.(?:csv|tsv|txt|xlsx|xlsm|gz|zip)\\b|\\bcolumn \\w+|\\b\\w+=\\S*"
              + "|\\b([a-z][a-z0-9]*(?:_[a-z0-9]+)+|r2|ltv|dti|pti|apr|fico|msrp)\\b");

  private PlainWords() {}

  /** A sentence with each raw name in plain words. An option keeps its key in brackets. */
  static String of(String text) {
    return text.startsWith(LogSections.COLUMNS_READ)
        ? columns(text)
        : NAME.matcher(text).replaceAll(found -> Matcher.quoteReplacement(plain(found)));
  }

  /** An option's label, with the key that its user types. */
  static String option(String key) {
    String words = OPTIONS.getOrDefault(key, PlainNames.inSentence(key));
    return PlainNames.capitalised(words) + (words.equals(key) ? "" : " (" + key + ")");
  }

  private static String plain(MatchResult found) {
    String name = found.group(1);
    if (name == null) {
      return found.group();
    }
    return OPTIONS.containsKey(name)
        ? OPTIONS.get(name) + " (" + name + ")"
        : FIGURES.getOrDefault(name, PlainNames.inSentence(name));
  }

  private static String columns(String note) {
    return Splitter.on("; ")
        .splitToStream(note.substring(LogSections.COLUMNS_READ.length(), note.length() - 1))
        .map(PlainWords::column)
        .collect(Collectors.joining("; ", LogSections.COLUMNS_READ, "."));
  }

  private static String column(String pair) {
    int equals = pair.indexOf('=');
    if (equals < 0) {
      return pair;
    }
    String role = pair.substring(0, equals);
    String header = pair.substring(equals + 1);
    return PlainNames.inSentence(role)
        + (Names.key(role).equals(Names.key(header)) ? "" : " from \"" + header + "\"");
  }
}
