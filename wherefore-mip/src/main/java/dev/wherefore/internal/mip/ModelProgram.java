package dev.wherefore.internal.mip;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Domain;
import dev.wherefore.internal.cp.graph.Evaluator;
import dev.wherefore.internal.cp.graph.Flattener;
import dev.wherefore.internal.cp.graph.Linear;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.graph.Node.Kind;
import dev.wherefore.internal.cp.graph.Terms;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;

/** Some conditions of a constraint model, as a program for one call of CP-SAT. */
final class ModelProgram extends Flattener {

  final CpModelProto.Builder proto = CpModelProto.newBuilder();
  private final Network network;
  private final Budget budget;
  private final Map<Node, Integer> integers = new HashMap<>();
  private final Map<Node, int[]> oneHot = new HashMap<>();
  private final Map<Node, Map<Long, Integer>> singles = new HashMap<>();

  ModelProgram(Network network, Budget budget) {
    super(network.graph(), /* exact= */ false);
    this.network = network;
    this.budget = budget;
    network.hard().forEach(this::require);
  }

  /** Returns the index of a new literal under which a condition holds. */
  int selector(int condition) {
    int selector = newVariable();
    require(network.condition(condition), -selector);
    return selector - 1;
  }

  /** Returns the values of the model's nodes from those of the program's variables. */
  long[] decode(IntToLongFunction solution) {
    long[] values = new long[network.graph().size()];
    for (Node variable : network.variables()) {
      Integer index = integers.get(variable);
      int[] choice = oneHot.getOrDefault(variable, ALWAYS);
      values[variable.id] = index == null ? variable.min() : solution.applyAsLong(index);
      for (int i = 0; i < choice.length; i++) {
        if (solution.applyAsLong(choice[i] - 1) == 1) {
          values[variable.id] = variable.domain.values()[i];
        }
      }
    }
    return Evaluator.complete(network.graph(), values);
  }

  @Override
  protected int newVariable() {
    return newInteger(Node.BOOLEAN) + 1;
  }

  private int newInteger(Domain domain) {
    proto.addVariables(IntegerVariableProto.newBuilder().addAllDomain(ends(domain)));
    return proto.getVariablesCount() - 1;
  }

  private static List<Long> ends(Domain domain) {
    List<Long> ends = new ArrayList<>();
    for (int i = 0; i < domain.intervals(); i++) {
      ends.add(domain.low(i));
      ends.add(domain.high(i));
    }
    return ends;
  }

  /** CP-SAT counts from 0, and writes the negation of i as -i - 1. */
  static int reference(int literal) {
    return literal > 0 ? literal - 1 : literal;
  }

  /** Adds a constraint, which holds unless one of the literals does, and returns its index. */
  int add(ConstraintProto.Builder constraint, int... unless) {
    Stopped.check(budget);
    for (int literal : unless) {
      if (literal == TRUE) {
        return -1;
      }
      if (literal != -TRUE) {
        constraint.addEnforcementLiteral(reference(-literal));
      }
    }
    return proto.addConstraints(constraint).getConstraintsCount() - 1;
  }

  @Override
  protected void clause(int[] unless, int... literals) {
    BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
    for (int literal : IntArrays.distinct(IntArrays.concat(unless, literals))) {
      if (literal == TRUE) {
        return;
      }
      if (literal != -TRUE) {
        clause.addLiterals(reference(literal));
      }
    }
    add(ConstraintProto.newBuilder().setBoolOr(clause));
  }

  @Override
  protected int known(Node condition) {
    if (condition.kind == Kind.VARIABLE) {
      return integer(condition) + 1;
    }
    if (condition.kind != Kind.IN || condition.parts[0].kind == Kind.SUM) {
      return 0;
    }
    Node term = condition.parts[0];
    long size = condition.set.size();
    if (size == 1) {
      return is(term, condition.set.min());
    }
    return size == term.domain.size() - 1 ? -is(term, term.domain.without(condition.set).min()) : 0;
  }

  /** A choice among few values needs no integer, and its relaxation is tight. */
  private int is(Node term, long value) {
    if (term.domain.size() > Threshold.CP_ONE_HOT_VALUES.get()) {
      return singles
          .computeIfAbsent(term, unused -> new HashMap<>())
          .computeIfAbsent(value, unused -> link(newVariable(), term, value));
    }
    int[] choice = oneHot.get(term);
    if (choice == null) {
      choice = IntArrays.map(new int[(int) term.domain.size()], unused -> newVariable());
      BoolArgumentProto.Builder all = BoolArgumentProto.newBuilder();
      Arrays.stream(choice).forEach(literal -> all.addLiterals(reference(literal)));
      add(ConstraintProto.newBuilder().setExactlyOne(all));
      oneHot.put(term, choice);
      if (integers.containsKey(term)) {
        linkChoice(term);
      } else if (term.kind != Kind.VARIABLE) {
        integer(term);
      }
    }
    return choice[(int) term.domain.rank(value)];
  }

  private void linkChoice(Node term) {
    int[] choice = oneHot.getOrDefault(term, ALWAYS);
    for (int i = 0; i < choice.length; i++) {
      link(choice[i], term, term.domain.values()[i]);
    }
  }

  private int link(int literal, Node term, long value) {
    restrict(term, Domain.of(value), new int[] {-literal});
    restrict(term, term.domain.without(Domain.of(value)), new int[] {literal});
    return literal;
  }

  /** Returns the index of the variable for a term that is no sum. */
  private int integer(Node term) {
    Integer known = integers.get(term);
    if (known != null) {
      return known;
    }
    int index = newInteger(term.domain);
    integers.put(term, index);
    linkChoice(term);
    if (term.kind != Kind.VARIABLE) {
      later(() -> new NativeConstraints(this).define(term));
    }
    return index;
  }

  @Override
  protected void restrict(Node term, Domain set, int[] unless) {
    Linear sum = new Linear(term, set);
    LinearExpressionProto.Builder left = expression(sum, sum::gains);
    if (sum.set.isEmpty() || left.getVarsCount() == 0) {
      clause(unless, sum.set.contains(left.getOffset()) ? TRUE : -TRUE);
      return;
    }
    LinearConstraintProto.Builder linear =
        LinearConstraintProto.newBuilder()
            .addAllVars(left.getVarsList())
            .addAllCoeffs(left.getCoeffsList());
    ends(sum.set).forEach(end -> linear.addDomain(end - left.getOffset()));
    add(ConstraintProto.newBuilder().setLinear(linear), unless);
  }

  /** Returns a term as a multiple of at most one variable, plus a constant. */
  LinearExpressionProto affine(Node term) {

    return expression(Terms.whole(term));
  }

  LinearExpressionProto expression(Node term) {
    Linear sum = new Linear(graph.add(term), term.domain);
    LinearExpressionProto.Builder expression = expression(sum, factor -> true);
    return expression.setOffset(expression.getOffset() + sum.constant()).build();
  }

  private LinearExpressionProto.Builder expression(Linear sum, LongPredicate gains) {
    Map<Integer, Long> factors = new LinkedHashMap<>();
    long offset = 0;
    for (Map.Entry<Node, Long> entry : sum.terms.entrySet()) {
      Node part = entry.getKey();
      long factor = entry.getValue();
      int literal =
          part.isCondition()
              ? literal(part, gains.test(factor), gains.test(-factor))
              : integer(part) + 1;
      offset += literal < 0 ? factor : 0;
      factors.merge(Math.abs(literal) - 1, literal < 0 ? -factor : factor, Long::sum);
    }
    factors.values().removeIf(factor -> factor == 0);
    return LinearExpressionProto.newBuilder()
        .addAllVars(factors.keySet())
        .addAllCoeffs(factors.values())
        .setOffset(offset);
  }

  /** Returns a literal that is equivalent to a condition, and is no constant. */
  int variableFor(Node condition) {
    int literal = literal(graph.add(condition), true, true);
    if (Math.abs(literal) != TRUE) {
      return literal;
    }
    return newInteger(Domain.of(literal == TRUE ? 1 : 0)) + 1;
  }

  @Override
  protected void global(Node global, int[] unless) {
    if (!new NativeConstraints(this).add(global, unless)) {
      super.global(global, unless);
    }
  }
}
