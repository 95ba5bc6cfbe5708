package recoup.testing;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import recoup.headless.Headless;
import recoup.host.calc.Samples;
import recoup.sample.SyntheticSales;
import recoup.table.grid.Grid;

/** A formula or more for every function, with the tables that they name. */
public final class Calls {
  /** A model of each kind and method, and its fit. */
  public static final ImmutableMap<String, String> MODELS =
      ImmutableMap.of(
          "curves", "VE_FIT(appraisals,\"min_count=20\")",
          "champion", "AUTOCYCLE_FIT(sales,macro)",
          "challenger", "AUTOCYCLE_FIT(moresales,macro,\"method=challenger\")",
          "enhanced", "AUTOCYCLE_FIT(sales,macro,\"method=enhanced\")",
          "twostage", "LGD_TWOSTAGE_FIT(sold)",
          "chargeoff", "LGD_CHARGEOFF_FIT(chargeoffs)",
          "chain", "LGD_CHAIN_FIT(panel)",
          "secured", "LGD_CHAIN_FIT(repossessions)");

  /** Data that serve only to fit a model, and are left out of workbooks. */
  public static final ImmutableList<String> LARGE = ImmutableList.of("repossessions", "moresales");

  private static final String CAR =
      "\"make=Honda; model=Accord; model_year=2013; mileage=40000; as_of=2016-01\"";
  private static final String LOANS =
      "{\"balance\",\"apr\",\"remaining_term\",\"days_late\";20000,0.06,48,0;9000,0.1,20,95}";
  private static final String LEASES =
      "{\"make\",\"model\",\"year\",\"maturity\",\"residual\";\"Honda\",\"Accord\",2014,\"2017-06\",12000;\"Honda\",\"Accord\",2015,\"2018-06\",13000}";
  private static final String SPEC =
      "{\"metric\",\"safest\",\"riskiest\",\"xu\",\"yu\",\"xv\",\"yv\";\"ltv\",0,200,0.5,0.95,0.25,0.05;\"fico\",850,300,0.42,0.95,0.11,0.05}";
  private static final String STATES = "{\"performing\";\"default\";\"charged off\"}";

  /** All but the two functions that report on their host. */
  public static final ImmutableList<String> FORMULAS =
      ImmutableList.of(
          "VE_CURVE(VE_FIT(appraisals),{\"Honda\";\"Ford\"})",
          "VE_CURVE(curves,\"Honda\",\"Civic\")",
          "VE_INDEXVALUE(curves,{12;72;200},27000,6,\"Honda\",{\"Civic\",\"Accord\"})",
          "VE_INDEXVALUE(\"DEMO\",72)",
          "AUTOCYCLE_PTM(AUTOCYCLE_FIT(sales,macro)," + CAR + ",\"2017-01\")",
          "AUTOCYCLE_PTM(champion,"
              + CAR
              + ",DATE(2017,6,1),{\"BASELINE\",\"RECESSION\",\"OIL\",\"CREDIT\"})",
          "AUTOCYCLE_PTM(challenger," + CAR + ",\"2017-06\",\"RECESSION+OIL\",12000,{0.2,0.8})",
          "AUTOCYCLE_PTM(enhanced,{\"2013 Honda"
              + " Accord\";\"1FM5K8D825F968596\"},\"2017-06\",\"OIL\",,0.8)",
          "AUTOCYCLE_VALUE(champion," + CAR + ",{\"2017-01\";\"2018-01\"},,\"PARKED\",0.8)",
          "AUTOCYCLE_EXPLAIN(champion," + CAR + ",\"2017-01\",\"OIL\",\"STABLE\",0.3)",
          "AUTOCYCLE_EXPLAIN(enhanced," + CAR + ",\"2017-01\",\"MARKET -15%\",,,\"money\")",
          "AUTOCYCLE_QUANTILE(champion," + CAR + ",{0.1,0.9},\"2018-01\",\"MARKET -5%\",,1.5)",
          "AUTOCYCLE_VEHICLE({\"make\",\"model_year\"},{\"Jeep\",2014})",
          "AUTOCYCLE_SCENARIO(champion,\"OIL\",6)",
          "AUTOCYCLE_AGE(2008,DATE(2008,2,29))",
          "AUTOCYCLE_VINTAGE(-0.13,0.011,{1,2},0.5)",
          "AUTOCYCLE_VALIDATE(sales,\"2014-12\",macro,\"min_level_count=20\")",
          "LEASE_BREAKEVEN(17726,9137,36,0.0475,500,100,TRUE)",
          "LEASE_NPV(300,17726,9137,{24,36},0.0475,500,{TRUE;FALSE})",
          "LEASE_DEPOSIT(250,17726,9137,36,0.0475,100,TRUE)",
          "LEASE_YIELD(300,17726,9137,36,500,TRUE)",
          "LEASE_PAYMENT(48125,30000,36,0.00245,0.07)",
          "LEASE_RESIDUALRISK(champion," + CAR + ",\"2018-01\",11000,\"RECESSION\",15000)",
          "LEASE_QUOTE(\"price=38000; msrp=40000; residual_share=0.58; term=36; money_factor=0.002;"
              + " tax_rate=0.07\")",
          "AUTOCYCLE_GUIDE(champion,\"2016 Honda"
              + " Accord\",\"2016-01\",{24,36},{10000;15000},\"OIL\")",
          "ECL_LOANS(" + LOANS + ",\"pd=0.03; lgd=0.45; cpr=0.15; standard=IFRS9\")",
          "ECL_SUMMARY("
              + LOANS
              + ",\"pd=0.03; value=18000; depreciation=0.15;"
              + " by=stage\",{\"name\",\"weight\",\"market\";\"base\",0.7,0;\"fall\",0.3,-0.2},,\"DEMO"
              + " twostage\")",
          "ECL_SCHEDULE("
              + LOANS
              + ",\"lgd=0.45; fico=680; ltv=1; loan_age=6; loan=#1\",,\"DEMO\")",
          "LEASE_BOOK(champion," + LEASES + ",\"as_of=2016-01; sale_cost=300\",\"RECESSION\")",
          "LEASE_BOOKLOSS(champion,"
              + LEASES
              + ",\"by=maturity; paths=1000\",{\"BASELINE\",\"OIL\"})",
          "LGD_NAIVE({0.2;0.9},{0.8,0.5})",
          "LGD_TWOSTAGE(LGD_TWOSTAGE_FIT(sold),0.9)",
          "LGD_TWOSTAGE(twostage,{0.7,0.9})",
          "LGD_NORMAL(0.9,0.8,0.1)",
          "LGD_SIMULATE(5,0.8,0.1,0.7,0.15,3)",
          "LGD_CHARGEOFF({0;12},35,700)",
          "LGD_CHARGEOFF({0;12},35,700,24,chargeoff,0.1,0.05,48)",
          "LGD_CHARGEOFF(0,35,700,24,LGD_CHARGEOFF_FIT(chargeoffs))",
          "LGD_DEFAULTED(chain,3,24,35,700)",
          "LGD_DEFAULTED(secured,3,24,35,700,{0.7,1.1})",
          "LGD_PERFORMING(24,35,700)",
          "LGD_PERFORMING(24,35,700,secured,{0.7,1.1})",
          "LGD_PERFORMING(24,35,700,LGD_CHAIN_FIT(panel))",
          "LGD_LOAN(chain," + STATES + ",3,24,35,700)",
          "LGD_LOAN(secured," + STATES + ",3,24,35,700,0.9)",
          "RECOUP_BLOCK(LGD_STATES(panel),40,9)",
          "LGD_WORKOUT(10000,5,9800,0.3,{100,100},0.05)",
          "LGD_PROBATION({\"year\",\"Delinquent\",3,6,9,12;2010,0.3,0.5,0.4,0.2,0.1})",
          "LGD_VALIDATE({0.1;0.5;0.3;0.9;0},{0.2;0.3;0.4;0.7;0.1})",
          "RISKINDEX({48;92},{655;803},\"points\")",
          "RISKINDEX_CUSTOM(" + SPEC + ",{48,655})",
          "RISKINDEX_STEPS(" + SPEC + ",{48,655})",
          "RISKINDEX_SCURVE(0.5,0.95,0.25,0.05)",
          "RISKINDEX_CUSTOM(\"DEMO\",{1.1,655})",
          "LGD_DOWNTURN({0.05;0.15},0.08,0.4,0.2)",
          "RECOUP_PSI({1;2;3;4;5;6},{1;4;5;6},2)",
          "PD_VALIDATE({0;0;1;0;1},{0.02;0.1;0.1;0.05;0.4})",
          "RECOUP_VALIDATE({10000;20000;30000},{11000;18000;29500})",
          "RECOUP_SCORE(twostage,{\"id\",\"ltv\";1,0.9;2,1.9})",
          "RECOUP_MODEL(curves)",
          "LGD_TWOSTAGE(RECOUP_MODEL(twostage),0.9)",
          "RECOUP_SECTION(twostage,\"coefficients\")",
          "RECOUP_BLOCK({1,2;3,4},3,3)");

  private Calls() {}

  /** The samples, and the models of them. */
  public static Map<String, Grid> tables() {
    Map<String, Grid> tables = new LinkedHashMap<>(Samples.TABLES);
    tables.put("repossessions", secured(tables.get("panel")));
    tables.put("moresales", Grid.load(new SyntheticSales(20_000, 1)));
    MODELS.forEach((name, fit) -> tables.put(name, Headless.evaluate(fit, tables)));
    tables.keySet().removeAll(LARGE);
    return tables;
  }

  /** The panel with collateral, which loses 2% a month and is sold in the month of charge-off. */
  private static Grid secured(Grid panel) {
    int balance = 5;
    int collections = 7;
    int chargedOff = 8;
    List<List<Object>> rows = new ArrayList<>();
    Map<Object, Double> values = new HashMap<>();
    Map<Object, Double> unpaidShares = new HashMap<>();
    for (int at = 0; at < panel.rows(); at++) {
      List<Object> row = new ArrayList<>(List.of(panel.line(at)));
      rows.add(row);
      if (at == 0) {
        row.addAll(List.of("value", "proceeds"));
        continue;
      }
      Object account = row.get(0);
      double owed = (Double) row.get(balance);
      double value =
          values.merge(account, owed * (0.9 + 0.1 * (at % 7)), (last, any) -> 0.98 * last);
      row.addAll(List.of(value, ""));
      if (unpaidShares.containsKey(account)) {
        row.set(balance, owed * unpaidShares.get(account));
        row.set(collections, (Double) row.get(collections) * unpaidShares.get(account));
      } else if (row.get(chargedOff).equals(1.0)) {
        double proceeds = value * (0.5 + 0.15 * (at % 6));
        row.set(row.size() - 1, proceeds);
        unpaidShares.put(account, Math.max(0, 1 - proceeds / owed));
      }
    }
    return Grid.ofRows(rows);
  }
}
