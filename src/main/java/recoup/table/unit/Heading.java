package recoup.table.unit;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Names;

/** A header's words, which may name a unit: {@code Sale Price ($000)}, {@code odometerKm}. */
public final class Heading {
  private static final int MAX_LENGTH = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^(\\[]*[)\\]]$");
  private static final Pattern SCALED_CURRENCY =
      Pattern.compile("[$€£] ?[km]\\b|\\b[kmt] ?[$€£]", Pattern.CASE_INSENSITIVE);
  private static final Pattern RUPEE_CRORES =
      Pattern.compile("(?:\\b(?:rs|inr)\\.?|₹) ?(?:in )?crs?\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern A_YEAR = Pattern.compile("per|an?|p|pa|y|yr|year|annum");
  private static final Pattern SHORTER_PERIOD =
      Pattern.compile("mo|mth|month|monthly|week|weekly|wk|day|daily");
  private static final Pattern TRIM_OR_AMOUNT = Pattern.compile("\\p{L}|RS|1,?000\\h?%?");
  private static final Splitter WORDS =
      Splitter.on(Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)"))
          .omitEmptyStrings();
  private static final ImmutableSet<String> FILLERS = ImmutableSet.of("in", "of", "us", "s", "x");

  private static final int MOST_KNOWN = 1024;

  /**
   * The search for a header row tries each cell against every role, and each vehicle given as text
   * repeats a few labels, which cost more to read than its forecast.
   */
  private static final Map<String, Heading> KNOWN = new ConcurrentHashMap<>();

  private final Map<Measure, List<String>> keys = new ConcurrentHashMap<>();
  private final Map<Measure, Conversion> conversions = new ConcurrentHashMap<>();
  private final String header;
  private final List<String> words;
  private final int unbracketed; // how many words come before any closing brackets

  private Heading(String header) {
    this.header = header;
    String text = header.length() > MAX_LENGTH ? "" : header.replace("1,000", "1000");
    text =
        SCALED_CURRENCY
            .matcher(text)
            .replaceAll(
                found ->
                    found.group().toLowerCase(Locale.ROOT).contains("m")
                        ? " mcurrency "
                        : " thousands ");
    text = RUPEE_CRORES.matcher(text).replaceAll(" crores "); // a bare Cr may be a credit
    this.words = words(text);
    this.unbracketed = words(BRACKETS.matcher(text).replaceFirst("")).size();
  }

  /** The heading of a text, which is remembered unless it is overlong. */
  public static Heading of(String header) {
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return header.length() > MAX_LENGTH
        ? new Heading(header)
        : KNOWN.computeIfAbsent(header, Heading::new);
  }

  /** Whether a text is nothing but a unit, as in a row of them under a header. */
  public static boolean isUnit(String text) {
    if (TRIM_OR_AMOUNT.matcher(text).matches()) {
      return false;
    }
    Heading heading = new Heading("(" + text + ")");
    return heading.words.isEmpty()
        ? text.matches("[(\\[]?[%\\p{Sc}][)\\]]?")
        : heading.words.stream().anyMatch(word -> Unit.named(word).isPresent())
            && heading.words.stream()
                .allMatch(word -> FILLERS.contains(word) || Unit.named(word).isPresent());
  }

  /** The header's key, and its keys without the units at its end that suit the measure. */
  public List<String> keys(Measure measure) {
    return keys.computeIfAbsent(measure, this::findKeys);
  }

  private List<String> findKeys(Measure measure) {
    List<String> found = new ArrayList<>(List.of(Names.key(header)));
    for (int last = words.size() - 1; last > 0; last--) {
      boolean period =
          measure == Measure.MILES_A_YEAR
              && (A_YEAR.matcher(words.get(last)).matches()
                  || SHORTER_PERIOD.matcher(words.get(last)).matches());
      if (!period
          && !FILLERS.contains(words.get(last))
          && unitAt(last).filter(unit -> unit.suits(measure)).isEmpty()) {
        break;
      }
      if (last >= unbracketed || last < words.size() - 1 || unitAt(last).isPresent()) {
        found.add(Names.key(String.join("", words.subList(0, last))));
      }
    }
    return List.copyOf(found);
  }

  /** How the column's numbers come to the measure's own unit. Fails if they cannot. */
  public Conversion conversion(Measure measure) {
    return conversions.computeIfAbsent(measure, this::findConversion);
  }

  private Conversion findConversion(Measure measure) {
    if (measure == Measure.MILES_A_YEAR
        && words.stream().anyMatch(SHORTER_PERIOD.asMatchPredicate())) {
      throw Failure.value("The column %s is not yearly; give one in miles a year.", header);
    }
    List<Integer> places =
        IntStream.range(0, words.size())
            .filter(at -> unitAt(at).filter(unit -> unit.suits(measure)).isPresent())
            .boxed()
            .toList();
    // Brackets decide. Outside them the measure's own unit does: "months since model year".
    Optional<Integer> base =
        places.stream()
            .filter(at -> !unit(at).isScale())
            .max(
                Comparator.comparing((Integer at) -> at >= unbracketed)
                    .thenComparing(at -> unit(at).factor(measure) == 1));
    Optional<Integer> scale = places.stream().filter(at -> unit(at).isScale()).findFirst();
    List<Unit> units = new ArrayList<>();
    for (int at : Stream.of(scale, base).flatMap(Optional::stream).toList()) {
      if (unit(at) == Unit.M) {
        throw Failure.value(
            "In the header %s, M could be thousands or millions; write the word.", header);
      }
      boolean calendarYear = at < unbracketed && words.get(at).matches(".*year|yr");
      if (calendarYear || Double.isNaN(unit(at).factor(measure))) {
        throw Failure.value(
            "The column %s is in %s; give one in %s.", header, unit(at).label(), measure.label());
      }
      units.add(unit(at));
    }
    return new Conversion(measure, units);
  }

  private Unit unit(int at) {
    return unitAt(at).orElseThrow();
  }

  /** A lone letter is a unit only in brackets, or as a last k. */
  private Optional<Unit> unitAt(int at) {
    String word = words.get(at);
    boolean letter =
        word.length() == 1 && at < unbracketed && !(word.equals("k") && at == words.size() - 1);
    return letter ? Optional.empty() : Unit.named(word);
  }

  private static List<String> words(String text) {
    return WORDS.splitToStream(text).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }
}
