package recoup.host.excel;

import com.exceljava.jinx.ErrorHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.call.About;
import recoup.call.ErrorLog;
import recoup.call.FailureWatch;

/**
 * Makes a failed call a real Excel error, where Jinx would put text in the cell. Which error Excel
 * then shows is up to Jinx; the log has the kind that Recoup meant, and the reason.
 */
public final class ExcelErrors implements ErrorHandler {
  private static final Logger LOG = Logger.getLogger(ExcelErrors.class.getName());

  /**
   * Jinx makes one from the name in {@code jinx.ini}, and {@link Actions} sets one in case it does
   * not.
   */
  public ExcelErrors() {
    About.setHost("Excel (Jinx)");
  }

  @Override
  public @Nullable Object functionError(String name, Method method, Throwable thrown) {
    record(name, thrown);
    return null; // Jinx's signal for an error code
  }

  @Override
  public @Nullable Object macroError(String name, Method method, Throwable thrown) {
    return functionError(name, method, thrown);
  }

  @Override
  public void menuError(String name, String menu, String subMenu, Method method, Throwable thrown) {
    record(name, thrown);
  }

  @Override
  public void actionError(String name, Method method, Throwable thrown) {
    record(name, thrown);
  }

  private static void record(String name, Throwable thrown) {
    Throwable cause =
        thrown instanceof InvocationTargetException
            ? Objects.requireNonNullElse(thrown.getCause(), thrown)
            : thrown;
    if (!(cause instanceof Failure)) {
      LOG.log(Level.SEVERE, name + " met an unexpected fault", cause);
    }
    Failure failure = Failure.from(cause);
    ErrorLog.record(name, failure);
    FailureWatch.note(name, new Object[][] {{failure}});
  }
}
