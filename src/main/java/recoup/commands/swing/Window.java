package recoup.commands.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.WindowConstants;

/** A window with buttons along its foot. Closing it, or Escape, cancels its outcome. */
final class Window {
  private final JFrame frame;
  private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 6, 0));

  Window(String title, JComponent content, Future<?> outcome) {
    frame = new JFrame("Recoup: " + title);
    Optional.ofNullable(Window.class.getResource("/recoup/icons/fit_autocycle.png"))
        .ifPresent(icon -> frame.setIconImage(new ImageIcon(icon).getImage()));
    JPanel body = new JPanel(new BorderLayout(0, 12));
    body.setBorder(BorderFactory.createEmptyBorder(14, 14, 12, 14));
    body.add(content, BorderLayout.CENTER);
    body.add(buttons, BorderLayout.SOUTH);
    frame.setContentPane(body);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            outcome.cancel(true);
          }
        });
    body.registerKeyboardAction(
        event -> outcome.cancel(true),
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  /** Takes the system's look, unless another add-in in this Java has chosen one. */
  static void lookNative() {
    if (UIManager.getLookAndFeel().getID().equals("Metal")) {
      UIManager.put("swing.boldMetal", false);
      UIManager.put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      try {
        UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
      } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
        Logger.getLogger(Window.class.getName()).log(Level.FINE, "Java's own look will serve", e);
      }
    }
  }

  /** Adds a button. Enter presses the first. */
  Window button(String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> action.run());
    buttons.add(button);
    if (buttons.getComponentCount() == 1) {
      frame.getRootPane().setDefaultButton(button);
    }
    return this;
  }

  Window open() {
    frame.addNotify(); // not pack, whose size X11 may apply after the one set here
    Dimension wanted = frame.getPreferredSize();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height * 9 / 10));
    frame.setLocationRelativeTo(null);
    frame.setAlwaysOnTop(true); // the host's window is not Java's, so it cannot own this one
    frame.setVisible(true);
    return this;
  }

  void close() {
    frame.dispose();
  }
}
