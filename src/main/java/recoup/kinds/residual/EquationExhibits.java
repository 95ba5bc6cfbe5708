package recoup.kinds.residual;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.base.FittedRange;
import recoup.base.Months;
import recoup.base.Words;
import recoup.kinds.core.RangeSection;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.Interaction;
import recoup.kinds.evidence.PlainNames;
import recoup.model.residual.DataSupport;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.stats.Logit;
import recoup.table.model.ModelTable;

/** The shapes of a published equation's terms in age, usage and the economy, on one vehicle. */
record EquationExhibits(
    ModelTable table, PublishedModel model, EconomyMonths economy, Identity vehicle) {

  List<Exhibit> all() {
    // A slope by level is named as in "gas_growth * fuel=diesel".
    Set<String> pairs =
        table.section("coefficients").entries().stream()
            .map(entry -> entry.get("term").text().replaceFirst("=.*", ""))
            .collect(Collectors.toSet());
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(
        new Exhibit.Caption(
            "Age, usage and the economy",
            Words.format(
                "Each chart moves one input of a %s in %s, against its average in the sales. Where"
                    + " its slope differs by a feature, the commonest levels each have a line.%s",
                vehicle.cohort(),
                Display.MONTH.text(economy.last()),
                model.basis().macroVariables().isEmpty()
                    ? " This model has no terms in the economy."
                    : " The economy's series move together, so one term's slope may mislead: judge"
                        + " them by the stresses.")));
    List<Variable> variables = new ArrayList<>(List.of(Variable.AGE, Variable.MPY));
    variables.addAll(model.basis().macroVariables());
    for (Variable variable : variables) {
      List<Feature> features =
          Feature.ALL.stream()
              .filter(feature -> pairs.contains(variable.label() + " * " + feature.label()))
              .toList();
      if (features.isEmpty()) {
        exhibits.add(
            chart(
                "By " + PlainNames.inSentence(input(variable)),
                variable,
                List.of(line(ResidualExhibits.EFFECT.title(), variable, vehicle.levels()))));
      }
      features.forEach(feature -> exhibits.add(chart(variable, feature)));
    }
    return exhibits;
  }

  private Exhibit chart(Variable variable, Feature feature) {
    int count = Math.min(Interaction.MOST_LINES, model.basis().levels().of(feature).size());
    return chart(
        PlainNames.both(input(variable), feature.label()),
        variable,
        IntStream.range(0, count)
            .mapToObj(
                level -> {
                  int[] levels = vehicle.levels().toArray();
                  levels[feature.index()] = level;
                  return line(
                      PlainNames.level(model.basis().levels().name(feature, level)),
                      variable,
                      ImmutableIntArray.copyOf(levels));
                })
            .toList());
  }

  private Exhibit chart(String title, Variable variable, List<Exhibit.Trace> lines) {
    String input = input(variable);
    Exhibit.Axis across =
        new Exhibit.Axis(
            PlainNames.of(input), input.contains("growth") ? Display.SHARE : Display.NUMBER);
    Exhibit.Plot plot = new Exhibit.Plot(title, across, ResidualExhibits.EFFECT, lines);
    return variable.series().isPresent() ? economy.marked(plot, variable) : plot.over(input);
  }

  private Exhibit.Trace line(String name, Variable variable, ImmutableIntArray levels) {
    Basis basis = model.basis();
    int month = economy.last();
    int age = VehicleAge.months(vehicle.cohort().modelYear(), Months.toYearMonth(month));
    DoubleUnaryOperator share =
        x -> {
          Point point =
              basis.point(
                  levels,
                  month,
                  variable == Variable.AGE ? (int) Math.round(x) : age,
                  basis.centre(Variable.MPY),
                  vehicle.knownMsrp().orElse(Math.exp(basis.centre(Variable.LOG_MSRP))),
                  economy.history());
          Point moved =
              variable == Variable.AGE ? point : point.with(variable, x - basis.centre(variable));
          return Logit.logistic(
              model.pricer().value(vehicle.cohort(), moved).logit(OptionalDouble.empty()));
        };
    DoubleUnaryOperator change =
        x -> share.applyAsDouble(x) / share.applyAsDouble(basis.centre(variable)) - 1;
    if (variable == Variable.AGE) {
      return Exhibit.Trace.of(
          name, IntStream.rangeClosed(basis.youngest(), basis.oldest()).asDoubleStream(), change);
    }
    if (variable == Variable.MPY) {
      double usual = basis.centre(variable);
      FittedRange fitted =
          RangeSection.read(table)
              .find(DataSupport.MPY)
              .orElse(new FittedRange("", usual / 2, 2 * usual));
      return Exhibit.Trace.over(name, fitted.low(), Math.min(fitted.high(), 4 * usual), change);
    }
    DoubleSummaryStatistics range = economy.range(variable);
    return Exhibit.Trace.over(name, range.getMin(), range.getMax(), change);
  }

  private static String input(Variable variable) {
    return switch (variable) {
      case AGE -> ResidualExaminer.AGE;
      case MPY -> DataSupport.MPY;
      default -> variable.label();
    };
  }
}
