package recoup.commands.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import recoup.table.file.Progress;

/** Hears progress on the working thread, and shows the latest a few times a second. */
final class ProgressPanel implements Progress {
  private static final int WHOLE = 100;
  private static final int REFRESH_MILLIS = 100;

  private final String what;
  private final AtomicInteger pass = new AtomicInteger();
  private volatile int percent = WHOLE;

  ProgressPanel(String what) {
    this.what = what;
  }

  @Override
  public void update(long done, long total) {
    if (done == 0) {
      pass.incrementAndGet();
    }
    percent = (int) (WHOLE * (done + 1) / Math.max(1, total));
  }

  JComponent component() {
    JLabel label = new JLabel(what);
    JProgressBar bar = new JProgressBar(0, WHOLE);
    bar.setPreferredSize(new Dimension(360, 18));
    JPanel panel = new JPanel(new BorderLayout(0, 8));
    panel.add(label, BorderLayout.NORTH);
    panel.add(bar, BorderLayout.CENTER);
    Timer timer =
        new Timer(
            REFRESH_MILLIS,
            event -> {
              bar.setIndeterminate(percent >= WHOLE); // between passes, or solving
              bar.setValue(percent);
              label.setText(what + (pass.get() > 1 ? ": pass " + pass + " over the rows" : ""));
            });
    panel.addHierarchyListener(
        event -> {
          if (panel.isDisplayable()) {
            timer.start();
          } else {
            timer.stop();
          }
        });
    return panel;
  }
}
