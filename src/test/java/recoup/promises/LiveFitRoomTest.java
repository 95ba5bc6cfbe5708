package recoup.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Calls;

/**
 * A live fit that an earlier release put on a sheet is an array formula of fixed size: its table's
 * own width, and its rows plus a quarter plus 50. Today's fit of the same data must fit in it.
 */
class LiveFitRoomTest {
  private static final Map<String, Grid> TODAY = Calls.tables();

  @ParameterizedTest
  @MethodSource("recoup.promises.Answer#folders")
  void everyReleasedFitStillFitsItsCells(Path folder) throws IOException {
    Map<String, Path> saved =
        Maps.filterKeys(new SavedFiles(folder).models(), Calls.MODELS::containsKey);
    assertThat(saved).hasSizeGreaterThanOrEqualTo(8);
    saved.forEach(
        (name, file) -> {
          Grid then = ModelTable.parse(TableFiles.load(file, Options.NONE)).toGrid();
          Grid now = ModelTable.parse(TODAY.get(name)).toGrid();
          assertThat(now.columns())
              .as("the columns of %s", name)
              .isLessThanOrEqualTo(then.columns());
          assertThat(now.rows())
              .as("the rows of %s", name)
              .isLessThanOrEqualTo(then.rows() + then.rows() / 4 + 50);
        });
  }
}
