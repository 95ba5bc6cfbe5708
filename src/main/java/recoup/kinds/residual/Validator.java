package recoup.kinds.residual;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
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

  /** Those that it takes besides the fit's. */
  public static final ImmutableList<Option> OPTIONS = ImmutableList.of(METHODS, DETAIL);

  private Validator() {}

  public static List<MethodValidation> run(FitRequest request, YearMonth cutoff, FitLog log) {
    Options options = request.options();
    ModelKind.requireKnown(
        options,
        Stream.concat(SalesData.OPTIONS.stream(), OPTIONS.stream()).toList(),
        SaleRoles.SALES);
    boolean detailed = isDetailed(request);
    SalesData data = new SalesData(request, log);
    List<Method> methods = methods(options, data.hasMsrp());
    data.requireHeeded(methods);
    List<MethodValidation> results =
        methods.stream().map(method -> new MethodValidation(method, detailed)).toList();
    List<MethodValidation> published =
        results.stream().filter(result -> result.method() != Method.HEDONIC).toList();
    int month = Months.of(cutoff);
    boolean ran = false;
    if (!published.isEmpty()) {
      try {
        FitLog own = new FitLog();
        PublishedValidation.run(
            published,
            data.salesTo(month),
            data.sales(),
            month,
            data.macro(),
            data.settings(),
            own);
        log.merge(own);
        ran = true;
      } catch (Failure failure) {
        // Sales that these methods cannot take may still serve the hedonic one.
        if (published.size() == results.size()) {
          throw failure;
        }
        published.forEach(result -> result.notFitted(failure.reason()));
      }
    }
    for (MethodValidation result : results) {
      if (result.method() == Method.HEDONIC) {
        FitLog own = ran ? new FitLog() : log;
        new HedonicSales(request, data, log).validate(result, month, own);
        if (ran && own.used() != log.used()) {
          log.warn(
              "The hedonic method uses "
                  + own.used()
                  + " sales and the others "
                  + log.used()
                  + ", so their errors are not over the same sales. The rows left out here are the"
                  + " others'.");
        }
        List.copyOf(own.warnings()).forEach(log::warn);
      }
    }
    return results;
  }

  /** Whether the option {@code detail} is set. */
  public static boolean isDetailed(FitRequest request) {
    return request.options().get(DETAIL).flag(false);
  }

  private static List<Method> methods(Options options, boolean hasMsrp) {
    boolean one = options.has(SalesData.METHOD.key());
    if (!options.has(METHODS.key())) {
      return one
          ? List.of(SalesData.method(options.get(SalesData.METHOD)))
          : hasMsrp ? Method.PUBLISHED : List.of(Method.HEDONIC);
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
