package recoup.commands.swing;

import com.google.common.base.Splitter;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;

/** A question whose choices are all in view: a list with a line on each, or ticks. */
final class ChoiceButtons {
  private static final Color HELP_INK = new Color(0x555555);
  private static final int NAME_WIDTH = 110;
  private static final int BUTTON_WIDTH = 40;
  private static final int TICKS_ACROSS = 3;

  private final JPanel panel = new JPanel();
  private final List<JToggleButton> buttons = new ArrayList<>();

  ChoiceButtons(Question question, int width) {
    panel.setName(question.key());
    if (question.input() == Form.Input.LIST) {
      addList(question, width);
    } else {
      addTicks(question, width);
    }
    List<String> chosen = Splitter.on(',').trimResults().splitToList(question.initial());
    buttons.forEach(button -> button.setSelected(chosen.contains(button.getText())));
  }

  static boolean suit(Question question) {
    return question.input() == Form.Input.LIST || question.input() == Form.Input.TICKS;
  }

  JComponent component() {
    return panel;
  }

  /** The choices that are selected, with commas between. */
  String answer() {
    return buttons.stream()
        .filter(JToggleButton::isSelected)
        .map(JToggleButton::getText)
        .collect(Collectors.joining(", "));
  }

  private void addList(Question question, int width) {
    panel.setLayout(new GridLayout(0, 1));
    ButtonGroup group = new ButtonGroup();
    List<String> lines = question.help().lines().toList();
    FontMetrics letters = panel.getFontMetrics(new JRadioButton().getFont());
    int longest = question.choices().stream().mapToInt(letters::stringWidth).max().orElse(0);
    int nameWidth = Math.max(NAME_WIDTH, Math.min(width / 2, longest + BUTTON_WIDTH));
    for (int i = 0; i < lines.size(); i++) {
      JToggleButton button = add(new JRadioButton(), question.choices().get(i), nameWidth);
      group.add(button);
      JPanel line = new JPanel(new GridBagLayout());
      line.add(button);
      line.add(WrappedText.remark(lines.get(i), width - nameWidth, HELP_INK));
      panel.add(line);
    }
  }

  private void addTicks(Question question, int width) {
    JPanel ticks = new JPanel(new GridLayout(0, TICKS_ACROSS));
    question
        .choices()
        .forEach(choice -> ticks.add(add(new JCheckBox(), choice, width / TICKS_ACROSS)));
    panel.setLayout(new BorderLayout(0, 4));
    panel.add(WrappedText.remark(question.help(), width, HELP_INK), BorderLayout.NORTH);
    panel.add(ticks, BorderLayout.CENTER);
  }

  private JToggleButton add(JToggleButton button, String choice, int width) {
    button.putClientProperty("html.disable", true); // headers are users' text
    button.setText(choice);
    button.setName(panel.getName() + " " + choice);
    button.setPreferredSize(new Dimension(width, button.getPreferredSize().height));
    button.setMinimumSize(button.getPreferredSize());
    buttons.add(button);
    return button;
  }
}
