package recoup.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.headless.Headless;
import recoup.host.calc.Samples;
import recoup.kinds.Kinds;
import recoup.kinds.core.ModelKind;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Calls;

/**
 * What each system must work out alike: every example and function, and each kind's fit and score.
 */
final class PlatformFigures {
  private PlatformFigures() {}

  /** The cells of each answer, by its question. The folder is for the files of the fits. */
  static Map<String, ArrayList<Object>> workOut(Path folder) throws IOException {
    Map<String, Grid> answers = new LinkedHashMap<>();
    Map<String, Grid> tables = Calls.tables();
    Calls.MODELS.forEach((name, fit) -> answers.put(fit, tables.get(name)));
    Stream<String> examples =
        Resources.readLines(Resources.getResource("worked-examples.tsv"), StandardCharsets.UTF_8)
            .stream()
            .skip(1)
            .map(line -> line.substring(0, line.indexOf('\t')));
    Stream.concat(examples, Calls.FORMULAS.stream())
        .forEach(formula -> answers.put(formula, Headless.evaluate(formula, tables)));
    Path portfolio =
        Files.write(
            folder.resolve("portfolio.csv"),
            Resources.toByteArray(Resources.getResource("released/portfolio.csv")));
    for (ModelKind<?> kind : Kinds.ALL) {
      Path data = folder.resolve(kind.name() + "-data.csv");
      Path model = folder.resolve(kind.name() + ".csv");
      Path scored = folder.resolve(kind.name() + "-scored.csv");
      TableWriter.write(Samples.of(kind), data);
      recoup("fit", kind.name(), data, "-o", model).ok();
      // A kind that cannot score the common portfolio scores the rows that it was fitted to.
      if (recoup("score", model, portfolio, "-o", scored).exit() != 0) {
        assertThat(recoup("score", model, data, "-o", scored).err())
            .containsPattern("[1-9][\\d,]* rows scored");
      }
      answers.put("fit " + kind.name(), TableFiles.load(model, Options.NONE));
      answers.put("score " + kind.name(), TableFiles.load(scored, Options.NONE));
    }
    Path sales = folder.resolve("autocycle-data.csv");
    Path hedonic = folder.resolve("hedonic.csv");
    Path valued = folder.resolve("valued.csv");
    recoup("fit", "autocycle", sales, "--option", "method=hedonic", "-o", hedonic).ok();
    recoup("score", hedonic, portfolio, "-o", valued).ok();
    answers.put("fit hedonic", TableFiles.load(hedonic, Options.NONE));
    answers.put("score hedonic", TableFiles.load(valued, Options.NONE));
    Map<String, ArrayList<Object>> plain = new LinkedHashMap<>();
    answers.forEach((question, grid) -> plain.put(question, new ArrayList<>(cells(grid))));
    return plain;
  }

  private static List<Object> cells(Grid grid) {
    return grid.stream().map(cell -> cell instanceof Failure f ? f.reason() : cell).toList();
  }
}
