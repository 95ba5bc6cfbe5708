package recoup.templates;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.DEC6;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;
import static recoup.templates.parts.Parts.filled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import recoup.kinds.chain.ChainKind;
import recoup.layout.Chart;
import recoup.layout.Checks;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.model.chain.Stage;
import recoup.table.grid.Grid;
import recoup.templates.given.ChainLimits;
import recoup.templates.given.GivenModels;
import recoup.templates.parts.LoansPage;
import recoup.templates.parts.ModelPage;
import recoup.templates.parts.Parts;

/** {@code lgd-chain.xlsx}. */
final class ChainBook {
  private static final List<String> STATES = List.of("performing", "default", "charged off");

  private ChainBook() {}

  static Template describe(GivenModels given) {
    Template book =
        new Template(
            "LGD for performing, defaulted and charged-off loans",
            "Gives a loan in any state its loss given default (LGD), from three models that are"
                + " fitted last stage first, each supplying the targets of the one before.",
            "Ojha and Aggarwal (Peaks2Tails). They published Models I and III, but not their data"
                + " or Model II's tree, so the fitted chain and the loans here are synthetic.");
    Page page =
        book.page(
            "One loan",
            "One loan through each model's formula",
            "In the order of fitting: after charge-off, in default, then performing. Each step is"
                + " plain arithmetic, and is checked against Recoup's function.",
            "40 14 16*3 32 14 12 12");
    page.split(5, () -> borrower(page), () -> recovery(page));
    chargedOff(book.checks(), page);
    inDefault(book.checks(), page);
    performing(book.checks(), page);
    page.charts(
        Chart.of(
                "Model III: LGD rises as the time left runs out",
                "Months since charge-off",
                WHOLE,
                "LGD",
                PERCENT)
            .lines("after_months", "after_lgd")
            .across(0, 48, 6)
            .up(0, 1));
    page.heading("The chart's figures");
    page.table(
        "after",
        steps("months", "Months since charge-off", WHOLE, 0, 4, 13),
        array("lgd", "LGD", PERCENT, modelThree("after_months")));
    ChainPublished.add(book);
    ChainDemo.studies(book);
    ChainDemo.models(book);
    ChainDemo.validation(book);
    ChainLimits limits = ChainLimits.of(given.find(ChainKind.INSTANCE));
    loans(book, limits);
    summary(book, limits);
    ModelPage.add(book, ChainKind.INSTANCE, given);
    return book;
  }

  private static void borrower(Page page) {
    page.heading("The loan");
    page.input("age", "Loan age", 24, WHOLE, Parts.MONTHS, "months");
    page.input("dti", "DTI", 35, GENERAL, Rule.number(1, 200), "debt to income, in points");
    page.input("fico", "FICO", 700, WHOLE, Parts.FICO, "");
  }

  private static void recovery(Page page) {
    page.heading("Recovery");
    page.input(
        "recovery_cost",
        "Cost of collecting",
        0.05,
        PERCENT,
        Rule.fraction(),
        "of what is collected");
    page.input(
        "discount_rate", "Discount rate", 0.09, PERCENT, Rule.fraction(), "continuous, a year");
    page.input("max_months", "Maximum recovery period", 40, WHOLE, Rule.whole(1, 600), "months");
  }

  private static void chargedOff(Checks checks, Page page) {
    page.heading("Model III, after charge-off, with the published parameters");
    page.input("since", "Months since charge-off", 12, WHOLE, Parts.MONTHS, "");
    page.output(
        "hazard_rate",
        "Hazard of recovery, λ",
        "0.49*EXP(-0.0179*dti+0.00094*fico)",
        DEC6,
        "0.49·exp(−0.0179·DTI + 0.00094·FICO), a year");
    page.output("years_left", "Years left to collect, h", "MAX(0,max_months-since)/12", DEC4, "");
    page.result(
        "lgd_charged_off",
        "LGD",
        "1-(1-recovery_cost)*hazard_rate/(hazard_rate+discount_rate)*(1-EXP(-(hazard_rate+discount_rate)*years_left))",
        DEC6,
        "1 − (1 − cost)·λ/(λ + r)·(1 − exp(−(λ + r)·h))");
    page.output(
        "lgd_at_chargeoff",
        "LGD when just charged off",
        modelThree("0"),
        DEC6,
        "Model II's target starts from this");
    checks.exact(
        "One loan: LGD_CHARGEOFF against the arithmetic",
        "=lgd_charged_off",
        modelThree("since"),
        1e-9);
    checks.exact(
        "Model III at DTI 35 and FICO 700, just charged off, by arithmetic",
        0.304259,
        "LGD_CHARGEOFF(0,35,700)",
        5e-7);
    checks.exact(
        "The same after 12 months, by arithmetic", 0.394420, "LGD_CHARGEOFF(12,35,700)", 5e-7);
    checks.exact("The same after 40 months", 1, "LGD_CHARGEOFF(40,35,700)", 0);
  }

  private static void inDefault(Checks checks, Page page) {
    page.heading("Model II's target: a default that is charged off five months later");
    page.input("default_balance", "Balance at default", 10_000, MONEY, Rule.number(1, 1e9), "");
    page.input("final_balance", "Balance at charge-off", 9800, MONEY, Parts.AMOUNT, "");
    page.table(
        "paid",
        steps("month", "Month of the default", WHOLE, 1, 1, 5),
        typed("amount", "Collected", MONEY, Parts.AMOUNT, List.of(100, 100, 0, 0, 0)),
        each("now", "Discounted", CENTS, "[amount]*EXP(-discount_rate*[month]/12)"));
    page.result(
        "lgd_in_default",
        "Target",
        "1-(SUM(paid_now)+final_balance*(1-lgd_at_chargeoff)*EXP(-discount_rate*5/12))/default_balance",
        DEC6,
        "1 − discounted collections and later recoveries, over the balance");
    page.output(
        "lgd_by_tree",
        "What a tree of such targets predicts",
        "LGD_DEFAULTED(\"DEMO\",0,age,dti,fico)",
        DEC6,
        "the synthetic tree, at the month of default: none was published");
    checks.exact(
        "One loan: LGD_WORKOUT against the arithmetic for Model II",
        "=lgd_in_default",
        "LGD_WORKOUT(default_balance,5,final_balance,lgd_at_chargeoff,paid_amount,discount_rate)",
        1e-9);
  }

  private static void performing(Checks checks, Page page) {
    page.heading("Model I, performing");
    page.input("early_balance", "Balance while performing", 10_500, MONEY, Rule.number(1, 1e9), "");
    page.input("until_default", "Months until the default", 6, WHOLE, Rule.whole(1, 12), "");
    page.result(
        "lgd_target",
        "Target",
        "1-default_balance/early_balance*(1-lgd_by_tree)*EXP(-discount_rate*until_default/12)",
        DEC6,
        "as published, instalments paid before the default count as lost");
    page.result(
        "lgd_performing_loan",
        "What the published regression predicts",
        "MAX(0,MIN(1,INDEX(beta_value,1)+INDEX(beta_value,2)*age+INDEX(beta_value,3)*dti+INDEX(beta_value,4)*fico))",
        DEC6,
        "from the coefficients on the Published sheet");
    checks.exact(
        "One loan: LGD_WORKOUT against the arithmetic for Model I",
        "=lgd_target",
        "LGD_WORKOUT(early_balance,until_default,default_balance,lgd_by_tree,\"\",discount_rate)",
        1e-9);
    checks.exact(
        "One loan: LGD_PERFORMING against the published coefficients",
        "=lgd_performing_loan",
        "LGD_PERFORMING(age,dti,fico)",
        1e-9);
  }

  private static String modelThree(String months) {
    return "LGD_CHARGEOFF("
        + months
        + ",dti,fico,\"\",\"PUBLISHED\",recovery_cost,discount_rate,max_months)";
  }

  private static void loans(Template book, ChainLimits limits) {
    Page page =
        book.page(
            "Loans",
            "A mixed book, priced by state",
            "Paste up to 2,000 loans. DTI is "
                + (limits.dtiInPoints() ? "in points" : "a fraction")
                + ". Only a model of secured loans needs the LTV, as a ratio.",
            "12 14 12 12 9*3 12 10 12 40 80");
    Grid sample = SampleLoans.of(300);
    IntFunction<List<?>> field = field(sample, limits);
    page.cautionWhileSynthetic(ModelPage.SAMPLE);
    page.blankWhile(ModelPage.UNREAD);
    List<PageColumn> columns =
        List.of(
            typed(
                "state", "State", TEXT, Rule.oneOf(STATES.toArray(String[]::new)), field.apply(0)),
            typed("months", "Months in that state", WHOLE, Parts.MONTHS, field.apply(1)),
            typed("age", "Loan age (months)", WHOLE, Parts.MONTHS, field.apply(2)),
            typed(
                "dti",
                "DTI",
                limits.dtiInPoints() ? WHOLE : DEC2,
                Rule.number(0, 200),
                field.apply(3)),
            typed("fico", "FICO", WHOLE, Parts.FICO, field.apply(4)),
            typed("ltv", "LTV", PERCENT0, Parts.RATIO, field.apply(5)),
            filled(sample, "balance", "Balance", MONEY, Parts.AMOUNT),
            array(
                "lgd",
                "LGD",
                PERCENT,
                "LGD_LOAN(the_model,loan_state,loan_months,loan_age,loan_dti,loan_fico,loan_ltv)"),
            each(
                "loss",
                "Loss given default",
                MONEY,
                "IF(COUNT([lgd],[balance])=2,IF([balance]>=0,[lgd]*[balance],\"\"),\"\")"));
    new LoansPage(page)
        .leftOut("NOT(ISNUMBER([lgd]))", "check the state and the inputs")
        .leftOut("NOT(ISNUMBER([loss]))", "give a balance of 0 or more, not as text")
        .caution(
            List.of(
                Parts.cautions(
                    "the_model",
                    "loan_data",
                    "\"months_in_state=Months in that state; loan_age=Loan age (months)\"",
                    4)))
        .write(sample, columns);
  }

  /** The sample's states, months in them, ages, DTIs, FICOs and LTVs, as the chain takes them. */
  private static IntFunction<List<?>> field(Grid sample, ChainLimits limits) {
    double point = limits.dtiInPoints() ? 1 : 0.01;
    List<List<?>> loans = new ArrayList<>();
    for (int row = 1; row < sample.rows(); row++) {
      Object[] loan = sample.line(row);
      Stage stage =
          limits.priced(
              row % 7 < 5 ? Stage.PERFORMING : row % 7 == 5 ? Stage.DEFAULT : Stage.CHARGED_OFF);
      int months = row % (stage == Stage.DEFAULT ? 5 : 9);
      loans.add(
          List.of(
              stage.state(),
              stage == Stage.PERFORMING ? "" : limits.within("months_in_state", months, 1),
              limits.within("loan_age", (Double) loan[3] - (Double) loan[5] + 12, 1),
              limits.within("dti", point * (Double) loan[9], point),
              limits.within("fico", (Double) loan[8], 1),
              limits.usesLtv() ? limits.within("ltv", 0.007 * (Double) loan[7], 0.01) : ""));
    }
    return index -> loans.stream().map(loan -> loan.get(index)).toList();
  }

  private static void summary(Template book, ChainLimits limits) {
    Page page =
        book.page(
            "Summary",
            "The book by state",
            "Totals of the Loans sheet. A performing loan's loss is not weighted by its chance of"
                + " default.",
            "28 16 16 18 16*3");
    page.cautionWhileSynthetic(Map.of("Loans", "loan_sample", "Model", "model_sample"));
    page.blankWhile(ModelPage.UNREAD);
    page.output("loans_priced", "Loans priced", "COUNT(loan_loss)", COUNT, "");
    LoansPage.sumLeftOut(page);
    LoansPage.countCautions(page);
    page.result("book_loss", "Loss given default", "SUM(loan_loss)", MONEY, "");
    page.heading("By state");
    page.table(
        "state",
        given("name", "State", TEXT, limits.stages().stream().map(Stage::state).toList()),
        each("loans", "Loans", COUNT, "COUNTIFS(loan_state,[name],loan_loss,\">=0\")"),
        each(
            "balance",
            "Balance",
            MONEY,
            "SUMIFS(loan_balance,loan_state,[name],loan_loss,\">=0\")"),
        each("loss", "Loss given default", MONEY, "SUMIFS(loan_loss,loan_state,[name])"),
        each("lgd", "LGD", PERCENT, "IF([balance]>0,[loss]/[balance],\"\")"));
    page.totals("state", "Total", "SUM", "loans", "balance", "loss");
    page.text(
        "As published, Model I counts instalments paid before the default as lost, so a performing"
            + " loan's LGD can exceed a defaulted one's. Fit with at_default=TRUE for an LGD that"
            + " multiplies an exposure at default.");
    page.charts(
        Chart.of("LGD by state", "State", TEXT, "Loss over balance", PERCENT)
            .bars("state_name", "state_lgd")
            .up(0, Double.NaN));
    page.warnWith("Loans", "Model");
    page.warn(
        "state_loans_total<>loans_priced",
        "Some loans are missing from the table: spell their states as it does.");
  }
}
