package recoup.model.residual.equation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recoup.model.economy.Economy;
import recoup.model.vehicle.Feature;
import recoup.stats.Expansion;
import recoup.stats.SparseRow;

/**
 * A design as it is within one month. There the economy and the season are constants, so a column
 * such as gas growth by segment is a multiple of the segment's own. Without such columns the
 * champion's row has 18 entries for 44, and a sixth of the products.
 */
public final class ShortDesign {
  /** The columns of a variable that differs between vehicles: one, or one for each level. */
  private record Slopes(Variable variable, @Nullable Feature feature) {
    static Slopes behind(Design.Block block) {
      boolean macro = block.variable().series().isPresent();
      return new Slopes(macro ? Variable.CONSTANT : block.variable(), block.feature());
    }
  }

  private static final int NO_FEATURE = -1;

  private final Design design;
  private final Map<Slopes, Integer> firstColumns = new LinkedHashMap<>();
  private final int size;

  // The same for each entry of a row, as arrays, since fill runs for every sale.
  private final int[] firsts;
  private final int[] features;
  private final int[] variables;
  private final double[] centres;
  private final boolean hasMsrp;

  public ShortDesign(Design design) {
    this.design = design;
    int columns = 0;
    for (Design.Block block : design.blocks()) {
      if (firstColumns.putIfAbsent(Slopes.behind(block), columns) == null) {
        columns += block.levels();
      }
    }
    this.size = columns;
    this.firsts = firstColumns.values().stream().mapToInt(first -> first).toArray();
    this.features =
        firstColumns.keySet().stream()
            .map(Slopes::feature)
            .mapToInt(feature -> feature == null ? NO_FEATURE : feature.index())
            .toArray();
    this.variables = firstColumns.keySet().stream().mapToInt(of -> of.variable().index()).toArray();
    this.centres = Variable.ALL.stream().mapToDouble(design.basis()::centre).toArray();
    this.hasMsrp = design.uses(Variable.LOG_MSRP);
  }

  public int size() {
    return size;
  }

  /** A row to fill again and again, with room for some responses. */
  public Filler filler(int responses) {
    return new Filler(responses);
  }

  /**
   * How a month's short rows become the design's.
   *
   * @param spare how many columns to leave unset between the design's and the responses
   */
  public Expansion expansion(int month, Economy economy, int spare, int responses) {
    Expansion expansion = new Expansion(design.size() + spare + responses);
    for (Design.Block block : design.blocks()) {
      Variable variable = block.variable();
      double multiple =
          variable.series().isPresent()
              ? variable.in(economy, month) - centres[variable.index()]
              : 1;
      int first = Objects.requireNonNull(firstColumns.get(Slopes.behind(block)));
      for (int level = 0; level < block.levels(); level++) {
        expansion.set(block.column(level, month), first + level, multiple);
      }
    }
    for (int response = 0; response < responses; response++) {
      expansion.set(design.size() + spare + response, size + response, 1);
    }
    return expansion;
  }

  /** Makes short rows, each in the place of the last. Not thread-safe. */
  public final class Filler {
    private final SparseRow row;
    private final double[] values = new double[Variable.ALL.size()];

    private Filler(int responses) {
      row = new SparseRow(firsts.length + responses);
      values[Variable.CONSTANT.index()] = 1;
    }

    /** The row of a vehicle with a level's number for each feature. */
    public SparseRow fill(int[] levels, int age, double mpy, double msrp) {
      double centredAge = set(Variable.AGE, age);
      set(Variable.AGE_SQUARED, centredAge * centredAge);
      set(Variable.MPY, mpy);
      if (hasMsrp) {
        set(Variable.LOG_MSRP, Math.log(msrp));
      }
      row.clear();
      for (int entry = 0; entry < firsts.length; entry++) {
        int level = features[entry] == NO_FEATURE ? 0 : levels[features[entry]];
        row.add(firsts[entry] + level, values[variables[entry]]);
      }
      return row;
    }

    private double set(Variable variable, double value) {
      values[variable.index()] = value - centres[variable.index()];
      return values[variable.index()];
    }
  }
}
