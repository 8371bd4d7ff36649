package dev.wherefore.faulttree;

import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Minimality;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cutset.CutSetSearch;
import dev.wherefore.internal.cutset.Risk;
import dev.wherefore.internal.family.Tally;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One analysis: it lists, counts and quantifies, and keeps whatever it has when it is stopped. */
final class CutSetCall {
  private record Result(
      Outcome<CutSet> outcome,
      Family<Event> family,
      OptionalDouble probability,
      List<Importance> importances,
      boolean hasNegation)
      implements Analysis {}

  private final Cone cone;
  private final Options options;
  private final Consumer<CutSet> each;
  private final Tally tally;
  private final List<Importance> importances = new ArrayList<>();
  private long listed;
  private @Nullable CutSet first;
  private @Nullable Family<Event> counted;
  private OptionalDouble probability = OptionalDouble.empty();

  CutSetCall(Cone cone, Options options, Consumer<CutSet> each) {
    this.cone = cone;
    this.options = options;
    this.each = each;
    tally = new Tally(cone.basicEvents.size());
  }

  Analysis run(CutSetSearch search, boolean limited) {
    Context context = new Context(options);
    Status listing = context.run(own -> search.list(options.maxResults(), own, this::add));
    Status counting =
        listing == Status.COMPLETE
            ? listing
            : context.run(own -> counted = search.family(cone.basicEvents::get, own).orElse(null));
    Status quantifying =
        cone.isQuantified()
            ? context.run(own -> search.risk(own).ifPresent(this::quantify))
            : Status.COMPLETE;
    Family<Event> family =
        counted != null ? counted : tally.family(cone.basicEvents::get, listing == Status.COMPLETE);
    boolean listedAll = family.isExact() && family.count().equals(BigInteger.valueOf(listed));
    Status status;
    if (!listedAll && listed < options.maxResults()) {
      status = shortage(listing);
    } else if (!family.isExact()) {
      status = shortage(counting);
    } else if (cone.isQuantified() && probability.isEmpty()) {
      status = shortage(quantifying);
    } else {
      status =
          cone.isPartial ? Status.UNCERTAIN : listedAll ? Status.COMPLETE : Status.RESULT_LIMIT;
    }
    String reason =
        limited ? "none is within the limits" : "no set of failures causes the top event";
    Outcome<CutSet> outcome =
        new Ending<>(
            status,
            Optional.ofNullable(first),
            listed,
            BigDecimal.ZERO,
            status == Status.COMPLETE && listed == 0 ? Optional.of(reason) : Optional.empty(),
            context.statistics().snapshot());
    return new Result(outcome, family, probability, List.copyOf(importances), cone.hasNegation);
  }

  /** A step that ran to its end without a result had a diagram that outgrew its own budget. */
  private static Status shortage(Status step) {
    return step == Status.COMPLETE ? Status.OUT_OF_TIME : step;
  }

  private void add(int[] found) {
    int[] members = IntArrays.sorted(found);
    if (options.verify()) {
      Minimality.require(members, cone.logic::fails, "cut set", cone.basicEvents::get);
    }
    CutSet cutSet = cone.cutSet(members);
    each.accept(cutSet);
    if (first == null) {
      first = cutSet;
    }
    tally.add(members);
    if (++listed == options.maxResults()) {
      throw new Stopped();
    }
  }

  private void quantify(Risk risk) {
    for (int i = 0; i < cone.basicEvents.size(); i++) {
      importances.add(
          new Importance(cone.basicEvents.get(i), risk.birnbaum()[i], risk.probability()));
    }
    // Events that differ only by rounding stay in the order of their names.
    importances.sort(
        (one, other) -> Float.compare((float) other.criticality(), (float) one.criticality()));
    probability = OptionalDouble.of(risk.probability());
    if (risk.probability() < Double.MIN_NORMAL && (risk.probability() > 0 || firstCanOccur())) {
      options
          .warnings()
          .accept(
              "the probability of '"
                  + cone.top
                  + "' is below 1e-307, where numbers lose their digits, so it and the importance measures are not exact");
    }
  }

  private boolean firstCanOccur() {
    // Under a negation, an event that is certain may prevent what the cut set causes.
    return first != null
        && first.events().stream().allMatch(event -> event.probability().orElseThrow() > 0)
        && !(cone.hasNegation
            && cone.basicEvents.stream().anyMatch(event -> event.probability().orElseThrow() == 1));
  }
}
