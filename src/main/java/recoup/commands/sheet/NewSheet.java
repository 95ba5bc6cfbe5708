package recoup.commands.sheet;

import java.util.List;
import java.util.Map;
import recoup.table.grid.Grid;

/**
 * Everything on a sheet that a command adds.
 *
 * @param values numbers and text from A1, with text never taken for a formula
 * @param names the defined names, which the formulas may use
 * @param styles in order: a later one adds to an earlier one
 * @param widths the columns' widths, in characters
 */
public record NewSheet(
    String name,
    Grid values,
    Map<String, Area> names,
    List<Formula> formulas,
    List<Styled> styles,
    List<Integer> widths) {

  /**
   * A formula in Excel's English syntax, with its "=". Over several cells it is an array formula.
   */
  public record Formula(Area area, String text) {}

  /** Cells and how they look. */
  public record Styled(Area area, Style style) {}
}
