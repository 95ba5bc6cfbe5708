package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import recoup.base.Quantity;
import recoup.call.Catalogue;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Fits and calls for the tests of residual values. */
final class Fits {
  private Fits() {}

  static ModelTable fit(CellSource sales, String options, CellSource... macro) {
    return ResidualKind.INSTANCE.fit(
        new FitRequest(List.of(sales), List.of(macro), Optional.empty(), Options.parse(options)));
  }

  static String handle(ModelTable model) {
    return Models.handle(Models.of(model));
  }

  /** Calls a worksheet function with grids and single values, as a host does. */
  static Grid call(String function, Object... arguments) {
    return Catalogue.find(function)
        .orElseThrow()
        .call(
            Arrays.stream(arguments)
                .map(cell -> (cell instanceof Grid grid ? grid : Grid.single(cell)).toArray())
                .toList());
  }

  /** Every result, each of which must be a number. */
  static double[] numbers(String function, Object... arguments) {
    Grid result = call(function, arguments);
    assertThat(result.stream().filter(cell -> !(cell instanceof Double)).map(Object::toString))
        .isEmpty();
    return result.stream().mapToDouble(Double.class::cast).toArray();
  }

  /** {@code AUTOCYCLE_PTM} of one item. */
  static double ptm(Object... arguments) {
    double[] results = numbers("AUTOCYCLE_PTM", arguments);
    assertThat(results).hasSize(1);
    return results[0];
  }

  /** The explanation's row for an item: part, item, value, logit, note. */
  static List<Object> explained(String item, Object... arguments) {
    return rows(call("AUTOCYCLE_EXPLAIN", arguments)).stream()
        .filter(row -> row.get(1).equals(item))
        .findFirst()
        .orElseThrow();
  }

  static Section.Entry term(ModelTable model, String name) {
    return model.section("coefficients").entries().stream()
        .filter(entry -> entry.get("term").text().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static double number(Section.Entry entry, String header) {
    return entry.get(header).number(Quantity.ANY);
  }

  static String log(ModelTable model) {
    return String.join("\n", LogSections.describe(model));
  }

  /** The rows, to be changed at will. */
  static List<List<Object>> rows(CellSource source) {
    List<List<Object>> rows = new ArrayList<>();
    source.scan((number, cells) -> rows.add(new ArrayList<>(Arrays.asList(cells))));
    return rows;
  }
}
