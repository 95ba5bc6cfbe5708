package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import recoup.model.chain.ChainFit;
import recoup.model.chain.Period;
import recoup.model.chain.ProbationStudy;
import recoup.model.chain.RecoveryStudy;
import recoup.model.chain.ResolutionStudy;
import recoup.table.model.Section;

/**
 * The three periods and their studies. A study's first column is the horizontal axis of its chart.
 */
final class StudySections {
  private StudySections() {}

  static List<Section> of(ChainFit.Studies studies) {
    Section.Builder periods = Section.builder("periods", "period", "months", "source", "reason");
    add(periods, "probation", studies.probation());
    add(periods, "resolution", studies.resolution());
    add(periods, "recovery", studies.recovery());
    return List.of(
        periods.build(),
        probation(studies.probationStudy()),
        resolution(studies.resolutionStudy()),
        recovery(studies.recoveryStudy()));
  }

  private static void add(Section.Builder periods, String name, Period period) {
    periods.row(
        name, period.months(), period.source().name().toLowerCase(Locale.ROOT), period.reason());
  }

  private static Section probation(ProbationStudy study) {
    List<String> headers = new ArrayList<>(List.of("delinquent"));
    ProbationStudy.PERIODS.forEach(period -> headers.add("probation_" + period));
    headers.add("late_rows");
    ProbationStudy.PERIODS.forEach(period -> headers.add("cures_" + period));
    Section.Builder section = Figures.section("probation_study", List.of("year"), headers);
    for (ProbationStudy.Year year : study.years()) {
      List<ProbationStudy.Rate> rates =
          Stream.concat(Stream.of(year.delinquent()), year.cured().stream()).toList();
      List<Double> figures =
          Stream.concat(
                  rates.stream().map(ProbationStudy.Rate::share),
                  rates.stream().map(rate -> (double) rate.cases()))
              .toList();
      section.row(Figures.row(List.of(year.year()), figures));
    }
    return section.build();
  }

  private static Section resolution(ResolutionStudy study) {
    ResolutionStudy.Curve all = study.all();
    Section.Builder section =
        Figures.section(
            "resolution_study",
            List.of("month", "share_of_resolved", "all_vintages"),
            study.vintages().keySet().stream().map(year -> "vintage_" + year).toList());
    for (int month = 0; month < all.resolved().size(); month++) {
      List<Double> shares =
          new ArrayList<>(
              List.of((double) all.resolved().get(month) / all.total(), share(all, month)));
      for (ResolutionStudy.Curve vintage : study.vintages().values()) {
        shares.add(share(vintage, month));
      }
      section.row(Figures.row(List.of(month), shares));
    }
    return section.build();
  }

  private static double share(ResolutionStudy.Curve curve, int month) {
    return month < curve.resolved().size()
        ? (double) curve.resolved().get(month) / curve.defaults()
        : Double.NaN;
  }

  private static Section recovery(RecoveryStudy study) {
    Section.Builder section =
        Section.builder(
            "recovery_study", "month", "cumulative_recovery", "monthly_rate", "accounts");
    for (RecoveryStudy.Point point : study.curve()) {
      section.row(point.month(), point.cumulative(), point.rate(), point.accounts());
    }
    return section.build();
  }
}
