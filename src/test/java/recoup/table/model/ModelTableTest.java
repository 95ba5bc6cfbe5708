package recoup.table.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.call.Catalogue;
import recoup.kinds.Models;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.twostage.TwoStageKind;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

class ModelTableTest {
  /** Format 1, written by hand. Its LGD at 0.8 is 0.5·(1 - 0.6/0.8) = 0.125. */
  private static final Grid FORMAT_ONE =
      cells(
          "recoup-model,1,twostage",
          "",
          "section,coefficients,4 rows by 4 columns",
          "term,estimate,std_error,method",
          "alpha_p,0,,x",
          "beta_p,0,,x",
          "alpha_e,0.2,,x",
          "beta_e,0.5,,x",
          "",
          "end");

  private static final String USE = "LGD_TWOSTAGE(model,0.8)";

  private static Grid part(Grid whole, int rows, int columns) {
    return Grid.of(
        Arrays.stream(whole.toArray())
            .limit(rows)
            .map(row -> Arrays.copyOf(row, columns))
            .toArray(Object[][]::new));
  }

  private static Formulas changed(int row, int column, Object value) {
    Object[][] table = FORMAT_ONE.toArray();
    table[row][column] = value;
    return calc().with("model", Grid.of(table));
  }

  @Test
  void formatOneIsRead() {
    Formulas formulas = calc().with("model", FORMAT_ONE);
    assertThat(formulas.number(USE)).isCloseTo(0.125, within(1e-15));
    assertThat(formulas.number("LGD_TWOSTAGE(RECOUP_MODEL(model),0.8)"))
        .isCloseTo(0.125, within(1e-15));
    assertThat(formulas.grid("RECOUP_SECTION(model)").stream()).containsExactly("coefficients");
    assertThat(
            formulas.number("VLOOKUP(\"beta_e\",RECOUP_SECTION(model,\"Coefficients\"),2,FALSE)"))
        .isEqualTo(0.5);
  }

  @Test
  void everyCutIsRefusedByName() {
    Grid whole = Models.demo(TwoStageKind.INSTANCE).table().toGrid();
    for (int rows = 1; rows < whole.rows(); rows++) {
      calc()
          .with("model", part(whole, rows, whole.columns()))
          .assertFails(USE, ErrorKind.VALUE, "cut short");
    }
    for (int columns = 1; columns < whole.columns(); columns++) {
      calc()
          .with("model", part(whole, whole.rows(), columns))
          .assertFails(USE, ErrorKind.VALUE, "cut short");
    }
  }

  @Test
  void aDeletedRowIsNoticed() {
    Object[][] whole = Models.demo(CollateralKind.INSTANCE).table().toGrid().toArray();
    List<Object[]> rows = new ArrayList<>(List.of(whole));
    rows.remove(whole.length - 5);
    calc()
        .with("model", Grid.of(rows.toArray(Object[][]::new)))
        .assertFails("VE_INDEXVALUE(model,36)", ErrorKind.VALUE, "cut short", "spreads");
  }

  @Test
  void otherFormatsKindsAndContentsAreRefusedByName() {
    changed(0, 1, 2.0).assertFails(USE, ErrorKind.VALUE, "format 2", "install a newer Recoup");
    changed(0, 2, "oracle").assertFails(USE, ErrorKind.VALUE, "oracle");
    changed(0, 0, "ltv").assertFails(USE, ErrorKind.VALUE, "select the whole model table");
    changed(0, 0, Failure.inCell(ErrorKind.NUM)).assertFails(USE, ErrorKind.NUM, "model!A1");
    changed(6, 1, "").assertFails(USE, ErrorKind.VALUE, "estimate in row 3 is blank");
    changed(6, 0, "gamma").assertFails(USE, ErrorKind.VALUE, "no row alpha_e");
  }

  @Test
  void theSurplusOfAFixedArrayIsIgnored() {
    Object[][] padded = new Object[FORMAT_ONE.rows() + 3][FORMAT_ONE.columns() + 2];
    for (int row = 0; row < padded.length; row++) {
      Arrays.fill(padded[row], Failure.inCell(ErrorKind.NA));
      System.arraycopy(
          FORMAT_ONE.line(row),
          0,
          padded[row],
          0,
          row < FORMAT_ONE.rows() ? FORMAT_ONE.columns() : 0);
    }
    assertThat(calc().with("model", Grid.of(padded)).number(USE)).isCloseTo(0.125, within(1e-15));
  }

  @Test
  void aHandleFollowsTheContent() {
    Object handle = calc().with("model", FORMAT_ONE).grid("RECOUP_MODEL(model)").get(0, 0);
    assertThat(changed(6, 1, "0.2").grid("RECOUP_MODEL(model)").get(0, 0)).isEqualTo(handle);
    assertThat(changed(6, 1, Math.nextUp(0.2)).grid("RECOUP_MODEL(model)").get(0, 0))
        .isNotEqualTo(handle);
  }

  @Property(seed = "1", tries = 500)
  void anyChangedCellGivesAModelOrAReason(
      @ForAll @IntRange(max = 9) int row,
      @ForAll @IntRange(max = 3) int column,
      @ForAll String text) {
    Object[][] table = FORMAT_ONE.toArray();
    table[row][column] = text;
    Object result =
        Catalogue.find("LGD_TWOSTAGE")
            .orElseThrow()
            .call(List.of(table, new Object[][] {{0.8}}))
            .get(0, 0);
    assertThat(result.toString()).doesNotContain("unexpected fault");
  }
}
