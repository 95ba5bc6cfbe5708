package recoup.report;

import java.util.Optional;
import recoup.base.Cancellation;
import recoup.call.About;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ThinData;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.report.study.Evidence;
import recoup.table.grid.Options;

/** A model's validation report or back-test: a workbook of values and charts. */
public final class ValidationReport {
  private static final String MODEL_SHEET = "Model";

  private ValidationReport() {}

  /**
   * The xlsx file.
   *
   * @param source a sentence on where the model and the data came from
   * @param options those with which the data were read
   */
  public static byte[] of(Evidence evidence, String source, Options options) {
    String title =
        (evidence.isBackTest() ? "Back-test: " : "Validation report: ")
            + evidence.model().kind().title();
    PrintedBook book = new PrintedBook(title);
    SummaryPage.write(book, evidence, title, source);
    DataPage.write(book, evidence);
    Cancellation.check();
    evidence
        .split()
        .ifPresent(
            split ->
                evidence
                    .performances()
                    .forEach(result -> new PerformancePages(result).write(book, split)));
    if (!evidence.stability().isEmpty()) {
      StabilityPage.write(book, evidence.stability(), !evidence.spreads().isEmpty());
    }
    PrintedPage drivers =
        book.page(
            "Drivers",
            "What drives the model",
            "Everything on this sheet comes from the saved model. "
                + (evidence.spreads().isEmpty()
                    ? "An earlier release saved it, without the spread of its inputs, so a curve"
                        + " may rest on few rows near its ends. Where that is known, it is grey"
                        + " and dashed."
                    : ThinData.KEY));
    new ExhibitWriter(book, drivers).write(evidence.exhibits());
    record(book, evidence, source, options);
    Cancellation.check();
    byte[] file = book.finish(MODEL_SHEET, evidence.model().table().toGrid());
    Cancellation.check();
    return file;
  }

  /** The source of a saved model's report, or of its back-test on the rows in some place. */
  public static String source(String model, Optional<String> later) {
    return "The model is "
        + model
        + later.map(place -> ", and the later outcomes are " + place).orElse("")
        + ".";
  }

  private static void record(PrintedBook book, Evidence evidence, String source, Options options) {
    LoadedModel model = evidence.model();
    PrintedPage page =
        book.page(
            "Record",
            "The record",
            "What is needed to make this model again, and to tell it from any other.");
    page.heading("The method");
    page.text(evidence.description().credit());
    page.heading("The model");
    page.statement("Source", source);
    page.statement("Report made by", "Recoup " + About.version());
    page.statement("Handle", Models.handle(model));
    page.statement(
        "Model table",
        "It is on the sheet "
            + MODEL_SHEET
            + ", of which only the start is set to print. Import"
            + " model, and any command that takes a model, read it from this workbook.");
    for (KeyFigure figure : evidence.description().figures()) {
      figure
          .in(model.table())
          .ifPresent(x -> page.item(figure.label(), Entries.of(figure.display(), x), ""));
    }
    OptionList.write(page, evidence, options);
  }
}
