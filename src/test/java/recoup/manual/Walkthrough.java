package recoup.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** Does what a page tells its reader to do, in a folder laid out as Recoup's own. */
final class Walkthrough {
  private static final Pattern WORD = Pattern.compile("(['\"])(.*?)\\1|\\S+");
  private static final Pattern FILE = Pattern.compile("(\\w+=)?([\\w/-]+\\.(?:csv|xlsx)|\\.)");
  private static final Pattern FORMULA_ROW =
      Pattern.compile("(?m)^ *\\| ([A-Z]+\\d+(?::[A-Z]+\\d+)?) \\| `=(.+?)` \\|");

  /** Only these rows of an array count as shown, since any figure would turn up in hundreds. */
  private static final int ROWS_SHOWN = 4;

  private final Path folder;

  Walkthrough(Path folder) throws IOException {
    this.folder = folder;
    for (String shipped : List.of("samples", "workbooks")) {
      Files.createDirectory(folder.resolve(shipped));
      for (Path file : ManualPage.filesUnder(shipped)) {
        Files.copy(file, folder.resolve(file));
      }
    }
  }

  /** Runs a line that starts with {@code ./recoup}, and returns what a terminal would show. */
  String command(String line) {
    List<String> words = new ArrayList<>(WORD.matcher(line).results().map(this::word).toList());
    assertThat(words.remove(0)).isEqualTo("./recoup");
    if (words.get(0).equals("recalc")) {
      words.add("--readable");
    }
    Run run = Run.recoup(words.toArray());
    // The sample tapes have bad rows on purpose, which make the exit code 1.
    if (!run.err().matches("(?s).*\\b1 \\w+ (left out|not scored).*")) {
      assertThat(run.exit()).as("%s%n%s", line, run.err()).isZero();
    }
    return (run.out() + run.err()).replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  static boolean hasFormulas(ManualPage page) {
    return FORMULA_ROW.matcher(page.text()).find();
  }

  /**
   * Enters the formulas of the page's table in their cells, beside a sample file that is pasted at
   * A1, and returns their results. The model is a file that the page's commands made.
   */
  String formulas(ManualPage page, String sample, String modelName, String modelFile) {
    Grid model = TableFiles.loadModel(folder.resolve(modelFile));
    String corner =
        new CellReference(model.rows() - 1, model.columns() - 1, true, true).formatAsString();
    TestBook book =
        new TestBook()
            .values("A1", TableFiles.load(folder.resolve("samples").resolve(sample), Options.NONE))
            .values("Model!A1", model)
            .name(modelName, "Model!$A$1:" + corner);
    List<Object> words = new ArrayList<>(List.of("recalc", folder.resolve("formulas.xlsx")));
    for (MatchResult row : FORMULA_ROW.matcher(page.text()).results().toList()) {
      CellRangeAddress cells = CellRangeAddress.valueOf(row.group(1));
      if (cells.getNumberOfCells() > 1) {
        book.array(row.group(1), row.group(2));
      } else {
        book.formula(row.group(1), row.group(2));
      }
      cells.setLastRow(Math.min(cells.getLastRow(), cells.getFirstRow() + ROWS_SHOWN - 1));
      words.addAll(List.of("--show", cells.formatAsString()));
    }
    book.save(folder.resolve("formulas.xlsx"));
    Run run = Run.recoup(words.toArray());
    assertThat(run.out()).as(run.err()).isNotEmpty().doesNotContain("#");
    assertThat(run.err()).doesNotContain("cut off", "not recalculated");
    return run.out();
  }

  /** A word without its quotes. A file's name is put in the folder. */
  private String word(MatchResult match) {
    String word = match.group(2) == null ? match.group() : match.group(2);
    Matcher file = FILE.matcher(word);
    return file.matches() ? word.substring(0, file.start(2)) + folder.resolve(file.group(2)) : word;
  }
}
