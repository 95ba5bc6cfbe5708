package recoup.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import recoup.headless.Book;
import recoup.layout.Template;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** A committed workbook, open in some host. A place is a defined name or an address. */
interface OpenBook extends AutoCloseable {
  static Path file(String name) {
    return Path.of("workbooks", name + ".xlsx");
  }

  /** Opens it in the headless host. */
  static OpenBook headless(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new OnPoi(new XSSFWorkbook(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts values in the cells that start so many rows below a place's first cell. */
  void paste(String place, int rowsDown, Grid values);

  /** The current values. */
  Grid get(String place);

  @Override
  void close();

  default void set(String place, Object value) {
    paste(place, 0, Grid.single(value));
  }

  /** Clears the rows under a table's header, as a user would, and pastes others. */
  default void replace(String table, Grid rows) {
    Grid old = get(table);
    int filled = old.rows() - 1;
    while (filled > 1 && Cells.allBlank(old.line(filled))) {
      filled--;
    }
    paste(table, 1, Grid.of(new Object[filled][old.columns()]));
    paste(table, 1, rows);
  }

  default double number(String place) {
    Object cell = get(place).get(0, 0);
    assertThat(cell).as(place).isInstanceOf(Double.class);
    return (Double) cell;
  }

  /** The warnings at the top of a sheet. */
  default String warning(String sheet) {
    return Cells.text(get("'" + sheet + "'!A3").get(0, 0));
  }

  /** The line under them, which names the sheets that hold made-up data. */
  default String caution(String sheet) {
    return Cells.text(get("'" + sheet + "'!A4").get(0, 0));
  }

  /** The figures whose check fails. */
  default List<String> failedChecks() {
    Grid checks = get("check");
    return IntStream.range(1, checks.rows())
        .filter(row -> checks.get(row, 4).equals("FAIL"))
        .mapToObj(row -> Cells.text(checks.get(row, 0)))
        .toList();
  }

  /** The headless host, which recalculates when a value is next read. */
  final class OnPoi implements OpenBook {
    private final XSSFWorkbook file;
    private final Book book;
    private Book.Result values;

    OnPoi(XSSFWorkbook file) {
      this.file = file;
      this.book = new Book(file);
      Name clock = file.getName(Template.CLOCK);
      if (clock != null) { // it stays as it was saved, so that no test depends on the day
        CellReference at = new CellReference(clock.getRefersToFormula());
        file.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol()).removeFormula();
      }
    }

    @Override
    public void paste(String place, int rowsDown, Grid cells) {
      String area = file.getName(place).getRefersToFormula();
      CellReference first = new AreaReference(area, SpreadsheetVersion.EXCEL2007).getFirstCell();
      for (int row = 0; row < cells.rows(); row++) {
        for (int column = 0; column < cells.columns(); column++) {
          CellReference cell =
              new CellReference(first.getRow() + rowsDown + row, first.getCol() + column);
          book.set(first.getSheetName() + "!" + cell.formatAsString(), cells.get(row, column));
        }
      }
      values = null;
    }

    @Override
    public Grid get(String place) {
      if (values == null) {
        values = book.recalculate();
      }
      return values.get(place);
    }

    @Override
    public void close() {}
  }
}
