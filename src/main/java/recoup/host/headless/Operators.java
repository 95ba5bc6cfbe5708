package recoup.host.headless;

import com.google.common.collect.ImmutableMap;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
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

/** POI's implementation of each operator. Its own table of them is not public. */
final class Operators {
  static final ImmutableMap<Ptg, Function> ON_VALUES =
      ImmutableMap.<Ptg, Function>builder()
          .put(AddPtg.instance, TwoOperandNumericOperation.AddEval)
          .put(SubtractPtg.instance, TwoOperandNumericOperation.SubtractEval)
          .put(MultiplyPtg.instance, TwoOperandNumericOperation.MultiplyEval)
          .put(DividePtg.instance, TwoOperandNumericOperation.DivideEval)
          .put(PowerPtg.instance, TwoOperandNumericOperation.PowerEval)
          .put(EqualPtg.instance, RelationalOperationEval.EqualEval)
          .put(NotEqualPtg.instance, RelationalOperationEval.NotEqualEval)
          .put(LessThanPtg.instance, RelationalOperationEval.LessThanEval)
          .put(LessEqualPtg.instance, RelationalOperationEval.LessEqualEval)
          .put(GreaterThanPtg.instance, RelationalOperationEval.GreaterThanEval)
          .put(GreaterEqualPtg.instance, RelationalOperationEval.GreaterEqualEval)
          .put(ConcatPtg.instance, ConcatEval.instance)
          .put(PercentPtg.instance, PercentEval.instance)
          .put(UnaryMinusPtg.instance, UnaryMinusEval.instance)
          .put(UnaryPlusPtg.instance, UnaryPlusEval.instance)
          .buildOrThrow();

  static final ImmutableMap<Ptg, Function> ON_RANGES =
      ImmutableMap.of(
          RangePtg.instance, RangeEval.instance,
          IntersectionPtg.instance, IntersectionEval.instance,
          UnionPtg.instance, (operands, row, column) -> new RefListEval(operands[0], operands[1]));

  private Operators() {}
}
