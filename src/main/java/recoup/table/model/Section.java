package recoup.table.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/** A named part of a model table: a header row, and rows under it. */
public record Section(String name, List<String> headers, List<List<Object>> rows) {
  public Section {
    headers = List.copyOf(headers);
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** Starts a section with these headers. */
  public static Builder builder(String name, String... headers) {
    return new Builder(name, List.of(headers));
  }

  /** Starts a section of items and their values. */
  public static Builder items(String name) {
    return builder(name, "item", "value");
  }

  /** The rows, to be read by header. */
  public List<Entry> entries() {
    return IntStream.range(0, rows.size()).mapToObj(row -> new Entry(this, row)).toList();
  }

  /** The row whose first cell is {@code key}. */
  public Entry entry(String key) {
    return entries().stream()
        .filter(entry -> Cells.text(rows.get(entry.row).get(0)).equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.value(
                    "The model's section %s has no row %s; use the table as the fit gave it.",
                    name, key));
  }

  /** The value of an item, in a section made by {@link #items}. */
  public Field item(String key) {
    return entry(key).get("value");
  }

  /** The header row and the rows. */
  public Grid toGrid() {
    return Grid.ofRows(ImmutableList.<List<?>>builder().add(headers).addAll(rows).build());
  }

  /** One row of a section. */
  public record Entry(Section section, int row) {
    /** The cell under a header. */
    public Field get(String header) {
      int column = section.headers.indexOf(header);
      if (column < 0) {
        throw Failure.value(
            "The model's section %s has no column %s; use the table as the fit gave it.",
            section.name, header);
      }
      return new Field(
          () -> "In the model's section " + section.name + ", " + header + " in row " + (row + 1),
          section.rows.get(row).get(column),
          Notation.ALONE);
    }
  }

  /** Collects a section's rows. */
  public static final class Builder {
    private final String name;
    private final List<String> headers;
    private final List<List<Object>> rows = new ArrayList<>();

    private Builder(String name, List<String> headers) {
      this.name = name;
      this.headers = headers;
    }

    /** Adds a row. An empty {@link OptionalDouble} is a blank; a number must be finite. */
    public Builder row(Object... cells) {
      Object[] values = new Object[cells.length];
      boolean failed = false;
      for (int c = 0; c < cells.length; c++) {
        values[c] = Cells.of(cells[c]);
        failed |= values[c] instanceof Failure;
      }
      List<Object> row = List.of(values);
      if (row.size() != headers.size()) {
        throw new IllegalArgumentException(row + " does not fit the headers " + headers);
      }
      if (failed) {
        throw Failure.num(
            "The fit gave no finite number for %s in its section %s; check the data for extreme"
                + " values.",
            Cells.show(row.get(0)), name);
      }
      rows.add(row);
      return this;
    }

    public Section build() {
      return new Section(name, headers, rows);
    }
  }
}
