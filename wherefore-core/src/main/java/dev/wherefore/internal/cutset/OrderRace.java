package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.family.DiagramTooLarge;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a module's BDD under several orders in turns, with most turns for the one that is
 * furthest.
 */
final class OrderRace {
  /** An order that has finished half as many gates as another gets a sixteenth of its steps. */
  private static final int LEAD_EXPONENT = 4;

  private static final int MAX_NODES = 1 << 24;

  final ModuleCircuit circuit;
  private final Budget budget;
  private final LeafOrders orders;
  private final List<Construction> running = new ArrayList<>();
  private int started;
  private long steps;

  OrderRace(ModuleCircuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    orders = new LeafOrders(circuit, budget);
  }

  /**
   * Returns the first to finish, or null if they have taken so many steps together. It may be asked
   * again.
   */
  @Nullable Construction run(long maxSteps) {
    while (steps < maxSteps) {
      if (started < LeafOrders.COUNT) {
        running.add(new Construction(circuit, orders.get(started), MAX_NODES, budget));
      }
      if (running.isEmpty()) {
        return null;
      }
      Construction turn =
          started++ < LeafOrders.COUNT ? running.get(running.size() - 1) : mostPromising();
      long before = turn.bdd.steps();
      long limit = before + Math.max(Threshold.DIAGRAM_FIRST_TURN.get(), before / 2);
      try {
        turn.bdd.limitSteps(limit);
        while (!turn.isDone() && turn.bdd.steps() <= limit) {
          turn.advance();
        }
      } catch (DiagramTooLarge | StackOverflowError tooLarge) {
        if (turn.bdd.steps() <= limit) {
          running.remove(turn);
        }
      }
      steps += turn.bdd.steps() - before;
      if (turn.isDone()) {
        return turn;
      }
    }
    return null;
  }

  private Construction mostPromising() {
    return Collections.min(running, (a, b) -> Double.compare(handicap(a), handicap(b)));
  }

  private static double handicap(Construction one) {
    return one.bdd.steps() / Math.pow(one.gatesDone() + 1, LEAD_EXPONENT);
  }
}
