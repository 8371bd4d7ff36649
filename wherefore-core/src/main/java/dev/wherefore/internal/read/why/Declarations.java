package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.why.Lexer.Token;
import dev.wherefore.internal.read.why.Tree.Kind;
import dev.wherefore.internal.read.why.Value.Sort;
import dev.wherefore.internal.read.why.Value.Table;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.Variable;
import dev.wherefore.model.VariableArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Reads the statements that give names to variables, parameters and expressions. */
final class Declarations {
  /** A name, and for an array its dimensions, each a set or {@code i in SET}. */
  private record Head(Token name, List<Tree> dimensions) {}

  private interface Cells {
    /** Takes the cell's name, and its place in each dimension. */
    Value make(String name, int[] places) throws InputException;
  }

  private final Lexer lexer;
  private final Grammar grammar;
  private final Evaluator evaluator;
  private final Scope scope;
  private final WhyModel model;

  Declarations(Lexer lexer, Grammar grammar, Evaluator evaluator, WhyModel model) {
    this.lexer = lexer;
    this.grammar = grammar;
    this.evaluator = evaluator;
    this.model = model;
    scope = evaluator.scope;
  }

  private Head head() throws InputException {
    Token name = lexer.expect(Lexer.Type.NAME, "a name");
    if (!lexer.accept("[")) {
      return new Head(name, List.of());
    }
    List<Tree> dimensions = grammar.listUpTo("]");
    if (dimensions.isEmpty() || dimensions.size() > Limits.NESTING) {
      throw lexer.error(name, "an array has from 1 to " + Limits.NESTING + " dimensions");
    }
    return new Head(name, dimensions);
  }

  /** Reads what follows {@code bool} or {@code var}. */
  void variables(boolean truths) throws InputException {
    List<Head> heads = new ArrayList<>();
    do {
      heads.add(head());
    } while (lexer.accept(","));
    if (!truths) {
      lexer.expect("in");
    }
    Tree domain = truths ? null : withSymbols(grammar.range(), heads);
    for (Head head : heads) {
      List<Variable> made = new ArrayList<>();
      Value value =
          declare(
              head,
              (name, places) -> {
                scope.expansion.add(Expansion.PARTS_PER_VARIABLE);
                Term term =
                    domain == null ? Term.truth(Variable.bool(name)) : variable(name, domain);
                made.add((Variable) term.expr());
                return term;
              });
      if (value instanceof Table table && !made.isEmpty()) {
        List<List<String>> indices =
            table.dimensions().stream()
                .map(set -> set.list(scope.expansion).stream().map(scope::word).toList())
                .toList();
        model.declare(new VariableArray(head.name().text(), indices, made));
      } else {
        made.forEach(model::declare);
      }
    }
  }

  private Term variable(String name, Tree domain) throws InputException {
    Members set = evaluator.members(domain);
    if (set.numbers == null) {
      Map<Long, String> words = new HashMap<>();
      set.list(scope.expansion)
          .forEach(member -> words.put(scope.code(member), scope.word(member)));
      scope.expansion.add(words.size());
      return new Term(Sort.SYMBOL, Variable.enumerated(name, words));
    }
    if (set.numbers.size() == 0) {
      throw evaluator.error(domain, "this range is empty");
    }
    scope.expansion.add(set.numbers.parts().size());
    return Term.number(set.numbers.variable(name, model.gaps::add));
  }

  /** Reads what follows {@code define} or, for constants, {@code param}. */
  void definition(boolean constant) throws InputException {
    Head head = head();
    lexer.expect(constant ? "=" : ":");
    Tree body = withSymbols(grammar.expression(), List.of(head));
    int[] sizes = new int[head.dimensions().size()];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = members(head.dimensions().get(k)).list(scope.expansion).size();
    }
    declare(
        head,
        (name, places) -> {
          Tree own = cell(body, sizes, places);
          Value value = evaluator.value(own);
          if (value instanceof Table
              || (constant && value instanceof Term term && !term.isConstant())) {
            evaluator.term(value, own);
            throw evaluator.error(own, "a param cannot depend on a variable; use define");
          }
          return value;
        });
  }

  /** Goes down into lists in lists. One that is flat has the last dimension running fastest. */
  private Tree cell(Tree body, int[] sizes, int[] places) throws InputException {
    Tree own = body;
    for (int k = 0; k < sizes.length && own.kind() == Kind.LIST; k++) {
      boolean flat = own.parts().isEmpty() || own.part(0).kind() != Kind.LIST;
      long size = sizes[k];
      long place = places[k];
      while (flat && ++k < sizes.length) {
        size = Math.min(size * sizes[k], Integer.MAX_VALUE);
        place = place * sizes[k] + places[k];
      }
      if (own.parts().size() != size) {
        throw lexer.error(
            own.start(), "this list has " + own.parts().size() + " members, but needs " + size);
      }
      own = own.part((int) place);
    }
    return own;
  }

  /** In a declaration, a new name in braces becomes a value, unless it is one of the indices. */
  private Tree withSymbols(Tree tree, List<Head> heads) {
    Set<String> indices = new HashSet<>();
    for (Head head : heads) {
      head.dimensions().stream()
          .filter(Tree::isGenerator)
          .forEach(one -> indices.add(one.start().text()));
    }
    for (Tree part : tree.kind() == Kind.SET ? tree.parts() : List.<Tree>of()) {
      if (part.kind() == Kind.NAME && !indices.contains(part.start().text())) {
        scope.declareSymbol(part.start().text());
      }
    }
    return tree;
  }

  private Members members(Tree dimension) throws InputException {
    Tree set = withSymbols(dimension.isGenerator() ? dimension.part(1) : dimension, List.of());
    if (!(evaluator.value(set) instanceof Members members)) {
      throw evaluator.error(set, "expected the set of indices, such as 1..9");
    }
    return members;
  }

  private Value declare(Head head, Cells cells) throws InputException {
    List<Members> dimensions = new ArrayList<>();
    double size = 1;
    for (Tree dimension : head.dimensions()) {
      dimensions.add(members(dimension));
      size *= dimensions.get(dimensions.size() - 1).list(scope.expansion).size();
    }
    scope.expansion.add(size);
    List<Value> made = new ArrayList<>();
    int[] places = new int[dimensions.size()];
    while (made.size() < size) {
      StringJoiner name = new StringJoiner(", ", "[", "]").setEmptyValue("");
      for (int k = 0; k < places.length; k++) {
        Term member = dimensions.get(k).list(scope.expansion).get(places[k]);
        name.add(scope.word(member));
        if (head.dimensions().get(k).isGenerator()) {
          Token index = head.dimensions().get(k).part(0).start();
          scope.requireNew(index, lexer);
          scope.indices.put(index.text(), member);
        }
      }
      made.add(cells.make(head.name().text() + name, places));
      scope.indices.clear();
      for (int k = places.length - 1;
          k >= 0 && ++places[k] == dimensions.get(k).list(scope.expansion).size();
          k--) {
        places[k] = 0;
      }
    }
    Value value = dimensions.isEmpty() ? made.get(0) : new Table(dimensions, made);
    scope.declare(head.name(), value, lexer);
    return value;
  }
}
