package dev.wherefore.internal.read.xcsp;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Constraints that list what they allow: tables, automata and decision diagrams. */
final class Languages {
  private Languages() {}

  static Expr extension(Parts parts) {
    Names names = parts.names;
    List<Expr> scope =
        parts.words("list").stream().map(word -> Intension.parse(word, names)).toList();
    boolean supports = parts.has("supports");
    String text = parts.text(supports ? "supports" : "conflicts");
    Expr listed;
    if (text.isEmpty() || text.startsWith("(")) {
      listed = Globals.table(scope, rows(text, scope, parts));
    } else {
      Words.require(
          scope.size() == 1, "a table for " + scope.size() + " variables needs tuples in brackets");
      Expr only = scope.get(0);
      listed =
          names.isSymbolic(only)
              ? only.in(
                  Words.of(text).stream().mapToLong(word -> names.value(word, only)).toArray())
              : Words.ranges(Words.of(text)).contain(only);
    }
    return supports ? listed : listed.not();
  }

  private static long[][] rows(String text, List<Expr> scope, Parts parts) {
    boolean shared =
        scope.stream().noneMatch(parts.names::isSymbolic)
            && parts.template.element.children.stream().anyMatch(part -> part.text.equals(text));
    long[][] rows = shared ? parts.template.table : null;
    if (rows == null || (rows.length > 0 && rows[0].length != scope.size())) {
      rows = Words.tuples(text, tuple -> row(tuple, scope, parts.names)).toArray(long[][]::new);
      parts.template.table = shared ? rows : null;
    }
    return rows;
  }

  private static long[] row(List<String> tuple, List<Expr> scope, Names names) {
    if (tuple.size() != scope.size()) {
      throw new IllegalArgumentException(
          "a tuple has " + tuple.size() + " values for " + scope.size() + " variables");
    }
    long[] row = new long[tuple.size()];
    for (int k = 0; k < row.length; k++) {
      row[k] = tuple.get(k).equals("*") ? Globals.ANY : names.value(tuple.get(k), scope.get(k));
    }
    return row;
  }

  static Expr instantiation(Parts parts) {
    List<Expr> scope = parts.words("list").stream().map(parts.names::leaf).toList();
    long[] values = row(parts.words("values"), scope, parts.names);
    return Expr.all(
        IntStream.range(0, values.length)
            .filter(i -> values[i] != Globals.ANY)
            .mapToObj(i -> scope.get(i).eq(values[i]))
            .toList());
  }

  static Expr regular(Parts parts) {
    List<Expr> word = parts.terms("list");
    Map<String, Long> states = new HashMap<>();
    long[][] transitions = transitions(parts, word, states);
    List<String> start = Words.of(parts.text("start"));
    Words.require(start.size() == 1, "an automaton needs one state to start from");
    long[] accepting =
        Words.of(parts.text("final")).stream().mapToLong(name -> state(name, states)).toArray();
    return Globals.regular(word, state(start.get(0), states), transitions, accepting);
  }

  static Expr mdd(Parts parts) {
    List<Expr> word = parts.terms("list");
    Map<String, Long> nodes = new HashMap<>();
    long[][] arcs = transitions(parts, word, nodes);
    Set<Long> roots = new HashSet<>(nodes.values());
    Set<Long> terminals = new HashSet<>(roots);
    for (long[] arc : arcs) {
      terminals.remove(arc[0]);
      roots.remove(arc[2]);
    }
    Words.require(
        roots.size() == 1 && terminals.size() == 1,
        "a diagram needs one root and one terminal node");
    return Globals.regular(
        word, roots.iterator().next(), arcs, new long[] {terminals.iterator().next()});
  }

  private static long[][] transitions(Parts parts, List<Expr> word, Map<String, Long> states) {
    Words.require(!word.isEmpty(), "the list is empty");
    return Words.tuples(
            parts.text("transitions"),
            arc -> {
              Words.require(arc.size() == 3, "a transition is a state, a value and the next state");
              long value = parts.names.value(arc.get(1), word.get(0));
              return new long[] {state(arc.get(0), states), value, state(arc.get(2), states)};
            })
        .toArray(long[][]::new);
  }

  private static long state(String name, Map<String, Long> states) {
    return states.computeIfAbsent(name, unused -> (long) states.size());
  }
}
