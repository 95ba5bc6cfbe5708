package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.Months;
import recoup.kinds.evidence.Display;
import recoup.layout.Format;

/** The expected ends and steps were worked out by hand. */
class AxisScaleTest {
  @Test
  void theLabelsOfMonthsAreEvenlySpacedFromAnyStart() {
    LocalDate dayZero = LocalDate.of(1899, 12, 30);
    for (int start = 0; start < 48; start++) {
      YearMonth first = YearMonth.of(2008, 1).plusMonths(start);
      for (int apart = 1; apart <= 48; apart++) {
        DoubleStream ends = DoubleStream.of(Months.of(first), Months.of(first) + 5 * apart);
        AxisScale axis = AxisScale.across(Display.MONTH, ends.summaryStatistics());
        for (long label = 0; label <= 5; label++) {
          LocalDate day = dayZero.plusDays((long) (axis.least() + (double) label * axis.step()));
          assertThat(YearMonth.from(day)).isEqualTo(first.plusMonths(label * apart));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,1,0,1,0.2,PERCENT0",
    "0.215,0.231,0.215,0.235,0.005,PERCENT2",
    "0.3,0.3,0,0.3,0.05,PERCENT0",
    "-0.3,-0.3,-0.3,0,0.05,PERCENT0",
    "0,0,0,1,0.2,PERCENT0",
    "0,0.000001,0,0.0001,0.0001,PERCENT2"
  })
  void sharesHaveRoundEndsAndLabelsThatDiffer(
      double low, double high, double least, double most, double step, Format format) {
    AxisScale axis = AxisScale.up(Display.SHARE, DoubleStream.of(low, high).summaryStatistics());

    assertThat(new double[] {axis.least(), axis.most(), axis.step()})
        .containsExactly(new double[] {least, most, step}, within(1e-12));
    assertThat(axis.format()).isEqualTo(format);
  }
}
