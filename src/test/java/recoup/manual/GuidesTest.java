package recoup.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.manual.ManualPage.CodeBlock;

/**
 * Runs the commands and formulas of the README and the guides, as their Markdown has them. The
 * output and the figures that they quote must be what Recoup prints. This shows that the pages are
 * true, and not that the numbers are right: each method's own tests do that. It follows no clicks,
 * and sees no pictures.
 */
class GuidesTest {
  /** A figure has three digits or more, decimals or a percent sign, and is no year or name. */
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<![\\w.,-])(?!(?:19|20)\\d\\d\\b)-?(?:\\d+(?:,\\d{3})*(?:\\.\\d+)?%"
              + "|\\d+(?:,\\d{3})*\\.\\d+|\\d+(?:,\\d{3})+|\\d{3,})");

  private static final Pattern PRINTED = Pattern.compile("-?\\d+(?:\\.\\d+)?%?");

  /** Thousands are marked only in lines for people, which have spaces where CSV has none. */
  private static final Pattern GROUPED = Pattern.compile("(?<= )-?\\d{1,3}(?:,\\d{3})+");

  /** The rows that a template holds, which no command prints. */
  private static final Set<String> LIMITS = Set.of("20,000");

  /** What stands on the sheet before a guide's formulas are entered. */
  private record Pasted(String sample, String modelName, String modelFile) {}

  private static final Map<String, Pasted> PASTED =
      Map.of(
          "value-a-loan-book.md", new Pasted("loans.csv", "ve_model", "index.csv"),
          "build-an-lgd-model.md", new Pasted("what-if.csv", "lgd_model", "lgd.csv"));

  @TempDir private Path folder;

  static List<ManualPage> guides() throws IOException {
    return ManualPage.filesUnder("docs/guides").stream().map(ManualPage::at).toList();
  }

  @Test
  void theReadmesFirstCommandPrintsWhatItShows() throws IOException {
    List<CodeBlock> blocks = ManualPage.at(Path.of("README.md")).blocks();
    assertThat(new Walkthrough(folder).command(blocks.get(0).text()).strip())
        .isEqualToNormalizingNewlines(blocks.get(1).text());
  }

  @ParameterizedTest
  @MethodSource("guides")
  void aGuideQuotesWhatItsStepsPrint(ManualPage guide) throws IOException {
    Walkthrough reader = new Walkthrough(folder);
    SoftAssertions all = new SoftAssertions();
    StringBuilder printed = new StringBuilder();
    String latest = "";
    for (CodeBlock block : guide.blocks()) {
      assertThat(block.language()).as(block.text()).isIn("sh", "text");
      if (block.language().equals("sh")) {
        latest = String.join("", block.text().lines().map(reader::command).toList());
        printed.append(latest);
      } else {
        all.assertThat(latest.lines().toList()).containsSubsequence(block.text().lines().toList());
      }
    }
    if (Walkthrough.hasFormulas(guide)) {
      Pasted pasted = PASTED.get(guide.path().getFileName().toString());
      assertThat(pasted).as("Add %s to PASTED", guide).isNotNull();
      printed.append(reader.formulas(guide, pasted.sample, pasted.modelName, pasted.modelFile));
    }
    all.assertThat(figures(guide)).isNotEmpty();
    all.assertThat(unsupported(guide, printed.toString()))
        .as("Figures of %s that are not in:%n%s", guide, printed)
        .isEmpty();
    all.assertAll();
  }

  @Test
  void aStaleFigureIsNoticed() {
    ManualPage page =
        new ManualPage(
            Path.of("page.md"), "In 2026 it was 1,235, 83.0% and -953, not 1,234, 83.1% or 953.");
    assertThat(unsupported(page, "all,1234.6,0.8296\nNPV  -953"))
        .containsExactly("1,234", "83.1%", "953");
  }

  /** The page's figures that are neither printed, when rounded alike, nor typed by its reader. */
  private static List<String> unsupported(ManualPage page, String printed) {
    String known =
        GROUPED.matcher(printed).replaceAll(number -> number.group().replace(",", ""))
            + "\n"
            + String.join("\n", page.typed());
    List<BigDecimal> numbers = PRINTED.matcher(known).results().map(n -> value(n.group())).toList();
    return figures(page).stream()
        .filter(figure -> !LIMITS.contains(figure))
        .filter(figure -> numbers.stream().noneMatch(number -> roundsTo(number, value(figure))))
        .toList();
  }

  private static List<String> figures(ManualPage page) {
    return FIGURE.matcher(page.proseWithoutCode()).results().map(MatchResult::group).toList();
  }

  private static boolean roundsTo(BigDecimal number, BigDecimal figure) {
    return number.setScale(figure.scale(), RoundingMode.HALF_UP).equals(figure);
  }

  private static BigDecimal value(String text) {
    BigDecimal number = new BigDecimal(text.replaceAll("[,%]", ""));
    return text.endsWith("%") ? number.movePointLeft(2) : number;
  }
}
