package recoup.commands;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import recoup.base.Failure;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Prompts;
import recoup.commands.sheet.NewSheet;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.report.ValidationReport;
import recoup.report.study.Evidence;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;

/**
 * What a fit has to show: its sheet, and its report if one was asked for.
 *
 * @param whyNoReport empty unless the report failed, which must not cost the user the model
 */
record FitOutcome(NewSheet sheet, Optional<byte[]> report, String whyNoReport) {
  private static final String KEY = "report";

  static final Form.Question TICK =
      new Form.Question(
          "",
          KEY,
          "Test the method on a hold-out, and open a validation report",
          Form.Input.TICK,
          List.of(),
          "TRUE");

  /** Makes the report if its box is ticked, and then the sheet with any results of its test. */
  static FitOutcome of(
      ModelTable model,
      FitRequest data,
      String source,
      Form.Answers answers,
      Function<Optional<Evidence>, NewSheet> sheet) {
    if (!Field.of(KEY, answers.get(KEY)).flag(false)) {
      return new FitOutcome(sheet.apply(Optional.empty()), Optional.empty(), "");
    }
    try {
      Evidence evidence = Evidence.ofFit(Models.of(model), data);
      byte[] report = ValidationReport.of(evidence, source + ".", data.options());
      return new FitOutcome(sheet.apply(Optional.of(evidence)), Optional.of(report), "");
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | OutOfMemoryError thrown) {
      return new FitOutcome(
          sheet.apply(Optional.empty()), Optional.empty(), Failure.from(thrown).reason());
    }
  }

  void show(Spreadsheet book, Prompts prompts) {
    book.add(sheet);
    report.ifPresent(file -> BuiltWorkbook.open(book, "Report", file));
    if (!whyNoReport.isEmpty()) {
      prompts.tell(
          "Report", "The model is on its sheet, but its report could not be made. " + whyNoReport);
    }
  }
}
