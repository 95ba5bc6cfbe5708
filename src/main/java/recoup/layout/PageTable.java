package recoup.layout;

import com.google.common.base.Preconditions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import recoup.table.cell.Cells;

/** Lays columns out side by side under a header row, and names them. */
final class PageTable {
  private static final Pattern CELL = Pattern.compile("\\[(\\^?)([a-z0-9_]+|@|\\*)]");

  private final Template book;
  private final Canvas canvas;
  private final String name;
  private final List<PageColumn> columns;
  private final int header;
  private final int rows;
  private final int left;
  private final Map<String, Integer> starts = new HashMap<>();
  private final int end;

  /** A table whose header's first cell, and whose number of rows, are those of {@code place}. */
  PageTable(
      Template book, Canvas canvas, String name, List<PageColumn> columns, CellRangeAddress place) {
    this.book = book;
    this.canvas = canvas;
    this.name = name;
    this.columns = columns;
    this.header = place.getFirstRow();
    this.rows = place.getLastRow() - header;
    this.left = place.getFirstColumn();
    int next = left;
    for (PageColumn column : columns) {
      Preconditions.checkArgument(starts.put(column.key(), next) == null, column.key());
      next += column.width();
    }
    this.end = next;
  }

  /** Writes the table. Rows for pasting get no cells of their own, which keeps the file small. */
  void write(boolean forPasting) {
    columns.forEach(this::writeHeader);
    for (int row = 0; row < rows; row++) {
      for (PageColumn column : columns) {
        for (int offset = 0; offset < column.width(); offset++) {
          writeCell(column, row, offset, forPasting);
        }
      }
    }
    book.name(name, canvas, new CellRangeAddress(header, header + rows, left, end - 1));
    for (int i = 0; i < columns.size(); i++) {
      PageColumn column = columns.get(i);
      CellRangeAddress body = body(column);
      book.name(name + "_" + column.key(), canvas, body);
      if (column.width() > 1) {
        CellRangeAddress head = body.copy();
        head.setFirstRow(header);
        head.setLastRow(header);
        book.name(name + "_" + column.key() + "_head", canvas, head);
      }
      switch (column.kind()) {
        case ARRAY, HEADED, HIDDEN -> writeArray(i);
        case TYPED -> mark(column, forPasting);
        case FLAG -> Look.shade(canvas.sheet, body, first(body) + "<>\"\"", "FDE3C8");
        default -> {}
      }
    }
  }

  /** The columns that the user fills, from one row of the sheet to another. */
  CellRangeAddress typed(int firstRow, int lastRow) {
    List<PageColumn> typed =
        columns.stream().filter(c -> c.kind() == PageColumn.Kind.TYPED).toList();
    return new CellRangeAddress(
        firstRow, lastRow, start(typed.get(0)), body(typed.get(typed.size() - 1)).getLastColumn());
  }

  /** A formula that is true if a fixed header of the typed columns has been pasted over. */
  String headersChanged() {
    return columns.stream()
        .filter(column -> column.kind() == PageColumn.Kind.TYPED && column.width() == 1)
        .map(
            column ->
                new CellReference(header, start(column)).formatAsString()
                    + "<>\""
                    + column.headers().get(0)
                    + '"')
        .collect(Collectors.joining(",", "OR(", ")"));
  }

  CellRangeAddress body(PageColumn column) {
    int start = start(column);
    return new CellRangeAddress(header + 1, header + rows, start, start + column.width() - 1);
  }

  static String first(CellRangeAddress cells) {
    return new CellReference(cells.getFirstRow(), cells.getFirstColumn()).formatAsString();
  }

  private void writeHeader(PageColumn column) {
    for (int offset = 0; offset < column.width(); offset++) {
      Object text = column.headers().get(offset);
      int at = start(column) + offset;
      canvas.put(header, at, text, Look.Role.HEADER, column.headerFormat());
      if (column.kind() == PageColumn.Kind.HIDDEN) {
        canvas.sheet.setColumnHidden(at, true);
      } else if (text instanceof String words && !words.startsWith("=")) {
        canvas.makeRoom(header, words, canvas.width(at, at + 1) - 1);
      }
    }
  }

  private void writeCell(PageColumn column, int index, int offset, boolean forPasting) {
    int row = header + 1 + index;
    int at = start(column) + offset;
    Object value =
        switch (column.kind()) {
          case GIVEN, TYPED -> column.value(index, offset);
          case EACH, FLAG -> column.values().get(0);
          case ARRAY, HEADED, HIDDEN, SPILL -> Cells.BLANK;
        };
    Look.Role role = Look.Role.BODY;
    if (column.kind() == PageColumn.Kind.TYPED) {
      role = forPasting ? Look.Role.PASTED : Look.Role.INPUT;
    }
    if (value instanceof String text && text.matches("\\{?=.*")) {
      value = resolve(text, column, row, offset);
    } else if (value instanceof String text && column.kind() == PageColumn.Kind.GIVEN) {
      role = Look.Role.WRAPPED;
      canvas.makeRoom(row, text, canvas.width(at, at + 1));
    }
    if (role != Look.Role.PASTED || !value.equals(Cells.BLANK)) {
      canvas.put(row, at, value, role, column.format());
    }
  }

  private void writeArray(int index) {
    PageColumn column = columns.get(index);
    CellRangeAddress cells = body(column);
    columns.stream()
        .skip(index + 1L)
        .takeWhile(next -> next.kind() == PageColumn.Kind.SPILL)
        .forEach(next -> cells.setLastColumn(body(next).getLastColumn()));
    if (column.kind() != PageColumn.Kind.ARRAY) {
      cells.setFirstRow(header);
    }
    canvas.array(cells, column.values().get(0).toString().substring(1));
  }

  private void mark(PageColumn column, boolean forPasting) {
    CellRangeAddress body = body(column);
    column.rule().enforce(canvas.sheet, body);
    if (forPasting) {
      Look.shade(canvas.sheet, body, "ROW()>0", Look.INPUT_FILL);
      for (int at = body.getFirstColumn(); at <= body.getLastColumn(); at++) {
        canvas.sheet.setDefaultColumnStyle(at, book.look.style(Look.Role.PASTED, column.format()));
      }
    }
  }

  private String resolve(String formula, PageColumn own, int row, int offset) {
    return CELL.matcher(formula)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    reference(
                        found.group(2), own, found.group(1).isEmpty() ? row : row - 1, offset)));
  }

  /** Columns of equal width pair off cell by cell; otherwise a wide column gives its whole row. */
  private String reference(String key, PageColumn own, int row, int offset) {
    if (key.equals("*")) {
      return typed(row, row).formatAsString();
    }
    if (key.equals("@")) {
      return new CellReference(header, start(own) + offset, true, false).formatAsString();
    }
    PageColumn other =
        columns.stream()
            .filter(column -> column.key().equals(key))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + key));
    int start = start(other);
    if (other.width() == own.width()) {
      return new CellReference(row, start + offset).formatAsString();
    }
    return other.width() == 1
        ? new CellReference(row, start, false, true).formatAsString()
        : new CellRangeAddress(row, row, start, start + other.width() - 1).formatAsString();
  }

  private int start(PageColumn column) {
    return Objects.requireNonNull(starts.get(column.key()));
  }
}
