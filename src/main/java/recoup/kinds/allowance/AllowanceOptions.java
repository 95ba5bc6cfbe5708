package recoup.kinds.allowance;

import com.google.common.collect.ImmutableList;
import java.util.List;
import recoup.kinds.columns.ZeroMark;
import recoup.model.allowance.AllowanceRules;
import recoup.model.allowance.CreditScenario;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** The options of an allowance. All three functions take them all, so one range can serve each. */
final class AllowanceOptions {
  static final Option STANDARD = new Option("standard", "CECL", "CECL or IFRS9");
  static final Option DISCOUNT =
      new Option("discount", "TRUE", "whether losses are discounted at each loan's APR");
  static final Option SHORT_MAKES =
      new Option("short_makes", "FALSE", "whether HOND is taken for the index's Honda");
  static final Option BY =
      new Option("by", "", "a column to group by, or stage; several take commas between them");
  static final Option DETAIL =
      new Option("detail", "FALSE", "whether further tables follow the summary");
  static final Option LOAN =
      new Option("loan", "", "the schedule's loan: its account, or #3 for the third loan");
  static final Option SCENARIO = new Option("scenario", "", "the schedule's only scenario");

  static final ImmutableList<Option> ALL =
      ImmutableList.<Option>builder()
          .add(STANDARD, DISCOUNT, SHORT_MAKES, BY, DETAIL, LOAN, SCENARIO)
          .addAll(ZeroMark.OPTIONS)
          .build();

  private AllowanceOptions() {}

  static AllowanceRules rules(Options options, List<CreditScenario> scenarios) {
    return new AllowanceRules(
        AllowanceRules.Standard.valueOf(options.get(STANDARD).choice("CECL", "IFRS9")),
        options.get(DISCOUNT).flag(true),
        scenarios.isEmpty() ? List.of(CreditScenario.BASE) : scenarios);
  }
}
