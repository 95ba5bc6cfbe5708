package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Storage;

/**
 * Streams the saved values of one sheet of a workbook.
 *
 * @param datesAsText whether a cell formatted as a date comes as ISO text, and so stays a date in a
 *     copy
 */
record XlsxSheet(Path file, String sheet, boolean from1904, boolean datesAsText, Progress progress)
    implements CellSource {
  private static final int ROWS_SEARCHED = 40;

  /** Opens the sheet of that name, or with no name the only sheet that holds a table. */
  static XlsxSheet open(Path file, String wanted, Progress progress) {
    List<String> sheets = new ArrayList<>();
    boolean[] from1904 = {false};
    read(
        file,
        (reader, name, xml) -> {
          sheets.add(name);
          from1904[0] = SheetXml.countsFrom1904(reader);
        });
    List<String> chosen =
        sheets.stream().filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted)).toList();
    if (chosen.isEmpty()) {
      throw Failure.value(
          "%s has no sheet %s; %s", file, Words.quote(wanted), Names.suggest(wanted, sheets));
    }
    List<String> tables =
        chosen.size() == 1
            ? chosen
            : chosen.stream()
                .filter(name -> new XlsxSheet(file, name, false, false, Progress.NONE).holdsTable())
                .toList();
    if (tables.size() > 1) {
      throw Failure.value(
          "%s has tables on the sheets %s; choose one with the option sheet=%s, or name the file as"
              + " FILE#%s.",
          file, Words.list(tables), tables.get(0), tables.get(0));
    }
    return new XlsxSheet(
        file, (tables.isEmpty() ? chosen : tables).get(0), from1904[0], true, progress);
  }

  @Override
  public void scan(Visitor visitor) {
    read(
        file,
        (reader, name, xml) -> {
          if (name.equals(sheet)) {
            new SheetXml(reader, this).scan(xml, visitor);
          }
        });
  }

  @Override
  public CellSource quietly() {
    return new XlsxSheet(file, sheet, from1904, datesAsText, Progress.NONE);
  }

  @Override
  public Storage storage() {
    return from1904 ? Storage.CELLS_1904 : Storage.CELLS;
  }

  /** The sheet with its dates as serial numbers of the 1900 system, as formulas take them. */
  XlsxSheet withSerialDates() {
    return new XlsxSheet(file, sheet, from1904, false, progress);
  }

  /** Whether two of the first rows have two cells or more. */
  private boolean holdsTable() {
    List<Long> filled = new ArrayList<>();
    scan(
        (number, cells) -> {
          filled.add(Arrays.stream(cells).filter(cell -> !Cells.isBlank(cell)).count());
          return filled.size() < ROWS_SEARCHED;
        });
    return filled.stream().filter(count -> count >= 2).count() >= 2;
  }

  /** Takes each sheet's XML in turn. */
  private interface SheetAction {
    void accept(XSSFReader reader, String name, InputStream xml)
        throws IOException, OpenXML4JException, XMLStreamException;
  }

  private static void read(Path file, SheetAction action) {
    try {
      OPCPackage book = OPCPackage.open(file.toFile(), PackageAccess.READ);
      try {
        XSSFReader reader = new XSSFReader(book);
        reader.setUseReadOnlySharedStringsTable(true);
        XSSFReader.SheetIterator sheets = reader.getSheetIterator();
        while (sheets.hasNext()) {
          try (InputStream xml = sheets.next()) {
            action.accept(reader, sheets.getSheetName(), xml);
          }
        }
      } finally {
        book.revert();
      }
    } catch (IOException
        | OpenXML4JException
        | XMLStreamException
        | NumberFormatException
        | org.apache.poi.ooxml.POIXMLException
        | org.apache.poi.UnsupportedFileFormatException e) {
      throw Failure.value(
          "%s is not a sound xlsx workbook (%s); open it and save it again.",
          file, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }
}
