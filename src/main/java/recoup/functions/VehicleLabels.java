package recoup.functions;

import java.util.Arrays;
import java.util.List;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.vehicle.VehicleText;
import recoup.model.vehicle.Trait;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/** Pairs a line of labels with one line of values, or with each row of several. */
final class VehicleLabels {
  private VehicleLabels() {}

  /** The text of each vehicle in the arguments {@code labels} and {@code values}. */
  static Object[][] join(Call call) {
    List<Field> labels = call.whole("labels").list();
    Argument values = call.whole("values");
    Argument model = call.whole("model");
    List<Trait> traits = model.isBlank() ? List.of() : model.model(ResidualKind.INSTANCE).traits();
    Grid cells = values.cells();
    if (cells.rows() == 1 || (cells.columns() == 1 && labels.size() > 1)) {
      return Grid.single(VehicleText.join(labels, values.list(), traits)).toArray();
    }
    Notation notation = Notation.ofRange(cells);
    return call.eachRow(
        cells.rows(),
        1,
        row -> {
          List<Field> line =
              Arrays.stream(cells.line(row))
                  .map(cell -> new Field(() -> "values (row " + (row + 1) + ")", cell, notation))
                  .toList();
          return List.of(VehicleText.join(labels, line, traits));
        });
  }
}
