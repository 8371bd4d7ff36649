package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Queue;

/**
 * Turns conditions into clauses, and leaves comparisons and global constraints to a subclass. A
 * helper variable is defined only in the directions that are used (Plaisted and Greenbaum 1986).
 * Definitions wait in a queue, so no depth of nesting needs a deep stack.
 */
public abstract class Flattener {
  /** A literal that holds. Its negation is one that does not. */
  public static final int TRUE = Integer.MAX_VALUE;

  protected static final int[] ALWAYS = {};

  protected final Graph graph;

  /** Whether each helper is a function of the variables. */
  protected final boolean exact;

  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private final BitSet directions = new BitSet();
  private final Tables tables = new Tables(this);
  private int[] gates = new int[0];

  protected Flattener(Graph base, boolean exact) {
    graph = new Graph(base);
    this.exact = exact;
  }

  protected abstract int newVariable();

  /** Takes a clause, which may hold {@link #TRUE} or its negation. */
  protected abstract void clause(int[] unless, int... literals);

  /** Returns a literal that is equivalent to a variable, or to a comparison, or else 0. */
  protected abstract int known(Node condition);

  /** Says that a term is in a set, unless one of the literals holds. */
  protected abstract void restrict(Node term, Domain set, int[] unless);

  /** Says that a global constraint holds, unless one of the literals does. */
  protected void global(Node global, int[] unless) {
    boolean byTables = global.kind == Kind.AUTOMATON && !exact;
    require(byTables ? new Automaton(global).byTables() : Decomposition.of(global), unless);
  }

  /** Says that a condition holds, unless one of the literals does. Call {@link #finish} later. */
  public final void require(Node condition, int... unless) {
    flatten(graph.add(condition), true, unless, 0);
  }

  /** Adds the definitions of the helpers so far. */
  public final void finish() {
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  protected final void later(Runnable definition) {
    waiting.add(definition);
  }

  /**
   * Returns a literal for a condition.
   *
   * @param implies whether the literal must imply the condition
   * @param follows whether it must follow from the condition
   */
  protected final int literal(Node node, boolean implies, boolean follows) {
    if (node.isFixed()) {
      return node.min() == 1 ? TRUE : -TRUE;
    }
    if (node.kind == Kind.NOT) {
      return -literal(node.parts[0], /* implies= */ follows, /* follows= */ implies);
    }
    int known = known(node);
    if (known != 0) {
      return known;
    }
    if (node.id >= gates.length) {
      gates = Arrays.copyOf(gates, 2 * graph.size());
    }
    if (gates[node.id] == 0) {
      gates[node.id] = newVariable();
    }
    if (implies || exact) {
      define(node, true);
    }
    if (follows || exact) {
      define(node, false);
    }
    return gates[node.id];
  }

  private void define(Node node, boolean holds) {
    int direction = 2 * node.id + (holds ? 1 : 0);
    if (!directions.get(direction)) {
      directions.set(direction);
      int gate = gates[node.id];
      later(() -> flatten(node, holds, new int[] {holds ? -gate : gate}, 0));
    }
  }

  private int literal(Node node, boolean holds) {
    return holds ? literal(node, true, false) : -literal(node, false, true);
  }

  private void flatten(Node node, boolean holds, int[] unless, int depth) {
    if (node.kind == Kind.NOT) {
      flatten(node.parts[0], !holds, unless, depth);
    } else if (isLiteral(node) || (depth > 0 && !isCopied(node, depth))) {
      clause(unless, literal(node, holds));
    } else if (node.kind == Kind.IN) {
      Node term = node.parts[0];
      restrict(term, holds ? node.set : term.domain.without(node.set), unless);
    } else if (node.kind == Kind.AND && holds) {
      for (Node part : conjuncts(node)) {
        flatten(part, true, unless, depth + (unless.length == 0 ? 0 : 1) + nesting(part));
      }
    } else if (node.kind == Kind.AND) {
      anyFails(conjuncts(node), unless, depth);
    } else if (node.kind == Kind.TABLE && holds) {
      tables.require(node, unless);
    } else if (node.kind == Kind.TABLE) {
      tables.forbid(node, unless);
    } else if (holds) {
      global(node, unless);
    } else {
      flatten(graph.add(Decomposition.of(node)), false, unless, 0);
    }
  }

  /** A conjunction that is left among conjuncts is shared, and must not be entered for ever. */
  private static int nesting(Node conjunct) {
    return conjunct.kind == Kind.AND ? 1 : 0;
  }

  /** One part needs no helper, as the others can stand beside each of its clauses. */
  private void anyFails(List<Node> parts, int[] unless, int depth) {
    Node spread = null;
    IntList others = IntList.of(unless);
    for (Node part : parts) {
      Node core = part.kind == Kind.NOT ? part.parts[0] : part;
      boolean brief = core.kind == Kind.AND || parts.size() + unless.length <= 3;
      if (spread == null && brief && !isLiteral(core) && isCopied(core, depth + 1)) {
        spread = part;
      } else {
        others.add(literal(part, false));
      }
    }
    if (spread == null) {
      clause(others.toArray());
    } else {
      flatten(spread, false, others.toArray(), depth + 1);
    }
  }

  private boolean isLiteral(Node node) {
    return node.isFixed() || known(node) != 0;
  }

  private boolean isCopied(Node node, int depth) {
    return depth <= Threshold.MODEL_DEPTH.get()
        && (!graph.isShared(node)
            || (node.kind == Kind.AND && node.parts.length <= Threshold.MODEL_COPIED_PARTS.get()));
  }

  /** Returns the parts, with those of the conjunctions among them that are used nowhere else. */
  protected final List<Node> conjuncts(Node and) {
    List<Node> found = new ArrayList<>(and.parts.length);
    Deque<Node> open = new ArrayDeque<>();
    open.push(and);
    while (!open.isEmpty()) {
      Node top = open.pop();
      if (top == and || (top.kind == Kind.AND && !graph.isShared(top))) {
        for (int i = top.parts.length - 1; i >= 0; i--) {
          open.push(top.parts[i]);
        }
      } else {
        found.add(top);
      }
    }
    return found;
  }
}
