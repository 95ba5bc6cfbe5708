package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import recoup.base.Months;
import recoup.kinds.economy.MacroRoles;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.Breakdown;
import recoup.model.residual.Breakdown.Line;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.Valuation;
import recoup.table.grid.Grid;

/** The two tables that explain a forecast. Its cautions go in the note of the last row. */
public final class Explanation {
  private Explanation() {}

  /** Each input as used, and each term. Only terms fill the fourth column, so that it adds up. */
  public static Grid ofTerms(ResidualModel model, Forecast forecast, OptionalDouble quality) {
    Breakdown breakdown = forecast.valuation().breakdown(quality);
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(
            "model",
            "method",
            model.method().label(),
            model.synthetic() ? MacroRoles.SYNTHETIC : ""));
    lines.addAll(breakdown.vehicle());
    lines.add(
        Line.input("scenario", forecast.economy().scenario().label(), scenario(model, forecast)));
    lines.addAll(breakdown.economy());
    lines.add(Line.input("quality", quality, quality.isPresent() ? Breakdown.GIVEN : "not given"));
    breakdown.calculation().forEach(line -> lines.add(beforeMarket(line, forecast)));
    if (forecast.factor() != 1) {
      lines.addAll(afterMarket(forecast, quality, breakdown));
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("part", "item", "value", breakdown.scale(), "note"));
    for (Line line : lines) {
      String note = rows.size() == lines.size() ? withCautions(line.note(), forecast) : line.note();
      rows.add(List.of(line.part(), line.item(), line.value(), line.share(), note));
    }
    return Grid.ofRows(rows);
  }

  /** From the typical car to this one. The amounts add up to the forecast. */
  public static Grid inMoney(ResidualModel model, Forecast forecast, OptionalDouble quality) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("item", "amount", "value", "note"));
    double before = 0;
    for (Valuation.Step step : forecast.steps(quality)) {
      rows.add(List.of(step.name(), step.value() - before, step.value(), step.note()));
      before = step.value();
    }
    List<String> notes = new ArrayList<>(List.of("the sum of the amounts"));
    if (isMissed(model, forecast)) {
      notes.add("scenario " + scenario(model, forecast));
    }
    if (model.synthetic()) {
      notes.add(MacroRoles.SYNTHETIC);
    }
    rows.add(
        List.of(
            "forecast",
            "",
            forecast.value(quality),
            withCautions(String.join("; ", notes), forecast)));
    return Grid.ofRows(rows);
  }

  /**
   * Renames a result that the market has yet to move, so that ptm and value are always the
   * forecast.
   */
  private static Line beforeMarket(Line line, Forecast forecast) {
    return forecast.factor() != 1 && isPrice(line)
        ? Line.of(line.part(), line.item() + " before the market", line.value(), line.note())
        : line;
  }

  private static List<Line> afterMarket(
      Forecast forecast, OptionalDouble quality, Breakdown breakdown) {
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(
            "result",
            "market factor",
            forecast.factor(),
            "the scenario's market over the baseline's"));
    for (Line line : breakdown.calculation()) {
      if (isPrice(line)) {
        double price = line.item().equals("ptm") ? forecast.ptm(quality) : forecast.value(quality);
        lines.add(Line.of(line.part(), line.item(), price, "times the market factor"));
      }
    }
    return lines;
  }

  private static boolean isPrice(Line line) {
    return line.part().equals("result") && Set.of("ptm", "value").contains(line.item());
  }

  private static boolean isMissed(ResidualModel model, Forecast forecast) {
    return !forecast.economy().isBaseline()
        && !model.isReached(forecast.economy(), forecast.month());
  }

  private static String scenario(ResidualModel model, Forecast forecast) {
    Economy economy = forecast.economy();
    String whyNone = model.outlook().whyNone();
    if (economy.isBaseline() && !whyNone.isEmpty()) {
      return "the model has no macro terms: " + whyNone;
    }
    if (economy.scenario() instanceof Scenario.Named named
        && named.start().isEmpty()
        && !economy.isBaseline()
        && !economy.hasShocks()) {
      return "at every date";
    }
    return "from "
        + Months.text(economy.start())
        + (isMissed(model, forecast)
            ? "; IT DOES NOT REACH THIS DATE, so the forecast is the baseline's"
            : "");
  }

  private static String withCautions(String note, Forecast forecast) {
    List<String> cautions = forecast.cautions();
    return cautions.isEmpty() ? note : note + ". Caution: " + String.join("; ", cautions);
  }
}
