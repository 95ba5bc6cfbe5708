package recoup.commands.sheet;

import java.util.Locale;
import java.util.Optional;

/** A rectangle of a sheet's cells. Its first row and column are counted from 0. */
public record Area(String sheet, int row, int column, int rows, int columns) {
  private static final int LETTERS = 26;

  /** One cell. */
  public static Area cell(String sheet, int row, int column) {
    return new Area(sheet, row, column, 1, 1);
  }

  public boolean isCell() {
    return rows == 1 && columns == 1;
  }

  /** A rectangle placed from this one's first cell. */
  public Area part(int down, int right, int height, int width) {
    return new Area(sheet, row + down, column + right, height, width);
  }

  /** This area, from its own first cell to no further than the other's last; empty if past that. */
  public Optional<Area> upToEndOf(Area other) {
    int height = Math.min(rows, other.row + other.rows - row);
    int width = Math.min(columns, other.column + other.columns - column);
    return height > 0 && width > 0 ? Optional.of(part(0, 0, height, width)) : Optional.empty();
  }

  /** Without its sheet: {@code A1:C9}. */
  public String address() {
    return corners("");
  }

  /** As a formula refers to it in Excel: {@code 'My data'!$A$1:$C$9}. */
  public String reference() {
    return "'" + sheet.replace("'", "''") + "'!" + corners("$");
  }

  /** As a message names it. */
  @Override
  public String toString() {
    return sheet + "!" + address();
  }

  /** A column's letters. */
  public static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }

  /** The column, from 0, that has these letters. */
  public static int column(String letters) {
    return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (n, c) -> n * LETTERS + c - 'A' + 1)
        - 1;
  }

  private String corners(String mark) {
    String first = mark + letters(column) + mark + (row + 1);
    return isCell()
        ? first
        : first + ":" + mark + letters(column + columns - 1) + mark + (row + rows);
  }
}
