package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.typed;
import static recoup.templates.parts.Parts.filled;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import recoup.base.Words;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.templates.parts.LoansPage;
import recoup.templates.parts.ModelPage;
import recoup.templates.parts.Parts;

/** The Loans sheet of {@code portfolio-stress.xlsx}. */
final class PortfolioLoans {
  /** The most that {@code LGD_TWOSTAGE} takes, since more is usually an LTV in points. */
  static final int HIGHEST_LTV = 10;

  /** The line that says why a model is missing, or cannot answer a scenario. */
  static final String UNANSWERED = "no_stress";

  /** A new car's own miles per year are near 0. Without a dated reading, no usage can apply. */
  private static final String USAGE = "IF(loan_read=\"\",\"\",miles_per_year)";

  private PortfolioLoans() {}

  static void add(Template book, Grid sample, LocalDate today, Map.Entry<String, String> lgd) {
    Page page =
        book.page(
            "Loans",
            "Your loans, from vehicle to loss",
            "Paste up to 2,000 loans. As of is when the odometer was read; a blank MSRP comes from"
                + " the model's catalogue; PD is over the horizon. The scenarios are those of"
                + " the Stress sheet.",
            "10 14 10 7 8 16 16 7 9 10 9*3 8 10 12*12 10 48 110");
    page.cautionWhileSynthetic(Map.of(lgd.getKey(), lgd.getValue(), "Model", "model_sample"));
    for (int i = 1; i <= PortfolioBook.SCENARIOS; i++) {
      // The header and one loan are enough to ask whether the model can take the scenario at all.
      String trial =
          "RECOUP_SCORE(the_model,INDEX(loan_vehicles,1,1):INDEX(loan_vehicles,2,6),"
              + scoreOptions(i)
              + ")";
      page.unanswered(
          "scenario_failed_" + i,
          "ISERROR(INDEX(" + trial + ",1,1))",
          "The model cannot answer scenario " + i + " of the Stress sheet.",
          trial);
    }
    List<String> lines = new ArrayList<>(List.of(ModelPage.UNREAD, "sales_model_failed"));
    lines.addAll(PortfolioBook.numbered(i -> "scenario_failed_" + i));
    page.firstUnanswered(UNANSWERED, lines);
    page.blankWhile(UNANSWERED);
    List<LocalDate> read = Collections.nCopies(sample.rows() - 1, today);
    List<PageColumn> columns =
        new ArrayList<>(
            List.of(
                filled(sample, "segment", "Segment", TEXT, Rule.ANY),
                filled(sample, "balance", "Balance", MONEY, Parts.AMOUNT),
                filled(sample, "fico", "FICO", WHOLE, Parts.FICO),
                filled(sample, "pd", "PD", PERCENT2, Rule.fraction()),
                filled(sample, "make", "Make", TEXT, Rule.ANY),
                filled(sample, "model", "Model", TEXT, Rule.ANY),
                filled(sample, "year", "Model year", WHOLE, Rule.whole(1990, 2100)),
                filled(sample, "mileage", "Mileage", COUNT, Parts.AMOUNT),
                typed("read", "As of", MONTH, Rule.date(), read),
                typed("msrp", "MSRP", MONEY, Parts.AMOUNT, List.of())));
    columns.addAll(results());
    new LoansPage(page)
        .leftOut("COUNT([balance],[pd])<2", "give the balance and PD as numbers, not text")
        .leftOut("[exposure]=\"\"", "give a balance of 0 or more, and a PD up to 100%")
        .leftOut("COUNT([value1],[value2],[value3])<3", "no value; check the vehicle and scenarios")
        .leftOut("[weighted]=\"\"", "no LGD; check the LTV and the LGD fit")
        .note("LEN([mileage])=0", "Assumed: the average mileage for its age")
        .note("LEN([read])=0", "Assumed: no more miles, since As of is blank")
        .note(
            "MAX([ltv1],[ltv2],[ltv3])>" + HIGHEST_LTV,
            "Its LGD is taken at an LTV of 1000%, the most allowed")
        .note("NOT(ISNUMBER([index]))", "No risk index: check the FICO")
        .caution(
            PortfolioBook.numbered(
                i -> Parts.cautions("the_model", "loan_vehicles", scoreOptions(i), 4)))
        .caution(PortfolioBook.numbered(PortfolioLoans::lgdCautions))
        .write(sample, columns);
    for (int i = 1; i <= PortfolioBook.SCENARIOS; i++) {
      page.nameColumns("loan_headed_ltv" + i, "loan_ltv" + i, "loan_ltv" + i);
    }
    page.nameColumns("loan_vehicles", "loan_make", "loan_msrp");
    page.warn(
        "COUNTIF(loan_fico,\"<250\")+COUNTIF(loan_fico,\">900\")>0",
        "Some FICOs are not from 250 to 900: check the columns' order, and clear codes for"
            + " missing.");
  }

  private static String scenario(int number) {
    return "INDEX(scenario_name," + number + ")&\" \"&" + FormulaText.month("today");
  }

  /**
   * The options that make a score match the scenario's values. A usage needs every reading dated.
   */
  private static String scoreOptions(int number) {
    return Words.format(
        "\"date=\"&%s&\"; scenario=\"&%s&IF(COUNTA(loan_read)=COUNTA(loan_year),\";"
            + " usage=\"&miles_per_year,\"\")",
        FormulaText.month(FormulaText.monthsAfter("today", "horizon")), scenario(number));
  }

  private static String held(String ltvs) {
    return Words.format("IF(ISNUMBER(%1$s),IF(%1$s>%2$s,%2$s,%1$s),\"\")", ltvs, HIGHEST_LTV);
  }

  private static String lgdCautions(int number) {
    String ltvs = "loan_headed_ltv" + number;
    return Parts.ltvCautions("sales_model", ltvs, "ROW(" + ltvs + ")<MIN(ROW(loan_id))");
  }

  private static List<PageColumn> results() {
    List<PageColumn> columns = new ArrayList<>();
    columns.add(
        array(
            "value",
            "Value today",
            MONEY,
            "AUTOCYCLE_VALUE(the_model,loan_vehicles,today,\"BASELINE\"," + USAGE + ")"));
    columns.add(
        each(
            "ltv", "LTV today", PERCENT0, "IF(COUNT([balance],[value])=2,[balance]/[value],\"\")"));
    String ltvWithFico = "IF(LEN(loan_fico)=0,\"\"," + held("loan_ltv") + ")";
    columns.add(
        array("index", "Risk index", DEC2, "RISKINDEX(" + ltvWithFico + ",loan_fico,\"RATIO\")"));
    columns.add(
        each(
            "exposure",
            "Exposure",
            MONEY,
            "IF(COUNT([balance],[pd])<2,\"\",IF(OR([balance]<0,[pd]<0,[pd]>1),\"\",[balance]*(1-repaid)))"));
    for (int i = 1; i <= PortfolioBook.SCENARIOS; i++) {
      String n = Integer.toString(i);
      UnaryOperator<String> header =
          what -> "=\"" + what + ", \"&LOWER(INDEX(scenario_name," + n + "))";
      UnaryOperator<String> own = formula -> formula.replace("~", n);
      columns.add(
          array(
              "value" + n,
              header.apply("Value"),
              MONEY,
              "AUTOCYCLE_VALUE(the_model,loan_vehicles,sold_in,"
                  + scenario(i)
                  + ","
                  + USAGE
                  + ")"));
      columns.add(
          each(
              "ltv" + n,
              header.apply("LTV"),
              PERCENT0,
              own.apply("IF(COUNT([exposure],[value~])=2,[exposure]/[value~],\"\")")));
      columns.add(
          array(
              "lgd" + n,
              header.apply("LGD"),
              PERCENT0,
              "LGD_TWOSTAGE(sales_model," + held("loan_ltv" + n) + ")"));
      columns.add(
          each(
              "loss" + n,
              header.apply("Loss"),
              MONEY,
              own.apply(
                  "IF(ISNUMBER([lgd~]),MIN(1,[pd]*INDEX(scenario_multiplier,~))*[lgd~]*[exposure],\"\")")));
    }
    columns.add(
        each(
            "weighted",
            "Weighted loss",
            MONEY,
            "IF(COUNT([loss1],[loss2],[loss3])=3,"
                + String.join(
                    "+",
                    PortfolioBook.numbered(i -> "[loss" + i + "]*INDEX(scenario_weight," + i + ")"))
                + ",\"\")"));

    return columns;
  }
}
