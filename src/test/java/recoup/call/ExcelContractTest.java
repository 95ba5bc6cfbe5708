package recoup.call;

import static org.assertj.core.api.Assertions.assertThat;

import com.exceljava.jinx.ErrorHandler;
import com.exceljava.jinx.ExcelFunction;
import com.google.common.io.Resources;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/** Holds the catalogue to what Jinx and Excel are known to accept. Nothing here runs in Excel. */
class ExcelContractTest {
  private static final int EXCEL_TEXT_LIMIT = 255;
  private static final int EXCEL_ARGUMENTS_WITH_HELP = 245;

  static List<String> names() {
    return Catalogue.names();
  }

  private static WorksheetFunction function(String name) {
    return Catalogue.find(name).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("names")
  void usesOnlyTypesThatJinxConverts(String name) {
    Method method = function(name).method();
    assertThat(method.getModifiers()).isEqualTo(Modifier.PUBLIC | Modifier.STATIC);
    assertThat(method.getReturnType()).isEqualTo(Object[][].class);
    assertThat(method.getParameterTypes()).allMatch(Object[][].class::equals);
  }

  @ParameterizedTest
  @MethodSource("names")
  void hasHelpWithinExcelsLimits(String name) {
    WorksheetFunction function = function(name);
    assertThat(name).matches("[A-Z][A-Z_]+");
    assertThat(function.category()).startsWith("Recoup ");
    assertThat(function.description()).endsWith(".").hasSizeLessThanOrEqualTo(EXCEL_TEXT_LIMIT);
    assertThat(function.parameters())
        .hasSize(function.method().getParameterCount())
        .hasSizeLessThanOrEqualTo(EXCEL_ARGUMENTS_WITH_HELP)
        .allSatisfy(
            parameter ->
                assertThat(parameter.description())
                    .endsWith(".")
                    .hasSizeLessThanOrEqualTo(EXCEL_TEXT_LIMIT));
    List<String> labels =
        function.parameters().stream().map(WorksheetFunction.Parameter::label).toList();
    assertThat(labels).doesNotHaveDuplicates();
    assertThat(String.join(",", labels)).hasSizeLessThan(EXCEL_TEXT_LIMIT);
    assertThat(function.parameters().stream().map(WorksheetFunction.Parameter::optional).toList())
        .isSorted();
  }

  @ParameterizedTest
  @MethodSource("names")
  void isThreadSafeAndLeavesSpillingToExcel(String name) {
    ExcelFunction annotation = function(name).method().getAnnotation(ExcelFunction.class);
    assertThat(annotation.isThreadSafe()).isTrue();
    assertThat(annotation.isMacroType()).isFalse();
    assertThat(annotation.autoResize()).isFalse();
    assertThat(annotation.isVolatile()).isEqualTo(name.equals("RECOUP_ERRORS"));
  }

  /** Jinx may pass null or an empty array for a blank; neither may be taken for 0. */
  @ParameterizedTest
  @MethodSource("names")
  void refusesBlanksHoweverJinxPassesThem(String name) {
    WorksheetFunction function = function(name);
    boolean needsAny = function.parameters().stream().anyMatch(parameter -> !parameter.optional());
    for (Object[][] blank :
        Arrays.asList(null, new Object[0][], new Object[][] {{}}, new Object[][] {{null}})) {
      Object first =
          function.call(Collections.nCopies(function.parameters().size(), blank)).get(0, 0);
      assertThat(first instanceof Failure).isEqualTo(needsAny);
      assertThat(first.toString()).doesNotContain("unexpected fault");
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void returnsAnErrorThatIsPassedIn(String name) {
    WorksheetFunction function = function(name);
    Object[][] error = {{Failure.inCell(ErrorKind.DIV0)}};
    Object first =
        function.call(Collections.nCopies(function.parameters().size(), error)).get(0, 0);
    assertThat(Cells.text(first).equals("#DIV/0!"))
        .as(first.toString())
        .isEqualTo(!function.parameters().isEmpty());
  }

  @Test
  void listsEveryAnnotatedMethodUnderAUniqueName() throws IOException {
    List<String> annotated =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("recoup")
                .stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isAnnotatedWith(ExcelFunction.class))
                .map(method -> method.getAnnotationOfType(ExcelFunction.class).value())
                .toList();
    assertThat(annotated)
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(Catalogue.names())
        .doesNotContainAnyElementsOf(WorkbookEvaluator.getSupportedFunctionNames())
        .doesNotContainAnyElementsOf(WorkbookEvaluator.getNotSupportedFunctionNames());
    assertThat(
            Resources.readLines(Resources.getResource("jinx-classes.txt"), StandardCharsets.UTF_8))
        .noneMatch(String::isBlank);
  }

  @Test
  void handlesAreRecalculatedOnOpening() {
    assertThat(
            function("RECOUP_MODEL")
                .method()
                .getAnnotation(ExcelFunction.class)
                .recalculateOnOpen())
        .isTrue();
  }

  @Test
  void theConfiguredErrorHandlerLogsTheReasonAndAsksForARealError() throws Exception {
    Matcher named =
        Pattern.compile("(?m)^error_handler = (\\S+)")
            .matcher(Files.readString(Path.of("addin/jinx.ini")));
    assertThat(named.find()).isTrue();
    ErrorHandler handler =
        (ErrorHandler) Class.forName(named.group(1)).getConstructor().newInstance();
    Method method = function("LGD_NAIVE").method();
    Throwable thrown =
        org.assertj.core.api.Assertions.catchThrowable(
            () -> method.invoke(null, new Object[][] {{77.0}}, new Object[][] {{0.8}}));
    assertThat(handler.functionError("LGD_NAIVE", method, thrown)).isNull();
    assertThat(ErrorLog.latest(1))
        .containsExactly(
            new ErrorLog.Entry(
                "LGD_NAIVE",
                ErrorKind.NUM,
                "ltv is 77; give a ratio from 0 to 10, such as 0.77 for 77%."));
  }
}
