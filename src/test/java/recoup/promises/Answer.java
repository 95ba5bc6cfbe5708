package recoup.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * What a release answered: a line of {@code formulas.tsv} or {@code scores.tsv}. These are Recoup's
 * own results, so they show that nothing has changed, not that it is right.
 *
 * @param place where the result is: a range of the saved workbook, or a column of a scored file
 * @param question the formula, or the model that scored
 * @param values the result's numbers, row by row. Its text counts only if it has no numbers, so
 *     that labels and notes can be reworded.
 */
record Answer(Path folder, String place, String question, List<String> values) {
  static final Path RELEASED = Path.of("src/test/resources/released");
  static final String FORMULAS = "formulas.tsv";
  static final String SCORES = "scores.tsv";

  /** Functions and models that came after the format's workbook was saved. They have no place. */
  static final String EXAMPLES = "examples.tsv";

  /** The folder of each format. */
  static Stream<Path> folders() throws IOException {
    try (Stream<Path> all = Files.list(RELEASED)) {
      return all.filter(Files::isDirectory).sorted().toList().stream();
    }
  }

  static List<Answer> read(Path folder, String file) {
    try {
      return Files.readAllLines(folder.resolve(file)).stream()
          .map(line -> List.of(line.split("\t", -1)))
          .map(
              cells ->
                  new Answer(folder, cells.get(0), cells.get(1), cells.subList(2, cells.size())))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String line(String place, String question, Grid result) {
    return Stream.concat(Stream.of(place, question), kept(result).stream().map(Cells::text))
        .collect(Collectors.joining("\t"));
  }

  /** Asserts that a result is still this one, to the precision at which the fits converge. */
  void assertStill(Grid result) {
    List<Object> now = kept(result);
    assertThat(now).as(question).hasSameSizeAs(values);
    for (int at = 0; at < now.size(); at++) {
      if (now.get(at) instanceof Double x) {
        double then = Double.parseDouble(values.get(at));
        assertThat(x).as(question).isCloseTo(then, within(1e-10 + 1e-8 * Math.abs(then)));
      } else {
        assertThat(Cells.text(now.get(at))).as(question).isEqualTo(values.get(at));
      }
    }
  }

  @Override
  public String toString() {
    return folder.getFileName() + " " + question;
  }

  /** Calc has no TRUE but 1. */
  private static List<Object> kept(Grid result) {
    assertThat(result.stream().filter(Failure.class::isInstance).map(Object::toString)).isEmpty();
    List<Object> numbers =
        result.stream()
            .map(cell -> cell instanceof Boolean flag ? (Object) (flag ? 1.0 : 0.0) : cell)
            .filter(Double.class::isInstance)
            .toList();
    return numbers.isEmpty() ? result.stream().toList() : numbers;
  }
}
