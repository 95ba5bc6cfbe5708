package recoup.headless.builtins;

import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * One of Excel's own functions, where POI's gives another answer. It throws {@link
 * EvaluationException} for an error that Excel gives, and {@link Failure} where Excel's answer is
 * not known, which leaves the formula not recalculated.
 */
interface Builtin {
  ValueEval apply(Arguments arguments) throws EvaluationException;
}
