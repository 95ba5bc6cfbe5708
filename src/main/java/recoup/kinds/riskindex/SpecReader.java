package recoup.kinds.riskindex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.riskindex.Metric;
import recoup.model.riskindex.RiskIndex;
import recoup.model.riskindex.SCurve;
import recoup.model.riskindex.Scale;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Options;

/** Reads a risk index's spec: one row for each metric. */
public final class SpecReader {
  private static final Role METRIC = Role.of("metric", "the metric's name", "name");
  private static final Role SAFEST = Role.of("safest", "its safest value");
  private static final Role RISKIEST = Role.of("riskiest", "its riskiest value");
  private static final Role WEIGHT =
      Role.of("weight", "its weight", "weights", "weighting", "wt", "w");
  private static final Point U = Point.named("u", "risky");
  private static final Point V = Point.named("v", "safe");

  /** The columns of one of the S-curve's two points. */
  private record Point(Role x, Role raw, Role y) {
    static Point named(String name, String word) {
      return new Point(
          Role.of("x" + name, "the point's place on the scale", word + " place"),
          Role.of("raw_" + name, "the same in the metric's units", word + " value"),
          Role.of("y" + name, "the curve's height there", "risk at " + word + " point"));
    }
  }

  private final Table table;

  private SpecReader(CellSource cells) {
    table =
        Table.of(
            cells,
            List.of(METRIC, SAFEST, RISKIEST, WEIGHT, U.x, U.raw, U.y, V.x, V.raw, V.y),
            Options.NONE);
  }

  /** The index that the spec describes. A bad row is a failure that names its metric. */
  public static RiskIndex read(CellSource cells) {
    return new SpecReader(cells).index();
  }

  private RiskIndex index() {
    for (String header : table.header().names()) {
      if (!table.has(WEIGHT)
          && header.length() > 4
          && Names.nearest(header, List.of(WEIGHT.name())).isPresent()) {
        throw Failure.value("spec has the header %s; did you mean weight?", Words.quote(header));
      }
    }
    List<Row> rows = new ArrayList<>();
    table.forEach(rows::add);
    boolean weighted = rows.stream().anyMatch(row -> isGiven(row, WEIGHT));
    Map<String, Metric> metrics = new LinkedHashMap<>();
    for (Row row : rows) {
      Field name = field(row, METRIC);
      if (name.isBlank() || metrics.containsKey(Names.key(name.text()))) {
        throw name.wrongKind("each metric a name of its own");
      }
      try {
        Scale scale = new Scale(number(row, SAFEST), number(row, RISKIEST));
        SCurve curve =
            SCurve.through(
                place(row, U, scale), number(row, U.y), place(row, V, scale), number(row, V.y));
        metrics.put(
            Names.key(name.text()),
            new Metric(name.text(), scale, curve, weighted ? number(row, WEIGHT) : 1));
      } catch (Failure failure) {
        throw failure.in("For the metric " + name.text());
      }
    }
    return new RiskIndex(List.copyOf(metrics.values()));
  }

  private double place(Row row, Point point, Scale scale) {
    if (!isGiven(row, point.raw)) {
      return number(row, point.x);
    }
    if (isGiven(row, point.x)) {
      throw Failure.value("%s and %s are both given; keep one.", point.x.name(), point.raw.name());
    }
    return scale.place(number(row, point.raw));
  }

  private boolean isGiven(Row row, Role role) {
    return table.has(role) && !field(row, role).isBlank();
  }

  private double number(Row row, Role role) {
    return field(row, role).number(Quantity.ANY);
  }

  private Field field(Row row, Role role) {
    if (table.candidates(role).size() != 1) {
      throw Failure.value(
          "spec needs one column headed %s (the headers are %s).",
          role.name(), table.header().listed());
    }
    return row.field(table.column(role));
  }
}
