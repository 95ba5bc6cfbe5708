package recoup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.DispatchResultEvent;
import com.sun.star.frame.DispatchResultState;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XDispatchResultListener;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XNotifyingDispatch;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.EventObject;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.XCellRange;
import com.sun.star.util.URL;
import com.sun.star.util.XCloseable;
import com.sun.star.util.XURLTransformer;
import com.sun.star.view.XSelectionSupplier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import recoup.host.calc.CalcValues;
import recoup.host.calc.Uno;
import recoup.table.grid.Grid;

/**
 * A workbook open in {@link Calc}. A place is a defined name, or an address as Excel writes it:
 * {@code Sheet!A1:B2}, or {@code A1} on the first sheet.
 */
public record CalcBook(Calc calc, XSpreadsheetDocument document) implements AutoCloseable {
  /** Recalculates every formula, as Ctrl+Shift+F9 does. */
  public CalcBook recalculate() {
    Uno.as(XCalculatable.class, document).calculateAll();
    return this;
  }

  public List<String> sheets() {
    return List.of(document.getSheets().getElementNames());
  }

  /** The cells at a place. An error is a {@code Failure}, and TRUE is 1. */
  public Grid get(String place) {
    return CalcValues.read(range(place));
  }

  /** The number in a place's first cell. */
  public double number(String place) {
    Object cell = get(place).get(0, 0);
    assertThat(cell).as(place).isInstanceOf(Double.class);
    return (Double) cell;
  }

  /** A sheet's cells, from A1 to the last in use. */
  public Grid cells(String name) {
    XSheetCellCursor cursor = sheet(name).createCursorByRange(first(sheet(name)));
    Uno.as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(true);
    return CalcValues.read(cursor);
  }

  /** Puts a number or text in one cell. What depends on it follows, with no hard recalculation. */
  public void set(String place, Object value) {
    set(place, Grid.single(value));
  }

  /** Puts numbers and text in the cells that start at a place. */
  public void set(String place, Grid values) {
    XSheetCellRange start = first(range(place));
    XSheetCellCursor cursor = start.getSpreadsheet().createCursorByRange(start);
    cursor.collapseToSize(values.columns(), values.rows());
    Uno.as(XCellRangeData.class, cursor).setDataArray(values.toArray());
  }

  /** Selects the cells at a place. */
  public CalcBook select(String place) {
    return selectObject(range(place));
  }

  /** Selects one of UNO's objects: cells, or a shape. */
  public CalcBook selectObject(Object object) {
    Uno.as(XSelectionSupplier.class, view()).select(object);
    return this;
  }

  /** How a command ended, and what it said. */
  public record Outcome(boolean done, String message) {
    /** Asserts that it was done, and returns its message. */
    public String ok() {
      assertThat(done).as(message).isTrue();
      return message;
    }
  }

  /** Dispatches a command as its menu item does, with {@code key=value} answers for its dialog. */
  public Outcome run(String command, String... answers) {
    Map<String, String> arguments = new HashMap<>(Map.of("dialogs", "false"));
    Arrays.stream(answers).map(a -> a.split("=", 2)).forEach(a -> arguments.put(a[0], a[1]));
    XDispatchProvider frame = Uno.as(XDispatchProvider.class, view().getFrame());
    URL[] url = {new URL()};
    url[0].Complete = "recoup:" + command;
    calc.service(XURLTransformer.class, "com.sun.star.util.URLTransformer").parseStrict(url);
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    Uno.as(XNotifyingDispatch.class, frame.queryDispatch(url[0], "_self", 0))
        .dispatchWithNotification(
            url[0],
            Uno.arguments(arguments),
            new XDispatchResultListener() {
              @Override
              public void dispatchFinished(DispatchResultEvent event) {
                outcome.complete(
                    new Outcome(event.State == DispatchResultState.SUCCESS, (String) event.Result));
              }

              @Override
              public void disposing(EventObject event) {
                outcome.cancel(false);
              }
            });
    return outcome.orTimeout(5, TimeUnit.MINUTES).join();
  }

  public XController view() {
    return Uno.as(XModel.class, document).getCurrentController();
  }

  /** Saves a copy, as xlsx, ods or pdf by the file's ending. */
  public Path save(Path file) {
    String name = file.getFileName().toString();
    String filter =
        name.endsWith(".pdf")
            ? "calc_pdf_Export"
            : name.endsWith(".ods") ? "calc8" : "Calc MS Excel 2007 XML";
    try {
      Path written = calc.scratch(name);
      Uno.as(XStorable.class, document)
          .storeToURL(written.toUri().toString(), Uno.arguments(Map.of("FilterName", filter)));
      return Files.copy(written, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException | com.sun.star.io.IOException e) {
      throw new IllegalStateException("Calc did not save " + file, e);
    }
  }

  public XSpreadsheet sheet(String name) {
    return Uno.as(XSpreadsheet.class, Uno.call(() -> document.getSheets().getByName(name)));
  }

  boolean hasName(String name) {
    return names().hasByName(name);
  }

  /** UNO's object for a place. */
  public XCellRange range(String place) {
    if (hasName(place)) {
      return Uno.as(XCellRangeReferrer.class, Uno.call(() -> names().getByName(place)))
          .getReferredCells();
    }
    int bang = place.lastIndexOf('!');
    String name =
        bang < 0 ? sheets().get(0) : CharMatcher.is('\'').trimFrom(place.substring(0, bang));
    return sheet(name).getCellRangeByName(place.substring(bang + 1));
  }

  @Override
  public void close() {
    Uno.call(
        () -> {
          Uno.as(XCloseable.class, document).close(true);
          return this;
        });
  }

  private XNameAccess names() {
    return Uno.as(XNameAccess.class, Uno.get(document, "NamedRanges"));
  }

  private static XSheetCellRange first(XCellRange range) {
    return Uno.as(XSheetCellRange.class, Uno.call(() -> range.getCellRangeByPosition(0, 0, 0, 0)));
  }
}
