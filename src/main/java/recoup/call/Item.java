package recoup.call;

import recoup.base.Quantity;
import recoup.table.grid.Field;

/** One position in the broadcast of a call's per-item arguments. */
public final class Item {
  private final Call call;
  private final int row;
  private final int column;

  Item(Call call, int row, int column) {
    this.call = call;
    this.row = row;
    this.column = column;
  }

  /** This item's cell of an argument. */
  public Field get(String argument) {
    return call.argument(argument).at(row, column);
  }

  /** A required number. */
  public double number(String argument, Quantity quantity) {
    return get(argument).number(quantity);
  }

  /** An optional number. */
  public double number(String argument, Quantity quantity, double ifBlank) {
    return get(argument).number(quantity, ifBlank);
  }
}
