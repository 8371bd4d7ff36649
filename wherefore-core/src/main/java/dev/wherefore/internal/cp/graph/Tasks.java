package dev.wherefore.internal.cp.graph;

import static dev.wherefore.internal.cp.graph.Conditions.and;
import static dev.wherefore.internal.cp.graph.Conditions.atLeast;
import static dev.wherefore.internal.cp.graph.Conditions.atMost;
import static dev.wherefore.internal.cp.graph.Conditions.less;
import static dev.wherefore.internal.cp.graph.Conditions.lessOrEqual;
import static dev.wherefore.internal.cp.graph.Conditions.not;
import static dev.wherefore.internal.cp.graph.Conditions.or;

import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.List;

/** The tasks of a cumulative constraint that can take up room. */
public final class Tasks {

  /** One task. */
  public record Task(Node start, Node duration, Node height, Node end) {
    /** Says that it takes up room. */
    public Node counts() {
      return and(atLeast(duration, 1), atLeast(height, 1));
    }
  }

  public final List<Task> tasks = new ArrayList<>();
  public final Node capacity;

  public Tasks(Node cumulative) {
    Node[] parts = cumulative.parts;
    int count = parts.length / 3;
    capacity = parts[3 * count];
    for (int i = 0; i < count; i++) {
      Node duration = parts[count + i];
      if (duration.max() > 0 && parts[2 * count + i].max() > 0) {
        Node end = Terms.whole(Terms.plus(parts[i], duration));
        tasks.add(new Task(Terms.whole(parts[i]), duration, parts[2 * count + i], end));
      }
    }
  }

  /** Tells whether no two tasks that take up room fit side by side. */
  public boolean areDisjunctive() {
    long[] least =
        tasks.stream().mapToLong(task -> Math.max(1, task.height.min())).sorted().toArray();
    return least.length < 2 || least[0] + least[1] > capacity.max();
  }

  /** The decompositions of Schutt, Feydy, Stuckey and Wallace (2009). */
  Node decomposed() {
    List<Node> all = new ArrayList<>();
    for (Task task : tasks) {
      all.add(or(atMost(task.duration, 0), lessOrEqual(task.height, capacity)));
    }
    if (areDisjunctive()) {
      for (int i = 0; i < tasks.size(); i++) {
        for (Task other : tasks.subList(0, i)) {
          Task task = tasks.get(i);
          all.add(
              or(
                  not(task.counts()),
                  not(other.counts()),
                  lessOrEqual(task.end, other.start),
                  lessOrEqual(other.end, task.start)));
        }
      }
      return and(all);
    }
    long first = tasks.stream().mapToLong(task -> task.start.min()).min().orElseThrow();
    long last = tasks.stream().mapToLong(task -> task.start.max()).max().orElseThrow();
    if (last - first
        < Math.min(Unknown.MAX_FACTS, Threshold.MODEL_TASK_SLOTS.get() / tasks.size())) {
      for (long time = first; time <= last; time++) {
        all.add(fitsAt(Terms.constant(time)));
      }
    } else {
      tasks.forEach(task -> all.add(fitsAt(task.start)));
    }
    return and(all);
  }

  private Node fitsAt(Node time) {
    List<Node> load = new ArrayList<>();
    for (Task task : tasks) {
      Node runs = and(lessOrEqual(task.start, time), less(time, task.end));
      load.add(Terms.product(task.height, runs));
    }
    return lessOrEqual(Terms.sum(load), capacity);
  }
}
