package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.graph.Definitions;
import dev.wherefore.internal.cp.graph.Domain;
import dev.wherefore.internal.cp.graph.Evaluator;
import dev.wherefore.internal.cp.graph.Flattener;
import dev.wherefore.internal.cp.graph.Linear;
import dev.wherefore.internal.cp.graph.Narrowing;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.graph.Node.Kind;
import dev.wherefore.internal.cp.graph.Unknown;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Encodes the nodes of one model as clauses, as far as they are asked for. */
public final class ClauseEncoder extends Flattener {

  /** What to aim for. */
  public enum Style {
    /** Every helper is a function of the variables, and the facts come first. */
    EXACT(Unknown.MAX_FACTS, 60_000),
    /** Propagation. */
    STRONG(2048, 60_000),
    /** Few clauses, for a model that is too large otherwise. */
    COMPACT(32, 500);

    /** A number with more values is held in bits. */
    final int maxLadder;

    /** A sum that needs more clauses in unary is compared in binary. */
    final int maxUnary;

    Style(int maxLadder, int maxUnary) {
      this.maxLadder = maxLadder;
      this.maxUnary = maxUnary;
    }
  }

  private final Network network;
  private final Style style;
  private final Narrowing narrowing;
  private final Cnf cnf;
  private final Map<Node, Ladder> ladders = new HashMap<>();
  private final Map<Node, int[]> bits = new HashMap<>();

  /**
   * Needs a sink without variables. Past {@code maxLiterals} it throws {@link TooLarge}.
   *
   * @param narrowing must follow from conditions that the caller requires
   */
  public ClauseEncoder(
      Network network,
      Style style,
      Narrowing narrowing,
      ClauseSink sink,
      Budget budget,
      long maxLiterals) {
    super(network.graph(), style == Style.EXACT);
    this.network = network;
    this.style = style;
    this.narrowing = narrowing;
    cnf = new Cnf(sink, budget, maxLiterals);
    if (exact) {
      nameFacts();
    }
  }

  private void nameFacts() {
    for (int fact = 0; fact < network.facts(); fact++) {
      cnf.newVariable();
    }
    for (int i = 0; i < network.declared().size(); i++) {
      Node node = network.variable(i);
      int first = network.fact(i, node.min());
      if (network.declared().get(i).isBoolean()) {
        ladders.put(node, Ladder.of(-first));
      } else if (first != 0) {
        ladders.put(node, Ladder.named(node.domain.values(), first, cnf));
      }
    }
  }

  /**
   * Returns what another narrowing leaves of the cost of sums, which is quadratic in the values.
   */
  public double shareLeft(Narrowing other) {
    double before = 1;
    double after = 1;
    for (Set<Node> terms : List.of(ladders.keySet(), bits.keySet())) {
      for (Node term : terms) {
        before +=
            Math.pow(Math.min((double) narrowing.domain(term).size(), 2.0 * style.maxLadder), 2);
        after += Math.pow(Math.min((double) other.domain(term).size(), 2.0 * style.maxLadder), 2);
      }
    }
    return after / before;
  }

  /** Returns the clauses that say a condition. The definitions of their helpers go to the sink. */
  public List<int[]> clauses(Node condition) {
    List<int[]> clauses = new ArrayList<>();
    cnf.item = clauses;
    require(condition);
    cnf.item = null;
    finish();
    return clauses;
  }

  /**
   * Returns a clause for each conjunct of a condition. Where the condition fails, the helpers can
   * be set so that one of the clauses does; where it holds, they all do.
   */
  List<int[]> consequences(Node condition) {
    List<int[]> clauses = new ArrayList<>();
    cnf.item = clauses;
    Node whole = graph.add(condition);
    for (Node part : whole.kind == Kind.AND ? conjuncts(whole) : List.of(whole)) {
      clause(ALWAYS, literal(part, /* implies= */ false, /* follows= */ true));
    }
    cnf.item = null;
    finish();
    return clauses;
  }

  /** Returns the declared variables that have no facts. Needs the exact style. */
  List<WideVariable> wideVariables() {
    List<WideVariable> wide = new ArrayList<>();
    for (int i = 0; i < network.declared().size(); i++) {
      if (isWide(network.variable(i))) {
        int[] own = bits(network.variable(i));
        wide.add(new WideVariable(network.declared().get(i), Arrays.stream(own).boxed().toList()));
      }
    }
    finish();
    return wide;
  }

  /** Returns the values of the model's nodes, by id. */
  public long[] decode(Model model) {
    long[] values = new long[network.graph().size()];
    for (Node variable : network.variables()) {
      Ladder ladder = ladders.get(variable);
      int[] own = bits.getOrDefault(variable, ALWAYS);
      values[variable.id] = ladder == null ? narrowing.domain(variable).min() : ladder.value(model);
      for (int bit = 0; bit < own.length; bit++) {
        values[variable.id] += model.isTrue(own[bit]) ? 1L << bit : 0;
      }
    }
    return Evaluator.complete(network.graph(), values);
  }

  @Override
  protected int newVariable() {
    return cnf.newVariable();
  }

  @Override
  protected void clause(int[] unless, int... literals) {
    cnf.add(unless, literals);
  }

  @Override
  protected int known(Node condition) {
    if (condition.kind == Kind.VARIABLE) {
      return ladder(condition).atLeast(1);
    }
    if (condition.kind != Kind.IN || condition.parts[0].kind == Kind.SUM) {
      return 0;
    }
    Node term = condition.parts[0];
    if (isWide(term)) {
      return 0;
    }
    Ladder ladder = ladder(term);
    Domain set = condition.set;
    long size = set.size();
    if (size == 1) {
      return ladder.is(set.min(), cnf);
    }
    if (term.domain.rank(set.min()) + size == term.domain.size()) {
      return ladder.atLeast(set.min());
    }
    if (term.domain.rank(set.max()) + 1 == size) {
      return -ladder.atLeast(set.max() + 1);
    }
    return size == term.domain.size() - 1 ? -ladder.is(term.domain.without(set).min(), cnf) : 0;
  }

  @Override
  protected void restrict(Node term, Domain set, int[] unless) {
    try {
      restrict(new Linear(term, set), unless);
    } catch (ArithmeticException overflow) {
      throw Node.overflow();
    }
  }

  private void restrict(Linear sum, int[] unless) {
    List<Ladder> plain = new ArrayList<>();
    List<Ladder> scaled = new ArrayList<>();
    boolean wide = sum.terms.keySet().stream().anyMatch(this::isWide);
    BinarySum binary = new BinarySum(cnf, exact);
    sum.terms.forEach(
        (part, factor) -> {
          if (isWide(part)) {
            binary.add(factor, narrowing.domain(part).min(), bits(part));
          } else {
            plain.add(
                part.isCondition()
                    ? Ladder.of(literal(part, sum.gains(factor), sum.gains(-factor)))
                    : ladder(part));
            scaled.add(plain.get(plain.size() - 1).times(factor));
          }
        });
    if (!wide) {
      Comparison comparison = new Comparison(scaled, sum.set, unless, cnf);
      if (comparison.encode(exact, style.maxUnary)) {
        return;
      }
      comparison.relax(exact, style.maxUnary);
    }
    Iterator<Ladder> narrow = plain.iterator();
    sum.terms.forEach(
        (part, factor) -> {
          Ladder ladder = isWide(part) ? null : narrow.next();
          if (ladder != null && ladder.size() == 2) {
            binary.add(factor, ladder.min(), ALWAYS);
            binary.add(factor * (ladder.max() - ladder.min()), 0, new int[] {ladder.from(1)});
          } else if (ladder != null) {
            binary.add(factor, ladder.min(), ladder.bits(cnf));
          }
        });
    binary.restrict(sum.range, sum.set, unless);
  }

  private boolean isWide(Node term) {
    return term.domain.size() > style.maxLadder && narrowing.domain(term).size() > style.maxLadder;
  }

  private Ladder ladder(Node term) {
    Ladder ladder = ladders.get(term);
    if (ladder == null) {
      ladder = Ladder.fresh(narrowing.domain(term).values(), cnf);
      ladders.put(term, ladder);
      defineLater(term);
    }
    return ladder;
  }

  /** Returns the bits of how far a term is above its least value. */
  private int[] bits(Node term) {
    int[] known = bits.get(term);
    if (known != null) {
      return known;
    }
    Domain domain = narrowing.domain(term);
    int[] own = new int[Long.SIZE - Long.numberOfLeadingZeros(domain.max() - domain.min())];
    Arrays.setAll(own, unused -> cnf.newVariable());
    bits.put(term, own);
    BinarySum value = new BinarySum(cnf, exact);
    value.add(1, domain.min(), own);
    Domain writable =
        Domain.range(domain.min(), Math.addExact(domain.min(), (1L << own.length) - 1));
    later(() -> value.restrict(writable, domain, ALWAYS));
    defineLater(term);
    return own;
  }

  private void defineLater(Node term) {
    if (term.kind != Kind.VARIABLE) {
      later(() -> require(Definitions.of(term)));
    }
  }
}
