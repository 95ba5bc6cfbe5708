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
import java.util.stream.DoubleStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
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
  private static final int MISSING = 999;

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
          balance > 0 && ltv > 0 && ltv < MISSING ? 100 * balance / ltv : Double.NaN,
          Quantity.DTI_POINTS.accepts(dti) ? dti : Double.NaN,
          Quantity.FICO.accepts(fico) ? fico : Double.NaN);
    }
  }

  /** A sale before its costs are deducted, which needs the sign that the file gives to costs. */
  private record GrossSale(
      Account account, int month, int recorded, double proceeds, double costs) {}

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
    List<GrossSale> sales = new ArrayList<>();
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
            leave(line, at, account, month.getAsInt(), freddie).ifPresent(sales::add);
          }
          log.use();
        });
    boolean negative =
        freddie
            && sales.stream()
                    .mapToDouble(sale -> Math.signum(sale.costs))
                    .filter(Double::isFinite)
                    .sum()
                < 0;
    if (freddie && !sales.isEmpty()) {
      log.note(
          "Freddie Mac's expenses are mostly %s here, so that is the sign of a cost.",
          negative ? "negative" : "positive");
    }
    for (GrossSale sale : sales) {
      double net = sale.proceeds + (negative ? sale.costs : -sale.costs);
      sale.account.sell(new CollateralSale(sale.month, sale.recorded, net));
    }
  }

  /** Follows a zero-balance code: the loan was paid off, sold, or removed with no outcome. */
  private static Optional<GrossSale> leave(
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
    if (SALES.contains(code) || (code == NOTE_SALE && proceeds > 0)) {
      int sold =
          at.loss().saleDates().stream()
              .flatMapToInt(field -> line.month(field).stream())
              .findFirst()
              .orElse(month);
      return Optional.of(new GrossSale(account, Math.max(sold, month), month, proceeds, costs));
    }
    if (code != PAID_OFF) {
      account.remove(month);
    }
    return Optional.empty();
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
