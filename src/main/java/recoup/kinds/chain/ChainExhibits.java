package recoup.kinds.chain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import recoup.base.FittedRange;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.PlainNames;
import recoup.model.chain.ChainModel;
import recoup.model.chain.DefaultedModel;
import recoup.model.chain.ProbationStudy;
import recoup.model.chain.Stage;
import recoup.model.panel.Loan;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The chain's three studies, its tree, and the shapes of Models I and III. */
record ChainExhibits(ModelTable table, ChainModel model) {
  private static final Exhibit.Axis LGD = new Exhibit.Axis("LGD", Display.SHARE);
  private static final int MOST_RULES = 32;
  private static final Pattern LIMIT = Pattern.compile("\\d+\\.\\d+");
  private static final MathContext LIMIT_DIGITS = new MathContext(4);

  List<Exhibit> all(List<Case> sample) {
    List<Exhibit> exhibits = new ArrayList<>(studies());
    String months = Stage.CHARGED_OFF.title() + "'s " + ChainRoles.MONTHS_IN_STATE.name();
    exhibits.addAll(curves(model, Stage.PERFORMING, months, sample));
    exhibits.addAll(tree());
    exhibits.addAll(curves(model, Stage.CHARGED_OFF, months, sample));
    return exhibits;
  }

  /**
   * One model's LGD along each of its inputs, with the others at a typical loan's.
   *
   * @param monthsInput the name of the spread of Model III's months since charge-off
   */
  static List<Exhibit> curves(
      ChainModel model, Stage stage, String monthsInput, List<Case> sample) {
    String title = stage.title() + ": loans " + stage.state();
    if (model.stage(stage).value().isEmpty()) {
      return List.of(
          new Exhibit.Caption(title, "It was not fitted: " + model.stage(stage).whyNot() + "."));
    }
    List<Case> own =
        sample.stream()
            .filter(
                row -> row.target().part().isEmpty() || row.target().part().equals(stage.title()))
            .toList();
    Map<Loan.Input, FittedRange> ranges = new EnumMap<>(Loan.Input.class);
    Map<Loan.Input, Double> typical = new EnumMap<>(Loan.Input.class);
    for (Loan.Input input : Loan.Input.values()) {
      if (model.uses(stage, input)) {
        FittedRange range =
            model.support().ranges().find(stage.nameOf(input)).orElse(usual(input, model));
        ranges.put(input, new FittedRange(input.label(), range.low(), range.high()));
        typical.put(
            input,
            own.isEmpty()
                ? (range.low() + range.high()) / 2
                : new Median()
                    .evaluate(
                        own.stream().mapToDouble(row -> row.number(input.label())).toArray()));
      }
    }
    String loan =
        typical.entrySet().stream()
            .map(
                each ->
                    PlainNames.inSentence(each.getKey().label())
                        + " "
                        + PlainNames.display(each.getKey().label(), each.getValue())
                            .text(each.getValue()))
            .collect(Collectors.joining(", "));
    List<Exhibit> exhibits =
        new ArrayList<>(
            List.of(
                new Exhibit.Caption(
                    title,
                    loan.isEmpty()
                        ? "The LGD is the same for every borrower."
                        : "Each chart moves one input. The others stay at: " + loan + ".")));
    if (stage == Stage.CHARGED_OFF) {
      exhibits.add(
          Exhibit.Plot.along(
                  new FittedRange("months_since_chargeoff", 0, model.terms().maxMonths()),
                  LGD,
                  months -> model.chargedOff().get().lgd(months, loan(typical), model.terms()))
              .over(monthsInput));
    }
    ranges.forEach(
        (input, range) ->
            exhibits.add(
                Exhibit.Plot.along(
                        range,
                        LGD,
                        x -> {
                          Map<Loan.Input, Double> moved = new EnumMap<>(typical);
                          moved.put(input, x);
                          return model.lgd(stage, 0, loan(moved));
                        })
                    .over(stage.nameOf(input))));
    return exhibits;
  }

  private static Loan loan(Map<Loan.Input, Double> values) {
    ToDoubleFunction<Loan.Input> value = input -> values.getOrDefault(input, Double.NaN);
    return new Loan(
        value.applyAsDouble(Loan.Input.LOAN_AGE),
        value.applyAsDouble(Loan.Input.DTI),
        value.applyAsDouble(Loan.Input.FICO),
        value.applyAsDouble(Loan.Input.LTV));
  }

  /** The range to draw for a model that was saved without its own. */
  private static FittedRange usual(Loan.Input input, ChainModel model) {
    double dti = model.dtiInPoints() ? 100 : 1;
    return switch (input) {
      case LOAN_AGE -> new FittedRange(input.label(), 0, 60);
      case DTI -> new FittedRange(input.label(), 0.1 * dti, 0.6 * dti);
      case FICO -> new FittedRange(input.label(), 550, 850);
      case LTV -> new FittedRange(input.label(), 0.4, 1.4);
    };
  }

  private List<Exhibit> studies() {
    String periods =
        table.section("periods").entries().stream()
            .map(
                period ->
                    Words.format(
                        "The %s period is %s months: %s.",
                        period.get("period").text(),
                        period.get("months").text(),
                        period.get("reason").text()))
            .collect(Collectors.joining(" "));
    List<Exhibit.Trace> probations =
        new ArrayList<>(List.of(trace("probation_study", "year", "delinquent", "Late loans")));
    ProbationStudy.PERIODS.forEach(
        months ->
            probations.add(
                trace(
                    "probation_study",
                    "year",
                    "probation_" + months,
                    "Cured " + months + " months")));
    return List.of(
        new Exhibit.Caption("The three studies", periods),
        new Exhibit.Plot(
            "Probation: defaults after a cure",
            new Exhibit.Axis("Year", Display.YEAR),
            new Exhibit.Axis("Default rate", Display.SHARE),
            probations),
        new Exhibit.Plot(
            "Resolution: defaults that have ended",
            new Exhibit.Axis("Months since default", Display.NUMBER),
            new Exhibit.Axis("Share of defaults", Display.SHARE),
            List.of(trace("resolution_study", "month", "all_vintages", "Ended"))),
        new Exhibit.Plot(
            "Recovery after charge-off",
            new Exhibit.Axis("Months since charge-off", Display.NUMBER),
            new Exhibit.Axis("Recovered so far", Display.SHARE),
            List.of(trace("recovery_study", "month", "cumulative_recovery", "Recovered"))));
  }

  private Exhibit.Trace trace(String section, String x, String y, String name) {
    Function<String, List<Double>> column =
        header ->
            table.section(section).entries().stream()
                .map(entry -> entry.get(header).number(Quantity.ANY, Double.NaN))
                .toList();
    return new Exhibit.Trace(name, Exhibit.Stroke.LINE, column.apply(x), column.apply(y));
  }

  private List<Exhibit> tree() {
    String title = "Model II: loans in default";
    if (model.defaulted().value().isEmpty()) {
      return List.of(
          new Exhibit.Caption(title, "It was not fitted: " + model.defaulted().whyNot() + "."));
    }
    List<Section.Entry> leaves = table.section("model_ii_rules").entries();
    List<List<?>> rules =
        leaves.stream()
            .limit(MOST_RULES)
            .<List<?>>map(
                leaf ->
                    List.of(
                        inWords(leaf.get("rule").text()),
                        leaf.get("lgd").number(Quantity.ANY),
                        leaf.get("rows").number(Quantity.ANY),
                        leaf.get("accounts").number(Quantity.ANY)))
            .toList();
    Map<String, Double> importance = new LinkedHashMap<>();
    table
        .section("model_ii_importance")
        .entries()
        .forEach(
            input ->
                importance.put(
                    PlainNames.of(input.get("input").text()),
                    input.get("importance").number(Quantity.ANY)));
    return List.of(
        new Exhibit.Caption(
            title,
            "The tree gives each loan the LGD of the one rule that it meets."
                + (leaves.size() > MOST_RULES
                    ? " The model table has the rest of its " + leaves.size() + " rules."
                    : "")),
        new Exhibit.Listing(
            List.of(
                new Exhibit.Axis("Rule", Display.NUMBER),
                LGD,
                new Exhibit.Axis("Rows", Display.NUMBER),
                new Exhibit.Axis("Loans", Display.NUMBER)),
            rules),
        Exhibit.Bars.of(
            "What the tree's splits explain",
            new Exhibit.Axis("Importance", Display.SHARE),
            importance));
  }

  private static String rounded(MatchResult number) {
    return Words.exact(new BigDecimal(number.group()).round(LIMIT_DIGITS).doubleValue());
  }

  private static String inWords(String rule) {
    String words = LIMIT.matcher(rule).replaceAll(ChainExhibits::rounded).replace("<=", "≤");
    for (String input : DefaultedModel.INPUTS) {
      words = words.replace(input, PlainNames.inSentence(input));
    }
    return PlainNames.capitalised(words);
  }
}
