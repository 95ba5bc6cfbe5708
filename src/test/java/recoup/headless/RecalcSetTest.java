package recoup.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** Values for {@code recalc --set} that read two ways. 1 February 2016 is day 42401, by hand. */
class RecalcSetTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"01/02/2016,year-month-day,2016-02-01,42401", "1.234 EUR,1.2340,1.2340 EUR,1.234"})
  void theAdviceCanBeFollowed(String unsure, String advice, String sure, double value) {
    Path book = new TestBook().formula("B1", "A1").save(folder.resolve("book.xlsx"));
    Run refused = recoup("recalc", book, "--set", "A1=" + unsure);

    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains(unsure, advice).doesNotContain("option");
    assertThat(recoup("recalc", book, "--set", "A1=" + sure, "--show", "B1").ok().numbers())
        .containsExactly(value);
  }
}
