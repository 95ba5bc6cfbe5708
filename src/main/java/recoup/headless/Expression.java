package recoup.headless;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemErrPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;

/** A formula as a tree: an operator or a function with its operands, or a value or a reference. */
record Expression(Ptg token, List<Expression> operands) {
  /** Builds the tree from POI's tokens, which are in reverse Polish order. */
  static Expression of(Ptg[] tokens) {
    List<Expression> stack = new ArrayList<>();
    for (Ptg given : tokens) {
      Ptg token = given instanceof AttrPtg attribute && attribute.isSum() ? FuncVarPtg.SUM : given;
      if (!isOnlyAHint(token)) {
        int count = token instanceof OperationPtg operation ? operation.getNumberOfOperands() : 0;
        List<Expression> top = stack.subList(stack.size() - count, stack.size());
        Expression expression = new Expression(token, List.copyOf(top));
        top.clear();
        stack.add(expression);
      }
    }
    return stack.get(0);
  }

  /** Jumps, brackets and size notes, which a tree does not need. */
  private static boolean isOnlyAHint(Ptg token) {
    return token instanceof ControlPtg
        || token instanceof MemFuncPtg
        || token instanceof MemAreaPtg
        || token instanceof MemErrPtg;
  }
}
