package recoup.kinds.panel;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.LtvUnit;
import recoup.model.panel.Account;
import recoup.model.panel.CollateralSale;
import recoup.model.panel.LoanMonth;
import recoup.model.panel.Panel;

/** Joins the agencies' monthly rows to their loans' terms, and reads their codes. */
final class AgencyReader {
  private static final int PAID_OFF = 1;
  private static final int NOTE_SALE = 15;
  private static final ImmutableSet<Integer> SALES = ImmutableSet.of(2, 3, 9);
  private static final int FREDDIE_SALE_PROCEEDS = 15;

  /** What is fixed when a loan is made; NaN where it is missing. */
  private record Origination(double balance, double value, double dti, double fico) {
    static final Origination UNKNOWN =
        new Origination(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    static Origination of(AgencyFile.Line line, AgencyLayout.Terms at) {
      double balance = line.number(at.balance());
      double ltv = line.number(at.ltv());
      double dti = line.number(at.dti());
      double fico = line.number(at.fico());
      return new Origination(
          balance,
          balance > 0 && ltv > 0 && ltv < LtvUnit.MISSING_POINTS ? 100 * balance / ltv : Double.NaN,
          Quantity.DTI_POINTS.accepts(dti) ? dti : Double.NaN,
          Quantity.FICO.accepts(fico) ? fico : Double.NaN);
    }
  }

  /** A loan that left the book, with its amounts in the signs that the file gives them. */
  private record Exit(
      Account account, int code, int month, int recorded, double proceeds, double costs) {}

  private final Panel.Builder panel;
  private final FitLog log;
  private final OptionalCells optional;
  private final Map<String, Origination> originations = new HashMap<>();
  private final Set<String> unmatched = new TreeSet<>();
  private long unmatchedRows;

  AgencyReader(Panel.Builder panel, OptionalCells optional, FitLog log) {
    this.panel = panel;
    this.optional = optional;
    this.log = log;
  }

  /** Reads the files, which may come in any order. */
  void read(List<AgencyFile> files) {
    List<AgencyFile> monthly =
        files.stream().filter(f -> f.layout().monthly().isPresent()).toList();
    if (monthly.isEmpty() || files.stream().allMatch(f -> f.layout().terms().isEmpty())) {
      throw Failure.value(
          "The panel is %s alone; give the %s file as well, as a second file or as the argument"
              + " origination.",
          files.get(0).layout().title(),
          monthly.isEmpty() ? "performance" : "acquisition or origination");
    }
    files.stream().filter(file -> !monthly.contains(file)).forEach(this::readTerms);
    monthly.forEach(this::readMonths);
    for (String id : originations.keySet()) {
      if (panel.has(id)) {
        log.use();
      } else {
        log.exclude("a loan with no monthly rows");
      }
    }
    if (!unmatched.isEmpty()) {
      String what =
          Words.format(
              "The acquisition or origination file lacks %s (such as %s)",
              Words.count(unmatched.size(), "loan"), unmatched.iterator().next());
      if (2 * unmatchedRows > log.used()) {
        throw Failure.notFound(
            "%s, with most of the monthly rows; give both files of the same quarter.", what);
      }
      log.warn(what + ", so those have no DTI, FICO or LTV.");
    }
    log.note(
        "Read by position: %s.",
        Words.list(files.stream().map(f -> f.layout().title()).distinct().sorted().toList()));
    log.note("LTV is the balance over the original value, and a fall in balance is a collection.");
  }

  private void readTerms(AgencyFile file) {
    AgencyLayout.Terms at = file.layout().terms().orElseThrow();
    file.forEach(
        log,
        optional,
        line -> {
          if (originations.put(line.account(), Origination.of(line, at)) != null) {
            throw Failure.value(
                "The loan %s is repeated in %s; keep one row for each loan.",
                line.account(), line.place());
          }
        });
  }

  private void readMonths(AgencyFile file) {
    AgencyLayout.Monthly at = file.layout().monthly().orElseThrow();
    Optional<AgencyLayout.Terms> terms = file.layout().terms();
    boolean freddie = file.layout().equals(AgencyLayout.FREDDIE_PERFORMANCE);
    List<Exit> exits = new ArrayList<>();
    file.forEach(
        log,
        optional,
        line -> {
          OptionalInt month = line.monthOrNone(at.date());
          if (month.isEmpty()) {
            log.drop("date is not a date", line::place);
            return;
          }
          String id = line.account();
          Origination loan =
              terms.isPresent() ? Origination.of(line, terms.get()) : origination(id);
          Account account = panel.account(id);
          account.startAt(loan.balance);
          if (Double.isNaN(loan.fico)) {
            terms.ifPresent(fields -> readLaterFico(line, fields, account));
          }
          if (freddie) {
            account.keepAgeing();
          }
          // The age is -1 before the first month of interest.
          double age = Math.max(0, line.number(at.age()));
          account.add(
              new LoanMonth(
                  month.getAsInt(),
                  age,
                  loan.dti,
                  loan.fico,
                  balance(line, at),
                  daysLate(line, at),
                  Double.NaN,
                  loan.value));
          at.loss()
              .forgiven()
              .ifPresent(field -> account.forgive(month.getAsInt(), line.number(field)));
          if (!line.text(at.code()).isEmpty()) {
            exits.add(exit(line, at, account, month.getAsInt(), freddie));
          }
          log.use();
        });
    settle(exits, file.layout(), freddie);
  }

  private void readLaterFico(AgencyFile.Line line, AgencyLayout.Terms at, Account account) {
    double score = at.laterFico().isPresent() ? line.number(at.laterFico().getAsInt()) : Double.NaN;
    if (Quantity.FICO.accepts(score)) {
      account.scoreOtherwise(score);
      log.note(
          "Where field "
              + at.fico()
              + " is blank, the FICO is that of the loan's other rows, or else field "
              + at.laterFico().getAsInt()
              + ".");
    }
  }

  /** Follows the zero-balance codes: each loan was paid off, sold, or removed with no outcome. */
  private void settle(List<Exit> exits, AgencyLayout layout, boolean freddie) {
    // Releases differ in their signs, so each file's own amounts decide.
    double proceedsSign = usualSign(exits, Exit::proceeds);
    double costSign = freddie ? usualSign(exits, Exit::costs) : 1;
    if (proceedsSign < 0) {
      log.note(
          "The proceeds in "
              + layout.title()
              + " are mostly negative, so that is the sign of money received.");
    }
    for (Exit exit : exits) {
      double proceeds =
          Double.isInfinite(exit.proceeds) ? exit.proceeds : proceedsSign * exit.proceeds;
      if (SALES.contains(exit.code) || (exit.code == NOTE_SALE && proceeds > 0)) {
        exit.account.sell(
            new CollateralSale(exit.month, exit.recorded, proceeds - costSign * exit.costs));
        if (freddie) {
          log.note(
              "Freddie Mac's expenses are mostly "
                  + (costSign < 0 ? "negative" : "positive")
                  + " here, so that is the sign of a cost.");
        }
      } else if (exit.code != PAID_OFF) {
        exit.account.remove(exit.recorded);
      }
    }
  }

  private static double usualSign(List<Exit> exits, ToDoubleFunction<Exit> amount) {
    return exits.stream().mapToDouble(amount).filter(Double::isFinite).map(Math::signum).sum() < 0
        ? -1
        : 1;
  }

  private static Exit exit(
      AgencyFile.Line line, AgencyLayout.Monthly at, Account account, int month, boolean freddie) {
    int code = (int) line.number(at.code());
    String letter = freddie ? line.text(FREDDIE_SALE_PROCEEDS) : "";
    double proceeds =
        switch (letter) {
          case "C" -> Double.POSITIVE_INFINITY; // covered: the proceeds met the whole debt
          case "U" -> Double.NaN;
          default -> numbers(line, at.loss().proceeds()).reduce(Double::sum).orElse(Double.NaN);
        };
    double costs = numbers(line, at.loss().costs()).sum();
    int sold =
        at.loss().saleDates().stream()
            .flatMapToInt(field -> line.month(field).stream())
            .findFirst()
            .orElse(month);
    return new Exit(account, code, Math.max(sold, month), month, proceeds, costs);
  }

  private Origination origination(String id) {
    Origination known = originations.get(id);
    if (known == null) {
      unmatched.add(id);
      unmatchedRows++;
    }
    return known == null ? Origination.UNKNOWN : known;
  }

  /** Only a payoff makes the balance 0. Any other 0 is a balance that was not disclosed. */
  private static double balance(AgencyFile.Line line, AgencyLayout.Monthly at) {
    if (line.numberOrCode(at.code()) == PAID_OFF) {
      return 0;
    }
    double current = line.number(at.balance());
    double shown = current > 0 ? current : line.number(at.removedBalance());
    return shown > 0 ? shown : Double.NaN;
  }

  private static double daysLate(AgencyFile.Line line, AgencyLayout.Monthly at) {
    double months = line.numberOrCode(at.status());
    if (months >= 0 && months * LoanMonth.DAYS_A_MONTH <= LoanMonth.MAX_DAYS_LATE) {
      return months * LoanMonth.DAYS_A_MONTH;
    }
    // Freddie Mac marks a property that it has taken over, whose loan is in default, R or RA.
    return line.text(at.status()).startsWith("R") ? 3 * LoanMonth.DAYS_A_MONTH : Double.NaN;
  }

  /** The fields that are filled. One that cannot be read is NaN, so their sum is unknown. */
  private static DoubleStream numbers(AgencyFile.Line line, List<Integer> positions) {
    return positions.stream()
        .filter(field -> !line.text(field).isEmpty())
        .mapToDouble(line::number);
  }
}
