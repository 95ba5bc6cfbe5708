package recoup.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import recoup.base.Cancellation;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.RowBatch;
import recoup.table.unit.Measure;

/** One pass over the rows under a table's header that are not blank. */
final class TablePass {
  /**
   * A batch with the result of each row that looks like data, and null for any other.
   *
   * @param amounts those of the same rows, for the check of totals
   */
  @SuppressWarnings("ArrayRecordComponent") // handed over, and never compared
  private record Worked<T>(RowBatch batch, List<@Nullable T> results, double[] amounts) {}

  private final long headerRow;
  private final Collection<Column> columns;
  private final RoleValues given;
  private final TotalsRows totals;
  private final RemarkRows remarks;

  /**
   * For a table with these columns in use.
   *
   * @param read the positions that any role could read
   * @param known whether a text is the header of a role
   */
  TablePass(
      Header header,
      Collection<Column> columns,
      BitSet read,
      Predicate<String> known,
      RoleValues given) {
    this.headerRow = header.row();
    this.columns = columns;
    this.given = given;
    this.totals =
        new TotalsRows(
            read,
            columns.stream().filter(column -> column.role().measure() == Measure.MONEY).toList());
    this.remarks = new RemarkRows(header, totals, new SecondTable(header, read, known));
  }

  /** See {@link Table#scan}. */
  void scan(CellSource source, Predicate<Row> visitor) {
    source.scan(
        (number, cells) -> {
          Cancellation.check();
          return isPassedOver(number, cells) || visitor.test(next(number, cells));
        });
  }

  /**
   * See {@link Table#scanInParallel}. Only the rows before it can show that a row is an unlabelled
   * total. So one that looks like data is worked on as such, and again in its turn if it is not.
   */
  <T> void scanInParallel(CellSource source, Function<Row, T> work, Predicate<T> visitor) {
    source.scanBatches(batch -> workAhead(batch, work), worked -> show(worked, work, visitor));
  }

  private <T> Worked<T> workAhead(RowBatch batch, Function<Row, T> work) {
    List<Object[]> rows = batch.rows();
    List<@Nullable T> results = new ArrayList<>(rows.size());
    int width = totals.amounts();
    double[] amounts = new double[rows.size() * width];
    for (int i = 0; i < rows.size(); i++) {
      results.add(workAhead(batch.first() + i, rows.get(i), work, amounts, i * width));
    }
    return new Worked<>(batch, results, amounts);
  }

  private <T> @Nullable T workAhead(
      long number, Object[] cells, Function<Row, T> work, double[] amounts, int at) {
    if (isPassedOver(number, cells) || !remarks.looksLikeData(cells)) {
      return null;
    }
    totals.readAmounts(cells, amounts, at);
    return work.apply(row(number, cells, null));
  }

  private <T> boolean show(Worked<T> worked, Function<Row, T> work, Predicate<T> visitor) {
    Cancellation.check();
    for (int i = 0; i < worked.results.size(); i++) {
      T result = settled(worked, i, work);
      if (result != null && !visitor.test(result)) {
        return false;
      }
    }
    return true;
  }

  /** The result of a batch's row in its turn; null if it is passed over. */
  private <T> @Nullable T settled(Worked<T> worked, int i, Function<Row, T> work) {
    long number = worked.batch.first() + i;
    Object[] cells = worked.batch.rows().get(i);
    T result = worked.results.get(i);
    if (result == null) {
      return isPassedOver(number, cells) ? null : work.apply(next(number, cells));
    }
    Row.Remark remark = remarks.nextLikeData(number, cells, worked.amounts, i * totals.amounts());
    return remark == null ? result : work.apply(row(number, cells, remark));
  }

  private boolean isPassedOver(long number, Object[] cells) {
    return number <= headerRow || Cells.allBlank(cells);
  }

  private Row next(long number, Object[] cells) {
    Row.Remark remark = remarks.next(number, cells);
    if (remark == Row.Remark.FOOTNOTE) {
      String text = String.join(",", Header.of(number, cells).names());
      columns.forEach(column -> StatedUnits.check(column, text));
    }
    return row(number, cells, remark);
  }

  private Row row(long number, Object[] cells, Row.@Nullable Remark remark) {
    return new Row(number, cells, remark, false, given);
  }
}
