package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;

class DateSystemTest {
  private static final Pattern DATE = Pattern.compile("\\bdates?\\b", Pattern.CASE_INSENSITIVE);

  @Test
  void everyFunctionWhoseHelpSpeaksOfADateIsGuarded() {
    assertThat(Catalogue.functions())
        .filteredOn(
            f -> f.parameters().stream().anyMatch(p -> DATE.matcher(p.description()).find()))
        .isNotEmpty()
        .filteredOn(function -> !DateSystem.mattersTo(function))
        .extracting(WorksheetFunction::name)
        .as("add the argument's name to DateSystem.DATED")
        .isEmpty();
  }
}
