package dev.wherefore.models.internal.feature;

import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.read.Cursor;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.feature.Node.Group;
import dev.wherefore.models.internal.feature.UvlLines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the sections and the tree of one UVL file. */
final class UvlParser {
  private static final Pattern BOUNDS =
      Pattern.compile("\\[\\s*(\\d{1,9})\\s*(?:\\.\\.\\s*(\\d{1,9}|\\*)\\s*)?]");

  /** Reads one statement, with all that is indented under it. */
  private interface Statement {
    void read(Line line) throws IOException;
  }

  private final UvlLines lines;

  /** What stands before the names of this file's features: the aliases that lead to it. */
  private final String prefix;

  private final UvlImports imports;
  private final FeatureModel model;

  /** They are parsed last, as they may name features that come later. */
  private final List<Line> constraints = new ArrayList<>();

  private final List<Node> roots = new ArrayList<>();

  UvlParser(UvlLines lines, String prefix, UvlImports imports, FeatureModel model) {
    this.lines = lines;
    this.prefix = prefix;
    this.imports = imports;
    this.model = model;
  }

  /** Returns the root, which stands so deep in the whole tree. */
  Node read(int depth) throws IOException {
    block(-1, line -> section(line, depth));
    if (roots.isEmpty()) {
      throw lines.place().error("the model has no features");
    }
    for (Line line : constraints) {
      run(line, this::constraint);
    }
    imports.warnOfUnused();
    return roots.get(0);
  }

  private void block(int outer, Statement statement) throws IOException {
    int indent = lines.indent();
    while (lines.indent() > outer) {
      if (lines.indent() != indent) {
        throw lines.place().error("the indentation of this line fits no line above it");
      }
      run(lines.take(), statement);
    }
  }

  private static void run(Line line, Statement statement) throws IOException {
    try {
      statement.read(line);
    } catch (Cursor.Fault fault) {
      throw line.place().error(String.valueOf(fault.getMessage()));
    }
  }

  private void section(Line head, int depth) throws IOException {
    Cursor in = new Cursor(head.text());
    if (in.acceptWord("namespace", UvlLines::isInName)) {
      return;
    }
    Statement member =
        switch (head.text()) {
          // A language level only permits things, and each of those is judged where it is used.
          case "include" -> line -> {};
          case "imports" -> imports::declare;
          case "constraints" -> constraints::add;
          case "features" -> line -> root(line, depth);
          default -> throw in.expected("namespace, include, imports, features or constraints");
        };
    block(head.indent(), member);
  }

  private void root(Line line, int depth) throws IOException {
    if (!roots.isEmpty()) {
      throw line.place().error("a model has one root, which is " + roots.get(0).name());
    }
    roots.add(feature(line, depth));
  }

  private Node feature(Line line, int depth) throws IOException {
    if (depth >= Limits.NESTING) {
      throw line.place().error(Limits.tooDeep("features"));
    }
    UvlWords words = new UvlWords(line.text());
    List<String> name = words.feature(text -> constraints.add(new Line(0, text, line.place())));
    Node node =
        name.size() == 1
            ? model.declare(prefix + name.get(0), line.place())
            : imports.mount(name, prefix, line.place(), depth);
    block(line.indent(), inner -> node.groups().add(group(inner, depth)));
    return node;
  }

  private Group group(Line line, int depth) throws IOException {
    Group group =
        switch (line.text()) {
          case "mandatory" -> Group.of(Feature.Kind.MANDATORY, line.place());
          case "optional" -> Group.of(Feature.Kind.OPTIONAL, line.place());
          case "or" -> Group.of(Feature.Kind.OR, line.place());
          case "alternative" -> Group.of(Feature.Kind.ALTERNATIVE, line.place());
          default -> cardinality(line);
        };
    block(line.indent(), inner -> group.members().add(feature(inner, depth + 1)));
    if (group.members().isEmpty()) {
      throw line.place().error("this group has no features indented under it");
    }
    return group;
  }

  private static Group cardinality(Line line) throws InputException {
    Matcher bounds = BOUNDS.matcher(line.text());
    if (!bounds.matches()) {
      throw new Cursor(line.text()).expected("mandatory, optional, or, alternative or [1..2]");
    }
    int least = Integer.parseInt(bounds.group(1));
    String upper = bounds.group(2) == null ? bounds.group(1) : bounds.group(2);
    int most = upper.equals("*") ? Integer.MAX_VALUE : Integer.parseInt(upper);
    if (most < least) {
      throw line.place().error("the cardinality " + line.text() + " is empty");
    }
    return new Group(Feature.Kind.CARDINALITY, least, most, line.place(), new ArrayList<>());
  }

  private void constraint(Line line) {
    Expression condition =
        new UvlWords(line.text()).condition(name -> model.selected(prefix + name));
    String owner = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1) + ": ";
    model.require(owner + line.text(), condition, line.place());
  }
}
