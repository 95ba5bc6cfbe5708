package recoup.commands;

import java.util.List;
import recoup.base.Failure;
import recoup.commands.dialog.Form;
import recoup.commands.sheet.Area;
import recoup.table.grid.Grid;

/** The choice between values and a live formula. */
final class ResultForm {
  private static final String KEY = "result";
  private static final String LIVE = "live formula";

  private ResultForm() {}

  static Form.Question question(String help) {
    return Form.Question.choice("", KEY, help, List.of("values", LIVE));
  }

  static boolean isLive(Form.Answers answers) {
    return answers.get(KEY).equals(LIVE);
  }

  /** Fails if the host would not give these cells to a function. */
  static void requirePassable(Spreadsheet book, Area area, Grid cells) {
    if (book.outline().passesErrors()) {
      return;
    }
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        if (cells.get(row, column) instanceof Failure error) {
          throw Failure.value(
              "%s holds %s, and this spreadsheet cannot give a live formula a range with an error"
                  + " in it; choose values, or clear such cells.",
              area.part(row, column, 1, 1), error.kind().text());
        }
      }
    }
  }
}
