package recoup.kinds.lease;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.List;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.model.lease.ReturnRules;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** The options of a lease book. */
record BookOptions(ReturnRules rules, List<String> by, int paths, long seed, boolean detail) {
  static final Option AS_OF =
      new Option("as_of", "", "the book's date, and that of any odometer with no date of its own");
  static final Option SCENARIO =
      Option.orFile("scenario", "BASELINE", "a named scenario, or a table's file");
  static final Option USAGE = new Option("usage", "", "the usage of every row");
  private static final Option MARKET_RISK =
      new Option("market_risk", "1", "multiplies the market's deviation; 0 leaves the market out");
  private static final Option SALE_COST =
      new Option("sale_cost", "0", "the amount that it costs to sell a returned car");
  private static final Option TURN_IN =
      new Option("turn_in", "", "the share of cars that come back, whatever their price");
  private static final Option RATE =
      new Option("rate", "0", "the annual rate at which losses are discounted to as_of");
  private static final Option BY =
      new Option("by", "", "a column to group by, or maturity; several take commas between them");
  private static final Option PATHS =
      new Option("paths", "10000", "the paths of the market, from 100 to 100,000");
  private static final Option SEED = new Option("seed", "1", "the seed of those paths");
  private static final Option DETAIL =
      new Option("detail", "FALSE", "whether further tables follow the summary");

  static final ImmutableList<Option> ALL =
      ImmutableList.of(
          AS_OF, SCENARIO, USAGE, MARKET_RISK, SALE_COST, TURN_IN, RATE, BY, PATHS, SEED, DETAIL);

  private static final int LEAST_PATHS = 100;
  private static final int MOST_PATHS = 100_000;

  static BookOptions of(Options options) {
    int paths = options.get(PATHS).integer(Quantity.COUNT);
    if (paths < LEAST_PATHS || paths > MOST_PATHS) {
      throw Failure.num(
          "The option paths is %s; give a number from %s to %s.", paths, LEAST_PATHS, MOST_PATHS);
    }
    double saleCost = options.get(SALE_COST).number(Quantity.NOT_NEGATIVE);
    if (saleCost > 0 && saleCost < 1) {
      throw Failure.num(
          "The option sale_cost is %s, which looks like a share; give an amount for each car.",
          saleCost);
    }
    return new BookOptions(
        new ReturnRules(
            options.get(MARKET_RISK).number(Quantity.RATIO),
            saleCost,
            options.get(TURN_IN).optionalNumber(Quantity.FRACTION),
            options.get(RATE).number(Quantity.FRACTION)),
        Splitter.on(',').trimResults().omitEmptyStrings().splitToList(options.get(BY).text()),
        paths,
        options.get(SEED).integer(Quantity.COUNT),
        options.get(DETAIL).flag(false));
  }
}
