package recoup.table.grid;

/** How a source stores its cells, as far as that bears on reading them. */
public enum Storage {
  /** A range, or a sheet of a workbook. */
  CELLS,
  /** A sheet of a workbook that counts days from 1904. Its formatted dates come as text. */
  CELLS_1904,
  /** Text with commas between fields, as written where the decimal mark is a point. */
  COMMAS,
  /** Text with semicolons, as written where the decimal mark is a comma. */
  SEMICOLONS,
  /** Text with tabs or pipes, which are written everywhere. */
  OTHER_TEXT;

  public static final Option ENCODING =
      new Option(
          "encoding", "", "a text file's encoding, if it is not UTF-8, UTF-16 or Windows-1252");

  public static final Option SHEET =
      new Option("sheet", "", "the sheet to read, in a workbook with several tables");

  /** Whether a separator parts the cells, so that a stray one shifts the rest of its row. */
  public boolean isDelimited() {
    return this != CELLS && this != CELLS_1904;
  }
}
