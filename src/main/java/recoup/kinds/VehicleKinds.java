package recoup.kinds;

import com.google.common.collect.ImmutableList;
import recoup.kinds.depreciation.IndexKind;
import recoup.kinds.residual.AutocycleKind;

/** The kinds of model that value vehicles. */
final class VehicleKinds {
  static final ImmutableList<ModelKind<?>> ALL =
      ImmutableList.of(IndexKind.INSTANCE, AutocycleKind.INSTANCE);

  private VehicleKinds() {}
}
