package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.table.grid.Grid;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** {@code recalc --readable}. The figures are rounded by hand; day 42401 is 1 February 2016. */
class ReadableCellsTest {
  private final TestBook book = new TestBook();

  @TempDir private Path folder;

  @Test
  void labelsAndAlignsOnlyWhenAsked() {
    book.values("A1", Grid.ofRows(List.of(List.of("Monthly payment"), List.of("Rate"))))
        .formula("B1", "10000/3")
        .formula("B2", "0.0475")
        .values(
            "A4",
            Grid.ofRows(
                List.of(List.of("Car", "Value"), List.of("Civic", 9.0), List.of("CR-V", 21000.6))))
        .name("cars", book.poi().getSheetName(0) + "!$A$4:$B$9");
    format("B1", "#,##0.00");
    format("B2", "0.0%");
    format("B6", "#,##0");
    Path file = book.save(folder.resolve("book.xlsx"));

    Run readable =
        recoup("recalc", file, "--readable", "--show=B1", "--show=B2", "--show=cars", "--show=A2");

    assertThat(readable.ok().out().lines())
        .containsExactly(
            "Monthly payment  3,333.33",
            "Rate                 4.8%",
            "",
            "cars",
            "Car     Value",
            "Civic       9",
            "CR-V   21,001",
            "",
            "A2  Rate");
    assertThat(recoup("recalc", file, "--show=B1").ok().numbers()).containsExactly(10000.0 / 3);
    assertThat(recoup("recalc", file, "--no-readable", "--show=B1").ok().numbers())
        .containsExactly(10000.0 / 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          42401   | mmm yyyy                       | Feb 2016
          -1234.5 | "$"#,##0.00_);[Red]("$"#,##0.00) | ($1,234.50)
          2.675   | 0.00                           | 2.68
          -5      | mmm yyyy                       | -5
          0.25    | ;;;                            | 0.25
          1/0     | 0.00                           | #DIV/0!
          1>0     | 0.00                           | TRUE
          """)
  void showsACellInItsOwnFormat(String formula, String format, String shown) {
    book.formula("A1", formula);
    format("A1", format);
    Path file = book.save(folder.resolve("book.xlsx"));
    assertThat(recoup("recalc", file, "--readable", "--show=A1").out().lines())
        .containsExactly("A1  " + shown);
  }

  private void format(String address, String code) {
    CellStyle style = book.poi().createCellStyle();
    style.setDataFormat(book.poi().createDataFormat().getFormat(code));
    book.cell(address).setCellStyle(style);
  }
}
