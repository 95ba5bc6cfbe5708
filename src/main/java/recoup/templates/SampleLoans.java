package recoup.templates;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;
import recoup.sample.SyntheticAppraisals;
import recoup.sample.SyntheticSales;
import recoup.table.grid.Grid;
import recoup.templates.given.CommonCurves;
import recoup.templates.given.Fleet;

/** A made-up book of auto loans, the same on every machine. */
final class SampleLoans {
  private static final int SEED = 7;
  private static final int OLDEST_AT_ORIGINATION = 108;
  private static final int TERM = 72;

  private static final ImmutableList<String> WITH_VEHICLES =
      ImmutableList.of(
          "id", "segment", "balance", "fico", "pd", "make", "model", "year", "mileage");

  private SampleLoans() {}

  /** The loans under a header row. Each is secured on one of the sample's appraisals. */
  static Grid of(int count) {
    Grid vehicles = Grid.load(new SyntheticAppraisals(2L * count, SEED));
    Random random = new Random(SEED);
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "id", "make", "model", "age", "original", "start", "balance", "ltv", "fico", "dti"));
    for (int row = 1; rows.size() <= count; row++) {
      double originalAge = (Double) vehicles.get(row, 2);
      if (originalAge > OLDEST_AT_ORIGINATION) {
        continue;
      }
      double value = (Double) vehicles.get(row, 3);
      int paid = 1 + random.nextInt(54);
      double fico = Math.rint(Math.min(840, Math.max(480, 690 + 65 * random.nextGaussian())));
      double ltv = Math.rint(Math.max(40, 98 + (690 - fico) / 8 + 18 * random.nextGaussian()));
      double growth = 1 + (0.04 + (850 - fico) / 3000) / 12;
      double owed =
          (StrictMath.pow(growth, TERM) - StrictMath.pow(growth, paid))
              / (StrictMath.pow(growth, TERM) - 1);
      rows.add(
          List.of(
              "L" + (1000 + rows.size()) + "-A",
              vehicles.get(row, 0),
              vehicles.get(row, 1),
              originalAge + paid,
              value,
              originalAge,
              Math.rint(value * ltv / 100 * owed),
              ltv,
              fico,
              Math.rint(Math.max(8, 34 + 8 * random.nextGaussian()))));
    }
    return Grid.ofRows(rows);
  }

  /** Loans on vehicles that the synthetic market sold late in 2015, each with a made-up PD. */
  static Grid withVehicles(int count) {
    Grid terms = of(count);
    List<List<?>> rows = new ArrayList<>(List.of(WITH_VEHICLES));
    new SyntheticSales(Long.MAX_VALUE, SEED)
        .scan(
            (number, sale) -> {
              if (number > 1
                  && sale[0].toString().startsWith("2015-1")
                  && (Double) sale[3] >= 2010) {
                Object[] loan = terms.line(rows.size());

                rows.add(
                    List.of(
                        loan[0],
                        sale[19],
                        Math.rint((Double) sale[1] * (Double) loan[7] / 100),
                        loan[8],
                        pd((Double) loan[8]),
                        sale[5],
                        sale[6],
                        sale[3],
                        sale[4]));
              }
              return rows.size() <= count;
            });
    return Grid.ofRows(rows);
  }

  /** The same on the best sellers of a residual value model. */
  static Grid withVehicles(int count, Fleet fleet) {
    Grid terms = of(count);
    Random random = new Random(SEED);
    List<List<?>> rows = new ArrayList<>(List.of(WITH_VEHICLES));
    for (int row = 1; row <= count; row++) {
      Object[] loan = terms.line(row);
      Fleet.UsedCar car = fleet.bestSellers().get(random.nextInt(fleet.bestSellers().size()));
      rows.add(
          List.of(
              loan[0],
              car.group(),
              Math.rint(fleet.value(car) * (Double) loan[7] / 100),
              loan[8],
              pd((Double) loan[8]),
              car.name().make(),
              car.name().model(),
              car.year(),
              Math.rint(car.mileage() * (0.8 + 0.4 * random.nextDouble()))));
    }
    return Grid.ofRows(rows);
  }

  /** The loans of {@link #of}, moved to an index's commonest vehicles and to ages that it saw. */
  static Grid onCurves(int count, CollateralIndex index) {
    Grid terms = of(count);
    Random random = new Random(SEED);
    List<ChosenCurve> curves = CommonCurves.of(index);
    List<List<?>> rows = new ArrayList<>(List.of(List.of(terms.line(0))));
    for (int row = 1; row <= count; row++) {
      Object[] loan = terms.line(row);
      ChosenCurve car = curves.get(random.nextInt(curves.size()));
      double youngest = Math.ceil(car.fitted().youngest());
      double span = Math.max(0, Math.floor(car.fitted().oldest()) - youngest);
      double paid = Math.min(span, (Double) loan[3] - (Double) loan[5]);
      double start = youngest + Math.floor((span - paid) * random.nextDouble());
      double value = Math.rint(index.average(car, start).value());
      double balance = Math.rint(value * (Double) loan[6] / (Double) loan[4]);
      rows.add(List.of(loan[0], car.make(), car.model(), start + paid, value, start, balance));
    }
    return Grid.ofRows(rows);
  }

  private static double pd(double fico) {
    return Math.rint(1e4 * Math.min(0.03 * StrictMath.exp((680 - fico) / 60), 0.4)) / 1e4;
  }
}
