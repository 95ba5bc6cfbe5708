package recoup.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** Reads a report's sheets. */
record ReportCells(Path file) {
  Grid sheet(String name) {
    return TableFiles.load(file, Options.ofPairs(List.of("sheet=" + name)));
  }

  /** All of a sheet's text, with a bar between cells. */
  String text(String sheet) {
    return sheet(sheet).stream()
        .map(Cells::text)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("|"));
  }

  /** The figure under a header, in the first row whose label starts so. */
  double figure(String name, String label, String header) {
    Grid cells = sheet(name);
    int column = -1;
    for (int row = 0; row < cells.rows(); row++) {
      int found = Arrays.asList(cells.line(row)).indexOf(header);
      column = found < 0 ? column : found;
      if (column >= 0 && Cells.text(cells.get(row, 0)).startsWith(label)) {
        return (Double) cells.get(row, column);
      }
    }
    throw new AssertionError(name + " has no " + header + " for " + label);
  }
}
