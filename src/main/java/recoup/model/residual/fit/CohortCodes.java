package recoup.model.residual.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Vin;

/** Numbers the cohorts, and the VIN prefixes within each, in the order in which they are met. */
final class CohortCodes {
  /** A cohort's sales under one VIN prefix, which may be empty, as the first of them spelled it. */
  record Kind(Cohort cohort, String vin) {}

  private record Codes(int cohort, int kind) {}

  private final Map<Cohort, Integer> cohorts = new LinkedHashMap<>();
  private final Map<Kind, Codes> kinds = new LinkedHashMap<>();

  /** Sets a sale's codes for its cohort and its kind of vehicle. */
  void code(Sale sale, int[] codes) {
    Kind kind = new Kind(sale.cohort(), Vin.prefix(sale.vin()));
    Codes known = kinds.get(kind);
    if (known == null) {
      known =
          new Codes(cohorts.computeIfAbsent(kind.cohort(), any -> cohorts.size()), kinds.size());
      kinds.put(kind, known);
    }
    codes[Batch.COHORT] = known.cohort();
    codes[Batch.VEHICLE] = known.kind();
  }

  /** The cohorts, by code. */
  List<Cohort> cohorts() {
    return List.copyOf(cohorts.keySet());
  }

  /** The kinds, by code. */
  List<Kind> kinds() {
    return List.copyOf(kinds.keySet());
  }
}
