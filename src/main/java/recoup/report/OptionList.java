package recoup.report;

import java.util.List;
import java.util.Optional;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.OptionSection;
import recoup.kinds.evidence.PlainNames;
import recoup.layout.PrintedPage;
import recoup.report.study.Evidence;
import recoup.table.Role;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** The part of the record that lists every option. */
final class OptionList {
  private OptionList() {}

  /** The fit's options, from its table, and those with which the report's own rows were read. */
  static void write(PrintedPage page, Evidence evidence, Options read) {
    ModelKind<?> kind = evidence.model().kind();
    Optional<Options> kept = OptionSection.read(evidence.model().table());
    page.heading("Options of the fit");
    if (kept.isPresent()) {
      kind.options().forEach(option -> option(page, option, kept.get()));
      for (Role role : kind.roles()) {
        if (kept.get().has(role.name())) {
          page.statement(PlainWords.option(role.name()), given(kept.get(), role.name()));
        }
      }
    } else {
      page.text(
          "The options were not kept, because an earlier release saved this model. Fit it again to"
              + " record them.");
    }
    if (evidence.isBackTest()) {
      List<String> keys = read.keys().stream().filter(read::has).toList();
      if (!keys.isEmpty()) {
        page.heading("Options for reading the later rows");
        keys.forEach(key -> page.statement(PlainWords.option(key), given(read, key)));
      }
    } else if (evidence.split().isPresent()) {
      page.heading("Options for reading the data");
      ModelKind.READING_OPTIONS.forEach(option -> option(page, option, read));
    }
  }

  private static void option(PrintedPage page, Option option, Options options) {
    String state =
        options.has(option.key())
            ? given(options, option.key())
            : option.byDefault().isEmpty()
                ? "Not given."
                : "Not given; its default is " + PlainWords.of(option.byDefault()) + ".";
    page.statement(
        PlainWords.option(option.key()),
        state + " " + PlainNames.capitalised(PlainWords.of(option.description())) + ".");
  }

  private static String given(Options options, String key) {
    return "Given as \"" + options.get(key).text() + "\".";
  }
}
