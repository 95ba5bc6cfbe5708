package recoup.table.file;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.cell.Formatted;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Storage;
import recoup.table.model.ModelTable;

/**
 * Streams the saved values of one sheet of a workbook.
 *
 * @param datesAsText whether a cell formatted as a date comes as ISO text, and so stays a date in a
 *     copy
 * @param formats see {@link #tellingFormats}
 */
record XlsxSheet(
    Path file,
    String sheet,
    SheetLayout layout,
    boolean from1904,
    boolean datesAsText,
    Progress progress,
    Optional<Consumer<Map<Integer, Formatted>>> formats)
    implements CellSource {
  private static final int ROWS_SEARCHED = 40;

  XlsxSheet(
      Path file,
      String sheet,
      SheetLayout layout,
      boolean from1904,
      boolean datesAsText,
      Progress progress) {
    this(file, sheet, layout, from1904, datesAsText, progress, Optional.empty());
  }

  /** Opens the sheet of that name, or with no name the only sheet that holds a table. */
  static XlsxSheet open(Path file, String wanted, Progress progress) {
    return XlsxParts.read(
        file,
        book -> {
          String sheet = choose(file, book.sheetNames(), wanted);
          return new XlsxSheet(
              file, sheet, SheetLayout.of(book, sheet), book.countsFrom1904(), true, progress);
        });
  }

  /** The one sheet that starts with a model table, if there is just one. */
  static Optional<String> onlyModel(Path file) {
    List<String> models = new ArrayList<>();
    for (String sheet : XlsxParts.<List<String>>read(file, book -> book.sheetNames())) {
      new XlsxSheet(file, sheet, SheetLayout.PLAIN, false, false, Progress.NONE)
          .scan(
              (number, cells) -> {
                if (ModelTable.startsIn(Grid.row(cells))) {
                  models.add(sheet);
                }
                return false;
              });
    }
    return models.size() == 1 ? Optional.of(models.get(0)) : Optional.empty();
  }

  private static String choose(Path file, List<String> sheets, String wanted) {
    List<String> chosen =
        sheets.stream().filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted)).toList();
    if (chosen.isEmpty()) {
      throw Failure.value(
          "%s has no sheet %s; %s", file, Words.quote(wanted), Names.suggest(wanted, sheets));
    }
    List<String> tables =
        chosen.size() == 1
            ? chosen
            : chosen.stream().filter(name -> holdsTable(file, name)).toList();
    if (tables.size() > 1) {
      throw Failure.value(
          "%s has tables on the sheets %s; choose one with the option sheet=%s, or name the file as"
              + " FILE#%s.",
          file, Words.list(tables), tables.get(0), tables.get(0));
    }
    return (tables.isEmpty() ? chosen : tables).get(0);
  }

  @Override
  public void scan(Visitor visitor) {
    XlsxParts.read(
        file,
        book -> {
          try (InputStream xml = book.sheet(sheet)) {
            new SheetXml(book, this).scan(xml, layout.filling(visitor));
          }
          return sheet;
        });
  }

  @Override
  public CellSource quietly() {
    return new XlsxSheet(file, sheet, layout, from1904, datesAsText, Progress.NONE);
  }

  @Override
  public CellSource tellingFormats(Consumer<Map<Integer, Formatted>> listener) {
    return new XlsxSheet(
        file, sheet, layout, from1904, datesAsText, progress, Optional.of(listener));
  }

  @Override
  public Storage storage() {
    return from1904 ? Storage.CELLS_1904 : Storage.CELLS;
  }

  @Override
  public String fileName() {
    return file.getFileName() + "#" + sheet;
  }

  @Override
  public void describe(FitLog log) {
    if (layout.hiddenRows() > 0) {
      log.warn(
          CellSource.hiddenRows(
              "The sheet " + sheet + " of " + file.getFileName(), layout.hiddenRows()));
    }
  }

  /** The sheet with its dates as serial numbers of the 1900 system, as formulas take them. */
  XlsxSheet withSerialDates() {
    return new XlsxSheet(file, sheet, layout, from1904, false, progress);
  }

  /** Whether two of the first rows have two cells or more. */
  private static boolean holdsTable(Path file, String sheet) {
    List<Long> filled = new ArrayList<>();
    new XlsxSheet(file, sheet, SheetLayout.PLAIN, false, false, Progress.NONE)
        .scan(
            (number, cells) -> {
              filled.add(Arrays.stream(cells).filter(cell -> !Cells.isBlank(cell)).count());
              return filled.size() < ROWS_SEARCHED;
            });
    return filled.stream().filter(count -> count >= 2).count() >= 2;
  }
}
