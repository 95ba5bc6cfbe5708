package recoup.kinds.residual;

import java.time.YearMonth;
import java.util.List;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.residual.Method;
import recoup.model.residual.fit.MethodValidation;
import recoup.table.grid.Options;

/** Fits the methods up to a cut-off, and measures their errors before and after it. */
public final class Validator {
  private Validator() {}

  public static List<MethodValidation> run(FitRequest request, YearMonth cutoff, FitLog log) {
    Options options = request.options();
    ModelKind.requireKnown(options, SalesData.OPTIONS, SaleRoles.SALES);
    List<Method> methods =
        options.has(SalesData.METHOD.key())
            ? List.of(SalesData.method(options.get(SalesData.METHOD)))
            : List.of(Method.values());
    SalesData data = new SalesData(request, log);
    int month = Months.of(cutoff);
    return MethodValidation.of(
        methods, data.salesTo(month), data.sales(), month, data.macro(), data.settings(), log);
  }
}
