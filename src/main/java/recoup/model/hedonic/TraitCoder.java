package recoup.model.hedonic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;

/** Turns a vehicle's name and levels into the codes of an equation's factors. Thread-safe. */
public final class TraitCoder {
  /** A make-model in one spelling, with its codes. */
  private record Named(MakeModel name, int make, int model) {}

  private final List<Trait> traits;
  private final PriceEquation equation;
  private final List<Factor> factors = new ArrayList<>(); // by trait
  private final List<Map<String, Integer>> byKey = new ArrayList<>();
  private final Map<String, int[]> wordsOfKnownLevels = new ConcurrentHashMap<>();
  private final Map<MakeModel, Named> knownNames = new ConcurrentHashMap<>();

  public TraitCoder(List<Trait> traits, PriceEquation equation) {
    this.traits = List.copyOf(traits);
    this.equation = equation;
    for (Trait trait : traits) {
      Map<String, Integer> codes = new HashMap<>();
      Factor factor = equation.factor(trait.name());
      factor.levels().forEach(level -> codes.put(trait.key(level), factor.code(level)));
      factors.add(factor);
      byKey.add(codes);
    }
  }

  public List<Trait> traits() {
    return traits;
  }

  /** The levels of a trait that have an effect. */
  List<String> levels(String trait) {
    return equation.factor(trait).levels();
  }

  /** The code of a level in any spelling, or {@link Factor#UNSEEN}. */
  int code(int trait, String level) {
    int code = factors.get(trait).code(level);
    return code != Factor.UNSEEN
        ? code
        : byKey.get(trait).getOrDefault(traits.get(trait).key(level), Factor.UNSEEN);
  }

  /** New covariates with the vehicle's name, its model year, and a level for each trait. */
  Covariates encode(Cohort cohort, List<String> levels) {
    Covariates row = Slots.blank(traits.size());
    Named named = named(cohort.name());
    row.setLevel(Slots.MAKE, named.make());
    row.setLevel(Slots.MODEL, named.model());
    row.setLevel(Slots.YEAR, nameCode(Slots.YEAR, String.valueOf(cohort.modelYear())));
    row.setNumber(Slots.MODEL_YEAR, cohort.modelYear());
    int[] words = {};
    for (int i = 0; i < traits.size(); i++) {
      Trait trait = traits.get(i);
      int code = code(i, levels.get(i));
      row.setLevel(Slots.factorOf(i), code);
      if (trait.numeric()) {
        row.setNumber(Slots.numberOf(i), Trait.number(levels.get(i)));
      } else if (trait.worded()) {
        words =
            Slots.union(
                words,
                code == Factor.UNSEEN
                    ? words(levels.get(i))
                    : wordsOfKnownLevels.computeIfAbsent(
                        factors.get(i).levels().get(code), this::words));
      }
    }
    row.setWords(words);
    return row;
  }

  private Named named(MakeModel name) {
    Named known = knownNames.get(name);
    if (known != null
        && known.name().make().equals(name.make())
        && known.name().model().equals(name.model())) {
      return known;
    }
    Named named =
        new Named(
            name,
            nameCode(Slots.MAKE, name.makeKey()),
            nameCode(Slots.MODEL, Slots.modelLevel(name)));
    if (named.model() != Factor.UNSEEN) {
      knownNames.put(name, named);
    }
    return named;
  }

  private int nameCode(int slot, String level) {
    return equation.factor(Slots.FACTORS.get(slot)).code(level);
  }

  private int[] words(String level) {
    return Trait.words(level).stream()
        .mapToInt(equation.factor(Slots.WORD)::code)
        .filter(code -> code != Factor.UNSEEN)
        .toArray();
  }
}
