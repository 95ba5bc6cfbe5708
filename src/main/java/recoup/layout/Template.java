package recoup.layout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.headless.Book;

/** A workbook being described. It gets its Start and Checks sheets when it is finished. */
public final class Template {
  /** The name of a workbook's only cell that follows the clock, if it has one. */
  public static final String CLOCK = "opened_on";

  private final XSSFWorkbook book = new XSSFWorkbook();
  final Look look = new Look(book);
  final LiveReasons reasons = new LiveReasons();
  private final Map<String, NamedCells> names = new HashMap<>();
  private final List<Page> pages = new ArrayList<>();
  private final List<Drawing> drawings = new ArrayList<>();

  private final Checks checks = new Checks();
  private final Page start;
  private final String method;

  /** A workbook that says what it does, and whose method it is. */
  public Template(String title, String purpose, String method) {
    this.start = sheet("Start", title, purpose, "24 14 110");
    this.method = method;
    book.getProperties().getCoreProperties().setTitle(title);
    book.getProperties().getCoreProperties().setCreator("Recoup");
  }

  /** Adds a sheet that fills a screen: a wide column for labels, then nine for numbers. */
  public Page page(String name, String title, String purpose) {
    return page(name, title, purpose, "36 14*9");
  }

  /** Adds a sheet. Its columns' widths are in characters: "30 12*4" is one of 30, four of 12. */
  public Page page(String name, String title, String purpose, String widths) {
    Page page = sheet(name, title, purpose, widths);
    pages.add(page);
    return page;
  }

  public Checks checks() {
    return checks;
  }

  /** Calculates the workbook, and returns the file with its values saved. */
  public byte[] finish() {
    pages.forEach(Page::warnOfErrors);
    Page sheet =
        page(
            "Checks",
            "Checks of the figures",
            "Ours against published ones. Exact: the same inputs. Within sampling error: the source"
                + " drew its own random numbers. Illustrative: the source's data are private and"
                + " ours are synthetic, so only the direction is compared. A published example's"
                + " checks fail while its inputs are changed.",
            "78 18 18 15 10 22");
    checks.write(sheet, pages);
    writeStart();
    Canvas hidden = new Canvas(book.createSheet("Reasons"), look, "120 10");
    book.setSheetHidden(book.getSheetIndex(hidden.sheet), true);
    reasons.write(this, hidden, pages.stream().map(page -> page.canvas).toList());
    pages.forEach(Page::finish);
    start.finish();
    Book.Result values = new Book(book).recalculate();
    if (!values.problems().isEmpty()) {
      throw Failure.value(
          "The workbook would open with errors. %s",
          values.problems().stream()
              .filter(cause -> !cause.description().contains("it depends on"))
              .limit(3)
              .map(cause -> cause.address() + ": " + cause.description())
              .collect(Collectors.joining(" ")));
    }
    drawings.forEach(drawing -> drawing.draw(this, values));
    if (names.containsKey(CLOCK)) {
      // Only now, so that the saved values are the same on whatever day the file is built.
      find(CLOCK).first().getCTCell().addNewF().setStringValue("TODAY()");
    }
    // Otherwise Excel keeps the saved values after the add-in is upgraded.
    book.setForceFormulaRecalculation(true);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (book) {
      book.write(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  void name(String name, Canvas canvas, CellRangeAddress cells) {
    NamedCells area = new NamedCells(canvas, cells.copy());
    Name defined = book.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(area.address());
    names.put(name, area);
  }

  NamedCells find(String name) {
    return Objects.requireNonNull(names.get(name), name);
  }

  void draw(Drawing drawing) {
    drawings.add(drawing);
  }

  private Page sheet(String name, String title, String purpose, String widths) {
    return new Page(this, new Canvas(book.createSheet(name), look, widths), title, purpose);
  }

  private void writeStart() {
    start.heading("Whose method");
    start.text(method);
    start.heading("State");
    start.output(
        "addin_state",
        "The Recoup add-in",
        "IF(ISERROR(RECOUP_VERSION()),\"not loaded\",\"loaded\")",
        Format.GENERAL,
        "Without it, formulas turn to errors when they recalculate. After installing it, press"
            + " Ctrl+Alt+F9 (Calc: Ctrl+Shift+F9).");
    start.output("checks_passed", "Checks passed", count("pass"), Format.COUNT, "");
    start.result("checks_failed", "Checks failed", count("FAIL"), Format.COUNT, "");
    start.warn("checks_failed>0", "A check fails: see the Checks sheet before using any figure.");
    start.heading("Sheets");
    pages.forEach(page -> start.link(page.name(), page.summary));
    start.heading("How to use it");
    start.text(
        "Change only the cells with blue text on yellow. Each input and result has a name, which"
            + " the Name Box shows. If an input or a row cannot be used, a red line at the top of"
            + " its sheet says so. Amounts are in the currency of the data.");
    start.text(
        "To use your own rows, clear the yellow cells with the Delete key, then paste values under"
            + " the headers. Do not cut cells or delete rows, since the formulas refer to them.");
  }

  private static String count(String verdict) {
    return Words.format(
        "COUNTIF(check_result,\"%s\")+COUNTIF(guard_result,\"%s\")", verdict, verdict);
  }
}
