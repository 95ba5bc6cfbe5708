package recoup.model.validation;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well PDs rank and match the defaults that followed. A figure that the loans leave undefined
 * is NaN.
 */
public final class PdValidation {
  /** The figures' names, in order. */
  public static final ImmutableList<String> NAMES =
      ImmutableList.of("n", "defaults", "auc", "gini", "ks", "brier", "mean_pd", "jeffreys_p");

  private PdValidation() {}

  /** The AUC alone, of any score that is higher for a riskier loan. */
  public static double auc(double[] defaulted, double[] score) {
    return figures(defaulted, score).get(NAMES.indexOf("auc"));
  }

  /**
   * The figures for loans that defaulted (1) or did not (0). The AUC is the chance that a defaulted
   * loan has a higher PD than another, with ties as a half. Jeffreys's p-value is the distribution
   * function of Beta(defaults + ½, n − defaults + ½) at the mean PD.
   */
  public static List<Double> figures(double[] defaulted, double[] pd) {
    double n = pd.length;
    double defaults = StatUtils.sum(defaulted);
    double squares = 0;
    Map<Double, double[]> byPd = new TreeMap<>(); // the loans that did not default, and that did
    for (int i = 0; i < pd.length; i++) {
      byPd.computeIfAbsent(pd[i] + 0.0, any -> new double[2])[(int) defaulted[i]]++;
      squares += (defaulted[i] - pd[i]) * (defaulted[i] - pd[i]);
    }
    double sound = 0;
    double bad = 0;
    double auc = 0;
    double ks = 0;
    for (double[] loans : byPd.values()) {
      double soundHere = loans[0] / (n - defaults);
      auc += loans[1] / defaults * (sound + soundHere / 2);
      sound += soundHere;
      bad += loans[1] / defaults;
      ks = Math.max(ks, Math.abs(sound - bad));
    }
    double meanPd = StatUtils.mean(pd);
    return List.of(
        n,
        defaults,
        auc,
        2 * auc - 1,
        ks,
        squares / n,
        meanPd,
        Beta.regularizedBeta(meanPd, defaults + 0.5, n - defaults + 0.5));
  }
}
