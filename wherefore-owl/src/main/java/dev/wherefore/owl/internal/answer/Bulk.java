package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNullElse;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.syntax.Node;
import java.lang.ref.SoftReference;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers many entailments on several threads, and reports them on the caller's, in their order.
 * Those with very many results wait until the end, so that they cannot starve the others.
 */
public final class Bulk {
  /** Hears the sets of one entailment after the other. */
  public interface Listener {
    void set(Node question, List<Node> axioms);

    /** Tells whether {@link #counted} will do in place of the sets. */
    default boolean takesCounts() {
      return false;
    }

    default void counted(long sets, int smallest) {}

    default void end(Node question, Status status) {}
  }

  private record Result(Node question, List<List<Node>> sets, Status status) {}

  /** The sets found so far are for the case of a stop. A full heap may take them back. */
  private record Postponed(Node question, SoftReference<List<List<Node>>> sets) {}

  private final Answerer answerer;
  private final Context context;
  private final Listener listener;
  private final long limit;
  private final @Nullable Duration timeLimitEach;
  private final List<Postponed> postponed = new ArrayList<>();
  private Status worst = Status.COMPLETE;

  private Bulk(
      Answerer answerer, @Nullable Duration timeLimitEach, Context context, Listener listener) {
    this.timeLimitEach = timeLimitEach;
    this.answerer = answerer;
    this.context = context;
    this.listener = listener;
    limit = context.options().maxResults();
  }

  /** Returns the status of the entailment that fared worst. */
  public static Status answer(
      Answerer answerer,
      List<Node> questions,
      @Nullable Duration timeLimitEach,
      Context context,
      Listener listener) {
    Bulk bulk = new Bulk(answerer, timeLimitEach, context, listener);
    if (questions.size() == 1) {
      bulk.answerOne(questions.get(0));
    } else {
      bulk.inParallel(questions);
      bulk.postponed.forEach(bulk::resume);
    }
    return bulk.worst;
  }

  private void answerOne(Node question) {
    List<Result> results = new ArrayList<>();
    Context own = forOne(context);
    if (addTogether(List.of(question), results, own)) {
      results.forEach(this::report);
    } else if (!counts(question, List.of(), own)) {
      end(question, answerer.alone(question, limit, own, set -> listener.set(question, set)));
    }
  }

  private void inParallel(List<Node> questions) {
    int window = Threshold.OWL_TASKS_AHEAD.get() * context.options().threads();
    try (OrderedTasks<List<Result>> tasks = new OrderedTasks<>(context)) {
      for (int from = 0; from < questions.size() || tasks.size() > 0; ) {
        if (from < questions.size() && context.budget().isSpent()) {
          from = questions.size();
          worst = Status.OUT_OF_TIME;
        } else if (from < questions.size() && tasks.size() < window) {
          int last = Math.min(from + Threshold.OWL_TASK_QUESTIONS.get(), questions.size()) - 1;
          List<Node> task = questions.subList(from, endOfGroup(questions, last));
          tasks.add(own -> answerAll(task, own));
          from += task.size();
        } else {
          tasks.next().forEach(this::report);
        }
      }
    }
  }

  /**
   * Returns the end of the run of questions that share the first argument of the one at {@code
   * from}.
   */
  private static int endOfGroup(List<Node> questions, int from) {
    int end = from + 1;
    while (end < questions.size()
        && questions.get(end).args[0].equals(questions.get(from).args[0])) {
      end++;
    }
    return end;
  }

  private List<Result> answerAll(List<Node> questions, Context thread) {
    List<Result> results = new ArrayList<>();
    for (int from = 0; from < questions.size(); from = endOfGroup(questions, from)) {
      List<Node> group = questions.subList(from, endOfGroup(questions, from));
      if (group.size() == 1 || !addTogether(group, results, forOne(thread))) {
        for (Node question : group) {
          Context own = forOne(thread);
          if (!addTogether(List.of(question), results, own)) {
            List<List<Node>> sets = new ArrayList<>();
            Status status =
                answerer.alone(
                    question, Math.min(limit, Threshold.OWL_BUFFERED_SETS.get()), own, sets::add);
            results.add(new Result(question, sets, status));
          }
        }
      }
    }
    return results;
  }

  private boolean addTogether(List<Node> group, List<Result> results, Context ofOne) {
    int before = results.size();
    ofOne.run(
        own -> {
          own.checkBudget();
          List<List<List<Node>>> answers = answerer.together(group, own);
          for (int i = 0; answers != null && i < group.size(); i++) {
            boolean cut = answers.get(i).size() == limit && !answerer.goal.onlySmallest();
            results.add(
                new Result(
                    group.get(i), answers.get(i), cut ? Status.RESULT_LIMIT : Status.COMPLETE));
          }
        });
    return results.size() > before;
  }

  private Context forOne(Context thread) {
    return thread.fork(
        timeLimitEach == null ? thread.budget() : thread.budget().child(timeLimitEach));
  }

  private void report(Result result) {
    if (result.status() == Status.RESULT_LIMIT && result.sets().size() < limit) {
      postponed.add(new Postponed(result.question(), new SoftReference<>(result.sets())));
    } else {
      result.sets().forEach(set -> listener.set(result.question(), set));
      end(result.question(), result.status());
    }
  }

  /** Reports the sets at hand first, as the search starts anew and may be stopped before them. */
  private void resume(Postponed waiting) {
    Node question = waiting.question();
    List<List<Node>> found = requireNonNullElse(waiting.sets().get(), List.of());
    waiting.sets().clear();
    Context own = forOne(context);
    if (!context.budget().isSpent() && counts(question, found, own)) {
      return;
    }
    found.forEach(set -> listener.set(question, set));
    if (context.budget().isSpent()) {
      end(question, Status.OUT_OF_TIME);
      return;
    }
    Set<IntBuffer> reported = new HashSet<>();
    found.forEach(set -> reported.add(key(set)));
    long[] room = {limit - found.size()};
    end(
        question,
        answerer.alone(
            question,
            limit,
            own,
            set -> {
              if ((reported.isEmpty() || !reported.remove(key(set))) && room[0]-- > 0) {
                listener.set(question, set);
              }
            }));
  }

  /** Tells whether it could answer by a count. The sets at hand stand in for a lower one. */
  private boolean counts(Node question, List<List<Node>> atHand, Context own) {
    Family<?> family = listener.takesCounts() ? answerer.count(question, own) : null;
    if (family == null) {
      return false;
    }
    boolean fits = family.count().bitLength() < Long.SIZE;
    long sets = fits ? family.count().longValue() : Long.MAX_VALUE;
    if (sets > atHand.size()) {
      listener.counted(sets, Collections.min(family.sizes().keySet()));
    } else {
      atHand.forEach(set -> listener.set(question, set));
    }
    Status stop = own.budget().isSpent() ? Status.OUT_OF_TIME : Status.OUT_OF_MEMORY;
    end(question, !family.isExact() ? stop : fits ? Status.COMPLETE : Status.RESULT_LIMIT);
    return true;
  }

  /** A set's own hash is the sum of its ids, which many justifications share. */
  private static IntBuffer key(List<Node> set) {
    return IntBuffer.wrap(set.stream().mapToInt(axiom -> axiom.id).sorted().toArray());
  }

  private void end(Node question, Status status) {
    listener.end(question, status);
    worst = status.compareTo(worst) > 0 ? status : worst;
  }
}
