package recoup;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.graph.Traverser;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.kinds.Models;
import recoup.table.Table;

/** Holds the packages to the arrows in docs/maintainers/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("recoup");

  private static final int MOST_FILES = 25;

  private static final Pattern IMPURE =
      Pattern.compile(
          String.join(
              "|",
              "recoup\\.table\\.file\\.",
              "java\\.(nio\\.(file|channels)|net)\\.",
              "java\\.io\\.(File|RandomAccessFile)",
              "com\\.google\\.common\\.(io\\.(More)?Files|base\\.Stopwatch)",
              "java\\.lang\\.(System\\.(currentTimeMillis|nanoTime)|ProcessBuilder)",
              "java\\.time\\.(Clock|\\w+\\.now\\()",
              "java\\.util\\.(Date|Calendar)\\."));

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
          "report",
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
    "de.siegmar.., recoup.table.file recoup.table.model",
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

  /** A package and its sub-package count as two. */
  @Test
  void packagesFormNoCycle() {
    slices().matching("recoup.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noPackageIsCrowded() throws IOException {
    Map<Path, Long> files =
        sources().stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
    assertThat(Maps.filterValues(files, count -> count > MOST_FILES))
        .as("packages of over %s files; split each by job", MOST_FILES)
        .isEmpty();
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(Multimaps.index(sources(), file -> file.getFileName().toString()).asMap().entrySet())
        .filteredOn(
            named -> named.getValue().size() > 1 && !named.getKey().equals("package-info.java"))
        .as("rename all but one")
        .isEmpty();
  }

  /** Follows every use of a class, however indirect, from the functions and the engines. */
  @Test
  void worksheetFunctionsTouchNoFileOrClock() {
    Set<JavaClass> reached = reachedFrom("recoup.functions..", "recoup.model..", "recoup.stats..");
    assertThat(reached).contains(PRODUCT.get(Models.class), PRODUCT.get(Table.class));
    assertThat(impurities(reached)).isEmpty();
  }

  @Test
  void theSameSearchFindsTheCommandLinesFilesAndClock() {
    assertThat(impurities(reachedFrom("recoup.cli..")))
        .anyMatch(use -> use.contains("java.nio.file.Files"))
        .anyMatch(use -> use.contains("Instant.now"));
  }

  private static Set<JavaClass> reachedFrom(String... packages) {
    return ImmutableSet.copyOf(
        Traverser.<JavaClass>forGraph(
                type ->
                    type.getDirectDependenciesFromSelf().stream()
                        .map(use -> use.getTargetClass().getBaseComponentType())
                        .filter(used -> PRODUCT.contain(used.getName()))
                        .toList())
            .breadthFirst(PRODUCT.that(JavaClass.Predicates.resideInAnyPackage(packages))));
  }

  /** The calls to a file, the network or a clock. Reading Recoup's own jar is none of these. */
  private static List<String> impurities(Set<JavaClass> classes) {
    return classes.stream()
        .flatMap(type -> type.getAccessesFromSelf().stream())
        .filter(use -> IMPURE.matcher(use.getTarget().getFullName()).lookingAt())
        .map(use -> use.getDescription())
        .toList();
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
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
