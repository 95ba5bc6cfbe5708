package recoup.commands;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.call.FailureWatch;
import recoup.commands.sheet.Area;
import recoup.table.grid.Grid;

/** Why this error? It recalculates the active cell, and reports what Recoup's functions said. */
final class ErrorReason {
  private static final int MOST_REASONS = 3;

  private static final ImmutableMap<String, String> HINTS =
      ImmutableMap.of(
          "#NAME?", "A function or a name in its formula is unknown; check the spelling.",
          "#SPILL!",
              "Its result needs more cells than are free; clear those below it and to its right.",
          "Err:504",
              "Calc cannot give a function a range that holds an error, nor too many arguments;"
                  + " clear the errors in its ranges, and count the arguments.");

  private ErrorReason() {}

  static String of(Spreadsheet book) {
    Spreadsheet.ActiveCell active = book.activeCell();
    if (active.error().isEmpty()) {
      return active.cell() + " holds no error. Click a cell that shows one, such as #VALUE!.";
    }
    return active.cell() + " shows " + active.error() + "\n\n" + reason(book, active);
  }

  private static String reason(Spreadsheet book, Spreadsheet.ActiveCell active) {
    if (active.formula().isEmpty()) {
      return "It has no formula: the error was typed or pasted there.";
    }
    AtomicBoolean recalculated = new AtomicBoolean();
    String formula = active.formula().toUpperCase(Locale.ROOT);
    List<FailureWatch.Result> failed =
        FailureWatch.during(() -> recalculated.set(book.recalculate(active.whole()))).stream()
            .filter(result -> formula.contains(result.function() + "("))
            .toList();
    if (!recalculated.get()) {
      return "Its sheet is protected, so it cannot be recalculated alone. Unprotect the sheet, or"
          + " see the latest reasons with =RECOUP_ERRORS().";
    }
    if (book.activeCell().error().isEmpty()) {
      return "That was out of date: recalculating the cell has cleared it.";
    }
    List<String> reasons = reasons(failed, active);
    if (!reasons.isEmpty()) {
      return String.join("\n\n", reasons);
    }
    return HINTS.getOrDefault(
        active.error(),
        "No Recoup function failed for this cell. The error comes from a cell that it refers to, "
            + (active.whole().isCell()
                ? ""
                : "from an array formula that is larger than its result, ")
            + "or from another function in its formula. Try the cells that it refers to.");
  }

  /** Of a result that has the formula's shape, only the active cell's own failure counts. */
  private static List<String> reasons(
      List<FailureWatch.Result> failed, Spreadsheet.ActiveCell active) {
    Area whole = active.whole();
    int down = active.cell().row() - whole.row();
    int across = active.cell().column() - whole.column();
    List<Failure> failures = new ArrayList<>();
    for (FailureWatch.Result result : failed) {
      Grid cells = result.cells();
      boolean aligned =
          !whole.isCell() && cells.rows() == whole.rows() && cells.columns() == whole.columns();
      (aligned ? Stream.of(cells.get(down, across)) : cells.stream())
          .filter(Failure.class::isInstance)
          .forEach(cell -> failures.add(((Failure) cell).in(result.function())));
    }
    return failures.stream()
        .sorted(Comparator.comparing(Failure::isPassedOn))
        .map(Failure::reason)
        .distinct()
        .limit(MOST_REASONS)
        .toList();
  }
}
