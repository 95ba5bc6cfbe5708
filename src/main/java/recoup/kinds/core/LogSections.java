package recoup.kinds.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.table.Column;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The two sections that every model has: what happened to the rows, and the notes and warnings. */
public final class LogSections {
  /** Starts the note of the columns, which goes on as in "price=Hammer; make=Brand." */
  public static final String COLUMNS_READ = "Columns read: ";

  private static final String ROWS = "rows";
  private static final String NOTES = "notes";

  private LogSections() {}

  /** The kind's sections with these two after the first, which is its summary. */
  static List<Section> around(List<Section> own, FitLog log) {
    Section.Builder notes = Section.builder(NOTES, "level", "text");
    log.warnings().forEach(text -> notes.row("warning", text));
    log.notes().forEach(text -> notes.row("note", text));
    List<Section> all = new ArrayList<>(own);
    all.addAll(1, List.of(rows(log), notes.build()));
    return all;
  }

  /** The section of what happened to the rows. */
  public static Section rows(FitLog log) {
    Section.Builder rows = Section.builder(ROWS, "outcome", "rows", "reason", "first");
    rows.row("read", log.read(), "", "").row("used", log.used(), "", "");
    log.dropped()
        .forEach(
            d ->
                rows.row(d.unusable() ? "dropped" : "left out", d.rows(), d.reason(), d.example()));
    return rows.build();
  }

  /** A model's remarks of one level: "warning" or "note". */
  public static List<String> texts(ModelTable table, String level) {
    return table.section(NOTES).entries().stream()
        .filter(entry -> entry.get("level").text().equals(level))
        .map(entry -> entry.get("text").text())
        .toList();
  }

  /** The two sections as lines of text, for whoever ran the fit. */
  public static List<String> describe(ModelTable table) {
    List<String> lines = new ArrayList<>();
    for (Section.Entry entry : table.section(ROWS).entries()) {
      String why = reason(entry);
      long rows = (long) entry.get("rows").number(Quantity.ANY);
      String outcome = entry.get("outcome").text() + (why.isEmpty() ? "" : ": " + why);
      lines.add(Words.count(rows, "row") + " " + outcome);
    }
    table
        .section(NOTES)
        .entries()
        .forEach(entry -> lines.add(entry.get("level").text() + ": " + entry.get("text").text()));
    return lines;
  }

  /** Why the rows of an entry in the section {@code rows} were not used, and the first of them. */
  public static String reason(Section.Entry entry) {
    String first = entry.get("first").text();
    return entry.get("reason").text() + (first.isEmpty() ? "" : " (first in " + first + ")");
  }

  /** Notes which header served each role, and in what unit. */
  public static void noteColumns(FitLog log, List<Column> columns) {
    log.note(
        COLUMNS_READ
            + columns.stream()
                .filter(column -> !column.isOneValue())
                .map(c -> c.role().name() + "=" + c.header())
                .distinct()
                .collect(Collectors.joining("; "))
            + ".");
    columns.forEach(column -> column.unitNote().ifPresent(log::note));
  }
}
