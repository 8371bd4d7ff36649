package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.why.Value.Sort;
import dev.wherefore.internal.read.why.Value.Table;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Finds the cell of an array. An index may depend on variables. */
final class Indexing {
  private final Tree tree;
  private final Table table;
  private final Evaluator evaluator;
  private final List<Term> indices = new ArrayList<>();

  private Indexing(Tree tree, Table table, Evaluator evaluator) {
    this.tree = tree;
    this.table = table;
    this.evaluator = evaluator;
  }

  static Value cell(Tree tree, Value array, Evaluator evaluator) throws InputException {
    String name = Lines.quote(tree.start().text());
    if (!(array instanceof Table table)) {
      throw evaluator.error(tree, name + " is no array");
    }
    int count = table.dimensions().size();
    if (tree.parts().size() != count) {
      throw evaluator.error(tree, name + " takes " + count + (count == 1 ? " index" : " indices"));
    }
    Indexing indexing = new Indexing(tree, table, evaluator);
    for (Tree index : tree.parts()) {
      indexing.indices.add(evaluator.term(index));
    }
    return indexing.from(0, 0);
  }

  private Value from(int dimension, int offset) throws InputException {
    if (dimension == indices.size()) {
      return table.cells().get(offset);
    }
    Scope scope = evaluator.scope;
    Members set = table.dimensions().get(dimension);
    List<Term> members = set.list(scope.expansion);
    Term index = indices.get(dimension);
    if (index.isConstant()) {
      int place = set.place(index, scope.expansion);
      if (place < 0) {
        throw evaluator.error(
            tree.part(dimension),
            Lines.quote(tree.start().text()) + " has no index " + scope.word(index) + " here");
      }
      return from(dimension + 1, offset * members.size() + place);
    }
    scope.expansion.add(members.size());
    List<Term> options = new ArrayList<>();
    for (int place = 0; place < members.size(); place++) {
      options.add(evaluator.term(from(dimension + 1, offset * members.size() + place), tree));
    }
    if (options.stream().map(Term::sort).distinct().count() != 1) {
      throw evaluator.error(tree, "a variable index needs cells of one kind");
    }
    List<Expr> values = options.stream().map(Term::expr).toList();
    return new Term(options.get(0).sort(), Expr.element(values, place(index, members, scope)));
  }

  /** Returns the index's place among the members, which is out of range if it is none of them. */
  private static Expr place(Term index, List<Term> members, Scope scope) {
    long first = members.get(0).constant();
    boolean consecutive = index.sort() != Sort.TRUTH;
    for (int place = 0; place < members.size(); place++) {
      Term member = members.get(place);
      consecutive &= member.sort() == index.sort() && member.constant() == first + place;
    }
    if (consecutive) {
      return index.expr().plus(-first);
    }
    return Expr.sum(
            LongStream.rangeClosed(1, members.size()).toArray(),
            members.stream().map(member -> scope.compare(index, member, true)).toList())
        .plus(-1);
  }
}
