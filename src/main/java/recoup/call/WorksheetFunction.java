package recoup.call;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import com.google.common.base.CharMatcher;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.table.grid.Grid;

/** A worksheet function, as its Jinx annotations describe it. */
public record WorksheetFunction(
    String name, String category, String description, List<Parameter> parameters, Method method) {
  /** An argument. In the annotation, an optional one has its name in square brackets. */
  public record Parameter(String name, boolean optional, String description) {
    static Parameter of(ExcelArgument argument) {
      String name = CharMatcher.anyOf("[]").trimFrom(argument.value());
      return new Parameter(name, !name.equals(argument.value()), argument.description());
    }

    /** The name as help shows it. */
    public String label() {
      return optional ? "[" + name + "]" : name;
    }
  }

  static WorksheetFunction of(Method method) {
    ExcelFunction function = method.getAnnotation(ExcelFunction.class);
    ExcelArguments arguments = method.getAnnotation(ExcelArguments.class);
    List<Parameter> parameters =
        arguments == null
            ? List.of()
            : Arrays.stream(arguments.value()).map(Parameter::of).toList();
    return new WorksheetFunction(
        function.value(), function.category(), function.description(), parameters, method);
  }

  /** The name with its arguments, as help shows it. */
  public String signature() {
    return parameters.stream()
        .map(Parameter::label)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /**
   * Calls the method as Jinx does, for the other hosts. Trailing arguments may be left out. A
   * failure of the whole call is logged, and is the result's only cell.
   */
  public Grid call(List<Object[][]> arguments) {
    try {
      if (arguments.size() > parameters.size()) {
        throw Failure.value(
            "%s takes %s at most, but was given %s.",
            signature(), Words.count(parameters.size(), "argument"), arguments.size());
      }
      return Grid.of(
          (Object[][]) method.invoke(null, Arrays.copyOf(arguments.toArray(), parameters.size())));
    } catch (InvocationTargetException e) {
      return failed(Objects.requireNonNull(e.getCause()));
    } catch (IllegalAccessException | Failure e) {
      return failed(e);
    }
  }

  private Grid failed(Throwable thrown) {
    Failure failure = Failure.from(thrown);
    ErrorLog.record(name, failure);
    return Grid.single(failure);
  }
}
