package recoup.model.residual.equation;

import static recoup.model.residual.equation.Variable.AGE;
import static recoup.model.residual.equation.Variable.AGE_SQUARED;
import static recoup.model.residual.equation.Variable.CONSTANT;
import static recoup.model.residual.equation.Variable.DEBT_SERVICE;
import static recoup.model.residual.equation.Variable.GAS_GROWTH;
import static recoup.model.residual.equation.Variable.LOG_MSRP;
import static recoup.model.residual.equation.Variable.MPY;
import static recoup.model.residual.equation.Variable.REGISTRATIONS_GROWTH;
import static recoup.model.residual.equation.Variable.UNEMPLOYMENT_CHANGE;
import static recoup.model.vehicle.Feature.BODY;
import static recoup.model.vehicle.Feature.DRIVE;
import static recoup.model.vehicle.Feature.FUEL;
import static recoup.model.vehicle.Feature.REGION;
import static recoup.model.vehicle.Feature.SALE_TYPE;
import static recoup.model.vehicle.Feature.SEGMENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import recoup.model.vehicle.Feature;

/**
 * The columns of an equation, in the order in which aliased ones are found. They come in blocks, in
 * each of which a vehicle has one non-zero entry. A feature's commonest level comes last in its
 * block, so that it is the aliased one, from which the others are measured.
 */
public final class Design {
  /** A variable's slopes: one, or one for each level of a feature, month of the year, or both. */
  record Block(Variable variable, @Nullable Feature feature, boolean monthly, int first, int size) {
    int column(Point point) {
      return column(feature == null ? 0 : point.levels().get(feature.index()), point.month());
    }

    int column(int level, int month) {
      return first + size - (monthly ? 12 * (level + 1) - month % 12 : level + 1);
    }

    /** What the block's term belongs to, in an explanation in money. */
    String driver() {
      return switch (variable) {
        case CONSTANT ->
            monthly ? "month of the year" : feature == null ? Term.TYPICAL : feature.label();
        case AGE, AGE_SQUARED -> "age";
        case MPY -> "mileage";
        case LOG_MSRP -> Term.MSRP;
        default -> "economy";
      };
    }

    int levels() {
      return monthly ? size / 12 : size;
    }
  }

  private final Basis basis;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Variable, List<Block>> byVariable = new EnumMap<>(Variable.class);
  private final List<String> terms = new ArrayList<>();

  private Design(Basis basis) {
    this.basis = basis;
    add(CONSTANT, null, false);
  }

  /** The champion's equation, with log MSRP if the basis has it. */
  public static Design champion(Basis basis) {
    Design design = new Design(basis);
    Feature.ALL.forEach(feature -> design.add(CONSTANT, feature, false));
    design.add(LOG_MSRP, null, false);
    design.addAgeing();
    design.addInteractions();
    return design;
  }

  /** The challenger's first step: a sale's rank among its like. */
  public static Design rank(Basis basis) {
    Design design = new Design(basis);
    Feature.ALL.forEach(feature -> design.add(CONSTANT, feature, false));
    design.add(MPY, null, false);
    design.addInteractions();
    return design;
  }

  /** The challenger's second step: a percentile of a group's prices. */
  public static Design percentile(Basis basis) {
    Design design = new Design(basis);
    // Segment by month implies this; without it, a short history's fit would hang on the centres.
    design.add(CONSTANT, SEGMENT, false);
    design.addAgeing();
    design.add(CONSTANT, SEGMENT, true);
    return design;
  }

  public Basis basis() {
    return basis;
  }

  /** Each column's name. */
  public List<String> terms() {
    return Collections.unmodifiableList(terms);
  }

  public int size() {
    return terms.size();
  }

  /** Whether any column has the variable. */
  public boolean uses(Variable variable) {
    return byVariable.containsKey(variable);
  }

  /** The columns of a segment's interactions. */
  public IntStream slopesOf(int segment) {
    return blocks.stream()
        .filter(block -> block.feature() == SEGMENT)
        .filter(block -> block.variable() != CONSTANT || block.monthly())
        .flatMapToInt(
            block -> IntStream.rangeClosed(block.column(segment, 0), block.column(segment, 11)));
  }

  List<Block> blocks() {
    return blocks;
  }

  List<Block> blocksOf(Variable variable) {
    return byVariable.getOrDefault(variable, List.of());
  }

  private void addAgeing() {
    List.of(AGE, AGE_SQUARED, MPY).forEach(variable -> add(variable, null, false));
    add(CONSTANT, null, true);
    Variable.MACRO.forEach(variable -> add(variable, null, false));
    List.of(AGE, MPY).forEach(variable -> add(variable, SEGMENT, false));
    Variable.MACRO.forEach(variable -> add(variable, SEGMENT, false));
  }

  private void addInteractions() {
    List.of(REGION, BODY).forEach(feature -> add(UNEMPLOYMENT_CHANGE, feature, false));
    List.of(FUEL, DRIVE, REGION).forEach(feature -> add(GAS_GROWTH, feature, false));
    List.of(FUEL, SALE_TYPE, BODY).forEach(feature -> add(DEBT_SERVICE, feature, false));
    add(REGISTRATIONS_GROWTH, SALE_TYPE, false);
  }

  /** Adds a block, unless the basis lacks a part of it. */
  private void add(Variable variable, @Nullable Feature feature, boolean monthly) {
    if (!basis.has(variable)
        || (feature != null && !basis.levels().has(feature))
        || (monthly && !basis.seasonal())) {
      return;
    }
    int first = terms.size();
    int levels = feature == null ? 1 : basis.levels().of(feature).size();
    for (int level = levels - 1; level >= 0; level--) {
      for (int month = 1; month <= (monthly ? 12 : 1); month++) {
        List<String> parts = new ArrayList<>();
        if (variable != CONSTANT) {
          parts.add(variable.label());
        }
        if (feature != null) {
          parts.add(feature.label() + "=" + basis.levels().name(feature, level));
        }
        if (monthly) {
          parts.add("month=" + month);
        }
        terms.add(parts.isEmpty() ? "intercept" : String.join(" * ", parts));
      }
    }
    Block block = new Block(variable, feature, monthly, first, terms.size() - first);
    blocks.add(block);
    byVariable.computeIfAbsent(variable, none -> new ArrayList<>()).add(block);
  }
}
