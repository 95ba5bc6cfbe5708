package recoup.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.call.Catalogue;
import recoup.headless.Book;
import recoup.kinds.Kinds;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/**
 * The model tables and the workbook of every released format open whole, and answer as they did.
 */
class SavedFilesTest {
  @TempDir Path scratch;

  static Stream<Path> folders() throws IOException {
    return Answer.folders();
  }

  private static ModelTable table(Path file) {
    return ModelTable.parse(TableFiles.load(file, Options.NONE));
  }

  private static List<Answer> answers(Path folder, String... files) {
    return Stream.of(files)
        .filter(file -> Files.exists(folder.resolve(file)))
        .flatMap(file -> Answer.read(folder, file).stream())
        .toList();
  }

  @Test
  void theCurrentFormatHasATableOfEachKind() throws IOException {
    SavedFiles saved = new SavedFiles(Answer.RELEASED.resolve("format-" + ModelTable.FORMAT));
    assertThat(saved.models().values().stream().map(file -> table(file).kind()))
        .as("save a table of each new kind beside the others, with `recoup fit`")
        .containsAll(Kinds.names());
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theWorkbookRecalculatesToItsAnswers(Path folder) {
    Path out = scratch.resolve("out.xlsx");
    recoup("recalc", new SavedFiles(folder).workbook("xlsx"), "-o", out).ok();
    Book.Result result = Book.open(out).recalculate();
    assertThat(Answer.read(folder, Answer.FORMULAS))
        .isNotEmpty()
        .allSatisfy(answer -> answer.assertStill(result.get(answer.place())));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theModelFilesGiveTheirAnswers(Path folder) throws IOException {
    for (Map.Entry<String, Path> model : new SavedFiles(folder).models().entrySet()) {
      Formulas calc = Formulas.calc().with(model.getKey(), model.getValue());
      ModelTable table = table(model.getValue());
      Supplier<String> advice =
          () ->
              Kinds.named(table.kind()).examples(table, model.getKey()).stream()
                  .map(example -> example.formula().substring(1))
                  .map(formula -> Answer.line("", formula, calc.any(formula)))
                  .collect(
                      Collectors.joining(
                          "\n",
                          "add these lines to " + folder.resolve(Answer.EXAMPLES) + ":\n",
                          "\n"));
      assertThat(answers(folder, Answer.FORMULAS, Answer.EXAMPLES))
          .filteredOn(answer -> SavedFiles.names(answer.question(), model.getKey()))
          .as(advice)
          .isNotEmpty()
          .allSatisfy(
              answer -> answer.assertStill(new SavedFiles(folder).answer(answer.question())));
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theLaterFormulasGiveTheirAnswers(Path folder) throws IOException {
    for (Answer answer : answers(folder, Answer.EXAMPLES)) {
      answer.assertStill(new SavedFiles(folder).answer(answer.question()));
    }
  }

  @Test
  void aSavedReportStillServesAsItsModel() {
    Path folder = Answer.RELEASED.resolve("format-1");
    assertThat(ModelTable.parse(TableFiles.loadModel(folder.resolve("report.xlsx"))).digest())
        .isEqualTo(table(folder.resolve("models/stagedlgd.csv")).digest());
  }

  /** A fit's answer is its table, and two functions report on their host. */
  @Test
  void everyOtherFunctionHasAnAnswer() {
    Path folder = Answer.RELEASED.resolve("format-" + ModelTable.FORMAT);
    String asked =
        answers(folder, Answer.FORMULAS, Answer.EXAMPLES).stream()
            .map(Answer::question)
            .collect(Collectors.joining());
    assertThat(Catalogue.names())
        .filteredOn(name -> !name.endsWith("_FIT") && !asked.contains(name + "("))
        .as("add a formula of each, with its answer, to %s", folder.resolve(Answer.EXAMPLES))
        .containsExactlyInAnyOrder("RECOUP_ERRORS", "RECOUP_VERSION");
  }

  @ParameterizedTest
  @MethodSource("folders")
  void everySectionOfTheModelFilesCanBeRead(Path folder) throws IOException {
    for (Path file : new SavedFiles(folder).models().values()) {
      Grid cells = TableFiles.load(file, Options.NONE);
      Formulas calc = Formulas.calc().with("saved", cells);
      List<Object> sections = new ArrayList<>();
      for (int row = 0; row < cells.rows(); row++) {
        if (cells.get(row, 0).equals("section")) {
          sections.add(cells.get(row, 1));
          Grid section = calc.grid("RECOUP_SECTION(saved,\"" + cells.get(row, 1) + "\")");
          assertThat(cells.get(row, 2).toString()).startsWith(section.rows() - 1 + " row");
        }
      }
      assertThat(sections).startsWith("summary", "rows", "notes").hasSizeGreaterThan(3);
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theModelFilesScoreAsTheyDid(Path folder) {
    SavedFiles saved = new SavedFiles(folder);
    assertThat(Answer.read(folder, Answer.SCORES))
        .isNotEmpty()
        .allSatisfy(
            answer -> {
              Map<String, Grid> added = saved.score(answer.question(), scratch.resolve("out.csv"));
              assertThat(added).containsKey(answer.place());
              answer.assertStill(added.get(answer.place()));
            });
  }
}
