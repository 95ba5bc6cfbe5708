package recoup.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.commands.sheet.Area;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.table.cell.Cells;
import recoup.table.file.Progress;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** Finds the model tables in a workbook: under a defined name, or filling a sheet. */
final class OpenModels {
  /** A workbook may have thousands of names, and the host must be asked about each. */
  private static final Pattern LIKELY = Pattern.compile("table|model", Pattern.CASE_INSENSITIVE);

  /** A model table, by its defined name or its sheet's. It is read only if it is chosen. */
  record Found(String name, String kind, Area area) {
    LoadedModel read(Spreadsheet book, Progress progress) {
      try {
        return Models.of(ModelTable.parse(Ranges.read(book, area, progress)));
      } catch (Failure failure) {
        throw failure.in(name);
      }
    }
  }

  private OpenModels() {}

  /** In the order of their sheets, and so usually of their fits. */
  static List<Found> in(Spreadsheet book) {
    Spreadsheet.Outline outline;
    try {
      outline = book.outline();
    } catch (Failure noWorkbook) {
      return List.of();
    }
    List<Found> named =
        outline.names().stream()
            .filter(name -> LIKELY.matcher(name).find())
            .flatMap(name -> book.named(name).flatMap(area -> at(book, name, area)).stream())
            .toList();
    List<Found> all = new ArrayList<>();
    for (String sheet : outline.sheets()) {
      List<Found> own = named.stream().filter(found -> found.area.sheet().equals(sheet)).toList();
      all.addAll(own.isEmpty() ? onSheet(book, sheet).stream().toList() : own);
    }
    return all;
  }

  private static Optional<Found> onSheet(Spreadsheet book, String sheet) {
    try {
      return at(book, sheet, book.usedArea(sheet));
    } catch (Failure onlyAChart) {
      return Optional.empty();
    }
  }

  private static Optional<Found> at(Spreadsheet book, String name, Area area) {
    if (area.columns() < 3) {
      return Optional.empty();
    }
    Grid first = book.read(area.part(0, 0, 1, 3));
    return ModelTable.startsIn(first)
        ? area.upToEndOf(book.usedArea(area.sheet()))
            .map(used -> new Found(name, Cells.text(first.get(0, 2)), used))
        : Optional.empty();
  }
}
