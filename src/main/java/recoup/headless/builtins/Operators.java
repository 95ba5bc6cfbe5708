package recoup.headless.builtins;

import com.google.common.collect.ImmutableMap;
import java.util.function.DoubleBinaryOperator;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.UnaryPlusEval;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;

/** The operators: POI's, with text read as Excel reads it. POI's own table is not public. */
public final class Operators {
  public static final ImmutableMap<Ptg, Function> ON_VALUES =
      ImmutableMap.<Ptg, Function>builder()
          .put(AddPtg.instance, exact(Double::sum))
          .put(SubtractPtg.instance, exact((x, y) -> x - y))
          .put(MultiplyPtg.instance, onNumbers(TwoOperandNumericOperation.MultiplyEval))
          .put(DividePtg.instance, onNumbers(TwoOperandNumericOperation.DivideEval))
          .put(PowerPtg.instance, onNumbers(TwoOperandNumericOperation.PowerEval))
          .put(EqualPtg.instance, RelationalOperationEval.EqualEval)
          .put(NotEqualPtg.instance, RelationalOperationEval.NotEqualEval)
          .put(LessThanPtg.instance, ordering(RelationalOperationEval.LessThanEval))
          .put(LessEqualPtg.instance, ordering(RelationalOperationEval.LessEqualEval))
          .put(GreaterThanPtg.instance, ordering(RelationalOperationEval.GreaterThanEval))
          .put(GreaterEqualPtg.instance, ordering(RelationalOperationEval.GreaterEqualEval))
          .put(ConcatPtg.instance, ConcatEval.instance)
          .put(PercentPtg.instance, onNumbers(PercentEval.instance))
          .put(UnaryMinusPtg.instance, onNumbers(UnaryMinusEval.instance))
          .put(UnaryPlusPtg.instance, UnaryPlusEval.instance)
          .buildOrThrow();

  /** Excel turns a near cancellation into 0, as POI does, but only in a formula's last step. */
  public static final ImmutableMap<Ptg, Function> AS_LAST_STEP =
      ImmutableMap.of(
          AddPtg.instance, onNumbers(TwoOperandNumericOperation.AddEval),
          SubtractPtg.instance, onNumbers(TwoOperandNumericOperation.SubtractEval));

  public static final ImmutableMap<Ptg, Function> ON_RANGES =
      ImmutableMap.of(
          RangePtg.instance, RangeEval.instance,
          IntersectionPtg.instance, IntersectionEval.instance,
          UnionPtg.instance, (operands, row, column) -> new RefListEval(operands[0], operands[1]));

  private Operators() {}

  private static Function exact(DoubleBinaryOperator operator) {
    return onNumbers(
        (values, row, column) ->
            new NumberEval(
                operator.applyAsDouble(
                    ((NumberEval) values[0]).getNumberValue(),
                    ((NumberEval) values[1]).getNumberValue())));
  }

  private static Function onNumbers(Function operator) {
    return Builtins.adapt(
        "An operator",
        operator,
        a -> {
          for (int i = 0; i < a.count(); i++) {
            a.set(i, new NumberEval(a.number(i)));
          }
          return a.poi();
        });
  }

  /** POI would order text by its character codes. */
  private static Function ordering(Function operator) {
    return Builtins.adapt(
        "A comparison",
        operator,
        a ->
            a.value(0) instanceof StringEval left && a.value(1) instanceof StringEval right
                ? a.poiWith(new NumberEval(Ordering.compare(left, right)), NumberEval.ZERO)
                : a.poi());
  }
}
