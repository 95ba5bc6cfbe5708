package recoup.model.economy;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Months;

/** Each of a model's series in every month: its history, continued by a scenario. */
public final class Economy {
  /** How far past the history a forecast may go. */
  private static final int HORIZON_MONTHS = 1200;

  private final Scenario scenario;
  private final MarketChanges market;
  private final OptionalInt indexBase;
  private final double @Nullable [] baselineIndex;
  private final int first;
  private final int last;
  private final int start;
  private final Map<MacroSeries, double[]> paths = new EnumMap<>(MacroSeries.class);

  /**
   * Continues a history.
   *
   * @param history series without gaps, each of which may start and end in its own month
   * @param historyEnd the month after which a named scenario starts
   * @param indexBase the model's last sale, if its values follow the used-car index
   */
  Economy(MacroTable history, int historyEnd, OptionalInt indexBase, Scenario scenario) {
    this.scenario = scenario;
    this.market = scenario.market();
    this.indexBase = indexBase;
    this.first = history.months().min().orElse(historyEnd);
    this.last = historyEnd + HORIZON_MONTHS;
    history.levels().forEach((series, values) -> paths.put(series, baseline(series, values)));
    double[] index = paths.get(MacroSeries.USED_INDEX);
    this.baselineIndex = index == null ? null : index.clone();
    if (scenario instanceof Scenario.Given given) {
      int own = given.months().min().orElseThrow();
      this.start = given.market().isEmpty() ? Math.max(first, own) : own;
      paths.forEach((series, path) -> follow(given.table(), series, path));
    } else {
      Scenario.Named named = (Scenario.Named) scenario;
      this.start = named.start().orElse(historyEnd + 1);
      named.shocks().forEach(this::applyShock);
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The scenario's first month. */
  public int start() {
    return start;
  }

  /** Whether its scenario is the baseline by name. */
  public boolean isBaseline() {
    return scenario instanceof Scenario.Named && !hasShocks() && market.isEmpty();
  }

  /** Whether it has any of the named stresses. */
  public boolean hasShocks() {
    return scenario instanceof Scenario.Named named && !named.shocks().isEmpty();
  }

  /** Whether it is a named stress whose start was left to the model. */
  public boolean isUndatedStress() {
    return hasShocks() && ((Scenario.Named) scenario).start().isEmpty();
  }

  public MarketChanges market() {
    return market;
  }

  /** Whether the model's values move one for one with the used-car index. */
  public boolean followsIndex() {
    return indexBase.isPresent();
  }

  /** What the scenario multiplies values by, apart from the model's own macro terms. */
  public double factor(int month, String segment) {
    return indexRatio(month) * (1 + market.at(month, segment));
  }

  /** The used-car index over the baseline's; 1 for a model that does not follow it. */
  public double indexRatio(int month) {
    if (indexBase.isEmpty()) {
      return 1;
    }
    if (scenario instanceof Scenario.Given given) {
      return indexRatio(given.table().get(MacroSeries.USED_INDEX), Math.min(month, last));
    }
    double ratio = 1;
    for (Shock shock : ((Scenario.Named) scenario).shocks()) {
      ratio = shock.apply(MacroSeries.USED_INDEX, ratio, month - start + 1);
    }
    return ratio;
  }

  /**
   * With no history of the index, the baseline is the table's level at the last sale, or its first.
   */
  private double indexRatio(NavigableMap<Integer, Double> table, int month) {
    if (baselineIndex != null) {
      OptionalDouble level = find(MacroSeries.USED_INDEX, month);
      return level.isEmpty() ? 1 : level.getAsDouble() / baselineIndex[month - first];
    }
    Map.Entry<Integer, Double> level = table.floorEntry(month);
    if (level == null || month <= indexBase.getAsInt()) {
      return 1;
    }
    return level.getValue()
        / Objects.requireNonNullElse(table.floorEntry(indexBase.getAsInt()), table.firstEntry())
            .getValue();
  }

  public List<MacroSeries> series() {
    return List.copyOf(paths.keySet());
  }

  /** A series' level; empty before its history and past the horizon. */
  public OptionalDouble find(MacroSeries series, int month) {
    double level = levelOrNan(series, month);
    return Double.isNaN(level) ? OptionalDouble.empty() : OptionalDouble.of(level);
  }

  /** A level that a forecast needs. */
  public double level(MacroSeries series, int month) {
    double level = levelOrNan(series, month);
    if (Double.isNaN(level)) {
      throw Failure.num(
          "The date needs %s in %s, and the model's economy runs from %s to %s; give a date from"
              + " the model's first sale to that end.",
          series.label(), Months.text(month), Months.text(first), Months.text(last));
    }
    return level;
  }

  private double levelOrNan(MacroSeries series, int month) {
    double[] path = paths.get(series);
    return path == null || month < first || month > last ? Double.NaN : path[month - first];
  }

  /** Values that follow the used-car index are those of the last sale, so the index stops there. */
  private double[] baseline(MacroSeries series, NavigableMap<Integer, Double> history) {
    Map<Integer, Double> known =
        series == MacroSeries.USED_INDEX ? history.headMap(indexBase.orElse(last), true) : history;
    double[] path = new double[last - first + 1];
    double factor = series.monthlyFactor();
    double level = Double.NaN;
    for (int month = first; month <= last; month++) {
      level = known.getOrDefault(month, level * factor);
      path[month - first] = level;
    }
    return path;
  }

  private void applyShock(Shock shock) {

    paths.forEach(
        (series, path) -> {
          for (int month = Math.max(first, start); month <= last; month++) {
            path[month - first] = shock.apply(series, path[month - first], month - start + 1);
          }
        });
  }

  /** In a month that the table lacks, a series keeps its latest ratio to the baseline. */
  private void follow(MacroTable table, MacroSeries series, double[] path) {
    NavigableMap<Integer, Double> levels = table.get(series);
    double ratio = 1;
    boolean checked = false;
    for (int month = first; month <= last; month++) {
      int at = month - first;
      double baseline = path[at];
      Double level = levels.get(month);
      Double growth = series == MacroSeries.INCOME ? table.incomeGrowth().get(month) : null;
      if (Double.isNaN(baseline)) {
        continue;
      }
      if (level == null && growth != null && at > 0 && !Double.isNaN(path[at - 1])) {
        level = path[at - 1] * MacroTable.monthlyFactor(growth);
      }
      if (level != null) {
        ratio = level / baseline;
        if (!checked && !series.couldStep(baseline, level)) {
          throw Failure.num(
              "The scenario's %s is %s in %s, where the model's is %s; give levels, not growth, in"
                  + " the units of the model's history, as AUTOCYCLE_SCENARIO shows them.",
              series.label(), level, Months.text(month), baseline);
        }
        checked = true;
      }
      path[at] = level == null ? baseline * ratio : level;
    }
  }
}
