package recoup.commands.swing;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** Text that wraps. It is never HTML, since much of it comes from users' cells. */
final class WrappedText {
  static final int WIDTH = 560;
  private static final int TALLEST = 480;

  private WrappedText() {}

  /** A paragraph of about that width, which can be selected and copied. */
  static JTextArea paragraph(String text, int width) {
    JTextArea area = new JTextArea();
    // A caret that moves would scroll a long form to its last paragraph.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setFont(UIManager.getFont("Label.font"));
    area.setEditable(false);
    area.setOpaque(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setSize(width, Short.MAX_VALUE); // so that its preferred height is the wrapped one
    return area;
  }

  /** A whole message, which scrolls if it is long. */
  static JComponent message(String text) {
    JTextArea area = paragraph(text, WIDTH);
    if (area.getPreferredSize().height <= TALLEST) {
      return area;
    }
    JScrollPane scroller = scrolling(area);
    scroller.setPreferredSize(new Dimension(WIDTH + WIDTH / 4, TALLEST));
    return scroller;
  }

  static JScrollPane scrolling(JComponent content) {
    JScrollPane scroller = new JScrollPane(content);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    return scroller;
  }

  /** A paragraph that is only read, in this ink. */
  static JTextArea remark(String text, int width, Color ink) {
    JTextArea area = paragraph(text, width);
    area.setForeground(ink);
    area.setFocusable(false);
    area.setMinimumSize(area.getPreferredSize());
    return area;
  }
}
