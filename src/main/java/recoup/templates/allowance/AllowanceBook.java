package recoup.templates.allowance;

import com.google.common.collect.ImmutableList;
import java.util.List;
import recoup.kinds.allowance.CreditModels;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.lgd.LgdKind;
import recoup.kinds.pd.PdKind;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.twostage.TwoStageKind;
import recoup.layout.Checks;
import recoup.layout.Template;
import recoup.templates.given.GivenModels;
import recoup.templates.given.ModelSlot;

/** {@code allowance.xlsx}. */
public final class AllowanceBook {
  private static final ModelSlot PD = new ModelSlot("PD model", List.of(PdKind.INSTANCE));
  private static final ModelSlot LGD =
      new ModelSlot(
          "LGD model", List.of(LgdKind.INSTANCE, TwoStageKind.INSTANCE, ChainKind.INSTANCE));
  private static final ModelSlot VALUES =
      new ModelSlot("value model", List.of(CollateralKind.INSTANCE, ResidualKind.INSTANCE));

  public static final ImmutableList<ModelSlot> SLOTS = ImmutableList.of(PD, LGD, VALUES);

  private AllowanceBook() {}

  /** The workbook with these models in it. An assumption stands for each that is not given. */
  public static Template describe(GivenModels given) {
    CreditModels models = new CreditModels(given.find(PD), given.find(LGD), given.find(VALUES));
    Template book =
        new Template(
            "Allowance for credit losses",
            "Takes a loan tape to its lifetime expected loss under CECL or IFRS 9, with repayment,"
                + " prepayment, stages and weighted scenarios. It needs no fitted model, and takes"
                + " each one that you have.",
            "The calculation is Recoup's own assembly of the usual method: each month's chance of"
                + " default, times the loss given default, times what is then owed. The loans are"
                + " synthetic, and the assumptions and scenarios are made up: replace them all.");
    AllowancePage.add(book, models.lgd().isPresent());
    AllowanceBreakdowns.add(book);
    AllowanceWorkings.addLoans(book, SampleTape.of(models.drivers(), given));
    OptionalModel.PD.add(book, models.pd());
    OptionalModel.LGD.add(book, models.lgd());
    OptionalModel.VALUES.add(book, models.values());
    AllowanceWorkings.add(book);
    checks(book.checks());
    return book;
  }

  private static void checks(Checks checks) {
    checks.exact(
        "The loans' own allowances add up to the book's",
        "=SUM(INDEX(tape_results,0,4))",
        "allowance",
        0.01);
    checks.exact(
        "The stages' allowances add up to the book's", "=SUM(stage_allowance)", "allowance", 0.01);
    checks.exact(
        "The scenarios' allowances, weighted, give the book's",
        "=SUMPRODUCT(scenario_weight,scenario_allowance)",
        "allowance",
        0.01);
    checks.exact(
        "The months' losses add up to the lifetime loss",
        "=SUM(monthly_loss)",
        "loss_lifetime",
        0.01);
    checks.exact(
        "The reasons on the Left out sheet count every loan left out",
        "=SUM(omitted_count)",
        "loans_left_out",
        0);
    checks.exact(
        "The schedule's loss, from its columns in plain arithmetic",
        "=SUMPRODUCT(schedule_exposure,schedule_survival,schedule_default,schedule_lgd,schedule_discount)",
        "shown_lifetime",
        1e-6);
    // With constant rates the loss is two geometric series, in q, the chance of lasting a month.
    String q = "(0.97*0.85)^(1/12)";
    checks.exact(
        "20,000 at 6% for 48 months, with PD 3%, LGD 45% and CPR 15%, by the sum's closed form",
        ("=20000*0.45*(1-0.97^(1/12))/(1.005^48-1)"
                + "*(1.005^47*(1-(Q/1.005)^48)/(1-Q/1.005)-(1-(Q)^48)/(1-Q)/1.005)")
            .replace("Q", q),
        "INDEX(ECL_LOANS({\"balance\",\"apr\",\"remaining_term\";20000,0.06,48},"
            + "\"pd=0.03; lgd=0.45; cpr=0.15\"),2,4)",
        1e-6);
  }
}
