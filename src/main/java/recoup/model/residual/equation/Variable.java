package recoup.model.residual.equation;

import com.google.common.collect.ImmutableList;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import recoup.model.economy.Economy;
import recoup.model.economy.MacroSeries;

/** The numbers that enter the equations. */
public enum Variable {
  CONSTANT,
  AGE,
  AGE_SQUARED,
  MPY,
  LOG_MSRP,
  USED_INDEX(MacroSeries.USED_INDEX, Form.LEVEL, 0),
  UNEMPLOYMENT(MacroSeries.UNEMPLOYMENT, Form.LEVEL, 0),
  INVENTORY_SALES_LAG8(MacroSeries.INVENTORY_SALES, Form.LEVEL, 8),
  GAS_GROWTH(MacroSeries.GAS, Form.GROWTH, 0),
  NEW_SALES_GROWTH_LAG8(MacroSeries.NEW_SALES, Form.GROWTH, 8),
  NEW_SALES_GROWTH_LAG12(MacroSeries.NEW_SALES, Form.GROWTH, 12),
  INCOME_GROWTH_LAG1(MacroSeries.INCOME, Form.GROWTH, 1),
  UNEMPLOYMENT_CHANGE(MacroSeries.UNEMPLOYMENT, Form.CHANGE, 0),
  DEBT_SERVICE(MacroSeries.DEBT_SERVICE, Form.LEVEL, 0),
  REGISTRATIONS_GROWTH(MacroSeries.REGISTRATIONS, Form.GROWTH, 0);

  public static final ImmutableList<Variable> ALL = ImmutableList.copyOf(values());

  /** Those that have a series. */
  public static final ImmutableList<Variable> OF_ECONOMY =
      ALL.subList(USED_INDEX.index(), ALL.size());

  /** The seven that the published equations call Macro. */
  static final ImmutableList<Variable> MACRO =
      ALL.subList(USED_INDEX.index(), UNEMPLOYMENT_CHANGE.index());

  /** Growth, as a fraction, and change are over 12 months. */
  private enum Form {
    LEVEL,
    GROWTH,
    CHANGE
  }

  private final @Nullable MacroSeries series;
  private final Form form;
  private final int lag;
  // FittedRanges interns its names too, so that a look-up need not compare their letters.
  private final String label = name().toLowerCase(Locale.ROOT).intern();

  Variable() {
    this(null, Form.LEVEL, 0);
  }

  Variable(@Nullable MacroSeries series, Form form, int lag) {
    this.series = series;
    this.form = form;
    this.lag = lag;
  }

  public String label() {
    return label;
  }

  /** The economic series that it comes from, if any. */
  public Optional<MacroSeries> series() {
    return Optional.ofNullable(series);
  }

  /** How many months before a sale is the latest month that it reads. */
  public int lag() {
    return lag;
  }

  /** How many months before a sale is the earliest month that it reads. */
  public int reach() {
    return form == Form.LEVEL ? lag : lag + 12;
  }

  /** The value in a month, of a variable that has a series. */
  public double in(Economy economy, int month) {
    MacroSeries source = Objects.requireNonNull(series);
    double level = economy.level(source, month - lag);
    return switch (form) {
      case LEVEL -> level;
      case GROWTH -> level / economy.level(source, month - reach()) - 1;
      case CHANGE -> level - economy.level(source, month - reach());
    };
  }

  @SuppressWarnings("EnumOrdinal") // a place in arrays that are never stored
  int index() {
    return ordinal();
  }
}
