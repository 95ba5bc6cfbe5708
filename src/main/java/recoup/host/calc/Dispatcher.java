package recoup.host.calc;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.DispatchDescriptor;
import com.sun.star.frame.DispatchResultEvent;
import com.sun.star.frame.DispatchResultState;
import com.sun.star.frame.FeatureStateEvent;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDispatch;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XDispatchResultListener;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XNotifyingDispatch;
import com.sun.star.frame.XStatusListener;
import com.sun.star.lang.XInitialization;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.URL;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recoup.commands.Command;
import recoup.commands.Runner;
import recoup.commands.Spreadsheet;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.swing.SwingPrompts;
import recoup.table.cell.Cells;

/**
 * Runs the command at a URL such as {@code recoup:fit_ve}, for the menu, the toolbar and macros.
 * With the argument {@code dialogs=false}, the other arguments answer the dialog's questions, and
 * any message is the dispatch's result.
 */
public final class Dispatcher extends WeakBase
    implements XInitialization, XDispatchProvider, XNotifyingDispatch {
  static final String PROTOCOL = "recoup:";
  private static final String DIALOGS = "dialogs";

  private final XComponentContext context;
  private @Nullable XFrame frame;

  public Dispatcher(XComponentContext context) {
    this.context = context;
  }

  @Override
  public void initialize(Object[] arguments) {
    frame = Uno.as(XFrame.class, arguments[0]);
  }

  @Override
  public @Nullable XDispatch queryDispatch(URL url, String target, int flags) {
    return PROTOCOL.equals(url.Protocol) && Command.withId(url.Path).isPresent() ? this : null;
  }

  @Override
  public XDispatch[] queryDispatches(DispatchDescriptor[] requests) {
    return Arrays.stream(requests)
        .map(r -> queryDispatch(r.FeatureURL, r.FrameName, r.SearchFlags))
        .toArray(XDispatch[]::new);
  }

  @Override
  public void dispatch(URL url, PropertyValue[] arguments) {
    dispatchWithNotification(url, arguments, null);
  }

  @Override
  public void dispatchWithNotification(
      URL url, PropertyValue[] arguments, @Nullable XDispatchResultListener listener) {
    Map<String, String> answers = new HashMap<>();
    Arrays.stream(arguments)
        .forEach(argument -> answers.put(argument.Name, Cells.text(argument.Value)));
    boolean quiet = "false".equalsIgnoreCase(answers.remove(DIALOGS));
    // Calc's own arguments are one capitalised word, such as Referer. "LGD model" is ours.
    answers.keySet().removeIf(key -> key.matches("[A-Z]\\w*"));
    ScriptedPrompts script = new ScriptedPrompts(answers);
    if (!quiet && GraphicsEnvironment.isHeadless()) {
      sayJavaHasNoWindows();
      report(listener, false, "");
      return;
    }
    Spreadsheet book =
        new CalcSpreadsheet(
            Objects.requireNonNull(frame).getController(),
            Uno.service(XComponentLoader.class, "com.sun.star.frame.Desktop", context));
    Runner.start(
        Command.withId(url.Path).orElseThrow(),
        book,
        this::onMainThread,
        quiet ? script : new SwingPrompts(),
        done -> report(listener, done, script.message()));
  }

  @Override
  public void addStatusListener(XStatusListener listener, URL url) {
    FeatureStateEvent enabled = new FeatureStateEvent();
    enabled.Source = this;
    enabled.FeatureURL = url;
    enabled.IsEnabled = true;
    listener.statusChanged(enabled);
  }

  @Override
  public void removeStatusListener(XStatusListener listener, URL url) {
    // None is kept, since the commands are always enabled.
  }

  private void report(@Nullable XDispatchResultListener listener, boolean done, String message) {
    if (listener != null) {
      short state = done ? DispatchResultState.SUCCESS : DispatchResultState.FAILURE;
      listener.dispatchFinished(new DispatchResultEvent(this, state, message));
    }
  }

  private void onMainThread(Runnable task) {
    Uno.service(XRequestCallback.class, "com.sun.star.awt.AsyncCallback", context)
        .addCallback(data -> task.run(), Any.VOID);
  }

  private void sayJavaHasNoWindows() {
    XWindowPeer window =
        Uno.as(XWindowPeer.class, Objects.requireNonNull(frame).getContainerWindow());
    Uno.as(XMessageBoxFactory.class, window.getToolkit())
        .createMessageBox(
            window,
            MessageBoxType.ERRORBOX,
            MessageBoxButtons.BUTTONS_OK,
            "Recoup",
            "Recoup's dialogs need a full Java, and this one is headless. Install one (on Debian,"
                + " default-jre), and start LibreOffice again.")
        .execute();
  }
}
