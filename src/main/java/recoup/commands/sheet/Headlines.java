package recoup.commands.sheet;

import java.util.function.BiConsumer;
import recoup.base.Words;
import recoup.kinds.Models;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.TestSplit;
import recoup.report.Entries;
import recoup.report.study.Evidence;
import recoup.report.study.Finding;
import recoup.table.model.ModelTable;

/** The few figures in plain words that lead a model's sheet. */
public record Headlines(SheetBuilder sheet, ModelTable model) {
  /** The verdict and the errors of the report's test. */
  public void tested(Evidence evidence, boolean live) {
    sheet.heading(live ? "How it tested when this sheet was made" : "How it tested");
    evidence
        .findings()
        .forEach(
            finding ->
                sheet.prose(
                    finding.grade() == Finding.Grade.PASSES ? Style.NOTE : Style.WARNING,
                    finding.label() + ". " + finding.text()));
    evidence
        .split()
        .filter(split -> split.footing() != TestSplit.Footing.IN_SAMPLE)
        .ifPresent(split -> sheet.prose(Style.NOTE, split.how() + " The report has the rest."));
  }

  /** The kind's key figures as values. */
  public void values() {
    figures((figure, cell) -> {}, true);
  }

  /** The same as formulas on the table of this name, whose summary is its first section. */
  public void live(String tableName) {
    figures(
        (figure, cell) -> {
          // Calc matches the texts in an add-in's array only after &"" has copied them.
          String found =
              Words.format(
                  "INDEX(%2$s,SUMPRODUCT(MATCH(\"%1$s\",INDEX(%2$s,0,1)&\"\",0)),2)",
                  figure.item(), tableName);
          String value =
              figure.display() == Display.MONTH
                  ? Words.format("DATE(INT(%1$s/100),MOD(%1$s,100),1)", found)
                  : found;
          sheet.formula(cell, "=IFERROR(" + value + ",\"\")");
        },
        false);
  }

  private void figures(BiConsumer<KeyFigure, Area> fill, boolean withValues) {
    ModelDescription description = Models.of(model).examiner().describe();
    sheet.heading("In brief");
    for (KeyFigure figure : description.figures()) {
      figure
          .in(model)
          .ifPresent(
              x -> {
                Area cell =
                    sheet.item(
                        figure.label(),
                        withValues ? (Object) Entries.stored(figure.display(), x) : "",
                        "");
                sheet.style(cell, Style.number(Entries.code(figure.display(), x)));
                fill.accept(figure, cell);
              });
    }
  }
}
