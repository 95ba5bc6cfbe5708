package recoup.kinds.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.columns.MoneyScale;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.FitRequest;
import recoup.model.panel.Panel;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Makes one panel of a fit's tables, whether they have headers or are an agency's files. */
public final class PanelReader {
  public static final Option SECURED =
      new Option("secured", "", "FALSE ignores a table's columns on collateral and sales");

  private PanelReader() {}

  /** Whether any of the tables is an agency's file. */
  public static boolean isAgency(FitRequest request) {
    return request.data().stream()
        .anyMatch(source -> AgencyFile.recognise(source, request.options()).isPresent());
  }

  /** Whether a table that has the panel's roles has a column of arrears. */
  public static boolean hasArrears(Table table) {
    return table.has(LoanRoles.DAYS_LATE) || table.has(LoanRoles.MONTHS_LATE);
  }

  /** The panel for a fit that reads its own drivers, so a table needs no FICO or DTI. */
  public static Panel readStates(FitRequest request, FitLog log) {
    return read(request, false, log);
  }

  public static Panel read(FitRequest request, FitLog log) {
    return read(request, true, log);
  }

  private static Panel read(FitRequest request, boolean inputs, FitLog log) {
    List<AgencyFile> agency =
        request.data().stream()
            .flatMap(source -> AgencyFile.recognise(source, request.options()).stream())
            .toList();
    if (!agency.isEmpty() && agency.size() < request.data().size()) {
      throw Failure.value(
          "One table is %s, and another is in no agency's layout; give the agency's files as they"
              + " are published, and no others.",
          agency.get(0).layout().title());
    }
    Panel.Builder panel = new Panel.Builder();
    OptionalCells optional = new OptionalCells();
    Panel.Shape shape;
    if (agency.isEmpty()) {
      shape = readTables(request, inputs, panel, optional, log);
    } else {
      requireNoColumnOptions(request.options(), agency.get(0));
      new AgencyReader(panel, optional, log).read(agency);
      shape = new Panel.Shape(false, true, true);
    }
    log.requireMostRowsUsable();
    optional.report(log);
    return panel.build(shape, log);
  }

  private static Panel.Shape readTables(
      FitRequest request, boolean inputs, Panel.Builder panel, OptionalCells optional, FitLog log) {
    DtiUnit dtis = new DtiUnit();
    Options options = request.options();
    List<PanelTable> tables =
        request.data().stream()
            .map(
                source ->
                    new PanelTable(
                        Table.of(source, LoanRoles.PANEL, options),
                        options,
                        inputs,
                        optional,
                        dtis,
                        log))
            .toList();
    if (tables.stream().map(PanelTable::shape).distinct().count() > 1) {
      throw Failure.value(
          "Some of the tables have charged_off, ltv, value or proceeds and others do not; give them"
              + " all the same columns.");
    }
    if (tables.stream().map(table -> MoneyScale.factor(table.balance())).distinct().count() > 1) {
      log.warn(
          "The tables head their balances with different scales, and each was read by its own"
              + " header; one that names no scale was read as whole units.");
    }
    tables.forEach(table -> table.readInto(panel));
    dtis.report(log);
    return tables.get(0).shape();
  }

  private static void requireNoColumnOptions(Options options, AgencyFile file) {
    Optional<String> named =
        Stream.concat(
                LoanRoles.PANEL.stream().map(Role::name),
                ZeroMark.OPTIONS.stream().map(Option::key))
            .filter(options::has)
            .findFirst();
    if (named.isPresent() || !options.get(SECURED).flag(true)) {
      throw Failure.value(
          "The option %s does not apply to %s, whose columns are known by position; leave it out.",
          named.orElse(SECURED.key()), file.layout().title());
    }
  }
}
