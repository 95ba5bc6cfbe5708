package recoup.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.call.About;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.PlainNames;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.report.study.Evidence;
import recoup.table.grid.Option;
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
    evidence
        .split()
        .ifPresent(
            split ->
                evidence
                    .performances()
                    .forEach(result -> new PerformancePages(result).write(book, split)));
    if (!evidence.stability().isEmpty()) {
      StabilityPage.write(book, evidence.stability());
    }
    PrintedPage drivers =
        book.page(
            "Drivers",
            "What drives the model",
            "Everything on this sheet comes from the saved model.");
    new ExhibitWriter(book, drivers).write(evidence.exhibits());
    record(book, evidence, source, options);
    return book.finish(MODEL_SHEET, evidence.model().table().toGrid());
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
    boolean ofFit = evidence.split().isPresent() && !evidence.isBackTest();
    page.heading(ofFit ? "Options of the fit" : "Options");
    if (!ofFit) {
      page.text(
          "A saved model does not list the options of its fit. Any below served to read the later"
              + " rows.");
    }
    options(page, model.kind(), options, ofFit);
  }

  /** Those given, and then if wanted the others with their defaults. */
  private static void options(
      PrintedPage page, ModelKind<?> kind, Options given, boolean withDefaults) {
    List<Option> known =
        Stream.concat(kind.options().stream(), ModelKind.READING_OPTIONS.stream()).toList();
    for (String key : given.keys()) {
      if (given.has(key)) {
        page.statement(key, "Given as " + given.get(key).text() + ".");
      }
    }
    for (Option option : known) {
      if (withDefaults && !given.has(option.key())) {
        String state =
            option.byDefault().isEmpty()
                ? "Not given"
                : "Not given; its default is " + option.byDefault();
        page.statement(
            option.key(), state + ". " + PlainNames.capitalised(option.description()) + ".");
      }
    }
  }
}
