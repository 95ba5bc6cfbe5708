package recoup.commands.sheet;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.WordUtils;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** Lays out a new sheet from the top down, under names that the workbook does not yet use. */
public final class SheetBuilder {
  private static final int LINE_LENGTH = 120;
  private static final int NARROWEST = 13;
  private static final int WIDEST = 40;
  private static final int FEWEST_COLUMNS = 6;

  private final List<String> takenNames;
  private final String name;
  private final List<List<?>> rows = new ArrayList<>();
  private final Map<String, Area> names = new LinkedHashMap<>();
  private final List<NewSheet.Formula> formulas = new ArrayList<>();
  private final List<NewSheet.Styled> styles = new ArrayList<>();
  private final List<Area> headings = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  /** For a workbook that has these sheets and these defined names. */
  public SheetBuilder(String wantedName, List<String> takenSheets, List<String> takenNames) {
    this.takenNames = takenNames;
    this.name = unused(wantedName, " ", takenSheets);
  }

  /** The defined name, numbered if the workbook has one like it. */
  public String unusedName(String wanted) {
    return unused(wanted, "_", takenNames);
  }

  public void define(String definedName, Area area) {
    names.put(definedName, area);
  }

  /** Text that runs across the columns, on as many rows as it needs. */
  public void prose(Style style, String text) {
    for (String line : Splitter.on('\n').split(WordUtils.wrap(text, LINE_LENGTH, "\n", true))) {
      style(add(List.of(line)), style);
    }
  }

  /** A blank row, then a band across the sheet. */
  public void heading(String text) {
    add(List.of(""));
    headings.add(add(List.of(text)));
  }

  /** A label, a value, and a remark that may run on. Returns the value's cell. */
  public Area item(String label, Object value, String remark) {
    Area row = add(List.of(label, value, remark));
    measure(Grid.row(label, value));
    style(row.part(0, 0, 1, 2), Style.TABLE);
    style(row.part(0, 2, 1, 1), Style.NOTE);
    return row.part(0, 1, 1, 1);
  }

  /** A table of values. */
  public Area table(Grid cells) {
    Area area = next(cells.rows(), cells.columns());
    for (int row = 0; row < cells.rows(); row++) {
      // TRUE and errors go in as text, since the hosts differ in how they store them.
      rows.add(
          Arrays.stream(cells.line(row))
              .map(c -> c instanceof Double ? c : Cells.text(c))
              .toList());
    }
    measure(cells);
    style(area, Style.TABLE);
    return area;
  }

  /** Empty cells for an array formula whose result will look like {@code sample}. */
  public Area room(Grid sample, int height) {
    Area area = next(height, sample.columns());
    rows.addAll(Collections.nCopies(height, List.of()));
    measure(sample);
    style(area, Style.TABLE);
    return area;
  }

  public void formula(Area area, String text) {
    formulas.add(new NewSheet.Formula(area, text));
  }

  /** A formula that the others use, so that it is entered before them. */
  public void formulaFirst(Area area, String text) {
    formulas.add(0, new NewSheet.Formula(area, text));
  }

  public void style(Area area, Style style) {
    styles.add(new NewSheet.Styled(area, style));
  }

  public NewSheet build() {
    if (rows.size() > Grid.MAX_ROWS) {
      throw Failure.num(
          "The result has %s rows, more than a sheet holds; use the command line's fit.",
          rows.size());
    }
    widen(FEWEST_COLUMNS - 1, NARROWEST);
    headings.forEach(row -> style(row.part(0, 0, 1, widths.size()), Style.HEADING));
    return new NewSheet(name, Grid.ofRows(rows), names, formulas, styles, widths);
  }

  private Area add(List<?> cells) {
    Area area = next(1, cells.size());
    rows.add(cells);
    return area;
  }

  private Area next(int height, int width) {
    return new Area(name, rows.size(), 0, height, width);
  }

  private void measure(Grid cells) {
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        widen(column, cells.get(row, column) instanceof String text ? text.length() + 2 : 0);
      }
    }
  }

  private void widen(int column, int characters) {
    while (widths.size() <= column) {
      widths.add(NARROWEST);
    }
    widths.set(column, Math.min(WIDEST, Math.max(widths.get(column), characters)));
  }

  private static String unused(String wanted, String joint, List<String> taken) {
    String candidate = wanted;
    for (int n = 2; taken.stream().anyMatch(candidate::equalsIgnoreCase); n++) {
      candidate = wanted + joint + n;
    }
    return candidate;
  }
}
