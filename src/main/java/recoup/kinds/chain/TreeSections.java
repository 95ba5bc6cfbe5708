package recoup.kinds.chain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.chain.DefaultedModel;
import recoup.model.twostage.SecuredLoss;
import recoup.stats.RegressionTree;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Model II in a model table: as rules to read, and as the nodes that it is read back from. */
final class TreeSections {
  private static final String TREE = "model_ii_tree";

  /** The values of one input that reach a node: over the first, and up to the second. */
  private record Span(double over, double upTo) {
    static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    String describe(String input) {
      if (Double.isInfinite(over)) {
        return input + " <= " + Words.number(upTo);
      }
      return Double.isInfinite(upTo)
          ? input + " > " + Words.number(over)
          : Words.number(over) + " < " + input + " <= " + Words.number(upTo);
    }
  }

  private final Section.Builder rules =
      Section.builder("model_ii_rules", "node", "rule", "lgd", "rows", "accounts");
  private final Section.Builder nodes =
      Section.builder(TREE, "node", "input", "threshold", "gain", "rows", "mean_target");

  private final Map<Integer, Integer> leafAccounts;

  private TreeSections(Map<Integer, Integer> leafAccounts) {
    this.leafAccounts = leafAccounts;
  }

  static List<Section> of(
      DefaultedModel model, boolean usesLtv, Map<Integer, Integer> leafAccounts) {
    TreeSections sections = new TreeSections(leafAccounts);
    sections.add(1, model.tree(), Map.of());
    Section.Builder importance = Section.builder("model_ii_importance", "input", "importance");
    for (int input = 0; input < DefaultedModel.INPUTS.size() - (usesLtv ? 0 : 1); input++) {
      importance.row(DefaultedModel.INPUTS.get(input), model.tree().importance(input));
    }
    return List.of(sections.rules.build(), importance.build(), sections.nodes.build());
  }

  static DefaultedModel model(ModelTable table, boolean usesLtv) {
    Map<Long, Section.Entry> byNode = new HashMap<>();
    table
        .section(TREE)
        .entries()
        .forEach(entry -> byNode.put((long) entry.get("node").integer(Quantity.COUNT), entry));
    List<String> inputs =
        DefaultedModel.INPUTS.subList(0, DefaultedModel.INPUTS.size() - (usesLtv ? 0 : 1));
    return new DefaultedModel(read(1, byNode, inputs));
  }

  /** Node n leads to 2n, where its input is at most its threshold, and to 2n + 1. */
  private void add(int number, RegressionTree node, Map<Integer, Span> spans) {
    if (node.split().isEmpty()) {
      String rule =
          spans.entrySet().stream()
              .map(span -> span.getValue().describe(DefaultedModel.INPUTS.get(span.getKey())))
              .collect(Collectors.joining(" and "));
      rules.row(
          number,
          rule.isEmpty() ? "every loan" : rule,
          SecuredLoss.withinUnit(node.mean()),
          node.rows(),
          leafAccounts.getOrDefault(number, 0));
      nodes.row(number, "", "", "", node.rows(), node.mean());
      return;
    }
    RegressionTree.Split split = node.split().get();
    nodes.row(
        number,
        DefaultedModel.INPUTS.get(split.input()),
        split.threshold(),
        split.gain(),
        node.rows(),
        node.mean());
    Span span = spans.getOrDefault(split.input(), Span.ALL);
    Map<Integer, Span> narrowed = new TreeMap<>(spans);
    narrowed.put(split.input(), new Span(span.over, split.threshold()));
    add(2 * number, split.left(), narrowed);
    narrowed.put(split.input(), new Span(split.threshold(), span.upTo));
    add(2 * number + 1, split.right(), narrowed);
  }

  private static RegressionTree read(
      long number, Map<Long, Section.Entry> byNode, List<String> inputs) {
    Section.Entry entry = byNode.get(number);
    if (entry == null) {
      throw Failure.value(
          "The model's section %s has no node %s; use the table as the fit gave it.", TREE, number);
    }
    Optional<RegressionTree.Split> split = Optional.empty();
    if (!entry.get("input").isBlank()) {
      split =
          Optional.of(
              new RegressionTree.Split(
                  inputs.indexOf(entry.get("input").choice(inputs.toArray(String[]::new))),
                  entry.get("threshold").number(Quantity.ANY),
                  entry.get("gain").number(Quantity.ANY),
                  read(2 * number, byNode, inputs),
                  read(2 * number + 1, byNode, inputs)));
    }
    return new RegressionTree(
        entry.get("rows").integer(Quantity.COUNT),
        entry.get("mean_target").number(Quantity.ANY),
        split);
  }
}
