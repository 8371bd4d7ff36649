package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.PairMap;
import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.el.Rules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finite automata for the paths of each role (Horrocks, Kutz and Sattler 2006), built only as far
 * as edges are met. Within a cycle of roles, calls and returns are not matched (Mohri and Nederhof
 * 2001): that is exact for a regular hierarchy, and accepts too much for any other.
 */
final class RoleAutomaton implements Paths {

  /** One use of a role's automaton, and the point to go on from when it has matched. */
  private record Frame(int exit, int then) {}

  /** Before a role, after it, or before one link of a chain that concludes it. */
  private record Point(int frame, int role, RoleBox.@Nullable Inclusion chain, int place) {}

  private static final int BEFORE = -1;
  private static final int AFTER = -2;
  private static final int[] NO_MOVES = {};

  private final RoleGrammar grammar;
  private final Trace trace;
  private final Numbering<Frame> frames = new Numbering<>();
  private final Numbering<Point> points = new Numbering<>();
  private final PairMap known = new PairMap();
  private final List<int[]> moves = new ArrayList<>();
  private final int[] starts;
  private final Map<Integer, Boolean> exactCycles = new HashMap<>();

  RoleAutomaton(RoleGrammar grammar, Trace trace) {
    this.grammar = grammar;
    this.trace = trace;
    starts = new int[grammar.into.size()];
    points.numberOf(new Point(-1, -1, null, AFTER));
  }

  @Override
  public int start(int role) {
    if (starts[role] == ACCEPT) {
      starts[role] = enter(role, ACCEPT);
    }
    return starts[role];
  }

  @Override
  public BitSet expected(int state) {
    Point point = points.get(state);
    return grammar.first(point.chain() == null ? point.role() : point.chain().links[point.place()]);
  }

  /** Returns the fact that one role lies under another, or {@link Trace#ABSENT}. */
  int inclusion(int sub, int sup) {
    int[] found = grammar.first(sup).get(sub) ? moves(start(sup), sub) : NO_MOVES;
    for (int i = 0; i < found.length; i += 2) {
      if (found[i] == ACCEPT) {
        return found[i + 1];
      }
    }
    return Trace.ABSENT;
  }

  @Override
  public int[] moves(int state, int edge) {
    int index = known.putIfAbsent(state, edge, moves.size());
    if (index == moves.size()) {
      moves.add(new Search(edge).from(state));
    }
    return moves.get(index);
  }

  private int enter(int role, int then) {
    return points.numberOf(new Point(frames.numberOf(new Frame(role, then)), role, null, BEFORE));
  }

  /** Returns the point after one link of an inclusion. */
  private int after(int frame, RoleBox.Inclusion inclusion, int link) {
    boolean last = link == inclusion.links.length - 1;
    return points.numberOf(
        new Point(frame, inclusion.sup, last ? null : inclusion, last ? AFTER : link + 1));
  }

  /** Follows the empty moves down to one edge, and from there up to the next wait. */
  private final class Search {
    private final int edge;
    private final PairMap facts = new PairMap();
    private final IntList open = new IntList();
    private final IntList found = new IntList();

    Search(int edge) {
      this.edge = edge;
    }

    int[] from(int state) {
      Point first = points.get(state);
      if (first.chain() == null) {
        reach(state, Rules.NO_AXIOM, Proofs.NONE, Proofs.NONE);
      } else {
        call(first.frame(), first.chain(), first.place(), Proofs.NONE);
      }
      while (!open.isEmpty()) {
        int fact = open.pop();
        int number = open.pop();
        Point point = points.get(number);
        if (number == ACCEPT || point.chain() != null) {
          found.add(number);
          found.add(fact);
        } else if (point.place() == BEFORE) {
          descend(point, fact);
        } else {
          ascend(point, fact);
        }
      }
      return found.toArray();
    }

    private void descend(Point point, int fact) {
      if (point.role() == edge) {
        reach(
            points.numberOf(new Point(point.frame(), edge, null, AFTER)),
            Rules.NO_AXIOM,
            fact,
            Proofs.NONE);
      }
      for (RoleBox.Inclusion inclusion : grammar.into.get(point.role())) {
        call(point.frame(), inclusion, 0, fact);
      }
    }

    private void call(int frame, RoleBox.Inclusion inclusion, int link, int fact) {
      int role = inclusion.links[link];
      if (grammar.first(role).get(edge)) {
        int point =
            grammar.recurses(role, inclusion.sup)
                ? points.numberOf(new Point(frame, role, null, BEFORE))
                : enter(role, after(frame, inclusion, link));
        reach(point, inclusion.axiom, fact, doubt(inclusion));
      }
    }

    private void ascend(Point point, int fact) {
      Frame frame = frames.get(point.frame());
      if (frame.exit() == point.role()) {
        reach(frame.then(), Rules.NO_AXIOM, fact, Proofs.NONE);
      }
      BitSet cycle = grammar.cycle(point.role());
      for (int role = cycle.nextSetBit(0); role >= 0; role = cycle.nextSetBit(role + 1)) {
        for (RoleBox.Inclusion inclusion : grammar.into.get(role)) {
          for (int link = 0; link < inclusion.links.length; link++) {
            if (inclusion.links[link] == point.role()) {
              reach(after(point.frame(), inclusion, link), inclusion.axiom, fact, doubt(inclusion));
            }
          }
        }
      }
    }

    private int doubt(RoleBox.Inclusion inclusion) {
      return trace.keepsAll()
              && inclusion.links.length > 1
              && !exactCycles.computeIfAbsent(inclusion.sup, grammar::isExactInParts)
          ? Trace.GUESS
          : Proofs.NONE;
    }

    private void reach(int point, int axiom, int premise, int doubt) {
      int next = trace.nextFact();
      int fact = facts.putIfAbsent(point, 0, next);
      if (fact == next) {
        open.add(point);
        open.add(trace.newFact());
      }
      trace.record(fact, fact == next, axiom, premise, doubt, Proofs.NONE, Proofs.NONE);
    }
  }
}
