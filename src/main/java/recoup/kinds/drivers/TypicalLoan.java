package recoup.kinds.drivers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import recoup.base.Words;
import recoup.kinds.core.Example;
import recoup.model.drivers.Driver;
import recoup.model.drivers.Drivers;

/** Example formulas that score one loan, whose drivers are at the medians fitted. */
public final class TypicalLoan {
  private TypicalLoan() {}

  /** The first score of that loan, with some numbers changed. */
  public static Example scored(
      String label, String model, Drivers drivers, Map<String, Double> changed) {
    return scored(label, model, drivers, changed, 1);
  }

  /**
   * The score in this column, counted from 1.
   *
   * @param model how the formula names the model
   * @param changed numbers that replace the medians, or add to them
   */
  public static Example scored(
      String label, String model, Drivers drivers, Map<String, Double> changed, int column) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Driver driver : drivers.all()) {
      cells.put(driver.name(), driver.numeric() ? Words.number(driver.median()) : "\"\"");
    }
    changed.forEach((name, x) -> cells.put(name, Words.number(x)));
    cells.putIfAbsent("loan", "1");
    String table =
        cells.keySet().stream().map(Example::quoted).collect(Collectors.joining(",", "{", ";"))
            + String.join(",", cells.values())
            + "}";
    return Example.percent(label, "INDEX", "RECOUP_SCORE(" + model + "," + table + ")", 2, column);
  }
}
