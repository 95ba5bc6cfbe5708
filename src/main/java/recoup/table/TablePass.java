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
   * A batch with the result of each row that looks like data, and null for any that must wait for
   * its turn.
   *
   * @param amounts those of the same rows, by column, for the check of totals
   */
  @SuppressWarnings("ArrayRecordComponent") // handed over, and never compared
  private record Worked<T>(
      RowBatch batch, List<@Nullable T> results, double[][] amounts, PutOffSteps steps) {}

  private final long headerRow;
  private final Collection<Column> columns;
  private final RoleValues given;
  private final Column[] amounts;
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
    List<Column> money =
        columns.stream().filter(column -> column.role().measure() == Measure.MONEY).toList();
    this.amounts = money.toArray(new Column[0]);
    this.remarks =
        new RemarkRows(header, new TotalsRows(read, money), new SecondTable(header, read, known));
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
   * total. So one that looks like data is worked on as such, and again in its turn if there is any
   * doubt.
   */
  <T> void scanInParallel(CellSource source, Function<Row, T> work, Predicate<T> visitor) {
    source.scanBatches(batch -> workAhead(batch, work), worked -> show(worked, work, visitor));
  }

  private <T> Worked<T> workAhead(RowBatch batch, Function<Row, T> work) {
    List<Object[]> rows = batch.rows();
    List<@Nullable T> results = new ArrayList<>(rows.size());
    PutOffSteps steps = new PutOffSteps();
    for (int i = 0; i < rows.size(); i++) {
      results.add(workAhead(batch.first() + i, rows.get(i), work, steps));
    }
    double[][] read = new double[amounts.length][];
    for (int c = 0; c < read.length; c++) {
      read[c] = amounts(rows, results, amounts[c]);
    }
    return new Worked<>(batch, results, read, steps);
  }

  private <T> @Nullable T workAhead(
      long number, Object[] cells, Function<Row, T> work, PutOffSteps steps) {
    try {
      return number > headerRow && remarks.looksLikeData(cells)
          ? work.apply(new Row(number, cells, null, false, given, steps))
          : null;
    } catch (RuntimeException early) {
      Cancellation.check();
      return null; // it is thrown again in the row's turn, if that comes
    }
  }

  private static double[] amounts(List<Object[]> rows, List<?> results, Column column) {
    double[] read = new double[rows.size()];
    for (int i = 0; i < read.length; i++) {
      read[i] = results.get(i) == null ? Double.NaN : TotalsRows.amount(rows.get(i), column);
    }
    return read;
  }

  private <T> boolean show(Worked<T> worked, Function<Row, T> work, Predicate<T> visitor) {
    Cancellation.check();
    List<@Nullable T> results = worked.results;
    int waiting = -1; // the place of the next row that has no result
    int taken = 0; // the rows before this place are known to be data
    for (int i = 0; i < results.size(); i++) {
      if (i >= taken) {
        waiting = i > waiting ? firstNull(results, i) : waiting;
        taken = remarks.takeData(worked.batch, worked.amounts, i, waiting);
      }
      if (i < taken) {
        worked.steps.take(worked.batch.first() + i);
      }
      T result = i < taken ? results.get(i) : inTurn(worked.batch, i, work);
      if (result != null && !visitor.test(result)) {
        return false;
      }
    }
    return true;
  }

  private static int firstNull(List<?> results, int from) {
    int at = from;
    while (at < results.size() && results.get(at) != null) {
      at++;
    }
    return at;
  }

  /** The result of a batch's row, judged with the rows before it; null if it is passed over. */
  private <T> @Nullable T inTurn(RowBatch batch, int i, Function<Row, T> work) {
    long number = batch.first() + i;
    Object[] cells = batch.rows().get(i);
    return isPassedOver(number, cells) ? null : work.apply(next(number, cells));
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
    return new Row(number, cells, remark, false, given, null);
  }
}
