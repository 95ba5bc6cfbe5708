package recoup.model.residual.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Vin;

/** Numbers the cohorts, and the VIN prefixes within each, in the order in which they are met. */
final class CohortCodes {
  /** A cohort's sales under one VIN prefix, which may be empty, as the first of them spelled it. */
  record Variant(Cohort cohort, String vin) {}

  /** A cohort's number, and those of its variants by their VIN prefixes. */
  private record Codes(int cohort, Map<String, Integer> variants) {}

  private final Map<Cohort, Codes> cohorts = new LinkedHashMap<>();
  private final List<Variant> variants = new ArrayList<>();

  /** Sets a sale's codes for its cohort and its variant. */
  void code(Sale sale, int[] codes) {
    Codes known = cohorts.get(sale.cohort());
    if (known == null) {
      known = new Codes(cohorts.size(), new HashMap<>());
      cohorts.put(sale.cohort(), known);
    }
    String prefix = Vin.prefix(sale.vin());
    Integer variant = known.variants().get(prefix);
    if (variant == null) {
      variant = variants.size();
      known.variants().put(prefix, variant);
      variants.add(new Variant(sale.cohort(), prefix));
    }
    codes[Batch.COHORT] = known.cohort();
    codes[Batch.VEHICLE] = variant;
  }

  /** The cohorts, by code. */
  List<Cohort> cohorts() {
    return List.copyOf(cohorts.keySet());
  }

  /** The variants, by code. */
  List<Variant> variants() {
    return List.copyOf(variants);
  }
}
