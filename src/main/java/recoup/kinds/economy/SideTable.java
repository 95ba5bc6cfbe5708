package recoup.kinds.economy;

import java.util.List;
import java.util.function.Function;
import recoup.base.Failure;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;

/** Reads a macro table or catalogue, whose numbers and dates may be written unlike the sales'. */
public final class SideTable {
  private SideTable() {}

  /**
   * Reads the table, called {@code name} in reasons, by its own cells. Only if that fails does it
   * try the notation in the options: one file's decimal commas say nothing of another's. Cells
   * cannot show their date system, so that option always holds.
   */
  public static <T> T read(String name, Options given, Function<Options, T> reader) {
    try {
      try {
        return reader.apply(given.only(Notation.DATE_SYSTEM));
      } catch (Failure failure) {
        if (!given.has(Notation.DECIMAL.key()) && !given.has(Notation.DATE_ORDER.key())) {
          throw failure;
        }
        return reader.apply(notation(given, given.get(Notation.DATE_ORDER).text()));
      }
    } catch (Failure failure) {
      throw failure.in("In " + name);
    }
  }

  /** The given options of notation alone, with this order of dates, which may be blank. */
  static Options notation(Options given, String dateOrder) {
    return Options.ofPairs(
        List.of(
            Notation.DECIMAL.key() + "=" + given.get(Notation.DECIMAL.key()).text(),
            Notation.DATE_SYSTEM.key() + "=" + given.get(Notation.DATE_SYSTEM.key()).text(),
            Notation.DATE_ORDER.key() + "=" + dateOrder));
  }
}
