package recoup.kinds.core;

import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.stats.Polyline;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.AdditiveTerm.Form;
import recoup.stats.additive.Factor;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.Regressor;
import recoup.stats.additive.Shape;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/**
 * A sum of terms as three sections: {@code terms}, the {@code numbers} that they use, and every
 * term's {@code effects} in its number's own unit. The layout is in {@code
 * docs/reference/model-tables.md}.
 *
 * @param prefix starts each section's name, for a model that has several sums
 * @param monthly the numbers that are months, which the table writes as 201006
 */
public record AdditiveSections(String prefix, Set<String> monthly) {
  private static final String BLANK = "blank";
  private static final String JOIN = " | ";
  private static final Splitter PARTS = Splitter.on('|').trimResults();

  /** The three sections. No name or level may hold a bar, or start or end with a space. */
  public List<Section> write(List<FittedTerm> sum) {
    Section.Builder terms =
        Section.builder(
            prefix + "terms", "term", "form", "by", "along", "times", "cells", "freedom", "spread");
    Section.Builder effects =
        Section.builder(prefix + "effects", "term", "level", "at", "effect", "percent", "rows");
    Map<String, Regressor> used = new LinkedHashMap<>();
    for (FittedTerm fitted : sum) {
      AdditiveTerm term = fitted.term();
      Regressor along = term.along();
      terms.row(
          term.name(),
          label(term.form()),
          term.by().stream().map(Factor::name).collect(Collectors.joining(JOIN)),
          along == null ? "" : along.name(),
          term.times().stream().map(Regressor::name).collect(Collectors.joining(JOIN)),
          fitted.shapes().size(),
          Math.round(10 * fitted.freedom()) / 10.0,
          Double.isFinite(fitted.deviation()) ? (Object) fitted.deviation() : "not shrunk");
      if (along != null) {
        used.putIfAbsent(along.name(), along);
      }
      term.times().forEach(number -> used.put(number.name(), number));
      fitted.shapes().forEach((cell, shape) -> write(term, cell, shape, effects));
    }
    Section.Builder numbers =
        Section.builder(prefix + "numbers", "number", "low", "middle", "high", "unit");
    used.forEach(
        (name, x) ->
            numbers.row(
                name, shown(x, x.low()), shown(x, x.middle()), shown(x, x.high()), x.unit()));
    return List.of(terms.build(), numbers.build(), effects.build());
  }

  private void write(AdditiveTerm term, long cell, Shape shape, Section.Builder effects) {
    List<String> levels = term.levelsOf(cell);
    // With its factor's name before it, no spreadsheet takes a level for a date or a number.
    String level =
        IntStream.range(0, levels.size())
            .mapToObj(i -> term.by().get(i).name() + "=" + levels.get(i))
            .collect(Collectors.joining(JOIN));
    Regressor along = term.along();
    for (int i = 0; i < shape.line().xs().length(); i++) {
      Object at = along == null ? OptionalDouble.empty() : shown(along, shape.line().xs().get(i));
      double effect = shape.line().ys().get(i);
      boolean intercept = along == null && term.by().isEmpty() && term.times().isEmpty();
      effects.row(
          term.name(), level, at, effect, intercept ? "" : (Object) percent(effect), shape.rows());
    }
    if (along != null && shape.blank() != 0) {
      effects.row(term.name(), level, BLANK, shape.blank(), percent(shape.blank()), shape.rows());
    }
  }

  /** The change in what the sum is the log of, such as a price or the odds, to a hundredth. */
  private static double percent(double effect) {
    return Math.round(1e4 * Math.expm1(effect)) / 100.0;
  }

  private double shown(Regressor number, double x) {
    return monthly.contains(number.name()) ? Months.digits((int) x) : x;
  }

  private double number(String name, Field field) {
    return monthly.contains(name) ? Months.of(field.month()) : field.number(Quantity.ANY);
  }

  private static String label(Form form) {
    return form.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Reads the sum back, given the slot of each factor and of each number by its name. */
  public List<FittedTerm> read(
      ModelTable table, ToIntFunction<String> factorSlot, ToIntFunction<String> numberSlot) {
    Map<String, Regressor> numbers = new HashMap<>();
    for (Section.Entry entry : table.section(prefix + "numbers").entries()) {
      String name = entry.get("number").text();
      numbers.put(
          name,
          new Regressor(
              name,
              numberSlot.applyAsInt(name),
              number(name, entry.get("low")),
              number(name, entry.get("middle")),
              number(name, entry.get("high")),
              entry.get("unit").number(Quantity.POSITIVE),
              ImmutableDoubleArray.of()));
    }
    Map<String, Map<String, List<Section.Entry>>> cells = new HashMap<>();
    for (Section.Entry entry : table.section(prefix + "effects").entries()) {
      cells
          .computeIfAbsent(entry.get("term").text(), any -> new HashMap<>())
          .computeIfAbsent(entry.get("level").text(), any -> new ArrayList<>())
          .add(entry);
    }
    List<Section.Entry> listed = table.section(prefix + "terms").entries();
    Map<String, Factor> factors = factors(listed, cells, factorSlot);
    List<FittedTerm> terms = new ArrayList<>();
    for (Section.Entry entry : listed) {
      AdditiveTerm term = term(entry, factors, numbers);
      Map<Long, Shape> shapes = new HashMap<>();
      cells
          .getOrDefault(term.name(), Map.of())
          .forEach(
              (level, rows) ->
                  shapes.put(term.cellOf(levels(level, parts(entry, "by"))), shape(term, rows)));
      Field spread = entry.get("spread");
      terms.add(
          new FittedTerm(
              term,
              shapes,
              spread.text().equals("not shrunk")
                  ? Double.POSITIVE_INFINITY
                  : spread.number(Quantity.NOT_NEGATIVE),
              entry.get("freedom").number(Quantity.ANY)));
    }
    return terms;
  }

  private static Map<String, Factor> factors(
      List<Section.Entry> terms,
      Map<String, Map<String, List<Section.Entry>>> cells,
      ToIntFunction<String> slot) {
    Map<String, Set<String>> seen = new HashMap<>();
    for (Section.Entry term : terms) {
      List<String> by = parts(term, "by");
      by.forEach(name -> seen.putIfAbsent(name, new TreeSet<>()));
      for (String cell : cells.getOrDefault(term.get("term").text(), Map.of()).keySet()) {
        List<String> levels = levels(cell, by);
        IntStream.range(0, by.size()).forEach(i -> named(seen, by.get(i)).add(levels.get(i)));
      }
    }
    Map<String, Factor> factors = new HashMap<>();
    seen.forEach(
        (name, levels) ->
            factors.put(name, new Factor(name, slot.applyAsInt(name), List.copyOf(levels))));
    return factors;
  }

  private static AdditiveTerm term(
      Section.Entry entry, Map<String, Factor> factors, Map<String, Regressor> numbers) {
    String[] forms = Stream.of(Form.values()).map(AdditiveSections::label).toArray(String[]::new);
    Form form =
        Form.valueOf(entry.get("form").choice(forms).toUpperCase(Locale.ROOT).replace(' ', '_'));
    return AdditiveTerm.of(
            entry.get("term").text(),
            form,
            form == Form.CONSTANT ? null : named(numbers, entry.get("along").text()),
            parts(entry, "by").stream().map(name -> named(factors, name)).toArray(Factor[]::new))
        .times(
            parts(entry, "times").stream()
                .map(name -> named(numbers, name))
                .toArray(Regressor[]::new));
  }

  private Shape shape(AdditiveTerm term, List<Section.Entry> rows) {
    long count = (long) rows.get(0).get("rows").number(Quantity.NOT_NEGATIVE);
    if (term.form() == Form.CONSTANT) {
      return Shape.constant(rows.get(0).get("effect").number(Quantity.ANY), count);
    }
    Map<Double, Double> points = new TreeMap<>();
    double blank = 0;
    for (Section.Entry row : rows) {
      double effect = row.get("effect").number(Quantity.ANY);
      if (BLANK.equals(row.get("at").cell())) {
        blank = effect;
      } else {
        points.put(number(term.axis().name(), row.get("at")), effect);
      }
    }
    if (points.isEmpty()) {
      throw damaged(term.name());
    }
    return new Shape(
        new Polyline(
            ImmutableDoubleArray.copyOf(points.keySet()),
            ImmutableDoubleArray.copyOf(points.values())),
        blank,
        count);
  }

  private static List<String> parts(Section.Entry entry, String header) {
    return PARTS.omitEmptyStrings().splitToList(entry.get(header).text());
  }

  private static List<String> levels(String cell, List<String> factors) {
    List<String> levels = new ArrayList<>(PARTS.omitEmptyStrings().splitToList(cell));
    if (levels.size() != factors.size()) {
      throw damaged(cell);
    }
    for (int i = 0; i < levels.size(); i++) {
      if (!levels.get(i).startsWith(factors.get(i) + "=")) {
        throw damaged(cell);
      }
      levels.set(i, levels.get(i).substring(factors.get(i).length() + 1));
    }
    return levels;
  }

  private static <T> T named(Map<String, T> known, String name) {
    T found = known.get(name);
    if (found == null) {
      throw damaged(name);
    }
    return found;
  }

  private static Failure damaged(String text) {
    return Failure.value(
        "In the model's terms and effects, %s does not match the rest; use the table as the fit"
            + " gave it.",
        Words.quote(text));
  }
}
