package recoup.model.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;

class DriverValuesTest {
  private static String level(String text) {
    return new DriverValues(1, List.of()).with(0, text).text(0);
  }

  @Test
  void textsThatReadTheSameAreOneLevel() {
    assertThat(level(Normalizer.normalize("Québec", Normalizer.Form.NFD))).isEqualTo("QUÉBEC");
    assertThat(level("ＳＵＶ")).isEqualTo("SUV");
  }

  @Test
  void gradesDifferByTheirSigns() {
    assertThat(List.of(level("a+"), level("A-"), level("A"))).containsExactly("A+", "A-", "A");
  }
}
