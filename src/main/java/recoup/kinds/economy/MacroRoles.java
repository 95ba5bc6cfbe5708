package recoup.kinds.economy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Words;
import recoup.model.economy.MacroSeries;
import recoup.table.Role;
import recoup.table.Table;

/** The columns of a macro table. */
public final class MacroRoles {
  /** The label beside the results of a demonstration model. It is never taken for a header. */
  public static final String SYNTHETIC = "SYNTHETIC: fitted on made-up sales, for learning only";

  static final Role DATE =
      Role.of(
          "date",
          "the month or quarter",
          "observation_date",
          "month",
          "quarter",
          "period",
          "sasdate");
  public static final Role MARKET =
      Role.of("market", "the change in all values from the baseline", "market change");
  static final Role SEGMENT = Role.of("segment", "the segment whose values change");
  static final Role INCOME_GROWTH =
      Role.of(
          "income_growth",
          "annualised growth of real income, in percent",
          "Real disposable income growth");
  static final ImmutableList<Role> ALL =
      Stream.concat(
              Stream.of(DATE, INCOME_GROWTH),
              Arrays.stream(MacroSeries.values()).map(MacroRoles::of))
          .collect(ImmutableList.toImmutableList());

  /** A scenario's table may also change values directly. */
  static final ImmutableList<Role> OF_SCENARIO =
      ImmutableList.<Role>builder().addAll(ALL).add(MARKET, SEGMENT).build();

  private MacroRoles() {}

  /** Whether a text is the header of the date or of a series. */
  public static boolean isHeader(String text) {
    return ALL.stream().anyMatch(role -> role.matches(text));
  }

  /** Refuses a misspelt series, since ignoring its column would silently drop the stress in it. */
  static void refuseNearMisses(Table table) {
    List<Role> absent =
        Arrays.stream(MacroSeries.values())
            .map(MacroRoles::of)
            .filter(role -> !table.has(role))
            .toList();
    for (String header : unread(table, true)) {
      for (Role role : absent) {
        if (resembles(header, role)) {
          throw Failure.value(
              "The column %s is not a known series; head it %s if it holds that series' levels, or"
                  + " else remove it.",
              Words.quote(header), role.name());
        }
      }
    }
  }

  /** Notes the columns that hold no known series, if there are any. */
  static void noteUnread(Table table, String name, boolean scenario, FitLog log) {
    List<String> unread = unread(table, scenario);
    if (!unread.isEmpty()) {
      log.note(
          "In %s, these columns are no known series, and are not read: %s.",
          name, Words.list(unread));
    }
  }

  private static List<String> unread(Table table, boolean scenario) {
    return table.header().names().stream()
        .filter(header -> !header.isEmpty() && !header.equals(SYNTHETIC))
        .filter(header -> !isHeader(header))
        .filter(header -> !scenario || !(MARKET.matches(header) || SEGMENT.matches(header)))
        .toList();
  }

  /**
   * A name with more after it, such as FRED's UNRATE_PC1 for a rate of change; or a misspelling,
   * with at most one wrong letter. INDPRO is no misspelling of income.
   */
  private static boolean resembles(String header, Role role) {
    String key = Names.key(header);
    String name = Names.key(role.name());
    return Stream.concat(Stream.of(name), role.synonyms().stream().map(Names::key))
            .anyMatch(key::startsWith)
        || (Math.abs(name.length() - key.length()) <= 1
            && key.regionMatches(0, name, 0, 2)
            && Multisets.difference(letters(key), letters(name)).size() <= 1
            && Names.nearest(key, List.of(name)).isPresent());
  }

  private static Multiset<Character> letters(String text) {
    return HashMultiset.create(Lists.charactersOf(text));
  }

  static Role of(MacroSeries series) {
    String name = series.label();
    return switch (series) {
      case USED_INDEX ->
          Role.of(
              name,
              "a used-vehicle price index",
              "manheim",
              "manheim index",
              "used car cpi",
              "CUSR0000SETA02",
              "CUUR0000SETA02");
      case UNEMPLOYMENT ->
          Role.of(
              name,
              "the unemployment rate, in percent",
              "unemployment rate",
              "UNRATE",
              "UNRATENSA");
      case INVENTORY_SALES ->
          Role.of(name, "the auto inventory-to-sales ratio", "inventory to sales", "AISRSA");
      case GAS ->
          Role.of(
              name,
              "the gasoline CPI",
              "gasoline",
              "gasoline cpi",
              "gas price",
              "gas prices",
              "gas cpi",
              "CUSR0000SETB01",
              "CUUR0000SETB01");
      case NEW_SALES ->
          Role.of(
              name,
              "sales of new cars and light trucks",
              "new vehicle sales",
              "TOTALSA",
              "ALTSALES");
      case INCOME ->
          Role.of(name, "disposable personal income", "disposable income", "DSPIC96", "DSPI");
      case DEBT_SERVICE ->
          Role.of(
              name, "the household debt service ratio, in percent", "debt service ratio", "TDSP");
      case REGISTRATIONS -> Role.of(name, "registrations of new vehicles", "new registrations");
    };
  }
}
