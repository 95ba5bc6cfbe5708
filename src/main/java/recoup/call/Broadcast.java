package recoup.call;

import java.util.List;

/** The grid of items that a call's per-item arguments make together. */
final class Broadcast {
  private final Call call;
  private final List<Argument> arguments;
  private final List<Argument> ranges;
  private final int rows;
  private final int columns;

  Broadcast(Call call, List<Argument> arguments) {
    this.call = call;
    this.arguments = arguments;
    this.ranges = arguments.stream().filter(argument -> !argument.cells().isSingle()).toList();
    this.rows = ranges.stream().mapToInt(range -> range.cells().rows()).max().orElse(1);
    this.columns = ranges.stream().mapToInt(range -> range.cells().columns()).max().orElse(1);
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  /** Whether there are ranges, and the item is blank in all of them. */
  boolean isSpare(int row, int column) {
    for (Argument range : ranges) {
      if (!range.isBlankAt(row, column)) {
        return false;
      }
    }
    return !ranges.isEmpty();
  }

  /** The item. An error in any of its cells comes back out, even if the cell is not needed. */
  Item at(int row, int column) {
    for (Argument argument : arguments) {
      argument.at(row, column).cell();
    }
    return new Item(call, row, column);
  }
}
