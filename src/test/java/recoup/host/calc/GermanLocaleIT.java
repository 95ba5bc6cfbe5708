package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.host.calc.Reports.beside;
import static recoup.host.calc.Reports.bookOf;

import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XChangesBatch;
import com.sun.star.util.XFlushable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.kinds.Kinds;
import recoup.kinds.core.FitRequest;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Formulas;

/** Calc set to German, with its decimal comma, gives the results of US English. */
class GermanLocaleIT {
  private final Calc calc = Calc.shared();

  @BeforeAll
  static void speakGerman() {
    setLocale("de-DE");
  }

  @AfterAll
  static void followTheSystemAgain() {
    setLocale("");
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void fitsAsValuesAndAsALiveFormula(String name) {
    Grid data = Samples.of(Kinds.named(name));
    Grid expected = Kinds.named(name).fit(FitRequest.of(data, Options.NONE)).toGrid();
    try (CalcBook book = bookOf(calc, data)) {
      book.run("fit_" + name).ok();
      book.select("C4").run("fit_" + name, "result=live formula").ok();

      Reports.assertSame(book.get(name + "_table"), expected);
      Reports.assertSame(book.get(name + "_table_2"), expected);
      assertThat(Reports.examples(book.cells(book.sheets().get(2))))
          .hasOnlyElementsOfType(Double.class)
          .isNotEmpty();
    }
  }

  /** By hand: over the threshold, only the loss of 0.5 counts, among four cases. */
  @ParameterizedTest
  @ValueSource(strings = {"0.3", "0,3", "0,275"})
  void takesAnOptionWithEitherMarkAndShowsAComma(String threshold) {
    Grid sales = Formulas.cells("ltv,rr", "0.8,0.4", "0.8,0.6", "0.8,0.9", "0.8,1");
    try (CalcBook book = bookOf(calc, sales)) {
      book.run("fit_twostage", "loss_threshold=" + threshold, "result=live formula").ok();

      String lgd = beside(book, "Two-stage LGD", "LGD at an LTV of 80%");
      assertThat(book.number(lgd)).isCloseTo(0.125, within(1e-8));
      assertThat(Uno.as(XTextRange.class, book.range(lgd)).getString()).isEqualTo("12,5%");
    }
  }

  /** Text is left out, since a sentence shows its numbers in the reader's own way. */
  @ParameterizedTest
  @MethodSource("recoup.templates.Templates#names")
  void everyTemplateGivesItsNumbers(String name) {
    Path file = Path.of("workbooks", name + ".xlsx");
    List<String> differences = new ArrayList<>();
    try (CalcBook book = calc.open(file)) {

      for (String sheet : book.sheets()) {
        Grid german = book.cells(sheet);
        Grid saved = TableFiles.load(file, Options.ofPairs(List.of("sheet=" + sheet)));
        for (int row = 0; row < german.rows(); row++) {
          for (int column = 0; column < german.columns(); column++) {
            if (differ(german.get(row, column), saved.get(row, column))) {
              String cell = new CellReference(sheet, row, column, false, false).formatAsString();
              differences.add(
                  cell + ": " + german.get(row, column) + " / " + saved.get(row, column));
            }
          }
        }
      }
    }
    assertThat(differences.stream().limit(20)).isEmpty();
  }

  private static boolean differ(Object german, Object saved) {
    return saved instanceof Double x
        ? !(german instanceof Double y && Math.abs(x - y) <= 1e-9 * Math.max(1, Math.abs(x)))
        : german instanceof Failure;
  }

  /** As under Tools, Options, Languages, Locale setting. */
  private static void setLocale(String tag) {
    XMultiServiceFactory settings =
        Calc.shared()
            .service(
                XMultiServiceFactory.class, "com.sun.star.configuration.ConfigurationProvider");
    Object languages =
        Uno.call(
            () ->
                settings.createInstanceWithArguments(
                    "com.sun.star.configuration.ConfigurationUpdateAccess",
                    Uno.arguments(Map.of("nodepath", "/org.openoffice.Setup/L10N"))));
    Uno.set(languages, "ooSetupSystemLocale", tag);
    Uno.run(Uno.as(XChangesBatch.class, languages)::commitChanges);
    Uno.as(XFlushable.class, settings).flush();
    Calc.shared().restart();
  }
}
