package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.testing.Run;

/**
 * A file's rows are read ahead of their turn, and some of that work is discarded. None of it may be
 * counted. The expected counts are those with which the files are made.
 */
class WorkAheadTest {
  private static final int ROWS = 12_000;

  @TempDir Path folder;

  /** Such a quote makes the quick reader give up, after other threads have read on. */
  @Test
  void rowsAfterADoubledQuoteCountOnce() throws IOException {
    List<String> lines = new ArrayList<>(List.of("ltv,note,lgd"));
    Random random = new Random(1);
    for (int row = 0; row < ROWS; row++) {
      String loss = row % 4 == 0 ? "-" : "0." + random.nextInt(1, 10);
      String note = row == 3000 ? "\"17\"\" wheels\"" : "ok";
      lines.add("0." + random.nextInt(10, 99) + "," + note + "," + loss);
    }
    assertThat(fit(lines, "lgd", "terms=linear; dash=zero"))
        .contains("a dash in 3000 rows (first in row 2)");
  }

  @Test
  void theDashOfAnUnlabelledTotalIsNoMarkOfZero() throws IOException {
    List<String> lines = new ArrayList<>(List.of("ltv,ead,recovered"));
    Random random = new Random(2);
    long sum = 0;
    for (int row = 0; row < ROWS; row++) {
      int exposure = random.nextInt(5000, 9000);
      lines.add("0." + random.nextInt(10, 99) + "," + exposure + "," + random.nextInt(1, 5000));
      sum += exposure;
    }
    lines.add("0.55," + sum + ",-");
    assertThat(fit(lines, "lgd", "terms=linear")).contains("totals row").doesNotContain("dash");
  }

  @Test
  void itsDateDoesNotHideThatAllOthersAreInJanuary() throws IOException {
    List<String> lines = new ArrayList<>(List.of("date,model_year,value"));
    Random random = new Random(3);
    long sum = 0;
    for (int row = 0; row < ROWS; row++) {
      int year = random.nextInt(2015, 2020);
      int value = 30_000 - 2000 * (year - 2012) + random.nextInt(500);
      lines.add(year + "-01-15,2012," + value);
      sum += value;
    }
    lines.add("2019-12-31,2012," + sum);
    assertThat(fit(lines, "ve", "shape=exponential")).contains("over 5 years, is in January");
  }

  private String fit(List<String> lines, String kind, String options) throws IOException {
    Path data = Files.write(folder.resolve("data.csv"), lines);
    return Run.recoup("fit", kind, data, "--option", options, "-o", folder.resolve("model.csv"))
        .ok()
        .err();
  }
}
