package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** DSUM and the other functions that take a table, one of its fields, and a table of criteria. */
final class Databases {
  static final ImmutableMap<String, Builtin> FUNCTIONS =
      ImmutableMap.of(
          "DAVERAGE DCOUNT DCOUNTA DGET DMAX DMIN DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP",
          Databases::summary);

  private Databases() {}

  private static ValueEval summary(Arguments a) throws EvaluationException {
    AreaEval table = a.range(0);
    int[] rows = IntStream.range(1, table.getHeight()).filter(criteria(a, table)).toArray();
    if (!a.has(1) && a.name().startsWith("DCOUNT")) {
      return new NumberEval(rows.length);
    }
    int field = a.value(1) instanceof NumberEval ? (int) a.number(1) - 1 : field(table, a.text(1));
    Arguments.require(field >= 0 && field < table.getWidth(), ErrorEval.VALUE_INVALID);
    List<ValueEval> cells =
        Arrays.stream(rows).mapToObj(row -> table.getRelativeValue(row, field)).toList();
    if (!a.name().equals("DGET")) {
      return Aggregates.over(a.name().substring(1), cells);
    }
    a.refuseIf(cells.contains(BlankEval.instance), "of an empty cell");
    Arguments.require(!cells.isEmpty(), ErrorEval.VALUE_INVALID);
    return cells.size() == 1 ? cells.get(0) : ErrorEval.NUM_ERROR;
  }

  /** A record must meet all the criteria of any one row. */
  private static IntPredicate criteria(Arguments a, AreaEval table) throws EvaluationException {
    AreaEval criteria = a.range(2);
    a.refuseIf(criteria.getHeight() < 2, "with no row of criteria");
    IntPredicate any = record -> false;
    for (int row = 1; row < criteria.getHeight(); row++) {
      IntPredicate all = record -> true;
      for (int column = 0; column < criteria.getWidth(); column++) {
        ValueEval given = criteria.getRelativeValue(row, column);
        if (!(given instanceof BlankEval)) {
          int field = field(table, heading(criteria, column));
          a.refuseIf(field < 0, "with a criterion that is under no field's name");
          a.refuseIf(
              given instanceof StringEval text && text.getStringValue().isEmpty(),
              "with empty text as a criterion");
          Predicate<ValueEval> test = Criterion.ofDatabase(given);
          all = all.and(record -> test.test(table.getRelativeValue(record, field)));
        }
      }
      any = any.or(all);
    }
    return any;
  }

  private static int field(AreaEval table, String name) {
    return IntStream.range(0, table.getWidth())
        .filter(column -> !name.isEmpty() && heading(table, column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  private static String heading(AreaEval table, int column) {
    return OperandResolver.coerceValueToString(table.getRelativeValue(0, column));
  }
}
