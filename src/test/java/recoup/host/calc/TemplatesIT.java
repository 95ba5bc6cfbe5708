package recoup.host.calc;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XSpreadsheetDocument;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import recoup.testing.Calc;
import recoup.testing.CalcBook;
import recoup.testing.Packages;

/** The Templates command, in the installed extension. */
class TemplatesIT {
  private final Calc calc = Calc.shared();

  @Test
  void opensAnUntitledCopyOfEachWorkbook() throws IOException {
    try (CalcBook start = calc.create()) {
      assertThat(Packages.workbooks()).isNotEmpty();
      for (String name : Packages.workbooks()) {
        List<CalcBook> before = openBooks();
        start.run("templates", "template=" + name).ok();
        List<CalcBook> opened = openBooks();
        opened.removeAll(before);
        assertThat(opened).as(name).hasSize(1);
        try (CalcBook copy = opened.get(0);
            InputStream file = Files.newInputStream(Path.of("workbooks", name + ".xlsx"));
            XSSFWorkbook original = new XSSFWorkbook(file)) {
          assertThat(Uno.as(XStorable.class, copy.document()).hasLocation()).as(name).isFalse();
          assertThat(copy.sheets())
              .isEqualTo(
                  IntStream.range(0, original.getNumberOfSheets())
                      .mapToObj(original::getSheetName)
                      .toList());
        }
      }
      assertThat(start.run("templates", "template=../recoup").done()).isFalse();
    }
  }

  private List<CalcBook> openBooks() {
    XEnumeration documents =
        calc.service(XDesktop.class, "com.sun.star.frame.Desktop")
            .getComponents()
            .createEnumeration();
    List<CalcBook> books = new ArrayList<>();
    while (documents.hasMoreElements()) {
      Object document = Uno.call(documents::nextElement);
      books.add(new CalcBook(calc, Uno.as(XSpreadsheetDocument.class, document)));
    }
    return books;
  }
}
