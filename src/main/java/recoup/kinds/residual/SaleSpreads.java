package recoup.kinds.residual;

import java.util.List;
import java.util.function.ObjIntConsumer;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.RowSource;
import recoup.base.SpreadCounter;
import recoup.kinds.evidence.RowDraw;
import recoup.model.hedonic.Slots;
import recoup.model.hedonic.fit.HedonicSale;
import recoup.model.residual.DataSupport;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.fit.Sale;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;

/** Counts the spread of the sales' inputs as a fit reads them, for its model table. */
final class SaleSpreads {
  /** Past the first so many sales, one in 16 is drawn to stand for 16, which saves the fit time. */
  private static final int COUNTED_SINGLY = 100_000;

  private static final int ONE_IN = 16;

  private final SpreadCounter ages;
  private final SpreadCounter mileages;
  private final SpreadCounter makes;
  private final SpreadCounter msrps;

  private SaleSpreads(FitLog log) {
    this.ages = log.spread(ResidualExaminer.AGE);
    this.mileages = log.spread(ResidualExaminer.MILEAGE);
    this.makes = log.spread("make");
    this.msrps = log.spread("msrp");
  }

  /** The same sales, which are counted as they are read. */
  static RowSource<Sale> ofPublished(RowSource<Sale> sales, FitLog log) {
    SaleSpreads shared = new SaleSpreads(log);
    SpreadCounter usage = log.spread(DataSupport.MPY);
    List<SpreadCounter> features = Feature.ALL.stream().map(f -> log.spread(f.label())).toList();
    return counted(
        sales,
        (sale, rows) -> {
          shared.add(sale.cohort(), sale.month(), sale.mileage(), sale.msrp(), rows);
          usage.add(sale.mpy(), rows);
          for (int i = 0; i < features.size(); i++) {
            features.get(i).add(known(sale.features().get(i)), rows);
          }
        });
  }

  /** The same for the hedonic method. */
  static RowSource<HedonicSale> ofHedonic(
      RowSource<HedonicSale> sales, List<Trait> traits, FitLog log) {
    SaleSpreads shared = new SaleSpreads(log);
    SpreadCounter years = log.spread(Slots.NUMBERS.get(Slots.MODEL_YEAR));
    List<SpreadCounter> columns = traits.stream().map(trait -> log.spread(trait.name())).toList();
    return counted(
        sales,
        (sale, rows) -> {
          shared.add(
              sale.cohort(), sale.month(), sale.mileage(), sale.msrp().orElse(Double.NaN), rows);
          years.add(sale.cohort().modelYear(), rows);
          for (int i = 0; i < columns.size(); i++) {
            if (traits.get(i).numeric()) {
              columns.get(i).add(Trait.number(sale.levels().get(i)), rows);
            } else {
              columns.get(i).add(sale.levels().get(i), rows);
            }
          }
        });
  }

  /** A feature's level, or a blank if it is unknown. */
  static String known(String level) {
    return level.equals(Feature.UNKNOWN) ? "" : level;
  }

  private void add(Cohort cohort, int month, double mileage, double msrp, int rows) {
    ages.add(VehicleAge.months(cohort.modelYear(), Months.toYearMonth(month)), rows);
    mileages.add(mileage, rows);
    makes.add(cohort.name().make(), rows);
    msrps.add(msrp, rows);
  }

  private static <T> RowSource<T> counted(RowSource<T> sales, ObjIntConsumer<T> count) {
    return (log, sink) -> {
      long[] read = {0};
      sales.read(
          log,
          sale -> {
            if (++read[0] <= COUNTED_SINGLY) {
              count.accept(sale, 1);
            } else if (RowDraw.of(read[0]) % ONE_IN == 0) {
              count.accept(sale, ONE_IN);
            }
            sink.accept(sale);
          });
    };
  }
}
