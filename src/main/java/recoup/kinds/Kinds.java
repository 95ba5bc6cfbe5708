package recoup.kinds;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.chain.ChargeOffKind;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.lgd.LgdKind;
import recoup.kinds.pd.PdKind;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.riskindex.RiskIndexKind;
import recoup.kinds.twostage.TwoStageKind;

/** Every kind of model. */
public final class Kinds {
  /** The kinds that value vehicles. */
  public static final ImmutableList<ModelKind<?>> VEHICLES =
      ImmutableList.of(CollateralKind.INSTANCE, ResidualKind.INSTANCE);

  /** The kinds that forecast defaults and losses. */
  public static final ImmutableList<ModelKind<?>> CREDIT =
      ImmutableList.of(
          PdKind.INSTANCE,
          LgdKind.INSTANCE,
          TwoStageKind.INSTANCE,
          ChargeOffKind.INSTANCE,
          ChainKind.INSTANCE,
          RiskIndexKind.INSTANCE);

  public static final ImmutableList<ModelKind<?>> ALL =
      ImmutableList.<ModelKind<?>>builder().addAll(VEHICLES).addAll(CREDIT).build();

  private Kinds() {}

  public static List<String> names() {
    return ALL.stream().map(ModelKind::name).toList();
  }

  /** Every kind's samples, by name. */
  public static ImmutableMap<String, SampleData> samples() {
    return Maps.uniqueIndex(
        ALL.stream().flatMap(kind -> kind.samples().stream()).iterator(), SampleData::name);
  }

  /** The kind of that name. */
  public static ModelKind<?> named(String name) {
    return ALL.stream()
        .filter(kind -> kind.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.value(
                    "There is no kind of model %s in this release; %s",
                    Words.quote(name), Names.suggest(name, names())));
  }
}
