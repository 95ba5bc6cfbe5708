package recoup.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static recoup.testing.Formulas.cells;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.TestBook;

/** Expected values are hand arithmetic: LGD_NAIVE is 1 - RR/LTV. */
class BookTest {
  private final TestBook book = new TestBook();

  private Book.Result recalculate() {
    return new Book(book.poi()).recalculate();
  }

  private static List<String> shown(Book.Result result, String range) {
    return result.get(range).stream().map(Cells::text).toList();
  }

  private static List<String> problems(Book.Result result) {
    return result.problems().stream()
        .map(problem -> problem.address() + ": " + problem.description())
        .toList();
  }

  @Test
  void readsBareAndStoredNames() {
    book.formula("A1", "LGD_NAIVE(1,0.5)")
        .formula("A2", "_xll.LGD_NAIVE(2,A1)")
        .formula("A3", "_XLL.lgd_naive(1,A2)");
    assertThat(shown(recalculate(), "A1:A3")).containsExactly("0.5", "0.75", "0.25");
  }

  @Test
  void anArrayFormulaIsCalculatedOnce() {
    // A calculation for each cell would draw a new random number for each.
    book.values("A1", Grid.ofRows(IntStream.range(0, 30).mapToObj(i -> List.of(i)).toList()));
    book.array("B1:B30", "LGD_NAIVE(1+0*A1:A30,RAND())");
    assertThat(Set.copyOf(shown(recalculate(), "B1:B30")))
        .hasSize(1)
        .doesNotContain("#N/A", "#VALUE!", "");
  }

  @Test
  void eachCellFailsAloneWithItsReason() {
    book.values("A1", cells("1", "90", "2"))
        .array("B1:B4", "_xll.LGD_NAIVE(A1:A3,0.5)")
        .formula("C1", "B2*2")
        .formula("C2", "1/0")
        .formula("C3", "B3*2");
    Book.Result result = recalculate();
    assertThat(shown(result, "B1:C4"))
        .containsExactly("0.5", "#NUM!", "#NUM!", "#DIV/0!", "0.75", "1.5", "#N/A", "");
    assertThat(problems(result))
        .containsExactly(
            "Main!B2: #NUM! LGD_NAIVE: ltv (row 2) is 90; give a ratio from 0 to 10, such as 0.9"
                + " for 90%.",
            "Main!C1: #NUM! Main!B2 holds the error #NUM!; mend that cell first.",
            "Main!C2: #DIV/0! A spreadsheet function or operator in the formula gives this error.");
  }

  @Test
  void whatCannotBeCalculatedKeepsItsValueAndIsListed() {
    book.values("A1", cells("7", "14", "5"))
        .formula("A1", "_xll.OTHER_ADDIN(1)")
        .formula("A2", "IFERROR(A1*2,0)")
        .formula("A3", "_xlfn.LET(_xlpm.x,1,_xlpm.x)")
        .formula("A4", "1+1");
    Book.Result result = recalculate();
    assertThat(shown(result, "A1:A4")).containsExactly("7", "14", "5", "2");
    assertThat(problems(result)).hasSize(3).allMatch(line -> line.contains("not recalculated"));
    assertThat(String.join("\n", problems(result))).contains("OTHER_ADDIN", "depends on Main!A1");
  }

  @Test
  void aResultLargerThanItsRangeIsReported() {
    book.array("A1:A2", "LGD_NAIVE({1;2;4},0.5)")
        .formula("C1", "LGD_NAIVE({1;2},0.5)")
        .formula("D1", "SUM(LGD_NAIVE({1;2},0.5))");
    Book.Result result = recalculate();
    assertThat(shown(result, "C1:D1")).containsExactly("0.5", "1.25");
    assertThat(problems(result)).hasSize(2).allMatch(line -> line.contains("cut off"));
  }

  @Test
  void aLongChainIsFollowedAndACircleIsReported() {
    int length = 6000;
    for (int row = 1; row < length; row++) {
      book.formula("A" + row, "A" + (row + 1) + "+1");
    }
    for (int row = 1; row <= 100; row++) {
      book.formula("B" + row, "B" + (row % 100 + 1));
    }
    Book.Result result = recalculate();
    assertThat(result.get("A1").get(0, 0)).isEqualTo(length - 1.0);
    assertThat(problems(result)).hasSize(100).anyMatch(line -> line.contains("circular reference"));
  }

  @Test
  void theLongestFormulasDoNotCrashIt() {
    // Each row is 200 terms and the next row; Excel's 8,192 characters allow some 4,000 terms.
    for (int row = 1; row <= 100; row++) {
      book.formula("A" + row, "A" + (row + 1) + "+1".repeat(200));
    }
    book.values("B1", cells("4000")).formula("B1", "1" + "+1".repeat(3999));
    Book.Result result = recalculate();
    assertThat(shown(result, "A1:B1")).containsExactly("20000", "4000");
    assertThat(problems(result))
        .allMatch(line -> line.matches("Main!B1: not recalculated.*too long.*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATCH(1,?,0)",
        "VLOOKUP(1,?,1,0)",
        "INDEX(?,1)",
        "COUNTIF(?,1)",
        "SUMIF(?,1)",
        "COUNTIFS(?,1)",
        "SUMIFS(?,?,1)",
        "SUMPRODUCT(?)",
        "ROWS(?)"
      })
  void anErrorInThePlaceOfARangeComesBackOut(String formula) {
    book.values("A1", cells("7")).formula("A1", formula.replace("?", "INDEX(LGD_NAIVE(-1,1),0,1)"));
    assertThat(shown(recalculate(), "A1")).containsExactly("#NUM!");
  }

  @Test
  void aLinkToAnotherWorkbookKeepsItsValue() {
    book.values("A1", cells("7")).formula("A1", "[1]Rates!A1");
    Book.Result result = recalculate();
    assertThat(shown(result, "A1")).containsExactly("7");
    assertThat(problems(result)).singleElement().asString().contains("another workbook");
  }

  /** Excel's columns have 1,048,576 rows, however few are used. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ROWS(Short!A:A)|1048576",
        "INDEX(Short!A:A,50)|0",
        "COUNTBLANK(Long!A:A)|1048573",
        "COUNTIF(Long!A:A,\"<>2\")|1048575",
        "COUNTIFS(Long!A:A,\">1\",Short!A:A,\"\")|2",
        "SUMPRODUCT(Long!A:A,Short!A:A)|5",
        "SUMPRODUCT(Long!A:A*Short!A:A)|5",
        "SUMPRODUCT(--(Long!A2:A1048576=\"\"))|1048573",
        "SUMIF(Short!A:A,5,Long!A:A)+SUM(Long!A:A)|7",
        "VLOOKUP(2.5,Long!A:B,1)|2",
        "MATCH(9,Long!A:A,0)|#N/A",
        "SUM(Long!A:A,Long!A1:A2)|9"
      })
  void wholeColumnsHaveAllTheirRows(String formula, String expected) {
    book.values("Long!A1", cells("1", "2", "3"))
        .values("Short!A1", cells("5"))
        .formula("A1", formula);
    assertThat(shown(recalculate(), "A1")).containsExactly(expected);
  }

  @Test
  void anArrayOverTheLimitIsRefused() {
    book.values("Data!A1", cells("1"))
        .formula("A1", "SUMPRODUCT(Data!A:Z*2)")
        .array("B1:B2", "LGD_NAIVE(Data!A:A,Data!1:1)");
    assertThat(problems(recalculate()))
        .hasSize(2)
        .allMatch(
            line -> line.contains("1048576 by") && line.contains("over the limit of 20000000"));
  }

  @Test
  void wholeColumnsNamesAndOtherSheetsWork() {
    book.values("'My data'!A1", cells("ltv,rr", "0.8,0.6", "0.8,0.9"))
        .name("sales", "'My data'!$A:$B");
    book.formula("A1", "RECOUP_MODEL(LGD_TWOSTAGE_FIT(sales))")
        .formula("A2", "ROUND(LGD_TWOSTAGE(A1,'My data'!A2),9)");
    Book.Result result = recalculate();
    assertThat(shown(result, "A2")).containsExactly("0.125");
    assertThat(shown(result, "sales")).containsExactly("ltv", "rr", "0.8", "0.6", "0.8", "0.9");
  }

  @Test
  void spreadsheetFunctionsBehaveAsInExcel() {
    book.values("A1", cells("1", "2"))
        .formula("A3", "SUBTOTAL(9,A1:A2)")
        .formula("A4", "SUBTOTAL(9,A1:A3)");
    book.formula("B2", "A1:A2").formula("B3", "Z9").formula("B4", "ISBLANK(Z9)&COUNTA(A1:A9)");
    assertThat(shown(recalculate(), "A2:B4")).containsExactly("2", "2", "3", "0", "3", "TRUE4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IFERROR(LGD_NAIVE(A1:A3,0.5),-1)|0.5 -1 0.75",
        "ROUND(A1:A3/7,1)|0.1 12.9 0.3",
        "IF(A1:A3>1,A1:A3*2,\"x\")|x 180 4",
        "CHOOSE({1;2;3},A3,7)|2 7 #VALUE!",
        "VLOOKUP({2;1;5},A1:A3,1,FALSE)|2 1 #N/A",
        "COUNTIFS(A1:A3,\">\"&A1:A3)|2 0 1",
        "ROW(A1:A3)*SUM(ABS(A1:A3-2))|89 178 267",
        "INDEX(A1:A3,{3;2;1})|2 90 1",
        "IF(TRUE,A1:A3,OTHER())|1 90 2",
        "TRANSPOSE({1,\"x\",TRUE})|1 x TRUE"
      })
  void ordinaryFunctionsApplyToEachElement(String formula, String expected) {
    book.values("A1", cells("1", "90", "2")).array("B1:B3", formula);
    assertThat(shown(recalculate(), "B1:B3")).containsExactly(expected.split(" "));
  }

  @Test
  void aPlainFormulaMakesArraysOnlyWhereExcelDoes() {
    book.values("A1", cells("1", "90", "2"))
        .formula("B2", "SUM(A1:A3*2)")
        .formula("B3", "SUMPRODUCT(ABS(A1:A3-2))")
        .formula("B4", "SUM(ROUND({1.4,2.6},0))")
        .formula("B5", "_xlfn.SINGLE(LGD_NAIVE(1,0.5))");
    assertThat(shown(recalculate(), "B2:B5")).containsExactly("180", "89", "4", "0.5");
  }

  @Test
  void the1904DateSystemIsRefused() {
    book.formula("A1", "AUTOCYCLE_AGE(2008,B1)")
        .poi()
        .getCTWorkbook()
        .getWorkbookPr()
        .setDate1904(true);
    assertThatThrownBy(this::recalculate).hasMessageContaining("1904");
  }
}
