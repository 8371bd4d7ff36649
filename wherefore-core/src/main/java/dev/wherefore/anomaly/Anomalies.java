package dev.wherefore.anomaly;

import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The analyses of a feature model (Benavides, Segura and Ruiz-Cortés 2010), each with a reason. A
 * model without a feature tree has no false-optional features. Weights play no part.
 */
public final class Anomalies {
  /** How good the reasons are. Later releases may add constants. */
  public enum Algorithm {
    /** Each reason has the fewest items. */
    AUTO,
    /** Each reason is minimal, and need not be the smallest. */
    MINIMAL
  }

  private Anomalies() {}

  /** As {@link #all(Formula, Algorithm, Options, Consumer)}, with smallest reasons. */
  public static Outcome<Anomaly> all(Formula model, Options options, Consumer<Anomaly> each) {
    return all(model, Algorithm.AUTO, options, each);
  }

  /**
   * Passes every anomaly to {@code each}, on the calling thread, once the analysis has ended or was
   * stopped. Root causes come first: by type, and then those with the most derived anomalies. The
   * status is {@link Status#UNCERTAIN} if a variable has too many values for each to be named.
   */
  public static Outcome<Anomaly> all(
      Formula model, Algorithm algorithm, Options options, Consumer<Anomaly> each) {
    // The reasons need the embedded solver. Only a void model goes to a native one.
    Context context = new Context(options, CdclOracle::new);
    Analysis analysis = new Analysis(model, context);
    Status status = context.run(own -> analysis.run(algorithm == Algorithm.AUTO));
    Listing<Anomaly> listing =
        new Listing<>(options, anomaly -> BigDecimal.valueOf(anomaly.reason().size()), each);
    Map<Finding, Anomaly> roots = new HashMap<>();
    Status passed =
        context.run(
            own -> {
              for (Finding finding : RootCauses.first(analysis.findings())) {
                Anomaly anomaly = new Anomaly(finding, model, roots.get(finding.root()));

                roots.put(finding, anomaly);
                listing.add(anomaly);
              }
            });
    Status ended = status == Status.COMPLETE ? passed : status;
    Outcome<Anomaly> outcome =
        listing.end(
            ended == Status.COMPLETE && analysis.isPartial() ? Status.UNCERTAIN : ended,
            false,
            () -> "nothing is dead, false-optional or redundant",
            context.statistics());
    return outcome.count() == 0 ? outcome : FormulaSystem.of(model).doubted(outcome);
  }
}
