package recoup.commands.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;
import recoup.table.cell.Cells;

/** A form's questions, one a row: its key, its control and its help. */
final class FormPanel {
  private static final int CONTROL_WIDTH = 230;
  private static final int PATH_WIDTH = 360;
  private static final int HELP_WIDTH = 380;
  private static final int SCROLL_BAR = 20;

  /** A longer form shows its long groups as tabs. */
  private static final int MOST_ROWS = 16;

  private static final int LONG_GROUP = 4;

  private final JPanel panel = new JPanel(new BorderLayout(0, 8));
  private final Map<String, Supplier<String>> readers = new LinkedHashMap<>();
  private final int controlWidth;
  private int row;

  FormPanel(Form form) {
    List<Question> questions = form.questions();
    controlWidth = questions.stream().anyMatch(FormPanel::isPath) ? PATH_WIDTH : CONTROL_WIDTH;
    JPanel rows = new JPanel(new GridBagLayout());
    JTabbedPane tabs = new JTabbedPane();
    questions.stream()
        .collect(Collectors.groupingBy(Question::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, group) -> {
              if (questions.size() > MOST_ROWS
                  && (group.size() >= LONG_GROUP || group.stream().anyMatch(ChoiceButtons::suit))) {
                JPanel tab = new JPanel(new GridBagLayout());
                group.forEach(question -> addQuestion(tab, question));
                tabs.addTab(name, scrolling(tab, 8));
              } else {
                addHeading(rows, name);
                group.forEach(question -> addQuestion(rows, question));
              }
            });
    int width = Math.max(rows.getPreferredSize().width, tabs.getPreferredSize().width);
    JPanel top = new JPanel(new BorderLayout(0, 8));
    top.add(WrappedText.remark(form.intro(), width, Color.BLACK), BorderLayout.NORTH);
    if (!form.problem().isEmpty()) {
      top.add(WrappedText.remark(form.problem(), width, new Color(0xB00020)), BorderLayout.CENTER);
    }
    panel.add(top, BorderLayout.NORTH);
    if (tabs.getTabCount() == 0) {
      panel.add(scrolling(rows, 0), BorderLayout.CENTER);
    } else {
      top.add(rows, BorderLayout.SOUTH);
      panel.add(tabs, BorderLayout.CENTER);
    }
  }

  JComponent component() {
    return panel;
  }

  /** What the controls hold now. */
  Form.Answers answers() {
    Map<String, String> answers = new LinkedHashMap<>();
    readers.forEach((key, reader) -> answers.put(key, reader.get()));
    return new Form.Answers(answers);
  }

  private static JComponent scrolling(JPanel rows, int margin) {
    JPanel atTheTop = new JPanel(new BorderLayout());
    atTheTop.setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, SCROLL_BAR));
    atTheTop.add(rows, BorderLayout.NORTH);
    return WrappedText.scrolling(atTheTop);
  }

  private void addHeading(JPanel rows, String text) {
    if (text.isEmpty()) {
      return;
    }
    JLabel heading = new JLabel(text);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    GridBagConstraints place = at(0);
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.insets.top = 10;
    rows.add(heading, place);
    row++;
  }

  private void addQuestion(JPanel rows, Question question) {
    if (question.input() == Form.Input.TICK) {
      addTick(rows, question);
      return;
    }
    if (ChoiceButtons.suit(question)) {
      addButtons(rows, question);
      return;
    }
    JComponent control = question.choices().isEmpty() ? typed(question) : chosen(question);
    control.setPreferredSize(new Dimension(controlWidth, control.getPreferredSize().height));
    control.setMinimumSize(control.getPreferredSize());
    JLabel label = new JLabel(question.key());
    label.setLabelFor(control);
    rows.add(label, at(0));
    rows.add(control, at(1));
    GridBagConstraints last = at(2);
    last.weightx = 1;
    rows.add(WrappedText.remark(question.help(), HELP_WIDTH, new Color(0x555555)), last);
    row++;
  }

  private void addTick(JPanel rows, Question question) {
    JCheckBox box = new JCheckBox(question.help(), Boolean.parseBoolean(question.initial()));
    box.setName(question.key());
    readers.put(question.key(), () -> Cells.text(box.isSelected()));
    rows.add(new JLabel(question.key()), at(0));
    GridBagConstraints place = at(1);
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.weightx = 1;
    rows.add(box, place);
    row++;
  }

  /** The buttons take the place of both the control and its help. */
  private void addButtons(JPanel rows, Question question) {
    ChoiceButtons buttons = new ChoiceButtons(question, controlWidth + HELP_WIDTH);
    readers.put(question.key(), buttons::answer);
    GridBagConstraints place = at(0);
    place.anchor = GridBagConstraints.NORTHWEST;
    place.insets.top = 6;
    rows.add(new JLabel(question.key()), place);
    place = at(1);
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.weightx = 1;
    place.insets.bottom = 8;
    rows.add(buttons.component(), place);
    row++;
  }

  private JComponent chosen(Question question) {
    JComboBox<String> box = new JComboBox<>(question.choices().toArray(String[]::new));
    if (box.getRenderer() instanceof JComponent renderer) {
      renderer.putClientProperty("html.disable", true); // headers are users' text
    }
    box.setName(question.key());
    box.setMaximumRowCount(16);
    box.setEditable(question.input() == Form.Input.TEXT);
    box.setSelectedItem(question.initial());
    readers.put(
        question.key(),
        () -> String.valueOf(box.isEditable() ? box.getEditor().getItem() : box.getSelectedItem()));
    return box;
  }

  private JComponent typed(Question question) {
    JTextField field = new JTextField(question.initial());
    field.setName(question.key());
    readers.put(question.key(), field::getText);
    if (!isPath(question)) {
      return field;
    }
    JButton browse = new JButton("Browse...");
    browse.addActionListener(event -> browse(field, question.input() == Form.Input.FILES));
    JPanel both = new JPanel(new BorderLayout(4, 0));
    both.add(field, BorderLayout.CENTER);
    both.add(browse, BorderLayout.EAST);
    return both;
  }

  private void browse(JTextField field, boolean several) {
    JFileChooser chooser = new JFileChooser();
    chooser.setMultiSelectionEnabled(several);
    if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
      Stream<File> files =
          several
              ? Arrays.stream(chooser.getSelectedFiles())
              : Stream.of(chooser.getSelectedFile());
      field.setText(files.map(File::getPath).collect(Collectors.joining(File.pathSeparator)));
    }
  }

  private GridBagConstraints at(int column) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = column;
    place.gridy = row;
    place.anchor = GridBagConstraints.WEST;
    place.insets = new Insets(2, 0, 2, 10);
    return place;
  }

  private static boolean isPath(Question question) {
    return question.input() == Form.Input.FILE || question.input() == Form.Input.FILES;
  }
}
