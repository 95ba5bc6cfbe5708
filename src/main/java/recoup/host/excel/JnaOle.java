package recoup.host.excel;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.COM.COMException;
import com.sun.jna.platform.win32.COM.COMUtils;
import com.sun.jna.platform.win32.COM.Dispatch;
import com.sun.jna.platform.win32.COM.IDispatch;
import com.sun.jna.platform.win32.COM.Unknown;
import com.sun.jna.platform.win32.Guid;
import com.sun.jna.platform.win32.OaIdl;
import com.sun.jna.platform.win32.OleAuto;
import com.sun.jna.platform.win32.Variant;
import com.sun.jna.platform.win32.Variant.VARIANT;
import com.sun.jna.platform.win32.WTypes;
import com.sun.jna.platform.win32.WinDef;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT.HRESULT;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;

/** {@link Ole} over JNA. It needs Windows, and a thread on which Excel has initialised COM. */
final class JnaOle implements Ole {
  private final LongSupplier application;

  /** {@code application} gives a new reference to Excel's IUnknown each time. */
  JnaOle(LongSupplier application) {
    this.application = application;
  }

  @Override
  public Ref application() {
    Unknown unknown = new Unknown(new Pointer(application.getAsLong()));
    try {
      PointerByReference dispatch = new PointerByReference();
      require(unknown.QueryInterface(new Guid.REFIID(IDispatch.IID_IDISPATCH), dispatch));
      return new Ref(Pointer.nativeValue(dispatch.getValue()));
    } finally {
      unknown.Release();
    }
  }

  @Override
  public OptionalInt idOf(Ref object, String member, int locale) {
    OaIdl.DISPIDByReference id = new OaIdl.DISPIDByReference();
    WString[] names = {new WString(member)};
    HRESULT result =
        dispatch(object)
            .GetIDsOfNames(new Guid.REFIID(Guid.IID_NULL), names, 1, new WinDef.LCID(locale), id);
    if (result.intValue() == WinError.DISP_E_UNKNOWNNAME) {
      return OptionalInt.empty();
    }
    require(result);
    return OptionalInt.of(id.getValue().intValue());
  }

  @Override
  public Object invoke(
      Ref object,
      int member,
      int locale,
      int flags,
      List<Object> reversed,
      List<Integer> namedIds) {
    VARIANT[] arguments = reversed.stream().map(JnaOle::variant).toArray(VARIANT[]::new);
    VARIANT.ByReference result = new VARIANT.ByReference();
    try {
      OleAuto.DISPPARAMS.ByReference parameters = new OleAuto.DISPPARAMS.ByReference();
      if (!namedIds.isEmpty()) {
        parameters.setRgdispidNamedArgs(
            namedIds.stream().map(id -> new OaIdl.DISPID(id)).toArray(OaIdl.DISPID[]::new));
      }
      if (arguments.length > 0) {
        parameters.setArgs(arguments.clone());
        parameters.write();
      }
      OaIdl.EXCEPINFO.ByReference trouble = new OaIdl.EXCEPINFO.ByReference();
      IntByReference badArgument = new IntByReference();
      HRESULT status =
          dispatch(object)
              .Invoke(
                  new OaIdl.DISPID(member),
                  new Guid.REFIID(Guid.IID_NULL),
                  new WinDef.LCID(locale),
                  new WinDef.WORD(flags),
                  parameters,
                  result,
                  trouble,
                  badArgument);
      COMUtils.checkRC(status, trouble, badArgument);
      return value(result.getValue());
    } catch (COMException e) {
      throw refusal(String.valueOf(e.getMessage()));
    } finally {
      Arrays.stream(arguments).forEach(JnaOle::clear);
      clear(result);
    }
  }

  @Override
  public void release(Ref object) {
    dispatch(object).Release();
  }

  private static void require(HRESULT status) {
    if (COMUtils.FAILED(status)) {
      throw refusal("error 0x%08X".formatted(status.intValue()));
    }
  }

  private static Failure refusal(String said) {
    return Failure.value(
        "Excel refused a request; finish editing any cell, and try again. It said: %s", said);
  }

  private static Dispatch dispatch(Ref object) {
    return new Dispatch(new Pointer(object.pointer()));
  }

  /** Left to itself, JNA would read the VARIANT back after the call, and so its freed array. */
  private static void clear(VARIANT variant) {
    variant.setAutoSynch(false);
    OleAuto.INSTANCE.VariantClear(variant);
  }

  /** A VARIANT that owns its content, so that clearing it is always right. */
  private static VARIANT variant(Object value) {
    VARIANT variant = new VARIANT();
    if (value instanceof Double number) {
      variant.setValue(Variant.VT_R8, number);
    } else if (value instanceof Integer number) {
      variant.setValue(Variant.VT_I4, new WinDef.LONG(number));
    } else if (value instanceof Boolean flag) {
      variant.setValue(Variant.VT_BOOL, new OaIdl.VARIANT_BOOL(flag));
    } else if (value instanceof String text) {
      variant.setValue(Variant.VT_BSTR, OleAuto.INSTANCE.SysAllocString(text));
    } else if (value instanceof Ref object) {
      dispatch(object).AddRef();
      variant.setValue(Variant.VT_DISPATCH, dispatch(object));
    } else if (value instanceof Object[][] rows) {
      variant.setValue(array(rows));
    } else if (value == Special.MISSING) {
      variant.setValue(Variant.VT_ERROR, new WinDef.SCODE(WinError.DISP_E_PARAMNOTFOUND));
    }
    variant.write();
    return variant;
  }

  /** JNA lists an array's dimensions last first, so the column comes before the row. */
  private static OaIdl.SAFEARRAY array(Object[][] rows) {
    OaIdl.SAFEARRAY array = OaIdl.SAFEARRAY.createSafeArray(rows[0].length, rows.length);
    try {
      Pointer data = array.accessData();
      try {
        VariantCells.write(
            data,
            array.getElemsize(),
            rows,
            text -> OleAuto.INSTANCE.SysAllocString(text).getPointer());
      } finally {
        array.unaccessData();
      }
    } catch (RuntimeException | Error e) {
      array.setAutoSynch(false);
      array.destroy();
      throw e;
    }
    return array;
  }

  /** A range's values. In JNA's order, dimension 0 is the columns and 1 the rows. */
  private static Object[][] cells(OaIdl.SAFEARRAY array) {
    if (array.getDimensionCount() != 2 || array.getVarType().intValue() != Variant.VT_VARIANT) {
      throw new IllegalStateException("Excel gave an array that is not a range's values");
    }
    int columns = array.getUBound(0) - array.getLBound(0) + 1;
    int rows = array.getUBound(1) - array.getLBound(1) + 1;
    Pointer data = array.accessData();
    try {
      return VariantCells.read(data, array.getElemsize(), rows, columns);
    } finally {
      array.unaccessData();
    }
  }

  /** A VARIANT's content, which stays good when the VARIANT is cleared. */
  private static Object value(@Nullable Object content) {
    if (content instanceof Dispatch object && object.getPointer() != null) {
      object.AddRef();
      return new Ref(Pointer.nativeValue(object.getPointer()));
    }
    if (content instanceof OaIdl.SAFEARRAY array) {
      return cells(array);
    }
    if (content instanceof WinDef.SCODE error) {
      return new CellError(error.intValue() & 0xFFFF);
    }
    if (content instanceof OaIdl.VARIANT_BOOL flag) {
      return flag.booleanValue();
    }
    if (content instanceof WTypes.BSTR text) {
      return text.getValue();
    }
    if (content instanceof Number number) {
      return number.doubleValue();
    }
    return content instanceof String || content instanceof Boolean ? content : Special.EMPTY;
  }
}
