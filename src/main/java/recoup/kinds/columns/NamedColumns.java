package recoup.kinds.columns;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Option;

/**
 * The further columns that an option such as {@code drivers=dti, purpose} or {@code ALL} chooses.
 */
public record NamedColumns(List<NamedColumn> all) {
  public static final NamedColumns NONE = new NamedColumns(List.of());

  private static final String ALL = "ALL";

  private static final String NUMBER = "number";
  private static final String TEXT = "text";
  private static final Pattern TYPED = Pattern.compile("(?i)(.+?) *: *(number|text)");

  public NamedColumns {
    all = List.copyOf(all);
  }

  /** The option, under the key that a kind gives it. */
  public static Option option(String key) {
    return Option.ofColumns(
        key,
        "further columns to use, with commas between, or ALL; add :text or :number to a name to say"
            + " which it holds");
  }

  /**
   * Finds the columns that the option lists, tells numbers from text, and notes the outcome. A
   * column that serves one of the table's roles is never chosen. It reads the table once at most.
   */
  public static NamedColumns choose(Table table, Field option, FitLog log) {
    if (option.isBlank()) {
      return NONE;
    }
    List<String> headers = table.header().names();
    Map<Integer, String> listed = new LinkedHashMap<>(); // by position, with any stated type
    boolean everyOther = false;
    for (String item : Splitter.on(',').trimResults().omitEmptyStrings().split(option.text())) {
      Matcher typed = TYPED.matcher(item);
      if (item.equalsIgnoreCase(ALL)) {
        everyOther = true;
      } else if (typed.matches()) {
        listed.put(position(typed.group(1), table, option), typed.group(2));
      } else {
        listed.put(position(item, table, option), "");
      }
    }
    Map<Integer, ColumnProfile> profiles = new LinkedHashMap<>();
    for (int c :
        everyOther ? IntStream.range(0, headers.size()).boxed().toList() : listed.keySet()) {
      Optional<Role> role = table.roleAt(c);
      if (table.isDeclined(headers.get(c)) && role.isEmpty()) {
        if (listed.containsKey(c)) {
          throw Failure.value(
              "%s takes the column %s, which the option %s=none leaves out; remove one of them.",
              option.name(), Words.quote(headers.get(c)), headers.get(c));
        }
        log.note("ALL passed over %s, which an option leaves out.", headers.get(c));
      } else if (role.isEmpty() && !Names.key(headers.get(c)).isEmpty()) {
        position(headers.get(c), table, option); // fails if two columns share the name
        profiles.put(c, new ColumnProfile(headers.get(c), table.notationAt(c)));
      } else if (role.isPresent() && listed.containsKey(c)) {
        log.note(
            "The column "
                + headers.get(c)
                + " is read as "
                + role.get().name()
                + ", so it is not used again.");
      }
    }
    table.scan(
        row -> {
          if (row.remark().isEmpty() && !table.isShifted(row)) {
            profiles.forEach((c, profile) -> profile.add(row.cell(c)));
          }
          return !profiles.values().stream().allMatch(ColumnProfile::isSettled);
        });
    return settle(profiles, listed, log);
  }

  /** A kind's own roles with those of these columns, for a table to fit or to score. */
  public List<Role> after(List<Role> own) {
    return Stream.concat(own.stream(), all.stream().map(NamedColumn::role)).toList();
  }

  /**
   * Warns of each column that all but repeats the outcome, and so is unlikely to be known when a
   * forecast is wanted. The table must have these columns' roles.
   */
  public void warnOfRepeats(
      Table table, String outcomeName, ToDoubleFunction<Row> outcome, FitLog log) {
    OutcomeRepeats.warn(all, table, outcomeName, outcome, log);
  }

  private static NamedColumns settle(
      Map<Integer, ColumnProfile> profiles, Map<Integer, String> listed, FitLog log) {
    List<NamedColumn> chosen = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    profiles.forEach(
        (c, profile) -> {
          NamedColumn column = profile.column();
          String stated = listed.getOrDefault(c, "");
          if (!stated.isEmpty()) {
            boolean numeric = stated.equalsIgnoreCase(NUMBER);
            chosen.add(
                new NamedColumn(column.name(), numeric, numeric ? profile.commonestUnit() : ""));
          } else if (listed.containsKey(c) || profile.uselessAs().isEmpty()) {
            chosen.add(column);
          } else {
            passedOver.add(column.name() + " (" + profile.uselessAs().get() + ")");
          }
        });
    if (!chosen.isEmpty()) {
      log.note(
          "Further columns read: "
              + Words.list(
                  chosen.stream()
                      .map(c -> c.name() + " (" + (c.numeric() ? NUMBER : TEXT) + ")")
                      .toList())
              + ".");
    }
    if (!passedOver.isEmpty()) {
      log.note(
          "ALL passed over " + Words.list(passedOver) + "; list a column beside ALL to use it.");
    }
    return new NamedColumns(chosen);
  }

  private static int position(String name, Table table, Field option) {
    List<String> headers = table.header().names();
    int[] found =
        IntStream.range(0, headers.size())
            .filter(c -> Names.key(headers.get(c)).equals(Names.key(name)))
            .toArray();
    if (found.length == 0) {
      throw Failure.value(
          "%s names the column %s, which the table lacks; %s",
          option.name(), Words.quote(name), Names.suggest(name, headers));
    }
    if (found.length > 1) {
      throw Failure.value(
          "%s takes the column %s, but %s columns have that name; rename all but one.",
          option.name(), Words.quote(name), found.length);
    }
    return found[0];
  }
}
