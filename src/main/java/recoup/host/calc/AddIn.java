package recoup.host.calc;

import com.sun.star.beans.XPropertySet;
import com.sun.star.lang.Locale;
import com.sun.star.lang.XServiceName;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.LocalizedName;
import com.sun.star.sheet.XAddIn;
import com.sun.star.sheet.XCompatibilityNames;
import java.util.Arrays;
import java.util.Optional;
import recoup.base.Failure;
import recoup.call.Catalogue;
import recoup.call.ErrorLog;
import recoup.call.FailureWatch;
import recoup.call.WorksheetFunction;
import recoup.table.grid.Grid;

/**
 * The worksheet functions' names and help. Calc wants a method for each function, so {@link
 * ExtensionSources} writes a subclass whose methods all come back to {@link #call}.
 */
public abstract class AddIn extends WeakBase implements XAddIn, XServiceName, XCompatibilityNames {
  /** Excel stores an add-in's call as _xll.NAME, and Calc knows it as service.method. */
  static final String SERVICE = "_xll";

  private static final String CATEGORY = "Add-In"; // Calc allows no category of our own

  private Locale locale = new Locale("en", "US", "");

  /** Calls a function that takes no dates. */
  protected static Object call(String name, Object... arguments) {
    WorksheetFunction function = Catalogue.find(name).orElseThrow();
    return finish(name, function.call(Arrays.stream(arguments).map(CalcValues::argument).toList()));
  }

  /** Calls a function, unless the calling document's dates would be misread. */
  protected static Object callIn(XPropertySet document, String name, Object... arguments) {
    if (document == null || DateSystem.isStandard(document)) {
      return call(name, arguments);
    }
    Failure refusal =
        Failure.value(
            "This workbook is not on the 1900 date system, so its dates would be misread; use a"
                + " workbook whose day 0 is 1899-12-30.");
    ErrorLog.record(name, refusal);
    return finish(name, Grid.single(refusal));
  }

  private static Object finish(String name, Grid result) {
    FailureWatch.note(name, result.toArray());
    return CalcValues.result(result);
  }

  @Override
  public final String getServiceName() {
    return SERVICE;
  }

  @Override
  public final String getProgrammaticFuntionName(String displayName) {
    return displayName;
  }

  @Override
  public final String getDisplayFunctionName(String name) {
    return name;
  }

  @Override
  public final String getFunctionDescription(String name) {
    return Catalogue.find(name).map(WorksheetFunction::description).orElse("");
  }

  @Override
  public final String getDisplayArgumentName(String name, int index) {
    return parameter(name, index).map(WorksheetFunction.Parameter::label).orElse("");
  }

  @Override
  public final String getArgumentDescription(String name, int index) {
    return parameter(name, index).map(WorksheetFunction.Parameter::description).orElse("");
  }

  @Override
  public final String getProgrammaticCategoryName(String name) {
    return CATEGORY;
  }

  @Override
  public final String getDisplayCategoryName(String name) {
    return CATEGORY;
  }

  @Override
  public final LocalizedName[] getCompatibilityNames(String name) {
    return new LocalizedName[] {
      new LocalizedName(new Locale("en", "US", ""), SERVICE + "." + name)
    };
  }

  @Override
  public final void setLocale(Locale locale) {
    this.locale = locale;
  }

  @Override
  public final Locale getLocale() {
    return locale;
  }

  /** Calc's index counts the hidden first parameter, through which it passes the document. */
  private static Optional<WorksheetFunction.Parameter> parameter(String name, int index) {
    Optional<WorksheetFunction> function = Catalogue.find(name);
    int own = function.filter(DateSystem::mattersTo).isPresent() ? index - 1 : index;
    return function
        .map(WorksheetFunction::parameters)
        .filter(all -> own >= 0 && own < all.size())
        .map(all -> all.get(own));
  }
}
