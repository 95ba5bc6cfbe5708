package recoup.layout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import recoup.table.cell.Cells;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;

/** A workbook of values and charts alone, which needs no add-in. Its text is never a formula. */
public final class PrintedBook {
  private static final int GRID_COLUMNS_PRINTED = 8;

  private record Series(String header, Format format, List<?> values) {}

  private final XSSFWorkbook book = new XSSFWorkbook();
  private final Look look = new Look(book);
  private final List<PrintedPage> pages = new ArrayList<>();
  private final List<Series> series = new ArrayList<>();
  private final List<Drawing> drawings = new ArrayList<>();

  public PrintedBook(String title) {
    book.getProperties().getCoreProperties().setTitle(title);
    book.getProperties().getCoreProperties().setCreator("Recoup");
  }

  /** Adds a sheet that prints upright: a wide column for labels, then six for numbers. */
  public PrintedPage page(String name, String title, String purpose) {
    PrintedPage page =
        new PrintedPage(
            new Canvas(book.createSheet(name), look, "38 15*6"), drawings::add, title, purpose);
    pages.add(page);
    return page;
  }

  /** Keeps values for a {@link Chart}, and returns the name by which it draws them. */
  public String series(String header, Format format, List<?> values) {
    series.add(new Series(header, format, values));
    return Integer.toString(series.size() - 1);
  }

  /**
   * The file. After the pages come a hidden sheet of the charts' values, and one of these bare
   * cells.
   */
  public byte[] finish(String lastSheet, Grid cells) {
    pages.forEach(PrintedPage::finish);
    if (!series.isEmpty()) {
      drawCharts();
    }
    write(cells, book.createSheet(lastSheet));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (book) {
      book.write(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private void drawCharts() {
    Canvas sheet = new Canvas(book.createSheet("Chart data"), look, "22*" + series.size());
    sheet.put(0, 0, "The values that the charts draw", Look.Role.HEADING, Format.TEXT);
    book.setSheetHidden(book.getSheetIndex(sheet.sheet), true);
    Map<String, NamedCells> names = new HashMap<>();
    Map<String, Grid> values = new HashMap<>();
    for (int column = 0; column < series.size(); column++) {
      Series each = series.get(column);
      sheet.style(1, column, Look.Role.HEADER, Format.GENERAL).setCellValue(each.header());
      for (int row = 0; row < each.values().size(); row++) {
        TableWriter.store(
            each.values().get(row), sheet.style(row + 2, column, Look.Role.BODY, each.format()));
      }
      NamedCells area =
          new NamedCells(sheet, new CellRangeAddress(2, each.values().size() + 1, column, column));
      names.put(Integer.toString(column), area);
      values.put(area.address(), Grid.ofRows(each.values().stream().map(List::of).toList()));
      values.put(area.part(-1, 1, 0).address(), Grid.single(each.header()));
    }
    for (Drawing drawing : drawings) {
      drawing.draw(
          name -> Objects.requireNonNull(names.get(name)),
          address -> Objects.requireNonNull(values.get(address)));
    }
  }

  private void write(Grid cells, Sheet sheet) {
    sheet.setDefaultColumnWidth(24);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setLandscape(true);
    // The whole would run to hundreds of pages, so only its title and its first block are printed.
    int printed =
        IntStream.range(2, cells.rows())
            .filter(row -> Stream.of(cells.line(row)).allMatch(Cells.BLANK::equals))
            .findFirst()
            .orElse(cells.rows());
    // On the right, a number would run into the text beside it and leave its header.
    CellStyle left = book.createCellStyle();
    left.setAlignment(HorizontalAlignment.LEFT);
    book.setPrintArea(
        book.getSheetIndex(sheet.getSheetName()), 0, GRID_COLUMNS_PRINTED - 1, 0, printed - 1);
    for (int number = 0; number < cells.rows(); number++) {
      var row = sheet.createRow(number);
      for (int column = 0; column < cells.columns(); column++) {
        if (!cells.get(number, column).equals(Cells.BLANK)) {
          Cell cell = row.createCell(column);
          cell.setCellStyle(left);
          TableWriter.store(cells.get(number, column), cell);
        }
      }
    }
  }
}
