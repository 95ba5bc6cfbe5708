package recoup;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the packages to the arrows in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("recoup");

  /** From the bottom up: each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "base",
          "stats",
          "model",
          "table",
          "sample",
          "kinds",
          "call",
          "functions",
          "headless",
          "layout",
          "templates",
          "commands",
          "host",
          "cli");

  @Test
  void arrowsPointOneWay() {
    String[] all = LAYERS.stream().map(layer -> "recoup." + layer + "..").toArray(String[]::new);
    classes().should().resideInAnyPackage(all).check(PRODUCT);
    for (int top = 1; top < all.length; top++) {
      noClasses()
          .that()
          .resideInAnyPackage(Arrays.copyOfRange(all, 0, top))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(all[top])
          .check(PRODUCT);
    }
  }

  @Test
  void tablesKnowNothingOfEngines() {
    noClasses()
        .that()
        .resideInAPackage("recoup.table..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("recoup.model..", "recoup.stats..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.poi.., recoup.table.file recoup.headless.. recoup.layout recoup.templates..",
    "de.siegmar.., recoup.table.file",
    "com.exceljava.., recoup.call recoup.functions recoup.host.excel..",
    "com.sun.star.., recoup.host.calc..",
    "com.sun.jna.., recoup.host.excel..",
    "picocli.., recoup.cli"
  })
  void librariesStayInTheirPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void worksheetFunctionsTouchNoFileOrClock() {
    noClasses()
        .that()
        .resideInAnyPackage("recoup.functions..", "recoup.model..", "recoup.stats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "recoup.table.file")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(YearMonth.class, "now")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            PRODUCT.stream()
                .map(type -> type.getPackage())
                .distinct()
                .filter(p -> !p.isAnnotatedWith(NullMarked.class)))
        .isEmpty();
  }
}
