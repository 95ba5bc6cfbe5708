package recoup.table.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.table.cell.Cells;
import recoup.table.cell.Garbled;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/** Reads a model table's cells, holding each section to the size that it declares. */
final class ModelTableReader {
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,8}) rows? by ([1-9]\\d{0,3}) columns?");

  private final Grid grid;
  private int row;
  private int left;
  private boolean garbled; // whether a spreadsheet opened the saved file in the wrong encoding

  ModelTableReader(Grid grid) {
    this.grid = grid;
  }

  /** Moves to the first cell that is not blank, and says whether it is the mark. */
  boolean findsMark() {
    while (row < grid.rows() && Cells.allBlank(grid.line(row))) {
      row++;
    }
    while (left < grid.columns() && Cells.isBlank(cell(0))) {
      left++;
    }
    garbled = text(0).startsWith(Garbled.MARK);
    return text(0).equals(ModelTable.MARK);
  }

  ModelTable read() {
    if (!findsMark()) {
      throw Failure.value(
          "The model's first cell is %s, not \"%s\"; select the whole model table, from its first"
              + " row to its last.",
          Cells.show(field(0).cell()), ModelTable.MARK);
    }
    if (text(1).isEmpty() || text(2).isEmpty()) {
      throw cut("its first row lacks the format and the kind");
    }
    double format = field(1).number(Quantity.COUNT);
    if (format != ModelTable.FORMAT) {
      throw Failure.value(
          "The model table is in format %s, and this release reads format %s; %s.",
          format,
          ModelTable.FORMAT,
          format > ModelTable.FORMAT
              ? "install a newer Recoup"
              : "use the table as the fit gave it");
    }
    String kind = text(2);
    boolean synthetic = text(3).equals(ModelTable.SYNTHETIC);
    List<Section> sections = new ArrayList<>();
    while (nextLabel().equals(ModelTable.SECTION)) {
      sections.add(section());
    }
    if (!text(0).equals(ModelTable.END)) {
      throw row >= grid.rows() ? cut("its last row, \"end\", is missing") : altered();
    }
    return new ModelTable(kind, synthetic, sections);
  }

  private String nextLabel() {
    do {
      row++;
    } while (row < grid.rows() && text(0).isEmpty());
    return text(0);
  }

  private Section section() {
    String name = text(1);
    Matcher size = SIZE.matcher(text(2));
    if (!size.matches()) {
      throw altered();
    }
    int height = Integer.parseInt(size.group(1));
    int width = Integer.parseInt(size.group(2));
    nextRow(width);
    if (row + height >= grid.rows()) {
      throw cut("it stops inside the section " + name);
    }
    if (text(width - 1).isEmpty()) {
      throw cut("the section " + name + " lacks some of its " + width + " columns");
    }
    List<String> headers = IntStream.range(0, width).mapToObj(this::text).toList();
    List<List<Object>> rows = new ArrayList<>();
    while (rows.size() < height) {
      nextRow(width);
      if (row >= grid.rows() || isLabel()) {
        throw cut("the section " + name + " lacks some of its " + height + " rows");
      }
      Object[] cells = IntStream.range(0, width).mapToObj(column -> field(column).cell()).toArray();
      rows.add(List.of(cells));
    }
    return new Section(name, headers, rows);
  }

  /** Moves to the next row that has anything in its first so many columns. */
  private void nextRow(int width) {
    do {
      row++;
    } while (row < grid.rows()
        && IntStream.range(0, width).mapToObj(this::cell).allMatch(Cells::isBlank));
  }

  /** Whether the row starts a section or ends the table. */
  private boolean isLabel() {
    return text(0).equals(ModelTable.END)
        ? text(1).isEmpty() && text(2).isEmpty()
        : text(0).equals(ModelTable.SECTION) && SIZE.matcher(text(2)).matches();
  }

  private Object cell(int column) {
    Object cell = grid.get(row, left + column);
    return garbled && cell instanceof String text ? Garbled.mended(text) : cell;
  }

  private String text(int column) {
    return Cells.trim(Cells.text(cell(column)));
  }

  private Field field(int column) {
    int at = row + 1;
    return new Field(() -> "Row " + at + " of the model table", cell(column), Notation.ALONE);
  }

  private Failure cut(String how) {
    return Failure.value(
        "The model table is cut short: %s; select all of it, from \"%s\" down to \"end\" and across"
            + " every column.",
        how, ModelTable.MARK);
  }

  private Failure altered() {
    return Failure.value(
        "The model table is cut short or altered: row %s should start a section or be \"end\"; use"
            + " the table as the fit gave it.",
        row + 1);
  }
}
