package recoup.kinds.allowance;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.allowance.AllowanceRules;
import recoup.model.allowance.CreditLoan;
import recoup.model.allowance.ExpectedLoss;
import recoup.model.allowance.MonthlyChances;
import recoup.model.allowance.Repayment;
import recoup.model.allowance.Severity;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.UnusableRow;
import recoup.table.cell.Cells;
import recoup.table.grid.Options;

/** Prices the rows of a loan tape. It reads only the cells that a loan's loss depends on. */
final class TapeReader {
  /** An APR over this may well be a small one in points. */
  private static final double DOUBTFUL_APR = 0.4;

  /** A longer term is likely to be in days, or a code such as 999. */
  private static final int LONGEST_TERM = 600;

  /** The LGD's direction is judged against this share of the LTV, and beyond a slight wiggle. */
  private static final double LOWER_LTV = 0.8;

  private static final double SLIGHT = 0.005;

  private static final String LGD_FALLS =
      "the model's LGD falls as LTV rises, so a fall in values lowers the loss";

  /** A loan with its loss, and the reasons why the data support that only weakly. */
  record Priced(CreditLoan loan, ExpectedLoss loss, List<String> cautions) {}

  final AllowanceRules rules;
  private final FitLog log;
  private final boolean marketMoves;
  private final Column balance;
  private final ToDoubleFunction<Row> apr;
  private final Column term;
  private final Optional<Integer> account;
  private final List<ZeroMark> zeros;
  private final StageReader stages;
  private final ChancesReader chances;
  private final SeverityReader severity;
  private final Optional<CollateralReader> collateral;

  TapeReader(Table table, Options options, AllowanceRules rules, CreditModels models, FitLog log) {
    TapeColumns tape = new TapeColumns(table, log);
    this.rules = rules;
    this.log = log;
    this.marketMoves = rules.scenarios().stream().anyMatch(scenario -> scenario.market() != 0);
    this.balance = tape.column(TapeRoles.BALANCE);
    this.apr = tape.rate(TapeRoles.APR);
    this.term = tape.column(TapeRoles.TERM);
    this.account = table.candidates(LoanRoles.ACCOUNT).stream().findFirst();
    this.zeros = ZeroMark.calledZero(options);
    this.stages = new StageReader(tape, options);
    this.chances = ChancesReader.of(models, tape);
    this.severity = SeverityReader.of(models, tape, stages);
    this.collateral =
        severity.usesLtv()
            ? Optional.of(new CollateralReader(models, tape, options))
            : Optional.empty();
    tape.noteColumns();
    if (collateral.isEmpty() && models.values().isPresent()) {
      log.warn("The value model is not used, since only an LGD model with an LTV needs values.");
    }
    if (collateral.isEmpty() && marketMoves) {
      log.warn(
          "The scenarios' market has no effect, since only an LGD model with an LTV follows vehicle"
              + " values.");
    }
    if (models.anySynthetic()) {
      log.warn("A model was fitted on synthetic data, and is for learning only.");
    }
  }

  Priced price(Row row) {
    List<String> cautions = new ArrayList<>();
    double owed = balance(row);
    if (owed == 0) {
      CreditLoan repaid =
          new CreditLoan(
              new Repayment(0, 0, 0),
              stages.read(row, new ArrayList<>()),
              MonthlyChances.NONE,
              Severity.constant(0));
      return new Priced(repaid, ExpectedLoss.of(repaid, rules), List.of());
    }
    int stage = stages.read(row, cautions);
    boolean defaulted = stage == CreditLoan.DEFAULTED;
    Repayment repayment = defaulted ? new Repayment(owed, 0, 0) : repayment(row, owed, cautions);
    int months = repayment.months();
    MonthlyChances ends = defaulted ? MonthlyChances.NONE : chances.read(row, months, cautions);
    SeverityReader.LoanLgd lgd = severity.byRow().read(row, stage);
    CreditLoan loan =
        new CreditLoan(
            repayment,
            stage,
            ends,
            collateral.isEmpty()
                ? Severity.unsecured(lgd.rate())
                : new Severity(lgd.rate(), collateral.get().read(row, months, cautions)));
    ExpectedLoss loss = ExpectedLoss.of(loan, rules);
    if (!Double.isFinite(loss.lifetime())) {
      throw Failure.num("The loss in row %s is too large to calculate.", row.number());
    }
    cautionOnLgd(lgd, loss.highestLtv(), cautions);
    return new Priced(loan, loss, List.copyOf(new LinkedHashSet<>(cautions)));
  }

  private void cautionOnLgd(SeverityReader.LoanLgd lgd, double highestLtv, List<String> cautions) {
    double ltv = Math.min(Severity.HIGHEST_LTV, highestLtv);
    if (ltv < highestLtv) {
      cautions.add(Words.format("the LTV passes %s, and is priced there", ltv));
    }
    cautions.addAll(lgd.cautions().apply(ltv));
    if (marketMoves && lgd.rate().at(0, ltv) < lgd.rate().at(0, LOWER_LTV * ltv) - SLIGHT) {
      cautions.add(LGD_FALLS);
    }
  }

  /** Adds to the log what pricing the row showed. Unlike pricing, it is for one thread. */
  void report(Row row, Priced priced) {
    if (priced.loan().repayment().balance() > 0) {
      collateral.ifPresent(values -> values.report(row, log));
    }
    if (priced.cautions().contains(LGD_FALLS)) {
      log.warn(
          "For some loans the LGD falls as LTV rises, so a fall in vehicle values lowers their"
              + " loss. Check the LGD model before you rely on the scenarios.");
    }
  }

  private double balance(Row row) {
    return ZeroMark.in(row.cell(balance.index())).filter(zeros::contains).isPresent()
        ? 0
        : row.field(balance).number(Quantity.NOT_NEGATIVE);
  }

  private Repayment repayment(Row row, double owed, List<String> cautions) {
    double rate = apr.applyAsDouble(row);
    if (rate > DOUBTFUL_APR) {
      cautions.add(Words.format("apr %s was read as %s%% a year", rate, 100 * rate));
    }
    double left = row.number(term, Quantity.ANY);
    if (Math.abs(left) > LONGEST_TERM) {
      throw Failure.num(
          "%s is %s; give the months that are left, %s at most.",
          row.field(term).name(), left, LONGEST_TERM);
    }
    if (left <= 0) {
      cautions.add("no term is left, so the whole balance is taken as due next month");
    }
    return new Repayment(owed, rate, Math.max(1, (int) Math.ceil(left - 1e-9)));
  }

  /** The balance even of a row that cannot be priced; NaN if it has none. */
  double anyBalance(Row row) {
    try {
      return row.field(balance).number(Quantity.ANY);
    } catch (Failure unreadable) {
      return Double.NaN;
    }
  }

  /** The stage as text, even of a row that cannot be priced. */
  String anyStage(Row row) {
    try {
      return Integer.toString(stages.read(row.strictly(), new ArrayList<>()));
    } catch (Failure | UnusableRow unreadable) {
      return "(unknown)";
    }
  }

  /** The loan's name or number, or empty. */
  String account(Row row) {
    return account.map(column -> Cells.trim(Cells.text(row.cell(column)))).orElse("");
  }
}
