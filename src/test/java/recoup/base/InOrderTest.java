package recoup.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InOrderTest {
  private static final List<Integer> PARTS = IntStream.range(0, 500).boxed().toList();

  private final List<Integer> merged = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void mergesInOrderWithFewPartsWaiting(int threads) {
    try (InOrder<Integer> results = new InOrder<>(threads, merged::add)) {
      for (int part : PARTS) {
        results.add(() -> part);
        assertThat(merged.size()).isGreaterThanOrEqualTo(part - threads);
      }
      results.finish();
    }
    assertThat(merged).isEqualTo(PARTS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void throwsTheFirstFailureInItsTurn(int threads) {
    assertThatThrownBy(
            () ->
                InOrder.run(
                    PARTS,
                    threads,
                    part -> {
                      if (part >= 100) {
                        throw Failure.value("Part %s is bad.", part);
                      }
                      return part;
                    },
                    merged::add))
        .hasMessageContaining("Part 100 is bad.");
    assertThat(merged).isEqualTo(PARTS.subList(0, 100));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void stopsWhenTheCallerIsInterrupted(int threads) {
    assertThatThrownBy(
            () ->
                InOrder.run(
                    PARTS,
                    threads,
                    part -> part,
                    part -> {
                      merged.add(part);
                      Thread.currentThread().interrupt();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(merged).containsExactly(0);
  }
}
