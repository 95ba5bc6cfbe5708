package recoup.layout;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import recoup.base.Words;
import recoup.table.cell.Cells;

/**
 * Formulas that recognise a table's sample rows. Fewer rows pasted over them leave the last row,
 * and fewer columns leave the foot of a column.
 */
final class Sample {
  private static final int FOOT = 5;

  /** A foot with fewer different values than this could be the user's own by chance. */
  private static final int TELLING = 3;

  private final List<List<Object>> columns = new ArrayList<>();
  private final int top;
  private final int rows;

  /** The typed columns come first, from the sheet's first column and the row {@code top}. */
  Sample(List<PageColumn> all, int top) {
    this.top = top;
    this.rows = all.get(0).values().size();
    for (PageColumn column : all) {
      for (int i = 0; i < column.width() && column.kind() == PageColumn.Kind.TYPED; i++) {
        int offset = i;
        columns.add(IntStream.range(0, rows).mapToObj(row -> column.value(row, offset)).toList());
      }
    }
  }

  /** True while the sample's last row, or the foot of one of its columns, is in its place. */
  String remains() {
    List<String> signs = new ArrayList<>(List.of("AND(" + String.join(",", line(rows - 1)) + ")"));
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      List<Object> foot = columns.get(column).subList(rows - FOOT, rows);
      if (foot.stream().allMatch(Sample::isTelling)
          && foot.stream().distinct().count() >= TELLING) {
        signs.add(
            IntStream.range(rows - FOOT, rows)
                .mapToObj(row -> same(row, column))
                .collect(Collectors.joining(",", "AND(", ")")));
      }
    }
    return "OR(" + String.join(",", signs) + ")";
  }

  /** True if there are rows under the sample, or its first row has changed in several cells. */
  String joinedByOthers() {
    List<String> first = line(0);
    return Words.format(
        "OR(COUNTA(%s)>0,(%s)<%s)",
        new CellRangeAddress(top + rows, top + rows + FOOT, 0, columns.size() - 1).formatAsString(),
        first.stream().map(test -> "(" + test + ")").collect(Collectors.joining("+")),
        first.size() - 1);
  }

  private List<String> line(int row) {
    return IntStream.range(0, columns.size())
        .filter(column -> isTelling(columns.get(column).get(row)))
        .mapToObj(column -> same(row, column))
        .toList();
  }

  /** The user's months may well be the sample's. */
  private static boolean isTelling(Object value) {
    return !(value instanceof LocalDate) && !value.equals(Cells.BLANK);
  }

  /** An error in the cell counts as a difference. */
  private String same(int row, int column) {
    Object value = columns.get(column).get(row);
    return Words.format(
        "IFERROR(%s=%s,FALSE)",
        new CellReference(top + row, column).formatAsString(),
        value instanceof Number x
            ? Words.exact(x.doubleValue())
            : "\"" + value.toString().replace("\"", "\"\"") + "\"");
  }
}
