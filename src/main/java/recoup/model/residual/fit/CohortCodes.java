package recoup.model.residual.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Vin;

/** Numbers the cohorts, and the VIN prefixes within each, in the order in which they are met. */
final class CohortCodes {
  /** A cohort's sales under one VIN prefix, which may be empty, as the first of them spelled it. */
  record Variant(Cohort cohort, String vin) {}

  private record Codes(int cohort, int variant) {}

  private final Map<Cohort, Integer> cohorts = new LinkedHashMap<>();
  private final Map<Variant, Codes> variants = new LinkedHashMap<>();

  /** Sets a sale's codes for its cohort and its variant. */
  void code(Sale sale, int[] codes) {
    Variant variant = new Variant(sale.cohort(), Vin.prefix(sale.vin()));
    Codes known = variants.get(variant);
    if (known == null) {
      known =
          new Codes(
              cohorts.computeIfAbsent(variant.cohort(), any -> cohorts.size()), variants.size());
      variants.put(variant, known);
    }
    codes[Batch.COHORT] = known.cohort();
    codes[Batch.VEHICLE] = known.variant();
  }

  /** The cohorts, by code. */
  List<Cohort> cohorts() {
    return List.copyOf(cohorts.keySet());
  }

  /** The variants, by code. */
  List<Variant> variants() {
    return List.copyOf(variants.keySet());
  }
}
