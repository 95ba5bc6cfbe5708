package recoup.kinds.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import recoup.table.grid.Grid;

/** A function's table, read by its headers. Rows count from 1, under the header. */
record Results(Grid grid) {
  Object get(int row, String header) {
    assertThat(grid.line(0)).contains(header);
    return grid.get(row, Arrays.asList(grid.line(0)).indexOf(header));
  }

  double number(int row, String header) {
    assertThat(get(row, header)).as(Arrays.toString(grid.line(row))).isInstanceOf(Double.class);
    return (Double) get(row, header);
  }

  String text(int row, String header) {
    return get(row, header).toString();
  }

  /** The sum of a column's numbers. */
  double sum(String header) {
    return IntStream.range(1, grid.rows())
        .mapToDouble(row -> get(row, header) instanceof Double x ? x : 0)
        .sum();
  }
}
