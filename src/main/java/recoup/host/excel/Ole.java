package recoup.host.excel;

import java.util.List;
import java.util.OptionalInt;

/**
 * COM's late binding at its lowest level, and the only way to Excel. Values are {@code Double},
 * {@code Integer}, {@code String}, {@code Boolean}, {@link Ref}, {@link CellError}, {@link
 * Special}, and {@code Object[][]} by rows.
 */
interface Ole {
  int METHOD = 1;
  int GET = 2;
  int PUT = 4;

  /** The id that marks a property's new value among the arguments. */
  int PROPERTY_PUT = -3;

  /** A reference to an IDispatch, which its receiver must release once. */
  record Ref(long pointer) {}

  /** An error in a cell, by Excel's number for it, such as 2042 for #N/A. */
  record CellError(int number) {}

  /** No value, and an argument that is left out. */
  enum Special {
    EMPTY,
    MISSING
  }

  Ref application();

  /** GetIDsOfNames; empty if the object has no such member. */
  OptionalInt idOf(Ref object, String member, int locale);

  /** Invoke, with the arguments last first. Excel's refusal is a {@code Failure}. */
  Object invoke(
      Ref object, int member, int locale, int flags, List<Object> reversed, List<Integer> namedIds);

  void release(Ref object);
}
