package recoup.kinds.portfolio;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FitLog;
import recoup.table.grid.Grid;

/**
 * A summary with further tables under it, each after a blank row and its name in square brackets,
 * so that a workbook reads a large portfolio only once.
 */
public final class StackedTables {
  private static final int REASONS = 10;

  private final List<List<?>> rows = new ArrayList<>();

  /** Starts a further table. */
  public void start(String name, String... headers) {
    rows.add(List.of());
    rows.add(List.of("[" + name + "]"));
    rows.add(List.of(headers));
  }

  public void row(Object... cells) {
    rows.add(List.of(cells));
  }

  /** The tables left_out, cautions and notes. {@code counted} heads their counts: "loans". */
  public void findings(String counted, ReasonCounts reasons, ReasonCounts cautions, FitLog log) {
    start("left_out", counted, "first_row", "error_reason");
    counts(reasons);
    start("cautions", counted, "first_row", "caution");
    counts(cautions);
    start("notes", "level", "note");
    log.warnings().forEach(text -> row("warning", text));
    log.notes().forEach(text -> row("note", text));
  }

  private void counts(ReasonCounts counts) {
    counts.commonest(REASONS).forEach(kind -> row(kind.rows(), kind.firstRow(), kind.text()));
  }

  public Grid grid() {
    return Grid.ofRows(rows);
  }
}
