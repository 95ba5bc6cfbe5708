package recoup.templates.lease;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.typed;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.layout.Verbatim;

/** The cars on offer, with a column for everything that a model can use. */
final class CarsPage {
  private static final int FIXED_COLUMNS = 10;
  private static final ImmutableList<String> DESCRIBED =
      ImmutableList.of(
          "Trim",
          "Condition",
          "Segment",
          "Body",
          "Fuel",
          "Transmission",
          "Liters",
          "Cylinders",
          "Induction",
          "Doors",
          "Sale type",
          "VIN");
  private static final ImmutableList<String> SPARE = ImmutableList.of("Spare", "Spare too");

  /** The used cars of the published study. */
  private static final ImmutableList<List<?>> STUDY =
      ImmutableList.of(
          List.of(
              "2014 Jeep Wrangler",
              "Jeep",
              "Wrangler",
              2014,
              35_700,
              22_395,
              "Northeast",
              "4WD",
              "black",
              "black"),
          List.of(
              "2013 Lexus RX 350",
              "Lexus",
              "RX 350",
              2013,
              35_700,
              40_710,
              "West",
              "AWD",
              "white",
              "tan"));

  private CarsPage() {}

  /** A new car is priced at its MSRP. One that has none is offered used, at its wholesale value. */
  static String name(ModelInUse.Car car) {
    return (car.msrp().isPresent() ? "New" : car.used().year()) + " " + car.name();
  }

  static int width(ModelInUse model) {
    return FIXED_COLUMNS + further(model).size();
  }

  static void add(Template book, ModelInUse model) {
    Page page =
        book.page(
            "Cars",
            "The cars on offer",
            "Paste up to 500 cars, each with a name of its own and its mileage at the start of the"
                + " lease. What you leave blank comes from the model's catalogue. Describe a"
                + " nameplate that the model never saw as fully as you can. If your model uses"
                + " another column, type its header over a spare one.",
            "30 14 16 12*" + (width(model) - 3));
    List<List<?>> cars = new ArrayList<>();
    for (ModelInUse.Car car : model.cars()) {
      boolean isNew = car.msrp().isPresent();
      // Next year's models go on sale in the autumn.
      cars.add(
          List.of(
              name(car),
              new Verbatim(car.name().make()),
              new Verbatim(car.name().model()),
              isNew ? "=YEAR(start)+IF(MONTH(start)>9,1,0)" : car.used().year(),
              isNew ? 0 : car.used().mileage(),
              isNew ? (Object) car.msrp().getAsDouble() : ""));
    }
    if (model.synthetic()) {
      cars.addAll(STUDY);
    }
    IntFunction<List<?>> field =
        i -> cars.stream().map(car -> i < car.size() ? (Object) car.get(i) : "").toList();
    page.paste(
        "stock",
        500,
        typed("car", "Name", TEXT, Rule.ANY, field.apply(0)),
        typed("make", "Make", TEXT, Rule.ANY, field.apply(1)),
        typed("model", "Model", TEXT, Rule.ANY, field.apply(2)),
        typed("year", "Model year", WHOLE, Rule.whole(1990, 2100), field.apply(3)),
        typed("mileage", "Mileage", COUNT, DeskInputs.AMOUNT, field.apply(4)),
        typed("msrp", "MSRP", MONEY, DeskInputs.AMOUNT, field.apply(5)),
        typed("region", "Region", TEXT, Rule.ANY, field.apply(6)),
        typed("drive", "Drive", TEXT, Rule.ANY, field.apply(7)),
        typed("exterior", "Exterior", TEXT, Rule.ANY, field.apply(8)),
        typed("interior", "Interior", TEXT, Rule.ANY, field.apply(9)),
        typed("further", "", TEXT, Rule.ANY, List.of())
            .under(TEXT, further(model).stream().map(Verbatim::new).toArray()));
    page.warn(
        "COUNTIF(stock_car,car)>1",
        "Two cars have the name chosen on the Desk sheet, and the first is used.");
    String stale = "AND(INDEX(stock_msrp,%1$s)=%2$s,INDEX(stock_model,%1$s)<>\"%3$s\")";
    page.warn(
        IntStream.range(0, cars.size())
            .filter(i -> cars.get(i).get(5) instanceof Number)
            .mapToObj(
                i ->
                    stale.formatted(
                        i + 1,
                        cars.get(i).get(5),
                        cars.get(i).get(2).toString().replace("\"", "\"\"")))
            .collect(Collectors.joining(",", "OR(", ")"))
            .replace("OR()", "FALSE"),
        "A car has the MSRP of the sample's that it replaced: clear the rest of its row.");
  }

  /** The columns whose headers the user may change. */
  private static List<String> further(ModelInUse model) {
    return Stream.of(DESCRIBED, model.ownColumns(), SPARE).flatMap(List::stream).toList();
  }
}
