package recoup.commands;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import recoup.base.Words;
import recoup.call.About;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.Headlines;
import recoup.commands.sheet.NewSheet;
import recoup.commands.sheet.SheetBuilder;
import recoup.commands.sheet.Style;
import recoup.kinds.Kinds;
import recoup.kinds.core.Example;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.ModelKind;
import recoup.report.study.Evidence;
import recoup.table.grid.Grid;
import recoup.table.grid.Option;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/**
 * The sheet that shows a model: its headlines, rows, its warnings, formulas to try, and its table.
 */
final class ModelReport {
  /** An array formula cannot grow, so a live model gets room for more warnings and makes. */
  private static final int SPARE_ROWS = 50;

  private final ModelTable model;
  private final ModelKind<?> kind;
  private final SheetBuilder sheet;
  private final String source;
  private final String tableName;
  private final String handleName;

  /** {@code source} says where the model came from. */
  ModelReport(Spreadsheet.Outline book, ModelTable model, String source) {
    this.model = model;
    this.kind = Kinds.named(model.kind());
    this.source = source;
    this.sheet = new SheetBuilder(kind.labels().button(), book.sheets(), book.names());
    this.tableName = sheet.unusedName(kind.name() + "_table");
    this.handleName = sheet.unusedName(kind.name() + "_model");
  }

  /** The model as plain values, with the options that the user changed. */
  NewSheet values(Map<String, String> options, Optional<Evidence> test) {
    title(" These are values: they do not follow the data.");
    Headlines headlines = new Headlines(sheet, model);
    test.ifPresent(evidence -> headlines.tested(evidence, false));
    headlines.values();
    sheet.heading("Rows");
    for (Section.Entry entry : model.section("rows").entries()) {
      Area count =
          sheet.item(
              entry.get("outcome").text(), entry.get("rows").cell(), LogSections.reason(entry));
      sheet.style(count, Style.number("#,##0"));
    }
    sheet.heading("Warnings");
    List<String> warnings = LogSections.texts(model, "warning");
    warnings.forEach(text -> sheet.prose(Style.WARNING, text));
    if (warnings.isEmpty()) {
      sheet.prose(Style.NOTE, "None.");
    }
    if (!options.isEmpty()) {
      sheet.heading("Options given");
      options.forEach((key, value) -> sheet.item(key, typed(value), ""));
    }
    examples();
    sheet.heading("Model table, named " + tableName);
    Area table = sheet.table(model.toGrid());
    sheet.define(tableName, table);
    int row = 2;
    for (Section section : model.sections()) {
      sheet.style(table.part(row, 0, 1, 2), Style.SECTION);
      sheet.style(table.part(row + 1, 0, 1, section.headers().size()), Style.HEADER);
      row += section.rows().size() + 3;
    }
    return sheet.build();
  }

  /** The model as a formula. Its rows may move, so all that reports on it is a formula too. */
  NewSheet live(
      Area data, Map<String, Area> others, Map<String, String> options, Optional<Evidence> test) {
    title(" It is live: it follows the data and the options.");
    Headlines headlines = new Headlines(sheet, model);
    test.ifPresent(evidence -> headlines.tested(evidence, true));
    headlines.live(tableName);
    sheet.heading("Rows and warnings");
    String rows = "INDEX(RECOUP_SECTION(" + handleName + ",\"rows\"),";
    Area read = count("read", "=" + rows + "2,2)", "");
    Area used = count("used", "=" + rows + "3,2)", "");
    count(
        "not used",
        "=" + read.address() + "-" + used.address(),
        "The reasons are in the section rows, below.");
    // Calc compares the texts in an add-in's array as equal only after &"" has copied them.
    String levels = "INDEX(RECOUP_SECTION(" + handleName + ",\"notes\"),0,1)&\"\"";
    String formula = "=SUMPRODUCT(--(" + levels + "=\"warning\"))";
    Area warnings = count("warnings", formula, "Read them in the section notes, below.");
    sheet.style(warnings, Style.WARNING);
    Map<String, Area> arguments = new HashMap<>(others);
    arguments.put("options", optionCells(options));
    examples();
    sheet.heading("Model table, named " + tableName);
    Grid cells = model.toGrid();
    Area table = sheet.room(cells, cells.rows() + cells.rows() / 4 + SPARE_ROWS);
    sheet.define(tableName, table);
    String size = table.rows() + "," + table.columns();
    sheet.formulaFirst(table, "=RECOUP_BLOCK(" + fitCall(data, arguments) + "," + size + ")");
    return sheet.build();
  }

  private void title(String nature) {
    sheet.prose(Style.TITLE, kind.labels().button());
    sheet.prose(Style.NOTE, source + ", by Recoup " + About.version() + "." + nature);
    if (model.synthetic()) {
      sheet.prose(
          Style.WARNING, "This model was fitted on synthetic data, and is for learning only.");
    }
  }

  private Area count(String label, String formula, String remark) {
    Area cell = sheet.item(label, "", remark);
    sheet.formula(cell, formula);
    sheet.style(cell, Style.number("#,##0"));
    return cell;
  }

  /** The options as a two-column range, which the user may go on to edit. */
  private Area optionCells(Map<String, String> given) {
    sheet.heading("Options");
    Map<String, String> remarks = new LinkedHashMap<>();
    given.keySet().forEach(key -> remarks.put(key, ""));
    for (Option option : FitQuestions.options(kind).toList()) {
      String ifBlank = option.byDefault().isEmpty() ? "" : option.byDefault() + " if blank: ";
      remarks.put(option.key(), ifBlank + option.description());
    }

    List<Area> cells = new ArrayList<>();
    remarks.forEach(
        (key, remark) -> cells.add(sheet.item(key, typed(given.getOrDefault(key, "")), remark)));
    sheet.style(cells.get(0).part(0, 0, cells.size(), 1), Style.INPUT);
    return cells.get(0).part(0, -1, cells.size(), 2);
  }

  private void examples() {
    sheet.heading("Formulas to try");
    Area handle =
        sheet.item("the model, named " + handleName, "", "=RECOUP_MODEL(" + tableName + ")");
    sheet.define(handleName, handle);
    sheet.formulaFirst(handle, "=RECOUP_MODEL(" + tableName + ")");
    for (Example example : kind.examples(model, handleName)) {
      Area cell = sheet.item(example.label(), "", example.formula());
      sheet.formula(cell, example.formula());
      sheet.style(cell, Style.number(example.format()));
    }
  }

  /** The fit's function, with its arguments in their order. The first is always the data. */
  private String fitCall(Area data, Map<String, Area> arguments) {
    WorksheetFunction function = fitFunction(kind);
    String rest =
        function.parameters().stream()
            .skip(1)
            .map(p -> Optional.ofNullable(arguments.get(p.name())).map(Area::reference).orElse(""))
            .collect(Collectors.joining(","));
    String given = data.reference() + "," + CharMatcher.is(',').trimTrailingFrom(rest);
    return function.name() + "(" + given + ")";
  }

  static WorksheetFunction fitFunction(ModelKind<?> kind) {
    return Catalogue.find(kind.labels().fitFunction()).orElseThrow();
  }

  /** A number as a number, if it reads back as the same text. */
  private static Object typed(String text) {
    Double number = Doubles.tryParse(text);
    return number != null && Double.isFinite(number) && Words.exact(number).equals(text)
        ? number
        : text;
  }
}
