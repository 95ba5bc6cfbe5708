package recoup.call;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.headless.Headless;
import recoup.table.grid.Grid;
import recoup.testing.Calls;

/** Excel calculates on many threads at once, which share each model that has a handle. */
class ThreadsTest {
  private static final int THREADS = 6;

  @Test
  void everyFunctionAnswersManyThreadsAsItDoesOne() throws Exception {
    Map<String, Grid> tables = Calls.tables();
    Map<String, Grid> handles = new HashMap<>(tables);
    for (String model : Calls.MODELS.keySet()) {
      handles.put(model, Headless.evaluate("RECOUP_MODEL(" + model + ")", tables));
    }
    // The threads come first, so that they race to fill whatever the models keep.
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    List<Future<Map<String, List<Object>>>> answers;
    try {
      answers =
          pool.invokeAll(
              IntStream.range(0, THREADS)
                  .<Callable<Map<String, List<Object>>>>mapToObj(
                      thread -> () -> answers(handles, thread / 2))
                  .toList());
    } finally {
      pool.shutdown();
    }
    Map<String, List<Object>> alone = answers(tables, 0);
    for (Future<Map<String, List<Object>>> answer : answers) {
      assertThat(answer.get()).isEqualTo(alone);
    }
  }

  private static Map<String, List<Object>> answers(Map<String, Grid> names, int order) {
    List<String> formulas = new ArrayList<>(Calls.FORMULAS);
    Collections.shuffle(formulas, new Random(order));
    Map<String, List<Object>> answers = new HashMap<>();
    formulas.forEach(
        f ->
            answers.put(
                f, Headless.evaluate(f, Maps.filterKeys(names, f::contains)).stream().toList()));
    return answers;
  }
}
