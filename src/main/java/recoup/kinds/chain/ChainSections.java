package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import recoup.base.Months;
import recoup.kinds.twostage.SupportSections;
import recoup.kinds.twostage.TwoStageKind;
import recoup.model.chain.Backtest;
import recoup.model.chain.ChainFit;
import recoup.model.chain.ChainModel;
import recoup.model.chain.ChainSettings;
import recoup.model.chain.Fitted;
import recoup.model.chain.Stage;
import recoup.model.panel.Outcome;
import recoup.model.panel.Panel;
import recoup.model.validation.LgdValidation;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** A fitted chain as the sections of a model table, and back. */
final class ChainSections {
  private static final String STAGES = "stages";
  private static final String USES_LTV = "uses_ltv";
  private static final ChainFit.Sample NO_ROWS = new ChainFit.Sample(0, 0, 0, Map.of());

  private ChainSections() {}

  static List<Section> of(ChainFit fit, Panel panel, ChainSettings settings) {
    ChainModel model = fit.model();
    Section.Builder summary = summary(fit, panel, settings);
    Section ranges = SupportSections.write(model.support(), summary);
    List<Section> sections = new ArrayList<>(List.of(summary.build(), outcomes(fit), stages(fit)));
    sections.addAll(StudySections.of(fit.studies()));
    fit.chargedOff().value().map(HazardSections::coefficients).ifPresent(sections::add);
    fit.sale().map(sale -> TwoStageKind.coefficients("sale", sale)).ifPresent(sections::add);
    model
        .defaulted()
        .value()
        .map(second -> TreeSections.of(second, model.usesLtv(), fit.leafAccounts()))
        .ifPresent(sections::addAll);
    fit.performing()
        .value()
        .map(first -> RegressionSections.of(first, panel.inputs()))
        .ifPresent(sections::addAll);
    sections.addAll(validation(fit.backtests()));
    sections.add(ranges);
    return sections;
  }

  static ChainModel model(ModelTable table) {
    boolean usesLtv = table.section(HazardSections.SUMMARY).item(USES_LTV).flag(false);
    return new ChainModel(
        stage(table, Stage.PERFORMING, () -> RegressionSections.model(table, usesLtv)),
        stage(table, Stage.DEFAULT, () -> TreeSections.model(table, usesLtv)),
        stage(table, Stage.CHARGED_OFF, () -> HazardSections.model(table)),
        HazardSections.terms(table),
        usesLtv,
        HazardSections.dtiInPoints(table),
        SupportSections.read(table));
  }

  private static <T> Fitted<T> stage(ModelTable table, Stage stage, Supplier<T> reader) {
    Section.Entry entry = table.section(STAGES).entry(stage.numeral());
    return entry.get("fitted").flag(false)
        ? Fitted.of(stage, reader.get())
        : Fitted.not(stage, entry.get("why_not").text());
  }

  private static Section.Builder summary(ChainFit fit, Panel panel, ChainSettings settings) {
    Section.Builder summary =
        Section.items(HazardSections.SUMMARY)
            .row("method", "LGD chain: Model I performing, II in default, III charged off")
            .row("loans", fit.whole().accounts())
            .row("defaulted_loans", fit.whole().defaultedAccounts())
            .row("sold", fit.whole().count(Outcome.SALE))
            .row("first_month", Months.digits(panel.firstMonth()))
            .row("last_month", Months.digits(panel.lastMonth()))
            .row(
                "cutoff",
                fit.cutoff().isPresent() ? Months.digits(fit.cutoff().getAsInt()) : "none")
            .row("seed", settings.holdout().seed())
            .row("fitted_loans", fit.fitted().accounts())
            .row("at_default", yesOrNo(settings.atDefault()))
            .row("max_depth", settings.maxDepth())
            .row("min_leaf", settings.minLeaf())
            .row(USES_LTV, yesOrNo(fit.model().usesLtv()));
    HazardSections.addTerms(summary, fit.model().terms(), fit.model().dtiInPoints());
    fit.sale()
        .ifPresent(
            sale ->
                summary.row("sales_fitted", sale.cases()).row("mean_sale_lgd", sale.meanActual()));
    return summary;
  }

  private static Section outcomes(ChainFit fit) {
    Section.Builder section = Section.builder("outcomes", "outcome", "in_panel", "in_fit");
    for (Outcome outcome : Outcome.values()) {
      section.row(outcome.label(), fit.whole().count(outcome), fit.fitted().count(outcome));
    }
    return section.build();
  }

  private static Section stages(ChainFit fit) {
    Section.Builder section =
        Section.builder(
            STAGES, "model", "state", "fitted", "rows", "accounts", "rows_incomplete", "why_not");
    for (Fitted<?> stage : fit.model().stages()) {
      ChainFit.Sample sample = fit.samples().getOrDefault(stage.stage(), NO_ROWS);
      section.row(
          stage.stage().numeral(),
          stage.stage().state(),
          yesOrNo(stage.value().isPresent()),
          sample.rows(),
          sample.accounts(),
          sample.incomplete(),
          stage.whyNot());
    }
    return section.build();
  }

  private static List<Section> validation(List<Backtest> backtests) {
    Section.Builder figures =
        Figures.section("validation", List.of("model", "part"), LgdValidation.NAMES);
    Section.Builder groups =
        Section.builder("observed_vs_fitted", "model", "part", "rows", "fitted", "observed");
    for (Backtest test : backtests) {
      String model = test.stage().numeral();
      String part = test.part().label();
      figures.row(Figures.row(List.of(model, part), test.validation().figures()));
      test.groups().forEach(g -> groups.row(model, part, g.rows(), g.fitted(), g.observed()));
    }
    return List.of(figures.build(), groups.build());
  }

  /** Text rather than a Boolean, so that a model's handle is the same in every host. */
  private static String yesOrNo(boolean flag) {
    return flag ? "yes" : "no";
  }
}
