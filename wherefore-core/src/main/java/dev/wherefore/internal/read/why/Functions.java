package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.why.Tree.Kind;
import dev.wherefore.internal.read.why.Value.Sort;
import dev.wherefore.internal.read.why.Value.Table;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** The functions. Most take any number of terms: listed, as an array, or from a loop. */
final class Functions {
  /** It counts only where its guard holds. */
  private record Argument(Term term, Expr guard, Tree at) {}

  private final Evaluator evaluator;
  private final List<Argument> arguments = new ArrayList<>();

  private Functions(List<Tree> written, Evaluator evaluator) throws InputException {
    this.evaluator = evaluator;
    for (Tree tree : written) {
      if (tree.kind() == Kind.LOOP) {
        evaluator.repeat(tree, guard -> add(tree.lastPart(), guard));
      } else if (tree.isGenerator() && evaluator.scope.find(tree.part(0).start().text()) == null) {
        throw evaluator.error(
            tree,
            Lines.quote(tree.part(0).start().text())
                + " is not declared above; a loop needs ':' and its body inside these brackets");
      } else {
        add(tree, Expr.TRUE);
      }
    }
  }

  private void add(Tree tree, Expr guard) throws InputException {
    Value value = evaluator.value(tree);
    List<? extends Value> all =
        value instanceof Table table
            ? table.cells()
            : value instanceof Members set ? set.list(evaluator.scope.expansion) : List.of(value);
    evaluator.scope.expansion.add(all.size());
    for (Value one : all) {
      arguments.add(new Argument(evaluator.term(one, tree), guard, tree));
    }
  }

  static Value call(Tree call, Evaluator evaluator) throws InputException {
    String name = call.start().text();
    List<Tree> all = call.parts();
    return switch (name) {
      case "forall" ->
          Term.truth(Expr.all(new Functions(all, evaluator).conditions(Expr::implies)));
      case "exists" -> Term.truth(Expr.any(new Functions(all, evaluator).conditions(Expr::and)));
      case "sum" -> Term.number(new Functions(all, evaluator).sum());
      case "min", "max" -> Term.number(new Functions(all, evaluator).extreme(call));
      case "all-different" -> Term.truth(new Functions(all, evaluator).allDifferent());
      case "at-most", "at-least", "exactly" -> {
        Expr bound = evaluator.number(call.part(0));
        Expr count =
            Expr.sum(new Functions(all.subList(1, all.size()), evaluator).conditions(Expr::and));
        yield Term.truth(
            name.equals("at-most")
                ? count.le(bound)
                : name.equals("at-least") ? count.ge(bound) : count.eq(bound));
      }
      case "abs" -> {
        requireArguments(call, 1, evaluator);
        yield Term.number(evaluator.number(call.part(0)).abs());
      }
      case "if" -> choice(call, evaluator);
      default ->
          throw evaluator.error(
              call,
              Lines.quote(name)
                  + " is no function; those are forall, exists, sum, min, max, abs and if");
    };
  }

  private static void requireArguments(Tree call, int count, Evaluator evaluator)
      throws InputException {
    if (call.parts().size() != count || call.lastPart().kind() == Kind.LOOP) {
      throw evaluator.error(
          call,
          call.start().text() + " takes " + count + (count == 1 ? " argument" : " arguments"));
    }
  }

  private static Value choice(Tree call, Evaluator evaluator) throws InputException {
    requireArguments(call, 3, evaluator);
    Expr test = evaluator.truth(call.part(0));
    if (test.lowerBound() == test.upperBound()) {
      return evaluator.value(call.part(test.lowerBound() == 1 ? 1 : 2));
    }
    Term then = evaluator.term(call.part(1));
    Term otherwise = evaluator.term(call.part(2));
    if (then.sort() != otherwise.sort()) {
      throw evaluator.error(call.part(2), "the two branches must be of one kind");
    }
    return new Term(then.sort(), Expr.ifThenElse(test, then.expr(), otherwise.expr()));
  }

  private List<Expr> conditions(BinaryOperator<Expr> guarded) throws InputException {
    List<Expr> all = new ArrayList<>();
    for (Argument argument : arguments) {
      all.add(guarded.apply(argument.guard(), evaluator.truth(argument.term(), argument.at())));
    }
    return all;
  }

  private Expr sum() throws InputException {
    List<Expr> terms = new ArrayList<>();
    for (Argument argument : arguments) {
      Expr number = evaluator.number(argument.term(), argument.at());
      Expr guard = argument.guard();
      Expr nothing = number.isCondition() ? Expr.FALSE : Expr.of(0);
      terms.add(
          guard.lowerBound() == 1
              ? number
              : argument.term().isConstant()
                  ? guard.times(number)
                  : Expr.ifThenElse(guard, number, nothing));
    }
    return Expr.sum(terms);
  }

  private Expr extreme(Tree call) throws InputException {
    List<Expr> terms = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument.guard().lowerBound() == 0) {
        throw evaluator.error(call, "in min and max, where cannot depend on a variable");
      }
      terms.add(evaluator.number(argument.term(), argument.at()));
    }
    if (terms.isEmpty()) {
      throw evaluator.error(call, "this loop is empty, so it has no " + call.start().text());
    }
    return call.start().text().equals("min") ? Expr.min(terms) : Expr.max(terms);
  }

  private Expr allDifferent() {
    if (arguments.stream().allMatch(argument -> argument.guard().lowerBound() == 1)
        && arguments.stream()
                .map(argument -> argument.term().sort() == Sort.SYMBOL)
                .distinct()
                .count()
            < 2) {
      return Globals.allDifferent(
          arguments.stream().map(argument -> argument.term().expr()).toList());
    }
    List<Expr> pairs = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Argument one = arguments.get(i);
      evaluator.scope.expansion.add(3.0 * i);
      for (Argument other : arguments.subList(0, i)) {
        pairs.add(
            one.guard()
                .and(other.guard())
                .implies(evaluator.scope.compare(one.term(), other.term(), false)));
      }
    }
    return Expr.all(pairs);
  }
}
