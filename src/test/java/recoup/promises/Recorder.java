package recoup.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.headless.Book;
import recoup.headless.Headless;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Calls;
import recoup.testing.StoredBook;

/** Saves the files of a new format, with their answers. It runs only when it is named. */
class Recorder {
  @Test
  void recordTheCurrentFormat(@TempDir Path scratch) throws IOException {
    Path folder = Answer.RELEASED.resolve("format-" + ModelTable.FORMAT);
    assertThat(folder).as("a released format's files are never written again").doesNotExist();
    Files.createDirectories(folder.resolve("models"));
    SavedFiles saved = new SavedFiles(folder);

    Map<String, Grid> tables = Calls.tables();
    List<String> scores = new ArrayList<>();
    for (String model : Calls.MODELS.keySet()) {
      String type = model.equals("curves") ? ".xlsx" : ".csv";
      assertThat(tables.get(model).get(0, 0)).isEqualTo("recoup-model");
      TableWriter.write(tables.get(model), folder.resolve("models").resolve(model + type));
      saved
          .score(model, scratch.resolve("out.csv"))
          .forEach((header, column) -> scores.add(Answer.line(header, model, column)));
    }
    Files.write(folder.resolve(Answer.SCORES), scores);

    StoredBook stored = new StoredBook();
    tables.forEach(stored::table);
    List<String> answers = new ArrayList<>();
    for (String formula : Calls.FORMULAS) {
      Grid result = Headless.evaluate(formula, tables);
      answers.add(Answer.line(stored.append(formula, result), formula, result));
    }
    Files.write(folder.resolve(Answer.FORMULAS), answers);
    Book book = Book.open(stored.save(scratch.resolve("workbook.xlsx")));
    book.recalculate();
    book.save(saved.workbook("xlsx"));
    try (CalcBook open = Calc.shared().open(saved.workbook("xlsx")).recalculate()) {
      open.save(saved.workbook("ods"));
    }
  }
}
