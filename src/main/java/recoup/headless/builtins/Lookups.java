package recoup.headless.builtins;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * MATCH and the lookups. Excel's approximate match halves the range, so on values out of order its
 * answer is an accident of where it looked; such a lookup is refused.
 */
final class Lookups {
  private static final int MAX_KEPT_CELLS = 4_000_000;

  /** An approximate match checks the whole range, and a column of formulas shares that range. */
  private final Cache<List<Integer>, List<ValueEval>> kept =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MAX_KEPT_CELLS)
          .<List<Integer>, List<ValueEval>>weigher((range, cells) -> cells.size())
          .build();

  ImmutableMap<String, Builtin> functions() {
    return ImmutableMap.of(
        "MATCH", this::match,
        "VLOOKUP HLOOKUP", this::inTable,
        "LOOKUP", this::lookup,
        "XMATCH", a -> new NumberEval(found(extended(a, 2)) + 1),
        "XLOOKUP", this::xlookup);
  }

  private ValueEval match(Arguments a) throws EvaluationException {
    ValueEval key = a.value(0);
    AreaEval line = a.range(1);
    int direction = a.count() > 2 ? (int) Math.signum(a.number(2)) : 1;
    Arguments.require(line.isRow() || line.isColumn(), ErrorEval.NA);
    return new NumberEval(
        found(direction == 0 ? exact(a, key, line) : sorted(a, key, line, direction)) + 1);
  }

  private ValueEval inTable(Arguments a) throws EvaluationException {
    ValueEval key = a.value(0);
    AreaEval table = a.range(1);
    boolean down = a.name().equals("VLOOKUP");
    int offset = (int) a.number(2) - 1;
    AreaEval line = edge(table, down, 0);
    int place = found(a.count() < 4 || a.flag(3) ? sorted(a, key, line, 1) : exact(a, key, line));
    Arguments.require(offset >= 0, ErrorEval.VALUE_INVALID);
    Arguments.require(
        offset < (down ? table.getWidth() : table.getHeight()), ErrorEval.REF_INVALID);
    return down ? table.getRelativeValue(place, offset) : table.getRelativeValue(offset, place);
  }

  private ValueEval lookup(Arguments a) throws EvaluationException {
    ValueEval key = a.value(0);
    AreaEval table = a.range(1);
    boolean down = table.getHeight() >= table.getWidth();
    int place = found(sorted(a, key, edge(table, down, 0), 1));
    AreaEval results =
        a.has(2)
            ? a.range(2)
            : edge(table, down, (down ? table.getWidth() : table.getHeight()) - 1);
    a.refuseIf(
        !(results.isRow() || results.isColumn()) || place >= length(results),
        "with results of another shape");
    return at(results, place);
  }

  private ValueEval xlookup(Arguments a) throws EvaluationException {
    AreaEval line = a.range(1);
    AreaEval results = a.range(2);
    boolean down = line.isColumn() && line.getHeight() == results.getHeight();
    Arguments.require(
        down || (line.isRow() && line.getWidth() == results.getWidth()), ErrorEval.VALUE_INVALID);
    int place = extended(a, 4);
    return place < 0 && a.has(3) ? a.get(3) : edge(results, !down, found(place));
  }

  /** The place that XMATCH or XLOOKUP finds, given where their two modes are; -1 if none. */
  private int extended(Arguments a, int modes) throws EvaluationException {
    ValueEval key = a.value(0);
    AreaEval line = a.range(1);
    int mode = (int) a.number(modes, 0);
    int search = (int) a.number(modes + 1, 1);
    Arguments.require(line.isRow() || line.isColumn(), ErrorEval.VALUE_INVALID);
    a.refuseIf(mode < -1 || mode > 2 || search == 0 || Math.abs(search) > 2, "in this mode");
    a.refuseIf(key instanceof BlankEval && (mode != 0 || search != 1), "of an empty cell");
    if (Math.abs(search) == 2) {
      requireStrictOrder(a, key, line, search / 2);
    }
    Predicate<ValueEval> same = equalTo(key, mode == 2);
    int length = length(line);
    int best = -1;
    boolean mixed = false;
    for (int step = 0; step < length; step++) {
      int i = search == -1 ? length - 1 - step : step;
      ValueEval cell = at(line, i);
      if (same.test(cell)) {
        return i;
      }
      if (!Ordering.areComparable(cell, key)) {
        mixed |= !(cell instanceof BlankEval) || mode == 1;
      } else if (Math.abs(mode) == 1
          && mode * Ordering.compare(cell, key) > 0
          && (best < 0 || mode * Ordering.compare(cell, at(line, best)) < 0)) {
        best = i;
      }
    }
    // These two rank values of every type together, and so might settle for one of another.
    a.refuseIf(best < 0 && mixed && Math.abs(mode) == 1, "among values of several types");
    return best;
  }

  private void requireStrictOrder(Arguments a, ValueEval key, AreaEval line, int direction) {
    List<ValueEval> cells = cells(line);
    for (int i = 0; i < cells.size(); i++) {
      a.refuseIf(
          !Ordering.areComparable(cells.get(i), key)
              || (i > 0 && direction * Ordering.compare(cells.get(i - 1), cells.get(i)) >= 0),
          "by binary search, among values that repeat or are not sorted,");
    }
  }

  private static int exact(Arguments a, ValueEval key, AreaEval line) {
    boolean blank = key instanceof BlankEval;
    Predicate<ValueEval> same =
        blank
            ? equalTo(NumberEval.ZERO, false).or(equalTo(StringEval.EMPTY_INSTANCE, false))
            : equalTo(key, true);
    int place =
        IntStream.range(0, length(line)).filter(i -> same.test(at(line, i))).findFirst().orElse(-1);
    a.refuseIf(blank && place >= 0, "of an empty cell, among zeros or empty text,");
    return place;
  }

  /** The last place that is not past the key. Only values of the key's type count. */
  private int sorted(Arguments a, ValueEval given, AreaEval line, int direction) {
    ValueEval key = given instanceof BlankEval ? NumberEval.ZERO : given;
    List<ValueEval> cells = cells(line);
    int place = -1;
    int reached = -1;
    for (int i = 0; i < cells.size(); i++) {
      ValueEval cell = cells.get(i);
      if (Ordering.areComparable(cell, key)) {
        int side = direction * Integer.signum(Ordering.compare(cell, key));
        a.refuseIf(side < reached, "with an approximate match, among values that are not sorted,");
        a.refuseIf(direction < 0 && side == 0 && reached == 0, "among falling values that repeat");
        reached = side;
        place = side <= 0 ? i : place;
      }
    }
    return place;
  }

  private List<ValueEval> cells(AreaEval line) {
    if (line instanceof CacheAreaEval) {
      return Areas.cells(line);
    }
    List<Integer> range =
        List.of(
            line.getFirstSheetIndex(),
            line.getFirstRow(),
            line.getFirstColumn(),
            line.getHeight(),
            line.getWidth());
    List<ValueEval> cells = kept.getIfPresent(range);
    if (cells == null) {
      cells = Areas.cells(line);
      kept.put(range, cells);
    }
    return cells;
  }

  private static Predicate<ValueEval> equalTo(ValueEval key, boolean wildcards) {
    if (key instanceof StringEval text) {
      String sought = text.getStringValue();
      Predicate<String> same = wildcards ? Wildcards.matcher(sought) : sought::equalsIgnoreCase;
      return cell -> cell instanceof StringEval other && same.test(other.getStringValue());
    }
    if (key instanceof NumberEval x) {
      return cell ->
          cell instanceof NumberEval y && Ordering.isSame(x.getNumberValue(), y.getNumberValue());
    }
    return key::equals;
  }

  private static int found(int place) throws EvaluationException {
    Arguments.require(place >= 0, ErrorEval.NA);
    return place;
  }

  /** One of the table's columns, or else of its rows. */
  private static AreaEval edge(AreaEval table, boolean column, int index) {
    return column
        ? Areas.part(table, 0, index, table.getHeight(), 1)
        : Areas.part(table, index, 0, 1, table.getWidth());
  }

  private static int length(AreaEval line) {
    return Math.max(line.getHeight(), line.getWidth());
  }

  private static ValueEval at(AreaEval line, int place) {
    return line.isColumn() ? line.getRelativeValue(place, 0) : line.getRelativeValue(0, place);
  }
}
