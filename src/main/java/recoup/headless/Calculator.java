package recoup.headless;

import com.google.common.base.CharMatcher;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.poi.Version;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.call.About;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.headless.builtins.Builtins;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.Formula.State;
import recoup.headless.sheet.PoiValues;
import recoup.headless.sheet.SheetModel;
import recoup.headless.sheet.WholeColumns;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * Calculates each formula once, in the order that its references need. Left to itself, POI would
 * repeat an array formula for each of its cells, overflow the stack on a long chain, and stop at
 * the first function that it lacks.
 */
final class Calculator {
  /** The prefix under which Excel stores an add-in's functions. */
  private static final String ADD_IN = "_xll.";

  private static final int MAX_DEPTH = 40;

  /** Unwinds a formula that needs another: one that is stale, in a circle, or too far down. */
  private static final class Needs extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Formula other;

    Needs(Formula other) {
      super("needs another formula", null, false, false);
      this.other = other;
    }
  }

  private final BookView view;
  private final WholeColumns columns;
  private final Builtins builtins;
  private final WorkbookEvaluator evaluator;
  private final boolean asSaved;
  private Reasons reasons = new Reasons();
  private int depth;

  /** With {@code asSaved}, no input has changed since the workbook's values were saved. */
  Calculator(Definitions definitions, List<SheetModel> sheets, boolean asSaved) {
    this.asSaved = asSaved;
    About.setHost("headless (POI " + Version.getVersion() + ")");
    this.view = new BookView(definitions, sheets, this::valueAt);
    this.columns = new WholeColumns(sheets);
    this.builtins = new Builtins(sheets, function -> reasons.doubt(function));
    this.evaluator =
        new WorkbookEvaluator(view, IStabilityClassifier.TOTALLY_IMMUTABLE, new Functions());
  }

  /** Leaves the formula done or stale. */
  void calculate(Formula formula) {
    if (formula.state == State.PENDING) {
      EnglishLocale.during(() -> settle(formula));
    }
  }

  private void settle(Formula first) {
    Deque<Formula> waiting = new ArrayDeque<>();
    waiting.push(first);
    while (!waiting.isEmpty()) {
      Formula formula = waiting.element();
      try {
        run(formula);
        waiting.pop();
      } catch (Needs needs) {
        formula.state = State.RUNNING; // so that a circle longer than MAX_DEPTH is still seen
        waiting.push(needs.other);
      }
    }
  }

  private Object valueAt(SheetModel sheet, int row, int column) {
    Formula formula = sheet.formula(row, column);
    if (formula != null && formula.state == State.PENDING && depth < MAX_DEPTH) {
      run(formula);
    }
    if (formula != null && formula.state != State.DONE) {
      throw new Needs(formula);
    }
    Object value =
        formula == null ? Cells.of(sheet.saved(row, column)) : formula.valueAt(row, column);
    if (value instanceof Failure error) {
      reasons.read(error, () -> sheet.address(row, column));
    }
    return value;
  }

  private void run(Formula formula) {
    Reasons outer = reasons;
    reasons = new Reasons();
    formula.state = State.RUNNING;
    depth++;
    try {
      evaluate(formula);
      formula.state = State.DONE;
    } catch (Needs needs) {
      if (needs.other.state == State.PENDING) {
        formula.state = State.PENDING;
        // The deepest starts afresh, or a sum there would be unwound once for each of its cells.
        throw depth == MAX_DEPTH ? new Needs(formula) : needs;
      }
      giveUp(
          formula,
          needs.other.state == State.RUNNING
              ? "it is part of a circular reference"
              : "it depends on " + needs.other.address());
    } catch (StackOverflowError e) {
      if (depth > 1) {
        formula.state = State.PENDING;
        throw new Needs(formula);
      }
      giveUp(formula, "it is too long to be calculated here");
    } catch (Failure refusal) {
      giveUp(formula, refusal.reason());
    } catch (RuntimeException e) {
      giveUp(formula, describe(e));
    } finally {
      depth--;
      reasons = outer;
    }
  }

  private void evaluate(Formula formula) {
    int row = formula.range.getFirstRow();
    int column = formula.range.getFirstColumn();
    ValueEval value =
        new Evaluation(evaluator, view, columns, builtins, formula)
            .evaluate(view.tokens(formula), formula.form != Formula.Form.PLAIN);
    // A plain formula takes the one cell in its row or column from a range, as in Excel.
    if (formula.form == Formula.Form.PLAIN && !(value instanceof CacheAreaEval)) {
      value = WorkbookEvaluator.dereferenceResult(value, row, column);
    }
    Object[][] cells = PoiValues.toCells(value, 0.0, columns);
    if (asSaved && cells[0][0] instanceof Failure error) {
      requireNoneLost(formula.sheet.saved(row, column), error);
    }
    reasons.explain(cells);
    formula.result = Grid.of(cells);
  }

  /**
   * Where POI rejects inputs from which a spreadsheet got a value, it has only part of that
   * function. A saved 0 shows nothing, since libraries write it for every formula.
   */
  private void requireNoneLost(@Nullable Object saved, Failure error) {
    Optional<String> function = reasons.doubtedFor(error);
    if (function.isPresent()
        && saved != null
        && !(saved instanceof Failure)
        && !saved.equals(0.0)) {
      throw Failure.value(
          "%s gives %s here, where the program that saved the workbook had an answer",
          function.get(), error.kind().text());
    }
  }

  private static void giveUp(Formula formula, String why) {
    formula.state = State.STALE;
    formula.trouble = why;
  }

  private static String describe(RuntimeException e) {
    String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return "the formula cannot be read here ("
        + CharMatcher.is('.').trimTrailingFrom(message)
        + ")";
  }

  static String bare(String name) {
    return name.regionMatches(true, 0, ADD_IN, 0, ADD_IN.length())
        ? name.substring(ADD_IN.length())
        : name;
  }

  /** The catalogue, under bare names and as Excel stores them. */
  private final class Functions implements UDFFinder {
    @Override
    public @Nullable FreeRefFunction findFunction(String name) {
      return Catalogue.find(bare(name)).map(this::adapt).orElse(null);
    }

    private FreeRefFunction adapt(WorksheetFunction function) {
      return (arguments, context) -> {
        Grid result =
            function.call(
                Arrays.stream(arguments)
                    .map(value -> PoiValues.toCells(value, Cells.BLANK, columns))
                    .toList());
        reasons.called(function.name(), result);
        return PoiValues.fromCells(result, context.getRowIndex(), context.getColumnIndex());
      };
    }
  }
}
