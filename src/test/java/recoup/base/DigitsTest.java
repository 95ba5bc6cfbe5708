package recoup.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.cell.Numbers;

/** The expected digits are Python's repr, or come from exact arithmetic in BigDecimal. */
class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "-21500, -21500",
    "0.1, 0.1",
    "0.30000000000000004, 0.30000000000000004",
    "-1234.5, -1234.5",
    "1e-7, 0.0000001",
    "-1.2345678901234566e-7, -0.00000012345678901234566",
    "999999999999999, 999999999999999",
    "999999999999999.9, 999999999999999.9",
    "562949953421312.25, 562949953421312.2",
    "562949953421312.75, 562949953421312.8",
    "9.9e-8, 9.9E-8",
    "1e15, 1.0E15",
    "-1.7976931348623157e308, -1.7976931348623157E308"
  })
  void examples(double x, String text) {
    assertThat(Words.exact(x)).isEqualTo(text);
  }

  @Test
  void aNumberGetsTheFewestDigitsThatReadBackAndOfThoseTheNearest() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      check(Math.pow(10, random.nextDouble(-7, 15)));
      check(random.nextInt(1, 10_000_000) / Math.pow(10, random.nextInt(8)));
    }
  }

  /** The double below a power of two is half as far as the one above. */
  @Test
  void soDoPowersAndTheirNeighbours() {
    Stream.concat(
            Stream.iterate(0x1p-23, x -> x < 1e15, x -> 2 * x),
            Stream.iterate(-6, n -> n < 15, n -> n + 1).map(n -> Double.valueOf("1e" + n)))
        .flatMap(x -> Stream.of(Math.nextDown(x), x, Math.nextUp(x)))
        .forEach(DigitsTest::check);
  }

  /** Java's own parser is the reference. Near a power of two, the places change their size. */
  @Test
  void aDecimalReadsAsTheNearestDouble() {
    Random random = new Random(2);
    int quick = 0;
    for (int i = 0; i < 200_000; i++) {
      long digits = random.nextLong(Long.MAX_VALUE) >> random.nextInt(14);
      int decimals = random.nextInt(25);
      if (i % 4 == 0) {
        BigDecimal power = new BigDecimal(Math.scalb(1.0, random.nextInt(-8, 3)));
        digits = power.movePointRight(18).longValue() + random.nextInt(-3000, 3000);
        decimals = 18;
      }
      String text = BigDecimal.valueOf(digits, decimals).toPlainString();
      assertThat(Numbers.parse(text, () -> false)).as(text).isEqualTo(Double.parseDouble(text));
      quick += Double.isNaN(Digits.read(digits, decimals)) ? 0 : 1;
    }
    assertThat(quick).isGreaterThan(120_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9223372036854775807",
        "9223372036854775808",
        "18446744073709551617.5",
        "9007199254740993",
        "0.0000000000000000000000001"
      })
  void soDoesOneThatIsTooLongForTheQuickWay(String text) {
    assertThat(Numbers.parse(text, () -> false)).isEqualTo(Double.parseDouble(text));
  }

  private static void check(double x) {
    BigDecimal exact = new BigDecimal(x);
    String expected =
        Stream.iterate(1, digits -> digits + 1)
            .map(digits -> exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)))
            .map(rounded -> rounded.stripTrailingZeros().toPlainString())
            .filter(text -> Double.parseDouble(text) == x)
            .findFirst()
            .orElseThrow();
    assertThat(Words.exact(x)).isEqualTo(expected);
  }
}
