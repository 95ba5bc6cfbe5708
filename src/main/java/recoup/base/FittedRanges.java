package recoup.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ranges that a model was fitted on. An input with no range here never brings a caution. */
public final class FittedRanges {
  public static final FittedRanges NONE = new FittedRanges(List.of());

  private final List<FittedRange> all;
  private final Map<String, FittedRange> byInput = new HashMap<>();

  public FittedRanges(List<FittedRange> all) {
    this.all = List.copyOf(all);
    // Most callers name an input by a constant, which is then this same object and quick to find.
    all.forEach(range -> byInput.putIfAbsent(range.input().intern(), range));
  }

  public List<FittedRange> all() {
    return all;
  }

  public static Builder builder() {
    return new Builder();
  }

  public Optional<FittedRange> find(String input) {
    return Optional.ofNullable(byInput.get(input));
  }

  /** See {@link FittedRange#caution}. */
  public Optional<String> caution(String input, double value) {
    FittedRange range = byInput.get(input);
    return range == null ? Optional.empty() : range.caution(value);
  }

  /** See {@link FittedRange#cautionIfFar}. */
  public Optional<String> cautionIfFar(String input, double value) {
    FittedRange range = byInput.get(input);
    return range == null ? Optional.empty() : range.cautionIfFar(value);
  }

  /** The cautions for several inputs' values, in the order of the ranges. */
  public List<String> cautions(Map<String, Double> values) {
    List<String> cautions = new ArrayList<>();
    for (FittedRange range : all) {
      Double value = values.get(range.input());
      if (value != null) {
        range.caution(value).ifPresent(cautions::add);
      }
    }
    return cautions;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FittedRanges ranges && all.equals(ranges.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  /** Collects ranges as a fit's rows go by. Not thread-safe. */
  public static final class Builder {
    private final Map<String, FittedRange> ranges = new LinkedHashMap<>();

    private Builder() {}

    /** Takes a value that the fit uses. One that is not finite is passed over. */
    public Builder add(String input, double value) {
      FittedRange known = ranges.get(input);
      if (Double.isFinite(value)
          && (known == null || value < known.low() || value > known.high())) {
        ranges.merge(input, new FittedRange(input, value, value), FittedRange::span);
      }
      return this;
    }

    /** Takes the values that another has seen. */
    public Builder merge(Builder other) {
      other.ranges.forEach((input, range) -> ranges.merge(input, range, FittedRange::span));
      return this;
    }

    public FittedRanges build() {
      return new FittedRanges(List.copyOf(ranges.values()));
    }
  }
}
