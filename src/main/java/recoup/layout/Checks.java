package recoup.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A workbook's Checks sheet. A reference is a published number, or a formula that starts with =.
 */
public final class Checks {
  private record Check(
      String what, Object reference, String ours, Object tolerance, String verdict, String kind) {}

  private static final String CLOSE = "ABS([ours]-[reference])<=[tolerance]";

  private final List<Check> checks = new ArrayList<>();

  Checks() {}

  /** The same inputs give the same figure, up to its printed digits. */
  public void exact(String what, Object reference, String ours, double tolerance) {
    checks.add(new Check(what, reference, ours, tolerance, verdict(CLOSE), "exact"));
  }

  /** The source drew its own random numbers. */
  public void sampled(String what, Object reference, String ours, double tolerance) {
    checks.add(
        new Check(what, reference, ours, tolerance, verdict(CLOSE), "within sampling error"));
  }

  /** The source's data are private: only the direction of a finding is held to it. */
  public void illustrative(String what, Object published, String ours, boolean positive) {
    checks.add(direction(what, published, ours, positive, ""));
  }

  /** The same for a finding that the user's own data need not share: it applies to a sample. */
  public void ofSample(String table, String what, Object published, String ours, boolean positive) {
    checks.add(direction(what, published, ours, positive, table + "_sample"));
  }

  void write(Page page, List<Page> pages) {
    page.freezeNextRow();
    page.table(
        "check",
        PageColumn.given("what", "Figure", Format.TEXT, column(Check::what)),
        PageColumn.given(
            "reference", "Published or reference", Format.FIGURE, column(Check::reference)),
        PageColumn.given("ours", "Ours", Format.FIGURE, column(check -> "=" + check.ours)),
        PageColumn.given("tolerance", "Tolerance", Format.GENERAL, column(Check::tolerance)),
        PageColumn.given("result", "Result", Format.TEXT, column(check -> "=" + check.verdict)),
        PageColumn.given("kind", "Kind of match", Format.TEXT, column(Check::kind)));
    page.verdicts("check_result");

    List<Page> guarded = pages.stream().filter(each -> each.banner().isPresent()).toList();
    page.heading("Inputs and data");
    page.table(
        "guard",
        PageColumn.given(
            "what",
            "Warnings shown at the top of a sheet",
            Format.TEXT,
            guarded.stream().map(Page::name).toList()),
        PageColumn.each("reference", "Wanted", Format.GENERAL, "0"),
        PageColumn.given(
            "ours",
            "Any shown",
            Format.GENERAL,
            guarded.stream().map(each -> "=IF(" + each.banner().get() + "=\"\",0,1)").toList()),
        PageColumn.each("tolerance", "Tolerance", Format.GENERAL, "0"),
        PageColumn.each("result", "Result", Format.TEXT, verdict(CLOSE)));
    page.verdicts("guard_result");

    page.heading("Why a cell shows an error");
    page.text(
        "The reasons for the errors now in this workbook, one for each formula. For any one cell,"
            + " select it and choose Why this error? in the Recoup menu.");
    page.lines("latest_errors", IntStream.rangeClosed(1, 6).mapToObj(LiveReasons::nth).toList());
  }

  private List<?> column(Function<Check, Object> part) {
    return checks.stream().map(part).toList();
  }

  private static Check direction(
      String what, Object published, String ours, boolean positive, String sample) {
    String verdict = verdict(positive ? "[ours]>0" : "[ours]<0");
    return new Check(
        what,
        published,
        ours,
        positive ? "above 0" : "below 0",
        sample.isEmpty() ? verdict : "IF(" + sample + "=\"\",\"your data\"," + verdict + ")",
        "illustrative");
  }

  private static String verdict(String test) {
    return "IF(IFERROR(AND(ISNUMBER([ours])," + test + "),FALSE),\"pass\",\"FAIL\")";
  }
}
