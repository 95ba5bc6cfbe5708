package recoup.host.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.COM.COMUtils;
import com.sun.jna.platform.win32.COM.IUnknown;
import com.sun.jna.platform.win32.COM.Unknown;
import com.sun.jna.platform.win32.Guid;
import com.sun.jna.platform.win32.Ole32;
import com.sun.jna.platform.win32.WTypes;
import com.sun.jna.ptr.PointerByReference;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import recoup.base.Failure;
import recoup.host.excel.Com.Thing;

/**
 * {@link JnaOle} against real COM objects, in the Windows Java: a dictionary, which gives back what
 * it was given, and VBScript, which judges independently what arrived. Neither is Excel.
 */
public class JnaOleChecks {
  private final List<Unknown> objects = new ArrayList<>();
  private final List<Com> visits = new ArrayList<>();

  @BeforeAll
  static void startCom() {
    COMUtils.checkRC(Ole32.INSTANCE.CoInitializeEx(null, Ole32.COINIT_APARTMENTTHREADED));
  }

  /** Each test's own reference must be the last. A later object may be held by an earlier one. */
  @AfterEach
  void everyReferenceIsReleasedOnce() {
    visits.forEach(Com::close);
    for (Unknown object : objects) {
      assertThat(object.Release()).isZero();
    }
  }

  @Test
  void eachTypeGoesThereAndBack() {
    Thing dictionary = create("Scripting.Dictionary");
    List<Object> values =
        List.of(-1.5e300, 0.1, true, false, "", "Škoda 東京 \uD83D\uDE97", Ole.Special.EMPTY);
    for (int key = 0; key < values.size(); key++) {
      dictionary.call("Add", key, values.get(key));
      assertThat(dictionary.call("Item", key)).isEqualTo(values.get(key));
    }
    assertThat(dictionary.integer("Count")).isEqualTo(values.size());
  }

  @Test
  void eachTypeArrivesAsItself() {
    Thing script = script("Function Kind(x): Kind = VarType(x): End Function");
    // VBScript's codes: Double, Long, Boolean, String, Empty, Error, and an array of Variants.
    assertThat(
            List.of(1.5, 7, true, "a", Ole.Special.EMPTY, Ole.Special.MISSING, cells(2, 2)).stream()
                .map(value -> script.call("Kind", new Object[] {value})))
        .containsExactly(5.0, 3.0, 11.0, 8.0, 0.0, 10.0, 8204.0);
  }

  @Test
  void argumentsKeepTheirOrderAndAPropertyIsPut() {
    assertThat(script("Function Less(a, b): Less = a - b: End Function").call("Less", 5, 3.5))
        .isEqualTo(1.5);
    Thing dictionary = create("Scripting.Dictionary");
    dictionary.put("CompareMode", 1);
    dictionary.call("Add", "key", 1);
    assertThat(dictionary.call("Exists", "KEY")).isEqualTo(true);
  }

  @Test
  void anArrayHasItsRowsFirst() {
    Thing script =
        script(
            """
            Function Judge(a): Judge = UBound(a, 1) & "x" & UBound(a, 2) & ":" & a(1, 0): End Function
            Function Make()
              Dim a(1, 2)
              a(0, 0) = CDbl(1): a(0, 2) = "top right": a(1, 0) = True
              Make = a
            End Function
            """);
    Object[][] sent = {{1.0, 2.0, 3.0}, {"bottom left", 5.0, 6.0}};
    Object empty = Ole.Special.EMPTY;

    assertThat(script.call("Judge", new Object[] {sent})).isEqualTo("1x2:bottom left");
    assertThat((Object[][]) script.call("Make"))
        .isDeepEqualTo(new Object[][] {{1.0, empty, "top right"}, {true, empty, empty}});
  }

  @Test
  void aLargeRangeGoesThereAndBack() {
    Thing dictionary = create("Scripting.Dictionary");
    Object[][] range = cells(20_000, 13);
    dictionary.call("Add", "range", range);
    assertThat(Arrays.deepEquals((Object[][]) dictionary.call("Item", "range"), range)).isTrue();
  }

  /** The code of a missing argument is 0x80020004, and a cell's error is its code's lower half. */
  @Test
  void anErrorValueComesBackAsOne() {
    Thing dictionary = create("Scripting.Dictionary");
    dictionary.call("Add", "error", Ole.Special.MISSING);
    assertThat(dictionary.call("Item", "error")).isEqualTo(new Ole.CellError(4));
  }

  @Test
  void anObjectIsAnArgumentAndAResult() {
    Thing outer = create("Scripting.Dictionary");
    Thing inner = create("Scripting.Dictionary");
    inner.call("Add", "a", "found");
    outer.call("Add", "inner", inner);
    assertThat(outer.get("Item", "inner").call("Item", "a")).isEqualTo("found");
    assertThat(script("Function None(): Set None = Nothing: End Function").find("None")).isEmpty();
  }

  @Test
  void aRefusalIsAFailure() {
    Thing dictionary = create("Scripting.Dictionary");
    Thing held = create("Scripting.Dictionary");
    dictionary.call("Add", "key", 1);
    assertRefused(() -> dictionary.call("Add", "key", held));
    assertRefused(() -> dictionary.call("Add"));
    assertRefused(() -> dictionary.put("CompareMode", "no number"));
    assertThat(dictionary.has("Value2")).isFalse();
    assertThatThrownBy(() -> dictionary.call("Value2"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("no Value2");
  }

  @Test
  void anObjectThatCannotBeCalledIsAFailure() {
    assertRefused(() -> create("{00021401-0000-0000-C000-000000000046}")); // a shell link
  }

  /** A busy Excel answers every call with RPC_E_CALL_REJECTED, as this object does. */
  @Test
  void aBusyObjectIsAFailure() {
    Busy rejected = () -> 0x80010001;
    Memory methods = new Memory(7L * Native.POINTER_SIZE);
    methods.setPointer(5L * Native.POINTER_SIZE, CallbackReference.getFunctionPointer(rejected));
    methods.setPointer(6L * Native.POINTER_SIZE, CallbackReference.getFunctionPointer(rejected));
    Memory object = new Memory(Native.POINTER_SIZE);
    object.setPointer(0, methods);
    Ole.Ref busy = new Ole.Ref(Pointer.nativeValue(object));
    JnaOle ole = new JnaOle(() -> 0);

    assertRefused(() -> ole.idOf(busy, "Selection", 1033));
    assertRefused(() -> ole.invoke(busy, 1, 1033, Ole.GET, List.of(), List.of()));
    Reference.reachabilityFence(List.of(rejected, methods, object));
  }

  /** A COM method that ignores its arguments, which is safe on 64-bit Windows. */
  public interface Busy extends Callback {
    int invoke();
  }

  private static void assertRefused(Runnable call) {
    assertThatThrownBy(call::run).isInstanceOf(Failure.class).hasMessageContaining("Excel refused");
  }

  private static Object[][] cells(int rows, int columns) {
    Object[][] cells = new Object[rows][columns];
    for (int row = 0; row < rows; row++) {
      Object[] kinds = {row + 0.5, "é" + row, row % 2 == 0, Ole.Special.EMPTY};
      Arrays.setAll(cells[row], column -> kinds[column % kinds.length]);
    }
    return cells;
  }

  private Thing script(String code) {
    Thing control = create("MSScriptControl.ScriptControl");
    control.put("Language", "VBScript");
    control.call("AddCode", code);
    return control.get("CodeObject");
  }

  /** Reaches a new object as the add-in reaches Excel: by a new reference to its IUnknown. */
  private Thing create(String name) {
    Guid.CLSID.ByReference id = new Guid.CLSID.ByReference();
    COMUtils.checkRC(Ole32.INSTANCE.CLSIDFromString(name, id));
    PointerByReference made = new PointerByReference();
    COMUtils.checkRC(
        Ole32.INSTANCE.CoCreateInstance(
            id, null, WTypes.CLSCTX_INPROC_SERVER, IUnknown.IID_IUNKNOWN, made));
    Unknown object = new Unknown(made.getValue());
    objects.add(object);
    Com visit =
        new Com(
            new JnaOle(
                () -> {
                  object.AddRef();
                  return Pointer.nativeValue(object.getPointer());
                }));
    visits.add(visit);
    return visit.application();
  }
}
