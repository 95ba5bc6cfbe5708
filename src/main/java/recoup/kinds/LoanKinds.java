package recoup.kinds;

import com.google.common.collect.ImmutableList;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.chain.ChargeOffKind;
import recoup.kinds.twostage.TwoStageKind;

/** The kinds of model that estimate losses. */
final class LoanKinds {
  static final ImmutableList<ModelKind<?>> ALL =
      ImmutableList.of(TwoStageKind.INSTANCE, ChargeOffKind.INSTANCE, ChainKind.INSTANCE);

  private LoanKinds() {}
}
