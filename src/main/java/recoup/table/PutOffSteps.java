package recoup.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The steps that rows read ahead of their turn have put off, in the rows' order. */
final class PutOffSteps {
  private final List<Row> rows = new ArrayList<>();
  private final List<Consumer<Row>> steps = new ArrayList<>();
  private int next;

  void add(Row row, Consumer<Row> step) {
    rows.add(row);
    steps.add(step);
  }

  /** Takes the steps of the row with this number, and drops any that earlier rows have left. */
  void take(long number) {
    for (; next < rows.size() && rows.get(next).number() <= number; next++) {
      if (rows.get(next).number() == number) {
        steps.get(next).accept(rows.get(next));
      }
    }
  }
}
