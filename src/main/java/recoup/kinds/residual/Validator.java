package recoup.kinds.residual;

import com.google.common.base.Splitter;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.residual.Method;
import recoup.model.residual.fit.MethodValidation;
import recoup.model.residual.fit.PublishedValidation;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Fits the methods up to a cut-off, and measures their errors before and after it. */
public final class Validator {
  private static final Option METHODS =
      new Option("methods", "", "the methods to compare, with commas, or ALL");
  private static final Option DETAIL =
      new Option(
          "detail", "FALSE", "whether to add errors in money, and the share within the band");

  private Validator() {}

  public static List<MethodValidation> run(FitRequest request, YearMonth cutoff, FitLog log) {
    Options options = request.options();
    ModelKind.requireKnown(
        options,
        Stream.concat(SalesData.OPTIONS.stream(), Stream.of(METHODS, DETAIL)).toList(),
        SaleRoles.SALES);
    boolean detailed = isDetailed(request);
    List<MethodValidation> results =
        methods(options).stream().map(method -> new MethodValidation(method, detailed)).toList();
    SalesData data = new SalesData(request, log);
    int month = Months.of(cutoff);
    PublishedValidation.run(
        results, data.salesTo(month), data.sales(), month, data.macro(), data.settings(), log);
    return results;
  }

  /** Whether the option {@code detail} is set. */
  public static boolean isDetailed(FitRequest request) {
    return request.options().get(DETAIL).flag(false);
  }

  private static List<Method> methods(Options options) {
    boolean one = options.has(SalesData.METHOD.key());
    if (!options.has(METHODS.key())) {
      return one ? List.of(SalesData.method(options.get(SalesData.METHOD))) : Method.PUBLISHED;
    }
    if (one) {
      throw Failure.value("The options method and methods are both given; keep one.");
    }
    Field list = options.get(METHODS);
    if (list.text().equalsIgnoreCase("ALL")) {
      return List.of(Method.values());
    }
    return Splitter.on(',')
        .trimResults()
        .splitToStream(list.text())
        .map(name -> SalesData.method(Field.of(list.name(), name)))
        .distinct()
        .toList();
  }
}
