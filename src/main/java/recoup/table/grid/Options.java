package recoup.table.grid;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.cell.Cells;

/**
 * Keys and values, from text such as {@code min_count=50; value=VehBCost} or a two-column range.
 */
public final class Options {
  public static final Options NONE = new Options(ImmutableMap.of());

  private static final Splitter PAIRS =
      Splitter.on(CharMatcher.anyOf(";\n")).trimResults().omitEmptyStrings();

  private static final Pattern FILE_NAME =
      Pattern.compile("(?i).*\\.(?:csv|tsv|txt|xlsx|xlsm|gz|zip)(?:#.*)?");

  private record Given(String key, Object value, Optional<Grid> table) {
    Given(String key, Object value) {
      this(key, value, Optional.empty());
    }
  }

  private final ImmutableMap<String, Given> byKey;

  private Options(ImmutableMap<String, Given> byKey) {
    this.byKey = byKey;
  }

  /** Reads {@code key=value} pairs with semicolons between them. */
  public static Options parse(String text) {
    return of(Grid.single(text));
  }

  /** Reads one {@code key=value} pair from each text, whose value may then hold a semicolon. */
  public static Options ofPairs(List<String> pairs) {
    return collect(pairs.stream().map(Options::pair).toList());
  }

  /** Reads a range of keys beside values, or of cells that hold {@code key=value} text. */
  public static Options of(Grid grid) {
    List<Given> given = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      Object[] cells = grid.line(row);
      String first = Field.of("options", cells[0]).text();
      if (cells.length == 1 || first.contains("=")) {
        for (Object cell : cells) {
          PAIRS.split(Field.of("options", cell).text()).forEach(text -> given.add(pair(text)));
        }
      } else if (!Cells.allBlank(cells) && !isHeader(first, cells[1])) {
        if (first.isEmpty() || !Cells.allBlank(Arrays.copyOfRange(cells, 2, cells.length))) {
          throw Failure.value(
              "Row %s of options is not a key beside a value; give two columns.", row + 1);
        }
        given.add(new Given(first, cells[1]));
      }
    }
    return collect(given);
  }

  /** Fails at the first key that is not among {@code known}, and suggests the nearest. */
  public void requireKnown(Collection<String> known) {
    Set<String> knownKeys = known.stream().map(Names::key).collect(Collectors.toSet());
    for (String key : keys()) {
      if (!knownKeys.contains(Names.key(key))) {
        throw Failure.value(
            "There is no option %s; %s", Words.quote(key), Names.suggest(key, known));
      }
    }
  }

  /** These options without any but those. */
  public Options only(Option... kept) {
    return only(Arrays.stream(kept).map(Option::key).toList());
  }

  /** These options without any but those of these keys. */
  public Options only(List<String> kept) {
    List<String> keys = kept.stream().map(Names::key).toList();
    return new Options(ImmutableMap.copyOf(Maps.filterKeys(byKey, keys::contains)));
  }

  /** These options and some more, which replace any of the same key. */
  public Options with(Options more) {
    return new Options(
        ImmutableMap.<String, Given>builder().putAll(byKey).putAll(more.byKey).buildKeepingLast());
  }

  /** The keys as they were typed. */
  public List<String> keys() {
    return byKey.values().stream().map(Given::key).toList();
  }

  /** Whether the key was given a value that is not blank. */
  public boolean has(String key) {
    return !get(key).isBlank();
  }

  /** The key's value; blank if it was not given. */
  public Field get(String key) {
    Given given = byKey.get(Names.key(key));
    return Field.of("The option " + key, given == null ? Cells.BLANK : given.value());
  }

  /** The option's value, or else its default. */
  public Field get(Option option) {
    return has(option.key())
        ? get(option.key())
        : Field.of("The option " + option.key(), option.byDefault());
  }

  /** These options, with the cells of the file that one of them names. */
  public Options withTable(Option option, Grid cells) {
    Map<String, Given> all = new LinkedHashMap<>(byKey);
    all.put(
        Names.key(option.key()), new Given(option.key(), get(option).cell(), Optional.of(cells)));
    return new Options(ImmutableMap.copyOf(all));
  }

  /** The file that the option names, if it takes one and its value ends as a table's file does. */
  public Optional<String> file(Option option) {
    return Optional.of(option)
        .filter(Option::takesFile)
        .map(own -> get(own).text())
        .filter(FILE_NAME.asMatchPredicate());
  }

  /** The cells of that file, which a command must have opened. */
  public Optional<Grid> table(Option option) {
    Optional<Grid> cells =
        Optional.ofNullable(byKey.get(Names.key(option.key()))).flatMap(Given::table);
    if (cells.isEmpty() && file(option).isPresent()) {
      throw Failure.value(
          "The option %s names a file, which a worksheet function cannot open; use the command"
              + " line, or a function that takes the table as an argument.",
          option.key());
    }
    return cells;
  }

  private static boolean isHeader(String key, Object value) {
    return Set.of("option", "key", "setting").contains(Names.key(key))
        && Names.key(Cells.text(value)).equals("value");
  }

  private static Given pair(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw Failure.value(
          "%s is not in the form key=value; write pairs with semicolons between them.",
          Words.quote(text));
    }
    return new Given(Cells.trim(text.substring(0, equals)), Cells.trim(text.substring(equals + 1)));
  }

  private static Options collect(List<Given> pairs) {
    Map<String, Given> byKey = new LinkedHashMap<>();
    for (Given given : pairs) {
      if (byKey.put(Names.key(given.key()), given) != null) {
        throw Failure.value("%s is given twice; keep one.", Words.quote(given.key()));
      }
    }
    return new Options(ImmutableMap.copyOf(byKey));
  }
}
