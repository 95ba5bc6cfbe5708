package recoup.templates.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.model.drivers.Driver;
import recoup.table.grid.Grid;
import recoup.templates.given.GivenModels;

class SampleTapeTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 30})
  void itsDtiIsInTheModelsUnit(double fitted) {
    Grid tape =
        SampleTape.of(
            List.of(Driver.of("DTI", true, "").fittedTo(new double[] {fitted})), GivenModels.NONE);
    int column = List.of(tape.line(0)).indexOf("dti");
    assertThat((Double) tape.get(1, column)).isBetween(fitted / 2, 2 * fitted);
  }
}
