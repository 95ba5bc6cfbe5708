package recoup.kinds.chain;

import static recoup.kinds.chain.ChainRoles.LGD;
import static recoup.kinds.chain.ChainRoles.MONTHS_OBSERVED;
import static recoup.kinds.chain.ChainRoles.MONTHS_SINCE_CHARGEOFF;
import static recoup.kinds.panel.LoanRoles.ACCOUNT;
import static recoup.kinds.panel.LoanRoles.DTI;
import static recoup.kinds.panel.LoanRoles.LOAN_AGE;

import java.util.List;
import recoup.base.FitLog;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.kinds.twostage.SupportSections;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Fitted;
import recoup.model.chain.Stage;
import recoup.model.chain.StageChecks;
import recoup.model.chargeoff.ChargeOffFit;
import recoup.model.chargeoff.ChargeOffFitter;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Loan;
import recoup.sample.SyntheticChargeOffs;
import recoup.table.Table;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Model III alone, fitted on charged-off balances and what each has lost so far. */
public final class ChargeOffKind extends ModelKind<ChainModel> {
  public static final ChargeOffKind INSTANCE = new ChargeOffKind();

  private static final String ALONE = "it is of the kind chargeoff, which holds Model III alone";

  private ChargeOffKind() {
    super(
        ChainModel.class,
        new KindLabels(
            "chargeoff",
            "LGD after charge-off",
            "LGD_CHARGEOFF_FIT",
            "Charge-off LGD",
            "Fits the LGD of charged-off accounts to the selected table, of one row an account."),
        List.of(DTI, Roles.FICO, LOAN_AGE, MONTHS_SINCE_CHARGEOFF, MONTHS_OBSERVED, LGD, ACCOUNT),
        ChainOptions.CHARGE_OFF,
        List.of(new SampleData("chargeoffs", 2_000, SyntheticChargeOffs::new)));
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    Options options = request.options();
    RecoveryTerms terms = ChainOptions.terms(options, RecoveryTerms.PUBLISHED);
    boolean aged =
        request.data().stream()
            .anyMatch(source -> Table.of(source, roles(), options).has(LOAN_AGE));
    ChargeOffFitter fitter =
        ChainOptions.hazard(
            options, aged ? Loan.Input.UNSECURED : List.of(Loan.Input.DTI, Loan.Input.FICO));
    List<RecoveryCase> cases = ChargeOffReader.read(request, roles(), fitter.inputs(), log);
    ChargeOffFit fit = fitter.fit(cases, terms, log);
    ChargeOffExaminer.countSpreads(cases, fitter.inputs(), log);
    StageChecks checks = new StageChecks(log);
    checks.chargedOff(cases, fit.model(), terms);
    if (!options.has(ChainOptions.MAX_MONTHS.key())) {
      log.note(
          "The maximum recovery period is the published 40 months; the option max_months sets it.");
    }
    Section.Builder summary =
        Section.items(HazardSections.SUMMARY)
            .row(
                "method",
                "Model III: hazard = lambda_0 * exp(the other estimates times their inputs)")
            .row("n", fit.cases())
            .row("accounts", fit.accounts())
            .row("rmse", fit.rmse());
    HazardSections.addTerms(
        summary, terms, ChainModel.arePoints(cases.stream().mapToDouble(c -> c.loan().dti()), log));
    Section ranges = SupportSections.write(checks.support(), summary);
    return List.of(summary.build(), HazardSections.coefficients(fit), ranges);
  }

  @Override
  public ChainModel read(ModelTable table) {
    return new ChainModel(
        Fitted.not(Stage.PERFORMING, ALONE),
        Fitted.not(Stage.DEFAULT, ALONE),
        Fitted.of(Stage.CHARGED_OFF, HazardSections.model(table)),
        HazardSections.terms(table),
        false,
        HazardSections.dtiInPoints(table),
        SupportSections.read(table));
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    double dti = ChainKind.usualDti(model);
    return List.of(
        Example.percent("LGD 0 months after charge-off", "LGD_CHARGEOFF", 0, dti, 700, 24, name),
        Example.percent("LGD 12 months after charge-off", "LGD_CHARGEOFF", 12, dti, 700, 24, name));
  }

  @Override
  protected Examiner examiner(ModelTable table, ChainModel model) {
    return new ChargeOffExaminer(model);
  }

  @Override
  protected Scorer scorer(ChainModel model) {
    return new ChargeOffScorer(model);
  }
}
