package recoup.host.calc;

import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shorthand for UNO's API, whose every call may throw a checked exception. */
public final class Uno {
  /** Calls to UNO that give a result. */
  @FunctionalInterface
  public interface Calls<T> {
    T make() throws com.sun.star.uno.Exception;
  }

  /** Calls to UNO that give none. */
  @FunctionalInterface
  public interface Steps {
    void take() throws com.sun.star.uno.Exception;
  }

  private Uno() {}

  /** The object's interface of that type, which it must have. */
  public static <T> T as(Class<T> type, Object object) {
    return Objects.requireNonNull(UnoRuntime.queryInterface(type, object), type.getName());
  }

  /** The object's interface of that type, if it has one. */
  static <T> Optional<T> ifA(Class<T> type, @Nullable Object object) {
    return Optional.ofNullable(UnoRuntime.queryInterface(type, object));
  }

  /** Makes calls that are not expected to fail. */
  public static <T> T call(Calls<T> calls) {
    try {
      return calls.make();
    } catch (com.sun.star.uno.Exception e) {
      throw new IllegalStateException("Calc refused a request: " + e, e);
    }
  }

  /** Takes steps that are not expected to fail. */
  public static void run(Steps steps) {
    call(
        () -> {
          steps.take();
          return steps;
        });
  }

  /** Changes a document without leaving a step to undo. */
  static void withoutUndo(Object document, Runnable change) {
    XUndoManager undo = as(XUndoManagerSupplier.class, document).getUndoManager();
    undo.lock();
    try {
      change.run();
    } finally {
      run(undo::unlock);
    }
  }

  /** A new instance of a service. */
  public static <T> T service(Class<T> type, String name, XComponentContext context) {
    return as(
        type, call(() -> context.getServiceManager().createInstanceWithContext(name, context)));
  }

  /** An object's property. */
  public static Object get(Object object, String property) {
    return call(() -> as(XPropertySet.class, object).getPropertyValue(property));
  }

  /** Sets an object's property. */
  public static void set(Object object, String property, Object value) {
    run(() -> as(XPropertySet.class, object).setPropertyValue(property, value));
  }

  /** The elements of a collection. */
  public static <T> List<T> elements(Class<T> type, Object collection) {
    XIndexAccess indexed = as(XIndexAccess.class, collection);
    return IntStream.range(0, indexed.getCount())
        .mapToObj(i -> as(type, call(() -> indexed.getByIndex(i))))
        .toList();
  }

  /** Named arguments. */
  public static PropertyValue[] arguments(Map<String, ?> values) {
    return values.entrySet().stream()
        .map(e -> new PropertyValue(e.getKey(), 0, e.getValue(), PropertyState.DIRECT_VALUE))
        .toArray(PropertyValue[]::new);
  }
}
