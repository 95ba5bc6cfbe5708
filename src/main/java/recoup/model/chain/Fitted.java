package recoup.model.chain;

import java.util.Optional;
import java.util.function.Function;
import recoup.base.Failure;

/**
 * One of the three models, or why there is none. No other model ever stands in for it.
 *
 * @param whyNot the reason, worded to follow "because"; empty if it was fitted
 */
public record Fitted<T>(Stage stage, Optional<T> value, String whyNot) {
  public static <T> Fitted<T> of(Stage stage, T value) {
    return new Fitted<>(stage, Optional.of(value), "");
  }

  public static <T> Fitted<T> not(Stage stage, String whyNot) {
    return new Fitted<>(stage, Optional.empty(), whyNot);
  }

  /** The model; {@code #N/A} if there is none. */
  public T get() {
    return value.orElseThrow(
        () ->
            Failure.notFound(
                "This model has no Model %s (%s), because %s; give a model that has one.",
                stage.numeral(), stage.state(), whyNot));
  }

  public <U> Fitted<U> map(Function<T, U> change) {
    return new Fitted<>(stage, value.map(change), whyNot);
  }
}
