package dev.wherefore.configuration;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers the questions of a session, on solvers that are made when first needed and then kept. */
final class Answers {
  private final NamedInstance model;
  private final Vocabulary names;

  /** The solvers outlive each call, so their counts are those of the whole session. */
  private final Context lasting = Context.detached(Budget.unlimited());

  private @Nullable Deductions deductions;
  private @Nullable Explanations explanations;

  Answers(NamedInstance model, Vocabulary names) {
    this.model = model;
    this.names = names;
  }

  private Deductions deductions(Snapshot state, Context context) {
    if (deductions == null || deductions.guards.isCluttered(state)) {
      deductions = new Deductions(model, lasting.statistics());
    }
    deductions.setBudget(context.budget());
    return deductions;
  }

  private Status run(Options options, Consumer<Context> question) {
    Context context = new Context(options, CdclOracle::new);
    Status status = context.run(question);
    lasting.statistics().addAll(context.statistics().snapshot());
    return settled(status);
  }

  /** A solver that ran out of memory may have been left halfway through a change. */
  private Status settled(Status status) {
    if (status == Status.OUT_OF_MEMORY) {
      deductions = null;
      explanations = null;
    }
    return status;
  }

  Outcome<Forced> forced(Snapshot state, Options options) {
    boolean[] conflicts = {false};
    Status status =
        run(
            options,
            context -> {
              Deductions solver = deductions(state, context);
              conflicts[0] = !solver.update(state);
              if (options.verify()) {
                solver.verify(state, !conflicts[0], context.budget());
              }
            });
    Optional<Forced> forced =
        Optional.ofNullable(conflicts[0] ? null : deductions).map(solver -> solver.forced(names));
    Outcome<Forced> outcome =
        Ending.of(
            status, forced, BigDecimal.ZERO, "the choices and constraints conflict", statistics());
    boolean free =
        forced.filter(f -> f.trueNames().isEmpty() && f.falseNames().isEmpty()).isPresent();
    return free ? outcome : doubted(outcome);
  }

  /** Takes a fact, or null to ask for a conflict only. */
  Outcome<Reason> why(Snapshot state, @Nullable Fact fact, boolean cheapest, Options options) {
    Explanations.Best best = new Explanations.Best();
    Status status =
        run(
            options,
            context -> {
              Deductions solver = deductions(state, context);
              if (!solver.allows(state, state.choices, List.of())) {
                explain(state, null, cheapest, context, best);
              } else if (fact != null) {
                Choice seen = new Choice(fact, solver.isTrue(fact), BigDecimal.ONE);
                if (!solver.allows(state, state.choices, List.of(seen.opposite()))) {
                  explain(state, seen, cheapest, context, best);
                }
              }
            });
    String none = fact == null ? "nothing conflicts" : fact.name + " is not forced either way";
    Outcome<Reason> outcome =
        Ending.of(status, Optional.ofNullable(best.reason), best.lowerBound, none, statistics());
    return best.reason == null ? outcome : doubted(outcome);
  }

  private void explain(
      Snapshot state,
      @Nullable Choice forced,
      boolean cheapest,
      Context context,
      Explanations.Best best) {
    if (explanations == null || explanations.guards.isCluttered(state)) {
      Model reference = model.sparseModel(context);
      if (reference == null) {
        explainVoid(cheapest, context.options(), best);
        return;
      }
      explanations = new Explanations(model, reference, lasting);
    }
    explanations.explain(state, forced, cheapest, context, best);
  }

  private void explainVoid(boolean cheapest, Options options, Explanations.Best best) {
    Constraints<Item> items = Constraints.of(model.formula);
    Outcome<Subset<Item>> conflict =
        cheapest ? Mus.cheapest(items, options) : Mus.one(items, options);
    conflict.best().ifPresent(set -> best.reason = new Reason(null, List.of(), set.members()));
    best.lowerBound = conflict.lowerBound();
    Stopped.unlessComplete(conflict.status());
  }

  /** Searches among the choices, of which a set is consistent if it allows what is wanted. */
  Outcome<Subset<Choice>> repair(
      Snapshot state,
      List<Choice> wanted,
      Options options,
      Function<Constraints<Choice>, Outcome<Subset<Choice>>> search) {
    Context context = new Context(options, CdclOracle::new);
    Outcome<Subset<Choice>> outcome =
        search.apply(
            Constraints.ofPredicate(
                    state.choices, kept -> deductions(state, context).allows(state, wanted, kept))
                .withWeights(Choice::weight));
    Outcome<Subset<Choice>> ending =
        new Ending<>(
            settled(outcome.status()),
            outcome.best(),
            outcome.count(),
            outcome.lowerBound(),
            outcome.reason().map(unused -> "the constraints rule it out, whatever is chosen"),
            outcome.statistics());
    boolean needless = outcome.best().filter(set -> set.members().isEmpty()).isPresent();
    return needless ? ending : doubted(ending);
  }

  /** A choice or an added constraint may ask for a value beyond any range that a reader picked. */
  private <T> Outcome<T> doubted(Outcome<T> outcome) {
    return model.system.hasAssumedRanges() ? Ending.uncertain(outcome) : outcome;
  }

  private Statistics statistics() {
    return lasting.statistics();
  }
}
