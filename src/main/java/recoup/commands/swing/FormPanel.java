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
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import recoup.commands.Form;
import recoup.commands.Form.Question;

/** A form's questions, one a row: its key, its control and its help. */
final class FormPanel {
  private static final int CONTROL_WIDTH = 230;
  private static final int PATH_WIDTH = 360;
  private static final int HELP_WIDTH = 380;
  private static final int SCROLL_BAR = 20;

  private final JPanel panel = new JPanel(new BorderLayout(0, 8));
  private final JPanel rows = new JPanel(new GridBagLayout());
  private final Map<String, Supplier<String>> readers = new LinkedHashMap<>();
  private final int controlWidth;
  private int row;

  FormPanel(Form form) {
    boolean paths = form.questions().stream().anyMatch(FormPanel::isPath);
    controlWidth = paths ? PATH_WIDTH : CONTROL_WIDTH;
    String group = "";
    for (Question question : form.questions()) {
      if (!question.group().equals(group)) {
        group = question.group();
        addHeading(group);
      }
      addQuestion(question);
    }
    rows.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, SCROLL_BAR));
    int width = rows.getPreferredSize().width;
    JPanel top = new JPanel(new BorderLayout(0, 8));
    top.add(remark(form.intro(), width, Color.BLACK), BorderLayout.NORTH);
    if (!form.problem().isEmpty()) {
      top.add(remark(form.problem(), width, new Color(0xB00020)), BorderLayout.SOUTH);
    }
    JPanel atTheTop = new JPanel(new BorderLayout());
    atTheTop.add(rows, BorderLayout.NORTH);
    panel.add(top, BorderLayout.NORTH);
    panel.add(Texts.scrolling(atTheTop), BorderLayout.CENTER);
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

  private void addHeading(String text) {
    JLabel heading = new JLabel(text);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    GridBagConstraints place = at(0);
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.insets.top = 10;
    rows.add(heading, place);
    row++;
  }

  private void addQuestion(Question question) {
    JComponent control = question.choices().isEmpty() ? typed(question) : chosen(question);
    control.setPreferredSize(new Dimension(controlWidth, control.getPreferredSize().height));
    control.setMinimumSize(control.getPreferredSize());
    JLabel label = new JLabel(question.key());
    label.setLabelFor(control);
    rows.add(label, at(0));
    rows.add(control, at(1));
    GridBagConstraints last = at(2);
    last.weightx = 1;
    rows.add(remark(question.help(), HELP_WIDTH, new Color(0x555555)), last);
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

  private static JTextArea remark(String text, int width, Color ink) {
    JTextArea area = Texts.paragraph(text, width);
    area.setForeground(ink);
    area.setFocusable(false);
    area.setMinimumSize(area.getPreferredSize());
    return area;
  }
}
