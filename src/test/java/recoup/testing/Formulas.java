package recoup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.headless.Headless;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** Evaluates worksheet formulas as a user would type them, with names standing for cells. */
public final class Formulas {
  private final Map<String, Grid> names;

  private Formulas(Map<String, Grid> names) {
    this.names = names;
  }

  /** With no names. */
  public static Formulas calc() {
    return new Formulas(Map.of());
  }

  /** Cells from lines of comma-separated text, typed as a spreadsheet would type them. */
  public static Grid cells(String... lines) {
    return Grid.load(
        Grid.of(Arrays.stream(lines).map(line -> line.split(",", -1)).toArray(Object[][]::new)));
  }

  public Formulas with(String name, Grid cells) {
    Map<String, Grid> more = new LinkedHashMap<>(names);
    more.put(name, cells);
    return new Formulas(more);
  }

  public Formulas with(String name, Path file) {
    return with(name, TableFiles.load(file, Options.NONE));
  }

  /** The result, whatever it is. */
  public Grid any(String formula) {
    return Headless.evaluate(formula, names);
  }

  /** A result with no error in it. */
  public Grid grid(String formula) {
    Grid result = any(formula);
    assertThat(result.stream().filter(Failure.class::isInstance).map(Object::toString))
        .as(formula)
        .isEmpty();
    return result;
  }

  public double number(String formula) {
    Grid result = grid(formula);
    assertThat(result.stream()).as(formula).singleElement().isInstanceOf(Double.class);
    return (Double) result.get(0, 0);
  }

  /** The model table that a fit returns. */
  public ModelTable model(String formula) {
    return ModelTable.parse(grid(formula));
  }

  /** Asserts that the whole result is this error, with a reason that holds all the phrases. */
  public void assertFails(String formula, ErrorKind kind, String... phrases) {
    Grid result = any(formula);
    assertThat(result.stream()).as(formula).singleElement().isInstanceOf(Failure.class);
    Failure failure = (Failure) result.get(0, 0);
    assertThat(failure.reason()).as(formula).contains(phrases).doesNotContain("unexpected fault");
    assertThat(failure.kind()).as(failure.reason()).isEqualTo(kind);
  }
}
