package recoup.host.excel;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import recoup.base.Failure;

/** One visit to Excel's objects. Closing it releases every reference that it acquired. */
final class Com implements AutoCloseable {
  /** US English. In the system's locale, Excel would want translated formulas. */
  private static final int LOCALE = 1033;

  private final Ole ole;
  private final Deque<Ole.Ref> acquired = new ArrayDeque<>();

  Com(Ole ole) {
    this.ole = ole;
  }

  Thing application() {
    Ole.Ref application = ole.application();
    acquired.push(application);
    return new Thing(application);
  }

  @Override
  public void close() {
    while (!acquired.isEmpty()) {
      ole.release(acquired.pop());
    }
  }

  /** One of Excel's objects. */
  final class Thing {
    private final Ole.Ref ref;

    private Thing(Ole.Ref ref) {
      this.ref = ref;
    }

    boolean has(String member) {
      return ole.idOf(ref, member, LOCALE).isPresent();
    }

    /** Reads a property or calls a method, as Visual Basic does, which does not tell them apart. */
    Object call(String member, Object... arguments) {
      return invoke(member, Ole.METHOD | Ole.GET, List.of(arguments), List.of());
    }

    void put(String property, Object value) {
      invoke(property, Ole.PUT, List.of(value), List.of(Ole.PROPERTY_PUT));
    }

    /** The object that a member gives, unless that is Nothing. */
    Optional<Thing> find(String member, Object... arguments) {
      return call(member, arguments) instanceof Ole.Ref found
          ? Optional.of(new Thing(found))
          : Optional.empty();
    }

    Thing get(String member, Object... arguments) {
      return find(member, arguments)
          .orElseThrow(
              () ->
                  Failure.notFound("Excel has no %s; click a cell of a worksheet first.", member));
    }

    String text(String property) {
      return call(property).toString();
    }

    int integer(String property) {
      return ((Number) call(property)).intValue();
    }

    boolean is(String property) {
      return Boolean.TRUE.equals(call(property));
    }

    /** The items of a collection. */
    List<Thing> items() {
      return IntStream.rangeClosed(1, integer("Count")).mapToObj(i -> get("Item", i)).toList();
    }

    private Object invoke(
        String member, int flags, List<Object> arguments, List<Integer> namedIds) {
      int id =
          ole.idOf(ref, member, LOCALE)
              .orElseThrow(
                  () ->
                      Failure.value(
                          "Excel's object has no %s; click a cell of a worksheet first.", member));
      List<Object> plain =
          arguments.stream().map(a -> a instanceof Thing thing ? thing.ref : a).toList();
      Object result = ole.invoke(ref, id, LOCALE, flags, Lists.reverse(plain), namedIds);
      if (result instanceof Ole.Ref found) {
        acquired.push(found);
      }
      return result;
    }
  }
}
