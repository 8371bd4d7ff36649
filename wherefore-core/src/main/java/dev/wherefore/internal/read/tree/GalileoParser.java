package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.tree.GalileoLexer.Word;
import dev.wherefore.logic.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The static part of Galileo's textual format, as FFORT and Storm write it. */
final class GalileoParser implements TreeParser {
  private static final Pattern VOTE = Pattern.compile("(\\d+)of(\\d+)|vot(\\d+)");
  private static final Pattern DYNAMIC =
      Pattern.compile("(pand|por)([-<].*)?|[whc]sp|spare|seq|mutex|[fpr]dep|\\d*insp.*");

  /** Attributes that are not analysed, with the value at which each changes nothing. */
  private static final Map<String, Double> NEUTRAL =
      Map.of("cov", 1.0, "res", 0.0, "repl", 1.0, "repair", 0.0, "phases", 1.0);

  private final Lines firstFile;
  private final MissionTime time;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<Node, List<Word>> inputs = new LinkedHashMap<>();
  private @Nullable Word top;

  GalileoParser(Lines firstFile, MissionTime time) {
    this.firstFile = firstFile;
    this.time = time;
  }

  @Override
  public List<Path> add(Lines file, Optional<Path> location) throws InputException {
    if (TreeParser.isXml(file)) {
      throw file.error(0, "XML cannot be part of a model in Galileo's format");
    }
    if (file == firstFile) {
      GalileoLexer.requireGalileo(file);
    }
    GalileoLexer lexer = new GalileoLexer(file);
    for (List<Word> words = lexer.statement(); !words.isEmpty(); words = lexer.statement()) {
      Word head = words.get(0);
      if (head.is("toplevel")) {
        if (words.size() != 2 || top != null) {
          throw head.place().error("there must be one toplevel line, with one name and a ';'");
        }
        top = words.get(1);
      } else if (head.is("param") && words.size() == 2) {
        throw head.place().error("the parameter '" + words.get(1).text() + "' has no value");
      } else {
        define(head, words.subList(1, words.size()));
      }
    }
    return List.of();
  }

  private void define(Word name, List<Word> rest) throws InputException {
    Node node = new Node(name.text(), name.place(), Event.Type.BASIC);
    Node earlier = nodes.putIfAbsent(node.name, node);
    if (earlier != null) {
      throw node.place.error("'" + node.name + "' is already defined at " + earlier.place);
    }
    if (rest.isEmpty()) {
      return;
    }
    String kind = rest.get(0).text().toLowerCase(Locale.ROOT);
    if (DYNAMIC.matcher(kind).matches()) {
      throw node.place.error(
          "'" + node.name + "' is a dynamic gate (" + kind + "); only static trees are analysed");
    }
    if (rest.size() > 1 && rest.get(1).is("=")) {
      node.probability = probability(node, rest);
      return;
    }
    List<Word> names = rest.subList(1, rest.size());
    if (names.stream().anyMatch(word -> word.is("="))) {
      throw node.place.error("the gate '" + node.name + "' has a '='; is its ';' missing?");
    }
    inputs.put(node, names);
    node.type =
        switch (kind) {
          case "and" -> Event.Type.AND;
          case "or" -> Event.Type.OR;
          case "not" -> Event.Type.NOT;
          case "xor" -> Event.Type.XOR;
          default -> vote(node, kind, names.size());
        };
  }

  private static Event.Type vote(Node node, String kind, int inputCount) throws InputException {
    Matcher vote = VOTE.matcher(kind);
    if (!vote.matches()) {
      throw node.place.error(
          "after '"
              + node.name
              + "' expected and, or, a vote such as 2of3, prob= or lambda=, found "
              + Lines.quote(kind));
    }
    node.min = node.place.wholeNumber(vote.group(vote.group(1) == null ? 3 : 1));
    if (vote.group(2) != null) {
      node.requireInputs(node.place.wholeNumber(vote.group(2)), inputCount);
    }
    return Event.Type.AT_LEAST;
  }

  private OptionalDouble probability(Node node, List<Word> words) throws InputException {
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < words.size(); i += 3) {
      Place place = words.get(i).place();
      String key = words.get(i).text().toLowerCase(Locale.ROOT);
      if (i + 2 >= words.size() || !words.get(i + 1).is("=")) {
        throw place.error(
            "expected ';' or an attribute with its value, found "
                + Lines.quote(words.get(i).text()));
      }
      String text = words.get(i + 2).text();
      double value = place.number(text);
      // Dormancy matters only beneath a spare gate.
      boolean used = key.equals("prob") || key.equals("lambda") || key.equals("dorm");
      if (!used && NEUTRAL.getOrDefault(key, Double.NaN) != value) {
        throw place.error(
            "'" + node.name + "' has " + key + "=" + text + "; only prob and lambda are analysed");
      }
      if (values.put(key, value) != null) {
        throw place.error("'" + node.name + "' has " + key + " twice");
      }
    }
    Double fixed = values.get("prob");
    Double rate = values.get("lambda");
    if (rate == null) {
      return fixed == null ? OptionalDouble.empty() : OptionalDouble.of(fixed);
    }
    if (fixed != null) {
      throw node.place.error("'" + node.name + "' has both prob and lambda");
    }
    if (rate < 0) {
      throw node.place.error("the failure rate of '" + node.name + "' is negative");
    }
    return OptionalDouble.of(Laws.exponential(rate, time.neededAt(node.place)));
  }

  @Override
  public FaultTree tree() throws InputException {
    if (top == null) {
      throw firstFile.error(0, "there is no line such as: toplevel \"System\";");
    }
    Node root = defined(top);
    Set<Node> used = new HashSet<>(List.of(root));
    for (Map.Entry<Node, List<Word>> gate : inputs.entrySet()) {
      for (Word input : gate.getValue()) {
        gate.getKey().inputs.add(defined(input));
      }
      used.addAll(gate.getKey().inputs);
    }
    FaultTree.Builder tree = FaultTree.builder();
    Node.addAll(nodes.values(), tree);
    for (Node gate : inputs.keySet()) {
      if (!used.contains(gate)) {
        gate.place.warn("the gate '" + gate.name + "' is not beneath the toplevel event");
      }
    }
    return tree.top(root.name).build();
  }

  private Node defined(Word name) throws InputException {
    Node node = nodes.get(name.text());
    if (node == null) {
      throw name.place().error("the event '" + name.text() + "' is not defined");
    }
    return node;
  }
}
