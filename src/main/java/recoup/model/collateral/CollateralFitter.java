package recoup.model.collateral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.FittedSpread;
import recoup.base.Names;
import recoup.base.RowSource;
import recoup.base.SpreadCounter;
import recoup.base.Words;
import recoup.model.collateral.ChosenCurve.Fitted;

/** Fits a collateral index in one pass over the appraisals. */
public final class CollateralFitter {
  private static final int MIN_AGES = 3;
  private static final int MIN_SPAN_MONTHS = 12;
  private static final String RISES = "the curve does not fall at its youngest age";

  /** A fall of under this share of the value a month is rounding, not depreciation. */
  private static final double FLAT = 1e-12;

  /** A make or a model, under the first of its spellings in alphabetical order. */
  private static final class Group {
    /** The rows that belong to none of its parts. */
    final AgeProfile own = new AgeProfile();

    final AgeProfile profile = new AgeProfile();
    final Map<String, Group> parts = new TreeMap<>();
    String name = "";

    final Map<String, Group> bySpelling = new HashMap<>();

    Group part(String spelling) {
      Group known = bySpelling.get(spelling);
      return known != null ? known : bySpelling.computeIfAbsent(spelling, this::match);
    }

    private Group match(String spelling) {
      String key = Names.key(spelling);
      if (key.isEmpty()) {
        return this;
      }
      Group part = parts.computeIfAbsent(key, unseen -> new Group());
      if (part.name.isEmpty() || spelling.compareTo(part.name) < 0) {
        part.name = spelling;
      }
      return part;
    }

    /** Gathers this group's own rows and its parts' in its profile. */
    void rollUp() {
      profile.merge(own);
      for (Group part : parts.values()) {
        part.rollUp();
        profile.merge(part.profile);
      }
    }
  }

  /** A group's own curve if it earns one, and the reason either way. */
  private record Verdict(Optional<Fitted> fitted, String reason) {
    static Verdict of(Curve curve, AgeProfile profile, String level, String reason) {
      Fitted fitted =
          new Fitted(curve, level, profile.rows(), profile.youngest(), profile.oldest());
      return new Verdict(Optional.of(fitted), reason);
    }

    static Verdict rejected(String reason) {
      return new Verdict(Optional.empty(), reason);
    }
  }

  private final int minCount;
  private final CurveShape shape;

  /** A fitter under which a group needs {@code minCount} rows for a curve of its own. */
  public CollateralFitter(int minCount, CurveShape shape) {
    this.shape = shape;
    this.minCount = minCount;
  }

  /**
   * The curve of all vehicles and then every group's, failing if even the curve of all vehicles is
   * rejected.
   */
  public List<ChosenCurve> fit(RowSource<Appraisal> appraisals, FitLog log) {
    Group all = new Group();
    appraisals.read(
        log,
        row -> {
          Group make = all.part(row.make());
          (make.name.isEmpty() ? make : make.part(row.model()))
              .own.add(row.ageMonths(), shape.response(row.value()));
          log.use();
        });
    log.requireMostRowsUsable();
    all.rollUp();
    SpreadCounter ages = log.spread(FittedSpread.AGE);
    all.profile.forEach((age, sum) -> ages.add(age, sum.rows));

    Verdict verdict = judge(all.profile, ChosenCurve.OF_ALL);
    Fitted overall =
        verdict.fitted.orElseThrow(
            () ->
                Failure.num(
                    "No curve can be fitted, even to all vehicles together: %s; give more rows,"
                        + " over a wider range of ages in months.",
                    verdict.reason));
    ChosenCurve ofAll = new ChosenCurve("", "", overall.rows(), overall, verdict.reason);
    List<ChosenCurve> curves = new ArrayList<>(List.of(ofAll));
    IndexChecks checks = new IndexChecks(shape);
    checks.add(all.own, ofAll);
    for (Group make : all.parts.values()) {
      ChosenCurve ofMake = serve(make.name, "", make, ofAll, checks);
      curves.add(ofMake);
      make.parts
          .values()
          .forEach(model -> curves.add(serve(make.name, model.name, model, ofMake, checks)));
    }
    checks.report(log);
    return curves;
  }

  private ChosenCurve serve(
      String make, String model, Group group, ChosenCurve above, IndexChecks checks) {
    Verdict verdict =
        judge(group.profile, model.isEmpty() ? ChosenCurve.OF_MAKE : ChosenCurve.OF_MODEL);
    String reason = verdict.reason;
    if (verdict.fitted.isEmpty()) {
      reason +=
          above.fitted().level().equals(ChosenCurve.OF_MAKE)
              ? ", so the make's curve serves"
              : ", so the curve of all vehicles serves";
    }
    ChosenCurve chosen =
        new ChosenCurve(
            make, model, group.profile.rows(), verdict.fitted.orElse(above.fitted()), reason);
    checks.add(group.own, chosen);
    if (verdict.reason.equals(RISES) && group.own.rows() > 0) {
      checks.addRising((make + " " + model).strip(), group.own.rows());
    }
    return chosen;
  }

  private Verdict judge(AgeProfile profile, String level) {
    if (profile.rows() < minCount) {
      return Verdict.rejected(
          Words.format(
              "only %s, under min_count %s", Words.count(profile.rows(), "row"), minCount));
    }
    if (profile.distinctAges() < MIN_AGES) {
      return Verdict.rejected("only " + Words.count(profile.distinctAges(), "distinct age"));
    }
    double span = profile.oldest() - profile.youngest();
    if (span < MIN_SPAN_MONTHS) {
      return Verdict.rejected(Words.format("the ages span only %s months", span));
    }
    return shape == CurveShape.QUADRATIC ? quadratic(profile, level) : exponential(profile, level);
  }

  private static Verdict exponential(AgeProfile profile, String level) {
    double[] line = profile.polynomial(1);
    if (line[1] >= -FLAT) {
      return Verdict.rejected(RISES);
    }
    Curve curve = new ExponentialCurve(line[1], Math.exp(line[0]), profile.oldest());
    return Verdict.of(curve, profile, level, "its own rate");
  }

  private static Verdict quadratic(AgeProfile profile, String level) {
    double[] quadratic = profile.polynomial(2);
    boolean concave = quadratic[2] < 0;
    double[] cba = concave ? Arrays.copyOf(profile.polynomial(1), 3) : quadratic;
    if (2 * cba[2] * profile.youngest() + cba[1] >= -FLAT * Math.abs(cba[0])) {
      return Verdict.rejected(RISES);
    }
    QuadraticCurve curve = new QuadraticCurve(cba[2], cba[1], cba[0], profile.oldest());
    String reason = concave ? "its own line, since its quadratic is concave" : "its own quadratic";
    if (curve.tMax() < profile.oldest()) {
      reason += "; t_max is moved back to keep the value positive";
    }
    return Verdict.of(curve, profile, level, reason);
  }
}
