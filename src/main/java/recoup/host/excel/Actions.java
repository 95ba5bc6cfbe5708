package recoup.host.excel;

import com.exceljava.jinx.ExcelAction;
import com.exceljava.jinx.ExcelAddIn;
import com.exceljava.jinx.IUnknown;
import java.util.function.Consumer;
import recoup.commands.Command;
import recoup.commands.Runner;
import recoup.commands.swing.SwingPrompts;
import recoup.kinds.Kinds;

/**
 * The ribbon's callbacks. Each returns at once, and its command comes back through Jinx's queue.
 */
public final class Actions {
  private final Consumer<Command> starter;

  /** Jinx makes one as it starts. */
  @SuppressWarnings("FutureReturnValueIgnored") // Runner waits on the task that it schedules
  public Actions(ExcelAddIn addIn) {
    this(
        (Command command) ->
            Runner.start(
                command,
                new ExcelSpreadsheet(new JnaOle(addIn::getExcelApplication)),
                addIn::schedule,
                new SwingPrompts(),
                done -> {}));
    addIn.setErrorHandler(new ExcelErrors());
  }

  Actions(Consumer<Command> starter) {
    this.starter = starter;
  }

  @ExcelAction("recoup.fit_ve")
  public void fitVe(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("ve")));
  }

  @ExcelAction("recoup.fit_autocycle")
  public void fitAutocycle(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("autocycle")));
  }

  @ExcelAction("recoup.fit_twostage")
  public void fitTwostage(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("twostage")));
  }

  @ExcelAction("recoup.fit_chargeoff")
  public void fitChargeoff(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("chargeoff")));
  }

  @ExcelAction("recoup.fit_chain")
  public void fitChain(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("chain")));
  }

  @ExcelAction("recoup.fit_pd")
  public void fitPd(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("pd")));
  }

  @ExcelAction("recoup.fit_lgd")
  public void fitLgd(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("lgd")));
  }

  @ExcelAction("recoup.fit_riskindex")
  public void fitRiskindex(IUnknown control) {
    starter.accept(Command.fitting(Kinds.named("riskindex")));
  }

  @ExcelAction("recoup.fit_file")
  public void fitFile(IUnknown control) {
    starter.accept(Command.FIT_FILE);
  }

  @ExcelAction("recoup.import_model")
  public void importModel(IUnknown control) {
    starter.accept(Command.IMPORT_MODEL);
  }

  @ExcelAction("recoup.report")
  public void report(IUnknown control) {
    starter.accept(Command.REPORT);
  }

  @ExcelAction("recoup.validate")
  public void validate(IUnknown control) {
    starter.accept(Command.VALIDATE);
  }

  @ExcelAction("recoup.templates")
  public void templates(IUnknown control) {
    starter.accept(Command.TEMPLATES);
  }

  @ExcelAction("recoup.why_error")
  public void whyError(IUnknown control) {
    starter.accept(Command.WHY_ERROR);
  }

  @ExcelAction("recoup.help")
  public void help(IUnknown control) {
    starter.accept(Command.HELP);
  }

  @ExcelAction("recoup.about")
  public void about(IUnknown control) {
    starter.accept(Command.ABOUT);
  }
}
