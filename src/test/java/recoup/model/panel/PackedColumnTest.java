package recoup.model.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A series against a plain array of the same values. */
class PackedColumnTest {
  private static final double[] AWKWARD = {
    Double.NaN, -0.0, 1.0 / 3, 0.1 + 0.2, 21_474_836.47, 21_474_836.48, -21_474_836.48, 1e300
  };

  @Test
  void everyValueComesBackBitForBit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double[] plain = new double[1 + random.nextInt(60)];
      int constantRows = random.nextInt(plain.length + 1);
      PackedColumn series = new PackedColumn();
      for (int row = 0; row < plain.length; row++) {
        plain[row] = row > 0 && row < constantRows ? plain[0] : draw(random);
        series.append(row, plain[row]);
      }
      int last = plain.length - 1;
      series.reorder(IntStream.rangeClosed(0, last).map(row -> last - row).toArray());
      int changed = random.nextInt(plain.length);
      plain[changed] = draw(random);
      series.set(last - changed, plain[changed], plain.length);
      assertThat(IntStream.rangeClosed(0, last).mapToDouble(r -> series.get(last - r)).toArray())
          .isEqualTo(plain);
    }
  }

  private static double draw(Random random) {
    return random.nextInt(20) == 0
        ? AWKWARD[random.nextInt(AWKWARD.length)]
        : random.nextInt(-100_000, 10_000_000) / 100.0;
  }
}
